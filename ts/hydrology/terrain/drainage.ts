/** A DEM with its flow worked out: what every basin on it shares. */
import type { Notice } from "../../core/notice.ts";
import { clamp, sum } from "../../core/numbers.ts";
import type { Progress } from "../../core/quantile.ts";
import type { Grid, Raster } from "../../core/raster.ts";
import { fromCells } from "../../geo/grid.ts";
import { basinWalker, MOST_REACHES, type Walk } from "../../kernel/terrain/basin.ts";
import { surfaceSummer, type SurfaceSums } from "../../kernel/terrain/surface.ts";
import { type Helper, routeFlow, type RowSizes } from "../../kernel/terrain/routing.ts";
import type { Ground } from "./cells.ts";
import type { BasinResult } from "./result.ts";
import { notice, refuse } from "./words.ts";

/** A basin in its bounding window. A label is 0 outside it, else the reach's number, from 1 to `count`. */
export interface Zones {
  grid: Grid;
  labels: Int32Array;
  count: number;
  /** Of a cell in each row. */
  rowAreasKm2: Float64Array;
}

export type Catchment = Walk & Zones;

export interface Drainage {
  dem: Raster;
  ground: Ground;
  fill: BasinResult["fill"];
  channelAreaKm2: number;
  filled: Float32Array;
  directions: Uint8Array;
  areas: Float32Array;
  /** Eight lengths a row, in metres, by direction. */
  steps: Float64Array;
  /** The next call overwrites its labels. */
  above(outlet: number): Catchment;
  /** Of the last basin that `above` gave. */
  surfaceOf(basin: Walk): SurfaceSums;
}

const USUAL_CHANNEL_KM2 = 1;
/** With fewer, each line of cells down a smooth hillside would pass for a channel. */
const FEWEST_CHANNEL_CELLS = 100;
const MUCH_FILLED_SHARE = 0.2;

/** 1 km², held between 1/20,000 of the DEM, lest it have too many reaches, and 1/400, lest it have no network. */
export function defaultChannelArea({ grid, rows }: Ground): number {
  const whole = grid.width * sum([...rows.areaKm2]);
  const area = clamp(USUAL_CHANNEL_KM2, whole / 20_000, whole / 400);
  const fewest = Math.min(FEWEST_CHANNEL_CELLS, Math.max(grid.width, grid.height));
  return Number(Math.max(area, fewest * whole / (grid.width * grid.height)).toPrecision(1));
}

function stepLengths({ dxM, dyM }: RowSizes): Float64Array {
  const steps = new Float64Array(8 * dxM.length);
  dxM.forEach((dx, row) => {
    const half = [dx, Math.hypot(dx, dyM[row]), dyM[row], Math.hypot(dx, dyM[row])];
    steps.set([...half, ...half], 8 * row);
  });
  return steps;
}

export function drain(
  dem: Raster,
  ground: Ground,
  sinks: number[],
  channelAreaKm2: number,
  notices: Notice[],
  progress?: Progress,
  helper?: Helper,
): Drainage {
  const flow = routeFlow(dem, ground.rows, sinks, progress, helper);
  const steps = stepLengths(ground.rows);
  const walk = basinWalker(flow, ground.grid, ground.rows, steps, channelAreaKm2);
  const surfaceOf = surfaceSummer(flow, dem, ground.rows, MOST_REACHES);
  const share = flow.fill.cells / dem.values.length;
  if (share > MUCH_FILLED_SHARE) notices.push(notice("dem-much-filled", share, flow.fill.depthMax));
  return {
    dem,
    ground,
    fill: flow.fill,
    channelAreaKm2,
    filled: flow.filled(),
    directions: flow.directions(),
    areas: flow.areas(),
    steps,
    surfaceOf,
    above: (outlet) => onGround(ground, walk(outlet) ?? refuse("basin-too-many-reaches", MOST_REACHES, channelAreaKm2)),
  };
}

function onGround({ grid, rows }: Ground, walk: Walk): Catchment {
  const [left, top] = fromCells(grid, [walk.firstColumn, walk.firstRow]);
  return {
    ...walk,
    grid: { ...grid, width: walk.columns, height: walk.rows, left, top },
    count: walk.reaches.length,
    rowAreasKm2: rows.areaKm2.subarray(walk.firstRow, walk.firstRow + walk.rows),
  };
}
