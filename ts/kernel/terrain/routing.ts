/** Flow routing on a DEM: filling, D8 directions, flats and accumulation. */
import { sum } from "../../core/numbers.ts";
import type { Progress } from "../../core/quantile.ts";
import { MOST_CELLS, type Raster } from "../../core/raster.ts";
import { CONSTANTS } from "../enums.ts";
import { type Functions, instantiate, moduleOf } from "../modules.ts";
import { COUNTERS, inStretches, type Layout, PIECE, type RoutingOrder, RoutingPasses, type Stretch } from "./passes.ts";
import { refuse } from "../words.ts";

/** Bytes after each array, which vector loops may run into. */
const SLACK = 64;
const { LEAVES, MISSING, STRETCH } = CONSTANTS;
/** Of 64 KiB: enough for the kernel's own tables, and all that it can address. */
const [STATIC_PAGES, MOST_PAGES] = [8, 65_536];

/** One entry for each row. */
export interface RowSizes {
  dxM: Float64Array;
  dyM: Float64Array;
  areaKm2: Float64Array;
}

/** The arrays lie in kernel memory, row by row. A view is valid until the next reservation. */
export interface Routed {
  fill: { cells: number; depthSum: number; depthMax: number };
  exports: Functions & { memory: WebAssembly.Memory };
  /** Aligned to 16 and not cleared. Refuses when the kernel's memory is exhausted. */
  reserve(bytes: number): number;
  /** Writes some cells of the DEM as floats, with NaN for a missing one. It spoils up to three floats more. */
  putElevations(from: number, to: number, pointer: number): void;
  /** NaN for a missing cell. */
  filled(): Float32Array;
  /** 0 to 7 for E, SE, S, SW, W, NW, N, NE; 8 where water leaves; 255 for a missing cell. */
  directions(): Uint8Array;
  /** The km² that drain through each cell, itself included; 0 for a missing cell. */
  areas(): Float32Array;
  /** Zeros, free to be overwritten. */
  spare(): Int32Array;
}

/** Has another thread call `helpRouting`. */
export type Helper = (order: RoutingOrder) => void;

/** Inverse distances to the E, SE, S and SW, scaled to 1 or more so that no drop is rounded to nothing. */
function slopeWeights({ dxM, dyM }: RowSizes): Float32Array {
  const weights = new Float32Array(4 * dxM.length);
  dxM.forEach((dx, row) => {
    const diagonal = Math.hypot(dx, dyM[row]);
    weights.set([diagonal / dx, 1, diagonal / dyM[row], 1], 4 * row);
  });
  return weights;
}

class Router {
  readonly kernel: Routed["exports"];
  readonly layout: Layout;
  readonly passes: RoutingPasses;
  private readonly cells: number;
  /** Where elevations wait, in the DEM's own type. */
  private readonly landing: number;

  constructor(private readonly dem: Raster, rows: RowSizes, helper?: Helper) {
    const { width, height } = dem;
    const cells = this.cells = width * height;
    const module = moduleOf(helper ? "terrain-shared" : "terrain");
    const memory = helper && new WebAssembly.Memory({ initial: STATIC_PAGES, maximum: MOST_PAGES, shared: true });
    this.kernel = instantiate(module, memory);
    this.landing = this.reserve(4 * Math.max(STRETCH, width) + SLACK);
    const [weights, raised] = [this.reserve(16 * height), this.reserve(3 * 8 * Math.ceil(cells / PIECE))];
    const rooms = [0, 1].map(() => ({
      rowCopies: this.reserve(3 * 4 * (width + 8)),
      lists: this.reserve(this.kernel.gatheringBytes(Math.min(cells, PIECE))),
    }));
    const margin = 16 * Math.ceil(width / 16) + SLACK;
    const filled = this.reserve(4 * cells + SLACK);
    const directions = this.reserve(cells + 2 * margin) + margin;
    const [areas, spare] = [this.reserve(4 * cells + SLACK), this.reserve(4 * cells + SLACK)];
    for (const at of [directions - margin, directions + cells]) new Uint8Array(this.buffer, at, margin).fill(MISSING);
    new Float32Array(this.buffer, weights, 4 * height).set(slopeWeights(rows));
    const counters = new Int32Array(new (helper ? SharedArrayBuffer : ArrayBuffer)(4 * COUNTERS));
    const layout = this.layout = { width, height, filled, directions, areas, spare, weights, raised, rooms, counters };
    this.passes = new RoutingPasses(this.kernel, layout, 0);
    helper?.({ module, memory: memory!, layout });
  }

  get buffer(): ArrayBuffer {
    return this.kernel.memory.buffer;
  }

  reserve(bytes: number): number {
    return this.orRefuse(bytes < 2 ** 32 ? this.kernel.reserve(bytes) >>> 0 : 0);
  }

  private orRefuse(outcome: number): number {
    return outcome || refuse("terrain-out-of-memory", this.dem.width, this.dem.height);
  }

  private overCells(pass: Stretch): void {
    inStretches(0, this.cells, pass);
  }

  putElevations(from: number, to: number, pointer: number): void {
    const { values } = this.dem;
    const whole = values instanceof Int16Array;
    new (whole ? Int16Array : Float32Array)(this.buffer, this.landing, to - from).set(values.subarray(from, to));
    this.kernel[whole ? "takeIntegers" : "takeFloats"](this.landing, pointer, to - from);
  }

  load(): void {
    this.overCells((from, to) => this.putElevations(from, to, this.layout.filled + 4 * from));
  }

  fill(sinks: number[]): Routed["fill"] {
    const { kernel, passes } = this;
    passes.lead("pointDownhill");
    for (const cell of sinks) kernel.keepPit(cell);
    this.overCells(kernel.shortenPaths);
    passes.lead("labelCells");
    passes.lead("listSaddles");
    this.orRefuse(passes.saddles === undefined ? 0 : kernel.startMerging(passes.saddles));
    while (kernel.mergePits());
    passes.lead("raiseCells");
    const raised = new Float64Array(this.buffer, this.layout.raised, 3 * Math.ceil(this.cells / PIECE));
    const [cells, depths, deepest] = [0, 1, 2].map((field) => [...raised.filter((_, i) => i % 3 === field)]);
    return { cells: sum(cells), depthSum: sum(depths), depthMax: Math.max(...deepest) };
  }

  direct(sinks: number[]): void {
    this.passes.lead("directRows");
    const directions = new Uint8Array(this.buffer, this.layout.directions, this.cells);
    for (const cell of sinks) if (directions[cell] !== MISSING) directions[cell] = LEAVES;
    this.passes.lead("drainFlats");
    this.overCells(this.kernel.finishFlats);
  }

  accumulate(areaKm2: Float64Array): void {
    const { kernel } = this;
    const equal = areaKm2.every((area) => area === areaKm2[0]);
    if (equal) this.overCells(kernel.startCounts);
    else areaKm2.forEach((area, row) => kernel.startAreas(row, area));
    this.passes.lead("countDonors");
    this.overCells(equal ? kernel.addCounts : kernel.addAreas);
    this.overCells(equal ? (from, to) => kernel.scaleCounts(from, to, areaKm2[0]) : kernel.narrowAreas);
    // Clearing pages that were never touched would cost a tenth of the routing. The flats used a byte a cell.
    const written = equal ? Math.max(kernel.borrowedBytes() >>> 0, this.cells) : Infinity;
    new Uint8Array(this.buffer, this.layout.spare, 4 * this.cells).fill(0, 0, written);
  }
}

/** The kernel checks no bounds. */
function checkArguments({ width, height, values }: Raster, { dxM, dyM, areaKm2 }: RowSizes, sinks: number[]): void {
  const cells = width * height;
  if (cells > MOST_CELLS) refuse("terrain-too-large", width, height, MOST_CELLS);
  if (cells === 0 || values.length !== cells) throw new RangeError("The raster needs one value for each cell");
  if (![dxM, dyM, areaKm2].every((sizes) => sizes.length === height && sizes.every((x) => x > 0 && x < Infinity))) {
    throw new RangeError("Each row needs a positive cell size");
  }
  if (!sinks.every((cell) => Number.isInteger(cell) && cell >= 0 && cell < cells)) {
    throw new RangeError("A sink is not a cell of the grid");
  }
}

/** Water leaves at the cells in `sinks`. Each call has a kernel of its own, whose memory goes with the result. */
export function routeFlow(
  raster: Raster,
  rows: RowSizes,
  sinks: number[],
  progress?: Progress,
  helper?: Helper,
): Routed {
  checkArguments(raster, rows, sinks);
  // Rows narrower than a vector must be written in order.
  const router = new Router(raster, rows, raster.width >= 4 ? helper : undefined);
  let fill: Routed["fill"];
  try {
    router.load();
    fill = router.fill(sinks);
    progress?.(1, 3);
    router.direct(sinks);
    progress?.(2, 3);
    router.accumulate(rows.areaKm2);
    progress?.(3, 3);
  } finally {
    router.passes.crew.close();
  }

  const { layout } = router;
  const cells = raster.values.length;
  return {
    fill,
    exports: router.kernel,
    reserve: (bytes) => router.reserve(bytes),
    putElevations: (from, to, pointer) => router.putElevations(from, to, pointer),
    filled: () => new Float32Array(router.buffer, layout.filled, cells),
    directions: () => new Uint8Array(router.buffer, layout.directions, cells),
    areas: () => new Float32Array(router.buffer, layout.areas, cells),
    spare: () => new Int32Array(router.buffer, layout.spare, cells),
  };
}
