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
const RECENT_BITS = 16;
/** The saddle last seen for each hash of two pits. A collision only lists a pair twice. */
const RECENT = memory.data(4 << RECENT_BITS);

let saddlesEnd: usize = 0;
let pits: usize = 0;
let reservedBefore: usize = 0;

function pitAt(label: i32): Pit {
  return changetype<Pit>(pits + <usize> label * offsetof<Pit>());
}

/** Room after the saddles, or 0. It is given back at once, for nothing else reserves while the grid is being filled. */
function borrow(bytes: usize): usize {
  release(saddlesEnd);
  const start = reserve(bytes);
  release(reservedBefore);
  return start;
}

export function beginSaddles(): void {
  reservedBefore = mark();
  saddlesEnd = spare;
}

function noteSaddle(first: i32, second: i32, level: f32): void {
  const slot = word(RECENT, (first * 0x9e3779b1 + second * 0x85ebca6b) >>> (32 - RECENT_BITS));
  let saddle = changetype<Saddle>(load<usize>(slot));
  if (changetype<usize>(saddle) != 0 && saddle.first == first && saddle.second == second) {
    saddle.level = select<f32>(level, saddle.level, level < saddle.level);
  } else {
    saddle = changetype<Saddle>(saddlesEnd);
    store<usize>(slot, saddlesEnd);
    saddlesEnd += SADDLE_BYTES;
    saddle.first = first;
    saddle.second = second;
    saddle.level = level;
  }
}

function unlike(labels: v128, at: usize): i32 {
  return i32x4.bitmask(i32x4.ne(labels, v128.load(at)));
}

/** False when memory runs out. A step that wraps round the grid joins two cells of the outside, and does no harm. */
export function findSaddles(from: i32, to: i32): bool {
  if (borrow(<usize> (to - from + 4) * 4 * SADDLE_BYTES) == 0) return false;
  const labels = areas, elevations = filled, columns = width, cells = width * height;
  for (let start = from; start < min(to, cells - columns); start += 4) {
    const here = word(labels, start), below = word(here, columns), own = v128.load(here);
    let pairs = unlike(own, here + 4) | unlike(own, below + 4) << 4 | unlike(own, below) << 8 |
      unlike(own, below - 4) << 12;
    for (; pairs != 0; pairs &= pairs - 1) {
      const cell = start + (ctz(pairs) & 3), other = cell + step(ctz(pairs) >> 2);
      if (other >= cells) continue;
      const a = ~load<i32>(word(labels, cell)), b = ~load<i32>(word(labels, other));
      noteSaddle(min(a, b), max(a, b), higher(load<f32>(word(elevations, cell)), load<f32>(word(elevations, other))));
    }
  }
  return true;
}

/** Without the branches of `max`, which minds NaN. */

function higher(a: f32, b: f32): f32 {
  return f32x4.extract_lane(f32x4.pmax(f32x4.splat(a), f32x4.splat(b)), 0);
}

/** False when memory runs out. */
export function startMerging(): bool {
  pits = borrow(<usize> pitCount * offsetof<Pit>());
  if (pits == 0) return false;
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

function offerExit(pit: Pit, exit: i32, level: f32): void {
  if (level < pit.exitLevel) {
    pit.exitLevel = level;
    pit.exit = exit;
  }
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
