import { InputError, type Notice, notice } from "../core/notice.ts";
import type { InputFile, Series } from "../core/series.ts";
import { annualSeries } from "./annual-series.ts";
import { nameOf } from "./cell.ts";
import { type Gauge, Gauges } from "./gauges.ts";
import { addObservations } from "./observations.ts";
import type { ReadOptions } from "./options.ts";
import { findLayout } from "./series-layout.ts";
import { readTables } from "./sheets.ts";

export type { ReadOptions };

/**
 * The annual maxima in some files, one series a gauge, in the order first met.
 * A gauge that cannot be used is listed in `skipped`; if none can, the first reason is thrown as an `InputError`.
 */
export async function readSeries(
  files: InputFile[],
  options: ReadOptions = {},
): Promise<{ series: Series[]; skipped: Notice[]; notices: Notice[] }> {
  const notices: Notice[] = [];
  const gauges = new Gauges(notices);
  for (const file of files) await addFile(file, gauges, options, notices);

  const series: Series[] = [];
  const skipped: Notice[] = [];
  for (const gauge of gauges.all()) {
    const own: Notice[] = [];
    const found = gauge.fault ? undefined : annualSeries(gauge, own);
    if (found?.values.length) series.push(found);
    else skipped.push({ ...reasonToSkip(gauge), site: gauge.site });
    for (const item of own) notices.push({ ...item, site: gauge.site });
  }
  if (series.length === 0 && skipped.length > 0) throw new InputError(skipped[0]);
  return { series, skipped, notices };
}

async function addFile(file: InputFile, gauges: Gauges, options: ReadOptions, notices: Notice[]): Promise<void> {
  const layouts = await readTables(file, options, notices, (table, own) => findLayout(table, options, own));
  for (const layout of layouts) {
    const defaultSite = layouts.length > 1 ? layout.table.sheet : stemOf(file.name);
    addObservations(layout, nameOf(defaultSite), gauges, options, notices);
  }
}

function stemOf(path: string): string {
  return path.split(/[/\\]/).at(-1)!.replace(/(?<=.)\.\w{1,5}$/, "");
}

function reasonToSkip({ fault, date, source, line, site }: Gauge): Notice {
  return fault ??
    (date.length > 0 ? notice("no-complete-year", source, site) : notice("no-values", source, line, site));
}
