import { Estimator, failed, Method, Status } from "../fit/estimator";
import { sampleMoments } from "../fit/sample";
import { TwoGumbelLikelihood } from "../fit/two-gumbel-likelihood";
import { TwoGumbelSquares } from "../fit/two-gumbel-squares";
import { searchTwoGumbels, TwoGumbelObjective } from "../fit/two-gumbels";
import { GumbelMixture } from "../math/gumbel-mixture";
import { sort } from "../math/order";
import { uniform } from "../math/random";
import { mark, permanent, release, scratch, Vec } from "../memory";
import { Distribution, Form } from "./distribution";
import { gumbel } from "./gumbel";
import { pearson3 } from "./pearson3";
import { gumbelVariate } from "./variates";

export const STARTS = 5;
const mixture = new GumbelMixture();
const likelihood = new TwoGumbelLikelihood(true);
const squares = new TwoGumbelSquares();
const moments = permanent(4);

/** Fits the last `count` values as the second population and the rest as the first, both by moments. */
function split(x: Vec, n: i32, count: i32, share: f64, p: Vec): Status {
  if (count < 2 || n - count < 2) return Status.TooFewInPopulation;
  p[0] = share > 0 ? share : 1 - <f64> count / <f64> n;
  sampleMoments(x, n - count, moments);
  gumbel.fromMoments(moments[0], moments[1], 0, p.from(1));
  sampleMoments(x.from(n - count), count, moments);
  gumbel.fromMoments(moments[0], moments[1], 0, p.from(3));
  // Equal values, up to rounding, would make a spike.
  if (min(p[2], p[4]) <= 1e-9 * max(abs(p[1]), abs(p[3]))) return Status.TooFewInPopulation;
  return p[4] < p[2] ? Status.OnConstraint : Status.Fitted;
}

/** Starts for a search, in scratch memory: splits with a twentieth to nearly half of the values in the second part. */
export function splitStarts(x: Vec, n: i32): Vec {
  const starts = scratch(5 * STARTS);
  for (let i = 0; i < STARTS; i++) {
    const start = starts.from(5 * i);
    split(x, n, max(2, <i32> (<f64> n * (0.05 + 0.1 * <f64> i))), 0, start);
    start[2] = max(start[2], 0.01 * (x[n - 1] - x[0]));
    start[4] = max(start[4], 1.5 * start[2]);
  }
  return starts;
}

/** The mixture share G1 + (1 - share) G2: share, then location and scale of the ordinary and of the cyclone floods. */
class Gumbel2 extends Distribution {
  protected admits(p: Vec): bool {
    return p[0] >= 0 && p[0] <= 1 && p[2] > 0 && p[4] > 0;
  }

  logDensity(p: Vec, x: f64): f64 {
    mixture.load(p).at(x);
    return Math.log(mixture.density1 + mixture.density2);
  }

  cdf(p: Vec, x: f64): f64 {
    return mixture.load(p).at(x);
  }

  quantile(p: Vec, probability: f64): f64 {
    const variate = gumbelVariate.quantile(probability);
    if (!isFinite(variate)) return variate;
    // Start as if the populations did not overlap.
    const start = probability < p[0]
      ? gumbel.quantile(p.from(1), probability / p[0])
      : gumbel.quantile(p.from(3), (probability - p[0]) / (1 - p[0]));
    return mixture.load(p).solve(probability, variate, isNaN(start) ? p[1] : start, 1e-7);
  }

  /** The split with the least standard error of fit, preferring those whose second population is the wider. */
  private bestSplit(estimator: Estimator, x: Vec, n: i32, p: Vec): Status {
    const trial = scratch(5), variates = scratch(n);
    for (let i = 0; i < n; i++) variates[i] = gumbelVariate.quantile(estimator.position(i, n));
    let best = Status.TooFewInPopulation;
    let least = Infinity;
    for (let count = 3; count <= n / 2; count += 1 + count / 25) {
      const status = split(x, n, count, 0, trial);
      if (failed(status) || status > best) continue;
      const limit = status < best ? Infinity : least;
      let sum: f64 = 0;
      mixture.load(trial);
      // From the top, where a poor split shows first.
      for (let i = n - 1; i >= 0 && sum < limit; i--) {
        const residual = mixture.solve(estimator.position(i, n), variates[i], x[i], 1e-3) - x[i];
        sum += residual * residual;
      }
      if (sum >= limit) continue;
      best = status;
      least = sum;
      p.copy(trial, 5);
    }
    return best;
  }

  private search(estimator: Estimator, x: Vec, n: i32, starts: Vec, count: i32, p: Vec): Status {
    let objective: TwoGumbelObjective = likelihood;
    if (estimator.method == Method.LeastSquares) objective = squares.prepare(estimator, n);
    else if (estimator.method != Method.Likelihood) return Status.Unsupported;
    return searchTwoGumbels(objective, x, n, estimator.share, 0, starts, count, p);
  }

  protected override estimate(estimator: Estimator, x: Vec, n: i32, p: Vec): Status {
    if (estimator.method != Method.Moments) return this.search(estimator, x, n, splitStarts(x, n), STARTS, p);
    if (estimator.cyclones > 0) return split(x, n, <i32> estimator.cyclones, 0, p);
    if (estimator.share == 0) return this.bestSplit(estimator, x, n, p);
    return split(x, n, <i32> (<f64> n * (1 - estimator.share) + 1e-9), estimator.share, p);
  }

  /** Where the cyclone years were named, so are the resample's: they go last, and the estimator takes their count. */
  override resample(estimator: Estimator, p: Vec, x: Vec, n: i32): void {
    let ordinary = 0, cyclones = 0;
    while (ordinary + cyclones < n) {
      if (uniform() < p[0]) x[ordinary++] = gumbel.quantile(p.from(1), uniform());
      else x[n - ++cyclones] = gumbel.quantile(p.from(3), uniform());
    }
    if (estimator.cyclones > 0) estimator.cyclones = max(cyclones, 1);
    else sort(x, n);
  }

  override refit(estimator: Estimator, x: Vec, n: i32, p: Vec): Status {
    if (estimator.method == Method.Moments) return this.fit(estimator, x, n, p);
    const top = mark();
    const status = this.search(estimator, x, n, p, 1, p);
    release(top);
    return status;
  }
}

export const gumbel2 = new Gumbel2(5, Form.Other);
gumbel2.companion = pearson3;
