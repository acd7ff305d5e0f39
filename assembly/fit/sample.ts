import { permanent, scratch, Vec } from "../memory";

export function meanOf(x: Vec, n: i32): f64 {
  let sum: f64 = 0;
  for (let i = 0; i < n; i++) sum += x[i];
  return sum / <f64> n;
}

/** Mean, standard deviation (divisor n - 1), and the bias-adjusted skew and excess kurtosis that spreadsheets give. */
export function sampleMoments(x: Vec, n: i32, out: Vec): void {
  const mean = meanOf(x, n);
  let squares: f64 = 0, cubes: f64 = 0, fourths: f64 = 0;
  for (let i = 0; i < n; i++) {
    const d = x[i] - mean;
    const square = d * d;
    squares += square;
    cubes += square * d;
    fourths += square * square;
  }
  const m = <f64> n;
  const variance = squares / (m - 1);
  out[0] = mean;
  out[1] = sqrt(variance);
  out[2] = m / ((m - 1) * (m - 2)) * cubes / (variance * out[1]);
  out[3] = (m * (m + 1) / (m - 1) * fourths / (variance * variance) - 3 * (m - 1) * (m - 1)) / ((m - 2) * (m - 3));
}

/**
 * The unbiased probability-weighted moments b0, b1, ... (Hosking and Wallis 1997, ch. 2) of a rising sample less
 * `origin`. `out` holds at least three.
 */
export function weightedMoments(x: Vec, n: i32, origin: f64, count: i32, out: Vec): void {
  // The first five, which resampling and pooling ask for, stay in registers.
  let b0: f64 = 0, b1: f64 = 0, b2: f64 = 0, b3: f64 = 0, b4: f64 = 0, rank: f64 = 0;
  out.clear(count);
  for (let i = 0; i < n; i++, rank += 1) {
    let term = x[i] - origin;
    b0 += term;
    b1 += term *= rank;
    b2 += term *= rank - 1;
    if (count <= 3) continue;
    b3 += term *= rank - 2;
    b4 += term *= rank - 3;
    for (let r = 5; r < count; r++) out[r] += term *= rank - <f64> (r - 1);
  }
  out[0] = b0;
  out[1] = b1;
  out[2] = b2;
  if (count > 3) out[3] = b3;
  if (count > 4) out[4] = b4;
  let divisor: f64 = 1;
  for (let r = 0; r < count; r++) {
    divisor *= <f64> (n - r);
    out[r] /= divisor;
  }
}

/**
 * l1, l2, t3, t4, ... of LH order `order` (Wang 1997), from the expected maxima of order + 1, order + 2, ... draws.
 * Order 0 gives the L-moments.
 */
export function lhMomentsOfMaxima(maxima: Vec, order: i32, count: i32, out: Vec): void {
  out[0] = maxima[0];
  let factorial: f64 = 1;
  for (let r = 2; r <= count; r++) {
    factorial *= <f64> r;
    let sum: f64 = 0;
    let binomial: f64 = r & 1 ? 1 : -1;
    for (let j = 0; j < r; j++) {
      let term = binomial * maxima[j];
      for (let i = 2; i < r; i++) term *= <f64> (order + j + i);
      sum += term;
      binomial *= -<f64> (r - 1 - j) / <f64> (j + 1);
    }
    out[r - 1] = sum * <f64> (order + r) / (r == 2 ? factorial : factorial * out[1]);
  }
}

const weighted = permanent(12);

/** The first `count` LH-moments of a rising sample; `order + count` is at most 12. */
export function sampleLhMoments(x: Vec, n: i32, order: i32, count: i32, out: Vec): void {
  // Taking out the median keeps the differences accurate when the values are large and close.
  const origin = x[n >> 1];
  weightedMoments(x, n, origin, order + count, weighted);
  for (let r = order; r < order + count; r++) weighted[r] *= <f64> (r + 1);
  lhMomentsOfMaxima(weighted.from(order), order, count, out);
  out[0] += origin;
}

/** (x - origin) / unit, in scratch memory. */
export function rescaled(x: Vec, n: i32, origin: f64, unit: f64): Vec {
  const y = scratch(n);
  for (let i = 0; i < n; i++) y[i] = (x[i] - origin) / unit;
  return y;
}

/** ln x, in scratch memory. */
export function logarithms(x: Vec, n: i32): Vec {
  const y = scratch(n);
  for (let i = 0; i < n; i++) y[i] = Math.log(x[i]);
  return y;
}
