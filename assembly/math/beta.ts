import { logGamma, logGammaRatio } from "./gamma";

/** The regularized incomplete beta function, by the continued fraction DLMF 8.17.22. */
export function incompleteBeta(a: f64, b: f64, x: f64): f64 {
  if (x <= 0) return 0;
  if (x >= 1) return 1;
  return x > (a + 1) / (a + b + 2) ? 1 - lowerTail(b, a, 1 - x) : lowerTail(a, b, x);
}

function lowerTail(a: f64, b: f64, x: f64): f64 {
  let d: f64 = 1;
  let term: f64 = 1;
  let sum: f64 = 1;
  for (let i = 1; i < 100000; i++) {
    const m = <f64> (i >> 1);
    const numerator = x * (i & 1 ? -(a + m) * (a + b + m) : m * (b - m)) / ((a + <f64> i - 1) * (a + <f64> i));
    const next = 1 / (1 + numerator * d);
    term *= -numerator * d * next;
    d = next;
    sum += term;
    if (abs(term) < 1e-16 * abs(sum)) break;
  }
  const logBeta = logGamma(min(a, b)) - logGammaRatio(max(a, b), min(a, b));
  return Math.exp(a * Math.log(x) + b * Math.log1p(-x) - logBeta) * sum / a;
}
