import { figure, percent } from "../../core/figures.ts";
import type { Language } from "../../core/notice.ts";
import { nonExceedance } from "../../core/quantile.ts";
import type { B17cResult, PlottedFlood } from "../../hydrology/b17c/result.ts";
import { representative } from "../../hydrology/frequency/censored-positions.ts";
import { type Curve, quantiles } from "../../kernel/distributions.ts";
import type { Axis, Layer, Point } from "../../report/chart.ts";
import type { Figure } from "../../report/document.ts";
import { headline, limitBand, periodsBetween, withUnit } from "../shared/views/parts.ts";
import { wordsIn } from "./words.ts";

const ROLES = { gauged: "data", low: "muted", historic: "alert", interval: "main" } as const;
/** The gauged years get a chronology of their own when they fill less than this share of the whole. */
const CROWDED = 1 / 5;

function hint({ year, low, high }: PlottedFlood): string {
  if (high === null) return `${year}: > ${figure(low)}`;
  if (low === high) return `${year}: ${figure(low)}`;
  return low === 0 ? `${year}: < ${figure(high)}` : `${year}: ${figure(low)} - ${figure(high)}`;
}

/** A symbol for each kind of flood, and a bar along each interval. An open interval runs to `top`. */
function floodLayers(floods: PlottedFlood[], x: (flood: PlottedFlood) => number, top: number, lang: Language): Layer[] {
  const names = wordsIn(lang).kinds;
  const bars = floods.filter(({ low, high }) => low !== high).map((flood): Layer => ({
    kind: "line",
    name: names[flood.kind],
    role: ROLES[flood.kind],
    points: [flood.low, flood.high ?? top].map((y) => ({ x: x(flood), y })),
  }));
  const point = (flood: PlottedFlood): Point => ({
    x: x(flood),
    y: representative({ ...flood, high: flood.high ?? Infinity }),
    hint: hint(flood),
    ...((flood.kind === "historic" || flood.kind === "interval") && { label: String(flood.year) }),
  });
  const symbols = (Object.keys(ROLES) as PlottedFlood["kind"][]).map((kind): Layer => ({
    kind: "points",
    name: names[kind],
    role: ROLES[kind],
    points: floods.filter((flood) => flood.kind === kind).map(point),
  }));
  return [...bars, ...symbols];
}

function flowAxis({ unit }: B17cResult, lang: Language): Axis {
  return { label: withUnit(wordsIn(lang).headings.maximum, unit) };
}

function highestFlood(floods: PlottedFlood[]): number {
  return Math.max(...floods.map(({ low, high }) => high ?? low));
}

function lowThresholdLayers({ lowOutliers: { threshold: y } }: B17cResult, ends: number[], lang: Language): Layer[] {
  if (y === null) return [];
  const name = wordsIn(lang).lowThreshold;
  return [{ kind: "line", name, role: "muted", dashed: true, points: ends.map((x) => ({ x, y })) }];
}

export function frequencyFigure(result: B17cResult, lang: Language): Figure {
  const words = wordsIn(lang);
  const floods = result.floods.filter(({ low, returnPeriod }) => low > 0 && returnPeriod !== null);
  const shown = [...floods, ...result.quantiles].map(({ returnPeriod }) => returnPeriod!);
  const ends = [Math.min(...shown), Math.max(...shown)];
  const periods = periodsBetween(ends[0], ends[1]);
  const line = (curve: Curve): Point[] =>
    quantiles(curve, periods.map(nonExceedance)).map((y, i) => ({ x: periods[i], y }));
  const main = line(result.curve);
  // The upper limit of the rarest flood would flatten the record, so the axis stops short of it.
  const curveTop = Math.max(main.at(-1)!.y, highestFlood(floods));
  const top = Math.max(2 * curveTop, Math.min(1.2 * (headline(result.quantiles).upper ?? 0), 10 * curveTop));
  const foot = 0.7 * Math.min(...floods.map(({ low }) => low), ...result.quantiles.map(({ value }) => value));
  const layers: Layer[] = [
    {
      kind: "band",
      name: words.levelLimits(percent(result.confidence)),
      role: "main",
      points: limitBand(result.quantiles),
    },
    { kind: "line", name: words.curve, role: "main", points: main },
    { kind: "line", name: words.byStationSkew, points: result.station ? line(result.station.curve) : [] },
    ...lowThresholdLayers(result, ends, lang),
    ...floodLayers(floods, ({ returnPeriod }) => returnPeriod!, top, lang),
  ];
  const hidden = result.floods.length - floods.length;
  return {
    kind: "figure",
    title: words.frequencyCurve,
    chart: {
      x: { label: words.returnPeriod, scale: "gumbel" },
      y: { ...flowAxis(result, lang), scale: "log", domain: [foot, top] },
      layers,
    },
    note: hidden > 0 ? words.offChart(hidden) : undefined,
  };
}

function chronology(result: B17cResult, title: string, [first, last]: number[], lang: Language): Figure {
  const words = wordsIn(lang);
  const floods = result.floods.filter(({ year }) => year >= first && year <= last);
  const periods = result.thresholds.filter((item) =>
    item.lower > 0 && item.lastYear >= first && item.firstYear <= last
  );
  const top = 1.08 * Math.max(highestFlood(floods), ...periods.map(({ lower }) => lower));
  const shades = periods.map(({ firstYear, lastYear, lower }): Layer => ({
    kind: "band",
    name: words.unseen,
    points: [firstYear - 0.5, lastYear + 0.5].map((x) => ({ x, lower: 0, upper: lower })),
  }));
  const air = 0.5 + (last - first) / 100;
  const domain: [number, number] = [first - air, last + air];
  return {
    kind: "figure",
    title,
    chart: {
      x: { label: words.headings.year, integer: true, domain },
      y: { ...flowAxis(result, lang), domain: [0, top] },
      layers: [
        ...shades,
        ...lowThresholdLayers(result, domain, lang),
        ...floodLayers(floods, ({ year }) => year, top, lang),
      ],
    },
    note: shades.length > 0 ? words.chronologyNote : undefined,
  };
}

export function chronologyFigures(result: B17cResult, lang: Language): Figure[] {
  const words = wordsIn(lang);
  const { firstYear, lastYear } = result.record;
  const whole = chronology(result, words.chronology, [firstYear, lastYear], lang);
  const start = result.floods.find(({ kind }) => kind === "gauged" || kind === "low")?.year ?? firstYear;
  if (lastYear - start >= CROWDED * (lastYear - firstYear)) return [whole];
  return [whole, chronology(result, words.recentChronology, [start, lastYear], lang)];
}
