import { amount, figure, percent, someOf } from "../../core/figures.ts";
import type { Shift } from "../frequency/screening/en.ts";

const ADVICE = "The gauge is still in use; if you confirm such a cause, --exclude leaves it out.";

export const notices = {
  "regulated-even-floods": (lcv: number, typical: number, years: number): string =>
    `Its floods vary far less than the region's (L-CV ${lcv.toFixed(2)} in ${years} years, against a typical ` +
    `${typical.toFixed(2)}), as happens below a dam or a lake. ${ADVICE}`,
  "regulated-small-floods": (share: number, areaKm2: number): string =>
    `Its mean flood is only ${percent(share, 2)} of what the region's gauges suggest for ${figure(areaKm2)} km². ` +
    `A dam, a diversion, very permeable ground, or a wrong area or unit would explain it. ${ADVICE}`,
  "regulated-step": ({ changeYear, countBefore, meanBefore, meanAfter }: Shift, unit: string): string =>
    `Its mean flood goes from ${amount(meanBefore, unit)} to ${amount(meanAfter, unit)} after ` +
    `${changeYear ?? `value ${countBefore}`}, more than chance explains (Pettitt test). ` +
    `A dam, a diversion, a moved gauge or a new rating curve would explain it. ${ADVICE} ` +
    "--years leaves years out instead, at every gauge.",
  "index-form-with-descriptors": (): string =>
    "--index-descriptors needs --index-form power: the other forms are of area alone.",
  "no-such-descriptor": (name: string, known: string[]): string =>
    `"${name}" is not a column of the sites table. Choose from: ${someOf(known, 40)}.`,
  "descriptor-missing": (name: string, found: string | undefined): string =>
    found ? `Its ${name} is "${found}", which is not a number.` : `It has no ${name}.`,
  "descriptor-not-positive": (name: string, value: number): string =>
    `Its ${name} is ${figure(value)}, and must be above zero.`,
  "position-missing": (columns: string[]): string =>
    `It has no position (${columns.join(", ")}), which this method needs.`,
  "descriptor-needed": (name: string, sites: string[]): string =>
    `The descriptor ${name} was asked for, but is missing or not positive at: ${someOf(sites)}. ` +
    "Fill it in, or leave those sites out.",
  "descriptor-left-out": (name: string, sites: string[]): string =>
    `The descriptor ${name} is not used, because it is missing or not positive at: ${someOf(sites)}.`,
  "descriptors-not-in-targets": (names: string[]): string =>
    `These descriptors are not used, because the targets lack them: ${someOf(names, 20)}.`,
  "descriptor-not-logged": (name: string, sites: string[]): string =>
    `The descriptor ${name} is used as it is, not as a logarithm, because it is zero or negative at: ${someOf(sites)}.`,
  "too-many-descriptors": (count: number, most: number): string =>
    `There are ${count} descriptors and the limit is ${most}. Choose some with --descriptors.`,
  "too-many-targets": (count: number, most: number): string =>
    `There are ${figure(count)} targets and the limit is ${figure(most)}. Split them into several runs.`,
  "positions-left-out": (sites: string[]): string =>
    `Positions are not used, because these sites have none of the same kind: ${someOf(sites)}.`,
  "radius-needs-positions": (): string =>
    "--pooling radius needs lat and lon, or x_m and y_m, for every gauge and target.",
  "areas-all-equal": (): string => "Every gauge has the same area_km2, so floods cannot be related to area.",
  "gauge-units-differ": (site: string, unit: string, otherSite: string, otherUnit: string): string =>
    `${site} is in ${unit} and ${otherSite} is in ${otherUnit}. Convert the records to one unit.`,
  "gauge-not-in-sites": (): string => "It has a record but no row in the sites table.",
  "sites-without-record": (sites: string[]): string =>
    `These rows of the sites table have no record and are not used: ${someOf(sites)}.`,
  "too-few-gauges": (count: number, fewest: number, reasons: string[]): string =>
    [`Too few gauges: ${count} have both a usable record and an area, and ${fewest} are needed.`, ...reasons]
      .join("\n"),
  "too-few-scored": (): string => "The floods have no limits: the method could be tested at fewer than three gauges.",
  "validated-in-sets": (scored: number, gauges: number): string =>
    `The errors were measured at ${figure(scored)} of the ${figure(gauges)} gauges, left out in five sets. ` +
    "Kriging takes a region this large a neighbourhood at a time.",
  "few-scored": (count: number): string =>
    `The method was tested at only ${count} gauges, so its error, its rank and its limits are themselves uncertain.`,
  "no-estimate": (method: string, gauges: number): string =>
    `${method} gives no flood here from the ${gauges} gauges of its group: they are too few, or the fitted relation ` +
    "fails at this basin. Try another pooling or method.",
  "target-skipped": (reason: string): string => `This target has no estimate. ${reason}`,
  "no-usable-target": (first: { site: string; reason: string }[]): string =>
    ["No target can be estimated.", ...first.map(({ site, reason }) => `${site}: ${reason}`)].join("\n"),
  "target-outside-range": (name: string, value: number, low: number, high: number): string =>
    `Its ${name}, ${figure(value)}, lies outside the range of the gauges (${figure(low)} to ${figure(high)}). ` +
    "The estimate is an extrapolation, and may be further off than its limits show.",
  "target-far": (km: number): string =>
    `The nearest gauge is ${figure(km, 3)} km away. Check the position, and that the region's climate holds here.`,
  "target-is-gauge": (): string =>
    "A gauge of the model has this name. A saved model treats the site as ungauged; run ungauged to combine it with its record.",
  "own-record-combined": (n: number, weight: number): string =>
    `Its own record of ${n} years is left out of the regional fit and then combined with it, with ` +
    `${percent(weight, 2)} of the weight on the mean flood.`,
  "own-record-disagrees": (distance: number): string =>
    `Its own record lies ${figure(distance, 2)} standard errors from the regional estimate. ` +
    "One of the two does not describe this site: find out which before using the combination.",
  "own-record-unused": (): string =>
    "Its own record is not combined with the regional estimate: it has no flow, or the method's error is unknown.",
  "group-widened": (count: number): string => `Too few gauges lie within reach, so the nearest ${count} are used.`,
  "group-heterogeneous": (h1: number): string =>
    `Its group is heterogeneous (H1 = ${h1.toFixed(1)}): the gauges do not share one growth curve. ` +
    "The limits include the errors that this caused at the gauges.",
  "group-few-station-years": (stationYears: number, period: number): string =>
    `Its group has ${figure(stationYears)} station-years, under five times the return period from ` +
    `${figure(period)} years up.`,
  "group-discordant": (sites: string[]): string => `Its group has discordant gauges: ${someOf(sites)}.`,
  "group-has-flagged": (sites: string[]): string =>
    `It rests on gauges that look regulated or shifted: ${someOf(sites)}. ` +
    "They can move the estimate severalfold: compare with ungauged --exclude.",
  "dalrymple-test-fails": (sites: string[]): string =>
    `These gauges of its group fail Dalrymple's homogeneity test, and are kept: ${someOf(sites)}.`,
  "gauges-too-dry": (sites: string[]): string =>
    `This method takes logarithms, so it leaves out these gauges with dry years: ${someOf(sites)}.`,
  "model-not-json": (file: string): string =>
    `${file} is not valid JSON. If it is a saved model it is damaged or cut short: save it again with ungauged --save-model.`,
  "model-other-file": (file: string): string =>
    `${file} is not an Avenida model. Make one with avenida ungauged --save-model.`,
  "model-newer": (file: string, version: number, known: number): string =>
    `${file} is a model of version ${version}, newer than the version ${known} that this Avenida reads. ` +
    "Update Avenida.",
  "model-damaged": (file: string, part: string): string =>
    `The model ${file} is damaged or was edited (${part}). Save it again with ungauged --save-model.`,
};
