/** Made-up terrain for the benchmarks: ridged hills and low plains, with the pits and flats of a real DEM. */
import type { Raster } from "../ts/core/raster.ts";
import type { RowSizes } from "../ts/kernel/terrain/routing.ts";

const CELL_M = 30;

function hash(x: number, y: number, octave: number): number {
  let bits = Math.imul(x, 0x27d4eb2f) ^ Math.imul(y, 0x165667b1) ^ Math.imul(octave, 0x2545f491);
  bits = Math.imul(bits ^ bits >>> 15, 0x2c1b3c6d);
  bits = Math.imul(bits ^ bits >>> 12, 0x297a2d39);
  return (bits ^ bits >>> 15) / 2 ** 31;
}

/** One row of smooth noise between -1 and 1, with a knot every 2 ** `octave` cells. */
function noiseRow(row: Float64Array, y: number, octave: number): Float64Array {
  const span = 1 << octave;
  const eased = (cell: number): number => {
    const t = (cell & span - 1) / span;
    return t * t * (3 - 2 * t);
  };
  const down = eased(y);
  const knot = (i: number): number =>
    hash(i, y >> octave, octave) * (1 - down) + hash(i, (y >> octave) + 1, octave) * down;
  for (let x = 0, west = 0, east = knot(0); x < row.length; x++) {
    if ((x & span - 1) === 0) [west, east] = [east, knot((x >> octave) + 1)];
    row[x] = west + (east - west) * eased(x);
  }
  return row;
}

/** A square that falls to the south and to a valley down its middle, in whole metres or not. */
export function madeUpDem(size: number, whole: boolean): Raster {
  const values = whole ? new Int16Array(size * size) : new Float32Array(size * size);
  const [noise, relief] = [new Float64Array(size), new Float64Array(size)];
  for (let y = 0; y < size; y++) {
    relief.fill(0);
    for (let octave = 0; octave <= 8; octave++) {
      noiseRow(noise, y, octave);
      const heightM = 1.6 * 2 ** (0.8 * octave);
      for (let x = 0; x < size; x++) relief[x] += heightM * Math.abs(noise[x]);
    }
    noiseRow(noise, y, 10);
    for (let x = 0; x < size; x++) {
      const z = 0.25 * (size - y + Math.abs(x - size / 2)) + relief[x] * (1 + 0.9 * noise[x]);
      values[y * size + x] = whole ? Math.round(z) : z;
    }
  }
  const [left, top] = [400_000, 2_500_000];
  return { width: size, height: size, left, top, cellWidth: CELL_M, cellHeight: CELL_M, crs: 32614, values };
}

export function rowSizes({ height }: Raster): RowSizes {
  const sides = new Float64Array(height).fill(CELL_M);
  return { dxM: sides, dyM: sides, areaKm2: sides.map((side) => side * side / 1e6) };
}
