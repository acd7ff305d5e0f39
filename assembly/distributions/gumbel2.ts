import { Estimator, Method, Status } from "../fit/estimator";
import { bestSplit, nearbySplit, split, splitStarts, STARTS } from "../fit/split-sample";
import { TwoGumbelLikelihood } from "../fit/two-gumbel-likelihood";
import { TwoGumbelSquares } from "../fit/two-gumbel-squares";
import { searchTwoGumbels, TwoGumbelObjective } from "../fit/two-gumbels";
import { takeLogarithms } from "../math/arrays";
import { gumbelVariate } from "../math/elementary";
import { ALPHA1, ALPHA2, GumbelMixture, SHARE, XI1, XI2 } from "../math/gumbel-mixture";
import { sort } from "../math/order";
import { uniform } from "../math/random";
import { mark, release, Vec } from "../memory";
import { Distribution, Form } from "./distribution";
import { gumbel } from "./gumbel";
import { pearson3 } from "./pearson3";

const mixture = new GumbelMixture();
const likelihood = new TwoGumbelLikelihood(true);
const squares = new TwoGumbelSquares();

/** The mixture share G1 + (1 - share) G2 of two Gumbel populations: the ordinary floods and the cyclone floods. */
class Gumbel2 extends Distribution {
  protected override admits(p: Vec): bool {
    return p[SHARE] >= 0 && p[SHARE] <= 1 && p[ALPHA1] > 0 && p[ALPHA2] > 0;
  }

  logDensity(p: Vec, x: f64): f64 {
    mixture.load(p).at(x);
    return Math.log(mixture.density1 + mixture.density2);
  }

  cdf(p: Vec, x: f64): f64 {
    return mixture.load(p).at(x);
  }

  quantile(p: Vec, F: f64): f64 {
    const variate = gumbelVariate(F);
    if (!isFinite(variate)) return variate;
    // Start as if the populations did not overlap.
    const start = F < p[SHARE]
      ? gumbel.quantile(p.from(XI1), F / p[SHARE])
      : gumbel.quantile(p.from(XI2), (F - p[SHARE]) / (1 - p[SHARE]));
    return mixture.load(p).solve(F, variate, isNaN(start) ? p[XI1] : start, 1e-7);
  }

  private search(estimator: Estimator, x: Vec, n: i32, starts: Vec, count: i32, p: Vec): Status {
    let objective: TwoGumbelObjective = likelihood;
    if (estimator.method == Method.leastsquares) objective = squares;
    else if (estimator.method != Method.likelihood) return Status.unsupported;
    return searchTwoGumbels(objective, estimator, x, n, estimator.share, 0, starts, count, p);
  }

  protected override estimate(estimator: Estimator, x: Vec, n: i32, p: Vec): Status {
    if (estimator.method != Method.moments) return this.search(estimator, x, n, splitStarts(x, n), STARTS, p);
    if (estimator.cyclones > 0) return split(x, n, estimator.cyclones, 0, p);
    if (estimator.share == 0) return bestSplit(estimator, x, n, p);
    return split(x, n, <i32> (<f64> n * (1 - estimator.share) + 1e-9), estimator.share, p);
  }

  /** Where the cyclone years were named, so are the resample's: they go last, and the estimator takes their count. */
  override resample(estimator: Estimator, p: Vec, x: Vec, n: i32): void {
    let ordinary = 0, cyclones = 0;
    while (ordinary + cyclones < n) x[uniform() < p[SHARE] ? ordinary++ : n - ++cyclones] = uniform();
    takeLogarithms(x, n);
    for (let i = 0; i < n; i++) x[i] = -x[i];
    takeLogarithms(x, n);
    for (let i = 0; i < n; i++) x[i] = i < ordinary ? p[XI1] - p[ALPHA1] * x[i] : p[XI2] - p[ALPHA2] * x[i];
    if (estimator.cyclones > 0) estimator.cyclones = max(cyclones, 1);
    else sort(x, n);
  }

  override refit(estimator: Estimator, x: Vec, n: i32, p: Vec): Status {
    const byMoments = estimator.method == Method.moments;
    if (byMoments && (estimator.share > 0 || estimator.cyclones > 0)) return this.fit(estimator, x, n, p);
    const top = mark();
    const status = byMoments ? nearbySplit(estimator, x, n, p) : this.search(estimator, x, n, p, 1, p);
    release(top);
    return status;
  }
}

export const gumbel2 = new Gumbel2(Form.Other);
gumbel2.companion = pearson3;
