/** One basin: its reaches, its descriptors, and what a reviewer would say of them. */
import type { Notice } from "../../core/notice.ts";
import { sum } from "../../core/numbers.ts";
import { cellAt, centreOf } from "../../geo/grid.ts";
import { simplifyLine } from "../../geo/line.ts";
import type { Point, Polygon } from "../../geo/shape.ts";
import { ENUMS, toRecord } from "../../kernel/enums.ts";
import type { SurfaceSums } from "../../kernel/terrain/surface.ts";
import { latLonOf, lengthM, metresBetween } from "./cells.ts";
import { cellsBetween, LEAST_SLOPE, type Path, pathUp, taylorSchwarz } from "./channel.ts";
import { concentrationTimes, type Overland } from "./concentration.ts";
import type { Catchment, Drainage } from "./drainage.ts";
import { centroidOf, describeReaches, reachLine } from "./network.ts";
import type { Delineated, Descriptors } from "./result.ts";
import { traceBasin } from "./trace.ts";
import { notice } from "./words.ts";

const PROFILE_POINTS = 400;
/** The outline is drawn some hundreds of points wide. */
const DRAWN_PARTS = 1500;
const FEW_CELLS = 100;

/** Takes out the steps of the cells, which would add a quarter to a perimeter. */
function smoothed(polygons: Polygon[], tolerance: number): Polygon[] {
  return polygons.map((rings) =>
    rings.map((ring) => {
      const simple = simplifyLine(ring, tolerance);
      return simple.length > 3 ? simple : ring;
    })
  );
}

function profileOf({ distanceM, elevationM }: Path): Delineated["profile"] {
  const every = Math.ceil(distanceM.length / PROFILE_POINTS);
  return [...distanceM.keys()].filter((i) => i % every === 0 || i === distanceM.length - 1)
    .map((i) => ({ distanceKm: distanceM[i] / 1000, elevationM: elevationM[i] }));
}

/** The share of the area above evenly spaced elevations, from the top down. */
function hypsometry({ bands, lowest, highest }: SurfaceSums): Descriptors["hypsometry"] {
  const above = [0];
  for (const band of bands) above.push(above.at(-1)! + band);
  return above.map((area, i) => ({
    elevationM: highest - (highest - lowest) * i / bands.length,
    shareAbove: area / above.at(-1)!,
  }));
}

function outletOf({ ground, filled }: Drainage, cell: number, given: Point): Delineated["outlet"] {
  const [x, y] = centreOf(ground.grid, cell);
  const movedM = cell === cellAt(ground.grid, given) ? 0 : metresBetween(ground, given, [x, y]);
  return { x, y, movedM, elevationM: filled[cell], ...latLonOf(ground, [x, y]) };
}

/** `given` is the outlet before it was snapped. */
export function delineate(
  drainage: Drainage,
  catchment: Catchment,
  given: Point,
  overland: Overland,
  notices: Notice[],
): Omit<Delineated, "site"> {
  const { dem, ground } = drainage;
  const sums = drainage.surfaceOf(catchment);
  const whole = toRecord(ENUMS.Part, ENUMS.Part.map((field) => sum(sums.parts.map((part) => part[field]))));
  const [areaKm2, basinSlope] = [whole.areaKm2, whole.slope / whole.areaKm2];
  if (sums.edgeCells > 0) notices.push(notice("basin-cut-by-edge", sums.edgeCells));
  const cells = Math.round(areaKm2 / catchment.rowAreasKm2[0]);
  if (cells < FEW_CELLS) notices.push(notice("basin-few-cells", cells));

  const reaches = describeReaches(drainage, catchment, sums, notices);
  // A Strahler stream ends where the order rises.
  const streams = reaches.filter(({ order, downstream }) => !downstream || reaches[+downstream - 1].order > order);
  const main = pathUp(drainage, cellsBetween(drainage, catchment.head, catchment.outlet));
  const slope = taylorSchwarz(main);
  if (slope < LEAST_SLOPE) notices.push(notice("main-channel-level", LEAST_SLOPE));
  const channel = { lengthKm: main.distanceM.at(-1)! / 1000, fallM: main.elevationM.at(-1)! - main.elevationM[0] };

  const cellSide = Math.max(dem.cellWidth, dem.cellHeight);
  const outline = smoothed(traceBasin(catchment), cellSide);
  const perimeterKm = sum(outline.map(([outer]) => lengthM(ground, outer))) / 1000;
  const [x, y] = centroidOf(catchment, whole);
  const drawn = cellSide * Math.max(0.5, Math.max(catchment.rows, catchment.columns) / DRAWN_PARTS);
  return {
    outlet: outletOf(drainage, catchment.outlet, given),
    basin: {
      areaKm2,
      perimeterKm,
      centroid: { x, y, ...latLonOf(ground, [x, y]) },
      elevationM: sums.elevation / areaKm2,
      minElevationM: sums.lowest,
      maxElevationM: sums.highest,
      basinSlope,
      ...channel,
      channelSlope: slope,
      shapeFactor: perimeterKm / areaKm2,
      order: reaches[0].order,
      streamFrequency: streams.length / areaKm2,
      drainageDensity: sum(reaches.map(({ lengthKm }) => lengthKm)) / areaKm2,
      hypsometry: hypsometry(sums),
      means: {},
      concentrationMin: concentrationTimes({ ...channel, slope, basinSlope }, overland),
      cut: sums.edgeCells > 0,
    },
    reaches,
    profile: profileOf(main),
    outline: smoothed(outline, drawn),
    channels: reaches.map(({ id, order }, i) => ({
      id,
      order,
      line: simplifyLine(reachLine(drainage, catchment, i), drawn),
    })),
  };
}
