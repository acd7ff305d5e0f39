/** What a dropped file is for, by its name or its content. */
import { InputError } from "../../core/notice.ts";
import type { InputFile } from "../../core/series.ts";
import { readRain } from "../../formats/rain/read-rain.ts";
import { isRasterFile, isRasterSidecar } from "../../formats/raster/sidecar-names.ts";
import { readStations } from "../../formats/series/read-stations.ts";
import { readEnvelope } from "../../formats/sites/read-envelope.ts";
import { readReaches } from "../../formats/sites/read-reaches.ts";
import { readSites } from "../../formats/sites/read-sites.ts";
import type { Tasks, Use } from "../common/protocol.ts";
import { inputFiles } from "./running.ts";

/** A file of so many gauges is a region's. */
const REGION_GAUGES = 5;
/** A larger file is a record, and not worth trying as any other table. */
const SMALL_BYTES = 2 ** 21;

function unlessRefused<Value>(reading: Promise<Value>): Promise<Value | undefined> {
  return reading.catch((error) => error instanceof InputError ? undefined : Promise.reject(error));
}

async function otherTable(file: InputFile): Promise<Use | undefined> {
  if (await unlessRefused(readReaches(file, {}, []))) return "runoff.files";
  if (await unlessRefused(readEnvelope(file, {}))) return "bounded.envelope";
  const { sites = [] } = await unlessRefused(readSites(file)) ?? {};
  if (sites.some(({ numbers }) => "area_km2" in numbers)) return "region.sites";
  const { tables = [], storms = [] } = await unlessRefused(readRain([file])) ?? {};
  return tables.length + storms.length > 0 ? "idf.files" : undefined;
}

/** Nothing, where the file does not tell. */
async function useOf(file: InputFile): Promise<Use | undefined> {
  const { name, bytes } = file;
  if (isRasterSidecar(name) || /\.(dbf|shx|cpg)$/i.test(name)) return "";
  if (isRasterFile(name) || /^\s*ncols\s/i.test(new TextDecoder().decode(bytes.subarray(0, 20)))) return "basin.files";
  if (/\.(shp|zip|kml|kmz|gpkg)$/i.test(name)) return "basin.land-cover";
  const { read = [] } = await unlessRefused(readStations([file])) ?? {};
  if (read.length > 0 && read.every(({ quantity, years }) => quantity === "rain" && years)) return "idf.files";
  const other = bytes.length <= SMALL_BYTES ? await otherTable(file) : undefined;
  if (other) return other;
  if (read.length === 0) return /\.geojson$/i.test(name) ? "basin.land-cover" : undefined;
  if (read[0].quantity === "rain") return "idf.files";
  return read[0].quantity ? read.length >= REGION_GAUGES ? "region.files" : "site.files" : undefined;
}

export const sort: Tasks["sort"] = async (files) => {
  const uses: (Use | undefined)[] = [];
  for (const file of await inputFiles(files)) uses.push(await useOf(file));
  return uses;
};
