// Four replicates travel side by side in the lanes of an f32x4. Single precision is for simulated draws only.
import { highHalf, lowHalf } from "../math/arrays";
import { Row } from "../enums";
import { Lanes } from "../math/lanes";
import { randomBits, seedStream } from "../math/random";
import { Vec } from "../memory";

const state = changetype<Lanes>(memory.data(64, 16));

/** Starts the four generators of one block of replicates. */
export function seedLanes(seed: u32, block: u32): void {
  seedStream(seed, block);
  for (let i = 0; i < 4; i++) state[i] = i64x2.replace_lane(i64x2.splat(randomBits()), 1, randomBits());
}

// Constants are read from memory, because V8 rebuilds an inline vector constant at every turn of a loop.
/** The bits of √½, the same times 2^31, and the mask of a mantissa. */
const BITS = memory.data<i32>([0x3f3504f3, 0x4eb504f3, 0x007fffff]);
/** 1, then -log2(1 + f) / f for 1 + f from √½ to √2, within 8e-6: a least-squares fit at Chebyshev nodes. */
const LOG = memory.data<f32>([1, -1.4427018, 0.72120847, -0.47979388, 0.36641326, -0.31840712, 0.20685812]);

/** Turns random bits into -log2 of a uniform variate. */
function exponential(random: v128): v128 {
  // The variate is (1 + f) times a power of 2, whose exponent is left in the top bits.
  const bits = i32x4.sub(f32x4.convert_i32x4_s(i32x4.shr_u(random, 1)), v128.load32_splat(BITS, 4));
  const mantissa = i32x4.add(v128.and(bits, v128.load32_splat(BITS, 8)), v128.load32_splat(BITS));
  const f = f32x4.sub(mantissa, v128.load32_splat(LOG)), square = f32x4.mul(f, f);
  const low = f32x4.add(v128.load32_splat(LOG, 4), f32x4.mul(f, v128.load32_splat(LOG, 8)));
  const middle = f32x4.add(v128.load32_splat(LOG, 12), f32x4.mul(f, v128.load32_splat(LOG, 16)));
  const high = f32x4.add(v128.load32_splat(LOG, 20), f32x4.mul(f, v128.load32_splat(LOG, 24)));
  const ratio = f32x4.add(low, f32x4.mul(square, f32x4.add(middle, f32x4.mul(square, high))));
  return f32x4.sub(f32x4.mul(f, ratio), f32x4.convert_i32x4_s(i32x4.shr_s(bits, 23)));
}

/** 32 random bits in every lane. The high bits are the better ones. */
export function drawBits(out: Lanes, count: i32): void {
  inline.always(draw(out, count, false));
}

/** In the generator's own loop, which they keep busy while it waits on its state. */
export function drawExponentials(out: Lanes, count: i32): void {
  inline.always(draw(out, count, true));
}

/** xoshiro128+ (Blackman and Vigna 2021). */
function draw(out: Lanes, count: i32, exponentials: bool): void {
  let a = state[0], b = state[1], c = state[2], d = state[3];
  for (let i = 0; i < count; i++) {
    out[i] = exponentials ? exponential(i32x4.add(a, d)) : i32x4.add(a, d);
    const ac = v128.xor(a, c), bd = v128.xor(b, d);
    c = v128.xor(ac, i32x4.shl(b, 9));
    a = v128.xor(a, bd);
    b = v128.xor(b, ac);
    d = v128.or(i32x4.shl(bd, 11), i32x4.shr_u(bd, 21));
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = d;
}

export const ROW: i32 = Row.SIZE;

function scatter(values: v128, out: Vec, stride: i32): void {
  const low = lowHalf(values), high = highHalf(values);
  v128.store64_lane(changetype<usize>(out), low, 0);
  v128.store64_lane(changetype<usize>(out.from(stride)), low, 1);
  v128.store64_lane(changetype<usize>(out.from(2 * stride)), high, 0);
  v128.store64_lane(changetype<usize>(out.from(3 * stride)), high, 1);
}

/** sum + factor * term */
function plus(sum: v128, factor: f32, term: v128): v128 {
  return f32x4.add(sum, f32x4.mul(f32x4.splat(factor), term));
}

/** Writes one row a lane, `stride` doubles apart, from falling samples given as their excess over 1. */
export function storeLmoments(excess: Lanes, n: i32, row: Vec, stride: i32): void {
  // Running sums of running sums weigh the value of rank i by the binomial C(i - 1, r), with no multiplication.
  let s0 = f32x4.splat(0), s1 = s0, s2 = s0, s3 = s0, s4 = s0;
  for (let i = 0; i < n; i++) {
    s4 = f32x4.add(s4, s3);
    s3 = f32x4.add(s3, s2);
    s2 = f32x4.add(s2, s1);
    s1 = f32x4.add(s1, s0);
    s0 = f32x4.add(s0, excess[i]);
  }
  storeRunningSums(s0, s1, s2, s3, s4, n, row, stride);
}

/** The rows of `storeLmoments`, from its five sums. */
export function storeRunningSums(
  s0: v128,
  s1: v128,
  s2: v128,
  s3: v128,
  s4: v128,
  n: i32,
  row: Vec,
  stride: i32,
): void {
  const m = <f32> n;
  const w1 = <f32> 1 / (m - 1), w2 = w1 * (2 / (m - 2)), w3 = w2 * (3 / (m - 3)), w4 = w3 * (4 / (m - 4));
  // n times the L-moments, by the coefficients of the shifted Legendre polynomials.
  const l2 = plus(f32x4.neg(s0), 2 * w1, s1);
  const l3 = plus(plus(s0, -6 * w1, s1), 6 * w2, s2);
  const l4 = plus(plus(plus(f32x4.neg(s0), 12 * w1, s1), -30 * w2, s2), 20 * w3, s3);
  const l5 = plus(plus(plus(plus(s0, -20 * w1, s1), 90 * w2, s2), -140 * w3, s3), 70 * w4, s4);
  const total = f32x4.add(s0, f32x4.splat(m));
  // Draws that crowd against a bound can be equal in single precision; their ratios then tend to 0, not to 0/0.
  const perSpread = f32x4.div(f32x4.splat(1), f32x4.pmax(l2, plus(f32x4.splat(1e-30), 1e-5, f32x4.abs(s0))));
  inline.always(scatter(f32x4.div(total, f32x4.splat(m)), row, stride));
  inline.always(scatter(f32x4.div(l2, total), row.from(Row.lcv), stride));
  inline.always(scatter(f32x4.mul(l3, perSpread), row.from(Row.t3), stride));
  inline.always(scatter(f32x4.mul(l4, perSpread), row.from(Row.t4), stride));
  inline.always(scatter(f32x4.mul(l5, perSpread), row.from(Row.t5), stride));
}
