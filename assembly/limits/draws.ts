import { Vec } from "../memory";

/** Plausible values of each quantile, one a replicate: `count` of them so far, in rows `resamples` long. */
export class Draws {
  probabilities: Vec = changetype<Vec>(0);
  periods: i32 = 0;
  resamples: i32 = 0;
  seed: u32 = 0;
  count: i32 = 0;
  values: Vec = changetype<Vec>(0);

  row(period: i32): Vec {
    return this.values.from(period * this.resamples);
  }

  /** Sets one quantile of the replicate in hand, which `count++` then keeps. */
  put(period: i32, value: f64): void {
    this.row(period)[this.count] = value;
  }
}
