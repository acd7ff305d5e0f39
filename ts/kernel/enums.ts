/** The codes and record layouts that cross to the kernels. The build makes their enums from these lists. */

/**
 * By custom `moments` are those of the values for the lognormal and of the logarithms for log-Pearson III;
 * `logmoments` and `flowmoments` give each the other kind.
 */
export const METHODS = [
  "moments",
  "likelihood",
  "lmoments",
  "lhmoments",
  "entropy",
  "leastsquares",
  "flowmoments",
  "logmoments",
  "bayes",
] as const;

export const REMARKS = ["pareto-fallback", "on-constraint"] as const;
export const FAILURES = [
  "fit-unsupported",
  "fit-outside-range",
  "fit-above-logistic",
  "fit-no-interior-maximum",
  "fit-no-convergence",
  "fit-needs-positive",
  "fit-too-few-in-population",
] as const;
const STATUSES = ["fitted", ...REMARKS, ...FAILURES.map((code) => code.replace("fit-", ""))];

/** A gauge's L-moments, by order. */
const ROW = ["mean", "lcv", "t3", "t4", "t5"] as const;

export const ENUMS = {
  Method: METHODS,
  Status: STATUSES,
  LimitsMethod: ["pivot", "inversion", "bootstrap"],
  Pooling: ["at-site", "index-flood", "station-year"],
  // The rest are the fields of records.
  Goodness: ["standardError", "logLikelihood", "kolmogorovSmirnov", "andersonDarling", "chiSquare"],
  Interval: ["low", "high", "years"],
  Prior: ["mean", "slope", "sd"],
  Evidence: ["learned", "cautious"],
  Answer: ["value", "median", "lower", "upper"],
  Row: ROW,
  Summary: [...ROW, "v1", "v2", "v3", "covariance", "t3Variance"],
  Hyper: ["linear", "similarity", "spatial", "nugget", "reach", "rangeKm"],
  Rule: ["least", "most", "rare", "rareCount"],
  Sequence: ["order", "largest", "rareCount"],
  Walk: ["count", "head", "firstCell", "lastCell", "firstColumn", "lastColumn"],
  Reach: ["downstream", "bottom", "top"],
  Part: ["areaKm2", "column", "row", "slope"],
  Surface: ["elevation", "lowest", "highest", "edgeCells"],
} as const;

/** `STRETCH` is the cells in one call of the terrain kernel: a multiple of its widest vector. */
export const CONSTANTS = {
  FIRST_FAILURE: 1 + REMARKS.length,
  LEAVES: 8,
  MISSING: 255,
  STRETCH: 1 << 15,
  HYPSOMETRIC_BANDS: 20,
};

export function toRecord<Field extends string>(
  fields: readonly Field[],
  values: ArrayLike<number>,
): Record<Field, number> {
  const record = {} as Record<Field, number>;
  fields.forEach((field, i) => record[field] = values[i]);
  return record;
}
