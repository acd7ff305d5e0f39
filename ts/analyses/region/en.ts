import { figure, percent } from "../../core/figures.ts";
import { family } from "../../hydrology/region/en.ts";
import { UNSUPPORTED_DISTRIBUTIONS as UNSUPPORTED } from "../../hydrology/region/growth-curve.ts";

export const text = {
  command: {
    title: "Regional frequency analysis by L-moments",
    description: "Tests whether the gauges form one region (Hosking and Wallis), fits its growth curve, and gives " +
      "each gauge's design values with limits that allow for correlation and heterogeneity.",
    files: "Annual maxima of two or more gauges",
    options: {
      sites: "A sites table, whose descriptors are carried into the result",
      exclude: "Gauges to leave out",
      simulations: "Simulated regions behind H and Z",
      distribution: "Of the growth curve; by default the accepted one with the least |Z|. " +
        `${UNSUPPORTED.slice(0, -1).join(", ")} and ${UNSUPPORTED.at(-1)} have no fit to regional L-moments`,
      parent: "The distribution that regions are simulated from for H and Z",
    },
  },
  choices: {
    "requested": (name: string): string => `The growth curve is ${family(name)}, as asked.`,
    "best-fit": (name: string): string => `The growth curve is ${family(name)}, the candidate that fits best.`,
    "fallback": (name: string): string => `The growth curve is ${family(name)}, since no candidate fits.`,
  },
  answer: (period: number, factor: number): string =>
    `The ${figure(period)}-year value is ${figure(factor, 3)} times a gauge's mean annual maximum`,
  within: (confidence: number, lower: number, upper: number): string =>
    ` (${percent(confidence)} limits: ${figure(lower, 3)} to ${figure(upper, 3)})`,
  more: (count: number): string => `${figure(count)} more are in the report (--out DIR) and in --format json.`,
  growthCurve: "Growth curve",
  figure: "The curve and the observed values on Gumbel paper",
  growthFactor: "Value / mean annual maximum",
  pooled: "Values of all gauges",
  pooledNote: "Each value is divided by its gauge's mean, and all are ranked together. Crowded points are thinned.",
  limitsNote: (resamples: number, correlation: number, lcv: number, t3: number): string =>
    `The limits come from ${figure(resamples)} simulated regions with these years of record, a correlation of ` +
    `${correlation.toFixed(2)} between gauges, and an allowance for true differences between them ` +
    `(standard deviations of ${lcv.toFixed(3)} in L-CV and ${t3.toFixed(3)} in L-skewness). ` +
    "They assume that the distribution is right.",
  parameters: (list: string): string => `Parameters: ${list}.`,
  estimates: "Estimates",
  period: (period: number): string => `${figure(period)} years`,
  everyPeriod: "Every period and its limits are in the report (--out DIR) and in --format csv.",
  tests: "Tests of the region",
  heterogeneity: "Heterogeneity",
  heterogeneityNote: (simulations: number, name: string): string =>
    `Against ${figure(simulations)} homogeneous regions simulated from ${family(name)}.`,
  measures: ["H1: L-CV", "H2: L-CV and L-skewness", "H3: L-skewness and L-kurtosis"],
  goodnessOfFit: "Goodness of fit",
  goodnessNote: "A distribution is accepted when |Z| is at most 1.64.",
  gaugesNote: (stationYears: number, lcv: number, t3: number, t4: number): string =>
    `Averages over ${figure(stationYears)} station-years: L-CV ${lcv.toFixed(3)}, L-skewness ${t3.toFixed(3)}, ` +
    `L-kurtosis ${t4.toFixed(3)}.`,
  criticalNote: (critical: number): string => `A gauge is discordant when D is above ${critical.toFixed(2)}.`,
  moreMaxima: (count: number): string => `Those of the other ${figure(count)} gauges are in the input files.`,
  no: "no",
};
