// ts/kernel/fit.ts lists these in the same order.
export enum Method {
  Moments,
  Likelihood,
  Lmoments,
  LhMoments,
  Entropy,
  LeastSquares,
  FlowMoments,
  LogMoments,
}

/** How a fit ended. From `Unsupported` on there are no parameters. */
export enum Status {
  Fitted,
  ParetoFallback,
  OnConstraint,
  Unsupported,
  OutsideRange,
  AboveLogistic,
  NoInteriorMaximum,
  NoConvergence,
  NeedsPositive,
  TooFewInPopulation,
}

export function failed(status: Status): bool {
  return status >= Status.Unsupported;
}

/** A method and its settings, which the caller writes as consecutive doubles. */
@unmanaged
export class Estimator {
  private methodCode!: f64;
  private orderCode!: f64;
  /** The a of the plotting position (i - a) / (n + 1 - 2a). */
  plottingOffset!: f64;
  /** The share of ordinary years in a two-population fit; 0 to estimate it. */
  share!: f64;
  /** For two populations by moments: how many values, at the end of the sample, are known cyclone years. */
  cyclones!: f64;

  get method(): Method {
    return <i32> this.methodCode;
  }

  /** Whether the values that reach the estimator, be they logarithms, are fitted by their moments. */
  get byMoments(): bool {
    return this.method == Method.Moments || this.method == Method.LogMoments;
  }

  /** The order of LH-moments; 0 gives L-moments. */
  get order(): i32 {
    return <i32> this.orderCode;
  }

  /** The plotting position of the value at `index`, from 0, in a rising sample. */
  position(index: i32, n: i32): f64 {
    return (<f64> (index + 1) - this.plottingOffset) / (<f64> (n + 1) - 2 * this.plottingOffset);
  }
}
