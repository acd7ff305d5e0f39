// The search that the two-population Gumbel and the TCEV share. Left free, either likelihood grows without limit as one
// population shrinks onto a flood, so the second population is held above the first and at least as wide (Hathaway 1985).
import { ALPHA1, ALPHA2, SHARE, XI1, XI2 } from "../math/gumbel-mixture";
import { minimize, Objective, Search } from "../math/minimize";
import { NONE, permanent, scratch, Vec } from "../memory";
import { Estimator, Status } from "./estimator";
import { rescaled, sampleMoments } from "./sample";

/** The greatest ratio of the two scales. */
const WIDEST: f64 = 50;
/** A refit stops at this step of its quantiles and this gain, far inside a resample's own sampling error. */
export const REFIT_PRECISION: f64 = 5e-2, REFIT_TOLERANCE: f64 = 1e-4;

/**
 * A function of share, location 1, ln scale 1, location 2 and ln scale 2. The search sees the second population's
 * pair as differences from the first, which makes the constraints a box.
 */
export abstract class TwoGumbelObjective extends Objective {
  x: Vec = NONE;
  n: i32 = 0;
  /** The step, in scales, at which inner iterations may stop. */
  precision: f64 = 0;
  private p: Vec = permanent(5);

  constructor() {
    super(5);
  }

  /** Called once `x` is set. It may reserve scratch memory. */
  prepare(_estimator: Estimator): void {}

  /** `p` has plain scales; the derivatives are by their logarithms. */
  protected abstract evaluateAt(p: Vec, gradient: Vec, hessian: Vec): f64;

  evaluate(theta: Vec, gradient: Vec, hessian: Vec): f64 {
    unpackTwoGumbels(theta, 0, 1, this.p);
    const value = this.evaluateAt(this.p, gradient, hessian);
    for (let i = 0; i < 5; i++) for (let j = 0; j < i; j++) hessian[j * 5 + i] = hessian[i * 5 + j];
    for (let i = 1; i <= 2; i++) {
      gradient[i] += gradient[i + 2];
      for (let j = 0; j < 5; j++) hessian[i * 5 + j] += hessian[(i + 2) * 5 + j];
      for (let j = 0; j < 5; j++) hessian[j * 5 + i] += hessian[j * 5 + i + 2];
    }
    return value;
  }
}

export function unpackTwoGumbels(theta: Vec, origin: f64, unit: f64, p: Vec): void {
  p[SHARE] = theta[SHARE];
  p[XI1] = origin + unit * theta[XI1];
  p[ALPHA1] = unit * Math.exp(theta[ALPHA1]);
  p[XI2] = origin + unit * (theta[XI1] + theta[XI2]);
  p[ALPHA2] = unit * Math.exp(theta[ALPHA1] + theta[ALPHA2]);
}

/** Sets the constraints, and a start of five plain parameters. */
export function boxTwoGumbels(
  search: Search,
  start: Vec,
  origin: f64,
  unit: f64,
  share: f64,
  leastGap: f64,
  years: f64,
): void {
  // The second population has at least two floods and at most half of them.
  search.set(SHARE, start[SHARE], share > 0 ? share : 0.5, share > 0 ? share : 1 - 2 / years);
  // The other limits, in standard deviations and their logarithms, only keep the search finite.
  search.set(XI1, (start[XI1] - origin) / unit, -10, 10);
  search.set(ALPHA1, Math.log(start[ALPHA1] / unit), -6, 3);
  search.set(XI2, (start[XI2] - start[XI1]) / unit, leastGap, 100);
  search.set(ALPHA2, Math.log(start[ALPHA2] / start[ALPHA1]), 0, Math.log(WIDEST));
}

export function twoGumbelStatus(search: Search): Status {
  const held = search.onBound(ALPHA1) || search.onBound(XI2) || search.onBound(ALPHA2) ||
    (search.onBound(SHARE) && search.theta[SHARE] > 0.5);
  return held ? Status.onConstraint : Status.fitted;
}

const search = new Search(permanent(5), permanent(5), permanent(5));
const best = permanent(5);

/**
 * The best of the searches from `count` starts, each of five parameters. `share` fixes the first unless it is 0.
 * `leastGap` is the least distance between the locations, in standard deviations of the sample.
 */
export function searchTwoGumbels(
  objective: TwoGumbelObjective,
  estimator: Estimator,
  x: Vec,
  n: i32,
  share: f64,
  leastGap: f64,
  starts: Vec,
  count: i32,
  p: Vec,
): Status {
  const moments = scratch(4);
  sampleMoments(x, n, moments);
  const origin = moments[0], unit = moments[1];
  objective.x = rescaled(x, n, origin, unit);
  objective.n = n;
  objective.prepare(estimator);
  // A rough search tells the starts apart.
  objective.precision = count == 1 ? REFIT_PRECISION : 1e-2;
  let least = Infinity;
  for (let i = 0; i < count; i++) {
    boxTwoGumbels(search, starts.from(5 * i), origin, unit, share, leastGap, n);
    minimize(objective, search, count == 1 ? REFIT_TOLERANCE : 1e-6);
    if (!(search.value < least - 1e-9)) continue;
    least = search.value;
    best.copy(search.theta, 5);
  }
  if (least == Infinity) return Status.noConvergence;
  search.theta.copy(best, 5);
  objective.precision = 1e-7;
  // Gauss-Newton steps can crawl along a flat valley, where the last digits do not matter.
  if (count > 1 && !minimize(objective, search, 1e-12) && !minimize(objective, search, 1e-7)) {
    return Status.noConvergence;
  }
  unpackTwoGumbels(search.theta, origin, unit, p);
  return twoGumbelStatus(search);
}
