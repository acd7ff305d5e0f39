/** From labelled cells to polygons along their edges, valid by the OGC's rules. */
import type { Grid } from "../../core/raster.ts";
import { fromCells } from "../../geo/grid.ts";
import type { Point, Polygon, Ring } from "../../geo/shape.ts";
import type { Zones } from "./drainage.ts";

/** Headings south, east, north and west, so that the next is a left turn. Rows count downwards. */
const [SOUTH, NORTH] = [0, 2];
const STEP_X = [0, 1, 0, -1];
const STEP_Y = [1, 0, -1, 0];
/** The cell ahead and to the left of a corner, by heading. */
const AHEAD_X = [0, 0, -1, -1];
const AHEAD_Y = [0, -1, -1, 0];

/** By row, the polygon of each north-south edge that has been walked and that the scan has yet to reach. */
type Walked = (Map<number, Polygon> | undefined)[];

export function traceBasin(zones: Zones): Polygon[] {
  return traceSubBasins({ ...zones, count: 1 })[0];
}

/**
 * The polygons of each reach in turn. Labels above `count` are read as `count`.
 * A run of cells has both ends on one polygon, which gives each hole its owner.
 */
export function traceSubBasins({ grid, labels, count }: Zones): Polygon[][] {
  const { width, height } = grid;
  const zones = Array.from({ length: count }, (): Polygon[] => []);
  const walked: Walked = new Array(height);
  const zoneAt = (x: number, y: number): number =>
    x < 0 || y < 0 || x >= width || y >= height ? 0 : Math.min(labels[y * width + x], count);
  for (let row = 0; row < height; row++) {
    for (let from = 0, to = 0; from < width; from = to) {
      const zone = zoneAt(from, row);
      to = endOfRun(labels, row * width + from, (row + 1) * width, count) - row * width;
      if (zone === 0) continue;
      const inside = (x: number, y: number): boolean => zoneAt(x, y) === zone;
      const polygon = walked[row]?.get(edgeKey(from, SOUTH)) ?? [];
      if (polygon.length === 0) {
        zones[zone - 1].push(polygon);
        followBoundary(grid, inside, [from, row], SOUTH, polygon, walked);
      }
      if (!walked[row]!.has(edgeKey(to, NORTH))) followBoundary(grid, inside, [to, row + 1], NORTH, polygon, walked);
    }
    walked[row] = undefined;
  }
  return zones;
}

function endOfRun(labels: Int32Array, first: number, limit: number, count: number): number {
  const zone = Math.min(labels[first], count);
  // A whole basin's runs are long, and the native search is quicker.
  if (zone === 1 && count === 1) {
    const gap = labels.subarray(0, limit).indexOf(0, first);
    return gap < 0 ? limit : gap;
  }
  let cell = first + 1;
  while (cell < limit && Math.min(labels[cell], count) === zone) cell++;
  return cell;
}

function edgeKey(x: number, heading: number): number {
  return 4 * x + heading;
}

/**
 * Follows a boundary with the zone on its left and adds its rings to `polygon`. Cells that share only a corner are kept
 * apart, and a ring may not touch itself: a loop between two visits to such a corner becomes a ring of its own.
 */
function followBoundary(
  grid: Grid,
  inside: (x: number, y: number) => boolean,
  start: Point,
  startHeading: number,
  polygon: Polygon,
  walked: Walked,
): void {
  const corners: Ring = [];
  const loops: Ring[] = [];
  const pinches = new Map<number, number>();
  let [x, y] = start;
  let heading = startHeading;
  do {
    if (heading === SOUTH || heading === NORTH) {
      (walked[y + AHEAD_Y[heading]] ??= new Map()).set(edgeKey(x, heading), polygon);
    }
    x += STEP_X[heading];
    y += STEP_Y[heading];
    const right = (heading + 3) % 4;
    const onLeft = inside(x + AHEAD_X[heading], y + AHEAD_Y[heading]);
    const onRight = inside(x + AHEAD_X[right], y + AHEAD_Y[right]);
    if (onLeft && !onRight) continue;
    heading = onLeft ? right : (heading + 1) % 4;
    if (!onLeft && onRight) {
      const corner = y * (grid.width + 1) + x;
      const earlier = pinches.get(corner);
      if (earlier === undefined) pinches.set(corner, corners.length);
      else loops.push(corners.splice(earlier));
    }
    corners.push(fromCells(grid, [x, y]));
  } while (x !== start[0] || y !== start[1] || heading !== startHeading);
  for (const ring of [corners, ...loops]) {
    ring.push([ring[0][0], ring[0][1]]);
    polygon.push(ring);
  }
}
