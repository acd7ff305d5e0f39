import { type Notice, notice } from "../core/notice.ts";
import { DAY_MS, yearOf } from "./date-text.ts";
import type { Observation } from "./gauges.ts";

const MIN_COVERAGE = 0.9;

/**
 * The largest value of each calendar year, from values in time order; `time` becomes the year.
 * Absent rows count as missing, and a year that lacks too many is dropped.
 */
export function calendarMaxima(values: Observation[], notices: Notice[]): Observation[] {
  const stepDays = typicalStepDays(values);
  const maxima: Observation[] = [];
  const dropped: { year: number; coverage: number }[] = [];
  let next = 0;
  for (let year = yearOf(values[0].time); next < values.length; year++) {
    const start = Date.UTC(year, 0, 1);
    const end = Date.UTC(year + 1, 0, 1);
    const days = new Set<number>();
    let largest: Observation | undefined;
    for (; next < values.length && values[next].time < end; next++) {
      days.add(Math.floor(values[next].time / DAY_MS));
      if (!largest || values[next].value > largest.value) largest = values[next];
    }
    const coverage = days.size * stepDays * DAY_MS / (end - start);
    if (largest && coverage >= MIN_COVERAGE) maxima.push({ ...largest, time: year });
    else dropped.push({ year, coverage });
  }
  notices.push(notice("annual-maxima-taken", values.length, maxima.length));
  if (dropped.length > 0) notices.push(notice("years-dropped", dropped, MIN_COVERAGE));
  return maxima;
}

/** The median step between values, held between a day and a month. */
function typicalStepDays(values: Observation[]): number {
  const steps = Float64Array.from(values.slice(1), ({ time }, i) => (time - values[i].time) / DAY_MS).sort();
  return Math.min(Math.max(Math.round(steps[steps.length >> 1]), 1), 31);
}
