/** A basin's channels as reaches. */
import type { Notice } from "../../core/notice.ts";
import { centreOf, fromCells } from "../../geo/grid.ts";
import type { Point } from "../../geo/shape.ts";
import type { Walk } from "../../kernel/terrain/basin.ts";
import type { SurfaceSums } from "../../kernel/terrain/surface.ts";
import { latLonOf } from "./cells.ts";
import { cellsBetween, distancesUp, LEAST_SLOPE } from "./channel.ts";
import type { Catchment, Drainage } from "./drainage.ts";
import type { MeasuredReach } from "./result.ts";
import { notice } from "./words.ts";

export function centroidOf({ grid }: Catchment, { areaKm2, column, row }: SurfaceSums["parts"][number]): Point {
  return fromCells(grid, [column / areaKm2 + 0.5, row / areaKm2 + 0.5]);
}

/** Strahler (1957). Each reach comes before those that drain to it. */
export function strahlerOrders(reaches: { downstream: number }[]): number[] {
  const [greatest, ties] = [new Int32Array(reaches.length + 1), new Int32Array(reaches.length + 1)];
  const orders = reaches.map(() => 0);
  for (let i = reaches.length - 1; i >= 0; i--) {
    const order = orders[i] = greatest[i + 1] + (ties[i + 1] === 1 ? 0 : 1);
    const below = reaches[i].downstream;
    if (order > greatest[below]) [greatest[below], ties[below]] = [order, 1];
    else if (order === greatest[below]) ties[below]++;
  }
  return orders;
}

/** It runs down to the junction at the top of the next. A basin with no channel has its longest flow path. */
function reachCells(drainage: Drainage, { reaches, outlet, head }: Walk, index: number): number[] {
  const { top, downstream } = reaches[index];
  if (reaches.length === 1 && top === outlet) return cellsBetween(drainage, head, outlet);
  return cellsBetween(drainage, top, downstream === 0 ? outlet : reaches[downstream - 1].top);
}

/** From the top down. It has at least two points, as a GIS wants them. */
export function reachLine(drainage: Drainage, walk: Walk, index: number): Point[] {
  const cells = reachCells(drainage, walk, index);
  return (cells.length > 1 ? cells : [cells[0], cells[0]]).map((cell) => centreOf(drainage.dem, cell));
}

export function describeReaches(
  drainage: Drainage,
  walk: Catchment,
  { parts }: SurfaceSums,
  notices: Notice[],
): MeasuredReach[] {
  const { ground, filled } = drainage;
  const orders = strahlerOrders(walk.reaches);
  const level: string[] = [];
  const stretches: { lengthM: number; fallM: number }[] = [];
  const reaches = walk.reaches.map(({ downstream }, i): MeasuredReach => {
    const cells = reachCells(drainage, walk, i);
    const [id, areaKm2] = [String(i + 1), parts[i].areaKm2];
    // An outlet on a junction is a reach of one cell.
    const lengthM = distancesUp(drainage, cells).at(-1) || ground.rows.dyM[walk.firstRow];
    const [elevDownM, elevUpM] = [filled[cells.at(-1)!], filled[cells[0]]];
    // A lake, or a reach shorter than one step of the elevations, takes its slope from the river below as well.
    const isLevel = (elevUpM - elevDownM) / lengthM < LEAST_SLOPE;
    const below = isLevel && downstream > 0 ? stretches[downstream - 1] : { lengthM: 0, fallM: 0 };
    stretches.push({ lengthM: lengthM + below.lengthM, fallM: elevUpM - elevDownM + below.fallM });
    const slope = stretches[i].fallM / stretches[i].lengthM;
    if (isLevel && cells.length > 1) level.push(id);
    const centroid = centroidOf(walk, parts[i]);
    return {
      id,
      downstream: downstream === 0 ? null : String(downstream),
      lengthKm: lengthM / 1000,
      slope: Math.max(slope, LEAST_SLOPE),
      areaKm2,
      order: orders[i],
      elevDownM,
      elevUpM,
      landSlope: parts[i].slope / areaKm2,
      ...(ground.projection ? latLonOf(ground, centroid) : { xM: centroid[0], yM: centroid[1] }),
    };
  });
  if (level.length > 0) notices.push(notice("reaches-level", level, LEAST_SLOPE));
  return reaches;
}
