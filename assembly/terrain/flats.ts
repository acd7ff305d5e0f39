// Flats drain away from high ground and toward their outlets (Barnes, Lehman and Mulla 2014), down a rank kept in
// `spare`: twice the steps to an outlet, less the steps to high ground. The paper adds a constant for each flat, which
// changes no direction, so flats need no labels here. The queue is in `areas`. No flat cell lies on a border.
// Neighbours differ in rank by 3 at most, so a byte that wraps round is enough.
// The flats fall in two halves by their elevation. Those of different halves never touch, so each may have a thread.
import {
  areas,
  byDirection,
  bytesAround,
  directions,
  filled,
  height,
  pushNeighbours,
  spare,
  step,
  weight,
  weightsOf,
  width,
  word,
} from "./grid";

/** Flags in a flat cell's direction. The last two last until the search from that side reaches the cell. */
export const FLAT: i32 = 0x40;
export const FAR_FROM_LOW: i32 = 0x20;
export const FAR_FROM_HIGH: i32 = 0x10;

const BLOCK = 256;

let room: usize = 0;
/** The half being searched, which is also the lowest bit of a direction that has yet to be set. */
let half = 0;
/** One half's queue runs up from the first cell, and the other's down from the last. */
let head = 0, tail = 0, stride = 0;
/** Where the queue passes to cells one step further, and the steps of those before that. */
let ringEnd = 0;
let ring = 0;

/** A bit of a multiplicative hash. Adding 0 makes the two zeros one. */
export function halfOf(z: v128): v128 {
  return i32x4.shr_u(i32x4.mul(f32x4.add(z, f32x4.splat(0)), i32x4.splat(0x9e3779b1)), 31);
}

/** `ownRoom` holds the neighbours of a block. */
export function beginSearch(which: i32, ownRoom: usize): void {
  half = which, room = ownRoom, stride = 1 - 2 * which;
  head = tail = ringEnd = which * (width * height - 1), ring = 0;
}

function flagsAt(cell: i32): usize {
  return directions + <usize> cell;
}

function rankAt(cell: i32): usize {
  return spare + <usize> cell;
}

/** One bit for each direction whose neighbour has the flag. */
function neighboursWith(flag: i32, cell: i32): i32 {
  return i8x16.bitmask(i16x8.shl(bytesAround(flagsAt(cell)), clz(flag) - 24)) & 0xff;
}

function levelNeighbours(cell: i32): i32 {
  const west = word(filled, cell - 1), z = v128.load32_splat(west, 4);
  const above = f32x4.eq(z, v128.load(word(west, -width))), below = f32x4.eq(z, v128.load(word(west, width)));
  const upper = i16x8.narrow_i32x4_s(above, f32x4.eq(z, v128.load(west)));
  return i8x16.bitmask(byDirection(i8x16.narrow_i16x8_s(upper, i16x8.narrow_i32x4_s(below, below)))) & 0xff;
}

/** One bit for each of 16 cells whose flags, but for `ignored`, are `flags`. */
function cellsWith(flags: i32, ignored: i32, start: i32): i32 {
  const found = v128.or(v128.load(flagsAt(start)), i8x16.splat(<i8> ignored));
  return i8x16.bitmask(i8x16.eq(found, i8x16.splat(<i8> (flags | ignored))));
}

function enqueue(cell: i32): void {
  store<i32>(word(areas, tail), cell);
  tail += stride;
}

/** Where the next few cells of the queue end. They are all of one ring. */
function endOfBlock(): i32 {
  if (head == ringEnd) {
    ringEnd = tail;
    ring++;
  }
  return head + stride * min(BLOCK, abs(ringEnd - head));
}

/**
 * Takes a block from the queue, and adds its neighbours that have the flag, which lose the `cleared` bits. They are all
 * listed first, repeats too, so that no branch depends on the ground.
 */
function spread(blockEnd: i32, flag: i32, cleared: i32, rankStep: i32): void {
  const queue = areas, flags = directions, ranks = spare, by = stride;
  let end = room, last = tail;
  for (let i = head; i != blockEnd; i += by) {
    const cell = load<i32>(word(queue, i));
    end = pushNeighbours(end, cell, neighboursWith(flag, cell));
  }
  for (let at = room; at < end; at += 4) {
    const next = load<usize>(at), own = <i32> load<u8>(flags + next), isNew = -i32((own & flag) != 0);
    store<u8>(flags + next, own & ~cleared);
    store<u8>(ranks + next, <i32> load<u8>(ranks + next) + (rankStep & isNew));
    store<usize>(word(queue, last), next);
    last += by & isNew;
  }
  head = blockEnd, tail = last;
}

export function seedHighEdges(from: i32, to: i32): void {
  for (let start = from; start < to; start += 16) {
    for (let found = cellsWith(FLAT | FAR_FROM_LOW | half, 0, start); found != 0; found &= found - 1) {
      enqueue(start + ctz(found));
    }
  }
}

/** Searches on through some blocks. False when it is done. */
export function leaveHighGround(blocks: i32): bool {
  for (; blocks > 0 && head != tail; blocks--) spread(endOfBlock(), FAR_FROM_HIGH, FAR_FROM_HIGH, -ring);
  return head != tail;
}

/** One bit for each of 16 cells that has only flat neighbours. */
function surrounded(start: i32): i32 {
  let all = i8x16.splat(-1);
  for (let direction = 0; direction < 8; direction++) all = v128.and(all, v128.load(flagsAt(start + step(direction))));
  return i8x16.bitmask(i16x8.shl(all, clz(FLAT) - 24));
}

/** A flat cell beside a level one that drains goes to the nearest such. */
export function seedLowEdges(from: i32, to: i32): void {
  for (let start = from; start < to; start += 16) {
    let found = cellsWith(FLAT | FAR_FROM_LOW | half, FAR_FROM_HIGH, start);
    if (found == 0) continue;
    for (found &= ~surrounded(start); found != 0; found &= found - 1) {
      const cell = start + ctz(found);
      let outlets = levelNeighbours(cell) & ~neighboursWith(FLAT, cell);
      if (outlets == 0) continue;
      const row = cell / width;
      let nearest = ctz(outlets);
      while ((outlets &= outlets - 1) != 0) {
        nearest = select(ctz(outlets), nearest, weight(row, ctz(outlets)) > weight(row, nearest));
      }
      store<u8>(flagsAt(cell), FLAT | nearest);
      enqueue(cell);
    }
  }
}

/** Among the flat neighbours that the search from the outlets has reached. */
function steepestByRank(cell: i32): i32 {
  const flags = v128.and(bytesAround(flagsAt(cell)), i8x16.splat(<i8> (FLAT | FAR_FROM_LOW)));
  const falls = i8x16.sub(v128.load8_splat(rankAt(cell)), bytesAround(rankAt(cell)));
  const drops = i16x8.extend_low_i8x16_s(v128.and(falls, i8x16.eq(flags, i8x16.splat(<i8> FLAT))));
  const weights = weightsOf(cell / width);
  const first = f32x4.mul(f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_s(drops)), weights);
  const last = f32x4.mul(f32x4.convert_i32x4_s(i32x4.extend_high_i16x8_s(drops)), weights);
  let steepest = f32x4.pmax(first, last);
  steepest = f32x4.pmax(steepest, f32x4.shuffle(steepest, steepest, 2, 3, 0, 1));
  steepest = f32x4.pmax(steepest, f32x4.shuffle(steepest, steepest, 1, 0, 3, 2));
  return ctz(i32x4.bitmask(f32x4.eq(first, steepest)) | i32x4.bitmask(f32x4.eq(last, steepest)) << 4);
}

/** As `leaveHighGround`, from the outlets. A neighbour not yet reached ranks higher, so directions are set on the way. */
export function drainFlats(blocks: i32): bool {
  for (; blocks > 0 && head != tail; blocks--) {
    const end = endOfBlock();
    if (ring > 1) {
      // A direction stored at once would hold up the next cell's read of its row.
      for (let i = head, at = room; i != end; i += stride) store<u8>(at++, steepestByRank(load<i32>(word(areas, i))));
      for (let i = head, at = room; i != end; i += stride) {
        store<u8>(flagsAt(load<i32>(word(areas, i))), FLAT | load<u8>(at++));
      }
    }
    spread(end, FAR_FROM_LOW, ~FLAT, 2 * ring);
  }
  return head != tail;
}

export function finishFlats(from: i32, to: i32): void {
  for (let start = from; start < to; start += 16) {
    const flags = v128.load(flagsAt(start));
    // Only a missing cell is negative, and it keeps all its bits.
    const kept = v128.or(i8x16.splat(0x0f), i8x16.lt_s(flags, i8x16.splat(0)));
    v128.store(flagsAt(start), v128.and(flags, kept));
  }
}
