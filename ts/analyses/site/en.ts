import { figure } from "../../core/figures.ts";

export const notices = {
  "flows-may-be-one": (high: number, low: number): string =>
    `--flow was read as a list, with ${high} and ${low} as two flows. For one flow, write ${1000 * high + low}.`,
};

export const text = {
  command: {
    title: "Frequency analysis at a gauge",
    description:
      "Screens each record of annual maxima, fits every distribution by every method, and gives design floods or rain with confidence limits: those of a Bayesian blend of distributions, with the fit of least standard error beside them.",
    files: "Annual maxima: long, wide or a bare column.",
    options: {
      site: "Analyse only this gauge.",
      design:
        "Lead with the Bayesian blend, or with the selected fit. Default: blend, but fit if a distribution or a method is named.",
      shapePrior:
        "For --method bayes: learned (the default), flat, or a normal prior on the shape or the log skew. A negative shape is a heavy tail.",
      distribution: "Fit only these distributions.",
      method: "Fit only by these methods. bayes is made only when named.",
      plotting: "Plotting position, for the standard error of fit and the charts.",
      limits:
        "Which fits get limits. Default: all, but only the selected one for more than ten gauges unless fits are named.",
      limitsMethod: "analytic takes the textbook limits for normal, lognormal and Gumbel by moments or likelihood.",
      ordinaryShare: "Share of ordinary (not cyclone) years in gumbel2. Default: estimated.",
      cycloneYears: "Years of the second population in gumbel2.",
      exceedances:
        "Fit the annual exceedance series, from a daily record or a table of peaks, with exponential2 and gpa.",
      recordYears:
        "The years that a table of exceedances covers. Default: from the first peak's year to the last's; without dates, one a peak.",
      thresholds:
        "Perception thresholds for historical floods. Only gev, gumbel and gumbel2 by likelihood are then fitted.",
      historic: "Use a table of flood intervals, or an agency file's historic peaks, without a table of thresholds.",
      flow: "Give the return period of these values.",
      designLife: "Give the risk of exceedance over this many years.",
    },
  },
  recordLength: (years: number): string => `${years} years`,
  peaksInYears: (peaks: number, years: number): string => `${peaks} peaks in ${years} years`,
  peakHeadings: { maximum: "Independent peak", position: "Peak number", lag: "Lag (peaks)" },
  basis: (name: string, length: string, span: string, error: string): string =>
    `${name}, from ${length}${span}; standard error of fit ${error}.`,
  blendBasis: (members: string, length: string, span: string): string =>
    `From ${length}${span}, by the blend: a Bayesian average of ${members}.`,
  beside: (name: string, value: string): string => `The fit of least standard error, ${name}, gives ${value}.`,
  besideNamed: (name: string, value: string): string => `${name} gives ${value}.`,
  selectedFit: "Selected fit",
  median: "Median",
  medianNote:
    "The true value is as likely above the median as below. The design value also allows for its uncertainty.",
  batchBlend: "They are the blend's, with the fit of least standard error beside each.",
  batch: (count: number): string => `Design values at ${figure(count)} gauges, each from its own record.`,
  batchNote: "--site NAME shows one gauge in full.",
  detailLimit: (count: number): string => `The first ${count} gauges follow in detail; the CSV tables hold them all.`,
  designFloods: "Design values",
  spreadNote: (count: number): string =>
    `Lowest and highest are over the ${count} plausible fits. The limits assume that the selected distribution is the true one.`,
  flows: "Return period of stated values",
  tooRare: "too rare to tell",
  never: "not reached",
  risk: (years: number): string => `Risk in ${years} years (%)`,
  bestFits: "Best fits",
  fitsNote: "K-S: Kolmogorov-Smirnov. A-D: Anderson-Darling. A dash: a bound of the fit excludes an observed value.",
  unfitted: "Fits that do not exist",
  statistics: "Statistics",
  correlogram: "Correlogram",
  observed: "Observed",
  otherFits: "Other plausible fits",
  methods: (plotting: string): string[] => [
    `Each fit is ranked by its standard error of fit (Kite 1988) with ${plotting} plotting positions. Among fits within 10% of the best, the one with the fewest parameters is selected. A fit with a remark in the table is passed over.`,
    "A fit's confidence limits come from simulated samples: by a pivot for distributions without a shape, by inverting the sample statistics for those with one, and by a widened parametric bootstrap for the rest. They cover sampling error, not the choice of distribution or errors of measurement.",
  ],
  bayesMethod:
    "A fit by Bayes's rule has the posterior mean of the parameters, and posterior percentiles as its limits. Its priors are flat in the logarithms of the median and, all but, of the scale.",
  asPareto: "generalized Pareto",
};
