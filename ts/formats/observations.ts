import { type Notice, notice, refuse } from "../core/notice.ts";
import { type Cell, excerpt, isDatum, isGapWord, isWords, nameOf } from "./cell.ts";
import { parseYear } from "./date-text.ts";
import type { Gauge, Gauges } from "./gauges.ts";
import { roleOf } from "./headers.ts";
import { isAllNines, numberReader } from "./numbers.ts";
import type { ReadOptions } from "./options.ts";
import { readRowTimes, type RowTimes } from "./row-times.ts";
import type { Layout } from "./series-layout.ts";
import { type Column, reportLeftOut } from "./table.ts";
import { parseUnit } from "./units.ts";

/** Adds a table's values to their gauges. `defaultSite` names the gauge of a table that names none. */
export function addObservations(
  layout: Layout,
  defaultSite: string,
  gauges: Gauges,
  options: ReadOptions,
  notices: Notice[],
): void {
  const { table, values, shape } = layout;
  const { source } = table;
  const when = readRowTimes(layout, options, notices);
  const kind = shape === "turned" ? "year" : when?.kind ?? "none";
  const read = numberReader(table, values, options, notices);
  const gaugeAt = gaugeFinder(layout, defaultSite, gauges, notices);
  const gaps = { markers: new Set<string>(), count: 0, line: 0 };

  for (const i of dataRows(layout, when, notices)) {
    const row = table.rows[i];
    const line = table.lines[i];
    for (const column of values) {
      const gauge = gaugeAt(i, column);
      const cell = row[column.index] ?? "";
      const value = read(cell);
      const time = shape === "turned" ? parseYear(column.header)! : when?.times[i] ?? 0;
      if (table.misaligned.has(i)) gauge.fault ??= notice("row-misaligned", source, line, excerpt(row));
      else if (value === "blank" && shape !== "long") continue;
      else if (value === "blank" || value === "gap" || (value !== "unreadable" && value <= -99 && isAllNines(value))) {
        gaps.markers.add(String(cell));
        gaps.count++;
        gaps.line ||= line;
      } else if (value === "unreadable") gauge.fault ??= notice("value-unreadable", source, line, excerpt(cell));
      else if (value < 0) gauge.fault ??= notice("value-negative", source, line, excerpt(cell));
      else if (Number.isNaN(time)) gauge.fault ??= timeFault(layout, when!, i);
      else {
        gauges.setUnit(gauge, layout.unit ? unitOf(row[layout.unit.index]) ?? column.unit : column.unit, source);
        // Adding 0 turns -0 into 0.
        gauge[kind].push({ time, value: value + 0, source, line });
      }
    }
  }
  if (gaps.count > 0) {
    notices.push(notice("gaps-left-out", source, gaps.count, [...gaps.markers].slice(0, 8), gaps.line));
  }
}

function unitOf(cell: Cell | undefined): string | undefined {
  return isWords(cell) ? parseUnit(cell) ?? excerpt(cell) : undefined;
}

function timeFault({ table, month }: Layout, { kind, column }: RowTimes, i: number): Notice {
  const found = excerpt(kind === "date" && month ? table.rows[i] : table.rows[i][column.index]);
  return notice(kind === "year" ? "year-unreadable" : "date-unreadable", table.source, table.lines[i], found);
}

/** The positions of the rows to read. Notes, and statistics under the last year, are left out with a notice. */
function dataRows({ table, values, site, shape }: Layout, when: RowTimes | undefined, notices: Notice[]): number[] {
  const { rows } = table;
  const hasValue = (row: Cell[]): boolean => values.some(({ index }) => isDatum(row[index]));
  const isData = (row: Cell[], i: number): boolean =>
    when ? !Number.isNaN(when.times[i]) : hasValue(row) || values.some(({ index }) => isGapWord(row[index]));
  const last = rows.findLastIndex(isData);
  const isNote = (row: Cell[], i: number): boolean => {
    if (!when) {
      return i > last && (shape === "turned" ? row.filter(isWords).length <= 1 : isProse(row[values[0].index]));
    }
    if (isData(row, i) || isSpoiledTime(row[when.column.index])) return false;
    const sameSite = site !== undefined && row[site.index] === rows[last]?.[site.index];
    return !hasValue(row) || (last >= 0 && i > last && !sameSite);
  };
  const kept: number[] = [];
  const notes: number[] = [];
  rows.forEach((row, i) => (isNote(row, i) ? notes : kept).push(i));
  if (kept.length === 0) refuse("table-empty", table.source);
  const second = notes.find((i) => i > kept[0] && i < last && opensTable(rows[i], site !== undefined));
  if (second !== undefined) refuse("tables-several", table.source, table.lines[second]);
  reportLeftOut(table, notes, notices);
  return kept;
}

/** `1962 (prelim)` and `l961` are faults to report, not labels of a footer. */
function isSpoiledTime(cell: Cell | undefined): boolean {
  return isDatum(cell) || /^.?\d{3}/.test(String(cell));
}

/** Another header, or another gauge's title: the rows under it are not the same series. */
function opensTable(row: Cell[], hasSiteColumn: boolean): boolean {
  const roles = row.filter(isWords).map((cell) => roleOf(cell.split(/[: ]/, 1)[0]));
  return roles.includes("year") || roles.includes("date") || (!hasSiteColumn && roles.includes("site"));
}

/** Under a bare column, a phrase is a note; a single word may be a spoiled value. */
function isProse(cell: Cell | undefined): boolean {
  return cell === undefined || cell === "" || (isWords(cell) && /\p{L}.* \p{L}/u.test(cell.slice(0, 200)));
}

function gaugeFinder(
  { table, site, shape, values }: Layout,
  defaultSite: string,
  gauges: Gauges,
  notices: Notice[],
): (row: number, column: Column) => Gauge {
  const { source, rows, lines } = table;
  if (!site) {
    const own = new Map(
      values.map((c) => [c, gauges.named(shape === "wide" ? c.name : defaultSite, source, lines[0])]),
    );
    return (_, column) => own.get(column)!;
  }
  const byCell = new Map<Cell, Gauge>();
  let current: Gauge | undefined;
  let filledDown = false;
  return (i) => {
    const cell = rows[i][site.index] ?? "";
    if (cell !== "") {
      current = byCell.get(cell);
      if (!current) byCell.set(cell, current = gauges.named(nameOf(cell), source, lines[i]));
      return current;
    }
    // A name written once, or in merged cells, holds for the rows under it.
    if (!current || shape === "turned") refuse("site-blank", source, lines[i]);
    if (!filledDown) notices.push(notice("site-filled-down", source, lines[i], current.site));
    filledDown = true;
    return current;
  };
}
