/** The tables of a regional analysis. */
import { yearRanges } from "../../core/years.ts";
import { parameterText } from "../shared/views/equations.ts";
import type { Language } from "../../core/notice.ts";
import { CANDIDATES } from "../../hydrology/frequency/ratio-curves.ts";
import type { RegionResult, RegionSite } from "../../hydrology/region/result.ts";
import type { Column, Table } from "../../report/document.ts";
import { QUANTILE_KEYS, quantileCells, tidyTable, withUnit } from "../shared/views/parts.ts";
import { wordsIn } from "./words.ts";

/** A quantile's columns or cells, without the limits where the result has none. */
function limited<Item>({ limits }: RegionResult, items: Item[]): Item[] {
  return limits ? items : items.slice(0, 2);
}

function quantileColumns(result: RegionResult, value: string, lang: Language): Column[] {
  const { returnPeriod, lowerLimit, upperLimit } = wordsIn(lang);
  const labels = limited(result, [returnPeriod, value, lowerLimit, upperLimit]);
  return labels.map((label, i) => ({ key: QUANTILE_KEYS[i], label }));
}

export function growthTable(result: RegionResult, lang: Language): Table {
  const words = wordsIn(lang);
  const { quantiles } = result.growthCurve;
  return {
    kind: "table",
    columns: quantileColumns(result, words.growthFactor, lang),
    rows: quantiles.map((quantile) => limited(result, quantileCells(quantile))),
    note: words.parameters(parameterText(result.growthCurve, lang, 4)),
  };
}

/** One row for each gauge and return period. */
export function tidyFloodTable(result: RegionResult, lang: Language): Table {
  const { regionColumns } = wordsIn(lang);
  return {
    kind: "table",
    columns: [
      { key: "site", label: regionColumns.site },
      ...quantileColumns(result, regionColumns.value, lang),
      { key: "unit", label: regionColumns.unit },
    ],
    rows: result.sites.flatMap(({ site, unit, quantiles }) =>
      quantiles.map((quantile) => [site, ...limited(result, quantileCells(quantile)), unit ?? null])
    ),
  };
}

/** A column of `gaugeFloodTable`: one part of the quantile at an index of the return periods. */
export interface FloodColumn {
  label: string;
  index: number;
  part: "value" | "lower" | "upper";
}

/** One row a gauge. The unit goes in the title, or beside each name where the gauges differ. */
export function gaugeFloodTable(title: string, sites: RegionSite[], shown: FloodColumn[], lang: Language): Table {
  const shared = sites.every(({ unit }) => unit === sites[0].unit);
  return {
    kind: "table",
    title: shared ? withUnit(title, sites[0].unit) : title,
    columns: [
      { key: "site", label: wordsIn(lang).regionColumns.site },
      ...shown.map(({ label, index, part }) => ({ key: `${part}_${index}`, label })),
    ],
    rows: sites.map(({ site, unit, quantiles }) => [
      shared ? site : withUnit(site, unit),
      ...shown.map(({ index, part }) => quantiles[index][part] ?? null),
    ]),
  };
}

export function lmomentTable({ sites, lmoments, stationYears, discordancy }: RegionResult, lang: Language): Table {
  const { regionColumns, diagram, gaugesNote, criticalNote } = wordsIn(lang);
  const { critical, reason } = discordancy;
  return {
    kind: "table",
    columns: [
      { key: "site", label: regionColumns.site },
      { key: "n", label: regionColumns.n, decimals: 0 },
      { key: "mean", label: regionColumns.mean },
      { key: "lcv", label: regionColumns.lcv, decimals: 3 },
      { key: "t3", label: diagram.skewness, decimals: 3 },
      { key: "t4", label: diagram.kurtosis, decimals: 3 },
      { key: "discordancy", label: regionColumns.discordancy, decimals: 2 },
    ],
    rows: sites.map(({ site, n, mean, lcv, t3, t4, discordancy }) => [site, n, mean, lcv, t3, t4, discordancy]),
    stressed: sites.flatMap(({ discordant }, row) => discordant ? [row] : []),
    note: [
      gaugesNote(stationYears, lmoments.lcv, lmoments.t3, lmoments.t4),
      critical === null ? reason : criticalNote(critical),
    ].join(" "),
  };
}

/** Each gauge's maxima in a few lines, as runs of years: a table of them all would take many pages. */
export function maximaList(sites: RegionSite[]): string[] {
  return sites.map(({ site, unit, values, years }) => {
    const starts = values.flatMap((_, i) => i === 0 || years && years[i] !== years[i - 1] + 1 ? [i] : []);
    const runs = starts.map((start, i) => {
      const run = values.slice(start, starts[i + 1]).map((value) => Number(value.toPrecision(7))).join("; ");
      return years ? `${yearRanges(years.slice(start, starts[i + 1]))}: ${run}.` : `${run}.`;
    });
    return [`${withUnit(site, unit)}.`, ...runs].join(" ");
  });
}

export function tidyMaximaTable({ sites }: RegionResult): Table {
  const rows = sites.flatMap(({ site, unit, values, years }) =>
    values.map((value, i) => [site, years?.[i] ?? null, value, unit ?? null])
  );
  return tidyTable(["site", "year", "value", "unit"], rows);
}

export function heterogeneityTable({ heterogeneity }: RegionResult, lang: Language): Table {
  const words = wordsIn(lang);
  const { h1, h2, h3, observed, simulatedMean, simulatedSd, simulations, parent } = heterogeneity;
  return {
    kind: "table",
    title: words.heterogeneity,
    columns: [
      { key: "measure", label: words.regionColumns.measure },
      { key: "h", label: "H", decimals: 2 },
      { key: "observed", label: words.regionColumns.observed, decimals: 4 },
      { key: "simulated_mean", label: words.regionColumns.simulatedMean, decimals: 4 },
      { key: "simulated_sd", label: words.regionColumns.simulatedSd, decimals: 4 },
    ],
    rows: [h1, h2, h3].map((h, i) => [words.measures[i], h, observed[i], simulatedMean[i], simulatedSd[i]]),
    note: words.heterogeneityNote(simulations, parent.distribution),
  };
}

export function goodnessTable({ goodnessOfFit, accepted, growthCurve }: RegionResult, lang: Language): Table {
  const words = wordsIn(lang);
  return {
    kind: "table",
    title: words.goodnessOfFit,
    columns: [
      { key: "distribution", label: words.regionColumns.distribution },
      { key: "z", label: "Z", decimals: 2 },
      { key: "accepted", label: words.regionColumns.accepted },
    ],
    rows: CANDIDATES.map((name) => [
      words.distributionNames[name],
      goodnessOfFit[name],
      accepted.includes(name) ? words.yesMark : words.no,
    ]),
    stressed: CANDIDATES.flatMap((name, row) => name === growthCurve.distribution ? [row] : []),
    note: words.goodnessNote,
  };
}
