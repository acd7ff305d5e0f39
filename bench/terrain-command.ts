/** The `basin` command on a made-up DEM. */
import { INT16_NODATA, type Raster } from "../ts/core/raster.ts";
import { centreOf } from "../ts/geo/grid.ts";
import { routeFlow } from "../ts/kernel/terrain/routing.ts";
import { avenida, type Measurement, peakMegabytes } from "./measure.ts";
import { rowSizes } from "./terrain-surface.ts";

const MOST_BYTES_A_CELL = 24;
const UTM_14N = 'PROJCS["WGS_1984_UTM_Zone_14N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",' +
  'SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],' +
  'PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000],PARAMETER["False_Northing",0],' +
  'PARAMETER["Central_Meridian",-99],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0],' +
  'UNIT["Meter",1]]';

/** Writes `stem`.bil with its header and projection, and gives its path. */
export function writeBil({ width, height, left, top, cellWidth, cellHeight, values }: Raster, stem: string): string {
  const header = {
    BYTEORDER: "I",
    LAYOUT: "BIL",
    NROWS: height,
    NCOLS: width,
    NBANDS: 1,
    NBITS: 8 * values.BYTES_PER_ELEMENT,
    PIXELTYPE: values instanceof Int16Array ? "SIGNEDINT" : "FLOAT",
    ULXMAP: left + cellWidth / 2,
    ULYMAP: top - cellHeight / 2,
    XDIM: cellWidth,
    YDIM: cellHeight,
    NODATA: INT16_NODATA,
  };
  Deno.writeTextFileSync(`${stem}.hdr`, Object.entries(header).map((entry) => `${entry.join(" ")}\n`).join(""));
  Deno.writeTextFileSync(`${stem}.prj`, UTM_14N);
  Deno.writeFileSync(`${stem}.bil`, new Uint8Array(values.buffer));
  return `${stem}.bil`;
}

/** The outlet is the mouth of the largest basin. */
export function commandOn(dem: Raster, path: string): string[] {
  const areas = routeFlow(dem, rowSizes(dem), []).areas();
  const mouth = areas.reduce((largest, area, cell) => area > areas[largest] ? cell : largest, 0);
  return avenida("basin", path, `--outlet=${centreOf(dem, mouth)}`, "--snap", "0");
}

export function commandMemory(name: string, command: string[], { values }: Raster): Measurement {
  const peak = peakMegabytes(command);
  const target = `at most ${MOST_BYTES_A_CELL} bytes a cell`;
  if (peak === undefined) return { name, measured: "needs GNU time", target };
  const bytes = peak * 1e6 / values.length;
  return { name, measured: `${bytes.toFixed(1)} bytes a cell`, target, met: bytes <= MOST_BYTES_A_CELL };
}
