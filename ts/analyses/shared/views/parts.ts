/** Pieces that the views of several analyses share. */
import { figure, percent } from "../../../core/figures.ts";
import { QUANTITY_BY_UNIT, type Reading } from "../../../core/meaning.ts";
import type { Language } from "../../../core/notice.ts";
import { nearestTo100, type Quantile } from "../../../core/quantile.ts";
import type { Design } from "../../../hydrology/frequency/result.ts";
import type { Block, Cell, Column, Table } from "../../../report/document.ts";
import { wordsIn } from "./words.ts";

export function withUnit(label: string, unit: string | undefined): string {
  return unit ? `${label} (${unit})` : label;
}

/** A table for CSV alone, whose headers are its keys. */
export function tidyTable(keys: string[], rows: Cell[][]): Table {
  return { kind: "table", columns: keys.map((key) => ({ key, label: key })), rows };
}

/** A table without the columns that hold nothing. */
export function filledTable(title: string, columns: Column[], rows: Cell[][]): Table {
  const filled = columns.map((_, i) => rows.some((row) => row[i] !== null));
  const keep = <Item>(items: Item[]): Item[] => items.filter((_, i) => filled[i]);
  return { kind: "table", title, columns: keep(columns), rows: rows.map(keep) };
}

/** The points of a chart's band, from the quantiles that have limits. */
export function limitBand(quantiles: Quantile[]): { x: number; lower: number; upper: number }[] {
  return quantiles.flatMap(({ returnPeriod: x, lower, upper }) =>
    lower === undefined ? [] : [{ x, lower, upper: upper! }]
  );
}

export const QUANTILE_KEYS = ["return_period", "value", "lower", "upper"];

export function quantileCells({ returnPeriod, value, lower, upper }: Quantile): Cell[] {
  return [returnPeriod, value, lower ?? null, upper ?? null];
}

/** The value of the `wanted` return period if it is there, or else the one nearest to 100 years. */
export function headline<Item extends { returnPeriod: number }>(quantiles: Item[], wanted?: number): Item {
  const periods = quantiles.map(({ returnPeriod }) => returnPeriod);
  const period = periods.includes(wanted!) ? wanted : nearestTo100(periods);
  return quantiles.find(({ returnPeriod }) => returnPeriod === period)!;
}

/** What a gauge holds, or the first of several. Values that nothing names are taken for flows. */
export function quantityOf(result: object, site?: string): NonNullable<Reading["quantity"]> {
  return (result as { read?: Reading[] }).read?.find((own) => site === undefined || own.site === site)?.quantity ??
    "flow";
}

/** "The 100-year flood is …", with its limits. */
export function answerSentence(
  quantiles: Quantile[],
  confidence: number,
  unit: string | undefined,
  lang: Language,
  quantity: Reading["quantity"] = QUANTITY_BY_UNIT[unit ?? ""],
): string {
  const words = wordsIn(lang);
  const { returnPeriod, value, lower, upper } = headline(quantiles);
  const limits = lower === undefined ? "" : words.answerLimits(percent(confidence), figure(lower), figure(upper!));
  const sentence = { flow: words.answerFlood, rain: words.answerRain, stage: words.answerLevel }[quantity ?? "flow"];
  return sentence(figure(returnPeriod), unit ? `${figure(value)} ${unit}` : figure(value), limits);
}

export function periodColumn(returnPeriod: number, lang: Language): Column {
  return { key: `t_${returnPeriod}`, label: wordsIn(lang).headings.period(figure(returnPeriod)) };
}

/** A row a return period, with columns for the limits where there are any. */
export function quantileTable(quantiles: Quantile[], label: string, lang: Language): Table {
  const { returnPeriod, lowerLimit: lower, upperLimit: upper } = wordsIn(lang);
  const count = quantiles.some((quantile) => quantile.lower !== undefined) ? 4 : 2;
  return {
    kind: "table",
    columns: [returnPeriod, label, lower, upper].slice(0, count).map((label, i) => ({ key: QUANTILE_KEYS[i], label })),
    rows: quantiles.map((quantile) => quantileCells(quantile).slice(0, count)),
    stressed: [quantiles.indexOf(headline(quantiles))],
  };
}

const MAXIMA_ACROSS = 5;

/** A record in several columns side by side, with every figure that its file has. */
export function maximaTable(title: string, values: { year?: number; value: number }[], lang: Language): Table {
  const { headings } = wordsIn(lang);
  const length = Math.ceil(values.length / MAXIMA_ACROSS), across = Math.ceil(values.length / length);
  const decimals =
    [0, 1, 2].find((n) => values.every(({ value }) => Math.abs(Number(value.toFixed(n)) - value) < 1e-9)) ?? 3;
  const pair = [values[0].year === undefined ? headings.place : headings.year, headings.value];
  const columns = Array.from(
    { length: across },
    () => pair.map((label, i) => ({ key: label, label, decimals: i * decimals })),
  ).flat();
  const rows = Array.from({ length }, (_, row) =>
    Array.from({ length: across }, (_, column) => column * length + row)
      .flatMap((i): Cell[] => i < values.length ? [values[i].year ?? i + 1, values[i].value] : ["", ""]));
  return { kind: "table", title, columns, rows };
}

export function skippedBlocks(skipped: { site: string; reason: string }[], lang: Language, most = Infinity): Block[] {
  if (skipped.length === 0) return [];
  const words = wordsIn(lang);
  const items = skipped.slice(0, most).map(({ site, reason }) => `${site}: ${reason}`);
  if (skipped.length > most) items.push(words.moreSites(skipped.length - most));
  return [{ kind: "list", title: words.skippedGauges, items, tone: "warning" }];
}

const CURVE_POINTS = 40;

/** Return periods evenly spread on Gumbel paper, where ln(T - 1) is nearly straight. */
export function periodsBetween(first: number, last: number): number[] {
  const ratio = (last - 1) / (first - 1);
  return Array.from({ length: CURVE_POINTS + 1 }, (_, i) => 1 + (first - 1) * ratio ** (i / CURVE_POINTS));
}

/** "GEV 40%, Gumbel 60%", without the members of no account. */
export function memberList(members: Design["members"], lang: Language): string {
  return members.filter(({ weight }) => weight >= 0.005).toSorted((a, b) => b.weight - a.weight)
    .map(({ distribution, weight }) => `${wordsIn(lang).distributionNames[distribution]} ${Math.round(100 * weight)}%`)
    .join(", ");
}
