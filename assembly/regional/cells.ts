// A cell tallies one quantity in whole numbers, so that blocks of replicates add up exactly in any order.
import { Vec } from "../memory";
import { Grid } from "./table";

// A value's size plus OFFSET is binned to 1 part in 16: bins are 0.001 wide at 0, and end at 64 on either side.
const OFFSET: f32 = 1.0 / 64;
const SHIFT = 19;
const PIECES = 192;
const SIZES = new Grid(OFFSET, 64, SHIFT);

// The count; the open block's sum and sum of squares; the closed blocks' two, as digits in base 2^28; the bins.
const DIGITS = 4;
const BASE: f64 = 268435456;
const SUM = 3, SQUARES = SUM + DIGITS, BINS = SQUARES + DIGITS;
export const CELL = BINS + 2 * PIECES;

export function cellSize(): i32 {
  return CELL;
}

export function record(cell: Vec, value: f64): void {
  const size = (reinterpret<i32>(abs(<f32> value) + OFFSET) - reinterpret<i32>(OFFSET)) >> SHIFT;
  const bin = BINS + PIECES + (min(size, PIECES - 1) ^ reinterpret<i32>(<f32> value) >> 31);
  cell[0] += 1;
  cell[1] += value;
  cell[2] += value * value;
  cell[bin] += 1;
}

/** Digits are never carried: 2^24 blocks leave each below 2^53. */
function addDigits(digits: Vec, value: f64): void {
  let rest = nearest(value * BASE);
  for (let i = 0; i < DIGITS; i++) {
    const higher = trunc(rest / BASE);
    digits[i] += rest - higher * BASE;
    rest = higher;
  }
}

/** Moves a block's sums into fixed point. */
export function closeBlock(cells: Vec, count: i32): void {
  for (let i = 0; i < count; i++) {
    const cell = cells.from(i * CELL);
    addDigits(cell.from(SUM), cell[1]);
    addDigits(cell.from(SQUARES), cell[2]);
    cell[1] = cell[2] = 0;
  }
}

/** The mean of the values (power 1) or of their squares (power 2). */
export function cellMoment(cell: Vec, power: i32): f64 {
  const digits = cell.from(power == 1 ? SUM : SQUARES);
  let total: f64 = 0;
  for (let i = DIGITS - 1; i >= 0; i--) total = total * BASE + digits[i];
  return total / BASE / cell[0];
}

function edge(bin: i32): f64 {
  return bin < PIECES ? OFFSET - SIZES.knot(PIECES - bin) : SIZES.knot(bin - PIECES) - OFFSET;
}

/** The value that `share` of the counts stay below; NaN if it lies in an outermost bin, which has no end. */
export function cellPercentile(cell: Vec, share: f64): f64 {
  let left = share * cell[0];
  for (let bin = 0; bin < 2 * PIECES - 1; bin++) {
    const count = cell[BINS + bin];
    if (count > left) return bin == 0 ? NaN : edge(bin) + (edge(bin + 1) - edge(bin)) * left / count;
    left -= count;
  }
  return NaN;
}
