import type { Notice } from "../core/notice.ts";
import type { Cell } from "./cell.ts";
import { parseClock, parseMonthName, parseYear, timeOf } from "./date-text.ts";
import { readDates } from "./dates.ts";
import type { ReadOptions } from "./options.ts";
import type { Layout } from "./series-layout.ts";
import type { Column } from "./table.ts";

/** When each row's values occurred: a year, or milliseconds from 1970. NaN where the row does not say. */
export interface RowTimes {
  kind: "year" | "date";
  column: Column;
  times: number[];
}

export function readRowTimes(layout: Layout, options: ReadOptions, notices: Notice[]): RowTimes | undefined {
  const { table, year, date, month, day } = layout;
  const dated = (column: Column, days: number[]): RowTimes => ({ kind: "date", column, times: addHours(layout, days) });
  if (!year) return date && dated(date, readDates(table, date, options, notices));
  const years = table.rows.map((row) => parseYear(row[year.index] ?? "") ?? NaN);
  // Beside annual maxima, a date only says when the peak came, and the year given may be a water year.
  if (!(date || month) || !hasManyRowsAYear(layout, years)) return { kind: "year", column: year, times: years };
  if (date) return dated(date, readDates(table, date, options, notices));
  const days = table.rows.map((row, i) =>
    timeOf(years[i], monthOf(row[month!.index]), day ? whole(row[day.index]) : 1)
  );
  return dated(year, days);
}

function hasManyRowsAYear({ table, site }: Layout, years: number[]): boolean {
  const siteYears = new Set(table.rows.map((row, i) => site ? `${years[i]} ${row[site.index]}` : years[i]));
  return table.rows.length >= 3 * siteYears.size;
}

function whole(cell: Cell | undefined): number {
  return cell !== "" && Number.isInteger(Number(cell)) ? Number(cell) : NaN;
}

function monthOf(cell: Cell | undefined): number {
  return whole(cell) || (parseMonthName(String(cell)) ?? NaN);
}

function addHours({ table, hour }: Layout, days: number[]): number[] {
  if (!hour) return days;
  return days.map((day, i) => {
    const cell = String(table.rows[i][hour.index]);
    const clockMs = parseClock(/^\d\d?$/.test(cell) ? `${cell}:00` : cell.replace(/^(\d\d?)(\d\d)$/, "$1:$2"));
    return day + Math.min(clockMs ?? 0, 86_399_999);
  });
}
