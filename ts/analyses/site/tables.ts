/** One gauge's tables, for people. */
import type { Language } from "../../core/notice.ts";
import { sameFit } from "../../hydrology/frequency/candidates.ts";
import type { Fit } from "../../hydrology/frequency/result.ts";
import type { GaugeAnalysis } from "../../hydrology/site/result.ts";
import type { Column, Table } from "../../report/document.ts";
import { headline, periodColumn, quantileTable, withUnit } from "../shared/views/parts.ts";
import { wordsIn } from "./words.ts";

export function designTable(
  gauge: GaugeAnalysis,
  label: string,
  designLife: number | undefined,
  lang: Language,
): Table {
  const words = wordsIn(lang);
  const { design, selected, spread } = gauge;
  const table = quantileTable(design.quantiles, withUnit(label, gauge.unit), lang);
  if (design.basis === "blend") {
    table.columns.push({ key: "median", label: words.median }, { key: "selected", label: words.selectedFit });
    table.rows.forEach((row, i) => row.push(design.quantiles[i].median!, selected.quantiles[i].value));
    table.note = words.medianNote;
  } else if (spread.fits.length > 1) {
    table.columns.push({ key: "least", label: words.headings.lowest }, { key: "most", label: words.headings.highest });
    table.rows.forEach((row, i) => row.push(spread.quantiles[i].least, spread.quantiles[i].most));
    table.note = words.spreadNote(spread.fits.length);
  }
  if (designLife) {
    table.columns.push({ key: "risk", label: words.risk(designLife), decimals: 1 });
    table.rows.forEach((row, i) => row.push(100 * selected.risks![i].risk));
  }
  return table;
}

export function flowTables({ design, unit }: GaugeAnalysis, designLife: number | undefined, lang: Language): Table[] {
  if (!design.flows) return [];
  const words = wordsIn(lang);
  return [{
    kind: "table",
    title: words.flows,
    columns: [
      { key: "value", label: withUnit(words.headings.value, unit) },
      { key: "return_period", label: words.returnPeriod },
      ...(designLife ? [{ key: "risk", label: words.risk(designLife), decimals: 1 }] : []),
    ],
    rows: design.flows.map(({ value, returnPeriod, risk }) => [
      value,
      returnPeriod ?? (design.basis === "blend" ? words.tooRare : words.never),
      ...(designLife ? [risk === undefined ? null : 100 * risk] : []),
    ]),
  }];
}

/** `full` spells out each remark in a column of its own. */
export function fitsTable({ selected }: GaugeAnalysis, fits: Fit[], full: boolean, lang: Language): Table {
  const words = wordsIn(lang);
  const remark = (fit: Fit): string =>
    [...(fit.fallback ? [words.asPareto] : []), ...fit.concerns.map((name) => words.concerns[name])].join("; ");
  const columns: Column[] = [
    { key: "fit", label: words.headings.fit },
    { key: "standard_error", label: words.headings.standardError },
    periodColumn(headline(selected.quantiles).returnPeriod, lang),
    { key: "aic", label: "AIC", decimals: 1 },
    { key: "ks", label: "K-S", decimals: 3 },
    { key: "ad", label: "A-D", decimals: 2 },
    { key: "chi_square", label: words.headings.chiSquare, decimals: 1 },
  ];
  const marked = full && fits.some(remark);
  const rows = fits.map((fit) => [
    words.fitName(fit) + (!full && fit.concerns.length > 0 ? " (!)" : ""),
    fit.standardError,
    headline(fit.quantiles).value,
    fit.aic,
    fit.kolmogorovSmirnov,
    fit.andersonDarling,
    fit.chiSquare.statistic,
    ...(marked ? [remark(fit)] : []),
  ]);
  if (marked) columns.push({ key: "remark", label: words.headings.remark });
  const flagged = new Set(full ? [] : fits.flatMap((fit) => fit.concerns.map((name) => words.concerns[name])));
  return {
    kind: "table",
    title: full ? words.allFits : words.bestFits,
    columns,
    rows,
    stressed: [fits.findIndex((fit) => sameFit(fit, selected))],
    note: words.fitsNote + (flagged.size > 0 ? ` (!): ${[...flagged].join("; ")}.` : ""),
  };
}

export function statisticsTable({ statistics, lmoments }: GaugeAnalysis, lang: Language): Table {
  const words = wordsIn(lang);
  const classic = Object.entries(words.statisticNames) as [keyof typeof words.statisticNames, string][];
  const ratios = { "L-CV": lmoments.l2 / lmoments.l1, t3: lmoments.t3, t4: lmoments.t4 };
  return {
    kind: "table",
    title: words.statistics,
    columns: [
      ...classic.map(([key, label]) => ({ key, label })),
      ...Object.keys(ratios).map((key) => ({ key, label: key, decimals: 3 })),
    ],
    rows: [[...classic.map(([key]) => statistics[key]), ...Object.values(ratios)]],
  };
}
