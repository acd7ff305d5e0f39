/** The files for a GIS. Each is made only when it is asked for. */
import type { Reach } from "../../core/reach.ts";
import { writeGeoTiff } from "../../formats/raster/write-geotiff.ts";
import { type GeoJsonFeature, geoJsonOf } from "../../formats/vector/write-geojson.ts";
import { cellAt } from "../../geo/grid.ts";
import type { Catchment, Drainage } from "../../hydrology/terrain/drainage.ts";
import { reachLine } from "../../hydrology/terrain/network.ts";
import type { Delineated } from "../../hydrology/terrain/result.ts";
import { traceBasin, traceSubBasins } from "../../hydrology/terrain/trace.ts";

type GisFile = (
  drainage: Drainage,
  basins: Delineated[],
  caution?: string,
) => string | Uint8Array | Promise<Uint8Array>;

const NO_DIRECTION = 255;

function catchmentOf(drainage: Drainage, { outlet }: Delineated): Catchment {
  return drainage.above(cellAt(drainage.ground.grid, [outlet.x, outlet.y]));
}

function vectors(featuresOf: (drainage: Drainage, basin: Delineated) => GeoJsonFeature[]): GisFile {
  return (drainage, basins) =>
    geoJsonOf(basins.flatMap((basin) => featuresOf(drainage, basin)), drainage.ground.projection);
}

function reachProperties(site: string, { id, downstream, order, lengthKm, slope, areaKm2 }: Reach): object {
  return { site, reach: id, downstream, order, length_km: lengthKm, slope, area_km2: areaKm2 };
}

export const LAYERS: Record<string, GisFile> = {
  "basin.geojson": vectors((drainage, found) => [{
    geometry: { type: "MultiPolygon", coordinates: traceBasin(catchmentOf(drainage, found)) },
    properties: { site: found.site, area_km2: found.basin.areaKm2, perimeter_km: found.basin.perimeterKm },
  }]),
  "sub-basins.geojson": vectors((drainage, found) =>
    traceSubBasins(catchmentOf(drainage, found)).map((coordinates, i) => ({
      geometry: { type: "MultiPolygon", coordinates },
      properties: reachProperties(found.site, found.reaches[i]),
    }))
  ),
  "channels.geojson": vectors((drainage, found) => {
    const catchment = catchmentOf(drainage, found);
    return found.reaches.map((reach, i) => ({
      geometry: { type: "LineString", coordinates: reachLine(drainage, catchment, i) },
      properties: reachProperties(found.site, reach),
    }));
  }),
  "outlets.geojson": vectors((_, { site, outlet }) => [{
    geometry: { type: "Point", coordinates: [outlet.x, outlet.y] },
    properties: { site, moved_m: outlet.movedM, elevation_m: outlet.elevationM },
  }]),
  "sub-basins.tif": (drainage, [first], caution) => {
    const { grid, labels } = catchmentOf(drainage, first);
    return writeGeoTiff(grid, labels, 0, caution);
  },
  "filled.tif": ({ ground, filled }, _, caution) => writeGeoTiff(ground.grid, filled, NaN, caution),
  "accumulation.tif": ({ ground, areas }, _, caution) => writeGeoTiff(ground.grid, areas, 0, caution),
  // ESRI's codes, which every GIS knows: 1 for east, doubling clockwise, and 0 where water leaves.
  "directions.tif": ({ ground, directions }, _, caution) =>
    writeGeoTiff(ground.grid, directions.map((k) => k === NO_DIRECTION ? k : 1 << k), NO_DIRECTION, caution),
};
