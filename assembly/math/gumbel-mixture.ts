import { Vec } from "../memory";
import { clamp } from "./elementary";

/** share G1 + (1 - share) G2. After `at` or `solve`, the fields describe that point. */
export class GumbelMixture {
  share: f64 = 0;
  location1: f64 = 0;
  scale1: f64 = 1;
  location2: f64 = 0;
  scale2: f64 = 1;
  cdf1: f64 = 0;
  cdf2: f64 = 0;
  /** Each population's part of the density. */
  density1: f64 = 0;
  density2: f64 = 0;

  load(p: Vec): GumbelMixture {
    this.share = p[0];
    this.location1 = p[1];
    this.scale1 = p[2];
    this.location2 = p[3];
    this.scale2 = p[4];
    return this;
  }

  /** The distribution function. */
  at(x: f64): f64 {
    const e1 = Math.exp(min((this.location1 - x) / this.scale1, 700));
    const e2 = Math.exp(min((this.location2 - x) / this.scale2, 700));
    this.cdf1 = Math.exp(-e1);
    this.cdf2 = Math.exp(-e2);
    this.density1 = this.share * this.cdf1 * e1 / this.scale1;
    this.density2 = (1 - this.share) * this.cdf2 * e2 / this.scale2;
    return this.share * this.cdf1 + (1 - this.share) * this.cdf2;
  }

  /**
   * The quantile, by Newton steps kept between the two populations' own quantiles. `variate` is the probability's
   * Gumbel reduced variate. It stops at a step under `tolerance` scales, which leaves about the square of that.
   */
  solve(probability: f64, variate: f64, start: f64, tolerance: f64): f64 {
    const first = this.location1 + this.scale1 * variate, second = this.location2 + this.scale2 * variate;
    let low = min(first, second), high = max(first, second);
    let x = clamp(start, low, high);
    tolerance *= min(this.scale1, this.scale2);
    for (let i = 0; i < 200; i++) {
      const miss = this.at(x) - probability;
      const step = miss / (this.density1 + this.density2);
      if (abs(step) <= tolerance) return x - step;
      if (miss > 0) high = x;
      else low = x;
      if (high - low <= 1e-6 * tolerance || miss == 0) break;
      x = x - step > low && x - step < high && i < 40 ? x - step : (low + high) / 2;
    }
    return x;
  }
}
