// Float sums would lose a cell in a large river. So equal cells are counted in `areas`, and unequal ones are summed as
// doubles across `areas` and `spare`, which costs the first touch of that memory; either is then rounded once.
// Meanwhile the high half of a direction counts the neighbours that have yet to drain into the cell.
import { STRETCH } from "../enums";
import { areas, directions, LEAVES, MISSING, step, width, word } from "./grid";

const DONOR: i32 = 0x10;
const READY = memory.data(4 * (STRETCH + 1));

function sumAt<Sum>(cell: i32): usize {
  return areas + <usize> cell * sizeof<Sum>();
}

export function startAreas(row: i32, cellKm2: f64): void {
  for (let cell = row * width, end = cell + width; cell < end; cell++) {
    store<f64>(sumAt<f64>(cell), load<u8>(directions + <usize> cell) == MISSING ? 0 : cellKm2);
  }
}

export function startCounts(from: i32, to: i32): void {
  for (let cell = from; cell < to; cell += 4) {
    const codes = i32x4.extend_low_i16x8_u(v128.load8x8_u(directions + <usize> cell));
    v128.store(sumAt<i32>(cell), i32x4.neg(i32x4.ne(codes, i32x4.splat(MISSING))));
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

/**
 * Passes each complete sum of a stretch downstream, and on through the cells up to its end that this completes. It goes
 * by rounds over a list, since following one path at a time would mispredict at the end of each.
 */
function accumulate<Sum extends number>(from: i32, to: i32): void {
  const codes = directions;
  let end = READY;
  for (let cell = from; cell < to; cell++) {
    store<i32>(end, cell);
    end += usize(load<u8>(codes + <usize> cell) < <u8> LEAVES) << 2;
  }
  while (end > READY) {
    let kept = READY;
    for (let at = READY; at < end; at += 4) {
      const cell = load<i32>(at), below = cell + step(<i32> load<u8>(codes + <usize> cell));
      store<Sum>(sumAt<Sum>(below), load<Sum>(sumAt<Sum>(below)) + load<Sum>(sumAt<Sum>(cell)));
      const code = <i32> load<u8>(codes + <usize> below) - DONOR;
      store<u8>(codes + <usize> below, code);
      store<i32>(kept, below);
      kept += (usize(code < LEAVES) & usize(below < to)) << 2;
    }
    end = kept;
  }
}

export function addAreas(from: i32, to: i32): void {
  accumulate<f64>(from, to);
}

export function addCounts(from: i32, to: i32): void {
  accumulate<i32>(from, to);
}

export function scaleCounts(from: i32, to: i32, cellKm2: f64): void {
  for (let cell = from; cell < to; cell += 2) {
    const km2 = f64x2.mul(f64x2.convert_low_i32x4_s(v128.load64_zero(word(areas, cell))), f64x2.splat(cellKm2));
    v128.store64_lane(word(areas, cell), f32x4.demote_f64x2_zero(km2), 0);
  }
}

export function narrowAreas(from: i32, to: i32): void {
  for (let cell = from; cell < to; cell += 2) {
    v128.store64_lane(word(areas, cell), f32x4.demote_f64x2_zero(v128.load(sumAt<f64>(cell))), 0);
  }
}
