/** The complete result of `site` as tidy tables. */
import { sameFit } from "../../hydrology/frequency/candidates.ts";
import type { GaugeAnalysis, SiteResult } from "../../hydrology/site/result.ts";
import type { Cell, Table } from "../../report/document.ts";
import { QUANTILE_KEYS, quantileCells, tidyTable } from "../shared/views/parts.ts";

/** So few that their rows are garbage before the collector would move them among the old. */
const GAUGES_A_PART = 2;
const FIT_KEYS = ["distribution", "method", "order"];
const STATISTICS = ["mean", "sd", "cv", "skew", "kurtosis", "median", "min", "max"] as const;

function fitCells({ distribution, method, order }: GaugeAnalysis["spread"]["fits"][number]): Cell[] {
  return [distribution, method, order ?? null];
}

export function* inParts(result: SiteResult): Generator<SiteResult> {
  for (let first = 0; first < result.sites.length; first += GAUGES_A_PART) {
    yield { ...result, sites: result.sites.slice(first, first + GAUGES_A_PART) };
  }
}

export function siteTables({ sites }: SiteResult): Record<string, Table> {
  const table = (keys: string[], rowsOf: (gauge: GaugeAnalysis) => Cell[][]): Table => ({
    ...tidyTable(["site", ...keys], []),
    // Each file of a batch asks for its own table only. Rows kept here would outlive their use.
    get rows(): Cell[][] {
      return sites.flatMap((gauge) => rowsOf(gauge).map((row) => [gauge.site, ...row]));
    },
  });
  return {
    quantiles: table(
      [
        ...FIT_KEYS,
        ...QUANTILE_KEYS,
        "lowest_fit",
        "highest_fit",
        "unit",
        "design_value",
        "design_lower",
        "design_upper",
      ],
      ({ design, selected, spread, unit }) =>
        selected.quantiles.map((quantile, i) => {
          const { least, most } = spread.quantiles[i];
          const [, ...designed] = quantileCells(design.quantiles[i]);
          return [...fitCells(selected), ...quantileCells(quantile), least, most, unit ?? null, ...designed];
        }),
    ),
    fits: table(
      [
        ...FIT_KEYS,
        "selected",
        "standard_error",
        "log_likelihood",
        "aic",
        "ks",
        "ad",
        "chi_square",
        "concerns",
        "parameters",
      ],
      ({ fits, selected }) =>
        fits.map((fit) => [
          ...fitCells(fit),
          Number(sameFit(fit, selected)),
          fit.standardError,
          fit.logLikelihood,
          fit.aic,
          fit.kolmogorovSmirnov,
          fit.andersonDarling,
          fit.chiSquare.statistic,
          fit.concerns.join(" "),
          Object.entries(fit.parameters).map(([name, value]) => `${name}=${value}`).join(" "),
        ]),
    ),
    "fit-quantiles": table(
      [...FIT_KEYS, ...QUANTILE_KEYS],
      ({ fits }) =>
        fits.flatMap((fit) => fit.quantiles.map((quantile) => [...fitCells(fit), ...quantileCells(quantile)])),
    ),
    statistics: table(
      ["n", ...STATISTICS, "l1", "l2", "t3", "t4", "t5", "b0", "b1", "b2", "b3"],
      ({ n, statistics, lmoments, weightedMoments }) => [
        [n, ...STATISTICS.map((key) => statistics[key]), ...Object.values(lmoments), ...weightedMoments],
      ],
    ),
    tests: table(["test", "statistic", "critical_value", "p_value", "passed"], ({ tests }) =>
      tests.map((test) => [
        test.name,
        test.statistic,
        test.criticalValue ?? null,
        test.pValue ?? null,
        test.passed === null ? null : Number(test.passed),
      ])),
    observations: table(
      ["year", "value", "return_period"],
      ({ observations }) => observations.map(({ year, value, returnPeriod }) => [year ?? null, value, returnPeriod]),
    ),
  };
}
