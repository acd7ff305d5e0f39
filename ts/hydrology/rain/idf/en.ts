import { figure, percent, someOf } from "../../../core/figures.ts";
import { concerns } from "../../frequency/en.ts";
import { text as screening } from "../../frequency/screening/en.ts";

export const notices = {
  "rain-or-depths": (): string => "Give either rain files or --hour-depths, such as 2=26.6,5=39.4.",
  "depth-unreadable": (given: string): string =>
    `"${given}" is not a return period with its depth in mm. Write it as 100=74.6.`,
  "depths-not-rising": (period: number): string =>
    `The depth for ${figure(period)} years is given twice, or is less than that of a shorter period.`,
  "depth-needed": (period: number): string =>
    `--hour-depths must include ${figure(period)} years for this formula or storm.`,
  "ratio-needed": (name: string): string =>
    `${name}: durations under a day need --ratio, the 1-hour depth over the 24-hour depth. Take it from a nearby recording gauge or a regional map; short intensities are in proportion to it, so none is assumed.`,
  "chen-ratio": (ratio: number): string => `Chen's formula holds for ratios from 0.1 to 0.6, not ${figure(ratio)}.`,
  "storm-step": (step: number, duration: number, most: number): string =>
    `A storm of ${figure(duration)} minutes is not a whole number of ${figure(step)}-minute blocks, ${most} at most. ` +
    "Change --storm-step.",
  "ratio-assumed": (ratio: number): string =>
    `Durations under a day rest on the ratio ${figure(ratio)} of the 1-hour to the 24-hour depth. The limits leave ` +
    "out its error.",
  "ratio-unused": (): string => "This gauge records short durations itself, so --ratio is not used.",
  "formula-beyond-range": (formula: string): string =>
    `${formula === "bell" ? "Bell" : "Chen"}'s formula was derived for 2 to 100 years, and is extrapolated outside ` +
    "them.",
  "interval-factor-applied": (factor: number): string =>
    `Depths are multiplied by ${figure(factor)} for being read at fixed times. If the data already include that ` +
    "factor, give --interval-factor 1.",
  "interval-factor-not-applied": (step: number): string =>
    `The record is read every ${figure(step)} minutes, so its maxima over one or two steps are up to 13% short of ` +
    "the true ones. --interval-factor 1.13 allows for that.",
  "maxima-from-storms": (count: number, dated: boolean): string =>
    `The maxima come from ${count} storms, ` +
    (dated
      ? "taken to include each year's most intense at every duration."
      : "and one without a year is taken as a year of its own."),
  "duration-without-fit": (minutes: number, reason: string): string =>
    `The maxima of ${figure(minutes)} minutes have no fit. ${reason}`,
  "duration-fit-doubtful": (minutes: number, found: (keyof typeof concerns)[]): string =>
    `The fit for ${figure(minutes)} minutes is doubtful: ${found.map((name) => concerns[name]).join("; ")}.`,
  "rain-record-fails": (minutes: number, tests: (keyof typeof screening.testNames)[]): string =>
    `The maxima of ${figure(minutes)} minutes fail these tests: ` +
    `${tests.map((test) => screening.testNames[test]).join(", ")}. Look for a change of gauge or of place; the ` +
    "gauge's frequency analysis shows the details.",
  "rain-outlier": (depthMm: number, minutes: number, year: number | undefined, period: number): string =>
    `The fit gives the ${figure(depthMm)} mm in ${figure(minutes)} minutes${year ? ` of ${year}` : ""} a return ` +
    `period of ${figure(period, 2)} years. Check the reading; if it is right, this distribution may understate rare ` +
    "rain. If it is wrong, --exclude-years leaves its year out.",
  "short-rain-record": (n: number): string =>
    `Some durations have only ${n} years. Compare with neighbouring gauges before using them.`,
  "heavier-tail": (minutes: number, excess: number): string =>
    `A GEV puts the 100-year depth of ${figure(minutes)} minutes ${percent(excess, 2)} higher than this fit. Compare ` +
    "with --distribution gev.",
  "durations-unsupported": (minutes: number[]): string =>
    `The data support no depth for these durations, in minutes: ${someOf(minutes)}.`,
  "durations-derived": (minutes: number[]): string =>
    `These durations, in minutes, are derived and not measured: ${someOf(minutes)}.`,
  "curves-adjusted": (minutes: number[]): string =>
    `Some depths were raised so that the curves do not cross, at these durations in minutes: ${someOf(minutes)}.`,
  "equation-poor": (error: number): string =>
    `The equation departs from the curves by up to ${percent(error, 2)}. Design from the table.`,
  "no-design-storm": (step: number, duration: number): string =>
    `There is no design storm: the curves do not reach from ${figure(step)} to ${figure(duration)} minutes.`,
};

export const text = {
  givenDepths: "Given depths",
};
