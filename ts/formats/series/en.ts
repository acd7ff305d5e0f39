import { amount, figure, someOf } from "../../core/figures.ts";
import { yearRanges } from "../../core/years.ts";
import type { Place } from "../table/cell.ts";
import { at, both, list, yearOutOfRange } from "../table/en.ts";

export const notices = {
  "month-unreadable": (source: string, line: number, text: string): string =>
    yearOutOfRange(source, line, text.split(",")[0]) ??
      `${at(source, line)}: "${text}" does not give a year and a month. ` +
        `Write the calendar year with four digits, and the month by its name or from 1 to 12.`,
  "day-columns-incomplete": (source: string, line: number): string =>
    `${at(source, line)}: a table with one column a day needs the year, the month and the days 1 to 31, ` +
    `in that order. Correct the header.`,
  "day-not-in-month": (source: string, line: number, month: string, day: number, text: string): string =>
    `${at(source, line)}: "${month}" has no day ${day}, yet its cell holds ${text}. ` +
    `Check that the row has not slipped, and leave that cell blank.`,
  "water-year-ambiguous": (source: string, line: number, year: string): string =>
    `${at(source, line)}: the months do not begin in January, so ${year} could be the year in which they start ` +
    `or end. Write both years, as in 1960-61.`,
  "last-row-short": (source: string, line: number): string =>
    `${at(source, line)}: the last row has too few cells and was left out, as the file may be cut short. ` +
    `If it is right, mark its empty cells with NA.`,
  "tables-several": (source: string, line: number): string =>
    `${at(source, line)}: there is a second table, beside or under the first. ` +
    `Put each in its own file or sheet, or join them with a column of sites.`,
  "calendar-layout": (source: string): string =>
    `${source} has one column a month or a day. ` +
    "Give one row a date, or choose the column of annual maxima with --column.",
  "site-repeated": (site: string, first: Place, second: Place): string =>
    `${both(first, second)}: two records are called ${site}, and without years they cannot be joined. ` +
    `Add the years, or rename one.`,
  "site-filled-down": (source: string, line: number, site: string): string =>
    `${source}: rows with no site belong to the site above them, as line ${line} does to ${site}.`,
  "site-names-merged": (source: string, line: number, spelling: string, site: string): string =>
    `${at(source, line)}: "${spelling}" was taken as the same site as "${site}".`,

  "years-left-out": (years: number[], gauges: number): string =>
    `Years left out on request${gauges > 1 ? `, from the ${figure(gauges)} gauges that have any of them` : ""}: ` +
    `${yearRanges(years)}.`,
  "years-all-kept": (): string => "--years leaves nothing out: no record has a year outside it.",
  "excluded-years-absent": (years: string[]): string =>
    `--exclude-years names years that are in no record: ${years.join(", ")}. Check for a slip.`,
  "largest-left-out": (year: number, value: number, next: number, unit?: string): string =>
    `The record's largest value, ${amount(value, unit)} in ${year}, was left out; the largest that remains is ` +
    `${amount(next, unit)}. That may lower the design value: say in your report why it does not count.`,
  "largest-left-out-many": (gauges: string[]): string =>
    `The years left out hold the largest value of ${figure(gauges.length)} gauges: ${someOf(gauges)}. ` +
    "That may lower their design values: say in your report why those years do not count.",
  "years-need-dates": (site: string): string =>
    `--years and --exclude-years need the year of every value, and ${site} has values without one. Add a column of years.`,
  "years-leave-nothing": (site: string, years: number[]): string =>
    `The choice of years leaves nothing of ${site}, which has ${yearRanges(years)}. Check --years and --exclude-years.`,
  "record-years-cut": (kept: number, whole: number, exact: boolean): string =>
    `Of the ${whole} years of --record-years, ${kept} remain, and the rate of peaks rests on them.` +
    (exact ? "" : " That is an estimate, as the table does not show which years without a peak were gauged. " +
      "If you know, delete the rows instead, and give the years that remain as --record-years."),
  "record-years-cut-many": (gauges: string[]): string =>
    `The years of --record-years were cut to those that remain at ${figure(gauges.length)} gauges: ` +
    `${someOf(gauges)}. ` +
    "Years without a peak that a table cannot place were cut in proportion.",
  "record-years-assumed": (years: number[], empty: number[], maybeWaterYears: boolean): string =>
    `The record is taken to run from the year of its first peak to that of its last: ${years.length} years ` +
    `(${yearRanges(years)}). If the peaks were sought in more years or fewer, give --record-years.` +
    (empty.length === 0 ? "" : ` Years without a peak count as gauged: ${yearRanges(empty)}. If they were not, the ` +
      "values are too low: leave those years out with --exclude-years.") +
    (maybeWaterYears ? " The dates would fit in one year fewer: if these are water years, give --year-start." : ""),
  "record-years-too-few": (stated: number, withPeak: number): string =>
    `The record is said to have ${stated} years, but its peaks fall in ${withPeak} different years. Too few years ` +
    "make the design values too high: check --record-years.",
  "record-years-needed": (site: string, first: number, last: number): string =>
    `The years of ${site} run from ${first} to ${last}, which cannot be its length. Mend them, or give --record-years.`,
  "record-years-unreadable": (source: string, line: number, found: string): string =>
    `${source}, line ${line}: record_years is "${found}". It must be a whole number of years, the same in every row ` +
    "of a gauge.",

  "no-complete-year": (source: string, site: string, years: number): string =>
    `${source}: ${site} has several values a year, but no year is complete enough to give its maximum. ` +
    `Years dropped for coverage (--min-coverage): ${years}. Give the whole record, or one maximum a year. ` +
    "If the table lists only the times when it rained, give --absent-rows dry.",
  "water-years-assumed": (): string =>
    "Two peaks fall in one calendar year, so the peaks were assigned to water years: October to September, " +
    "named by the year in which they end.",
  "last-line-open": (source: string, line: number): string =>
    `${at(source, line)}: the file ends in a value, with no line end. If it was cut short, that value may lack digits.`,
  "durations-several": (source: string, durations: string[]): string =>
    `${source} holds maxima of several durations (${list(durations)} minutes), which are not one series. ` +
    `Keep the rows of one, or take only one with avenida maxima --duration.`,
  "large-file-not-plain": (source: string, line: number, megabytes: number): string =>
    `${at(source, line)}: a file of more than ${megabytes} MB must be plain, with one header line and rows of only a ` +
    `site, a date and numbers, and this line is not. Correct it, or split the file.`,
  "years-numbered": (source: string): string =>
    `${source}: the years are numbered from 1, so the values were read in order, without calendar years.`,
  "only-wet-rows": (source: string): string =>
    `${source} has no dry row, and many steps are absent and count as missing. ` +
    "If it lists only the times when it rained, give --absent-rows dry.",
};
