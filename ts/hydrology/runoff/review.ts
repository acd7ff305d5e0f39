/** What a reviewer would raise about the floods. */
import type { Notice } from "../../core/notice.ts";
import { nearestTo100 } from "../../core/quantile.ts";
import { SHORTEST_RAIN_MIN } from "../rain/idf/formulas.ts";
import { DURATION_BOUNDS } from "../rain/idf/options.ts";
import { type Link, mainOutletOf, networkOf, spanOf } from "./network.ts";
import type { RunoffOptions } from "./options.ts";
import type { Method, ReachFlood } from "./result.ts";
import { notice } from "./words.ts";

/** Above this, coefficients from a table are not to be trusted. */
export const SMALL_BASIN_KM2 = 25;
/** Xiquila, the larger of the two basins of Meza Olea (2002). */
const LARGEST_TRIED_KM2 = 1077;
/** Shares of a flood: its fall to the outlet, and the routed one's difference from it. */
const NOTABLE_FALL = 0.05;
const NOTABLE_DIFFERENCE = 0.25;
/** TR-55's limits, and Ponce's for the area of a basin taken as a whole. All but the excess are from memory. */
const UNIT_HYDROGRAPH = { mostKm2: 250, leastMin: 6, mostMin: 600, leastCurveNumber: 40, leastExcessMm: 12.7 };
const DISAGREEMENT = 2;

/** `floods` are by row of the table. */
export function reviewFloods(links: Link[], floods: ReachFlood[], calibrated: boolean, periods: number[]): Notice[] {
  const found = [notice("runoff-direct")];
  const largest = mainOutletOf(links);
  const { areaKm2 } = largest;
  if (areaKm2 > SMALL_BASIN_KM2 && !calibrated) found.push(notice("runoff-uncalibrated", areaKm2, SMALL_BASIN_KM2));
  if (Math.floor(areaKm2) > LARGEST_TRIED_KM2) found.push(notice("runoff-basin-large", areaKm2, LARGEST_TRIED_KM2));
  if (spanOf(links).longestMin > DURATION_BOUNDS.max) found.push(notice("runoff-rain-held"));
  const quick = floods.filter(({ concentrationMin }) => concentrationMin < SHORTEST_RAIN_MIN).map(({ id }) => id);
  if (quick.length > 0) found.push(notice("runoff-times-short", quick, SHORTEST_RAIN_MIN));

  const period = nearestTo100(periods);
  const t = periods.indexOf(period);
  const floodOf = ({ row }: Link): number => floods[row].quantiles[t].value;
  const highest = links.reduce((most, link) => floodOf(link) > floodOf(most) ? link : most);
  const outlet = links.slice(links.indexOf(highest)).find(({ reach }) => reach.downstream === null)!;
  if (floodOf(outlet) < (1 - NOTABLE_FALL) * floodOf(highest)) {
    found.push(notice("runoff-falls-downstream", period, highest.reach.id, floodOf(highest), floodOf(outlet)));
  }
  const routed = floods[largest.row].routed?.[t].value;
  if (routed && Math.abs(routed / floodOf(largest) - 1) > NOTABLE_DIFFERENCE) {
    found.push(notice("runoff-routing-differs", period, routed, floodOf(largest)));
  }
  const crossed = floods.filter(({ quantiles }) => quantiles.some(({ value }, i) => value < quantiles[i - 1]?.value));
  if (crossed.length > 0) found.push(notice("runoff-not-rising", crossed.map(({ id }) => id)));
  return found;
}

export function reviewTimes(links: Link[], calibrated: boolean, options: RunoffOptions): Notice[] {
  const reaches = links.map(({ reach }) => reach);
  const usedMin = mainOutletOf(links).concentrationMin;
  const minutesBy = (travelTime: RunoffOptions["travelTime"]): number =>
    mainOutletOf(networkOf(reaches, { travelTime })).concentrationMin;
  const pathMin = minutesBy("path");
  const differs = (minutes: number): boolean => Math.abs(minutes / pathMin - 1) > NOTABLE_DIFFERENCE;
  const found = options.routing === "muskingum" ? [notice("runoff-routing-arbitrary")] : [];
  if (options.travelTime === "reaches") return [notice("runoff-times-by-reach", usedMin, pathMin), ...found];
  if (options.concentration && differs(usedMin)) found.push(notice("runoff-times-scaled", usedMin, pathMin));
  if (
    !calibrated && reaches.some(({ coefficients = [] }) => coefficients.length > 1) && differs(minutesBy("reaches"))
  ) {
    found.push(notice("runoff-coefficients-of-other-times"));
  }
  return found;
}

/** Says where the basin is outside a method's range, and where the methods disagree. */
export function reviewMethods({ areaKm2, concentrationMin }: Link, methods: Method[]): Notice[] {
  const periods = methods[0].quantiles.map(({ returnPeriod }) => returnPeriod);
  const period = nearestTo100(periods), t = periods.indexOf(period);
  const found = areaKm2 > SMALL_BASIN_KM2 ? [notice("runoff-rational-range", areaKm2, SMALL_BASIN_KM2)] : [];
  const unit = methods.filter(({ curveNumber }) => curveNumber !== undefined);
  if (unit.length === 0) return found;
  const { mostKm2, leastMin, mostMin, leastCurveNumber, leastExcessMm } = UNIT_HYDROGRAPH;
  if (areaKm2 > mostKm2) found.push(notice("runoff-unit-area-range", areaKm2, mostKm2));
  if (concentrationMin < leastMin || concentrationMin > mostMin) {
    found.push(notice("runoff-unit-time-range", concentrationMin, leastMin, mostMin));
  }
  if (unit[0].curveNumber! < leastCurveNumber) found.push(notice("runoff-curve-number-range", leastCurveNumber));
  for (const { method, events } of unit) {
    const slight = events.filter(({ excessMm }) => excessMm < leastExcessMm).map(({ returnPeriod }) => returnPeriod);
    if (slight.length > 0) found.push(notice("runoff-excess-range", method, slight, leastExcessMm));
  }
  const floods = methods.map(({ quantiles }) => quantiles[t].value);
  const [least, most] = [Math.min(...floods), Math.max(...floods)];
  return most > DISAGREEMENT * least ? [...found, notice("runoff-methods-disagree", period, least, most)] : found;
}
