// The two-population Gumbel by moments, as the AX program fits it: the largest floods are taken for the cyclones.
import { gumbel } from "../distributions/gumbel";
import { gumbelVariate } from "../distributions/variates";
import { GumbelMixture } from "../math/gumbel-mixture";
import { permanent, scratch, Vec } from "../memory";
import { Estimator, failed, Status } from "./estimator";
import { sampleMoments } from "./sample";

export const STARTS = 5;
const mixture = new GumbelMixture();
const moments = permanent(4);
const trial = permanent(5);

/** Fits the last `count` values as the second population and the rest as the first, both by moments. */
export function split(x: Vec, n: i32, count: i32, share: f64, p: Vec): Status {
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

let bestCount = 0;
let bestStatus = Status.TooFewInPopulation;
let leastSquares = Infinity;

/** Keeps this split in p if it is the best so far. One whose second population is the wider beats any other. */
function trySplit(estimator: Estimator, x: Vec, variates: Vec, n: i32, count: i32, p: Vec): void {
  if (count < 3 || count > n / 2) return;
  const status = split(x, n, count, 0, trial);
  if (failed(status) || status > bestStatus) return;
  const limit = status < bestStatus ? Infinity : leastSquares;
  let sum: f64 = 0;
  mixture.load(trial);
  // From the top, where a poor split shows first.
  for (let i = n - 1; i >= 0 && sum < limit; i--) {
    const residual = mixture.solve(estimator.position(i, n), variates[i], x[i], 1e-3) - x[i];
    sum += residual * residual;
  }
  if (sum >= limit) return;
  bestCount = count;
  bestStatus = status;
  leastSquares = sum;
  p.copy(trial, 5);
}

/** The split with the least standard error of fit. Past 25 cyclones it strides, then closes in on the best. */
export function bestSplit(estimator: Estimator, x: Vec, n: i32, p: Vec): Status {
  const variates = scratch(n);
  for (let i = 0; i < n; i++) variates[i] = gumbelVariate.quantile(estimator.position(i, n));
  bestCount = 0;
  bestStatus = Status.TooFewInPopulation;
  for (let count = 3; count <= n / 2; count += 1 + count / 25) trySplit(estimator, x, variates, n, count, p);
  for (let stride = 1 + bestCount / 25; stride > 1;) {
    stride = (stride + 1) / 2;
    const centre = bestCount;
    trySplit(estimator, x, variates, n, centre - stride, p);
    trySplit(estimator, x, variates, n, centre + stride, p);
  }
  return bestStatus;
}
