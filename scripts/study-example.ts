/** Makes up the DEM, the rain and the local record of examples/study: `deno run -A scripts/study-example.ts`. */
import { writeFileSync } from "node:fs";
import { INT16_NODATA } from "../ts/core/raster.ts";
import { writeGeoTiff } from "../ts/formats/raster/write-geotiff.ts";

const [SIDE, CELL_M] = [400, 90];
const GRID = { width: SIDE, height: SIDE, left: 216_000, top: 2_862_000, cellWidth: CELL_M, cellHeight: CELL_M };
const STEPS = [-SIDE - 1, -SIDE, -SIDE + 1, -1, 1, SIDE - 1, SIDE, SIDE + 1];
const CELLS = Array.from({ length: SIDE * SIDE }, (_, cell) => cell);

let state = 2024;
const random = (): number => (state = state * 48271 % 2147483647) / 2147483647;
const place = (cell: number): number[] => [cell % SIDE / SIDE, Math.floor(cell / SIDE) / SIDE];
const onEdge = (cell: number): boolean => place(cell).some((share) => share === 0 || share >= 1 - 1.5 / SIDE);
const distanceM = (step: number): number => CELL_M * ([1, SIDE].includes(Math.abs(step)) ? 1 : Math.SQRT2);

/** Drainage grown at random from a winding trunk, and later from the edges. Each cell comes after its receiver. */
function grow(receiver: Int32Array): number[] {
  const order = CELLS.filter(onEdge);
  for (const cell of order) receiver[cell] = cell;
  const front: number[] = [];
  const join = (cell: number, to: number): void => {
    receiver[cell] = to;
    order.push(cell);
    front.push(cell);
  };
  for (let row = SIDE - 2, column = 140; row > 150; row--) {
    const below = (row + 1) * SIDE + column;
    column += Math.round(0.3 + 0.7 * Math.sin(row / 11) * random());
    join(row * SIDE + column, below);
  }
  for (let late = true; front.length > 0;) {
    if (late && order.length > 0.42 * CELLS.length) {
      front.push(...CELLS.filter(onEdge));
      late = false;
    }
    const at = Math.floor(random() * front.length);
    const cell = front[at];
    const free = STEPS.map((step) => cell + step).filter((next) => receiver[next] === -1);
    if (free.length > 0) join(free[Math.floor(random() * free.length)], cell);
    else front.splice(at, 1);
  }
  return order;
}

/** Slopes fall with the area drained, as in rivers, and the water then finds the steepest way down again. */
function terrain(): Int16Array {
  const receiver = new Int32Array(CELLS.length).fill(-1);
  const height = new Float64Array(CELLS.length);
  let order = grow(receiver);
  for (let round = 0; round < 4; round++) {
    const area = new Float64Array(CELLS.length).fill(1);
    for (const cell of order.toReversed()) if (!onEdge(cell)) area[receiver[cell]] += area[cell];
    for (const cell of order) {
      const [east, south] = place(cell);
      const slope = (0.2 + 0.2 * (1 - south)) * (0.8 + 0.4 * random()) * area[cell] ** -0.38;
      height[cell] = onEdge(cell)
        ? 150 + 520 * (1 - south) + 420 * Math.abs(east - 0.35)
        : height[receiver[cell]] + slope * distanceM(cell - receiver[cell]);
    }
    order = CELLS.toSorted((a, b) => height[a] - height[b]);
    for (const cell of CELLS.filter((own) => !onEdge(own))) {
      const fall = (step: number): number => (height[cell] - height[cell + step]) / distanceM(step);
      receiver[cell] = cell + STEPS.reduce((best, step) => fall(step) > fall(best) ? step : best);
    }
  }
  return Int16Array.from(height, Math.round);
}

function record(site: string, column: string, years: number[], draw: (gumbel: number) => number): string {
  const rows = Array.from({ length: years[1] - years[0] + 1 }, (_, i) => {
    return `${site},${years[0] + i},${draw(-Math.log(-Math.log(random()))).toFixed(1)}\n`;
  });
  return `site,year,${column}\n${rows.join("")}`;
}

const save = (name: string, content: string | Uint8Array): void =>
  writeFileSync(new URL(`../examples/study/${name}`, import.meta.url), content);

save("dem.tif", await writeGeoTiff({ ...GRID, crs: 32613 }, terrain(), INT16_NODATA));
save("made-up-rain.csv", record("Made-up rain gauge", "depth_mm", [1976, 2020], (y) => 68 + 26 * y));
save("made-up-flows.csv", record("Made-up gauge", "peak_m3s", [1993, 2020], (y) => 210 * Math.exp(0.5 * y)));
