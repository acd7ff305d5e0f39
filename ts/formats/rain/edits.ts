/** A study's changes to a recording gauge, which has several values a year. */
import type { Edit } from "../../core/meaning.ts";
import { type MassCurve, wettestMm } from "../../core/rain.ts";
import { editsOf } from "../series/edits.ts";
import type { Maximum } from "./duration-table.ts";

/** Each edit that was applied, with the gauge's final name and the value that it replaced. */
export type Applied = Map<Edit, { site: string; was?: number }>;

/** `correct` gives the value that it replaced, if the row has that duration. */
export function editRows<Row extends { site: string }>(
  rows: Row[],
  yearOf: (row: Row) => number | undefined,
  correct: (row: Row, duration: number, value: number) => number | undefined,
  edits: Edit[] | undefined,
  applied: Applied,
): Row[] {
  if (!edits) return rows;
  return rows.flatMap((row) => {
    const own = editsOf(row.site, edits), renaming = own.find(({ name }) => name);
    const ofYear = own.filter(({ year }) => year !== undefined && year === yearOf(row));
    const untick = ofYear.find(({ value }) => value === undefined), site = renaming?.name ?? row.site;
    for (const edit of [renaming, untick]) if (edit) applied.set(edit, { site });
    if (untick) return [];
    for (const edit of ofYear) {
      const was = edit.duration && correct(row, edit.duration, edit.value!);
      if (was !== undefined) applied.set(edit, { site, was: Math.max(was, applied.get(edit)?.was ?? 0) });
    }
    return { ...row, site };
  });
}

export function correctMaximum(row: Maximum, duration: number, value: number): number | undefined {
  if (row.durationMin !== duration) return undefined;
  const was = row.depthMm;
  row.depthMm = value;
  return was;
}

export function correctStorm({ curve }: { curve: MassCurve }, duration: number, value: number): number {
  curve.correctedMm = { ...curve.correctedMm, [duration]: value };
  return wettestMm(curve, duration);
}
