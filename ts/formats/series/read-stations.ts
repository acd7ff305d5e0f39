import type { Reading } from "../../core/meaning.ts";
import { InputError, type Notice } from "../../core/notice.ts";
import type { InputFile, Series } from "../../core/series.ts";
import type { TimeRecord } from "../../core/time-record.ts";
import { withWords } from "../../core/vocabulary.ts";
import { judge, whyUnfit } from "../meaning/judge.ts";
import { readingOf } from "../meaning/reading.ts";
import type { Found } from "../record/found.ts";
import { RunUnit } from "../table/conversion.ts";
import { Room } from "../table/limits.ts";
import type { ReadOptions } from "../table/options.ts";
import { addFile } from "./add-file.ts";
import { annualSeries } from "./annual-series.ts";
import { chooseInRecord } from "./choose-years.ts";
import { addPeaks, type GatheredGauge, Gauges } from "./gauges.ts";
import { notice } from "./words.ts";
import { emptiedNotice, largestOf, leftOutNotices, yearsWithValues } from "./year-notices.ts";

/** A gauge that comes with both peaks and a record is in both lists. */
export type Stations = Found & { notices: Notice[]; read: Reading[] };
export type AnnualMaxima = Omit<Stations, "records">;
/** It is made from all the records of a run, since each is checked against the others. */
type MaximaOf = (record: TimeRecord, notices: Notice[]) => Series;

/**
 * The gauges in some files of any format, in the order first met. With `maximaAmong`, a record gives way to its maxima.
 * A gauge that cannot be used is listed in `skipped`; if none can, the first reason is thrown as an `InputError`.
 */
export async function readStations(
  files: InputFile[],
  options: ReadOptions & { needsRain?: boolean } = {},
  maximaAmong?: (records: TimeRecord[]) => Promise<MaximaOf>,
): Promise<Stations> {
  const found: Stations = { records: [], series: [], skipped: [], notices: [], read: [] };
  const unit = new RunUnit(options);
  const gauges = new Gauges(unit, found.notices);
  for (const file of files) await addFile(file, gauges, options, found.notices);
  found.notices.push(...unit.notices());

  const anyTimed = gauges.all().some(({ dated, records }) => dated.length + records.length > 0);
  const timed = anyTimed ? await withWords(import("./gauge-record.ts")) : undefined;
  const editing = options.edits && await import("./edits.ts");
  const room = new Room();
  const read = gauges.all().map((gauge) => {
    const own: Notice[] = [];
    const whole = gauge.fault ? undefined : timed?.recordOf(gauge, options, room, own);
    const { applied, options: chosen } = editing?.editGauge(gauge, whole, options, found.notices) ?? { options };
    return { gauge, own, applied, chosen, record: whole && chooseInRecord(whole, chosen, gauge.leftOut) };
  });
  const records = read.flatMap(({ record }) => record ?? []);
  const maximaOf = records.length > 0 ? await maximaAmong?.(records) : undefined;
  const gathered = read.map(({ gauge, own, applied, chosen, record }) => {
    if (record && maximaOf) addPeaks(gauge, maximaOf(record, own), gauge.source);
    const series = gauge.fault ? undefined : annualSeries(gauge, chosen, own);
    const data = record ?? (series?.values.length ? series : undefined);
    const reading = data && readingOf(data, options, !record && options.peaksMayShareYears);
    if (reading && applied?.length) reading.edits = applied;
    return { gauge, own, record, series, data, reading };
  });
  const quantities = new Set(gathered.flatMap(({ reading }) => reading ? [reading.quantity] : []));
  for (const { gauge, own, record, series, data, reading } of gathered) {
    const unfit = reading && whyUnfit(reading, quantities, options.needsRain);
    if (unfit) {
      found.skipped.push({ ...unfit, site: gauge.site });
      continue;
    }
    if (reading) {
      found.read.push(reading);
      own.unshift(...judge(reading, data!));
    }
    const kept = maximaOf ? undefined : record;
    if (kept) found.records.push(kept);
    if (series?.values.length) found.series.push(series);
    else if (!kept) found.skipped.push({ ...reasonToSkip(gauge, record, series), site: gauge.site });
    if (series?.leftOut) {
      const values = record ? [...series.values, largestOf(record.values)!] : series.values;
      own.push(...leftOutNotices({ ...series, values }));
    }
    for (const item of own) found.notices.push({ ...item, site: gauge.site });
  }
  const reason = found.skipped.find(({ code }) => !options.othersRemain || code !== "years-leave-nothing");
  if (reason && found.records.length + found.series.length === 0) throw new InputError(reason);
  return found;
}

function reasonToSkip({ fault, source, line, site }: GatheredGauge, record?: TimeRecord, series?: Series): Notice {
  if (fault) return fault;
  if (record) return notice("no-complete-year", source, site, yearsWithValues(record));
  return series?.leftOut ? emptiedNotice(site, series.leftOut) : notice("no-values", source, line, site);
}
