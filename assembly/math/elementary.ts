export const EULER: f64 = 0.5772156649015329;
export const LOG_SQRT_2PI: f64 = 0.9189385332046728;
export const SQRT_PI: f64 = 1.772453850905516;

/** ln(1 + x) - x, without cancellation near 0. */
export function log1pMinusX(x: f64): f64 {
  if (abs(x) > 0.1) return Math.log1p(x) - x;
  // ln(1 + x) = 2 atanh(u) with u = x / (2 + x).
  const u = x / (2 + x);
  const v = u * u;
  return u * (2 * v * (1.0 / 3 + v * (0.2 + v * (1.0 / 7 + v * (1.0 / 9 + v * (1.0 / 11 + v / 13))))) - x);
}

/** (1 - exp(-k y)) / k, which bends a reduced variate y by Hosking's shape k. It tends to y at k = 0. */
export function bend(y: f64, k: f64): f64 {
  return abs(k) < 1e-100 ? y : -Math.expm1(-k * y) / k;
}

/** The inverse of `bend`; infinite past the bound 1 / k. */
export function unbend(z: f64, k: f64): f64 {
  if (abs(k) < 1e-100) return z;
  if (k * z >= 1) return k > 0 ? Infinity : -Infinity;
  return -Math.log1p(-k * z) / k;
}

/** For ratios that are 0/0 at shape 0 and accurate everywhere else. */
export function offZero(shape: f64): f64 {
  return abs(shape) < 1e-9 ? copysign(1e-9, shape) : shape;
}

export function clamp(value: f64, low: f64, high: f64): f64 {
  return min(max(value, low), high);
}
