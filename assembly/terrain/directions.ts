// Steepest descent among eight neighbours (O'Callaghan and Mark 1984), four cells at a time. Of equal slopes the first wins.
import { FAR_FROM_HIGH, FAR_FROM_LOW, FLAT, halfOf } from "./flats";
import {
  directions,
  lastVector,
  LEAVES,
  MISSING,
  onBorder,
  rowCopy,
  spare,
  visitRow,
  weight,
  width,
  word,
} from "./grid";

/** Cells with nowhere to go are marked for the passes over flats, and all ranks start at 0. */
export function directRows(fromRow: i32, toRow: i32): void {
  const columns = width, last = lastVector(), codes = directions;
  for (let row = fromRow; row < toRow; row++) {
    visitRow(row, fromRow);
    memory.fill(spare + <usize> (row * columns), 0, columns);
    const across = f32x4.splat(weight(row, 0)), diagonal = f32x4.splat(weight(row, 1));
    const along = f32x4.splat(weight(row, 2)), zero = f32x4.splat(0);
    const north = rowCopy(row - 1), own = rowCopy(row), south = rowCopy(row + 1);
    for (let next = 0; next < columns; next += 4) {
      const column = min(next, last);
      const above = word(north, column), here = word(own, column), below = word(south, column);
      const z = v128.load(here);
      const e = slope(z, here + 4, across), se = slope(z, below + 4, diagonal);
      const s = slope(z, below, along), sw = slope(z, below - 4, diagonal);
      const w = slope(z, here - 4, across), nw = slope(z, above - 4, diagonal);
      const n = slope(z, above, along), ne = slope(z, above + 4, diagonal);
      // `pmax` and `pmin` keep their first argument when the second is NaN.
      const steepest = most(most(zero, e, se, s, sw), w, nw, n, ne);
      const rises = f32x4.lt(least(least(zero, e, se, s, sw), w, nw, n, ne), zero);

      // A true lane is -1, so this counts the neighbours before the steepest.
      let before = f32x4.ne(e, steepest), code = i32x4.neg(before);
      before = v128.and(before, f32x4.ne(se, steepest)), code = i32x4.sub(code, before);
      before = v128.and(before, f32x4.ne(s, steepest)), code = i32x4.sub(code, before);
      before = v128.and(before, f32x4.ne(sw, steepest)), code = i32x4.sub(code, before);
      before = v128.and(before, f32x4.ne(w, steepest)), code = i32x4.sub(code, before);
      before = v128.and(before, f32x4.ne(nw, steepest)), code = i32x4.sub(code, before);
      before = v128.and(before, f32x4.ne(n, steepest)), code = i32x4.sub(code, before);

      const marks = v128.or(halfOf(z), v128.andnot(i32x4.splat(FAR_FROM_HIGH), rises));
      const flat = v128.or(i32x4.splat(FLAT | FAR_FROM_LOW), marks);
      const stuck = v128.bitselect(i32x4.splat(LEAVES), flat, onBorder(above, here, below));
      code = v128.bitselect(code, stuck, f32x4.gt(steepest, zero));
      code = v128.bitselect(i32x4.splat(MISSING), code, f32x4.ne(z, z));
      code = i16x8.narrow_i32x4_u(code, code);
      v128.store32_lane(codes + <usize> (row * columns + column), i8x16.narrow_i16x8_u(code, code), 0);
    }
  }
}

function slope(z: v128, neighbours: usize, perDistance: v128): v128 {
  return f32x4.mul(f32x4.sub(z, v128.load(neighbours)), perDistance);
}

function most(start: v128, a: v128, b: v128, c: v128, d: v128): v128 {
  return f32x4.pmax(f32x4.pmax(f32x4.pmax(f32x4.pmax(start, a), b), c), d);
}

function least(start: v128, a: v128, b: v128, c: v128, d: v128): v128 {
  return f32x4.pmin(f32x4.pmin(f32x4.pmin(f32x4.pmin(start, a), b), c), d);
}
