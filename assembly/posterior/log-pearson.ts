import { LOG_SQRT_2PI } from "../math/elementary";
import { all, Each, LANES, Lanes, minus, negative, NO_LANES, ones, over, plus, times, where } from "../math/lanes";
import { standardGammaQuantile } from "../math/standard-gamma";
import { permanent, Vec } from "../memory";
import { Member, offZero } from "./member";

/** Past this skew the density is unbounded. */
const MOST_SKEW: f64 = 2;
/** The frequency factor is taken as straight over each step of skew, which is within 0.003. */
const STEPS = 20, STEP = 2 * MOST_SKEW / STEPS;
/** The last rows asked for, each an intensity and then its factors: the gauges of a batch ask for the same ones. */
const ROWS = 16, WIDTH = STEPS + 3;
const table = permanent(ROWS * WIDTH);
let nextRow = 0;

function factorsAt(intensity: f64): Vec {
  for (let r = 0; r < ROWS; r++) if (table[r * WIDTH] == intensity) return table.from(r * WIDTH + 1);
  const row = table.from(nextRow * WIDTH);
  nextRow = (nextRow + 1) % ROWS;
  row[0] = intensity;
  for (let j = 0; j <= STEPS + 1; j++) {
    row[j + 1] = standardGammaQuantile(Math.exp(-intensity), <f64> j * STEP - MOST_SKEW);
  }
  return row.from(1);
}

/** Log-Pearson III. Its θ is the mean μ of the logarithms, ln σ and their skew γ. K is the frequency factor. */
export class LogPearsonMember extends Member {
  private sigma: Lanes = NO_LANES;
  private logConstant: Lanes = NO_LANES;

  override unpack(): void {
    const logSigma = this.theta[1], gamma = this.theta[2];
    this.sigma = Lanes.reserve(this.vectors);
    this.logConstant = Lanes.reserve(this.vectors);
    for (let i = 0; i < this.vectors; i++) {
      gamma[i] = f32x4.pmin(f32x4.pmax(offZero(gamma[i], 0.02), all(-MOST_SKEW)), all(MOST_SKEW));
      this.sigma[i] = Each.exp(logSigma[i]);
      // What Stirling's formula leaves of ln Γ(a), for a = 4 / γ², within 5e-4.
      const b = times(times(gamma[i], gamma[i]), all(0.25));
      const remainder = times(b, minus(all(1.0 / 12), times(times(b, b), all(1.0 / 360))));
      this.logConstant[i] = negative(plus(plus(remainder, logSigma[i]), all(LOG_SQRT_2PI)));
    }
  }

  override admits(gamma: v128): v128 {
    return f32x4.lt(f32x4.abs(gamma), all(MOST_SKEW));
  }

  /** e = K γ / 2, which is -1 at the bound. */
  @inline
  private excess(i: i32, logX: v128): v128 {
    return times(over(minus(logX, this.theta[0][i]), this.sigma[i]), times(this.theta[2][i], all(0.5)));
  }

  /** ln f = a (ln(1 + e) - e) - ln(1 + e) - ln x, and a constant. */
  logDensities(x: f64, _population: f64): void {
    for (let i = 0, logX = all(Math.log(x)); i < this.vectors; i++) {
      const gamma = this.theta[2][i], e = this.excess(i, logX), base = plus(ones(), e), logBase = Each.log(base);
      const value = minus(over(times(all(4), minus(logBase, e)), times(gamma, gamma)), plus(logBase, logX));
      this.out[i] = where(f32x4.gt(base, all(0)), plus(value, this.logConstant[i]), all(-Infinity));
    }
  }

  /** By the saddlepoint approximation F = Φ(r + ln(K / r) / r), with r² = 2 a (e - ln(1 + e)) (Barndorff-Nielsen 1986). */
  intensities(x: f64): void {
    const out = this.out, logX = all(Math.log(x));
    for (let i = 0; i < this.vectors; i++) {
      const e = offZero(this.excess(i, logX), 1e-6);
      // (r / K)² - 1, by its series where the logarithm would cancel.
      const series = times(e, plus(all(-2.0 / 3), times(e, minus(all(0.5), times(e, all(0.4))))));
      const exact = minus(over(times(all(2), minus(e, Each.log1p(e))), times(e, e)), ones());
      out[i] = where(f32x4.lt(f32x4.abs(e), all(0.1)), series, exact);
    }
    for (let i = 0; i < this.vectors; i++) {
      const gamma = this.theta[2][i], e = offZero(this.excess(i, logX), 1e-6), stretch = out[i];
      const r = times(over(plus(e, e), gamma), f32x4.sqrt(plus(ones(), stretch)));
      out[i] = where(f32x4.gt(e, all(-1)), minus(r, over(Each.log1p(stretch), plus(r, r))), times(gamma, all(-1e3)));
    }
    for (let i = 0; i < this.vectors; i++) {
      const tail = Each.normalTail(out[i]), isHigh = f32x4.gt(out[i], all(0)), below = minus(ones(), tail);
      // The last term makes good the rounding of 1 - tail.
      const mended = where(isHigh, minus(minus(ones(), below), tail), all(0));
      out[i] = negative(plus(Each.log(where(isHigh, below, tail)), mended));
    }
  }

  quantiles(intensity: f64): void {
    const factors = factorsAt(intensity), out = this.out;
    for (let draw = 0; draw < LANES * this.vectors; draw++) {
      const place = (this.theta[2].at(draw) + MOST_SKEW) / STEP, j = <i32> place;
      out.put(draw, factors[j] + (place - <f64> j) * (factors[j + 1] - factors[j]));
    }
    for (let i = 0; i < this.vectors; i++) out[i] = Each.expm1(plus(this.theta[0][i], times(this.sigma[i], out[i])));
  }
}
