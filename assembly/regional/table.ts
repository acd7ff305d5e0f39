// Functions as tables of straight pieces, indexed by the exponent and the top mantissa bits of a positive float.
import { family } from "../distributions/registry";
import { scratch, Vec } from "../memory";

/** Knots from `first` to just past `last`. A float's piece is its bits without the lowest `shift`. */
export class Grid {
  readonly firstPiece: i32;
  readonly pieces: i32;

  constructor(readonly first: f32, readonly last: f32, readonly shift: i32) {
    this.firstPiece = reinterpret<i32>(first) >> shift;
    this.pieces = (reinterpret<i32>(last) >> shift) - (reinterpret<i32>(first) >> shift) + 1;
  }

  knot(index: i32): f64 {
    return reinterpret<f32>(this.firstPiece + index << this.shift);
  }

  /** A function at every knot, in scratch memory. */
  map(value: (knot: f64) => f64): Vec {
    const values = scratch(this.pieces + 1);
    for (let i = 0; i <= this.pieces; i++) values[i] = value(this.knot(i));
    return values;
  }

  /** Turns values at the knots into a table, in place: an f32 intercept and slope a piece. Returns its origin. */
  tabulate(values: Vec): i32 {
    for (let i = 0; i < this.pieces; i++) {
      const slope = <f32> ((values[i + 1] - values[i]) / (this.knot(i + 1) - this.knot(i)));
      store<f32>(changetype<usize>(values.from(i)), <f32> (values[i] - <f64> slope * this.knot(i)));
      store<f32>(changetype<usize>(values.from(i)), slope, 4);
    }
    return changetype<i32>(values) - (this.firstPiece << 3);
  }

  /** The table of a growth curve's excess over its mean of 1, which keeps the digits of a narrow distribution. */
  tabulateExcess(id: i32, p: Vec, probabilities: Vec, mean: f64 = 1): i32 {
    const values = scratch(this.pieces + 1);
    for (let i = 0; i <= this.pieces; i++) values[i] = family(id).quantile(p, probabilities[i]) / mean - 1;
    return this.tabulate(values);
  }

  /** Each lane's function at its own x, which must lie on the grid. */
  @inline
  static lookUp(origins: v128, x: v128, shift: i32): v128 {
    const at = i32x4.add(origins, i32x4.shl(i32x4.shr_u(x, shift), 3));
    const low = v128.load64_lane(i32x4.extract_lane(at, 1), v128.load64_zero(i32x4.extract_lane(at, 0)), 1);
    const high = v128.load64_lane(i32x4.extract_lane(at, 3), v128.load64_zero(i32x4.extract_lane(at, 2)), 1);
    return f32x4.add(f32x4.shuffle(low, high, 0, 2, 4, 6), f32x4.mul(f32x4.shuffle(low, high, 1, 3, 5, 7), x));
  }
}
