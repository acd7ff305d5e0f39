// The walk up from an outlet that finds its basin and cuts it into reaches.
import { Reach, Walk } from "../enums";
import { areas, directions, height, spare, step, width, word } from "./grid";

/** Directions run clockwise from the east. The steps, plus one, are packed two bits each. */
function columnStep(direction: i32): i32 {
  return ((0x901a >> (direction << 1)) & 3) - 1;
}

function rowStep(direction: i32): i32 {
  return ((0x01a9 >> (direction << 1)) & 3) - 1;
}

/** One bit for each direction in which a neighbour drains to the cell. */
function donorsOf(row: i32, column: i32): i32 {
  const at = directions + <usize> (row * width + column);
  if (row > 0 && column > 0 && row < height - 1 && column < width - 1) {
    let around = v128.load32_zero(at - <usize> width - 1);
    around = v128.load32_lane(at - 1, around, 1);
    around = v128.load32_lane(at + <usize> width - 1, around, 2);
    around = i8x16.shuffle(around, around, 6, 10, 9, 8, 4, 0, 1, 2, 0, 0, 0, 0, 0, 0, 0, 0);
    return i8x16.bitmask(i8x16.eq(around, i8x16(4, 5, 6, 7, 0, 1, 2, 3, 9, 9, 9, 9, 9, 9, 9, 9)));
  }
  let donors = 0;
  for (let k = 0; k < 8; k++) {
    const r = row + rowStep(k);
    const c = column + columnStep(k);
    if (r < 0 || c < 0 || r >= height || c >= width) continue;
    if (<i32> load<u8>(directions + <usize> (r * width + c)) == (k ^ 4)) donors |= 1 << k;
  }
  return donors;
}

function isChannel(cell: i32): bool {
  return load<f32>(word(areas, cell)) >= channelArea;
}

function channelsAmong(donors: i32, cell: i32): i32 {
  let channels = 0;
  for (let rest = donors; rest != 0; rest &= rest - 1) {
    channels += i32(isChannel(cell + step(ctz(rest))));
  }
  return channels;
}

// The walk under way. It needs no stack: the way back is the flow direction.
let outlet = 0, current = 0, nextDirection = 0, count = 0, mostReaches = 0;
/** The moves since it left a channel. */
let hillside = 0;
let channelArea: f32 = 0;
let travelled = 0.0, longest = 0.0;
let steps: usize = 0, records: usize = 0, found: usize = 0;

function setReach(label: i32, field: Reach, value: i32): void {
  store<i32>(word(records, (label - 1) * Reach.SIZE + field), value);
}

function setFound(field: Walk, value: i32): void {
  store<i32>(word(found, field), value);
}

/** `lengths` has 8 steps a row, by direction. The `count` of reaches in `summary` is -1 past `most`. */
export function startWalk(cell: i32, area: f32, most: i32, lengths: usize, reaches: usize, summary: usize): void {
  outlet = current = cell, nextDirection = hillside = 0, count = 1, mostReaches = most;
  channelArea = area, travelled = longest = 0;
  steps = lengths, records = reaches, found = summary;
  store<i32>(word(spare, cell), 1);
  setReach(1, Reach.downstream, 0);
  setReach(1, Reach.bottom, cell);
  setReach(1, Reach.top, cell);
  setFound(Walk.head, cell);
  setFound(Walk.firstRow, height);
  setFound(Walk.lastRow, 0);
  setFound(Walk.firstColumn, width);
  setFound(Walk.lastColumn, 0);
}

/** The reach of a channel cell that drains to a cell of reach `below`: a new one above a junction. */
function reachOf(donor: i32, below: i32, junction: bool): i32 {
  const label = junction ? ++count : below;
  if (junction) {
    setReach(label, Reach.downstream, below);
    setReach(label, Reach.bottom, donor);
  }
  setReach(label, Reach.top, donor);
  return label;
}

/** Writes each cell's reach, from 1, into the spare array, which must start at zero. False once the walk has ended. */
export function walkOn(moves: i32): bool {
  let cell = current, next = nextDirection, distance = travelled;
  let row = cell / width, column = cell - row * width;
  let north = load<i32>(word(found, Walk.firstRow)),
    south = load<i32>(word(found, Walk.lastRow)),
    west = load<i32>(word(found, Walk.firstColumn)),
    east = load<i32>(word(found, Walk.lastColumn));
  let label = load<i32>(word(spare, cell)), uphill = hillside;
  for (; moves > 0 && count <= mostReaches; moves--) {
    const donors = donorsOf(row, column);
    const waiting = donors >> next << next;
    if (waiting != 0) {
      const k = ctz(waiting);
      const donor = cell + step(k);
      // No channel drains to a hillside, so most cells need neither their area nor the label below.
      if (uphill == 0 && isChannel(donor)) label = reachOf(donor, label, channelsAmong(donors, cell) > 1);
      else uphill++;
      store<i32>(word(spare, donor), label);
      cell = donor, row += rowStep(k), column += columnStep(k), next = 0;
      distance += load<f64>(steps + (<usize> (row * 8 + (k ^ 4)) << 3));
      continue;
    }
    if (distance > longest) {
      longest = distance;
      setFound(Walk.head, cell);
    }
    north = min(north, row), south = max(south, row), west = min(west, column), east = max(east, column);
    if (cell == outlet) break;
    const down = <i32> load<u8>(directions + <usize> cell);
    distance -= load<f64>(steps + (<usize> (row * 8 + down) << 3));
    row += rowStep(down), column += columnStep(down), cell += step(down), next = (down ^ 4) + 1;
    if (uphill > 0) uphill--;
    else label = load<i32>(word(spare, cell));
  }
  hillside = uphill;
  current = cell, nextDirection = next, travelled = distance;
  setFound(Walk.count, count > mostReaches ? -1 : count);
  setFound(Walk.firstRow, north);
  setFound(Walk.lastRow, south);
  setFound(Walk.firstColumn, west);
  setFound(Walk.lastColumn, east);
  return moves == 0;
}

/** Moves a run of labels towards the start of their array, and leaves zeros behind it. */
export function packLabels(from: i32, to: i32, length: i32): void {
  memory.copy(word(spare, to), word(spare, from), <usize> length << 2);
  const left = max(from, to + length);
  memory.fill(word(spare, left), 0, <usize> (from + length - left) << 2);
}
