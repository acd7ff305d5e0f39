import { Estimator, Method, Status } from "../fit/estimator";
import { fitGeneralized } from "../fit/generalized-likelihood";
import { sampleLhMoments } from "../fit/sample";
import { exponentials } from "../math/arrays";
import { boxCox, boxCoxOfLog, offZero } from "../math/elementary";
import { logGammaRatio } from "../math/gamma";
import { findRoot } from "../math/root";
import { NONE, permanent, scratch, Vec } from "../memory";
import { Distribution, Form, reducedVariate } from "./distribution";
import { gumbelDensity } from "./gumbel";

const GUMBEL_SKEW: f64 = 1.1395470994046486;
const LN3 = Math.log(3);
const logCounts = permanent(2);

/** How much the expected maximum of η + 3 draws exceeds that of η + 1, over the same for η + 2. */
function maximaRatio(k: f64, logRatios: Vec): f64 {
  return boxCoxOfLog(logRatios[1], -k) / boxCoxOfLog(logRatios[0], -k);
}

/**
 * The k with this ratio. For L-moments, two of Newton's steps mostly finish the approximation of Hosking and Wallis
 * (1997, A.55).
 */
function shapeFor(ratio: f64, eta: i32): f64 {
  const log2 = logCounts[0], log3 = logCounts[1], c = 1 / ratio - log2 / log3;
  for (let i = 0, k = 7.859 * c + 2.9554 * c * c; i < 4 && eta == 0 && abs(k) > 1e-6 && abs(k) < 0.9; i++) {
    const three = Math.expm1(-k * log3), two = Math.expm1(-k * log2);
    const step = (three - ratio * two) * two / (log2 * (two + 1) * three - log3 * (three + 1) * two);
    k -= step;
    if (abs(step) < 1e-7) return k;
  }
  return findRoot(maximaRatio, logCounts, ratio, -0.9999, ratio > maximaRatio(1, logCounts) ? 1 : 20);
}

/** Γ(1 + rk) / Γ(1 + k)^r - 1. */
function momentExcess(r: f64, k: f64): f64 {
  return Math.expm1(logGammaRatio(1, r * k) - r * logGammaRatio(1, k));
}

function skewness(k: f64, context: Vec): f64 {
  // Three orders of k cancel, so the last stretch to Gumbel's skew is a straight line.
  if (abs(k) < 1e-4) return GUMBEL_SKEW + abs(k) * 1e4 * (skewness(copysign(1e-4, k), context) - GUMBEL_SKEW);
  const variance = momentExcess(2, k);
  return (3 * variance - momentExcess(3, k)) / copysign(variance * sqrt(variance), k);
}

/** The generalized extreme-value distribution (Hosking and Wallis 1997, appendix). A negative k is a heavy tail. */
class Gev extends Distribution {
  logDensity(p: Vec, x: f64): f64 {
    const alpha = p[1], k = p[2], y = reducedVariate(p, x);
    return isFinite(y) ? -y - Math.exp(-y) + k * y - Math.log(alpha) : -Infinity;
  }

  cdf(p: Vec, x: f64): f64 {
    return Math.exp(-Math.exp(-reducedVariate(p, x)));
  }

  quantile(p: Vec, F: f64): f64 {
    const xi = p[0], alpha = p[1], k = p[2];
    return xi - alpha * boxCox(-Math.log(F), k);
  }

  override quantiles(p: Vec, probabilities: Vec, variates: Vec, n: i32, out: Vec): void {
    const xi = p[0], alpha = p[1], k = p[2], perShape = alpha / k;
    // Near k = 0 the difference from 1 would lose its digits.
    if (abs(k) < 1e-3) return super.quantiles(p, probabilities, variates, n, out);
    exponentials(variates, -k, n, out);
    for (let i = 0; i < n; i++) out[i] = xi + perShape * (1 - out[i]);
  }

  /** Wang (1997), with k solved for and not approximated. The mean exists for k > -1. */
  fromLhMoments(lmoments: Vec, eta: i32, p: Vec): Status {
    const l1 = lmoments[0], l2 = lmoments[1], t3 = lmoments[2], draws = <f64> (eta + 1);
    logCounts[0] = eta == 0 ? Math.LN2 : Math.log((draws + 1) / draws);
    logCounts[1] = eta == 0 ? LN3 : Math.log((draws + 2) / draws);
    const ratio = (3 * (draws + 1) / (draws + 2) * t3 + 2 * (draws + 2)) / (draws + 3);
    const k = offZero(shapeFor(ratio, eta));
    if (isNaN(k)) return Status.outsideRange;
    const logFactor = logGammaRatio(1, k) - k * Math.log(draws);
    const alpha = 2 * l2 / ((draws + 1) * Math.exp(logFactor) * boxCoxOfLog(logCounts[0], -k));
    return this.fitted(p, l1 + alpha * Math.expm1(logFactor) / k, alpha, k);
  }

  override fromLmoments(lmoments: Vec, p: Vec): Status {
    return this.fromLhMoments(lmoments, 0, p);
  }

  /** The skew exists for k > -1/3. */
  override fromMoments(mean: f64, sd: f64, skew: f64, p: Vec): Status {
    const k = offZero(findRoot(skewness, NONE, skew, -0.3333, 5));
    if (isNaN(k)) return Status.outsideRange;
    const logFactor = logGammaRatio(1, k);
    const spread = abs(k) < 1e-7 ? Math.PI / sqrt(6.0) : Math.exp(logFactor) * sqrt(momentExcess(2, k)) / abs(k);
    const alpha = sd / spread;
    return this.fitted(p, mean + alpha * Math.expm1(logFactor) / k, alpha, k);
  }

  /** Past k = 1 the likelihood is unbounded; past -1 the floods have no mean. */
  override byLikelihood(x: Vec, n: i32, p: Vec): Status {
    return fitGeneralized(this, gumbelDensity, 1, x, n, p);
  }

  protected override byOtherMethod(estimator: Estimator, x: Vec, n: i32, p: Vec): Status {
    if (estimator.method != Method.lhmoments) return Status.unsupported;
    const lmoments = scratch(3);
    sampleLhMoments(x, n, estimator.order, 3, lmoments);
    return this.fromLhMoments(lmoments, estimator.order, p);
  }
}

export const gev = new Gev(Form.LocationScaleShape);
