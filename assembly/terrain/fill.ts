// A pit fills to the highest saddle on its lowest way out. Those ways form the minimum spanning tree of the graph of
// pits and saddles, found by Borůvka's rounds as in Cordonnier, Bovy and Braun (2019). No cell is ever sorted or queued.
import { mark, release, reserve } from "../memory";
import { areas, filled, height, spare, step, width, word } from "./grid";
import { pitCount } from "./pits";

/** Where the cells of two pits meet. The list starts in `spare`, and runs past it on very rough ground. */
@unmanaged
export class Saddle {
  first: i32;
  second: i32;
  level: f32;
}

@unmanaged
export class Pit {
  /** The pit that this one has joined, or itself. */
  parent: i32;
  /** The highest saddle on the way to `parent`. */
  level: f32;
  /** This round's lowest saddle, and the pit beyond it. */
  exitLevel: f32;
  exit: i32;
}

const SADDLE_BYTES: usize = offsetof<Saddle>();
const RECENT_BITS = 14;
/** Holds `pits`, for a thread that did not merge them. */
const PITS = memory.data(4);

/** A thread's own: the saddle last seen for each hash of two pits, and those gathered. A collision lists a pair twice. */
let recent: usize = 0, gathered: usize = 0, gatheredEnd: usize = 0;
let saddlesEnd: usize = 0;
let pits: usize = 0;
let mostBorrowed: usize = 0;

function pitAt(label: i32): Pit {
  return changetype<Pit>(pits + <usize> label * offsetof<Pit>());
}

/** Room after some saddles, or 0. It is given back at once, for nothing else reserves while the grid is being filled. */
function borrow(saddles: u32, bytes: usize): usize {
  const reservedBefore = mark(), after = <u64> spare + <u64> saddles * SADDLE_BYTES;
  if (after > u32.MAX_VALUE) return 0;
  release(<usize> after);
  const start = reserve(bytes);
  mostBorrowed = max(mostBorrowed, mark() - spare);
  release(reservedBefore);
  return start;
}

/** How far from the start of `spare` the filling may have written. */
export function borrowedBytes(): usize {
  return mostBorrowed;
}

/** The room that a thread needs to gather the saddles of some cells. */
export function gatheringBytes(cells: i32): usize {
  return (4 << RECENT_BITS) + <usize> (cells + 16) * 4 * SADDLE_BYTES;
}

export function beginGathering(room: usize): void {
  recent = room, gathered = gatheredEnd = room + (4 << RECENT_BITS);
  memory.fill(recent, 0, gathered - recent);
}

export function gatheredCount(): i32 {
  return <i32> ((gatheredEnd - gathered) / SADDLE_BYTES);
}

/** Moves those gathered into the list, after `before` others. False when memory runs out. */
export function listSaddles(before: u32): bool {
  const start = borrow(before, gatheredEnd - gathered);
  if (start != 0) memory.copy(start, gathered, gatheredEnd - gathered);
  return start != 0;
}

function noteSaddle(first: i32, second: i32, level: f32): void {
  const slot = word(recent, (first * 0x9e3779b1 + second * 0x85ebca6b) >>> (32 - RECENT_BITS));
  let saddle = changetype<Saddle>(load<usize>(slot));
  if (changetype<usize>(saddle) != 0 && saddle.first == first && saddle.second == second) {
    saddle.level = f32x4.extract_lane(f32x4.pmin(f32x4.splat(level), f32x4.splat(saddle.level)), 0);
  } else {
    saddle = changetype<Saddle>(gatheredEnd);
    store<usize>(slot, gatheredEnd);
    gatheredEnd += SADDLE_BYTES;
    saddle.first = first;
    saddle.second = second;
    saddle.level = level;
  }
}

function alike(a: usize, b: usize): v128 {
  return i32x4.eq(v128.load(a), v128.load(b));
}

function crest(a: usize, b: usize): v128 {
  return f32x4.pmax(v128.load(a), v128.load(b));
}

/** The lanes where a pair of cells side by side has the labels of the pair at `other`. */
function samePits(label: usize, other: usize): v128 {
  return v128.and(alike(label, other), alike(label + 4, other + 4));
}

/**
 * For four cells, one bit for each step E, SE, S and SW that crosses a divide with no way round as low. Ties go to the
 * earlier pair, and to E before S before a diagonal, so that no two steps are each left out for the other.
 */
function crossings(label: usize, z: usize, row: usize): i32 {
  const east = crest(z, z + 4), south = crest(z, z + row), below = v128.load(z + row);
  const byNorth = v128.and(samePits(label, label - row), f32x4.le(crest(z - row, z - row + 4), east));
  const bySouth = v128.and(samePits(label, label + row), f32x4.lt(crest(z + row, z + row + 4), east));
  const bySide = v128.or(f32x4.le(crest(z - 4, z + row - 4), south), f32x4.lt(crest(z + 4, z + row + 4), south));
  const byEastCorner = f32x4.le(f32x4.pmin(v128.load(z + 4), below), crest(z, z + row + 4));
  const byWestCorner = f32x4.le(f32x4.pmin(v128.load(z - 4), below), crest(z, z + row - 4));
  const e = v128.or(alike(label, label + 4), v128.or(byNorth, bySouth));
  const se = v128.or(alike(label, label + row + 4), byEastCorner);
  const s = v128.or(alike(label, label + row), bySide);
  const sw = v128.or(alike(label, label + row - 4), byWestCorner);
  return i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.narrow_i32x4_s(e, se), i16x8.narrow_i32x4_s(s, sw))) ^ 0xffff;
}

/** A step that wraps round the grid joins two cells of the outside, and does no harm. */
export function findSaddles(from: i32, to: i32): void {
  const labels = areas, elevations = filled, columns = width, cells = width * height;
  for (let start = from; start < min(to, cells - columns); start += 16) {
    let pairs: u64 = 0;
    for (let i = 0; i < 16; i += 4) {
      pairs |= <u64> crossings(word(labels, start + i), word(elevations, start + i), <usize> columns << 2) << (i << 2);
    }
    for (; pairs != 0; pairs &= pairs - 1) {
      const bit = <i32> ctz(pairs), cell = start + (bit >> 4 << 2) + (bit & 3), other = cell + step(bit >> 2 & 3);
      if (other >= cells) continue;
      const a = ~load<i32>(word(labels, cell)), b = ~load<i32>(word(labels, other));
      noteSaddle(min(a, b), max(a, b), higher(load<f32>(word(elevations, cell)), load<f32>(word(elevations, other))));
    }
  }
}

/** Without the branches of `max`, which minds NaN. */
function higher(a: f32, b: f32): f32 {
  return f32x4.extract_lane(f32x4.pmax(f32x4.splat(a), f32x4.splat(b)), 0);
}

/** False when memory runs out. */
export function startMerging(saddles: u32): bool {
  saddlesEnd = pits = borrow(saddles, <usize> pitCount * offsetof<Pit>());
  if (pits == 0) return false;
  store<usize>(PITS, pits);
  for (let label = 0; label < pitCount; label++) {
    const pit = pitAt(label);
    pit.parent = label;
    pit.level = -Infinity;
    pit.exitLevel = Infinity;
  }
  return true;
}

/** Halves the path as it goes. */
function rootOf(label: i32): i32 {
  while (pitAt(label).parent != label) {
    const pit = pitAt(label), parent = pitAt(pit.parent);
    pit.level = higher(pit.level, parent.level);
    label = pit.parent = parent.parent;
  }
  return label;
}

/** `exitLevel` and `exit` are chosen as one word, which takes no branch. */
function offerExit(pit: Pit, exit: i32, level: f32): void {
  const at = changetype<usize>(pit) + offsetof<Pit>("exitLevel");
  store<u64>(at, select<u64>(<u64> exit << 32 | <u64> reinterpret<u32>(level), load<u64>(at), level < pit.exitLevel));
}

/** One round: each group of pits joins the one beyond its lowest saddle. False once all have joined the outside. */
export function mergePits(): bool {
  let kept = spare;
  for (let at = spare; at < saddlesEnd; at += SADDLE_BYTES) {
    const saddle = changetype<Saddle>(at), level = saddle.level;
    const first = rootOf(saddle.first), second = rootOf(saddle.second);
    if (first == second) continue;
    offerExit(pitAt(first), second, level);
    offerExit(pitAt(second), first, level);
    const copy = changetype<Saddle>(kept);
    copy.first = first;
    copy.second = second;
    copy.level = level;
    kept += SADDLE_BYTES;
  }
  saddlesEnd = kept;
  for (let label = 1; label < pitCount; label++) {
    const pit = pitAt(label);
    if (pit.exitLevel == Infinity) continue;
    pit.level = pit.exitLevel;
    pit.exitLevel = Infinity;
    pit.parent = rootOf(pit.exit);
  }
  if (kept != spare) return true;
  for (let label = 1; label < pitCount; label++) {
    while (pitAt(label).parent != 0) rootOf(label);
  }
  return false;
}

/** Adds to the three doubles at `totals`: the cells raised, the sum of their depths and the greatest. */
export function raiseCells(from: i32, to: i32, totals: usize): void {
  pits = load<usize>(PITS);
  let count = 0, sum: f64 = 0, deepest = load<f64>(totals, 16);
  for (let cell = from; cell < to; cell++) {
    const z = load<f32>(word(filled, cell)), level = pitAt(~load<i32>(word(areas, cell))).level;
    if (!(level > z)) continue;
    store<f32>(word(filled, cell), level);
    const depth = <f64> level - <f64> z;
    count++;
    sum += depth;
    if (depth > deepest) deepest = depth;
  }
  store<f64>(totals, load<f64>(totals) + count);
  store<f64>(totals, load<f64>(totals, 8) + sum, 8);
  store<f64>(totals, deepest, 16);
}
