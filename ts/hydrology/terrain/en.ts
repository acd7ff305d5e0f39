import { figure, percent, someOf } from "../../core/figures.ts";

const named = (site: string): string => site ? `Point "${site}"` : "The point";
const pair = ([a, b]: number[]): string => `${+a.toFixed(6)}, ${+b.toFixed(6)}`;

function list(names: string[]): string {
  const shown = names.slice(0, 12).map((name) => `"${name}"`).join(", ");
  return names.length > 12 ? `${shown} and ${names.length - 12} more` : shown;
}

export const notices = {
  "basin-too-many-outlets": (count: number, most: number): string =>
    `The table has ${count} outlets, and the limit is ${most}. Split it.`,
  "basin-too-many-reaches": (most: number, areaKm2: number): string =>
    `Channels that start at ${figure(areaKm2, 3)} km² give more than ${most} reaches. Raise --channel-area.`,
  "dem-not-degrees": (left: number, top: number): string =>
    `The DEM is said to be in degrees, but its corner is at ${pair([left, top])}. Give its true system with --crs.`,
  "dem-taken-as-degrees": (): string =>
    "The DEM names no coordinate system. Its numbers look like degrees, and were taken as WGS 84. If they are not, give --crs.",
  "dem-taken-as-metres": (): string =>
    "The DEM names no coordinate system, and its units were taken as metres. Give --crs to get latitudes and longitudes, and GIS files in their place.",
  "dem-scale-corrected": (error: number): string =>
    `The DEM's projection is out of scale by up to ${percent(error)} here. Areas and lengths are those on the ` +
    "ground, so a GIS may show others.",
  "dem-much-filled": (share: number, deepestM: number): string =>
    `Filling raised ${percent(share)} of the cells, by up to ${figure(deepestM, 3)} m. If there is a closed basin, ` +
    "keep it with --sink; if an embankment dams a valley, cut it in the DEM.",
  "point-without-position": (site: string): string =>
    `${named(site)} has no position. Give lat and lon, or x and y in the DEM's coordinates.`,
  "point-needs-crs": (site: string): string =>
    `${named(site)} is in latitude and longitude, but the DEM names no coordinate system. Give it with --crs.`,
  "point-off-grid": (site: string, point: number[], extent: number[], meant?: number[]): string =>
    `${named(site)} (${pair(point)}) is outside the DEM, which spans x ${pair(extent).replace(",", " to")} and y ${
      pair(extent.slice(2)).replace(",", " to")
    }.${
      meant
        ? ` Latitude ${meant[1]} and longitude ${meant[0]} would be inside: --lat=${meant[1]} --lon=${meant[0]}.`
        : ""
    }`,
  "point-on-nodata": (site: string, point: number[]): string =>
    `${named(site)} (${pair(point)}) is on a nodata cell of the DEM. Move it to where there are elevations.`,
  "outlet-off-channel": (radiusM: number, areaKm2: number): string =>
    `No channel (${figure(areaKm2, 3)} km² or more) lies within ${figure(radiusM, 3)} m of the outlet, so the basin ` +
    "is a piece of hillside. Check the point, raise --snap or lower --channel-area.",
  "outlet-near-larger-channel": (metres: number, otherKm2: number, ownKm2: number): string =>
    `The outlet is on a channel of ${figure(ownKm2, 3)} km², and one of ${figure(otherKm2, 3)} km² passes ` +
    `${figure(metres, 3)} m away. If you meant that one, move the point or give --expected-area.`,
  "basin-cut-by-edge": (cells: number): string =>
    `The basin touches the edge of the data in ${cells} cells, so its true area may be larger. Add the neighbouring tiles, or fill the DEM's gaps.`,
  "basin-few-cells": (cells: number): string =>
    `The basin has a cell count of only ${cells}, too few for its lengths and slopes to mean much. Check the outlet, or use a finer DEM.`,
  "basin-area-differs": (foundKm2: number, expectedKm2: number): string =>
    `The basin has ${figure(foundKm2, 4)} km², and ${figure(expectedKm2, 4)} km² were expected. Check the outlet, ` +
    "and the divide on the map.",
  "reaches-level": (ids: string[], slope: number): string =>
    `Reaches with next to no fall in the DEM took their slope together with the river below, and at least ${slope}: ` +
    `${someOf(ids)}. Their times of travel rest on it.`,
  "main-channel-level": (slope: number): string =>
    `The main channel's slope is under ${slope}. On such flat ground the divide and the times of concentration are unreliable.`,
  "basin-mean-partial": (name: string, share: number): string =>
    `The raster "${name}" covers ${percent(share)} of the basin, and its mean is of that part only.`,
  "cover-crs-assumed": (source: string): string =>
    `Only one of ${source} and the DEM has a known coordinate system. They were taken to share it.`,
  "cover-misses-basin": (source: string): string =>
    `${source} covers no part of the basin. Check its extent and its coordinate system, which --crs gives to files that state none.`,
  "cover-not-classes": (source: string, most: number): string =>
    `${source} has over ${figure(most)} different values in the basin, and so is not a map of land-cover classes.`,
  "cover-incomplete": (source: string, share: number): string =>
    `${source} has no data for ${percent(share, 2)} of the basin. Each reach's shares of cover leave that area out.`,
  "cover-overlaps": (source: string, share: number): string =>
    `Polygons of different covers overlap in ${source}, on ${percent(share, 2)} of the basin. Each reach's shares of ` +
    `cover leave that area out.`,
  "cover-classes-unknown": (source: string, labels: string[], share: number): string =>
    `${source}: ${percent(share, 2)} of the basin is in classes with no cover assigned: ${list(labels)}. Each ` +
    "reach's " +
    `shares of cover leave that area out. Add them to the table of --cover-classes.`,
  "cover-classes-taken": (source: string, taken: string[]): string =>
    `${source}: classes were taken as these covers: ${someOf(taken, 40)}. The covers of INEGI's classes are ` +
    "Avenida's judgement. To change any, edit the table basin-covers.csv (--out DIR) and give it to --cover-classes.",
  "cover-reaches-without": (reaches: number[]): string =>
    `These reaches were given no land cover, since it is known for under half of their area: ${someOf(reaches)}.`,
};
