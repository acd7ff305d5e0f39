// The quantiles of four two-population Gumbel curves at once, one curve a lane, with their derivatives.
import { gumbelVariate } from "../math/elementary";
import { ALPHA1, ALPHA2, SHARE, XI1, XI2 } from "../math/gumbel-mixture";
import { all, Each, Lanes, minus, negative, ones, over, plus, times, where } from "../math/lanes";
import { Ints } from "../memory";

/** One probability. The derivatives are by the parameters of the search in fit/two-gumbels.ts; the second is 1. */
@unmanaged
export class Point {
  quantile: v128;
  byShare: v128;
  byScale: v128;
  byGap: v128;
  byRatio: v128;
  /** For the caller. */
  value: v128;
  residual: v128;
  low: v128;
  high: v128;
  tail: v128;
  variate: v128;

  static reserve(count: i32): Point {
    return changetype<Point>(Lanes.zeros(count * <i32> offsetof<Point>() / 16));
  }

  @inline
  at(index: i32): Point {
    return changetype<Point>(changetype<usize>(this) + index * offsetof<Point>());
  }

  begin(probability: f64): void {
    this.tail = all(1 - probability);
    this.variate = all(gumbelVariate(probability));
  }
}

const MOST_PASSES = 60;
/** Beyond these reduced variates a population is wholly absent or wholly past, and its products would underflow. */
const RANGE = memory.data<f32>([-30, 3.6]);

function inRange(descent: v128): v128 {
  return f32x4.pmin(f32x4.pmax(descent, v128.load32_splat(RANGE)), v128.load32_splat(RANGE, 4));
}

/**
 * Moves each point's quantile to that of the curves `p`, by Newton steps kept between the two populations' own
 * quantiles, until a step is under `precision` of the scale that rules there. `rare` keeps the digits of tails under a thousandth.
 * `open` has room for the points' indexes.
 */
export function solveQuantiles(p: Lanes, points: Point, count: i32, precision: f64, rare: bool, open: Ints): void {
  const share1 = p[SHARE], share2 = minus(ones(), share1), xi1 = p[XI1], xi2 = p[XI2];
  const rate1 = over(ones(), p[ALPHA1]), rate2 = over(ones(), p[ALPHA2]), tolerance = all(precision);
  const narrowest = times(all(precision / 10), p[ALPHA1]);
  for (let i = 0; i < count; i++) {
    const point = points.at(i);
    const own1 = plus(xi1, times(p[ALPHA1], point.variate)), own2 = plus(xi2, times(p[ALPHA2], point.variate));
    point.low = f32x4.pmin(own1, own2);
    point.high = f32x4.pmax(own1, own2);
    point.quantile = f32x4.pmin(point.high, f32x4.pmax(point.low, point.quantile));
    open[i] = i;
  }
  // Short loops, each over all the open points, let the processor overlap them. The derivatives' fields hold the parts.
  for (let pass = 0; pass < MOST_PASSES && count > 0; pass++) {
    for (let k = 0; k < count; k++) {
      const point = points.at(open[k]);
      point.byShare = Each.exp(inRange(times(minus(xi1, point.quantile), rate1)));
      point.byScale = Each.exp(inRange(times(minus(xi2, point.quantile), rate2)));
    }
    for (let k = 0; k < count; k++) {
      const point = points.at(open[k]), first = negative(point.byShare), second = negative(point.byScale);
      point.byGap = rare ? Each.expm1(first) : minus(Each.exp(first), ones());
      point.byRatio = rare ? Each.expm1(second) : minus(Each.exp(second), ones());
    }
    let left = 0;
    for (let k = 0; k < count; k++) {
      const point = points.at(open[k]), short1 = times(share1, point.byGap), short2 = times(share2, point.byRatio);
      const density1 = times(times(plus(share1, short1), point.byShare), rate1);
      const density2 = times(times(plus(share2, short2), point.byScale), rate2);
      const perDensity = over(ones(), f32x4.pmax(plus(density1, density2), times(rate2, all(1e-12))));
      const step = times(plus(point.tail, plus(short1, short2)), perDensity), above = f32x4.gt(step, all(0));
      const weight1 = times(density1, perDensity), weight2 = minus(ones(), weight1);
      const from = point.quantile, newton = minus(from, step);
      const small = f32x4.le(times(f32x4.abs(step), plus(times(weight1, rate1), times(weight2, rate2))), tolerance);
      const low = point.low = where(above, point.low, from), high = point.high = where(above, from, point.high);
      const inside = v128.or(small, v128.and(f32x4.gt(newton, low), f32x4.lt(newton, high)));
      const x = point.quantile = where(inside, newton, times(all(0.5), plus(low, high)));
      point.byShare = times(minus(point.byRatio, point.byGap), perDensity);
      point.byGap = weight2;
      point.byRatio = times(weight2, minus(x, xi2));
      point.byScale = plus(times(weight1, minus(x, xi1)), point.byRatio);
      open[left] = open[k];
      left += 1 - <i32> i32x4.all_true(v128.or(small, f32x4.le(minus(high, low), narrowest)));
    }
    count = left;
  }
}
