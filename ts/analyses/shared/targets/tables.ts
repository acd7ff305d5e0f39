/** The tables that show a target's estimate and what it rests on. */
import { figure } from "../../../core/figures.ts";
import type { Language } from "../../../core/notice.ts";
import type { Quantile } from "../../../core/quantile.ts";
import type { EquationReport, EstimateResult, Group, Target } from "../../../hydrology/ungauged/result.ts";
import type { Cell, Column, Equation, Table } from "../../../report/document.ts";
import { termName } from "../names/names.ts";
import { texFigure } from "../views/equations.ts";
import { headline, periodColumn, quantileTable, withUnit } from "../views/parts.ts";
import { fTestText, poolingName, pText, sentences } from "./parts.ts";
import { wordsIn } from "./words.ts";

const PREFERRED_PERIODS = [2, 10, 100, 1000];

export function floodTable({ quantiles, ownRecord }: Target, unit: string | undefined, lang: Language): Table {
  const words = wordsIn(lang);
  const table = quantileTable(quantiles, withUnit(words.regionColumns.value, unit), lang);
  if (!ownRecord) return table;
  return {
    ...table,
    columns: [...table.columns, { key: "regional", label: words.regionalOnly }],
    rows: table.rows.map((row, i) => [...row, ownRecord.regional[i].value]),
  };
}

/** The columns of a few return periods and of the headline one's limits, and their cells for any estimate. */
function briefFloods(
  quantiles: Quantile[],
  confidence: number,
  lang: Language,
): { columns: Column[]; cells(estimate: Quantile[]): Cell[]; note?: string } {
  const words = wordsIn(lang);
  const main = headline(quantiles);
  const periods = quantiles.map(({ returnPeriod }) => returnPeriod).filter((period) =>
    quantiles.length <= PREFERRED_PERIODS.length || period === main.returnPeriod || PREFERRED_PERIODS.includes(period)
  );
  const bounds = main.lower === undefined ? [] : ["lower", "upper"] as const;
  return {
    columns: [
      ...periods.map((period) => periodColumn(period, lang)),
      ...bounds.map((key) => ({ key, label: words[`${key}Limit`] })),
    ],
    cells(estimate) {
      const at = (period: number): Quantile | undefined => estimate.find(({ returnPeriod }) => returnPeriod === period);
      return [
        ...periods.map((period) => at(period)?.value ?? null),
        ...bounds.map((bound) => at(main.returnPeriod)?.[bound] ?? null),
      ];
    },
    note: bounds.length > 0 ? words.limitsOf(confidence, main.returnPeriod) : undefined,
  };
}

/** One row a target. */
export function overviewTable({ targets, unit, confidence }: EstimateResult, lang: Language): Table {
  const words = wordsIn(lang);
  const floods = briefFloods(targets[0].quantiles, confidence, lang);
  return {
    kind: "table",
    title: withUnit(words.designTitles.flow, unit),
    columns: [
      { key: "site", label: words.columns.site },
      { key: "area_km2", label: words.columns.area },
      ...floods.columns,
      { key: "gauges", label: words.gaugesTitle, decimals: 0 },
      { key: "h1", label: "H1", decimals: 2 },
    ],
    rows: targets.map(({ site, areaKm2, quantiles, group: { gauges, heterogeneity } }) => {
      return [site, areaKm2, ...floods.cells(quantiles), gauges.length, heterogeneity?.h1 ?? null];
    }),
    note: floods.note,
  };
}

/** The answer with the other methods' below it; nothing where there are none. */
export function alternativeTables(target: Target, { unit, confidence }: EstimateResult, lang: Language): Table[] {
  if (!target.alternatives?.length) return [];
  const words = wordsIn(lang);
  const floods = briefFloods(target.quantiles, confidence, lang);
  return [{
    kind: "table",
    title: withUnit(words.alternatives, unit),
    columns: [...techniqueColumns(lang), ...floods.columns],
    rows: [target, ...target.alternatives].map(({ method, pooling, quantiles }) => {
      return [words.methods[method], poolingName(pooling, lang), ...floods.cells(quantiles)];
    }),
    stressed: [0],
    note: sentences(floods.note, words.alternativesNote),
  }];
}

export function techniqueColumns(lang: Language): Column[] {
  const { columns } = wordsIn(lang);
  return [{ key: "method", label: columns.method }, { key: "pooling", label: columns.pooling }];
}

export function heaviestFirst({ gauges }: Group): Group["gauges"] {
  return gauges.toSorted((a, b) => b.weight - a.weight);
}

export function groupTable(group: Group, lang: Language): Table {
  const words = wordsIn(lang);
  const h = group.heterogeneity;
  return {
    kind: "table",
    title: words.group,
    columns: [
      { key: "gauge", label: words.regionColumns.site },
      { key: "n", label: words.regionColumns.n, decimals: 0 },
      { key: "weight", label: words.columns.weight, decimals: 1 },
      { key: "discordancy", label: words.regionColumns.discordancy, decimals: 2 },
    ],
    rows: heaviestFirst(group).map(({ site, n, weight, discordancy }) => [site, n, 100 * weight, discordancy]),
    note: sentences(
      h !== null && `H1 = ${h.h1.toFixed(2)}, H2 = ${h.h2.toFixed(2)}, H3 = ${h.h3.toFixed(2)}.`,
      words.groupNote,
    ),
  };
}

/** The regression in figures. Its terms may be columns of the user's, so they stand as letters. */
export function regressionEquation({ response, terms }: EquationReport, lang: Language): Equation {
  const words = wordsIn(lang), named = terms.filter(({ name }) => name !== "intercept");
  const parts = terms.map((term) =>
    texFigure(term.coefficient) + (named.includes(term) ? String.raw`\,x_{${named.indexOf(term) + 1}}` : "")
  );
  const letters = [
    `y = ${termName(response, lang)}`,
    ...named.map(({ name }, i) => `x${i + 1} = ${termName(name, lang)}`),
  ];
  const tex = `y=${parts.join("+").replaceAll("+-", "-")}`;
  return {
    kind: "equation",
    title: words.equation(termName(response, lang)),
    tex,
    note: `${words.where} ${letters.join("; ")}.`,
  };
}

export function equationTable(equation: EquationReport, lang: Language): Table {
  const words = wordsIn(lang);
  const { response, terms, r2, adjustedR2, f, fPValue, residualSd } = equation;
  const collinearity = terms.some(({ vif }) => vif !== undefined);
  const statistics = [
    r2 !== null && `R² = ${r2.toFixed(3)}`,
    adjustedR2 !== null && `${words.adjustedR2} = ${adjustedR2.toFixed(3)}`,
    f !== null && fTestText(f, fPValue),
    `${words.residualSd} = ${figure(residualSd, 3)}`,
  ];
  return {
    kind: "table",
    title: words.equation(termName(response, lang)),
    columns: [
      { key: "term", label: words.columns.term },
      { key: "coefficient", label: words.columns.coefficient },
      { key: "standard_error", label: words.headings.standardError },
      { key: "t", label: "t", decimals: 2 },
      { key: "p_value", label: "p" },
      ...collinearity ? [{ key: "vif", label: words.columns.vif, decimals: 1 }] : [],
    ],
    rows: terms.map(({ name, coefficient, standardError, t, pValue, vif }) => [
      termName(name, lang),
      coefficient,
      standardError,
      t,
      pValue === null ? null : pText(pValue),
      ...collinearity ? [vif ?? null] : [],
    ]),
    note: `${statistics.filter((text) => text).join("; ")}.`,
  };
}
