// Four numbers side by side in the lanes of an f32x4. Single precision is for random draws only.
import { scratch } from "../memory";

export const LANES = 4;

/** Vectors at a raw address, with no length and no bounds check. */
@unmanaged
export class Lanes {
  static reserve(count: i32): Lanes {
    return changetype<Lanes>(scratch(2 * count));
  }

  static zeros(count: i32): Lanes {
    const doubles = scratch(2 * count);
    doubles.clear(2 * count);
    return changetype<Lanes>(doubles);
  }

  @inline @operator("[]")
  get(index: i32): v128 {
    return v128.load(changetype<usize>(this) + (<usize> index << 4));
  }

  @inline @operator("[]=")
  set(index: i32, value: v128): void {
    v128.store(changetype<usize>(this) + (<usize> index << 4), value);
  }

  @inline
  from(index: i32): Lanes {
    return changetype<Lanes>(changetype<usize>(this) + (<usize> index << 4));
  }

  /** One number, counting through all the lanes. */
  @inline
  at(index: i32): f64 {
    return load<f32>(changetype<usize>(this) + (<usize> index << 2));
  }

  @inline
  put(index: i32, value: f64): void {
    store<f32>(changetype<usize>(this) + (<usize> index << 2), <f32> value);
  }
}

export const NO_LANES = changetype<Lanes>(0);

export function all(value: f64): v128 {
  return f32x4.splat(<f32> value);
}

export function plus(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function minus(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function times(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function over(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}

export function negative(a: v128): v128 {
  return f32x4.neg(a);
}

/** In each lane, `yes` where the comparison held. */
export function where(held: v128, yes: v128, no: v128): v128 {
  return v128.bitselect(yes, no, held);
}

export function total(a: v128): f64 {
  return <f64> f32x4.extract_lane(a, 0) + f32x4.extract_lane(a, 1) + f32x4.extract_lane(a, 2) +
    f32x4.extract_lane(a, 3);
}

export function inner(a: Lanes, b: Lanes, vectors: i32): f64 {
  let sum = all(0);
  for (let i = 0; i < vectors; i++) sum = plus(sum, times(a[i], b[i]));
  return total(sum);
}

// V8 loads a constant from memory faster than it builds one written inline.
const EXP_SERIES = memory.data<f32>([1, 1, 1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120]);
const ATANH_SERIES = memory.data<f32>([2, 2.0 / 3, 2.0 / 5, 2.0 / 7]);
/** Abramowitz and Stegun 26.2.17: p, then b1 to b5 over √(2π). */
const NORMAL_TAIL = memory.data<f32>([
  0.2316419,
  0.1274147959,
  -0.1422483684,
  0.7107068705,
  -0.7265760135,
  0.5307027145,
]);
const ONE = EXP_SERIES;
const LN2 = memory.data<f32>([0.69314718]), LOG2E = memory.data<f32>([1.44269504]);
const SQRT_HALF = memory.data<f32>([0.70710678]), TINY = memory.data<f32>([1e-37]);
const LOWEST = memory.data<f32>([-87]), HIGHEST = memory.data<f32>([87]);
/** Adding 1.5 × 2^23 rounds to a whole number, which is left with its bias in the low bits. */
const SHIFTER = memory.data<f32>([12582912 + 127]);

function constant(address: usize, index: i32 = 0): v128 {
  return v128.load32_splat(address + 4 * index);
}

export function ones(): v128 {
  return constant(ONE, 0);
}

function twoTerms(series: usize, first: i32, x: v128): v128 {
  return plus(constant(series, first), times(constant(series, first + 1), x));
}

/** Elementary functions of each lane, within 4e-6. They are methods, because only those can be marked inline. */
export class Each {
  /** The argument is held to ±87. */
  @inline
  static exp(value: v128): v128 {
    const x = f32x4.pmin(f32x4.pmax(value, constant(LOWEST)), constant(HIGHEST));
    const shifted = plus(times(x, constant(LOG2E)), constant(SHIFTER));
    const r = minus(x, times(minus(shifted, constant(SHIFTER)), constant(LN2))), r2 = times(r, r);
    const higher = plus(twoTerms(EXP_SERIES, 2, r), times(twoTerms(EXP_SERIES, 4, r), r2));
    return times(plus(twoTerms(EXP_SERIES, 0, r), times(higher, r2)), i32x4.shl(shifted, 23));
  }

  /** The argument is held above 1e-37. With its mantissa m near 1, ln m = 2 atanh((m - 1) / (m + 1)). */
  @inline
  static log(value: v128): v128 {
    const x = f32x4.pmax(value, constant(TINY)), exponent = i32x4.shr_s(i32x4.sub(x, constant(SQRT_HALF)), 23);
    const m = i32x4.sub(x, i32x4.shl(exponent, 23)), s = over(minus(m, ones()), plus(m, ones())), s2 = times(s, s);
    const series = plus(twoTerms(ATANH_SERIES, 0, s2), times(twoTerms(ATANH_SERIES, 2, s2), times(s2, s2)));
    return plus(times(s, series), times(f32x4.convert_i32x4_s(exponent), constant(LN2)));
  }

  /** exp(x) - 1, by its series near 0. */
  @inline
  static expm1(x: v128): v128 {
    const series = times(x, plus(twoTerms(EXP_SERIES, 1, x), times(twoTerms(EXP_SERIES, 3, x), times(x, x))));
    return where(f32x4.lt(f32x4.abs(x), constant(EXP_SERIES, 3)), series, minus(Each.exp(x), ones()));
  }

  /** The chance that a standard normal variate passes |z|, within 1e-7. */
  @inline
  static normalTail(z: v128): v128 {
    const t = over(ones(), plus(ones(), times(constant(NORMAL_TAIL), f32x4.abs(z)))), t2 = times(t, t);
    const higher = plus(twoTerms(NORMAL_TAIL, 3, t), times(constant(NORMAL_TAIL, 5), t2));
    const series = times(t, plus(twoTerms(NORMAL_TAIL, 1, t), times(higher, t2)));
    return times(series, Each.exp(times(all(-0.5), times(z, z))));
  }

  /** ln(1 + x), with the rounding of 1 + x made good. */
  @inline
  static log1p(x: v128): v128 {
    const sum = f32x4.pmax(plus(ones(), x), constant(TINY));
    return plus(Each.log(sum), over(minus(x, minus(sum, ones())), f32x4.pmax(sum, constant(EXP_SERIES, 2))));
  }
}
