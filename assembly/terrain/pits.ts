// Labels each cell, in `areas`, with the pit that it runs down to. An entry is a cell further down, or ~label once known.
// Label 0 is the outside. Of two equal cells the earlier counts as lower, so that no path can close on itself.
import { areas, lastVector, onBorder, rowCopy, visitRow, width, word } from "./grid";

const OUTSIDE: i32 = ~0;

/** Counts the outside as one. */
export let pitCount: i32 = 1;

/** Points each cell of some rows at its lowest neighbour, and a pit at itself. */
export function pointDownhill(fromRow: i32, toRow: i32): void {
  const columns = width, last = lastVector(), labels = areas;
  for (let row = fromRow; row < toRow; row++) {
    visitRow(row, fromRow);
    const north = rowCopy(row - 1), own = rowCopy(row), south = rowCopy(row + 1);
    for (let next = 0; next < columns; next += 4) {
      const column = min(next, last), cell = row * columns + column;
      const above = word(north, column), here = word(own, column), below = word(south, column);
      let lowest = v128.load(above - 4), offset = i32x4.splat(-columns - 1), z: v128;
      z = v128.load(above);
      offset = ifLower(z, lowest, -columns, offset), lowest = f32x4.pmin(lowest, z);
      z = v128.load(above, 4);
      offset = ifLower(z, lowest, 1 - columns, offset), lowest = f32x4.pmin(lowest, z);
      z = v128.load(here - 4);
      offset = ifLower(z, lowest, -1, offset), lowest = f32x4.pmin(lowest, z);
      z = v128.load(here);
      offset = ifLower(z, lowest, 0, offset), lowest = f32x4.pmin(lowest, z);
      z = v128.load(here, 4);
      offset = ifLower(z, lowest, 1, offset), lowest = f32x4.pmin(lowest, z);
      z = v128.load(below - 4);
      offset = ifLower(z, lowest, columns - 1, offset), lowest = f32x4.pmin(lowest, z);
      z = v128.load(below);
      offset = ifLower(z, lowest, columns, offset), lowest = f32x4.pmin(lowest, z);
      offset = ifLower(v128.load(below, 4), lowest, columns + 1, offset);
      const target = i32x4.add(i32x4.add(i32x4.splat(cell), i32x4(0, 1, 2, 3)), offset);
      // A true lane is all ones, which is `OUTSIDE`.
      v128.store(word(labels, cell), v128.or(target, onBorder(above, here, below)));
    }
  }
}

function ifLower(z: v128, lowest: v128, offset: i32, otherwise: v128): v128 {
  return v128.bitselect(i32x4.splat(offset), otherwise, f32x4.lt(z, lowest));
}

/** Lets water leave at a cell. */
export function keepPit(cell: i32): void {
  store<i32>(word(areas, cell), OUTSIDE);
}

/** Numbers the pits, and skips the stretch of each path that runs through earlier cells. */
export function shortenPaths(from: i32, to: i32): void {
  const labels = areas;
  for (let cell = from; cell < to; cell++) {
    const next = load<i32>(word(labels, cell));
    if (next == cell) store<i32>(word(labels, cell), ~pitCount++);
    else if (next >= 0) store<i32>(word(labels, cell), load<i32>(word(labels, next)));
  }
}

/**
 * Works back from the last cell, since what is left of most paths now leads to later ones. Threads may share
 * paths: an entry only ever moves down its own.
 */
export function labelCells(fromLast: i32, toLast: i32, last: i32): void {
  const labels = areas;
  for (let cell = last - fromLast; cell > last - toLast; cell--) {
    const entry = load<i32>(word(labels, cell));
    let label = load<i32>(word(labels, select(cell, entry, entry < 0)));
    store<i32>(word(labels, cell), label);
    if (label < 0) continue;
    while (label >= 0) label = load<i32>(word(labels, label));
    for (let next = cell; next >= 0;) {
      const at = word(labels, next);
      next = load<i32>(at);
      store<i32>(at, label);
    }
  }
}
