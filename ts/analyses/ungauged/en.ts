import { figure, percent } from "../../core/figures.ts";
import { gauges } from "../shared/targets/en.ts";

export const notices = {
  "nothing-to-estimate": (): string =>
    "Give the sites to estimate with --targets FILE, or ask for --validate or --save-model FILE.",
  "model-needs": (columns: string[]): string =>
    `Targets of the saved model need these columns: ${columns.join(", ")}. ` +
    "To need fewer, save it with --descriptors or --targets.",
};

export const text = {
  command: {
    title: "Design floods at ungauged sites",
    description:
      "Transfers a region's records to sites without a gauge. Each technique is tested on gauges that it has not seen, and those errors give its limits.",
    files: "Annual maxima of the region's gauges.",
    options: {
      sites: "The gauges' sites table: area_km2, position and any other descriptors.",
      targets: "A sites table of the places to estimate.",
      method: "How floods are transferred. auto takes the technique that does best in validation.",
      pooling:
        "Which gauges serve a target: all, radius, influence, cluster, andrews, cv, or a column of the sites table. Default: all, or the best under auto.",
      exclude: "Gauges to leave out.",
      validate: "Score every method, leaving each gauge out in turn. auto always does.",
      saveModel: "Write the fitted model, for avenida estimate.",
      descriptors: "The columns to use besides area. Default: every numeric one that all the sites have.",
      distribution: "Of the growth curve. Default: gev, or the best fit in station-year. dalrymple is always gumbel.",
      indexForm: "How the index flood depends on area.",
      indexDescriptors: "Descriptors that explain the index flood besides area.",
      lambda: "The Box-Cox power; 0 is the logarithm. Default: the mean of the gauges' own.",
      regress: "What the regression method explains.",
      weights: "How the regression method weighs the gauges.",
      maxTerms: "The most descriptors in a regression.",
      noIntercept: "Fit the regression through the origin.",
      radiusKm: "The radius of --pooling radius.",
      clustering: "How --pooling cluster groups the basins.",
      groups: "The most groups for cluster, andrews and cv. Default: half the square root of the number of gauges.",
    },
  },
  technique: (name: string): string => `Method: ${name}.`,
  chosen: (name: string, count: number): string => `Method: ${name}, the best of ${count} in a blind test.`,
  blindError: (count: number, period: number, factor: number): string =>
    `At ${gauges(count)}, each estimated without its own record, ` +
    `the ${figure(period)}-year flood was typically within a factor of ` +
    `${factor.toFixed(2)} of the gauge's own.`,
  blindCoverage: (confidence: number, coverage: number): string =>
    `The ${percent(confidence)} limits held it at ${percent(coverage, 2)} of them.`,
  blindChoice: "The method was chosen afresh each time, without that gauge.",
  validation: "Blind test",
  region: "The region",
  ranking: "Ranking of the methods",
  errorAt: (period: number): string => `Error T=${figure(period)}`,
  rankingNote: (period: number, confidence: number): string =>
    "Error is the typical factor between estimate and observation; 1 is perfect. Bias, and the share of gauges " +
    `within the ${percent(confidence)} limits, are those of the ${figure(period)}-year flood.`,
  failuresNote: "A method that gave no estimate at some gauges ranks last, whatever its error at the rest.",
  predicted: (period: number): string => `Predicted against observed: ${figure(period)}-year flood`,
  predictedNote: "Each gauge is estimated as if it had no record.",
  outsideLimits: "Outside its limits",
  map: "Map of the gauges",
  members: "Gauges pooled",
  otherGauges: "Other gauges",
  flagged: "May be regulated or shifted",
  targets: "Sites estimated",
  indexAgainstArea: "Mean annual flood against area",
  areaLawNote: "The line is fitted to all the gauges by area alone. An estimate may use other gauges and descriptors.",
  andrews: "Andrews curves",
  andrewsNote: (descriptors: string[]): string =>
    `Descriptors, the most significant first: ${descriptors.join(", ")}. Alike basins have curves that run together.`,
  andrewsMeans: "Each curve is the mean of a group.",
  groupName: (number: number): string => `Group ${number}`,
  cvPlot: "Cv against mean flood per area",
  cvNote: (test: string): string =>
    `Cv between the groups: ${test}. The groups were drawn to differ, so this test flatters them.`,
  gaugesNote: (period: number): string =>
    `Observed and predicted are the ${figure(period)}-year flood, from the gauge's record and without it.`,
  descriptors: (names: string[]): string => `Descriptors considered: ${names.join(", ")}.`,
  validationNote: "The blind test leaves each gauge out of everything fitted for it. The factorial error is the " +
    "exponential of the root mean square of ln(estimate / observed): about two gauges in three fall within it. " +
    "The observed flood is the gauge's median for 2 years, and otherwise comes from its own GEV curve, so for rare " +
    "floods it is itself uncertain. Short records are not scored. The test says nothing of a site unlike the gauges.",
  labels: {
    rank: "Rank",
    bias: "Bias (%)",
    coverage: "Within limits (%)",
    failures: "Failed",
    observed: "Observed",
    predicted: "Predicted",
    meanFlood: "Mean annual flood",
    perArea: "Mean annual flood per km²",
    easting: "East (km)",
    northing: "North (km)",
  },
};
