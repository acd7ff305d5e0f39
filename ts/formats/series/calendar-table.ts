import { groupBy } from "../../core/group.ts";
import { foldName } from "../../core/names.ts";
import type { Stated } from "../../core/meaning.ts";
import type { Notice } from "../../core/notice.ts";
import { mean, sum } from "../../core/numbers.ts";
import { DAY_MINUTES, stepAt, timeOf, type TimeRecord } from "../../core/time-record.ts";
import { parseUnit, splitUnit } from "../../core/units.ts";
import { type Found, readEach } from "../record/found.ts";
import { sortDated, stepAllocator } from "../record/steps.ts";
import { type Cell, excerpt, isWords, nameOf, withoutUndefined } from "../table/cell.ts";
import { scaled } from "../table/conversion.ts";
import {
  checkedAmount,
  GapTally,
  isMarkerLike,
  isMissing,
  numberReader,
  type ReadCell,
  Traces,
} from "../table/numbers.ts";
import type { ReadOptions } from "../table/options.ts";
import { columnLetter, qualifiedUnit, reportUnitWords, statedIn } from "../table/stated.ts";
import type { Column } from "../table/table.ts";
import type { Calendar } from "./calendar-header.ts";
import { type CalendarRow, calendarRows } from "./calendar-rows.ts";
import { notice, refuse } from "./words.ts";

/** A title may also give an altitude or an area, whose units are not the table's. */
const UNITS = ["m³/s", "ft³/s", "L/s", "mm", "in", "cm", "hm³", "m³"];

/** `defaultSite` names the gauge of a table that has no column of sites. */
export function readCalendarTable(
  header: Calendar,
  defaultSite: string,
  options: ReadOptions,
  notices: Notice[],
): Found {
  const { source } = header.table;
  const all = calendarRows(header, defaultSite, notices);
  const gauges = groupBy(all, ({ site }) => site);
  const aligned = [...gauges.values()].flat().filter(({ misaligned }) => !misaligned);
  const read = cellReader(header, aligned, options, notices);
  const others = otherColumns(header);
  if (others.length > 0) notices.push(notice("columns-left-out", source, others.map((index) => header.cells[index])));
  const isSummed = header.month === undefined && options.statistic !== "peak" && looksLikeTotals(header, aligned, read);

  const allocate = stepAllocator(source);
  const titleUnit = statedUnit(header);
  const qualified = qualifiedUnit(headingWords(header));
  if (qualified) reportUnitWords(source, [qualified], notices);
  const stepMinutes = header.month === undefined ? "month" : DAY_MINUTES;
  return readEach(source, gauges, notices, (site, rows, own) => {
    for (const row of rows) checkRow(header, row);
    const last = sortDated(source, site, rows, Infinity).at(-1)!;
    const record: TimeRecord = { site, start: rows[0].time, stepMinutes, values: new Float64Array() };
    record.values = allocate(stepAt(record, last.time) + last.steps);
    record.unit = unitOfRows(header, site, rows) ?? titleUnit;
    record.stated = { ...isSummed && { statistic: "total" }, ...statedOf(header, record.unit, qualified?.scale) };
    fill(record, header, rows, read, options, own);
    return record;
  });
}

function statedOf(header: Calendar, unit?: string, scale?: number): Stated {
  const { table, cells, values, month } = header;
  const words = statedIn("", [table.sheet ?? "", ...titles(header), cells[0]], unit);
  const column = `${columnLetter(values[0])}:${columnLetter(values.at(-1)!)}`;
  return withoutUndefined({ ...words, step: month === undefined ? "month" : "day", column, scale });
}

function cellReader(
  { table, values }: Calendar,
  own: CalendarRow[],
  options: ReadOptions,
  notices: Notice[],
): ReadCell {
  const columns = values.map((index): Column => ({ index, header: "", name: "", key: "", holds: "data" }));
  const [rows, lines] = [own.map(({ cells }) => cells), own.map(({ line }) => line)];
  const read = numberReader({ ...table, rows, lines, columns, misaligned: new Set() }, columns, options, notices);
  return (cell) => {
    const value = read(cell);
    return isMissing(value) ? "gap" : value;
  };
}

function otherColumns({ cells, values, year, month, site, unit }: Calendar): number[] {
  const used = [...values, year, month, site, unit];
  return cells.flatMap((cell, index) => cell === "" || used.includes(index) ? [] : [index]);
}

function checkRow({ table: { source }, month, firstMonth }: Calendar, row: CalendarRow): void {
  const { line, cells, time, date, misaligned } = row;
  if (Number.isNaN(time)) refuse(month === undefined ? "year-unreadable" : "month-unreadable", source, line, date);
  if (misaligned) refuse("row-misaligned", source, line, excerpt(cells));
  if (firstMonth > 1 && !/[-–/]/.test(date)) refuse("water-year-ambiguous", source, line, date);
}

function fill(
  record: TimeRecord,
  header: Calendar,
  rows: CalendarRow[],
  read: ReadCell,
  options: ReadOptions,
  notices: Notice[],
): void {
  const { source } = header.table;
  const gaps = new GapTally(options);
  const traces = new Traces();
  const { quantity = "rain", scale } = record.stated!;
  let marker: Notice | undefined;
  for (const { line, cells, time, date, steps } of rows) {
    const first = stepAt(record, time);
    header.values.forEach((index, i) => {
      const cell = cells[index] ?? "";
      const value = quantity === "rain" ? traces.read(cell, read(cell)) : read(cell);
      if (value === "gap" && i < steps) gaps.add(String(cell), line, timeOf(record, first + i));
      if (value === "gap") return;
      if (i >= steps && value !== "unreadable") refuse("day-not-in-month", source, line, date, i + 1, excerpt(cell));
      const amount = checkedAmount(value, source, line, cell);
      record.values[first + i] = scaled(amount, scale);
      if (isMarkerLike(amount)) marker ??= notice("value-like-marker", source, line, amount);
    });
  }
  if (record.values.every(Number.isNaN)) refuse("no-values", source, rows[0].line, record.site);
  if (marker) notices.push(marker);
  traces.report(source, notices);
  gaps.report(source, notices);
}

function titles({ table, at }: Calendar): string[] {
  return table.rows.slice(0, at).flat().filter(isWords).map(nameOf);
}

/** The titles, the header and the row under it. */
function headingWords(header: Calendar): string[] {
  const heading = [header.cells, header.table.rows[header.at + 1] ?? []].flatMap((row) =>
    header.values.map((i) => row[i])
  );
  return [...titles(header), ...heading.filter(isWords)];
}

/** The unit in the heading, if it states just one. */
function statedUnit(header: Calendar): string | undefined {
  const units = headingWords(header)
    .flatMap((text) => [splitUnit(text).unit, parseUnit(/\(([^()]{1,12})\)/.exec(text)?.[1] ?? "")]);
  const found = UNITS.filter((unit) => units.includes(unit));
  return found.length === 1 ? found[0] : undefined;
}

function unitOfRows(header: Calendar, site: string, rows: CalendarRow[]): string | undefined {
  const { source } = header.table;
  const written = rows.map(({ cells }) => cells[header.unit ?? -1]).filter(isWords);
  const [unit, other] = new Set(written.map((text) => parseUnit(text) ?? excerpt(text)));
  return other ? refuse("units-mixed", { site, source, unit }, { site, source, unit: other }) : unit;
}

/** The titles decide first, since the SMN's tables of monthly maxima also have a column that adds them up. */
function looksLikeTotals(header: Calendar, rows: CalendarRow[], read: ReadCell): boolean {
  const title = foldName([header.table.sheet ?? "", ...titles(header)].join(" "));
  if (/\bq?max/.test(title)) return false;
  if (/\b(?:total|acumulad|totais|medi[oa]s?\b|mean\b|average|promedio|volum)/.test(title)) return true;
  const numbers = (cells: Cell[]): number[] => cells.map(read).filter((value) => typeof value === "number");
  const years = rows.map(({ cells }) => ({ cells, months: numbers(header.values.map((index) => cells[index])) }))
    .filter(({ months }) => months.filter((value) => value > 0).length > 1);
  const hasColumnOf = (summary: (months: number[]) => number): boolean =>
    otherColumns(header).some((index) => {
      const agree = years.filter(({ cells, months }) =>
        Math.abs(Number(read(cells[index])) / summary(months) - 1) < 0.01
      );
      return agree.length > years.length / 2;
    });
  return !hasColumnOf((months) => Math.max(...months)) && (hasColumnOf(sum) || hasColumnOf(mean));
}
