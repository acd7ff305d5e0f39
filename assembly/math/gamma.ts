import { LOG_SQRT_2PI } from "./elementary";

// Arguments are raised past this by recurrence; there the seven Bernoulli terms of DLMF 5.11 reach double precision.
export const LARGE: f64 = 12;

function higherTerms(a: f64): f64 {
  const v = 1 / (a * a);
  return v / a *
    (-1.0 / 360 + v * (1.0 / 1260 + v * (-1.0 / 1680 + v * (1.0 / 1188 + v * (-691.0 / 360360 + v / 156)))));
}

function leadingTerms(a: f64): f64 {
  return (a - 0.5) * Math.log(a) - a + LOG_SQRT_2PI;
}

export function logGamma(a: f64): f64 {
  let product: f64 = 1;
  for (; a < LARGE; a += 1) product *= a;
  return leadingTerms(a) + logGammaRemainder(a) - Math.log(product);
}

/** ln Γ(a) less (a - 1/2) ln a - a + ln √(2π): what is left once the large parts cancel. */
export function logGammaRemainder(a: f64): f64 {
  return a < LARGE ? logGamma(a) - leadingTerms(a) : 1 / (12 * a) + higherTerms(a);
}

/** ln Γ(a + k) - ln Γ(a), keeping its relative accuracy for small k and for large a. */
export function logGammaRatio(a: f64, k: f64): f64 {
  let excess: f64 = 0; // the product of (1 + k / a) over the steps, less 1
  let steps: f64 = 0;
  for (; min(a, a + k) < LARGE; a += 1) {
    if (abs(k) < 0.25 * a) excess += (1 + excess) * (k / a);
    else steps += Math.log((a + k) / a);
  }
  const remainder = -k / (12 * a * (a + k)) + (higherTerms(a + k) - higherTerms(a));
  return (a - 0.5) * Math.log1p(k / a) + k * (Math.log(a + k) - 1) + remainder - Math.log1p(excess) - steps;
}

/** ln a - ψ(a), which falls from infinity to 0. */
export function logMinusDigamma(a: f64): f64 {
  let b = a;
  let sum: f64 = 0;
  for (; b < LARGE; b += 1) sum += 1 / b;
  const v = 1 / (b * b);
  const series = 1.0 / 12 + v * (-1.0 / 120 + v * (1.0 / 252 + v * (-1.0 / 240 + v * (1.0 / 132 - v * 691 / 32760))));
  return sum + Math.log(a / b) + 0.5 / b + v * series;
}
