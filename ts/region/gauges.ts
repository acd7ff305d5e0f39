/** Which gauges enter a region, and their L-moments. */
import { foldName } from "../core/names.ts";
import { type Notice, notice, refuse } from "../core/notice.ts";
import { sum } from "../core/numbers.ts";
import type { Series } from "../core/series.ts";
import type { GaugeMoments } from "../kernel/regional.ts";
import { sampleLmoments } from "../kernel/sample.ts";

export type Gauge = Series & GaugeMoments;

/** The fifth L-moment needs five values. */
const LEAST_YEARS = 5;
const MOST_YEARS = 2000;
const MOST_NAMES_LISTED = 50;

export function stationYears(series: readonly Series[]): number {
  return sum(series.map(({ values }) => values.length));
}

/** Splits off the gauges named, whatever their case or accents. A name may also be one of `unread`. */
export function excludeGauges(
  series: readonly Series[],
  names: readonly string[],
  unread: readonly string[] = [],
): { kept: Series[]; excluded: string[] } {
  const all = [...series.map(({ site }) => site), ...unread];
  const known = new Set(all.map(foldName));
  const unknown = names.filter((name) => !known.has(foldName(name)));
  if (unknown.length > 0) refuse("region-unknown-gauge", unknown, all.slice(0, MOST_NAMES_LISTED), all.length);
  const unwanted = new Set(names.map(foldName));
  return {
    kept: series.filter(({ site }) => !unwanted.has(foldName(site))),
    excluded: all.filter((site) => unwanted.has(foldName(site))),
  };
}

/** The usable gauges, and why each of the others is not. */
export function measureGauges(series: readonly Series[]): { gauges: Gauge[]; skipped: Notice[] } {
  const gauges: Gauge[] = [];
  const skipped: Notice[] = [];
  for (const record of series) {
    const reason = flaw(record);
    if (reason) {
      skipped.push({ ...reason, site: record.site });
      continue;
    }
    const { l1, l2, t3, t4, t5 } = sampleLmoments(record.values);
    gauges.push({ ...record, n: record.values.length, mean: l1, lcv: l2 / l1, t3, t4, t5 });
  }
  return { gauges, skipped };
}

function flaw({ values, years }: Series): Notice | undefined {
  const n = values.length;
  if (n < LEAST_YEARS) return notice("region-record-short", n, LEAST_YEARS);
  if (n > MOST_YEARS) return notice("region-record-long", n, MOST_YEARS);
  if (years && (years.length !== n || new Set(years).size !== n)) return notice("region-record-years");
  const odd = values.findIndex((value) => !(value >= 0 && value < 1e100));
  if (odd >= 0) return notice("region-record-value", String(values[odd]));
  if (values.every((value) => value === values[0])) return notice("region-record-constant", values[0]);
  const wet = values.filter((value) => value > 0).length;
  return wet < LEAST_YEARS ? notice("region-record-dry", wet, n, LEAST_YEARS) : undefined;
}
