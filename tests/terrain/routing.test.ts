import fc from "fast-check";
import { INT16_NODATA, MOST_CELLS, valueAt } from "../../ts/core/raster.ts";
import { readDem } from "../../ts/formats/raster/read-raster.ts";
import { routeFlow } from "../../ts/kernel/terrain/routing.ts";
import { assert, assertClose, assertWithin } from "../support/assert.ts";
import { projectPath, PUBLIC, publicTest } from "../support/data.ts";

const STEPS = [[1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1]];
const [LEAVES, MISSING] = [8, 255];

function rasterOf(width, height, elevation, Values = Float32Array) {
  const values = Values.from({ length: width * height }, (_, cell) => {
    const z = elevation(cell % width, Math.floor(cell / width));
    return Values === Int16Array && Number.isNaN(z) ? INT16_NODATA : z;
  });
  return { width, height, left: 0, top: 0, cellWidth: 1, cellHeight: 1, values };
}

function rowsOf({ height }, dx = () => 30, dy = 30) {
  const dxM = Float64Array.from({ length: height }, (_, row) => dx(row));
  return { dxM, dyM: dxM.map(() => dy), areaKm2: dxM.map((x) => x * dy / 1e6) };
}

const route = (raster, sinks = []) => routeFlow(raster, rowsOf(raster), sinks);

/** By direction; -1 off the grid. */
function neighbours({ width, height }, cell) {
  return STEPS.map(([east, south]) => {
    const [x, y] = [cell % width + east, Math.floor(cell / width) + south];
    return x < 0 || y < 0 || x >= width || y >= height ? -1 : y * width + x;
  });
}

/** Lowers `values` until `rule` changes none. */
function relax(values, rule) {
  for (let changed = true; changed;) {
    changed = false;
    values.forEach((value, cell) => {
      const lower = rule(cell, values);
      if (lower < value) [values[cell], changed] = [lower, true];
    });
  }
  return values;
}

/** The definitions, followed slowly. */
function naive(raster, sinks) {
  const z = Array.from(raster.values, (_, cell) => valueAt(raster, cell));
  const around = z.map((_, cell) => neighbours(raster, cell));
  const open = z.map((_, cell) => sinks.includes(cell) || [cell, ...around[cell]].some((n) => !isFinite(z[n])));
  const filled = relax(
    z.map((own, cell) => open[cell] ? own : Infinity),
    (cell, levels) => Math.max(z[cell], Math.min(...around[cell].map((n) => levels[n]))),
  );
  const flat = filled.map((own, cell) => !open[cell] && around[cell].every((n) => filled[n] >= own));
  const stepsTo = (isEdge) =>
    relax(
      z.map((_, cell) => flat[cell] && around[cell].some((n) => isEdge(n, cell)) ? 1 : z.length),
      (cell, steps) => flat[cell] ? 1 + Math.min(...around[cell].map((n) => steps[n])) : Infinity,
    );
  const toLow = stepsTo((n, cell) => !flat[n] && filled[n] === filled[cell]);
  const toHigh = stepsTo((n, cell) => filled[n] > filled[cell]);
  return { z, around, filled, flat, toLow, rank: toLow.map((steps, cell) => 2 * steps - toHigh[cell]) };
}

const terrains = fc.record({
  width: fc.integer({ min: 1, max: 26 }),
  height: fc.integer({ min: 1, max: 26 }),
  levels: fc.constantFrom(2, 4, 30, 3000),
  patch: fc.constantFrom(1, 1, 2, 5),
  holes: fc.constantFrom(0, 0, 3, 30),
  whole: fc.boolean(),
  taper: fc.constantFrom(0, 0.5),
  dy: fc.constantFrom(11, 30, 70),
  draws: fc.array(fc.noBias(fc.nat(1e6)), { minLength: 26 * 26, maxLength: 26 * 26 }),
  kept: fc.array(fc.noBias(fc.nat(1e6)), { maxLength: 2 }),
}).map(({ width, height, levels, patch, holes, whole, taper, dy, draws, kept }) => {
  const raster = rasterOf(width, height, (x, y) => {
    const level = draws[Math.floor(y / patch) * width + Math.floor(x / patch)] % levels - 2;
    return draws[y * width + x] % 307 < holes ? NaN : whole ? level : level / 7;
  }, whole ? Int16Array : Float32Array);
  return { raster, rows: rowsOf(raster, (row) => 30 - row * taper, dy), sinks: kept.map((n) => n % (width * height)) };
});

function property(name, check) {
  Deno.test(name, () => {
    const holds = ({ raster, rows, sinks }) =>
      check({ raster, rows, sinks, routed: routeFlow(raster, rows, sinks), ...naive(raster, sinks) });
    fc.assert(fc.property(fc.noBias(terrains), holds), { seed: 7, numRuns: 150, endOnFailure: true });
  });
}

property("the fill is the naive one", ({ routed, z, filled }) => {
  assert.deepEqual([...routed.filled()], filled);
  const depths = filled.map((level, cell) => level - z[cell]).filter((depth) => depth > 0);
  assert.equal(routed.fill.cells, depths.length);
  assert.equal(routed.fill.depthMax, Math.max(0, ...depths));
  assertClose(routed.fill.depthSum, depths.reduce((sum, depth) => sum + depth, 0), 1e-12);
});

property("each cell takes its steepest way down, of the ground or of its flat", (terrain) => {
  const { raster, rows, sinks, routed, around, filled, flat, toLow, rank } = terrain;
  routed.directions().forEach((direction, cell) => {
    if (Number.isNaN(filled[cell])) return assert.equal(direction, MISSING);
    const row = Math.floor(cell / raster.width);
    const drop = (n) => {
      if (!flat[cell]) return filled[cell] - filled[n] || 0;
      if (toLow[cell] === 1) return Number(!flat[n] && filled[n] === filled[cell]);
      return flat[n] ? rank[cell] - rank[n] : 0;
    };
    const slopes = STEPS.map(([x, y], i) => drop(around[cell][i]) / Math.hypot(x * rows.dxM[row], y * rows.dyM[row]));
    const steepest = Math.max(...slopes);
    if (sinks.includes(cell) || (!flat[cell] && steepest <= 0)) assert.equal(direction, LEAVES);
    else assertClose(slopes[direction], steepest, 2e-6);
  });
});

property("every cell drains, without cycles, and areas add up", ({ raster, rows, routed, z, around }) => {
  const directions = routed.directions();
  const expected = z.map(() => 0);
  z.forEach((own, start) => {
    if (Number.isNaN(own)) return;
    for (let cell = start, steps = 0;; cell = around[cell][directions[cell]]) {
      assert.ok(steps++ < z.length && directions[cell] <= LEAVES);
      expected[cell] += rows.areaKm2[Math.floor(start / raster.width)];
      if (directions[cell] === LEAVES) break;
    }
  });
  routed.areas().forEach((area, cell) => assertClose(area, expected[cell], 1e-7));
  assert.ok(routed.spare().every((value) => value === 0));
});

Deno.test("a walled float32 plateau of 1500 × 20 cells at 2240 m drains through its notch, unaltered", () => {
  const [width, height] = [1502, 22];
  const notch = 7 * width;
  const raster = rasterOf(width, height, (x, y) => x % (width - 1) && y % (height - 1) ? 2240 : 2250);
  raster.values[notch] = 2239;
  const routed = route(raster);
  assert.deepEqual(routed.filled(), raster.values);
  assertClose(routed.areas()[notch], width * height * 9e-4, 1e-7);
  // Far from the notch, water has left the walls for the middle.
  assert.ok(routed.areas()[width + 750] < 5 * 9e-4);
});

Deno.test("a flat hundreds of cells across drains whole", () => {
  const raster = rasterOf(700, 700, (x, y) => x % 699 && y % 699 ? 5 : 9, Int16Array);
  raster.values[100] = 5;
  assertClose(route(raster).areas()[100], 700 * 700 * 9e-4, 1e-7);
});

Deno.test("a kept sink drains its bowl, which is otherwise filled", () => {
  const bowl = rasterOf(9, 9, (x, y) => Math.max(Math.abs(x - 4), Math.abs(y - 4)));
  assert.deepEqual(route(bowl).fill, { cells: 49, depthSum: 4 + 8 * 3 + 16 * 2 + 24, depthMax: 4 });
  const kept = route(bowl, [40]);
  assert.equal(kept.fill.cells, 0);
  assertClose(kept.areas()[40], 81 * 9e-4, 1e-7);
});

Deno.test("a million cells, a quarter of them pits, keep their whole area", () => {
  const size = 1001;
  const raster = rasterOf(size, size, (x, y) => x % (size - 1) && y % (size - 1) ? (x & y & 1 ? 0 : 5) : 9);
  raster.values[1] = 7;
  const routed = route(raster);
  assert.deepEqual(routed.fill, { cells: 999 ** 2, depthSum: 2 * 999 ** 2 + 5 * 500 ** 2, depthMax: 7 });
  assertClose(routed.areas()[1], size * size * 9e-4, 1e-7);
});

Deno.test("too many cells, or too much memory, are refused", () => {
  const small = rasterOf(2, 2, () => 0);
  assert.throws(() => route({ ...small, width: MOST_CELLS }), { code: "terrain-too-large" });
  assert.throws(() => route(small).reserve(2 ** 32 - 1), { code: "terrain-out-of-memory" });
  assert.throws(() => route(small, [4]), RangeError);
});

const demOf = (name, bytes) => readDem([{ name, bytes }], {}, []);

Deno.test("nodata as -9999, 32767, NaN or -3.4e38 gives the same drainage", async () => {
  const valley = rasterOf(12, 10, (x, y) => x + y < 4 || x * y === 35 ? NaN : 3 * Math.abs(x - 6) - y + x * y % 5);
  for (const nodata of ["-9999", "32767", "NaN", "-3.4e38"]) {
    const header = `ncols 12\nnrows 10\nxllcorner 500000\nyllcorner 2000000\ncellsize 30\nNODATA_value ${nodata}\n`;
    const body = Array.from(valley.values, (z, cell) => `${isNaN(z) ? nodata : z}${cell % 12 === 11 ? "\n" : " "}`);
    const dem = await demOf("valley.asc", new TextEncoder().encode(header + body.join("")));
    assert.deepEqual(route(dem).areas(), route(valley).areas(), nodata);
  }
});

const FILLS = [
  ["inegi_f14a59.tif", 3008, 20529, 13],
  ["sao_miguel.tif", 470, 29528, 128],
  ["rhone_gletsch.tif", 432, 720.44, 15.55],
  ["texas_3s.tif", 0, 0, 0],
  ["hugo_site.asc", 0, 0, 0],
];

for (const [name, cells, depthSum, depthMax] of FILLS) {
  publicTest(`the fill of ${name} is the reference one`, async () => {
    const { fill } = route(await demOf(name, Deno.readFileSync(projectPath(`${PUBLIC}/dem/${name}`))));
    assert.equal(fill.cells, cells);
    assertWithin(fill.depthSum, depthSum, 0.005);
    assertWithin(fill.depthMax, depthMax, 0.005);
  });
}
