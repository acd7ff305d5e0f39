import { figure, percent } from "../../core/figures.ts";
import { type Lift, LIFT_NAMES } from "../../hydrology/bounded/options.ts";

export const text = {
  command: {
    title: "Rare events under an upper bound",
    description: "Takes an upper bound from regional envelope curves, or as given, and bends the GEV toward it " +
      "(the mixed GEV of Campos-Aranda, 2022). With --envelope alone it gives the envelopes and each gauge's bound.",
    files: "Annual peak flows. Not needed with --lower, or for the bounds alone.",
    options: {
      envelope: "Table of gauges for the envelopes: site, area_km2, mean_peak, max_peak (m³/s).",
      sites: "Sites table with the areas. Without --envelope, the envelopes come from it and the series.",
      site: "Analyse only this site.",
      area: "The basin's area in km², in place of the tables'.",
      limit: "The upper bound, in the series' unit, in place of the envelope's.",
      lower: "The lower GEV, in place of a fit; nothing is drawn. A negative shape is a heavy tail.",
      lowry: "Coefficient of the Lowry envelope.",
      creager: "Coefficient of the Creager envelope.",
      lift: "The envelope to which the regional line is lifted.",
      join: "Return period at which the upper branch starts.",
      sequences: "Synthetic sequences of 1,500 years; 1 gives a single one, as in the paper.",
      generator: "Source of the sequences. The paper's has fixed seeds and ignores --seed.",
    },
  },
  answer: (site: string, period: number, flood: string, limits: string, bound: string): string =>
    `${site}: the ${figure(period)}-year value is ${flood}${limits}, under an assumed upper bound of ${bound}.`,
  boundAnswer: (site: string, bound: string): string => `${site}: the assumed upper bound is ${bound}.`,
  overview: (count: number): string => `${figure(count)} sites, each under an assumed upper bound.`,
  assumption: (join: number): string =>
    `The bound is an assumption, not a physical limit. Up to ${figure(join)} years the curve is a GEV; beyond, ` +
    "it is the GEV of the same value and slope that tends to the bound (Campos-Aranda, 2022).",
  limitsNote: (confidence: number): string =>
    `The ${percent(confidence)} limits carry the record's sampling error, and take the bound and the GEV as true. ` +
    "Where a limit equals the bound, the assumption sets it and not the record.",
  scatterNote: (count: number): string =>
    `The mixed GEV is the median of ${figure(count)} synthetic sequences. Their scatter shows how much the choice of ` +
    "one sequence would matter. It is not a confidence interval: the sequences add no information to the record.",
  sequencesNote: (byOrder: number[], largest: number, rare: number): string =>
    `Sequences fitted best by L-moments: ${byOrder[0]}; by LH-moments of orders 1 to 4: ` +
    `${byOrder.slice(1).join(", ")}. Median largest value: ${figure(largest)}; ` +
    `median count of values above the 150-year value: ${rare}.`,
  gapNote: (gap: number): string =>
    "The lower branch passes through the median values; " +
    `with its upper branch it gives the table's within ${percent(gap, 2)}.`,
  checkNote: (median: number, passed: boolean): string =>
    `The median is ${figure(median)}. ` +
    (passed ? "The GEV is not below it, and is accepted." : "The GEV is below it."),
  envelopeNote: (anchor: string, lift: Lift): string =>
    "log q = intercept + slope × log A, with q in L/s per km² and A in km². The regional line passes through the " +
    `record flood of ${anchor}; the bound's line meets the ${LIFT_NAMES[lift]} envelope at that area only, ` +
    "if that is higher.",
  regressionNote: (correlation: string, standardError: number): string =>
    `Line of the means: correlation ${correlation}, standard error ${figure(standardError)}.`,
  everything: "The report (--out DIR) and --format json have every site and return period.",
  envelopes: "Envelopes",
  envelopeFigure: "Flow per km² against area",
  curveFigure: "Frequency curves",
  bounds: "Upper bounds",
  floods: "Design values",
  comparison: "Beside other curves",
  parameters: "GEV parameters",
  check: "Check of the 1,500-year value",
  area: "Area (km²)",
  specificFlow: "Flow (m³/s per km²)",
  flood: "Value",
  unit: "Unit",
  limit: "Upper bound",
  confidenceBand: (confidence: number): string => `${percent(confidence)} confidence limits`,
  scatter: "Scatter between sequences (5–95%)",
  scatterLow: "Sequences, 5%",
  scatterHigh: "Sequences, 95%",
  mixed: "Mixed GEV",
  plain: "GEV, no bound",
  record: "Record's GEV, bounded",
  observed: "Observed",
  curve: "Curve",
  branches: {
    lower: "Lower branch",
    upper: "Upper branch",
    record_lower: "Record's GEV",
    record_upper: "Its upper branch",
  },
  gev: { location: "Location", scale: "Scale", shape: "Shape" },
  lines: { mean: "Mean peaks", regional: "Regional envelope", extreme: "Upper bound" },
  recordFloods: "Record floods",
  intercept: "Intercept",
  slope: "Slope",
};
