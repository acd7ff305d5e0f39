// The walk up from an outlet that finds its basin and cuts it into reaches.

/** Fields of a reach's record, one i32 each: the reach it drains to (0 for none), its lowest cell and its highest. */
const RECORD_BYTES: usize = 12;

/** Directions run clockwise from the east. The steps, plus one, are packed two bits each. */
function columnStep(direction: i32): i32 {
  return ((0x901a >> (direction << 1)) & 3) - 1;
}

function rowStep(direction: i32): i32 {
  return ((0x01a9 >> (direction << 1)) & 3) - 1;
}

/** One bit for each direction in which a neighbour drains to the cell. */
function donorsOf(directions: usize, width: i32, height: i32, row: i32, column: i32): i32 {
  const at = directions + <usize> (row * width + column);
  let donors = 0;
  if (row > 0 && column > 0 && row < height - 1 && column < width - 1) {
    const above = at - <usize> width - 1;
    const below = at + <usize> width - 1;
    donors = i32(load<u8>(at + 1) == 4) | i32(load<u8>(below, 2) == 5) << 1 | i32(load<u8>(below, 1) == 6) << 2;
    donors |= i32(load<u8>(below) == 7) << 3 | i32(load<u8>(at - 1) == 0) << 4 | i32(load<u8>(above) == 1) << 5;
    return donors | i32(load<u8>(above, 1) == 2) << 6 | i32(load<u8>(above, 2) == 3) << 7;
  }
  for (let k = 0; k < 8; k++) {
    const r = row + rowStep(k);
    const c = column + columnStep(k);
    if (r < 0 || c < 0 || r >= height || c >= width) continue;
    if (<i32> load<u8>(directions + <usize> (r * width + c)) == (k ^ 4)) donors |= 1 << k;
  }
  return donors;
}

function channelsAmong(donors: i32, areas: usize, cell: i32, width: i32, channelArea: f32): i32 {
  let count = 0;
  for (let rest = donors; rest != 0; rest &= rest - 1) {
    const k = ctz(rest);
    count += i32(load<f32>(areas + (<usize> (cell + rowStep(k) * width + columnStep(k)) << 2)) >= channelArea);
  }
  return count;
}

/**
 * Writes each basin cell's reach, from 1, into `labels`, which must be zero. It needs no stack: the way back is the
 * flow direction. `steps` has 8 lengths a row, by direction. `found` gets five i32: the head of the longest flow path,
 * then the first and last row and column. Returns the number of reaches, or -1 past `mostReaches`.
 */
export function walkBasin(
  directions: usize,
  areas: usize,
  labels: usize,
  steps: usize,
  width: i32,
  height: i32,
  outlet: i32,
  channelArea: f32,
  records: usize,
  mostReaches: i32,
  found: usize,
): i32 {
  let cell = outlet;
  let row = cell / width;
  let column = cell - row * width;
  let north = row, south = row, west = column, east = column;
  let distance = 0.0, longest = 0.0;
  let head = cell;
  let count = 1;
  store<i32>(labels + (<usize> cell << 2), 1);
  store<i32>(records, 0);
  store<i32>(records, cell, 4);
  store<i32>(records, cell, 8);
  let next = 0;
  while (true) {
    const donors = donorsOf(directions, width, height, row, column);
    const waiting = donors >> next << next;
    if (waiting != 0) {
      const k = ctz(waiting);
      const donor = cell + rowStep(k) * width + columnStep(k);
      let label = load<i32>(labels + (<usize> cell << 2));
      if (load<f32>(areas + (<usize> donor << 2)) >= channelArea) {
        if (channelsAmong(donors, areas, cell, width, channelArea) > 1) {
          if (count == mostReaches) return -1;
          store<i32>(records + <usize> count * RECORD_BYTES, label);
          store<i32>(records + <usize> count * RECORD_BYTES, donor, 4);
          label = ++count;
        }
        store<i32>(records + <usize> (label - 1) * RECORD_BYTES, donor, 8);
      }
      store<i32>(labels + (<usize> donor << 2), label);
      cell = donor;
      row += rowStep(k);
      column += columnStep(k);
      distance += load<f64>(steps + (<usize> (row * 8 + (k ^ 4)) << 3));
      next = 0;
      continue;
    }
    if (donors == 0) {
      if (distance > longest) {
        longest = distance;
        head = cell;
      }
    }
    north = min(north, row);
    south = max(south, row);
    west = min(west, column);
    east = max(east, column);
    if (cell == outlet) break;
    const down = <i32> load<u8>(directions + <usize> cell);
    distance -= load<f64>(steps + (<usize> (row * 8 + down) << 3));
    row += rowStep(down);
    column += columnStep(down);
    cell = row * width + column;
    next = (down ^ 4) + 1;
  }
  store<i32>(found, head);
  store<i32>(found, north, 4);
  store<i32>(found, south, 8);
  store<i32>(found, west, 12);
  store<i32>(found, east, 16);
  return count;
}

/** Moves a window of the labels to their start, row against row, and leaves zeros behind it. */
export function packWindow(labels: usize, width: i32, first: i32, columns: i32, rows: i32): void {
  let to = labels;
  for (let row = 0; row < rows; row++) {
    let from = labels + (<usize> (first + row * width) << 2);
    for (let column = 0; column < columns; column++, from += 4, to += 4) {
      const label = load<i32>(from);
      store<i32>(from, 0);
      store<i32>(to, label);
    }
  }
}
