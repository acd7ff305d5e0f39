import { rainOptions } from "../shared/en.ts";

export const text = {
  command: {
    title: "Intensity-duration-frequency curves",
    description:
      "Design rain for each duration and return period, from a recording gauge or one read once a day, with an equation and a design storm.",
    files: "Rain records, mass curves, or annual maxima by duration or by day.",
    options: {
      durations: "In minutes. Default: those measured, or the usual ones from 5 minutes to a day.",
      ...rainOptions,
      stormPeriod: "The design storm's return period. Default: the one nearest to 100 years.",
      stormDuration: "Its length in minutes. Default: the longest duration up to a day.",
      stormStep: "The length of its blocks in minutes.",
    },
  },
  answer: (site: string, period: string, duration: string, depth: string, limits: string, rate: string): string =>
    `${site}: the ${period}-year rain of ${duration} is ${depth} mm${limits}${rate}.`,
  answerRate: (intensity: string): string => `, or ${intensity} mm/h`,
  answerDerived: "It is derived, not measured at this duration.",
  batch: (count: number): string => `Intensity-duration-frequency curves at ${count} gauges.`,
  recording: "From annual maxima by duration.",
  daily: "From a gauge read once a day.",
  given: "From the depths given.",
  blendBasis: (name: string, depth: string, duration: string, period: string): string =>
    `The curves follow the blend, a Bayesian average of distributions. ${name} gives ${depth} mm in ${duration} ` +
    `for ${period} years.`,
  factor: (factor: string): string => `Fixed-interval factor: ${factor}.`,
  ratio: (ratio: string): string => `Ratio of the 1-hour to the 24-hour depth: ${ratio}.`,
  formulas: {
    table: "Shorter durations: log-log interpolation from 1 to 24 hours, and tabulated shares under an hour.",
    thesis: "Shorter durations: as in Meza Olea's thesis, with its 15-minute share of 0.557 in place of 0.57.",
    power: "Shorter durations: a power law of the duration.",
    bell: "Shorter durations: Bell's formula.",
    chen: "Shorter durations: Chen's formula.",
  },
  curvesTitle: "Curves",
  stormsTitle: "Storms",
  intensityTitle: "Intensity (mm/h) by duration and return period",
  depthTitle: "Depth (mm) by duration and return period",
  limitsTitle: (confidence: string): string => `${confidence} confidence limits of the depth (mm)`,
  limitsDerived: "The limits of derived depths leave out the error of the ratio, formula or interpolation.",
  derivedNote: "* Derived by formula or interpolation, not from maxima of that duration.",
  adjustedNote: (cells: string): string => `† Raised so that the curves do not cross: ${cells}.`,
  overviewTitle: (period: string): string => `Depth (mm) for ${period} years`,
  fitsTitle: "Frequency analysis of each measured duration",
  fitsNote: "The parameters are those of the maxima as read, before the factor.",
  periodSymbol: "T",
  shorterTitle: "Durations under a day",
  shorterTerms: "P is the depth in d minutes, P24 that of 24 hours with its factor, and R the ratio of 1 hour to 24.",
  equationTitle: "Equation",
  equationUnits: "with i in mm/h, T in years and d in minutes.",
  equationRange: (durations: string[], periods: string[], error: string): string =>
    `Fitted from ${durations[0]} to ${durations[1]} and from ${periods[0]} to ${periods[1]} years, ` +
    `where it departs from the curves by up to ${error}. Do not use it outside that range.`,
  noEquation: "There are too few durations or return periods to fit an equation.",
  testsTitle: "Tests of the regression in logarithms",
  toObservations: "Fitted to the observed maxima. Those of one year are not independent, so the tests are optimistic.",
  toCurves: "Fitted to the curves and not to observations, so the tests only describe the fit.",
  idfFigure: "Intensity-duration-frequency curves",
  depthFigure: "Depth-duration-frequency curves",
  observed: "Annual maxima, as read",
  band: (confidence: string, period: string): string => `${confidence} limits, ${period} years`,
  stormTitle: (period: string, duration: string, depth: string): string =>
    `Design storm of ${period} years: ${depth} mm in ${duration}`,
  blocksTitle: "Design storm by alternating blocks",
  massCurves: "Mass curves of the largest recorded storms",
  hyetograph: (storm: string): string => `Hyetograph: ${storm}`,
  moreRows: (count: number): string => `${count} more rows are in the CSV tables.`,
  detailLimit: (count: number): string =>
    `Only the first ${count} gauges are shown in detail. The CSV tables hold them all.`,
  methodFits:
    "A distribution is fitted to the annual maxima of each measured duration. Intensity is depth over duration. " +
    "The curves are for a point: over a basin they need an areal reduction factor.",
  methodFactor: "Readings at fixed times split some storms in two. The fixed-interval factor, applied once, " +
    "turns their maxima into those of a window that may start at any time.",
  methodRatio: "Daily readings say nothing of shorter rain. Those depths rest on the ratio and the formula, " +
    "which should be checked against a recording gauge in the same climate.",
  methodEquation:
    "The equation i = k T^m / (d + c)^n is fitted by multiple regression in logarithms. Its t and F tests take c as known.",
  methodStorm: "The design storm puts the largest increment of depth in the middle and the others on alternate sides.",
  columns: {
    site: "Gauge",
    duration: "Duration",
    durationMin: "Duration (min)",
    timeMin: "Time (min)",
    intensity: "Intensity (mm/h)",
    depth: "Depth (mm)",
    cumulative: "Cumulative depth (mm)",
    start: "From (min)",
    end: "To (min)",
    years: "Years",
    distribution: "Distribution",
    parameters: "Parameters",
    blend: "Blend",
    fitError: "Standard error (mm)",
    factor: "Factor",
    ratio: "Ratio",
    term: "Term",
    intercept: "Constant",
    coefficient: "Coefficient",
    standardError: "Standard error",
  },
};
