/** The changes that a study makes to its records as they are read, so that the files stay as they came. */
import type { Edit } from "../../core/meaning.ts";
import { foldName } from "../../core/names.ts";
import type { Notice } from "../../core/notice.ts";
import { type TimeRecord, yearSteps } from "../../core/time-record.ts";
import type { ReadOptions } from "../table/options.ts";
import type { GatheredGauge } from "./gauges.ts";
import { largestOf } from "./year-notices.ts";

export function editsOf(site: string, edits: Edit[] = []): Edit[] {
  return edits.filter(({ gauge }) => foldName(gauge) === foldName(site));
}

/** Undated values are known by their place, from 1. */
function editUndated({ bare }: GatheredGauge, edits: Edit[]): Edit[] {
  const found = edits.flatMap((edit) => bare[edit.year! - 1] ? { edit, peak: bare[edit.year! - 1] } : []);
  return found.map(({ edit, peak }) => {
    const was = peak.value;
    if (edit.value === undefined) bare.splice(bare.indexOf(peak), 1);
    else peak.value = edit.value;
    return { ...edit, was };
  });
}

/** A correction is to the year's largest value, so another of that year may then be the maximum. */
function editYear(edit: Edit, { annual }: GatheredGauge, record: TimeRecord | undefined, yearStart?: number): Edit[] {
  const [peak] = annual.filter(({ year }) => year === edit.year).sort((a, b) => b.value - a.value);
  const span = record && yearSteps(record, yearStart).find(({ year }) => year === edit.year);
  const values = span && record.values.subarray(span.first, span.end);
  const was = peak?.value ?? largestOf(values ?? []);
  if (was === undefined) return [];
  if (edit.value !== undefined && peak) peak.value = edit.value;
  else if (edit.value !== undefined) values![values!.indexOf(was)] = edit.value;
  return [{ ...edit, was }];
}

/** Changes the gauge, its record and the notices that name it. `options` leave out its unticked years too. */
export function editGauge(
  gauge: GatheredGauge,
  record: TimeRecord | undefined,
  options: ReadOptions,
  notices: Notice[],
): { applied: Edit[]; options: ReadOptions } {
  const own = editsOf(gauge.site, options.edits),
    ofYears = own.filter(({ year, duration }) => year !== undefined && !duration);
  const renaming = own.filter(({ name }) => name);
  for (const { name } of renaming) {
    for (const item of [...notices, record]) if (item?.site === gauge.site) item.site = name!;
    gauge.site = name!;
  }
  if (gauge.bare.length > 0) return { applied: [...renaming, ...editUndated(gauge, ofYears)], options };
  const applied = ofYears.flatMap((edit) => editYear(edit, gauge, record, options.yearStart));
  const unticked = applied.filter(({ value }) => value === undefined).map(({ year }) => year!);
  const excludeYears = unticked.length > 0 ? [options.excludeYears ?? [], unticked].flat() : options.excludeYears;
  return { applied: [...renaming, ...applied], options: { ...options, excludeYears } };
}
