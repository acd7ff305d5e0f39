import { type Notice, notice, refuse } from "../core/notice.ts";
import { type DateParts, splitDate, timeOf } from "./date-text.ts";
import type { ReadOptions } from "./options.ts";
import type { Column, Table } from "./table.ts";

/** A column's dates in milliseconds from 1970, NaN where there is none. The whole column settles the day's place. */
export function readDates(table: Table, column: Column, options: ReadOptions, notices: Notice[]): number[] {
  const dates = table.rows.map((row) => splitDate(String(row[column.index] ?? "")));
  const monthFirst = (options.dateOrder ?? findOrder(table, column, dates)) === "mdy";
  const thisYear = new Date().getUTCFullYear();
  if (dates.some((date) => date && date.year < 100)) notices.push(notice("century-assumed", table.source, thisYear));
  return dates.map((date) => {
    if (!date) return NaN;
    const year = date.year >= 100 ? date.year : thisYear - (thisYear - date.year) % 100;
    const swap = monthFirst && !date.settled;
    // 24:00 closes its own day, and so its own year.
    const clockMs = Math.min(date.clockMs, 86_399_999);
    return timeOf(year, swap ? date.day : date.month, swap ? date.month : date.day) + clockMs;
  });
}

function findOrder(table: Table, column: Column, dates: (DateParts | undefined)[]): "dmy" | "mdy" {
  const find = (test: (date: DateParts) => boolean): number => dates.findIndex((d) => d && !d.settled && test(d));
  const dayFirst = find(({ day, month }) => day > 12 && month <= 12);
  const monthFirst = find(({ day, month }) => month > 12 && day <= 12);
  if (dayFirst >= 0 !== monthFirst >= 0) return dayFirst >= 0 ? "dmy" : "mdy";
  const doubtful = find(({ day, month }) => day !== month);
  if (doubtful < 0) return "dmy";
  return refuse(
    "date-order-ambiguous",
    table.source,
    table.lines[doubtful],
    String(table.rows[doubtful][column.index]),
  );
}
