import { figure, someOf } from "../../core/figures.ts";
import { type Lift, LIFT_NAMES } from "./options.ts";

export const notices = {
  "bounded-needs-bound": (): string =>
    "There is no upper bound. Give it with --limit, or take it from envelopes: --envelope FILE, or series with --sites FILE.",
  "bounded-needs-curve": (): string => "There is no curve to bound. Give a series, or --lower=LOCATION,SCALE,SHAPE.",
  "bounded-needs-site": (flag: string): string =>
    `${flag} describes one site and the input has several. Choose one with --site.`,
  "bounded-needs-area": (): string =>
    "The envelope needs the basin's area. Name the site as its table does (--site), or give --area, --sites or --limit.",
  "lower-branch-invalid": (found: string): string =>
    `The lower branch takes a location, a scale above 0 and a shape between -5 and 5, in that order; found ${found}.`,
  "lower-branch-dry": (join: number): string =>
    `The lower branch gives no flow at ${figure(join)} years. Check its parameters.`,
  "bound-below-join": (limit: number, flood: number, join: number): string =>
    `The bound, ${figure(limit)}, is not above the ${figure(join)}-year value, ${figure(flood)}, ` +
    "so no upper branch can rise to it. Raise the bound or join earlier (--join).",
  "bound-at-join": (limit: number, flood: number, join: number): string =>
    `The bound, ${figure(limit, 6)}, is so close to the ${figure(join)}-year value, ${figure(flood, 6)}, ` +
    "that the upper branch has no finite parameters. Raise the bound or join earlier (--join).",
  "bound-below-observed": (limit: number, flood: number): string =>
    `The bound, ${figure(limit)}, is not above a value already observed, ${figure(flood)}. ` +
    "Raise the bound, or check that value, the area and the units.",
  "bound-assumed": (): string =>
    "The upper bound is an assumption, not a physical limit, and no confidence limit covers an error in it. " +
    "Try other bounds before designing with these figures.",
  "bound-shared": (count: number): string =>
    `The same bound was applied to all ${figure(count)} gauges, whatever their size. Choose one with --site, ` +
    "or use envelopes.",
  "bound-governs": (limit: number, join: number): string =>
    `The bound, ${figure(limit)}, is close to the ${figure(join)}-year value. ` +
    "Rarer values are little more than the bound itself.",
  "bound-raises-floods": (limit: number): string =>
    `The lower branch has a bound of its own below ${figure(limit)}, so the upper branch raises the rare values.`,
  "gev-below-median": (value: number, median: number, count: number): string =>
    `The 1,500-year value of the GEV, ${figure(value)}, is below the median of ${count} distributions, ` +
    `${figure(median)}. The method accepts the GEV when it is above: the rare values may be too low.`,
  "gev-below-record": (value: number, flood: number): string =>
    `The 1,500-year value of the GEV, ${figure(value)}, is below one already observed, ${figure(flood)}. ` +
    "The GEV does not describe this record's largest values.",
  "one-sequence": (): string =>
    "These values rest on one random sequence, and another would give others. Leave out --sequences to see the scatter.",
  "sequences-at-bound": (count: number, total: number): string =>
    `${figure(count)} of ${figure(total)} sequences reach the bound before the join. ` +
    "Their values are held at the bound.",
  "sequences-unfitted": (): string => "The record's GEV is so extreme that its synthetic sequences have no GEV fit.",
  "envelope-gauge-invalid": (site: string): string =>
    `${site} needs an area and a mean peak above 0, and a record flood no smaller than the mean.`,
  "envelope-too-few": (count: number, least: number): string =>
    `The envelopes need at least ${least} gauges with an area and floods; found ${count}. Add gauges, or give --limit.`,
  "envelope-one-area": (): string =>
    "The gauges' areas are too alike to give the envelopes a slope. Add basins of other sizes, or give --limit.",
  "envelope-needs-flows": (unit: string): string =>
    `The envelopes bound flows in m³/s, and these values are in ${unit}. Give the bound with --limit.`,
  "envelope-unit-assumed": (): string =>
    "The series states no unit and was taken to be in m³/s, like the envelopes. If it is not, give --input-unit.",
  "envelope-leaves-out": (sites: string[]): string =>
    `Left out of the envelopes, for want of an area or a usable record: ${someOf(sites)}.`,
  "envelope-regulated": (sites: string[]): string =>
    `These gauges look regulated, and may tilt the envelopes: ${someOf(sites)}. To leave one out, ` +
    "remove it from the sites table.",
  "envelope-few-gauges": (count: number): string =>
    `The envelopes rest on only ${count} gauges, so their slope is uncertain.`,
  "envelope-odd-slope": (slope: number): string =>
    `The envelopes' slope is ${figure(slope, 3)}; in a region of like basins it lies between -1 and 0. ` +
    "Check the areas and the floods.",
  "envelope-not-lifted": (lift: Lift, site: string, flood: number): string =>
    `The ${LIFT_NAMES[lift]} envelope gives ${figure(flood)} m³/s at ${site}, no more than its record flood. ` +
    `The bounds come from the regional line, with no margin. Raise --${lift}.`,
  "envelope-area-differs": (used: number, listed: number): string =>
    `The bound is for ${figure(used)} km², but the envelope table gives this site ${figure(listed)} km².`,
  "envelope-extrapolated": (area: number, least: number, most: number): string =>
    `The area, ${figure(area)} km², lies outside those behind the envelopes, ${figure(least)} to ${figure(most)} km².`,
};
