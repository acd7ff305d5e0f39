import { exponentials, pairAt, setPair } from "../math/arrays";
import { gumbelVariate, MOST_EXPONENT } from "../math/elementary";
import { ALPHA1, ALPHA2, GumbelMixture, SHARE, XI1, XI2 } from "../math/gumbel-mixture";
import { NONE, scratch, Vec } from "../memory";
import { Estimator } from "./estimator";

const mixture = new GumbelMixture();

/** A mixture's quantiles at every plotting position of a sample, found together and from the last ones found. */
export class MixtureRanks {
  fitted: Vec = NONE;
  /** At each quantile: G2 - G1, and each population's part of the density. */
  gaps: Vec = NONE;
  densities1: Vec = NONE;
  densities2: Vec = NONE;
  private probabilities: Vec = NONE;
  private steps: Vec = NONE;
  /** exp(-z) and G, with the two populations of each pair of points side by side. */
  private rates: Vec = NONE;
  private cdfs: Vec = NONE;
  private n: i32 = 0;

  /** Reserves scratch memory. The search starts from the sample itself. */
  prepare(estimator: Estimator, x: Vec, n: i32): void {
    this.n = n;
    this.fitted = scratch(n);
    this.gaps = scratch(n);
    this.densities1 = scratch(n);
    this.densities2 = scratch(n);
    this.probabilities = scratch(n);
    this.steps = scratch(n);
    this.rates = scratch(2 * n + 2);
    this.cdfs = scratch(2 * n + 2);
    for (let i = 0; i < n + (n & 1); i++) {
      this.fitted[i] = x[min(i, n - 1)];
      this.probabilities[i] = estimator.position(min(i, n - 1), n);
    }
  }

  /** One Newton step for all, of at most one wide scale. Returns how many steps were longer than `tolerance`. */
  private step(p: Vec, tolerance: f64): i32 {
    const n = this.n, rates = this.rates, cdfs = this.cdfs, fitted = this.fitted;
    const rate1 = f64x2.splat(1 / p[ALPHA1]), rate2 = f64x2.splat(1 / p[ALPHA2]);
    for (let i = 0; i < n; i += 2) {
      setPair(rates, 2 * i, f64x2.mul(f64x2.sub(pairAt(fitted, i), f64x2.splat(p[XI1])), rate1));
      setPair(rates, 2 * i + 2, f64x2.mul(f64x2.sub(pairAt(fitted, i), f64x2.splat(p[XI2])), rate2));
    }
    exponentials(rates, -1, 2 * (n + (n & 1)), rates);
    exponentials(rates, -1, 2 * (n + (n & 1)), cdfs);
    const share1 = f64x2.splat(p[SHARE]), share2 = f64x2.splat(1 - p[SHARE]);
    const longest = f64x2.splat(max(p[ALPHA1], p[ALPHA2])), enough = f64x2.splat(tolerance);
    const cap = f64x2.splat(MOST_EXPONENT);
    let open = 0;
    for (let i = 0; i < n; i += 2) {
      const part1 = f64x2.mul(share1, pairAt(cdfs, 2 * i)), part2 = f64x2.mul(share2, pairAt(cdfs, 2 * i + 2));
      // Far below a population its rate is huge and its G is held above zero: the cap keeps their product at nothing.
      const density1 = f64x2.mul(f64x2.mul(part1, f64x2.pmin(pairAt(rates, 2 * i), cap)), rate1);
      const density2 = f64x2.mul(f64x2.mul(part2, f64x2.pmin(pairAt(rates, 2 * i + 2), cap)), rate2);
      const miss = f64x2.sub(f64x2.add(part1, part2), pairAt(this.probabilities, i));
      const step = f64x2.pmax(f64x2.neg(longest), f64x2.pmin(longest, f64x2.div(miss, f64x2.add(density1, density2))));
      setPair(fitted, i, f64x2.sub(pairAt(fitted, i), step));
      setPair(this.steps, i, step);
      setPair(this.gaps, i, f64x2.sub(pairAt(cdfs, 2 * i + 2), pairAt(cdfs, 2 * i)));
      setPair(this.densities1, i, density1);
      setPair(this.densities2, i, density2);
      open += popcnt(i64x2.bitmask(f64x2.gt(f64x2.abs(step), enough)));
    }
    return open;
  }

  /** `precision` is the step, in narrow scales, at which a quantile is taken as found. */
  solve(p: Vec, precision: f64): void {
    const tolerance = precision * min(p[ALPHA1], p[ALPHA2]);
    let open = this.n;
    for (let pass = 0; pass < 5 && 16 * open > this.n; pass++) open = this.step(p, tolerance);
    // The few that are left, mostly in the gap between the populations, go one by one with a safeguard.
    mixture.load(p);
    for (let i = 0; i < this.n && open > 0; i++) {
      if (abs(this.steps[i]) <= tolerance) continue;
      this.fitted[i] = mixture.solve(
        this.probabilities[i],
        gumbelVariate(this.probabilities[i]),
        this.fitted[i],
        precision,
      );
      this.gaps[i] = mixture.cdf2 - mixture.cdf1;
      this.densities1[i] = mixture.density1;
      this.densities2[i] = mixture.density2;
    }
  }
}

export const ranks = new MixtureRanks();
