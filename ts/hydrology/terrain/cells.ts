/** The true sizes of a grid's cells on the ground. */
import { DEGREE_RADIANS, ECCENTRICITY_SQUARED as E2, EQUATOR_METRES } from "../../core/earth.ts";
import type { Notice } from "../../core/notice.ts";
import { clamp } from "../../core/numbers.ts";
import type { Grid } from "../../core/raster.ts";
import { WGS84_CODE } from "../../geo/epsg.ts";
import { type Projection, projectionOf } from "../../geo/projection.ts";
import type { Point } from "../../geo/shape.ts";
import type { RowSizes } from "../../kernel/terrain/routing.ts";
import { notice, refuse } from "./words.ts";

/** A grid on the ground. Without a projection, its units are metres and its place is unknown. */
export interface Ground {
  grid: Grid;
  projection?: Projection;
  rows: RowSizes;
}

/** Within this of 1, as in UTM, a projection's own lengths are kept, so that areas agree with a GIS. */
const NEGLIGIBLE_SCALE = 0.005;
/** A grid that names no system and has larger cells is not taken to be in degrees. */
const COARSEST_DEGREES = 0.1;

/** The metres in a degree of longitude and of latitude, from the two radii of curvature of WGS 84. */
function degreeLengths(lat: number): Point {
  const w2 = 1 - E2 * Math.sin(lat * DEGREE_RADIANS) ** 2;
  const normal = EQUATOR_METRES / Math.sqrt(w2) * DEGREE_RADIANS;
  return [normal * Math.cos(lat * DEGREE_RADIANS), normal * (1 - E2) / w2];
}

/** Between two points near each other, in the grid's coordinates. */
export function metresBetween({ grid, rows }: Ground, a: Point, b: Point): number {
  const row = clamp(Math.floor((grid.top - (a[1] + b[1]) / 2) / grid.cellHeight), 0, grid.height - 1);
  return Math.hypot((a[0] - b[0]) / grid.cellWidth * rows.dxM[row], (a[1] - b[1]) / grid.cellHeight * rows.dyM[row]);
}

export function lengthM(ground: Ground, line: Point[]): number {
  let total = 0;
  for (let i = 1; i < line.length; i++) total += metresBetween(ground, line[i - 1], line[i]);
  return total;
}

/** Nothing where the coordinate system is unknown. */
export function latLonOf({ projection }: Ground, point: Point): { lat?: number; lon?: number } {
  const [lon, lat] = projection?.toLonLat(point) ?? [NaN, NaN];
  return Number.isNaN(lon) ? {} : { lat, lon };
}

function sizesBy(grid: Grid, sides: (y: number) => Point): RowSizes {
  const [dxM, dyM, areaKm2] = [0, 1, 2].map(() => new Float64Array(grid.height));
  for (let row = 0; row < grid.height; row++) {
    [dxM[row], dyM[row]] = sides(grid.top - (row + 0.5) * grid.cellHeight);
    areaKm2[row] = dxM[row] * dyM[row] / 1e6;
  }
  return { dxM, dyM, areaKm2 };
}

function projectedSizes(grid: Grid, projection: Projection, notices: Notice[]): RowSizes {
  const x = grid.left + grid.width * grid.cellWidth / 2;
  const apart = (a: Point, b: Point): number => {
    const [from, to] = [projection.toLonLat(a), projection.toLonLat(b)];
    const [east, north] = degreeLengths((from[1] + to[1]) / 2);
    return Math.hypot(((to[0] - from[0] + 540) % 360 - 180) * east, (to[1] - from[1]) * north);
  };
  const onGround = (y: number): Point => [
    apart([x - grid.cellWidth / 2, y], [x + grid.cellWidth / 2, y]),
    apart([x, y - grid.cellHeight / 2], [x, y + grid.cellHeight / 2]),
  ];
  const nominal: Point = [grid.cellWidth * projection.metresPerUnit, grid.cellHeight * projection.metresPerUnit];
  const scales = [0, 0.5, 1].flatMap((share) =>
    onGround(grid.top - share * grid.height * grid.cellHeight).map((side, axis) => nominal[axis] / side - 1)
  );
  const worst = Math.max(...scales.map(Math.abs));
  if (!(worst > NEGLIGIBLE_SCALE)) return sizesBy(grid, () => nominal);
  notices.push(notice("dem-scale-corrected", worst));
  return sizesBy(grid, onGround);
}

/** Longitudes may run to 360°, and cells may be centred on the limits. */
function fitsGlobe({ left, top, width, height, cellWidth, cellHeight }: Grid): boolean {
  return left >= -181 && left + width * cellWidth <= 361 && top - cellHeight / 2 <= 90 &&
    top - (height - 0.5) * cellHeight >= -90;
}

export async function groundOf(dem: Grid, notices: Notice[]): Promise<Ground> {
  const { width, height, left, top, cellWidth, cellHeight } = dem;
  const crs = dem.crs ?? (fitsGlobe(dem) && cellWidth < COARSEST_DEGREES ? WGS84_CODE : undefined);
  if (dem.crs === undefined) notices.push(notice(crs ? "dem-taken-as-degrees" : "dem-taken-as-metres"));
  const grid = { width, height, left, top, cellWidth, cellHeight, ...(crs === undefined ? {} : { crs }) };
  if (crs === undefined) return { grid, rows: sizesBy(grid, () => [cellWidth, cellHeight]) };
  const projection = await projectionOf(crs);
  if (!projection.geographic) return { grid, projection, rows: projectedSizes(grid, projection, notices) };
  if (!fitsGlobe(grid)) refuse("dem-not-degrees", left, top);
  const rows = sizesBy(grid, (lat) => {
    const [east, north] = degreeLengths(lat);
    return [east * cellWidth, north * cellHeight];
  });
  return { grid, projection, rows };
}
