import { figure, percent, someOf } from "../../core/figures.ts";
import type { MethodName } from "./result.ts";

export const text = {
  methodNames: {
    distributed: "Distributed",
    rational: "Rational",
    nrcs: "NRCS hydrograph",
    triangular: "Triangular hydrograph",
  } satisfies Record<MethodName, string>,
};

export const notices = {
  "runoff-direct": (): string => "These floods are direct runoff. Add the base flow where the river carries any.",
  "runoff-uncalibrated": (areaKm2: number, mostKm2: number): string =>
    `The basin has ${figure(areaKm2)} km², and uncalibrated coefficients are not to be trusted above about ` +
    `${mostKm2} km²: the floods may be wrong by a factor of two or more. Unless the coefficients are already ` +
    "calibrated, give --flows, or compare with a regional analysis.",
  "runoff-basin-large": (areaKm2: number, mostKm2: number): string =>
    `The basin has ${figure(areaKm2)} km². The method was tried up to ${mostKm2} km², and it has no storage in ` +
    "channels, flood plains or dams.",
  "runoff-limits-of-rain": (): string =>
    "The limits carry only the sampling error of the rain. The errors of the coefficients and of the method are often larger.",
  "runoff-rain-extended": (lastMin: number, longestMin: number): string =>
    `The rain is known up to ${figure(lastMin)} minutes and the basin needs ${figure(longestMin)}. The curve is ` +
    "extended by the power law of its last stretch; a record with longer durations would avoid that.",
  "runoff-rain-held": (): string =>
    "Some times of travel pass 30 days, and take the depth of 30 days. Check that lengths are in km and slopes in m/m.",
  "runoff-rain-reduced": (areaKm2: number, least: number, most: number): string =>
    `The rain is reduced for area, alike at all durations: over ${figure(areaKm2)} km², by a factor of ` +
    `${figure(least, 3)}${most > least ? ` to ${figure(most, 3)}` : ""}.`,
  "runoff-duration-unsupported": (site: string, minutes: number): string =>
    `${site} gives no rain for ${
      figure(minutes)
    } minutes, which the basin needs. Give a record with shorter steps, or ` +
    "daily maxima with --ratio.",
  "runoff-times-short": (ids: string[], minutes: number): string =>
    `These reaches concentrate in under ${minutes} minutes, where the intensity is a guess and their own floods may ` +
    `be too high: ${someOf(ids)}.`,
  "runoff-falls-downstream": (period: number, id: string, highest: number, outlet: number): string =>
    `The ${figure(period)}-year flood falls from ${figure(highest)} m³/s at reach ${id} to ${figure(outlet)} at the ` +
    "outlet, because each reach has its own storm and a longer one is less intense. Do not count on that fall " +
    "without routing the flood.",
  "runoff-routing-differs": (period: number, routed: number, summed: number): string =>
    `At the outlet, routing gives a ${figure(period)}-year flood of ${figure(routed)} m³/s against ` +
    `${figure(summed)}. The result depends much on how the flows are timed.`,
  "runoff-routing-arbitrary": (): string =>
    "--routing muskingum takes an arbitrary x of 0.2, whatever the channel. --routing muskingum-cunge takes K and x from the slope and the width.",
  "runoff-width-estimated": (reaches: number): string =>
    `In ${reaches} of the reaches the routing estimates the width from the flood, with no flood plain. Give a ` +
    "width_m column, or --width.",
  "runoff-manning-assumed": (manning: number): string =>
    `The routing takes Manning's n as ${manning} where a reach has none. Give a manning column, or --manning.`,
  "runoff-times-by-reach": (summedMin: number, pathMin: number): string =>
    "--travel-time reaches adds up Kirpich's time reach by reach, so a finer map gives a smaller flood. The outlet " +
    `takes ${figure(summedMin, 3)} minutes, against ${figure(pathMin, 3)} over the whole path. Use it only to ` +
    "reproduce earlier work, or with coefficients that were calibrated under it.",
  "runoff-coefficients-of-other-times": (): string =>
    "If the table's coefficients were calibrated with times added up reach by reach, as Meza Olea's were, give --travel-time reaches. With whole paths they give larger floods.",
  "runoff-times-scaled": (givenMin: number, pathMin: number): string =>
    `The time of concentration is taken as ${figure(givenMin, 3)} minutes, and every reach's is scaled alike. The ` +
    `reaches alone would give ${figure(pathMin, 3)}.`,
  "runoff-method-left-out": (method: MethodName, reason: string): string =>
    `${text.methodNames[method]}: left out. ${reason}`,
  "runoff-rational-range": (areaKm2: number, mostKm2: number): string =>
    `The plain rational formula is for basins of up to about ${mostKm2} km². On ${figure(areaKm2)} km² it is shown ` +
    "only for comparison.",
  "runoff-unit-area-range": (areaKm2: number, mostKm2: number): string =>
    `The unit hydrographs take the rain and the soil as uniform, which holds up to about ${mostKm2} km². This basin ` +
    `has ${figure(areaKm2)} km².`,
  "runoff-unit-time-range": (minutes: number, least: number, most: number): string =>
    `The unit hydrographs are for times of concentration of ${least} to ${most} minutes. This basin's is ` +
    `${figure(minutes, 3)}.`,
  "runoff-curve-number-range": (least: number): string =>
    `The curve number is under ${least}, where its method does not hold. Use another.`,
  "runoff-excess-range": (method: MethodName, periods: number[], leastMm: number): string =>
    `${text.methodNames[method]}: under ${leastMm} mm run off at ${someOf(periods)} years, too little for the curve ` +
    "number to be reliable.",
  "runoff-methods-disagree": (period: number, least: number, most: number): string =>
    `The methods put the ${figure(period)}-year flood between ${figure(least)} and ${figure(most)} m³/s. Check that ` +
    "the runoff coefficient and the curve number describe the same ground.",
  "runoff-not-rising": (ids: string[]): string =>
    `In these reaches a rarer flood comes out smaller than a commoner one: ${someOf(ids)}. Check the coefficients ` +
    "and their factors.",
  "runoff-grouped": (width: number): string =>
    `The network is very deep, so sub-basins whose durations differ by under ${percent(width)} share one triangle.`,
  "runoff-reach-unusable": (id: string): string =>
    `Reach ${id} needs a length and a slope above zero, and an area that is not negative.`,
  "runoff-not-a-tree": (ids: string[]): string => `These reaches repeat an id or lead to no outlet: ${someOf(ids)}.`,
  "runoff-no-area": (): string => "No reach has any area draining to it.",
  "runoff-reach-unknown": (id: string): string => `The table has no reach "${id}".`,
  "runoff-too-many-hydrographs": (count: number, most: number): string =>
    `Hydrographs are given for ${most} reaches at most, not ${figure(count)}. Name those you need in --hydrographs.`,
  "runoff-coefficient-needed": (ids: string[]): string =>
    `These reaches have no runoff coefficient or land cover: ${someOf(ids)}. Add them to the table, or give --cover ` +
    "or --coefficient. Floods are in proportion to it, so none is assumed.",
  "runoff-coefficient-given": (used: number, all: number): string =>
    `--cover or --coefficient serves only the reaches without a coefficient of their own: ${used} of ${all}.`,
  "runoff-cover-or-coefficient": (): string => "Give --cover or --coefficient, not both.",
  "runoff-gauge-unknown": (id: string, gauge: string, known: string[]): string =>
    `Reach ${id} names the gauge "${gauge}", which is not among those with usable rain: ${someOf(known)}.`,
  "runoff-gauge-column-unused": (): string =>
    "--hour-depths holds for the whole basin, so the gauge column is not used.",
  "runoff-gauges-averaged": (gauges: number, reaches: number): string =>
    `The plain mean of the ${gauges} gauges is used for ${reaches} of the reaches. To interpolate, give every reach a centroid and the gauges a position (--sites), both in degrees or both in metres.`,
  "runoff-gauges-unplaced": (sites: string[]): string =>
    `These gauges have no position and are left out of the interpolation: ${someOf(sites)}. Give it in --sites.`,
  "runoff-gauges-far": (km: number): string =>
    `A sub-basin lies ${figure(km, 3)} km from its nearest rain gauge. Check the positions, and that the rain there ` +
    "is alike.",
  "runoff-arf-unreadable": (file: string): string => `${file} is not a JSON result of avenida arf.`,
  "runoff-arf-nearest-period": (periods: number[]): string =>
    `The areal reduction has no curve for ${someOf(periods)} years, so that of the nearest return period is used.`,
  "runoff-cunge-needed": (): string => "--width and --manning are for --routing muskingum-cunge.",
  "runoff-curve-number-needed": (): string =>
    "--storm-duration and --excess-duration are for the unit hydrographs, which need --curve-number or --soil-group.",
  "runoff-flows-needed": (): string => "--at and --flow-site need --flows, the floods to calibrate against.",
  "runoff-at-needed": (): string => "The table has several outlets. Give --at, the reach that ends at the flow gauge.",
  "runoff-few-shared-years": (site: string, gauges: string[], years: number, fewest: number): string =>
    `Calibration needs ${fewest} years that the flows at ${site} share with the rain at ${someOf(gauges)}, and finds ` +
    `${years}. Leave out the shortest rain gauge, or check that the files give years.`,
  "runoff-not-calibrated": (site: string, reason: string): string =>
    `${site} has no fit over the years of the calibration. ${reason}`,
  "runoff-years-unmatched": (): string =>
    "--hour-depths has no years, so the whole flow record is used, though the rain may come from other years.",
  "runoff-flood-out-of-reach": (site: string, period: number, observed: number, nearest: number): string =>
    `No coefficients between 0 and 1 give the ${figure(period)}-year flood of ${figure(observed)} m³/s at ${site}; ` +
    `the nearest is ${figure(nearest)}. Check --at, --ratio and the units, or leave that period out.`,
  "runoff-calibrated": (site: string, years: number): string =>
    `The coefficients are calibrated on ${years} years at ${site}, taken as direct runoff. The factors of rare floods rest on extending that record, and are applied to every reach.`,
  "runoff-factor-doubtful": (period: number, factor: number): string =>
    `Calibration multiplies the ${figure(period)}-year coefficients by ${figure(factor, 3)}. Check the reach of the ` +
    "gauge, the units, --ratio, and whether a dam regulates the river.",

  "coefficients-interpolated": (periods: number[]): string =>
    `Runoff coefficients are not tabulated for ${someOf(periods)} years, and were interpolated in the logarithm of ` +
    `the return period.`,
  "coefficients-held": (periods: number[]): string =>
    `The runoff coefficients do not extend to ${someOf(periods)} years, so those of the nearest return period were ` +
    `kept. Coefficients grow with the return period: floods beyond the longest one may be too low.`,
  "coefficients-channel-slope": (count: number): string =>
    `In ${count} of the reaches the channel's slope chose the runoff coefficient, for want of land_slope. Hillsides ` +
    `are usually steeper than their channel, so the coefficient may be too low.`,
  "runoff-calibration-capped": (period: number): string =>
    `From ${figure(period)} years up, the gauge's blend is more than all of the design rain could give. The ` +
    "coefficients stop at 1 there, and the floods are below the gauge's.",
};
