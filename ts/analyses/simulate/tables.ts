import type { Language } from "../../core/notice.ts";
import type { Accuracy, SimulateResult } from "../../hydrology/simulate/result.ts";
import { MEASURES } from "../../hydrology/simulate/tally.ts";
import type { Rival } from "../../kernel/experiment.ts";
import type { Cell, Column, Table } from "../../report/document.ts";
import { headline, tidyTable } from "../shared/views/parts.ts";
import { wordsIn } from "./words.ts";

const ERRORS = ["bias", "rmse", "lower", "upper"] as const;
/** The percentiles of H in its table. */
const SHOWN = [0.05, 0.5, 0.95];

export function estimatorName({ method, distribution }: Rival, lang: Language): string {
  return `${wordsIn(lang).methods[method]} (${wordsIn(lang).distributionNames[distribution]})`;
}

function errorColumns(lang: Language): Column[] {
  const decimals = { bias: 1, rmse: 1, lower: 3, upper: 3 };
  return ERRORS.map((key) => ({ key, label: wordsIn(lang)[key], decimals: decimals[key] }));
}

function shownErrors({ bias, rmse, lower, upper }: Accuracy): Cell[] {
  return [bias && 100 * bias, rmse && 100 * rmse, lower, upper];
}

/** Of the floods, then of the growth curve. */
export function accuracyTables({ estimators }: SimulateResult, lang: Language): Table[] {
  const words = wordsIn(lang);
  return (["quantiles", "growthCurve"] as const).map((part) => ({
    kind: "table",
    title: part === "quantiles" ? words.floods : words.growthCurve,
    columns: [
      { key: "estimator", label: words.estimator },
      { key: "return_period", label: words.returnPeriod },
      ...errorColumns(lang),
    ],
    rows: estimators.flatMap((own) =>
      own[part].map((row) => [estimatorName(own, lang), row.returnPeriod, ...shownErrors(row)])
    ),
  }));
}

export function siteTable({ spec, estimators }: SimulateResult, lang: Language): Table {
  const words = wordsIn(lang);
  return {
    kind: "table",
    title: words.bySite(headline(estimators[0].quantiles).returnPeriod),
    columns: [
      { key: "site", label: words.site },
      { key: "years", label: words.years, decimals: 0 },
      { key: "estimator", label: words.estimator },
      ...errorColumns(lang),
    ],
    rows: spec.sites.flatMap(({ name, years }, i) =>
      estimators.map((own) => [name, years, estimatorName(own, lang), ...shownErrors(headline(own.sites[i].quantiles))])
    ),
  };
}

export function accuracyCsv({ estimators }: SimulateResult): Table {
  const rows = estimators.flatMap(({ method, distribution, growthCurve, quantiles, sites }) => {
    const lines = (target: string, site: Cell, all: Accuracy[]): Cell[][] =>
      all.map((row) => [method, distribution, target, site, row.returnPeriod, ...ERRORS.map((key) => row[key])]);
    return [
      ...lines("growth-curve", null, growthCurve),
      ...lines("all-sites", null, quantiles),
      ...sites.flatMap((own) => lines("site", own.site, own.quantiles)),
    ];
  });
  return tidyTable(["method", "distribution", "target", "site", "return_period", ...ERRORS], rows);
}

/** Of H, then of Z. Both are empty if no region was tested. */
export function testTables({ heterogeneity: tests }: SimulateResult, lang: Language): [Table, Table] {
  const words = wordsIn(lang);
  const column = (key: string, label: string): Column => ({ key, label, decimals: 2 });
  const spreadRow = (key: typeof MEASURES[number]): Cell[] => {
    const { mean, sd, percentiles } = tests![key];
    const shown = percentiles.filter(({ share }) => SHOWN.includes(share));
    return [key.toUpperCase(), mean, sd, ...shown.map(({ value }) => value)];
  };
  const candidates = tests?.goodnessOfFit ?? [];
  return [{
    kind: "table",
    title: words.spreadOfH,
    columns: [
      { key: "measure", label: words.measure },
      column("mean", words.mean),
      column("sd", words.sd),
      ...SHOWN.map((share) => column(`p${100 * share}`, `${100 * share}%`)),
    ],
    rows: tests ? MEASURES.map(spreadRow) : [],
    note: tests ? words.verdicts(tests.replicates, Object.values(tests.verdicts)) : undefined,
  }, {
    kind: "table",
    title: words.goodness,
    columns: [
      { key: "distribution", label: words.distribution },
      column("mean_z", words.meanZ),
      column("accepted", words.accepted),
      column("best", words.best),
    ],
    rows: candidates.map((own) => [words.distributionNames[own.distribution], own.meanZ, own.accepted, own.best]),
  }];
}
