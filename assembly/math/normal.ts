import { LOG_SQRT_2PI } from "./elementary";
import { gammaTail, roughNormalQuantile } from "./incomplete-gamma";

export function normalLogDensity(z: f64): f64 {
  return -0.5 * z * z - LOG_SQRT_2PI;
}

export function normalCdf(z: f64): f64 {
  const tail = 0.5 * gammaTail(0.5, 0.5 * z * z, true);
  return z < 0 ? tail : 1 - tail;
}

export function normalQuantile(probability: f64): f64 {
  if (probability > 0.5) return -normalQuantile(1 - probability);
  if (probability == 0.5) return 0;
  if (probability <= 0) return -Infinity;
  // The Taylor series of the inverse about a start within 5e-4 is complete after five terms.
  const z = roughNormalQuantile(probability);
  const d = (probability - normalCdf(z)) / Math.exp(normalLogDensity(z));
  const v = z * z;
  return z +
    d * (1 + d * (z / 2 + d * ((1 + 2 * v) / 6 + d * (z * (7 + 6 * v) / 24 + d * (7 + v * (46 + 24 * v)) / 120))));
}
