// Sums over a basin's cells, a row at a time, on the elevations as they were given. A row of elevations has one more
// cell before and after it, and NaN where there is no value.
import { HYPSOMETRIC_BANDS, Part, Surface } from "../enums";
import { highHalf, lowHalf, sumOfPair } from "../math/arrays";
import { NONE, Vec } from "../memory";
import { word } from "./grid";

/** The cells of a row in each band, and then outside the basin. Each lane counts for itself, so none waits. */
const COUNTS = memory.data(16 * (HYPSOMETRIC_BANDS + 1), 16);

let columns = 0;
let parts = NONE, totals = NONE;

/** `partsAt` has a `Part` for each reach, from 1, and `totalsAt` a `Surface` and then the bands. */
export function beginSurface(windowColumns: i32, partsAt: Vec, totalsAt: Vec): void {
  columns = windowColumns, parts = partsAt, totals = totalsAt;
}

function firstLanes(count: i32): v128 {
  return i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(count));
}

function orElse(x: v128, otherwise: v128): v128 {
  return v128.bitselect(x, otherwise, f32x4.eq(x, x));
}

/** Eight times the rise over a cell, from the side that has a value where the other lacks one. */
function riseBesideGap(before: v128, middle: v128, after: v128): v128 {
  const oneSided = orElse(f32x4.sub(middle, before), orElse(f32x4.sub(after, middle), f32x4.splat(0)));
  return f32x4.mul(orElse(f32x4.sub(after, before), f32x4.add(oneSided, oneSided)), f32x4.splat(4));
}

/** Horn (1981): eight times the rise over a cell, from the rises along its two diagonals and through its middle. */
function rise(diagonals: v128, before: v128, after: v128): v128 {
  const middle = f32x4.sub(after, before);
  return f32x4.add(diagonals, f32x4.add(middle, middle));
}

function slopeOf(east: v128, south: v128, perDx: f64, perDy: f64): v128 {
  const x = f64x2.mul(east, f64x2.splat(perDx)), y = f64x2.mul(south, f64x2.splat(perDy));
  return f64x2.sqrt(f64x2.add(f64x2.mul(x, x), f64x2.mul(y, y)));
}

/** Edge cells from column `spared` to `sparedTo` are not counted. `row` and the columns count within the window. */
export function addSurfaceRow(
  row: i32,
  labels: usize,
  up: usize,
  mid: usize,
  down: usize,
  cellKm2: f64,
  dxM: f64,
  dyM: f64,
  spared: i32,
  sparedTo: i32,
): void {
  const perDx = 1 / (8 * dxM), perDy = 1 / (8 * dyM), end = columns;
  let elevations = f64x2.splat(0), lowest = f32x4.splat(Infinity), highest = f32x4.splat(-Infinity);
  for (let first = 0, c = 0; first < end; first = c) {
    const label = load<i32>(word(labels, first));
    let slopes = f64x2.splat(0);
    for (let count = 4; count == 4; c += count) {
      count = min(ctz(~i32x4.bitmask(i32x4.eq(v128.load(word(labels, c)), i32x4.splat(label)))), end - c);
      if (label == 0) continue;
      const inside = firstLanes(count), above = word(up, c), here = word(mid, c), below = word(down, c);
      const z = v128.load(here, 4);
      const rising = f32x4.sub(v128.load(above, 8), v128.load(below));
      const falling = f32x4.sub(v128.load(below, 8), v128.load(above));
      let east = v128.and(inside, rise(f32x4.add(falling, rising), v128.load(here), v128.load(here, 8)));
      let south = v128.and(inside, rise(f32x4.sub(falling, rising), v128.load(above, 4), v128.load(below, 4)));
      const onEdge = v128.or(f32x4.ne(east, east), f32x4.ne(south, south));
      if (v128.any_true(onEdge)) {
        east = v128.bitselect(riseBesideGap(v128.load(here), z, v128.load(here, 8)), east, onEdge);
        south = v128.bitselect(riseBesideGap(v128.load(above, 4), z, v128.load(below, 4)), south, onEdge);
        const isSpared = v128.andnot(firstLanes(sparedTo + 1 - c), firstLanes(spared - c));
        totals[Surface.edgeCells] += popcnt(i32x4.bitmask(v128.andnot(onEdge, isSpared)));
      }
      slopes = f64x2.add(slopes, slopeOf(lowHalf(east), lowHalf(south), perDx, perDy));
      slopes = f64x2.add(slopes, slopeOf(highHalf(east), highHalf(south), perDx, perDy));
      elevations = f64x2.add(elevations, f64x2.add(lowHalf(v128.and(z, inside)), highHalf(v128.and(z, inside))));
      // All ones is a NaN, which these pass over.
      lowest = f32x4.pmin(lowest, v128.or(z, v128.not(inside)));
      highest = f32x4.pmax(highest, v128.or(z, v128.not(inside)));
    }
    if (label == 0) continue;
    const part = parts.from(Part.SIZE * label), runKm2 = cellKm2 * (c - first);
    part[Part.areaKm2] += runKm2;
    part[Part.column] += runKm2 * (first + c - 1) / 2;
    part[Part.row] += runKm2 * row;
    part[Part.slope] += cellKm2 * sumOfPair(slopes);
  }
  totals[Surface.elevation] += cellKm2 * sumOfPair(elevations);
  for (let lane = 0; lane < 4; lane++) {
    totals[Surface.lowest] = min<f64>(totals[Surface.lowest], f32x4.extract_lane(lowest, 0));
    totals[Surface.highest] = max<f64>(totals[Surface.highest], f32x4.extract_lane(highest, 0));
    lowest = f32x4.shuffle(lowest, lowest, 1, 2, 3, 0);
    highest = f32x4.shuffle(highest, highest, 1, 2, 3, 0);
  }
}

/** In the low half of each double: adding 2^52 leaves a whole number there, sooner than a conversion does. */
function bandOf(z: v128, highest: f64, perBand: f64): v128 {
  const depth = f64x2.floor(f64x2.mul(f64x2.sub(f64x2.splat(highest), z), f64x2.splat(perBand)));
  return f64x2.add(f64x2.pmin(depth, f64x2.splat(HYPSOMETRIC_BANDS - 1)), f64x2.splat(4503599627370496));
}

function countIn(band: i32, lane: i32): void {
  const at = word(COUNTS, 4 * band + lane);
  store<i32>(at, load<i32>(at) + 1);
}

/** Adds the row to evenly spaced bands of elevation, from the top down. Every row's sums come first. */
export function addBandsRow(labels: usize, mid: usize, cellKm2: f64): void {
  const highest = totals[Surface.highest], range = highest - totals[Surface.lowest], end = columns;
  const perBand = range > 0 ? HYPSOMETRIC_BANDS / range : 0;
  memory.fill(COUNTS, 0, 16 * HYPSOMETRIC_BANDS);
  for (let c = 0; c < end; c += 4) {
    const inside = v128.and(firstLanes(end - c), i32x4.ne(v128.load(word(labels, c)), i32x4.splat(0)));
    if (!v128.any_true(inside)) continue;
    const z = v128.load(word(mid, c), 4);
    const own = i32x4.shuffle(bandOf(lowHalf(z), highest, perBand), bandOf(highHalf(z), highest, perBand), 0, 2, 4, 6);
    const bands = v128.bitselect(own, i32x4.splat(HYPSOMETRIC_BANDS), inside);
    countIn(i32x4.extract_lane(bands, 0), 0);
    countIn(i32x4.extract_lane(bands, 1), 1);
    countIn(i32x4.extract_lane(bands, 2), 2);
    countIn(i32x4.extract_lane(bands, 3), 3);
  }
  for (let i = 0; i < 4 * HYPSOMETRIC_BANDS; i++) {
    totals[Surface.SIZE + (i >> 2)] += cellKm2 * load<i32>(word(COUNTS, i));
  }
}
