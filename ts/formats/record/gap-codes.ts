/** The user's own codes, in an agency's file. Its reader knows only the agency's. */
import type { Notice } from "../../core/notice.ts";
import { parseNumber } from "../table/number-text.ts";
import type { ReadOptions } from "../table/options.ts";
import type { Found } from "./found.ts";
import { notice } from "./words.ts";

/** A code matches the value as it was read, in the record's unit. */
export function withoutGapCodes(found: Found, source: string, options: ReadOptions, notices: Notice[]): Found {
  const [gaps, traces] = [options.gapCodes, options.traceCodes]
    .map((codes = []) => new Set(codes.map((code) => parseNumber(code, "point"))));
  for (const { site, values } of [...found.records, ...found.series]) {
    const count = values.filter((value) => gaps.has(value) || traces.has(value)).length;
    if (count > 0) notices.push({ ...notice("codes-applied", source, count), site });
  }
  const read = (value: number): number => gaps.has(value) ? NaN : traces.has(value) ? 0 : value;
  const series = found.series.map((own) => {
    const kept = <Item>(items?: Item[]): Item[] | undefined => items?.filter((_, i) => !gaps.has(own.values[i]));
    return {
      ...own,
      values: kept(own.values)!.map(read),
      years: kept(own.years),
      dates: kept(own.dates),
      codes: kept(own.codes),
    };
  });
  return { ...found, series, records: found.records.map((own) => ({ ...own, values: own.values.map(read) })) };
}
