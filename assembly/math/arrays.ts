// Whole-array operations, two doubles at a time. Scratch memory is padded to 16 bytes, so an odd length is safe.
import { Vec } from "../memory";
import { MOST_EXPONENT } from "./elementary";

const DEGREE = 12;
// Each constant twice over: V8 loads a vector from memory faster than it builds one written inline.
const LOWEST = DEGREE + 1, HIGHEST = DEGREE + 2, LOG2E = DEGREE + 3, SHIFTER = DEGREE + 4, LN2 = DEGREE + 5;
const ATANH = DEGREE + 7, ATANH_TERMS = 10, SQRT_HALF = ATANH + ATANH_TERMS, SHIFTED_ONE = SQRT_HALF + 1;
const CONSTANTS = memory.data(16 * (SHIFTED_ONE + 1), 16);

function define(index: i32, value: f64): void {
  v128.store(CONSTANTS + 16 * index, f64x2.splat(value));
}

function constant(index: i32): v128 {
  return v128.load(CONSTANTS + 16 * index);
}

for (let power = 0, factorial: f64 = 1; power <= DEGREE; factorial *= <f64> ++power) define(power, 1 / factorial);
define(LOWEST, -MOST_EXPONENT);
define(HIGHEST, MOST_EXPONENT);
define(LOG2E, Math.LOG2E);
define(SHIFTER, 6755399441055744.0 + 1023); // adding 1.5 × 2^52 rounds to a whole number, left with its bias in the low bits
define(LN2, 0.6931471803691238); // ln 2 in two parts, the first with room to multiply exactly
define(LN2 + 1, 1.9082149292705877e-10);
for (let term = 0; term < ATANH_TERMS; term++) define(ATANH + term, 2 / <f64> (2 * term + 1));
define(SQRT_HALF, Math.SQRT1_2);
define(SHIFTED_ONE, 4503599627370496); // 2^52, whose low bits hold a whole number

export function pairAt(x: Vec, index: i32): v128 {
  return v128.load(changetype<usize>(x.from(index)));
}

export function setPair(x: Vec, index: i32, value: v128): void {
  v128.store(changetype<usize>(x.from(index)), value);
}

/** The first two of four floats, as doubles. */
export function lowHalf(floats: v128): v128 {
  return f64x2.promote_low_f32x4(floats);
}

export function highHalf(floats: v128): v128 {
  return f64x2.promote_low_f32x4(i64x2.shuffle(floats, floats, 1, 1));
}

export function sumOfPair(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** Two successive terms of a series in r, over the first's power. */
function twoTerms(power: i32, r: v128): v128 {
  return f64x2.add(constant(power), f64x2.mul(constant(power + 1), r));
}

/** out = exp(factor * x), within 1e-15, with the argument held to ±MOST_EXPONENT. */
export function exponentials(x: Vec, factor: f64, n: i32, out: Vec): void {
  const factors = f64x2.splat(factor);
  for (let i = 0; i < n; i += 2) {
    const value = f64x2.pmin(f64x2.pmax(f64x2.mul(pairAt(x, i), factors), constant(LOWEST)), constant(HIGHEST));
    const shifted = f64x2.add(f64x2.mul(value, constant(LOG2E)), constant(SHIFTER));
    const k = f64x2.sub(shifted, constant(SHIFTER));
    const r = f64x2.sub(f64x2.sub(value, f64x2.mul(k, constant(LN2))), f64x2.mul(k, constant(LN2 + 1)));
    const r2 = f64x2.mul(r, r), r4 = f64x2.mul(r2, r2);
    const low = f64x2.add(twoTerms(0, r), f64x2.mul(twoTerms(2, r), r2));
    const middle = f64x2.add(twoTerms(4, r), f64x2.mul(twoTerms(6, r), r2));
    const high = f64x2.add(twoTerms(8, r), f64x2.mul(f64x2.add(twoTerms(10, r), f64x2.mul(constant(12), r2)), r2));
    const series = f64x2.add(low, f64x2.mul(f64x2.add(middle, f64x2.mul(high, r4)), r4));
    setPair(out, i, f64x2.mul(series, i64x2.shl(shifted, 52)));
  }
}

/** Overwrites positive, normal numbers with their logarithms, within 1e-15. For m near 1, ln m = 2 atanh((m - 1) / (m + 1)). */
export function takeLogarithms(x: Vec, n: i32): void {
  if (n & 1) x[n - 1] = Math.log(x[n - 1]);
  for (let i = 0; i + 1 < n; i += 2) {
    const value = pairAt(x, i), one = constant(0);
    const biased = i64x2.shr_u(i64x2.add(i64x2.sub(value, constant(SQRT_HALF)), one), 52);
    const m = i64x2.add(i64x2.sub(value, i64x2.shl(biased, 52)), one);
    const k = f64x2.sub(f64x2.sub(v128.or(biased, constant(SHIFTED_ONE)), constant(SHIFTED_ONE)), f64x2.splat(1023));
    const s = f64x2.div(f64x2.sub(m, one), f64x2.add(m, one)), r = f64x2.mul(s, s), r2 = f64x2.mul(r, r);
    const r4 = f64x2.mul(r2, r2), low = f64x2.add(twoTerms(ATANH, r), f64x2.mul(twoTerms(ATANH + 2, r), r2));
    const middle = f64x2.add(twoTerms(ATANH + 4, r), f64x2.mul(twoTerms(ATANH + 6, r), r2));
    const series = f64x2.add(low, f64x2.mul(f64x2.add(middle, f64x2.mul(twoTerms(ATANH + 8, r), r4)), r4));
    const rest = f64x2.add(f64x2.mul(s, series), f64x2.mul(k, constant(LN2 + 1)));
    setPair(x, i, f64x2.add(f64x2.mul(k, constant(LN2)), rest));
  }
}

export function dot(a: Vec, b: Vec, n: i32): f64 {
  let even = f64x2.splat(0), odd = even, i = 0;
  for (; i + 3 < n; i += 4) {
    even = f64x2.add(even, f64x2.mul(pairAt(a, i), pairAt(b, i)));
    odd = f64x2.add(odd, f64x2.mul(pairAt(a, i + 2), pairAt(b, i + 2)));
  }
  let sum = sumOfPair(f64x2.add(even, odd));
  for (; i < n; i++) sum += a[i] * b[i];
  return sum;
}
