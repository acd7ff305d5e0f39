/** Storms read off a recording gauge's chart: the depth fallen by each time. */
import type { MassCurve } from "../../core/rain.ts";
import { DAY_MINUTES, MINUTE_MS } from "../../core/time-record.ts";
import { type Cell, excerpt, type Grid, withoutUndefined } from "../table/cell.ts";
import { dateText, midnightOf, parseClock, parseYear, splitDate } from "../table/date-text.ts";
import { readDates } from "../table/dates.ts";
import { keyOf, roleOf } from "../table/headers.ts";
import type { Column } from "../table/table.ts";
import {
  converters,
  filledDown,
  minutesNamed,
  MOST_TITLE_ROWS,
  type RainHeading,
  type RainSheet,
  readAmounts,
  reportUnused,
  unitNamed,
} from "./sheet.ts";
import { notice, refuse } from "./words.ts";

const STORM = /^(?:(?:no|num|id)_)?(?:storm|tormenta|event|evento)(?:_(?:id|no|name))?$/;
const TIME = /^(?:t|time|tiempo|elapsed|min|mins|minutes?|minutos?|hours?|horas?|clock)(?:_|$)/;
const CUMULATIVE = /(?:^|_)(?:cum|ac?cum)|curva_masa|mass_curve/;
/** A longer silence across midnight is another storm, or a slip of the pen. */
const LONGEST_PAUSE_MIN = 720;

interface ChartReading {
  site: string;
  storm: string;
  year?: number;
  /** Minutes from 1970 to the day's start, where the row is dated. */
  dayMin?: number;
  minute: number;
  depthMm: number;
  line: number;
}

/** The places of the columns in a header; -1 for those it lacks. */
function placesIn(header: Cell[]): Record<"storm" | "date" | "time" | "depth", number> {
  const keys = header.map((cell) => keyOf(String(cell)));
  const withRole = (role: string): number => header.findIndex((cell) => roleOf(cell) === role);
  const storm = keys.findIndex((key) => STORM.test(key));
  const cumulative = keys.findIndex((key) => CUMULATIVE.test(key) && !TIME.test(key));
  const depth = cumulative < 0 && storm >= 0 ? withRole("value") : cumulative;
  return { storm, date: withRole("date"), time: keys.findIndex((key) => TIME.test(key)), depth };
}

export function massCurveHeading(grid: Grid): RainHeading | undefined {
  const at = grid.rows.slice(0, MOST_TITLE_ROWS).findIndex((row, i) => {
    const { date, time, depth } = placesIn(row);
    const timed = (below: Cell[]): boolean => (splitDate(String(below[date]))?.clockMs ?? 0) > 0;
    return depth >= 0 && (time >= 0 || (date >= 0 && grid.rows.slice(i + 1, i + 4).some(timed)));
  });
  return at < 0 ? undefined : { kind: "storms", grid, at, header: grid.rows[at] };
}

export function readMassCurves(sheet: RainSheet): { site: string; curve: MassCurve }[] {
  const { table } = sheet;
  const places = placesIn(table.columns.map(({ header }) => header));
  const [storm, date, time, depth] = [places.storm, places.date, places.time, places.depth]
    .map((i): Column | undefined => table.columns[i]);
  if (!depth || !(time ?? date)) refuse("no-value-column", table.source, excerpt(table.rows[0]));
  const year = table.columns.find(({ role }) => role === "year");
  reportUnused(sheet, [storm, time, depth, year]);
  const unit = unitNamed(depth.header) ?? depth.unit ?? unitNamed(sheet.titles);
  if (unit?.endsWith("/h")) refuse("rain-not-depth", table.source, unit);
  const toMm = converters(sheet, "mm")(unit);

  const onClock = !time || table.rows.some((row) => String(row[time.index]).includes(":"));
  const minutes = onClock ? clockMinutes(sheet, time ?? date!) : elapsedMinutes(sheet, time);
  const days = date && dayMinutes(sheet, date);
  const [names, years] = [storm, year].map((column) => column && filledDown(table, column));
  const readings = readAmounts(sheet, [depth]).flatMap(([amount], i): ChartReading[] => {
    if (amount === undefined) return [];
    const [line, dayMin] = [table.lines[i], days?.[i]];
    const minute = minutes[i] ??
      refuse("storm-time-unreadable", table.source, line, excerpt(table.rows[i][(time ?? date)!.index]));
    const day = dayMin === undefined ? "" : dateText(dayMin * MINUTE_MS);
    const name = names?.[i] ?? day;
    const when = years?.[i]
      ? parseYear(years[i]) ?? refuse("year-unreadable", table.source, line, excerpt(years[i]))
      : parseYear(splitDate(day || name)?.year ?? "");
    return [{ site: sheet.sites[i], storm: name, year: when, dayMin, minute, depthMm: toMm(amount, 60), line }];
  });
  if (readings.length === 0) refuse("no-values", table.source, table.lines[0], sheet.sites[0]);
  return splitStorms(readings, onClock, storm !== undefined)
    .map((own) => ({ site: own[0].site, curve: toCurve(own, onClock, sheet) }));
}

function clockMinutes({ table }: RainSheet, { index }: Column): (number | undefined)[] {
  return table.rows.map((row) => {
    const text = String(row[index]);
    const clockMs = parseClock(text) ?? splitDate(text)?.clockMs;
    return clockMs === undefined ? undefined : clockMs / MINUTE_MS;
  });
}

function elapsedMinutes(sheet: RainSheet, column: Column): (number | undefined)[] {
  const factor = minutesNamed(column.header);
  // Under `hora`, 1430 may be a time of day and 2 may be hours.
  if (factor === undefined && /^ho/.test(column.key)) refuse("storm-time-unit", sheet.table.source, column.header);
  if (factor === undefined) sheet.notices.push(notice("rain-minutes-assumed", sheet.table.source));
  return readAmounts(sheet, [column]).map(([value]) => value && value * (factor ?? 1));
}

/** A blank date repeats the one above. */
function dayMinutes({ table, options, notices }: RainSheet, column: Column): number[] {
  let last = NaN;
  return readDates(table, column, options, notices).map((date, i) => {
    const text = excerpt(table.rows[i][column.index]);
    if (text !== "") last = date ? midnightOf(date.year, date.month, date.day) / MINUTE_MS : NaN;
    return Number.isNaN(last) ? refuse("date-unreadable", table.source, table.lines[i], text) : last;
  });
}

/** Where only dates name the storms, one that runs past midnight goes on under the next date. */
function splitStorms(readings: ChartReading[], onClock: boolean, named: boolean): ChartReading[][] {
  const storms: ChartReading[][] = [];
  readings.forEach((now, i) => {
    const before = readings[i - 1];
    const sameName = before?.storm === now.storm && (now.dayMin !== undefined || before.year === now.year);
    const newDay = before?.dayMin !== now.dayMin;
    const pause = now.dayMin! + now.minute - (before?.dayMin! + before?.minute);
    const runsOn = onClock && pause >= 0 && pause <= LONGEST_PAUSE_MIN && now.depthMm > 0 &&
      now.depthMm >= before.depthMm;
    const restarts = newDay && now.depthMm === 0 && before?.depthMm > 0;
    if (before?.site === now.site && (named ? sameName && !restarts : sameName || runsOn)) storms.at(-1)!.push(now);
    else storms.push([now]);
  });
  return storms;
}

function toCurve(readings: ChartReading[], onClock: boolean, { table: { source }, notices }: RainSheet): MassCurve {
  const [first] = readings;
  const storm = first.storm || first.site;
  // Elapsed time starts from a dry gauge, whether or not that row is written.
  const implied = !onClock && first.minute > 0 && first.depthMm > 0;
  const [startMin, startMm] = implied ? [0, 0] : [first.minute, first.depthMm];
  if (startMm > 0) notices.push(notice("storm-starts-wet", source, first.line, storm, startMm));
  const [minutes, cumulativeMm] = [[0], [0]];
  for (const { dayMin, minute, depthMm, line } of readings.slice(implied ? 0 : 1)) {
    const [lastMin, lastMm] = [minutes.at(-1)!, cumulativeMm.at(-1)!];
    let elapsed = minute - startMin + (onClock && dayMin !== undefined ? dayMin - first.dayMin! : 0);
    const pastMidnight = elapsed + DAY_MINUTES * Math.ceil((lastMin - elapsed) / DAY_MINUTES);
    if (onClock && elapsed < lastMin && pastMidnight - lastMin <= LONGEST_PAUSE_MIN) elapsed = pastMidnight;
    const fallen = Number((depthMm - startMm).toFixed(9));
    if (fallen < lastMm) refuse("storm-curve-falls", source, line, storm, lastMm + startMm, depthMm);
    if (elapsed === lastMin && fallen === lastMm) continue;
    if (elapsed <= lastMin) refuse("storm-time-not-rising", source, line, storm);
    minutes.push(elapsed);
    cumulativeMm.push(fallen);
  }
  if (minutes.length < 2) refuse("storm-one-point", source, first.line, storm);
  return withoutUndefined({ storm, year: first.year, minutes, cumulativeMm });
}
