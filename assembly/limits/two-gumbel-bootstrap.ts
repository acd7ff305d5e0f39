// The bootstrap of the two-population Gumbel by least squares, which is most of the work of a batch of gauges. Each
// lane refits one replicate as fit/two-gumbels.ts would, and takes the next as soon as it ends.
import { Distribution } from "../distributions/distribution";
import { Estimator } from "../fit/estimator";
import { boxTwoGumbels, REFIT_PRECISION, REFIT_TOLERANCE, unpackTwoGumbels } from "../fit/two-gumbels";
import { ALPHA1, ALPHA2, SHARE, XI1, XI2 } from "../math/gumbel-mixture";
import { all, Each, LANES, Lanes, minus, negative, ones, over, plus, times, where } from "../math/lanes";
import { Search } from "../math/minimize";
import { LaneSearch } from "../math/minimize-lanes";
import { sortLong } from "../math/network";
import { seedStream, uniform } from "../math/random";
import { Ints, permanent, scratch, Vec } from "../memory";
import { Draws } from "./draws";
import { Point, solveQuantiles } from "./mixture-lanes";

const SIZE = 5;
/** In scales; Newton's last step leaves about the square of it. */
const QUANTILE_PRECISION: f64 = 0.01;
const search = new LaneSearch(SIZE);
const box = new Search(permanent(SIZE), permanent(SIZE), permanent(SIZE));

/** Four falling samples of the curve p, from the draws that `Gumbel2.resample` takes; then their means and deviations. */
function drawSamples(p: Vec, n: i32, x: Lanes, chances: Lanes): void {
  for (let lane = 0; lane < LANES; lane++) {
    for (let i = lane; i < LANES * n; i += LANES) {
      chances.put(i, uniform() - p[SHARE]);
      x.put(i, uniform() - 1);
    }
  }
  for (let i = 0; i < n; i++) x[i] = negative(Each.log1p(x[i]));
  let sum = all(0), squares = sum;
  for (let i = 0; i < n; i++) {
    const ordinary = f32x4.lt(chances[i], all(0)), scale = where(ordinary, all(p[ALPHA1]), all(p[ALPHA2]));
    sum = plus(sum, x[i] = minus(where(ordinary, all(p[XI1]), all(p[XI2])), times(scale, Each.log(x[i]))));
  }
  const mean = x[n] = over(sum, all(n));
  for (let i = 0; i < n; i++) squares = plus(squares, times(minus(x[i], mean), minus(x[i], mean)));
  x[n + 1] = f32x4.sqrt(over(squares, all(n - 1)));
  sortLong(x, n);
}

function unpack(theta: Lanes, p: Lanes): void {
  p[SHARE] = theta[SHARE];
  p[XI1] = theta[XI1];
  p[ALPHA1] = Each.exp(theta[ALPHA1]);
  p[XI2] = plus(theta[XI1], theta[XI2]);
  p[ALPHA2] = Each.exp(plus(theta[ALPHA1], theta[ALPHA2]));
}

/** The mean products of one field of the points with each derivative, from `out[at]` on; returns that with the residual. */
function meanProducts(points: Point, n: i32, field: usize, out: Lanes, at: i32): v128 {
  let s0 = all(0), s1 = s0, s2 = s0, s3 = s0, s4 = s0, s5 = s0;
  for (let i = 0; i < n; i++) {
    const point = points.at(i), own = v128.load(changetype<usize>(point) + field);
    s0 = plus(s0, times(own, point.byShare));
    s1 = plus(s1, own);
    s2 = plus(s2, times(own, point.byScale));
    s3 = plus(s3, times(own, point.byGap));
    s4 = plus(s4, times(own, point.byRatio));
    s5 = plus(s5, times(own, point.residual));
  }
  const each = all(1 / <f64> n);
  out[at] = times(s0, each);
  out[at + 1] = times(s1, each);
  out[at + 2] = times(s2, each);
  out[at + 3] = times(s3, each);
  out[at + 4] = times(s4, each);
  return times(s5, each);
}

/** Half the mean squared residual at the trial, with the Gauss-Newton Hessian. `last` is the trial before. */
function evaluate(points: Point, n: i32, last: Lanes, p: Lanes, open: Ints): void {
  const trial = search.trial, found = search.found;
  const d0 = minus(trial[0], last[0]), d1 = minus(trial[1], last[1]), d2 = minus(trial[2], last[2]);
  const d3 = minus(trial[3], last[3]), d4 = minus(trial[4], last[4]);
  for (let i = 0; i < n; i++) {
    // The derivatives foretell the new quantile, so that one step mostly finds it.
    const point = points.at(i), first = plus(plus(times(point.byShare, d0), d1), times(point.byScale, d2));
    point.quantile = plus(point.quantile, plus(first, plus(times(point.byGap, d3), times(point.byRatio, d4))));
  }
  for (let j = 0; j < SIZE; j++) last[j] = trial[j];
  unpack(trial, p);
  solveQuantiles(p, points, n, REFIT_PRECISION, n > 1000, open);
  for (let i = 0; i < n; i++) points.at(i).residual = minus(points.at(i).quantile, points.at(i).value);
  found[0] = times(all(0.5), meanProducts(points, n, offsetof<Point>("residual"), found, 1));
  meanProducts(points, n, offsetof<Point>("byShare"), found, 1 + SIZE);
  meanProducts(points, n, offsetof<Point>("byScale"), found, 1 + 3 * SIZE);
  meanProducts(points, n, offsetof<Point>("byGap"), found, 1 + 4 * SIZE);
  meanProducts(points, n, offsetof<Point>("byRatio"), found, 1 + 5 * SIZE);
  found[1 + 2 * SIZE] = found[2 + SIZE];
  found[2 + 2 * SIZE] = ones();
}

/** Puts lane `source` of the samples x, in its own standard deviations, in the lanes of a mask. */
function loadSample(lanes: v128, x: Lanes, source: i32, parentQuantiles: Vec, points: Point, n: i32): void {
  const origin = all(x.at(LANES * n + source)), perUnit = all(1 / x.at(LANES * (n + 1) + source));
  for (let i = 0; i < n; i++) {
    const point = points.at(i), value = all(x.at(LANES * (n - 1 - i) + source));
    point.value = where(lanes, times(minus(value, origin), perUnit), point.value);
    point.quantile = where(lanes, times(minus(all(parentQuantiles[i]), origin), perUnit), point.quantile);
  }
}

/** Fits every replicate, and returns how many have a fit. `fits` gets their parameters, four replicates at a time. */
function refit(family: Distribution, estimator: Estimator, n: i32, parent: Vec, draws: Draws, fits: Lanes): i32 {
  const points = Point.reserve(n), parentQuantiles = scratch(n), open = Ints.reserve(n);
  for (let i = 0; i < n; i++) {
    points.at(i).begin(estimator.position(i, n));
    parentQuantiles[i] = family.quantile(parent, estimator.position(i, n));
  }
  const x = Lanes.reserve(n + 2), chances = Lanes.reserve(n), last = Lanes.zeros(SIZE), p = Lanes.reserve(SIZE);
  const origins = scratch(LANES), units = scratch(LANES), theta = scratch(SIZE), fitted = scratch(SIZE);
  let count = 0, next = 0, busy = 0, ended = (1 << LANES) - 1;
  search.prepare();
  seedStream(draws.seed, 0);
  while (true) {
    for (; ended != 0; ended &= ended - 1) {
      const lane = ctz(ended);
      if ((busy >> lane & 1) != 0 && search.hasValue(lane)) {
        for (let j = 0; j < SIZE; j++) theta[j] = search.theta.at(LANES * j + lane);
        unpackTwoGumbels(theta, origins[lane], units[lane], fitted);
        for (let j = 0; j < SIZE; j++) fits.put((count & -LANES) * SIZE + LANES * j + count % LANES, fitted[j]);
        count++;
      }
      busy &= ~(1 << lane);
      if (next == draws.resamples) continue;
      const source = next++ % LANES, own = i32x4.eq(i32x4(0, 1, 2, 3), i32x4.splat(lane));
      if (source == 0) drawSamples(parent, n, x, chances);
      loadSample(own, x, source, parentQuantiles, points, n);
      origins[lane] = x.at(LANES * n + source);
      units[lane] = x.at(LANES * (n + 1) + source);
      boxTwoGumbels(box, parent, origins[lane], units[lane], estimator.share, 0, n);
      search.restart(own, box);
      for (let j = 0; j < SIZE; j++) last[j] = where(own, search.trial[j], last[j]);
      busy |= 1 << lane;
    }
    if (busy == 0) break;
    evaluate(points, n, last, p, open);
    ended = i32x4.bitmask(search.advance(REFIT_TOLERANCE)) & busy;
  }
  return count;
}

export function drawTwoGumbels(family: Distribution, estimator: Estimator, n: i32, p: Vec, draws: Draws): void {
  // Single precision needs the curve near 0 and 1.
  const origin = p[XI1], unit = p[ALPHA1], parent = scratch(SIZE);
  for (let j = 0; j < SIZE; j++) parent[j] = j == SHARE ? p[j] : (p[j] - (j == XI1 || j == XI2 ? origin : 0)) / unit;
  const fits = Lanes.zeros(SIZE * (draws.resamples / LANES + 1)), periods = draws.periods;
  const count = refit(family, estimator, n, parent, draws, fits),
    points = Point.reserve(periods),
    open = Ints.reserve(periods);
  for (let t = 0; t < periods; t++) points.at(t).begin(draws.probabilities[t]);
  for (let first = 0; first < count; first += LANES) {
    const curves = fits.from(SIZE * first / LANES);
    for (let t = 0; t < periods; t++) {
      // Start where the second population would give the whole tail.
      const tail = over(points.at(t).tail, minus(ones(), curves[SHARE]));
      points.at(t).quantile = minus(
        curves[XI2],
        times(curves[ALPHA2], Each.log(negative(Each.log1p(negative(f32x4.pmin(tail, all(0.999))))))),
      );
    }
    solveQuantiles(curves, points, periods, QUANTILE_PRECISION, true, open);
    for (let lane = 0; lane < min(LANES, count - first); lane++, draws.count++) {
      for (let t = 0; t < periods; t++) draws.put(t, origin + unit * changetype<Lanes>(points.at(t)).at(lane));
    }
  }
}
