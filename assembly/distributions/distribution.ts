import { Estimator, failed, Method, Status } from "../fit/estimator";
import { sampleLhMoments, sampleMoments } from "../fit/sample";
import { logInverseBoxCox } from "../math/elementary";
import { risingSums } from "../math/random";
import { mark, release, scratch, Vec } from "../memory";

/** Nearer to ±1 than this, τ3 gives no usable fit. */
export const MOST_T3: f64 = 0.9999;
/** Limits are sought among the members with τ3 within ± this. */
export const END_T3: f64 = 0.9;

/** What a family's parameters are, which decides how its confidence limits are found. */
export enum Form {
  Scale,
  LocationScale,
  ScaleShape,
  LocationScaleShape,
  Other,
}

/** A family of distributions. Parameters travel beside it as `p`, as ts/kernel/families.ts lists them. */
export abstract class Distribution {
  leastT3: f64 = -END_T3;
  /** The one-shape family whose limits widen this one's bootstrap limits, which alone are too narrow. */
  companion: Distribution | null = null;
  id: i32 = 0;
  /** The number of parameters. */
  size: i32 = 0;

  constructor(readonly form: Form) {}

  register(id: i32, size: i32): Distribution {
    this.id = id;
    this.size = size;
    return this;
  }

  abstract logDensity(p: Vec, x: f64): f64;
  abstract cdf(p: Vec, x: f64): f64;
  /** At F = 0 and 1, the bounds. */
  abstract quantile(p: Vec, F: f64): f64;

  /** For many fits at the same probabilities, whose Gumbel reduced variates are given too. */
  quantiles(p: Vec, probabilities: Vec, _variates: Vec, n: i32, out: Vec): void {
    for (let i = 0; i < n; i++) out[i] = this.quantile(p, probabilities[i]);
  }

  /** Most families ask only that their second parameter, the scale, be positive. */
  protected admits(p: Vec): bool {
    return p[1] > 0;
  }

  valid(p: Vec): bool {
    for (let i = 0; i < this.size; i++) if (!isFinite(p[i])) return false;
    return this.admits(p);
  }

  /** Writes up to three parameters. */
  fitted(p: Vec, first: f64, second: f64 = 0, third: f64 = 0): Status {
    p[0] = first;
    if (this.size > 1) p[1] = second;
    if (this.size > 2) p[2] = third;
    return Status.fitted;
  }

  /** From l1, l2, t3, t4, t5. */
  fromLmoments(_lmoments: Vec, _p: Vec): Status {
    return Status.unsupported;
  }

  fromMoments(_mean: f64, _sd: f64, _skew: f64, _p: Vec): Status {
    return Status.unsupported;
  }

  /** This and the next two may leave scratch memory reserved. */
  byLikelihood(_x: Vec, _n: i32, _p: Vec): Status {
    return Status.unsupported;
  }

  protected byOtherMethod(_estimator: Estimator, _x: Vec, _n: i32, _p: Vec): Status {
    return Status.unsupported;
  }

  protected estimate(estimator: Estimator, x: Vec, n: i32, p: Vec): Status {
    const method = estimator.method, summary = scratch(5);
    if (method == Method.likelihood) return this.byLikelihood(x, n, p);
    if (method == Method.lmoments) {
      sampleLhMoments(x, n, 0, max(this.size, 2), summary);
      return this.fromLmoments(summary, p);
    }
    if (method != Method.moments && method != Method.logmoments) return this.byOtherMethod(estimator, x, n, p);
    sampleMoments(x, n, summary);
    return this.fromMoments(summary[0], summary[1], summary[2], p);
  }

  /** Fits a rising sample. */
  fit(estimator: Estimator, x: Vec, n: i32, p: Vec): Status {
    const top = mark();
    const status = this.estimate(estimator, x, n, p);
    release(top);
    return failed(status) || this.valid(p) ? status : Status.outsideRange;
  }

  /** Draws a sample in the form that `refit` takes with this estimator. */
  resample(_estimator: Estimator, p: Vec, x: Vec, n: i32): void {
    const total = risingSums(x, n);
    for (let i = 0; i < n; i++) x[i] = this.quantile(p, x[i] / total);
  }

  /** Fits a resample, with the parent's parameters in `p` as a possible start. */
  refit(estimator: Estimator, x: Vec, n: i32, p: Vec): Status {
    return this.fit(estimator, x, n, p);
  }

  /** The family of the logarithms, where this estimator's limits are found on those; else null. */
  logFamily(_estimator: Estimator): Distribution | null {
    return null;
  }
}

/** Hosking's y = -ln(1 - k (x - ξ) / α) / k, for parameters that start with ξ, α and k. Infinite past the bound. */
export function reducedVariate(p: Vec, x: f64): f64 {
  const xi = p[0], alpha = p[1], k = p[2];
  return logInverseBoxCox((x - xi) / alpha, -k);
}
