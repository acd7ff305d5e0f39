import { someOf } from "../../core/figures.ts";

export const notices = {
  "one-gauge-a-run": (sites: string[]): string =>
    `Bulletin 17C takes one gauge a run, and the input has ${sites.length}. Choose one with --site: ${
      someOf(sites, 60)
    }.`,
};

export const text = {
  command: {
    title: "Frequency analysis with historical information (Bulletin 17C)",
    description:
      "Fits log-Pearson III by expected moments to one gauge's peaks, flow intervals and perception thresholds, with the multiple Grubbs-Beck test for low outliers, a regional skew and confidence limits.",
    files: "Annual peaks, a table of year, low and high, or an agency file with its historic peaks.",
    options: {
      thresholds: "Perception thresholds: first_year, last_year, lower and upper.",
      regionalSkew: "Regional skew of the logarithms, to weight with the station's. Needs --skew-mse.",
      skewMse: "Mean square error of the regional skew.",
      lowOutlierThreshold: "Censor values below this one, in place of the test. 0 censors only zeros.",
      site: "The gauge to analyse, where the input has several.",
    },
  },
  basis: (years: number, first: number, last: number, gauged: number): string =>
    `Log-Pearson III by expected moments, from ${years} years (${first}-${last}), ${gauged} of them gauged.`,
  stationSkewUsed: (skew: string): string => `Station skew ${skew}; no regional skew was given.`,
  weightedSkewUsed: (weighted: string, station: string, regional: string): string =>
    `Weighted skew ${weighted}, from the station's ${station} and the regional ${regional}.`,
  censored: (count: number, threshold: string, given: boolean): string =>
    `Low values censored: ${count}, below ${threshold}${given ? " (the threshold given)" : ""}.`,
  noneCensored: "No low value is censored.",
  limitsNote: "The limits assume that log-Pearson III is the true distribution and that the thresholds are right.",
  byStationSkew: "By station skew",
  curve: "Log-Pearson III",
  moments: "Moments of the base-10 logarithms",
  skews: { station: "Station", regional: "Regional", weighted: "Weighted" },
  skewMse: "MSE of skew",
  kinds: { gauged: "Gauged peak", historic: "Historical peak", interval: "Interval", low: "Low outlier" },
  lowThreshold: "Low-outlier threshold",
  offChart: (count: number): string => `Values that are zero or known only as "less than" are not drawn: ${count}.`,
  chronology: "Chronology",
  recentChronology: "Chronology of the gauged years",
  unseen: "Below the perception threshold",
  chronologyNote: "A year without a peak in a shaded period is known only to have stayed within the shade.",
  thresholds: "Perception thresholds",
  thresholdsNote: "A peak between these values would have been recorded. A dash: no upper end.",
  ungaugedFloods: "Historical and interval peaks",
  lowTest: "Multiple Grubbs-Beck test",
  lowTestNote: "The censored peaks, stressed, and the next ones.",
  columns: { first: "From", last: "To", low: "At least", high: "At most", position: "Plotting position (years)" },
  methods: [
    "The method is that of Bulletin 17C (England and others 2019). Each year is an interval that holds its value, with the range of values that would have been recorded in it. The moments of the logarithms are found by the expected moments algorithm. A regional skew is weighted with the station's by the inverse of their mean square errors, with PeakFQ's correction for censored years.",
    "Low outliers are found among the gauged peaks by the multiple Grubbs-Beck test (Cohn and others 2013), outward from the median at 0.5% and inward from the smallest at 10%. Where half the peaks are zero, the single test of Bulletin 17B takes its place. Low outliers and zeros count only as less than the threshold. Plotting positions are those of Hirsch and Stedinger (1987).",
  ],
};
