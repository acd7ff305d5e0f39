// Ward's (1963) minimum-variance tree, by the nearest-neighbour chain (Murtagh 1983): no matrix of distances.
import { dot } from "../math/arrays";
import { all, Lanes, plus, times } from "../math/lanes";
import { sortRows } from "../math/order";
import { Ints, NONE, scratch, Vec } from "../memory";

/** Slots are screened this many at a time. */
const BLOCK = 16;

// The clusters still to be joined fill the first `count` slots.
let count = 0, width = 0;
let centres: Vec = NONE, sizes: Vec = NONE;
/** In single precision, block by block: each coordinate of the centres, their squared norms, and 1 / size. */
let rough = changetype<Lanes>(0);
/** More than the share of the squared norms that single precision can take from a squared distance. */
const SLACK = 2e-5;

function lowNorm(slot: i32): f64 {
  const centre = centres.from(slot * width);
  return (1 - SLACK) * dot(centre, centre, width);
}

function mirror(slot: i32): void {
  const at = (slot & ~(BLOCK - 1)) * (width + 2) + slot % BLOCK;
  for (let j = 0; j < width; j++) rough.put(at + j * BLOCK, centres[slot * width + j]);
  rough.put(at + width * BLOCK, lowNorm(slot));
  rough.put(at + (width + 1) * BLOCK, 1 / sizes[slot]);
}

/** The rise in the sum of squares if two clusters were joined. */
function cost(a: i32, b: i32): f64 {
  let squares: f64 = 0;
  for (let j = 0; j < width; j++) {
    const gap = centres[a * width + j] - centres[b * width + j];
    squares += gap * gap;
  }
  return squares * (sizes[a] * sizes[b]) / (sizes[a] + sizes[b]);
}

/** The slot cheapest to join to `a`; `favourite` wins ties. Single precision rules out nearly every slot. */
function nearest(a: i32, favourite: i32, own: Lanes): i32 {
  for (let j = 0; j < width; j++) own[j] = all(-2 * centres[a * width + j]);
  const reciprocal = all(1 / sizes[a]), norm = all(lowNorm(a)), slots = count;
  const ownEnd = changetype<usize>(own) + 16 * width;
  let best = favourite, least = cost(a, favourite), bound = all((1 + SLACK) * least);
  for (let first = 0, at = changetype<usize>(rough); first < slots; first += BLOCK, at += 128) {
    let s0 = norm, s1 = norm, s2 = norm, s3 = norm;
    for (let j = changetype<usize>(own); j < ownEnd; j += 16, at += 64) {
      const here = v128.load(j);
      s0 = plus(s0, times(here, v128.load(at)));
      s1 = plus(s1, times(here, v128.load(at, 16)));
      s2 = plus(s2, times(here, v128.load(at, 32)));
      s3 = plus(s3, times(here, v128.load(at, 48)));
    }
    const low = i16x8.narrow_i32x4_s(
      f32x4.le(plus(s0, v128.load(at)), times(bound, plus(reciprocal, v128.load(at, 64)))),
      f32x4.le(plus(s1, v128.load(at, 16)), times(bound, plus(reciprocal, v128.load(at, 80)))),
    );
    const high = i16x8.narrow_i32x4_s(
      f32x4.le(plus(s2, v128.load(at, 32)), times(bound, plus(reciprocal, v128.load(at, 96)))),
      f32x4.le(plus(s3, v128.load(at, 48)), times(bound, plus(reciprocal, v128.load(at, 112)))),
    );
    for (let open = i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)); open != 0; open &= open - 1) {
      const b = first + ctz(open);
      if (b == a || b >= count) continue;
      const candidate = cost(a, b);
      if (candidate < least) {
        best = b;
        least = candidate;
        bound = all((1 + SLACK) * least);
      }
    }
  }
  return best;
}

/** Joins `freed` to `kept`, and moves the last cluster into its slot. */
function join(kept: i32, freed: i32): void {
  const last = --count, share = sizes[freed] / (sizes[kept] + sizes[freed]);
  for (let j = 0; j < width; j++) {
    centres[kept * width + j] += share * (centres[freed * width + j] - centres[kept * width + j]);
    centres[freed * width + j] = centres[last * width + j];
  }
  sizes[kept] += sizes[freed];
  sizes[freed] = sizes[last];
  mirror(kept);
  mirror(freed);
}

function indexIn(chain: Ints, length: i32, slot: i32): i32 {
  for (let i = 0; i < length; i++) if (chain[i] == slot) return i;
  return -1;
}

/** Each of the n - 1 merges: its cost, and a point of either cluster in `pairs`. */
function findMerges(costs: Vec, pairs: Ints): void {
  const n = count, chain = Ints.reserve(n), ids = Ints.reserve(n), own = Lanes.reserve(width);
  for (let i = 0; i < n; i++) ids[i] = i;
  for (let length = 0; count > 1;) {
    if (length == 0) chain[length++] = 0;
    const tip = chain[length - 1];
    const previous = length > 1 ? chain[length - 2] : <i32> (tip == 0);
    const next = nearest(tip, previous, own);
    // Only rounding can lead back to an earlier link than the previous one.
    if (indexIn(chain, length, next) < 0) {
      chain[length++] = next;
      continue;
    }
    length -= 2;
    const merge = n - count, freed = max(tip, previous);
    costs[merge] = cost(tip, previous);
    pairs[2 * merge] = ids[tip];
    pairs[2 * merge + 1] = ids[previous];
    join(min(tip, previous), freed);
    ids[freed] = ids[count];
    const moved = indexIn(chain, length, count);
    if (moved >= 0) chain[moved] = freed;
  }
}

function root(parents: Ints, i: i32): i32 {
  while (parents[i] != i) i = parents[i] = parents[parents[i]];
  return i;
}

/** The tree of n points cut into `clusters`: for each point, a label under n that its cluster shares. */
export function ward(points: Vec, n: i32, dimensions: i32, clusters: i32, labels: Ints): void {
  count = n;
  width = dimensions;
  centres = scratch(n * width);
  centres.copy(points, n * width);
  sizes = scratch(n);
  rough = Lanes.reserve((n / BLOCK + 1) * (width + 2) * 4);
  for (let i = 0; i < n; i++) {
    labels[i] = i;
    sizes[i] = 1;
    mirror(i);
  }
  const costs = scratch(n), pairs = Ints.reserve(2 * n);
  findMerges(costs, pairs);
  const cheapest = sortRows(costs, n - 1, 1);
  for (let k = 0; k < n - clusters; k++) {
    const merge = 2 * cheapest[k];
    labels[root(labels, pairs[merge + 1])] = root(labels, pairs[merge]);
  }
  for (let i = 0; i < n; i++) labels[i] = root(labels, i);
}
