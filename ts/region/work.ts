import { refuse } from "../core/notice.ts";
import type { Series } from "../core/series.ts";
import { stationYears } from "./gauges.ts";
import { PILOT_REPLICATES } from "./limits.ts";
import type { RegionOptions } from "./options.ts";

const MOST_GAUGES = 20_000;
const MOST_STATION_YEARS = 1e6;
/** About five minutes. */
const MOST_WORK = 3e10;

/** The cost of one replicate of each simulation, in steps of about 10 ns. */
export function replicateCosts(series: readonly Series[], periods: number): { test: number; limits: number } {
  const years = stationYears(series);
  return {
    test: Math.ceil(0.2 * years + series.length),
    limits: Math.ceil(0.6 * years + (series.length + 200) * (periods + 10) / 2),
  };
}

/** The work of an analysis in steps of about 10 ns. Refuses one that passes the limits of size. */
export function regionWork(
  series: readonly Series[],
  { simulations, resamples, periods }: Pick<RegionOptions, "simulations" | "resamples" | "periods">,
): number {
  const years = stationYears(series);
  if (series.length > MOST_GAUGES || years > MOST_STATION_YEARS) {
    refuse("region-too-large", series.length, years, MOST_GAUGES, MOST_STATION_YEARS);
  }
  const { test, limits } = replicateCosts(series, periods.length);
  const work = simulations * test + (resamples > 0 ? (resamples + PILOT_REPLICATES) * limits : 0);
  return work > MOST_WORK ? refuse("region-too-much-work", simulations, resamples, years, work / MOST_WORK) : work;
}
