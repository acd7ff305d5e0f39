// The walk up from an outlet that finds its basin and cuts it into reaches. It follows the channels, and the hillsides
// that could hold the longest path. Any other hillside is left to a flood, which has no branch to mispredict.
import { Reach, Walk } from "../enums";
import { areas, bytesAround, directions, pushNeighbours, spare, step, width, word } from "./grid";

/** The cells of the largest hillside that is flooded, and of those that are gathered for one flood. */
const HILLSIDE = 1 << 12, GATHERED = 1 << 14;
const QUEUE = memory.data(4 * (GATHERED + HILLSIDE + 8));
/** Of paths within a millimetre of each other, the first that is found counts as the longer. */
const TIE_M: f64 = 1e-3;

/** One bit for each direction in which a neighbour drains to the cell. No cell drains across the edge of the grid. */
function donorsOf(cell: i32): i32 {
  const around = bytesAround(directions + <usize> cell);
  return i8x16.bitmask(i8x16.eq(around, i8x16(4, 5, 6, 7, 0, 1, 2, 3, 9, 9, 9, 9, 9, 9, 9, 9)));
}

function directionOf(cell: i32): i32 {
  return <i32> load<u8>(directions + <usize> cell);
}

function areaOf(cell: i32): f32 {
  return load<f32>(word(areas, cell));
}

function channelsAmong(donors: i32, cell: i32): i32 {
  let channels = 0;
  for (let rest = donors; rest != 0; rest &= rest - 1) channels += i32(areaOf(cell + step(ctz(rest))) >= channelArea);
  return channels;
}

// The walk under way. It needs no stack: the way back is the flow direction.
let outlet = 0, current = 0, nextDirection = 0, count = 0, mostReaches = 0;
let channelArea: f32 = 0;
/** `reached` is the length of some path, so none that falls short of it is the longest. */
let travelled = 0.0, longest = 0.0, reached = 0.0;
/** Upper bounds, for every row. */
let cellsPerKm2 = 0.0, longestStep = 0.0;
let steps: usize = 0, records: usize = 0, found: usize = 0;
let queueEnd = QUEUE, gathered = 0;

function setReach(label: i32, field: Reach, value: i32): void {
  store<i32>(word(records, (label - 1) * Reach.SIZE + field), value);
}

function setFound(field: Walk, value: i32): void {
  store<i32>(word(found, field), value);
}

function getFound(field: Walk): i32 {
  return load<i32>(word(found, field));
}

/** From a cell to the one below it. */
function stepLength(cell: i32): f64 {
  return load<f64>(steps + (<usize> (cell / width * 8 + directionOf(cell)) << 3));
}

/** Up the largest tributary each time, which gives a path nearly as long as any. */
function mainStemLength(cell: i32): f64 {
  let length = 0.0;
  for (let donors = donorsOf(cell); donors != 0; donors = donorsOf(cell)) {
    let largest = cell + step(ctz(donors));
    while ((donors &= donors - 1) != 0) {
      const other = cell + step(ctz(donors));
      if (areaOf(other) > areaOf(largest)) largest = other;
    }
    length += stepLength(cell = largest);
  }
  return length;
}

/** `lengths` has 8 steps a row, by direction. The `count` of reaches in `summary` is -1 past `most`. */
export function prepareWalks(
  area: f32,
  most: i32,
  leastCellKm2: f64,
  mostStepM: f64,
  lengths: usize,
  reaches: usize,
  summary: usize,
): void {
  channelArea = area, mostReaches = most;
  // The areas were rounded to single precision.
  cellsPerKm2 = 1.001 / leastCellKm2, longestStep = mostStepM;
  steps = lengths, records = reaches, found = summary;
}

export function startWalk(cell: i32): void {
  outlet = current = cell, nextDirection = 0, count = 1;
  travelled = longest = 0, reached = mainStemLength(cell);
  queueEnd = QUEUE, gathered = 0;
  store<i32>(word(spare, cell), 1);
  setReach(1, Reach.downstream, 0);
  setReach(1, Reach.bottom, cell);
  setReach(1, Reach.top, cell);
  setFound(Walk.head, cell);
  setFound(Walk.firstCell, cell);
  setFound(Walk.lastCell, cell);
  setFound(Walk.firstColumn, cell % width);
  setFound(Walk.lastColumn, cell % width);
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

/** Widens the basin's window to hold the cells from one address to another. */
function takeIn(from: usize, to: usize): void {
  const columns = <u32> width;
  let first = getFound(Walk.firstCell), last = getFound(Walk.lastCell);
  let west = getFound(Walk.firstColumn), east = getFound(Walk.lastColumn);
  for (let at = from; at < to; at += 4) {
    const cell = load<i32>(at), column = <i32> (<u32> cell % columns);
    first = min(first, cell), last = max(last, cell), west = min(west, column), east = max(east, column);
  }
  setFound(Walk.firstCell, first);
  setFound(Walk.lastCell, last);
  setFound(Walk.firstColumn, west);
  setFound(Walk.lastColumn, east);
}

/** Gives the queue's cells, and all above them, the label of the cell below. */
function flood(): void {
  const labels = spare;
  let end = queueEnd;
  for (let at = QUEUE; at < end; at += 4) {
    const cell = load<i32>(at);
    store<i32>(word(labels, cell), load<i32>(word(labels, cell + step(directionOf(cell)))));
    end = pushNeighbours(end, cell, donorsOf(cell));
  }
  takeIn(QUEUE, end);
  queueEnd = QUEUE, gathered = 0;
}

/** Writes each cell's reach, from 1, into the spare array, which must start at zero. False once the walk has ended. */
export function walkOn(moves: i32): bool {
  let cell = current, next = nextDirection, distance = travelled;
  for (; moves > 0 && count <= mostReaches; moves--) {
    const donors = donorsOf(cell), waiting = donors >> next << next;
    if (waiting == 0) {
      if (distance > longest + TIE_M) {
        longest = distance, reached = max(reached, distance);
        setFound(Walk.head, cell);
      }
      if (cell == outlet) break;
      store<i32>(queueEnd, cell);
      takeIn(queueEnd, queueEnd + 4);
      const down = directionOf(cell);
      distance -= stepLength(cell), cell += step(down), next = (down ^ 4) + 1;
      continue;
    }
    const donor = cell + step(ctz(waiting)), isChannel = areaOf(donor) >= channelArea;
    const cells = areaOf(donor) * cellsPerKm2;
    if (!isChannel && cells <= HILLSIDE && distance + cells * longestStep < reached - TIE_M) {
      store<i32>(queueEnd, donor);
      queueEnd += 4, gathered += <i32> cells, next = ctz(waiting) + 1;
      if (gathered >= GATHERED) flood();
      continue;
    }
    const below = load<i32>(word(spare, cell));
    store<i32>(word(spare, donor), isChannel ? reachOf(donor, below, channelsAmong(donors, cell) > 1) : below);
    cell = donor, next = 0, distance += stepLength(donor);
  }
  flood();
  current = cell, nextDirection = next, travelled = distance;
  setFound(Walk.count, count > mostReaches ? -1 : count);
  return moves == 0;
}

/** Moves a run of labels towards the start of their array, and leaves zeros behind it. */
export function packLabels(from: i32, to: i32, length: i32): void {
  memory.copy(word(spare, to), word(spare, from), <usize> length << 2);
  const left = max(from, to + length);
  memory.fill(word(spare, left), 0, <usize> (from + length - left) << 2);
}
