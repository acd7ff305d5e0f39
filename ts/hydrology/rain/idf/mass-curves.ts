import { groupBy } from "../../../core/group.ts";
import { ascending } from "../../../core/numbers.ts";
import { type DurationTable, type MassCurve, wettestMm } from "../../../core/rain.ts";
import { dateOf, DAY_MINUTES, type TimeRecord } from "../../../core/time-record.ts";
import { annualMaxima } from "../../maxima/annual.ts";
import type { YearRule } from "../../maxima/years.ts";

/** Each year's largest among its storms. A storm without a year stands for a year of its own. */
export function maximaOfStorms(curves: MassCurve[], durations: number[]): DurationTable["durations"] {
  const byYear = groupBy(curves, (curve) => curve.year ?? curves.indexOf(curve) + 1);
  const years = ascending([...byYear.keys()]);
  return durations.map((durationMin) => {
    const depthOf = (curve: MassCurve): number => curve.correctedMm?.[durationMin] ?? wettestMm(curve, durationMin);
    const depthsMm = years.map((year) => Math.max(...byYear.get(year)!.map(depthOf)));
    return { durationMin, years, depthsMm };
  });
}

/** The wettest days of a record with a step under a day, as mass curves. */
export function largestStorms(record: TimeRecord, stepMinutes: number, rule: YearRule, count: number): MassCurve[] {
  const steps = DAY_MINUTES / stepMinutes;
  return annualMaxima(record, steps, rule).peaks
    .map((peak) => ({ ...peak, depths: Array.from(record.values.subarray(peak.step, peak.step + steps)) }))
    .filter(({ depths }) => !depths.some(Number.isNaN))
    .sort((a, b) => b.value - a.value).slice(0, count)
    .map(({ year, step, depths }) => {
      let total = 0;
      const cumulativeMm = [0, ...depths].map((depth) => Number((total += depth).toPrecision(12)));
      return { storm: dateOf(record, step), year, minutes: cumulativeMm.map((_, i) => i * stepMinutes), cumulativeMm };
    });
}
