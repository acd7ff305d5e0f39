import { choiceName } from "../shared/names/names.ts";
import { figure } from "../../core/figures.ts";
import type { Language } from "../../core/notice.ts";
import type { Quantile } from "../../core/quantile.ts";
import type { Calibration, Channel, ReachFlood, RunoffResult } from "../../hydrology/runoff/result.ts";
import { labelledTable, type Table } from "../../report/document.ts";
import { headline, periodColumn, quantileTable } from "../shared/views/parts.ts";
import { wordsIn } from "./words.ts";

/** With the routed peak beside the summed one, where there is one. */
export function outletTable({ quantiles, routed }: ReachFlood, lang: Language): Table {
  const words = wordsIn(lang);
  const table = quantileTable(quantiles, words.flood, lang);
  if (!routed) return table;
  return {
    ...table,
    columns: [...table.columns, { key: "routed", label: `${words.routed} (m³/s)` }],
    rows: table.rows.map((row, i) => [...row, routed[i].value]),
  };
}

export function reachTable(reaches: ReachFlood[], periods: number[], lang: Language): Table {
  const { columns, reachesTable } = wordsIn(lang);
  return {
    kind: "table",
    title: reachesTable,
    columns: [
      { key: "reach", label: columns.reach },
      { key: "downstream", label: columns.downstream },
      { key: "area_km2", label: columns.area },
      { key: "concentration_min", label: "tc (min)", decimals: 0 },
      ...periods.map((period) => periodColumn(period, lang)),
    ],
    rows: reaches.map(({ id, downstream, areaKm2, concentrationMin, quantiles }) => {
      const shown = quantiles.filter(({ returnPeriod }) => periods.includes(returnPeriod));
      return [id, downstream, areaKm2, concentrationMin, ...shown.map(({ value }) => value)];
    }),
    stressed: reaches.flatMap(({ downstream }, i) => downstream === null ? [i] : []),
  };
}

/** Nothing without Muskingum-Cunge. */
export function channelTables(reaches: ReachFlood[], lang: Language): Table[] {
  if (!reaches[0].channel) return [];
  const { channels, channelColumns, columns } = wordsIn(lang);
  const keys = Object.keys(channelColumns) as (keyof Channel)[];
  const rows = reaches.map(({ id, channel }) => [id, ...keys.map((key) => channel![key])]);
  const title = channels(figure(headline(reaches[0].quantiles).returnPeriod));
  return [labelledTable(title, [columns.reach, ...Object.values(channelColumns)], rows)];
}

export function calibrationTable({ periods }: Calibration, lang: Language): Table {
  const { returnPeriod, observed, uncalibrated, columns } = wordsIn(lang);
  return {
    kind: "table",
    columns: [
      { key: "return_period", label: returnPeriod },
      { key: "observed", label: `${observed} (m³/s)` },
      { key: "uncalibrated", label: `${uncalibrated} (m³/s)` },
      { key: "factor", label: columns.factor, decimals: 2 },
    ],
    rows: periods.map((own) => [own.returnPeriod, own.observed, own.uncalibrated, own.factor]),
  };
}

/** A row a gauge. Nothing if no gauge has that duration. */
export function rainTables(rain: RunoffResult["rain"], duration: "hourMm" | "dayMm", lang: Language): Table[] {
  if (!rain.some(({ depths }) => depths.some((depth) => depth[duration] !== null))) return [];
  const { columns, depths: titles } = wordsIn(lang);
  const periods = rain[0].depths.map(({ returnPeriod }) => returnPeriod);
  return [{
    kind: "table",
    title: titles[duration],
    columns: [
      { key: "site", label: columns.gauge },
      { key: "weight", label: columns.weight, decimals: 1 },
      ...periods.map((period) => ({ ...periodColumn(period, lang), decimals: 1 })),
    ],
    rows: rain.map(({ site, weight, depths }) => [site, 100 * weight, ...depths.map((depth) => depth[duration])]),
  }];
}

export function coefficientTable({ coefficients, calibration }: RunoffResult, lang: Language): Table {
  const words = wordsIn(lang);
  return {
    kind: "table",
    title: words.coefficients(calibration !== undefined),
    columns: coefficients.map(({ returnPeriod }) => ({ ...periodColumn(returnPeriod, lang), decimals: 2 })),
    rows: [coefficients.map(({ value }) => value)],
  };
}

/** Nothing where one given number serves the whole basin, or where the rows are too many to read. */
export function curveNumberTables({ curveNumbers = [] }: RunoffResult, most: number, lang: Language): Table[] {
  const words = wordsIn(lang);
  const rows = curveNumbers.map((
    { cover, soilGroup, curveNumber, areaKm2 },
  ) => [cover && choiceName("cover", cover, lang), soilGroup, curveNumber, areaKm2]);
  const isPlain = rows.length < 2 && !curveNumbers[0]?.cover;
  return isPlain || rows.length > most ? [] : [labelledTable(words.curveNumbers, words.curveNumberColumns, rows)];
}

/** The terminal has room for three return periods: a short one, the headline's and the longest. */
export function fewPeriods(quantiles: Quantile[]): number[] {
  const periods = quantiles.map(({ returnPeriod }) => returnPeriod);
  const chosen = [periods.includes(10) ? 10 : periods[0], headline(quantiles).returnPeriod, periods.at(-1)];
  return periods.filter((period) => chosen.includes(period));
}
