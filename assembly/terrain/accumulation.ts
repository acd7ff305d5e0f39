// Areas are summed as doubles across `areas` and `spare`, then rounded once: float sums would lose a cell in a large river.
// Meanwhile the high half of a direction counts the neighbours that have yet to drain into the cell.
import { areas, directions, LEAVES, MISSING, step, width, word } from "./grid";

const DONOR: i32 = 0x10;

function sumAt(cell: i32): usize {
  return areas + (<usize> cell << 3);
}

export function startAreas(row: i32, cellKm2: f64): void {
  for (let cell = row * width, end = cell + width; cell < end; cell++) {
    store<f64>(sumAt(cell), load<u8>(directions + <usize> cell) == MISSING ? 0 : cellKm2);
  }
}

/** -1 in each of 16 lanes whose cell is drained into from that direction. */

function donors(at: usize, direction: i32): v128 {
  const theirs = v128.and(v128.load(at - <usize> step(direction)), i8x16.splat(0x0f));
  return i8x16.eq(theirs, i8x16.splat(<i8> direction));
}

export function countDonors(from: i32, to: i32): void {
  for (let at = directions + <usize> from, end = directions + <usize> to; at < end; at += 16) {
    let count = i8x16.splat(0);
    for (let direction = 0; direction < 8; direction++) count = i8x16.sub(count, donors(at, direction));
    v128.store(at, v128.or(v128.load(at), i8x16.shl(count, 4)));
  }
}

/** Passes each complete sum downstream, and on through the earlier cells that this completes. */
export function accumulate(from: i32, to: i32): void {
  const codes = directions;
  for (let start = from; start < to; start++) {
    let code = <i32> load<u8>(codes + <usize> start);
    if (code >= LEAVES) continue;
    let cell = start, sum = load<f64>(sumAt(start));
    do {
      cell += step(code);
      sum += load<f64>(sumAt(cell));
      store<f64>(sumAt(cell), sum);
      code = <i32> load<u8>(codes + <usize> cell) - DONOR;
      store<u8>(codes + <usize> cell, code);
    } while (<i32> (code < LEAVES) & <i32> (cell < start));
  }
}

export function narrowAreas(from: i32, to: i32): void {
  for (let cell = from; cell < to; cell += 2) {
    v128.store64_lane(word(areas, cell), f32x4.demote_f64x2_zero(v128.load(sumAt(cell))), 0);
  }
}
