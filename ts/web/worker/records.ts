/** The annual maxima that a step reads, for the page's table. */
import { readSeries } from "../../analyses/shared/read-series.ts";
import { gaugeName } from "../../analyses/shared/views/names.ts";
import { ascending } from "../../core/numbers.ts";
import type { InputFile, Series } from "../../core/series.ts";
import { readRain } from "../../formats/rain/read-rain.ts";
import type { ReadOptions } from "../../formats/table/options.ts";
import { toAnnualSeries } from "../../hydrology/maxima/annual.ts";
import type { GaugeRecord, Tasks } from "../common/protocol.ts";
import { runnerOf } from "./project.ts";

function recordOf(series: Series): GaugeRecord {
  const { site, unit, years, values } = series;
  const rows = values.map((value, i) => ({ year: years?.[i] ?? i + 1, value: Number(value.toPrecision(12)) }));
  return { site, label: gaugeName(series), unit, rows };
}

function yearsOnly(site: string, years: (number | undefined)[]): GaugeRecord {
  const known = ascending([...new Set(years.filter((year) => year !== undefined))]);
  return { site, label: site, rows: known.map((year) => ({ year })) };
}

async function rainRecords(files: InputFile[], options: ReadOptions): Promise<GaugeRecord[]> {
  const { records, series, tables, storms } = await readRain(files, options);
  return [
    ...[...records.map((record) => toAnnualSeries(record, options, [], [])), ...series].map(recordOf),
    ...tables.map(({ site, durations }) => yearsOnly(site, durations.flatMap(({ years }) => years))),
    ...storms.map(({ site, curves }) => yearsOnly(site, curves.map(({ year }) => year))),
  ];
}

export const records: Tasks["records"] = async ({ project, step }, lang) => {
  const { files = [], ...options } = (await runnerOf(project, lang)).section(step);
  return step === "idf" ? rainRecords(files, options) : (await readSeries(files, options)).series.map(recordOf);
};
