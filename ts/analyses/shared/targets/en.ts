import { figure, percent } from "../../../core/figures.ts";

export const gauges = (count: number): string => count === 1 ? "1 gauge" : `${figure(count)} gauges`;

export const text = {
  byColumn: (name: string): string => `column ${name}`,
  batch: (count: number): string => `Design floods at ${figure(count)} sites.`,
  limitsOf: (confidence: number, period: number): string =>
    `The limits are the ${percent(confidence)} limits of the ${figure(period)}-year flood.`,
  moreRows: (count: number): string => `${figure(count)} more are in the CSV and JSON results.`,
  detailLimit: (count: number): string => `The first ${count} sites follow in detail; the CSV tables have them all.`,
  area: (areaKm2: number): string => `Area: ${figure(areaKm2)} km².`,
  indexFlood: (value: string): string => `Mean annual flood: ${value}.`,
  growthCurve: (name: string): string => `Growth curve: ${name}.`,
  lambda: (lambda: number): string => `Box-Cox λ: ${figure(lambda, 3)}.`,
  ownRecord: (n: number, mean: string, weight: number): string =>
    `The site's own ${n}-year record (mean ${mean}) has ${percent(weight, 2)} of the weight.`,
  restsOn: (count: number, stationYears: number): string =>
    `It rests on ${gauges(count)} with ${figure(stationYears)} station-years`,
  krigedFromAll: "Kriging takes the mean flood from every gauge; this group gives the growth curve.",
  homogeneity: {
    "homogeneous": "acceptably homogeneous",
    "possibly-heterogeneous": "possibly heterogeneous",
    "heterogeneous": "heterogeneous",
  },
  andMore: (count: number): string => ` and ${figure(count)} more`,
  regionalOnly: "Without its record",
  alternatives: "The other methods",
  alternativesNote: "Each method has the choice of gauges that served it best in the blind test.",
  group: "The gauges it rests on",
  sameGroup: (site: string): string => `Its gauges and their weights are those of ${site}.`,
  groupNote: "D is the discordancy of Hosking and Wallis: a gauge with D near 3 or above is unlike the rest.",
  equation: (response: string): string => `Equation for ${response}`,
  adjustedR2: "adjusted R²",
  residualSd: "residual standard deviation",
  methodNotes: {
    "index-flood": "Index flood: the mean annual flood comes from the descriptors, and multiplies a growth curve " +
      "fitted to the gauges' standardized probability-weighted moments.",
    "station-year": "Station-year: each record is divided by its mean, all are joined into one sample, and the curve " +
      "fitted to it multiplies the mean annual flood given by the descriptors.",
    "dalrymple": "Dalrymple (1960): the median of the gauges' Gumbel curves, each over its 2.33-year flood, " +
      "multiplies the index flood given by the descriptors.",
    "box-cox": "Box-Cox: the gauges' floods are brought near a normal distribution with one regional power λ, and " +
      "their mean and standard deviation are regressed on the descriptors.",
    "regression": "Regression: the gauges' floods, or their parameters, are related to the descriptors by multiple " +
      "regression.",
    "kriging": "Kriging: a Gaussian process on the descriptors and the position gives the index flood, which " +
      "multiplies a pooled growth curve.",
  },
  poolingNotes: {
    all: "All the gauges form one group.",
    radius: "The group is the gauges within a radius of the site, and at least the nearest five.",
    influence: "The group is the site's region of influence (Burn 1990): the gauges nearer than average in " +
      "standardized descriptors, weighted by that distance.",
    cluster: "The gauges are clustered by their standardized descriptors, and the site joins the nearest cluster.",
    andrews: "The gauges are grouped by their Andrews (1972) curves, and the site joins the group whose mean curve " +
      "is closest to its own.",
    cv: "The gauges are grouped by Cv and mean flood per area, and the site joins the group of the gauges most " +
      "like it in descriptors and position.",
  },
  columnNote: (name: string): string => `The group is the gauges that share the site's value in the column ${name}.`,
  columns: {
    site: "Site",
    area: "Area (km²)",
    method: "Method",
    pooling: "Gauges by",
    weight: "Weight (%)",
    term: "Term",
    coefficient: "Coefficient",
    vif: "VIF",
  },
};
