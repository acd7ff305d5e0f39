/** The basins above one outlet or several on a DEM. */
import { InputError, type Language, type Notice, type Skipped, toSkipped, toWarning } from "../../core/notice.ts";
import type { Progress } from "../../core/quantile.ts";
import type { Grid, Raster } from "../../core/raster.ts";
import type { LandCover } from "../../geo/cover-map.ts";
import type { Point } from "../../geo/shape.ts";
import type { Helper } from "../../kernel/terrain/routing.ts";
import { groundOf } from "./cells.ts";
import type { Overland } from "./concentration.ts";
import { delineate } from "./delineate.ts";
import { defaultChannelArea, drain, type Drainage } from "./drainage.ts";
import { type Place, pointOf, sinkCell, snapOutlet } from "./outlet.ts";
import { shadedRelief } from "./relief.ts";
import type { BasinResult, Delineated } from "./result.ts";
import { notice, refuse } from "./words.ts";
import { basinMeans, coverShares } from "./zonal.ts";

interface BasinInputs {
  dem: Raster;
  outlets: Place[];
  /** Whether the outlets came as a table, in which a bad row is skipped. */
  table: boolean;
  sinks: Place[];
  /** Rasters to average over each basin, by name. */
  means: Map<string, Raster>;
  cover?: LandCover;
}

interface BasinOptions extends Overland {
  /** Metres. */
  snap?: number;
  channelAreaKm2?: number;
  lang: Language;
}

const MOST_OUTLETS = 2000;
const MOST_REACHES_IN_ALL = 300_000;
const SNAP_METRES = 150;
const SNAP_CELLS = 3;
const AREA_MISMATCH_SHARE = 0.1;

function covering(windows: Grid[]): Grid {
  const [{ cellWidth, cellHeight }] = windows;
  const left = Math.min(...windows.map((grid) => grid.left));
  const top = Math.max(...windows.map((grid) => grid.top));
  const width = Math.max(...windows.map((grid) => grid.width + Math.round((grid.left - left) / cellWidth)));
  const height = Math.max(...windows.map((grid) => grid.height + Math.round((top - grid.top) / cellHeight)));
  return { ...windows[0], left, top, width, height };
}

/** The drainage comes with the result, for the GIS files. */
export async function analyseBasins(
  inputs: BasinInputs,
  options: BasinOptions,
  progress?: Progress,
  helper?: Helper,
): Promise<{ result: BasinResult; drainage: Drainage }> {
  const { dem, outlets, table, cover } = inputs;
  if (outlets.length > MOST_OUTLETS) refuse("basin-too-many-outlets", outlets.length, MOST_OUTLETS);
  const notices: Notice[] = [];
  const ground = await groundOf(dem, notices);
  const middle = dem.height >> 1;
  const cell = { dxM: ground.rows.dxM[middle], dyM: ground.rows.dyM[middle] };
  const radiusM = options.snap ?? Math.max(SNAP_METRES, SNAP_CELLS * Math.ceil(Math.max(cell.dxM, cell.dyM)));

  const skipped: Skipped[] = [];
  const located = outlets.flatMap((place): [Place, Point][] => {
    try {
      return [[place, pointOf(ground, dem, place)]];
    } catch (error) {
      if (!(error instanceof InputError) || skipped.length === outlets.length - 1) throw error;
      skipped.push(toSkipped(error.notice, options.lang, place.site));
      notices.push({ ...error.notice, site: place.site });
      return [];
    }
  });
  const sinks = inputs.sinks.map((place) => sinkCell(ground, dem, pointOf(ground, dem, place), radiusM));
  const channelAreaKm2 = options.channelAreaKm2 ?? defaultChannelArea(ground);
  const drainage = drain(dem, ground, sinks, channelAreaKm2, notices, progress, helper);

  const [basins, windows]: [Delineated[], Grid[]] = [[], []];
  let reaches = 0;
  for (const [{ site, areaKm2: expected }, given] of located) {
    const own: Notice[] = [];
    const catchment = drainage.above(snapOutlet(drainage, given, radiusM, expected, own));
    reaches += catchment.count;
    if (reaches > MOST_REACHES_IN_ALL) refuse("basin-too-many-reaches", MOST_REACHES_IN_ALL, channelAreaKm2);
    const found: Delineated = { site, ...delineate(drainage, catchment, given, options, own) };
    if (expected && Math.abs(found.basin.areaKm2 / expected - 1) > AREA_MISMATCH_SHARE) {
      own.push(notice("basin-area-differs", found.basin.areaKm2, expected));
    }
    found.basin.means = await basinMeans(catchment, inputs.means, own);
    if (cover) {
      const land = await coverShares(catchment, cover, own);
      land.reaches.forEach((shares, i) => Object.assign(found.reaches[i], shares));
      found.covers = land.covers;
    }
    notices.push(...own.map((item) => table ? { ...item, site } : item));
    basins.push(found);
    windows.push(catchment.grid);
  }
  const result = {
    ...basins[0],
    dem: { ...ground.grid, geographic: ground.projection?.geographic ?? false },
    fill: drainage.fill,
    channelAreaKm2,
    ...(table ? { basins } : {}),
    relief: shadedRelief(dem, covering(windows), cell),
    skipped,
    warnings: notices.map((item) => toWarning(item, options.lang)),
  };
  return { result, drainage };
}
