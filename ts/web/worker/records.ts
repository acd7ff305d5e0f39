/** The annual maxima that a step reads, for the page's table. */
import { readSeries } from "../../analyses/shared/read-series.ts";
import { gaugeName } from "../../analyses/shared/views/names.ts";
import type { DurationTable, MassCurve } from "../../core/rain.ts";
import type { InputFile, Series } from "../../core/series.ts";
import { readRain } from "../../formats/rain/read-rain.ts";
import type { ReadOptions } from "../../formats/table/options.ts";
import { toAnnualSeries } from "../../hydrology/maxima/annual.ts";
import { usualDurationsOf } from "../../hydrology/rain/idf/gauges.ts";
import { maximaOfStorms } from "../../hydrology/rain/idf/mass-curves.ts";
import type { GaugeRecord, Tasks } from "../common/protocol.ts";
import { runnerOf } from "./project.ts";

function recordOf(series: Series): GaugeRecord {
  const { site, unit, years, values } = series;
  const rows = values.map((value, i) => ({ year: years?.[i] ?? i + 1, value: Number(value.toPrecision(12)) }));
  return { site, label: gaugeName(series), unit, rows };
}

function recorderOf(site: string, durations: DurationTable["durations"]): GaugeRecord {
  const rows = durations.flatMap(({ durationMin: duration, years, depthsMm }) =>
    years.map((year, i) => ({ year, duration, value: Number(depthsMm[i].toPrecision(6)) }))
  );
  return { site, label: site, unit: "mm", rows };
}

async function rainRecords(files: InputFile[], options: ReadOptions): Promise<GaugeRecord[]> {
  const { records, series, tables, storms } = await readRain(files, options);
  const ofStorms = (curves: MassCurve[]): DurationTable["durations"] =>
    maximaOfStorms(curves.filter(({ year }) => year !== undefined), usualDurationsOf(curves));
  return [
    ...[...records.map((record) => toAnnualSeries(record, options, [], [])), ...series].map(recordOf),
    ...tables.map(({ site, durations }) => recorderOf(site, durations)),
    ...storms.map(({ site, curves }) => recorderOf(site, ofStorms(curves))),
  ];
}

export const records: Tasks["records"] = async ({ project, step }, lang) => {
  const { files = [], ...options } = (await runnerOf(project, lang)).section(step);
  return step === "idf" ? rainRecords(files, options) : (await readSeries(files, options)).series.map(recordOf);
};
