/** One pass over a basin's cells, on the elevations as they were given. */
import { INT16_NODATA, type Raster } from "../../core/raster.ts";
import type { Ground } from "./cells.ts";
import type { Catchment } from "./drainage.ts";
import type { Descriptors } from "./result.ts";

/** The arrays are by reach, from index 1. All sums but `areaKm2` are weighted by area. */
export interface SurfaceSums {
  areaKm2: Float64Array;
  column: Float64Array;
  row: Float64Array;
  slope: Float64Array;
  elevation: number;
  lowest: number;
  highest: number;
  /** Cells at the edge of the grid or beside a missing one, away from the outlet. */
  edgeCells: number;
}

const HYPSOMETRIC_BANDS = 20;
/** An outlet on the coast or at the edge of the grid is no cut. */
const OUTLET_CELLS = 2;

/** A row with one more cell at each end, NaN where there is no value. */
function loadRow(into: Float64Array, dem: Raster, row: number, firstColumn: number): void {
  into.fill(NaN);
  if (row < 0 || row >= dem.height) return;
  const from = Math.max(0, firstColumn - 1);
  const to = Math.min(dem.width, firstColumn - 1 + into.length);
  into.set(dem.values.subarray(row * dem.width + from, row * dem.width + to), from - firstColumn + 1);
  if (dem.values instanceof Float32Array) return;
  for (let at = into.indexOf(INT16_NODATA); at >= 0; at = into.indexOf(INT16_NODATA, at)) into[at] = NaN;
}

/** Over two cells, from the side that has a value where the other lacks one. */
function doubleRise(before: number, middle: number, after: number): number {
  return (after - before) ||
    2 * ((Number.isNaN(after) ? middle - before : Number.isNaN(before) ? after - middle : 0) || 0);
}

function addRow(sums: SurfaceSums, basin: Catchment, ground: Ground, r: number, lines: Float64Array[]): void {
  const [up, mid, down] = lines;
  const { labels, columns, firstColumn, outlet } = basin;
  const row = basin.firstRow + r;
  const area = basin.rowAreasKm2[r];
  const [perDx, perDy] = [1 / (8 * ground.rows.dxM[row]), 1 / (8 * ground.rows.dyM[row])];
  const besideOutlet = Math.abs(row - Math.floor(outlet / ground.grid.width)) <= OUTLET_CELLS;
  let { lowest, highest } = sums;
  let elevation = 0;
  const own = labels.subarray(r * columns, (r + 1) * columns);
  // A run of one reach is summed before it is stored.
  for (let first = 0, c = 0; first < columns; first = c) {
    const label = own[first];
    let slope = 0;
    if (label === 0) { while (c < columns && own[c] === 0) c++; }
    for (; label !== 0 && c < columns && own[c] === label; c++) {
      const z = mid[c + 1];
      // Horn (1981): eight times the rise over a cell, from its eight neighbours.
      const rising = up[c + 2] - down[c], falling = down[c + 2] - up[c];
      let east = falling + rising + 2 * (mid[c + 2] - mid[c]);
      let south = falling - rising + 2 * (down[c + 1] - up[c + 1]);
      if (Number.isNaN(east + south)) {
        east = 4 * doubleRise(mid[c], z, mid[c + 2]);
        south = 4 * doubleRise(up[c + 1], z, down[c + 1]);
        if (!besideOutlet || Math.abs(firstColumn + c - outlet % ground.grid.width) > OUTLET_CELLS) sums.edgeCells++;
      }
      slope += Math.sqrt(east * perDx * east * perDx + south * perDy * south * perDy);
      elevation += z;
      if (z < lowest) lowest = z;
      if (z > highest) highest = z;
    }
    if (label === 0) continue;
    const runArea = area * (c - first);
    sums.areaKm2[label] += runArea;
    sums.column[label] += runArea * (firstColumn + (first + c - 1) / 2);
    sums.row[label] += runArea * row;
    sums.slope[label] += area * slope;
  }
  sums.elevation += area * elevation;
  sums.lowest = lowest;
  sums.highest = highest;
}

export function surfaceSums(dem: Raster, ground: Ground, basin: Catchment): SurfaceSums {
  const [areaKm2, column, row, slope] = [0, 1, 2, 3].map(() => new Float64Array(basin.count + 1));
  const sums = { areaKm2, column, row, slope, elevation: 0, lowest: Infinity, highest: -Infinity, edgeCells: 0 };
  const lines = [-2, -1, 0].map((offset) => {
    const line = new Float64Array(basin.columns + 2);
    loadRow(line, dem, basin.firstRow + offset, basin.firstColumn);
    return line;
  });
  for (let r = 0; r < basin.rows; r++) {
    lines.push(lines.shift()!);
    loadRow(lines[2], dem, basin.firstRow + r + 1, basin.firstColumn);
    addRow(sums, basin, ground, r, lines);
  }
  return sums;
}

/** The share of the area above evenly spaced elevations, from the top down. */
export function hypsometry(
  dem: Raster,
  { labels, rows, columns, firstRow, firstColumn, rowAreasKm2 }: Catchment,
  { lowest, highest }: SurfaceSums,
): Descriptors["hypsometry"] {
  const bands = new Float64Array(HYPSOMETRIC_BANDS);
  const perBand = highest > lowest ? bands.length / (highest - lowest) : 0;
  const addBands = (r: number): void => {
    const [area, start] = [rowAreasKm2[r], (firstRow + r) * dem.width + firstColumn];
    for (let c = 0; c < columns; c++) {
      if (labels[r * columns + c] === 0) continue;
      bands[Math.min(bands.length - 1, Math.floor((highest - dem.values[start + c]) * perBand))] += area;
    }
  };
  for (let r = 0; r < rows; r++) addBands(r);
  const above = [0];
  for (const band of bands) above.push(above.at(-1)! + band);
  return above.map((area, i) => ({
    elevationM: highest - (highest - lowest) * i / bands.length,
    shareAbove: area / above.at(-1)!,
  }));
}
