import { all, Each, Lanes, minus, negative, NO_LANES, ones, over, plus, times, where } from "../math/lanes";
import { AT_MEDIAN, Member } from "./member";

/** ln f(x) + ln α + `logFactor` */
function logGumbel(xi: Lanes, alpha: Lanes, logFactor: Lanes, x: f64, vectors: i32, out: Lanes): void {
  for (let i = 0, excess = all(x - 1); i < vectors; i++) {
    const descent = over(minus(xi[i], excess), alpha[i]);
    out[i] = plus(logFactor[i], minus(descent, Each.exp(descent)));
  }
}

/** -ln F(x) */
function gumbelIntensities(xi: Lanes, alpha: Lanes, x: f64, vectors: i32, out: Lanes): void {
  for (let i = 0, excess = all(x - 1); i < vectors; i++) out[i] = Each.exp(over(minus(xi[i], excess), alpha[i]));
}

/** Replaces each probability with the flood that is exceeded so often, or with -∞ if it is 1 or more. */
function gumbelFloods(xi: Lanes, alpha: Lanes, tails: Lanes, vectors: i32): void {
  for (let i = 0; i < vectors; i++) {
    tails[i] = where(f32x4.lt(tails[i], ones()), negative(Each.log1p(negative(tails[i]))), all(Infinity));
  }
  for (let i = 0; i < vectors; i++) {
    tails[i] = where(
      f32x4.lt(tails[i], all(Infinity)),
      minus(xi[i], times(alpha[i], Each.log(tails[i]))),
      all(-Infinity),
    );
  }
}

/** F = exp(-exp(-(x - ξ) / α)), once ξ is moved from the median to the mode. */
export class GumbelMember extends Member {
  override unpack(): void {
    super.unpack();
    for (let i = 0; i < this.vectors; i++) this.xi[i] = plus(this.xi[i], times(this.alpha[i], all(AT_MEDIAN)));
  }

  logDensities(x: f64, _population: f64): void {
    for (let i = 0, excess = all(x - 1); i < this.vectors; i++) {
      const descent = over(minus(this.xi[i], excess), this.alpha[i]);
      this.out[i] = minus(minus(descent, Each.exp(descent)), this.logAlpha[i]);
    }
  }

  intensities(x: f64): void {
    gumbelIntensities(this.xi, this.alpha, x, this.vectors, this.out);
  }

  quantiles(intensity: f64): void {
    for (let i = 0, y = all(-Math.log(intensity)); i < this.vectors; i++) {
      this.out[i] = plus(this.xi[i], times(this.alpha[i], y));
    }
  }
}

/**
 * F = (1 - s) G1 + s G2, where the ordinary floods G1 have ξ and α. The shapes are ln(s / (1 - s)), the logarithm of
 * the gap (ξ2 - ξ) / α, and that of the ratio α2 / α.
 */
export class TwoGumbelsMember extends GumbelMember {
  private s: Lanes = NO_LANES;
  private xi2: Lanes = NO_LANES;
  private alpha2: Lanes = NO_LANES;
  /** ln((1 - s) / α) and ln(s / α2) */
  private logFactor1: Lanes = NO_LANES;
  private logFactor2: Lanes = NO_LANES;
  private spare: Lanes = NO_LANES;

  override unpack(): void {
    super.unpack();
    const vectors = this.vectors, odds = this.theta[2], gap = this.theta[3], ratio = this.theta[4];
    this.s = Lanes.reserve(vectors);
    this.xi2 = Lanes.reserve(vectors);
    this.alpha2 = Lanes.reserve(vectors);
    this.logFactor1 = Lanes.reserve(vectors);
    this.logFactor2 = Lanes.reserve(vectors);
    this.spare = Lanes.reserve(vectors);
    for (let i = 0; i < vectors; i++) {
      this.s[i] = over(ones(), plus(ones(), Each.exp(negative(odds[i]))));
      this.xi2[i] = plus(this.xi[i], times(this.alpha[i], Each.exp(gap[i])));
      this.alpha2[i] = times(this.alpha[i], Each.exp(ratio[i]));
      this.logFactor1[i] = minus(Each.log1p(negative(this.s[i])), this.logAlpha[i]);
      this.logFactor2[i] = minus(plus(this.logFactor1[i], odds[i]), ratio[i]);
    }
  }

  override logDensities(x: f64, population: f64): void {
    const vectors = this.vectors, out = this.out, other = population == 2 ? out : this.spare;
    if (population != 2) logGumbel(this.xi, this.alpha, this.logFactor1, x, vectors, out);
    if (population != 1) logGumbel(this.xi2, this.alpha2, this.logFactor2, x, vectors, other);
    if (population != 0) return;
    for (let i = 0; i < vectors; i++) {
      const first = out[i], second = other[i];
      out[i] = f32x4.pmax(first, second);
      other[i] = plus(ones(), Each.exp(negative(f32x4.abs(minus(first, second)))));
    }
    for (let i = 0; i < vectors; i++) out[i] = plus(out[i], Each.log(other[i]));
  }

  override intensities(x: f64): void {
    const vectors = this.vectors, out = this.out, other = this.spare, s = this.s;
    gumbelIntensities(this.xi, this.alpha, x, vectors, out);
    gumbelIntensities(this.xi2, this.alpha2, x, vectors, other);
    for (let i = 0; i < vectors; i++) out[i] = times(minus(ones(), s[i]), Each.expm1(negative(out[i])));
    for (let i = 0; i < vectors; i++) out[i] = plus(out[i], times(s[i], Each.expm1(negative(other[i]))));
    for (let i = 0; i < vectors; i++) out[i] = negative(Each.log1p(out[i]));
  }

  /** Adds the two populations in logarithms: 1 - (1 - F) rounds to nothing below 1e-7. */
  override peakIntensities(x: f64): void {
    const vectors = this.vectors, out = this.out, other = this.spare, odds = this.theta[2];
    gumbelIntensities(this.xi, this.alpha, x, vectors, out);
    gumbelIntensities(this.xi2, this.alpha2, x, vectors, other);
    for (let i = 0; i < vectors; i++) {
      const first = negative(out[i]), second = minus(odds[i], other[i]);
      const logSum = plus(f32x4.pmax(first, second), Each.log1p(Each.exp(negative(f32x4.abs(minus(first, second))))));
      out[i] = minus(Each.log1p(Each.exp(odds[i])), logSum);
    }
  }

  /** By Newton's steps on 1 - F, or bisection where they leave the bracket. */
  override quantiles(intensity: f64): void {
    const tail = all(-Math.expm1(-intensity)), half = all(0.5), y = all(-Math.log(intensity));
    const starts = this.out, others = this.spare;
    // Start where either population would give the whole tail.
    for (let i = 0; i < this.vectors; i++) starts[i] = over(tail, minus(ones(), this.s[i]));
    for (let i = 0; i < this.vectors; i++) others[i] = over(tail, this.s[i]);
    gumbelFloods(this.xi, this.alpha, starts, this.vectors);
    gumbelFloods(this.xi2, this.alpha2, others, this.vectors);
    for (let i = 0; i < this.vectors; i++) {
      const s2 = this.s[i], s1 = minus(ones(), s2), xi1 = this.xi[i], xi2 = this.xi2[i];
      const alpha1 = this.alpha[i], alpha2 = this.alpha2[i];
      const own1 = plus(xi1, times(alpha1, y)), own2 = plus(xi2, times(alpha2, y));
      let low = f32x4.pmin(own1, own2), high = f32x4.pmax(own1, own2);
      let x = f32x4.pmax(low, f32x4.pmax(starts[i], others[i]));
      for (let step = 0; step < 30; step++) {
        const e1 = Each.exp(over(minus(xi1, x), alpha1)), e2 = Each.exp(over(minus(xi2, x), alpha2));
        const short1 = times(s1, Each.expm1(negative(e1))), short2 = times(s2, Each.expm1(negative(e2)));
        const density = plus(over(times(e1, plus(s1, short1)), alpha1), over(times(e2, plus(s2, short2)), alpha2));
        const miss = plus(tail, plus(short1, short2)), above = f32x4.gt(miss, all(0)), change = over(miss, density);
        low = where(above, low, x);
        high = where(above, x, high);
        const newton = minus(x, change), settled = f32x4.le(f32x4.abs(change), times(all(0.05), alpha1));
        const inside = v128.or(settled, v128.and(f32x4.gt(newton, low), f32x4.lt(newton, high)));
        x = where(inside, newton, times(half, plus(low, high)));
        if (i32x4.all_true(settled)) break;
      }
      this.out[i] = x;
    }
  }
}
