// The grid that the routing passes share. Vector loops run up to 16 cells past an array's end, where the host leaves room.

// Directions 0 to 7 are E, SE, S, SW, W, NW, N, NE. A cell without one has either of these.
export { LEAVES, MISSING } from "../enums";

export let width: i32 = 0;
export let height: i32 = 0;
/** The row before it may be read, to no effect. */
export let filled: usize = 0;
/** Has a row and a cell of `MISSING` before and after it. */
export let directions: usize = 0;
/** `spare` follows `areas`, so that together they hold a double for each cell, and is the last thing reserved. */
export let areas: usize = 0;
export let spare: usize = 0;
let weights: usize = 0;
let rowCopies: usize = 0;

const STEPS = memory.data(8 * 4);
/** For each set of directions, as bits, the steps of those in it. */
const STEP_LISTS = memory.data(256 * 8 * 4, 16);

export function useGrid(
  columns: i32,
  rows: i32,
  filledAt: usize,
  directionsAt: usize,
  areasAt: usize,
  spareAt: usize,
  weightsAt: usize,
  rowCopiesAt: usize,
): void {
  width = columns;
  height = rows;
  filled = filledAt;
  directions = directionsAt;
  areas = areasAt;
  spare = spareAt;
  weights = weightsAt;
  rowCopies = rowCopiesAt;
  for (let direction = 0; direction < 4; direction++) {
    const cells = direction == 0 ? 1 : columns + 2 - direction;
    store<i32>(word(STEPS, direction), cells);
    store<i32>(word(STEPS, direction + 4), -cells);
  }
  for (let set = 0; set < 256; set++) {
    for (let rest = set, i = 0; rest != 0; rest &= rest - 1) {
      store<i32>(word(STEP_LISTS, 8 * set + i++), step(ctz(rest)));
    }
  }
}

/** The address of an entry of four bytes. */
export function word(array: usize, index: i32): usize {
  return array + (<usize> index << 2);
}

/** From a cell to its neighbour. */
export function step(direction: i32): i32 {
  return load<i32>(word(STEPS, direction));
}

/** From three rows of four bytes, those of the eight neighbours in the order of directions. */
export function byDirection(block: v128): v128 {
  return i8x16.shuffle(block, block, 6, 10, 9, 8, 4, 0, 1, 2, 6, 10, 9, 8, 4, 0, 1, 2);
}

export function bytesAround(at: usize): v128 {
  const west = at - 1, row = <usize> width;
  return byDirection(v128.load32_lane(west + row, v128.load32_lane(west, v128.load32_zero(west - row), 1), 2));
}

/** Lists a cell's neighbours in a set of directions, and gives the list's new end. It spoils 32 bytes in any case. */
export function pushNeighbours(end: usize, cell: i32, set: i32): usize {
  const list = word(STEP_LISTS, 8 * set), cells = i32x4.splat(cell);
  v128.store(end, i32x4.add(cells, v128.load(list)));
  v128.store(end, i32x4.add(cells, v128.load(list, 16)), 16);
  return word(end, popcnt(set));
}

/** What turns a drop into a slope, but for a factor common to the row. */
export function weight(row: i32, direction: i32): f32 {
  return load<f32>(word(weights, (row << 2) + (direction & 3)));
}

/** The weights of directions 0 to 3, and so of 4 to 7. */
export function weightsOf(row: i32): v128 {
  return v128.load(word(weights, row << 2));
}

/** Copies elevations, with NaN for an infinity. */
export function takeFloats(from: usize, to: usize, count: i32): void {
  for (let i = 0; i < count; i += 4) {
    const z = v128.load(word(from, i));
    // All ones is a NaN.
    v128.store(word(to, i), v128.or(z, f32x4.eq(f32x4.abs(z), f32x4.splat(Infinity))));
  }
}

/** Copies elevations of two bytes as floats, with NaN for the least that they can hold. */
export function takeIntegers(from: usize, to: usize, count: i32): void {
  for (let i = 0; i < count; i += 4) {
    const z = v128.load16x4_s(from + (<usize> i << 1));
    v128.store(word(to, i), v128.or(f32x4.convert_i32x4_s(z), i32x4.eq(z, i32x4.splat(i16.MIN_VALUE))));
  }
}

/** A copy of a row's elevations with NaN all round the grid, valid while the rows beside it are copied. */
export function rowCopy(row: i32): usize {
  return word(rowCopies, ((row + 3) % 3) * (width + 8) + 1);
}

function copyRow(row: i32): void {
  const copy = rowCopy(row);
  store<f32>(copy - 4, NaN);
  if (row >= 0 && row < height) memory.copy(copy, word(filled, row * width), <usize> width << 2);
  else memory.fill(copy, 0xff, <usize> width << 2);
  v128.store(word(copy, width), f32x4.splat(NaN));
}

/** Makes `rowCopy` valid for a row and the two beside it. Rows must be visited in order, from `first`. */
export function visitRow(row: i32, first: i32): void {
  for (let next = row == first ? row - 1 : row + 1; next <= row + 1; next++) copyRow(next);
}

/** A row's last vector steps back, lest it write in the next row, which another thread may have done. */
export function lastVector(): i32 {
  return max(0, width - 4);
}

/** The lanes in which one of three cells in a row, centred on `at`, is missing. */
function missingInRow(at: usize): v128 {
  const west = v128.load(at - 4), centre = v128.load(at), east = v128.load(at, 4);
  return v128.or(v128.or(f32x4.ne(west, west), f32x4.ne(centre, centre)), f32x4.ne(east, east));
}

/** The lanes whose cell is missing, or lies beside one that is, or on the grid's edge. */
export function onBorder(above: usize, here: usize, below: usize): v128 {
  return v128.or(v128.or(missingInRow(above), missingInRow(here)), missingInRow(below));
}
