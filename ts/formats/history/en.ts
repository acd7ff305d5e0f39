import { figure, someOf } from "../../core/figures.ts";
import type { Place } from "../table/cell.ts";
import { at } from "../table/en.ts";

const place = ({ source, line }: Place): string => at(source, line);

export const notices = {
  "history-columns-missing": (file: string, columns: string): string => `${file} needs these columns: ${columns}.`,
  "history-row-misaligned": (source: string, line: number): string =>
    `${at(source, line)}: the row has more cells than the header.`,
  "history-year-unreadable": (source: string, line: number, found: string, earliest: number): string =>
    `${at(source, line)}: "${found}" is not a year. Write a whole number from ${earliest} to 2500.`,
  "history-flow-unreadable": (source: string, line: number, found: string): string =>
    `${at(source, line)}: "${found}" is not a flow. Write a number from zero up, or inf.`,
  "interval-reversed": (origin: Place, year: number, low: number, high: number): string =>
    `${place(origin)}: the value of ${year} has a low end of ${figure(low)}, ` +
    `which is not below its high end of ${figure(high)}.`,
  "history-year-repeated": (year: number, first: Place, second: Place): string =>
    `The year ${year} is given twice: ${place(first)} and ${place(second)}.`,
  "period-reversed": (origin: Place, first: number, last: number): string =>
    `${place(origin)}: the period begins in ${first}, after it ends in ${last}.`,
  "threshold-reversed": (origin: Place, lower: number, upper: number): string =>
    `${place(origin)}: the lower threshold, ${figure(lower)}, is not below the upper, ${figure(upper)}.`,
  "periods-overlap": (first: Place, second: Place, year: number): string =>
    `Two periods hold the year ${year}: ${place(first)} and ${place(second)}. Give each year one threshold.`,
  "flood-below-threshold": (flood: Place, year: number, value: number, period: Place, lower: number): string =>
    `${place(flood)}: the value of ${year}, ${figure(value)}, is below the threshold of ${figure(lower)} under which ` +
    `none was recorded (${place(period)}). Lower the threshold, or leave gauged years out of that period.`,
  "flood-above-threshold": (flood: Place, year: number, value: number, period: Place, upper: number): string =>
    `${place(flood)}: the value of ${year}, ${figure(value)}, ` +
    `is above the upper threshold of ${figure(upper)} (${place(period)}).`,
  "floods-without-threshold": (years: number[]): string =>
    `These values stand long before the rest and count as ordinary gauged years: ${someOf(years)}. ` +
    "If they were remembered for their size, that overstates the design value: give their period with --thresholds.",
  "gauged-years-without-flood": (years: number[]): string =>
    `These years lie in a gauged period but have no peak, and are left out: ${someOf(years)}.`,

  "history-empty": (file: string): string => `${file} has no peaks.`,
  "thresholds-need-site": (file: string): string =>
    `${file} does not say which gauge its thresholds are for. Add a site column, or choose one with --site.`,
  "thresholds-need-years": (file: string): string => `Thresholds apply to years, and ${file} has none.`,
  "no-thresholds-for-site": (file: string): string =>
    `${file} has no threshold for this gauge: check how its name is spelled there.`,
  "threshold-assumed": (first: number, last: number, lower: number): string =>
    `The file's historic peaks are used on the assumption that every value of ${figure(lower)} or more from ${first} ` +
    `to ${last} was recorded. Give --thresholds if you know better.`,
  "highest-since-unused": (year: number, since: number, first: number): string =>
    `The agency gives the historic peak of ${year} as the highest since ${since}, but the period assumed for it ` +
    `starts in ${first}. To use the earlier years, give them with --thresholds.`,
  "dam-failures-left-out": (years: number[]): string =>
    `Peaks affected by a dam failure (code 3) are not natural peaks, and were left out: ${someOf(years)}.`,
  "historic-without-flow": (years: number[]): string =>
    `The historic peaks of ${someOf(years)} have no value and are not used, which may understate the design value. ` +
    "Estimate an interval for each from its stage.",
};
