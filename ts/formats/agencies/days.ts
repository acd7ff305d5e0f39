/** From an agency's days, or its rows of a month each, to a daily record. */
import type { Notice } from "../../core/notice.ts";
import { DAY_MINUTES, type TimeRecord } from "../../core/time-record.ts";
import { groupBy } from "../../core/group.ts";
import { type Dated, sortDated, stepAllocator } from "../record/steps.ts";
import { type Cell, excerpt } from "../table/cell.ts";
import { dateText, DAY_MS, FIRST_GAUGED_YEAR, midnightOf, splitDate } from "../table/date-text.ts";
import { GapTally, type Reading } from "../table/numbers.ts";
import type { ReadOptions } from "../table/options.ts";
import { notice, refuse } from "./words.ts";

export interface Amount {
  /** NaN for a gap. */
  value: number;
  /** As written. */
  text: string;
  /** What the agency says of a value that is used all the same. */
  flag?: string;
}

export type Day = Dated & Amount;

export interface Month {
  line: number;
  year: number;
  month: number;
  /** From the 1st to the 31st. */
  amounts: Amount[];
}

/** 01 to 31. */
export const DAY_NUMBERS: string[] = Array.from({ length: 31 }, (_, i) => String(i + 1).padStart(2, "0"));

/** A flow or a depth. Archives mark gaps with negative numbers of their own choosing. */
export function amountOf(source: string, line: number, cell: Cell, reading: Reading): Amount {
  if (reading === "unreadable") refuse("value-unreadable", source, line, excerpt(cell));
  return { value: typeof reading === "number" && reading >= 0 ? reading : NaN, text: String(cell) };
}

/** A whole date with the year first. */
export function datedAt(source: string, line: number, date: string): Dated {
  const parts = splitDate(date);
  const whole = parts?.settled && parts.month > 0 && parts.day > 0 && parts.clockMs === 0;
  const time = whole ? midnightOf(parts.year, parts.month, parts.day) : NaN;
  return Number.isNaN(time) ? refuse("agency-date-unreadable", source, line, excerpt(date)) : { line, date, time };
}

/** Not the present year, so that a file reads the same whenever it is read. */
const FIRST_ABSURD_YEAR = 2100;

/** Whether a gauge can have been read in that month. */
export function isGaugedMonth(year: number, month: number): boolean {
  const whole = Number.isInteger(year) && Number.isInteger(month);
  return whole && year >= FIRST_GAUGED_YEAR && year < FIRST_ABSURD_YEAR && month >= 1 && month <= 12;
}

/** The largest value that is no gap, or 0. */
export function largestAmount(amounts: Pick<Amount, "value">[]): number {
  return amounts.reduce((most, { value }) => value > most ? value : most, 0);
}

/** The days that the calendar has. The other rows and values are reported. */
export function daysOfMonths(source: string, months: Month[], notices: Notice[]): Day[] {
  const days: Day[] = [];
  const strays: { date: string; value: number }[] = [];
  const impossible = months.filter(({ year, month }) => !isGaugedMonth(year, month));
  for (const { line, year, month, amounts } of months.filter(({ year, month }) => isGaugedMonth(year, month))) {
    amounts.forEach((amount, i) => {
      const time = midnightOf(year, month, i + 1);
      const date = `${year}-${DAY_NUMBERS[month - 1]}-${DAY_NUMBERS[i]}`;
      if (!Number.isNaN(time)) days.push({ ...amount, line, time, date });
      else if (!Number.isNaN(amount.value)) strays.push({ date, value: amount.value });
    });
  }
  if (impossible.length > 0) {
    const largest = largestAmount(impossible.flatMap(({ amounts }) => amounts));
    notices.push(notice("months-impossible", source, impossible.map(({ line }) => line), largest));
  }
  if (strays.length > 0) {
    notices.push(notice("days-impossible", source, strays.map(({ date }) => date), largestAmount(strays)));
  }
  return days;
}

type Recorder = (site: string, days: Day[], notices: Notice[]) => TimeRecord;

/** Makes the records of one file, and reports their gaps and flags. */
export function dailyRecorder(source: string, options: ReadOptions): Recorder {
  const allocate = stepAllocator(source);
  return (site, days, notices) => {
    sortDated(source, site, days);
    if (days.every(({ value }) => Number.isNaN(value))) refuse("no-values", source, days[0]?.line ?? 0, site);
    const start = days[0].time;
    const values = allocate((days.at(-1)!.time - start) / DAY_MS + 1);
    const gaps = new GapTally(options);
    for (const { value, text, line, time } of days) {
      if (Number.isNaN(value)) gaps.add(excerpt(text), line, time);
      else values[(time - start) / DAY_MS] = value;
    }
    gaps.report(source, notices);
    const flagged = days.filter(({ flag, value }) => flag && !Number.isNaN(value));
    for (const [flag, own] of groupBy(flagged, ({ flag }) => excerpt(flag))) {
      notices.push(notice("days-flagged", flag, own.length, largestAmount(own), dateText(own[0].time)));
    }
    return { site, start, stepMinutes: DAY_MINUTES, values };
  };
}
