import Papa from "papaparse";
import type { Notice } from "../core/notice.ts";
import type { InputFile, Series } from "../core/series.ts";
import type { ReadOptions } from "./options.ts";

export type { ReadOptions };

/** Annual maxima from clean `site,year,value` files. */
export function readSeries(
  files: InputFile[],
  _options: ReadOptions = {},
): Promise<{ series: Series[]; skipped: Notice[]; notices: Notice[] }> {
  const bySite = new Map<string, Series>();
  for (const file of files) {
    const [header, ...rows] = Papa.parse<string[]>(new TextDecoder().decode(file.bytes), { skipEmptyLines: true }).data;
    const unit = header[2].endsWith("_mm") ? { unit: "mm" } : {};
    for (const [site, year, value] of rows) {
      if (!bySite.has(site)) bySite.set(site, { site, values: [], years: [], ...unit });
      bySite.get(site)!.years!.push(Number(year));
      bySite.get(site)!.values.push(Number(value));
    }
  }
  return Promise.resolve({ series: [...bySite.values()], skipped: [], notices: [] });
}
