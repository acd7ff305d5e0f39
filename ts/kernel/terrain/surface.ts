/** Sums over a basin's cells, on the elevations as they were given. */
import type { Raster } from "../../core/raster.ts";
import type { Walk } from "./basin.ts";
import { CONSTANTS, ENUMS, toRecord } from "../enums.ts";
import type { Routed, RowSizes } from "./routing.ts";

/** All sums but the areas are weighted by area. */
export interface SurfaceSums {
  /** In the order of the reaches. `column` and `row` count within the basin's window. */
  parts: Record<(typeof ENUMS.Part)[number], number>[];
  elevation: number;
  lowest: number;
  highest: number;
  /** Cells at the edge of the grid or beside a missing one, away from the outlet. */
  edgeCells: number;
  /** The km² between evenly spaced elevations, from the top down. */
  bands: number[];
}

/** An outlet on the coast or at the edge of the grid is no cut. */
const OUTLET_CELLS = 2;
/** Floats after a row, which vector loops may run into. */
const SLACK = 16;

export function surfaceSummer(
  flow: Routed,
  dem: Raster,
  sizes: RowSizes,
  mostReaches: number,
): (walk: Walk) => SurfaceSums {
  const { memory, beginSurface, addSurfaceRow, addBandsRow } = flow.exports;
  const { Part, Surface } = ENUMS;
  const lines = [0, 1, 2].map(() => flow.reserve(4 * (dem.width + SLACK)));
  const totalsLength = Surface.length + CONSTANTS.HYPSOMETRIC_BANDS;
  const [partsAt, totalsAt] = [Part.length * (mostReaches + 1), totalsLength].map((count) => flow.reserve(8 * count));

  return ({ outlet, reaches, labels, firstRow, firstColumn, rows, columns }) => {
    const floats = new Float32Array(memory.buffer);
    const lineOf = (r: number): number => lines[(r + 3) % 3];
    const labelsOf = (r: number): number => labels.byteOffset + 4 * r * columns;
    function loadLine(r: number): void {
      const [row, line] = [firstRow + r, lineOf(r) / 4];
      if (row < 0 || row === dem.height) return void floats.fill(NaN, line, line + columns + 2);
      const [from, to] = [Math.max(0, firstColumn - 1), Math.min(dem.width, firstColumn + columns + 1)];
      flow.putElevations(row * dem.width + from, row * dem.width + to, 4 * (line + from - firstColumn + 1));
      if (from === firstColumn) floats[line] = NaN;
      floats[line + to - firstColumn + 1] = NaN;
    }
    const parts = new Float64Array(memory.buffer, partsAt, Part.length * (reaches.length + 1)).fill(0);
    const totals = new Float64Array(memory.buffer, totalsAt, totalsLength).fill(0);
    totals[Surface.indexOf("lowest")] = Infinity;
    totals[Surface.indexOf("highest")] = -Infinity;
    beginSurface(columns, partsAt, totalsAt);
    const [outletRow, outletColumn] = [Math.floor(outlet / dem.width), outlet % dem.width - firstColumn];
    [-1, 0].forEach(loadLine);
    for (let r = 0, row = firstRow; r < rows; r++, row++) {
      loadLine(r + 1);
      const spared = Math.abs(row - outletRow) <= OUTLET_CELLS ? OUTLET_CELLS : -1;
      const cell = [sizes.areaKm2[row], sizes.dxM[row], sizes.dyM[row]];
      const around = [r - 1, r, r + 1].map(lineOf);
      addSurfaceRow(r, labelsOf(r), ...around, ...cell, outletColumn - spared, outletColumn + spared);
    }
    for (let r = 0; r < rows; r++) {
      loadLine(r);
      addBandsRow(labelsOf(r), lineOf(r), sizes.areaKm2[firstRow + r]);
    }
    return {
      ...toRecord(Surface, totals),
      parts: reaches.map((_, i) => toRecord(Part, parts.subarray(Part.length * (i + 1)))),
      bands: [...totals.subarray(Surface.length)],
    };
  };
}
