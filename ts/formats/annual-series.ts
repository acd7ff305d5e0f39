import { type Notice, notice, refuse } from "../core/notice.ts";
import type { Series } from "../core/series.ts";
import { calendarMaxima } from "./calendar-maxima.ts";
import { yearOf } from "./date-text.ts";
import type { Gauge, Observation } from "./gauges.ts";
import { isAllNines } from "./numbers.ts";

/** A gauge's annual maxima in time order. Refuses a year or a date that is given twice. */
export function annualSeries(gauge: Gauge, notices: Notice[]): Series {
  const { site, unit, none } = gauge;
  const withYears = inOrder(gauge.year.concat(fromDated(gauge, notices)));
  const twice = firstRepeat(withYears);
  if (twice) refuse("year-repeated", site, twice[0].time, placeOf(twice[0]), placeOf(twice[1]));
  const other = none.length > 0 && (withYears[0] ?? none.find(({ source }) => source !== none[0].source));
  if (other) refuse("site-repeated", site, placeOf(none[0]), placeOf(other));

  const all = none.length > 0 ? none : withYears;
  const nines = all.find(({ value }) => value > 999 && isAllNines(value));
  if (nines) notices.push(notice("value-like-marker", nines.source, nines.line, nines.value));
  return {
    site,
    values: all.map(({ value }) => value),
    ...(none.length > 0 ? {} : { years: all.map(({ time }) => time) }),
    ...(unit === undefined ? {} : { unit }),
  };
}

function placeOf({ source, line }: Observation): { source: string; line: number } {
  return { source, line };
}

function inOrder(values: Observation[]): Observation[] {
  return values.sort((a, b) => a.time - b.time);
}

function firstRepeat(values: Observation[]): [Observation, Observation] | undefined {
  const at = values.findIndex(({ time }, i) => i > 0 && time === values[i - 1].time);
  return at < 0 ? undefined : [values[at - 1], values[at]];
}

function fromDated({ site, date }: Gauge, notices: Notice[]): Observation[] {
  if (date.length === 0) return [];
  const twice = firstRepeat(inOrder(date));
  if (twice) {
    const day = new Date(twice[0].time).toISOString().slice(0, 16).replace("T00:00", "").replace("T", " ");
    refuse("date-repeated", site, day, placeOf(twice[0]), placeOf(twice[1]));
  }
  const years = new Set(date.map(({ time }) => yearOf(time)));
  if (date.length >= 2 * years.size) return calendarMaxima(date, notices);

  const byCalendarYear = date.map((own) => ({ ...own, time: yearOf(own.time) }));
  if (years.size === date.length) return byCalendarYear;
  // The peaks of two water years can fall in one calendar year.
  const byWaterYear = date.map((own) => ({ ...own, time: waterYearOf(own.time) }));
  if (firstRepeat(byWaterYear)) return byCalendarYear;
  notices.push(notice("water-years-assumed"));
  return byWaterYear;
}

/** October to September, named by the year in which it ends. */
function waterYearOf(time: number): number {
  return yearOf(time) + (new Date(time).getUTCMonth() >= 9 ? 1 : 0);
}
