import { figure, percent } from "../../core/figures.ts";
import type { Language } from "../../core/notice.ts";
import { sameFit } from "../../hydrology/frequency/candidates.ts";
import { floodsOf } from "../../hydrology/frequency/occurrence.ts";
import type { Fit } from "../../hydrology/frequency/result.ts";
import type { GaugeAnalysis } from "../../hydrology/site/result.ts";
import type { Axis, Layer, Point } from "../../report/chart.ts";
import type { Figure } from "../../report/document.ts";
import { headline, limitBand, periodsBetween, withUnit } from "../shared/views/parts.ts";
import { wordsIn } from "./words.ts";

const MOST_RIVALS = 8;

/** An axis this many times the largest flood would flatten the record, unless it is logarithmic. */
const FLATTENING = 4;

/** An exceedance is no annual maximum, and its place in the record is no year. */
function axisNames({ peaksPerYear }: GaugeAnalysis, lang: Language): Record<"maximum" | "position" | "lag", string> {
  const { headings, peakHeadings } = wordsIn(lang);
  return peaksPerYear ? peakHeadings : { maximum: headings.maximum, position: headings.year, lag: headings.lag };
}

/** It stops short of the upper limits of the rarest floods. */
function flowScale({ design, observations }: GaugeAnalysis, fitted: Point[]): Pick<Axis, "scale" | "domain"> {
  const floods = observations.map(({ value }) => value).filter((value) => value > 0);
  const curveTop = Math.max(fitted.at(-1)!.y, ...floods, ...design.quantiles.map(({ value }) => value));
  const top = 1.08 * Math.max(curveTop, Math.min(headline(design.quantiles).upper ?? 0, 3 * curveTop));
  if (top <= FLATTENING * Math.max(...floods)) return { domain: [0, top] };
  return { scale: "log", domain: [0.8 * Math.min(...floods), 1.2 * top] };
}

export function frequencyFigure(gauge: GaugeAnalysis, confidence: number, lang: Language): Figure {
  const words = wordsIn(lang);
  const { design, selected, observations } = gauge;
  const shown = [...observations, ...selected.quantiles].map(({ returnPeriod }) => returnPeriod);
  const periods = periodsBetween(Math.min(...shown), Math.max(...shown));
  const line = (curve: Fit | GaugeAnalysis["selected"]): Point[] =>
    floodsOf(curve, periods, gauge).map((y, i) => ({ x: periods[i], y }));
  const fitted = line(selected);
  const blend = design.curve && [...design.curve, ...design.quantiles]
    .flatMap(({ returnPeriod: x, value: y }) =>
      x && x >= periods[0] && x <= periods.at(-1)! * (1 + 1e-9) ? [{ x, y }] : []
    )
    .sort((a, b) => a.x - b.x);
  const plausible = gauge.fits.filter((fit) => gauge.spread.fits.some((name) => sameFit(name, fit)));
  const rivals = plausible.filter((fit) => !sameFit(fit, selected)).slice(0, MOST_RIVALS);
  const layers: Layer[] = [
    { kind: "band", name: words.levelLimits(percent(confidence)), role: "main", points: limitBand(design.quantiles) },
    ...rivals.map((fit): Layer => ({ kind: "line", name: words.otherFits, role: "muted", points: line(fit) })),
    { kind: "line", name: words.fitName(selected), ...blend ? { dashed: true } : { role: "main" }, points: fitted },
    { kind: "line", name: words.blendName, role: "main", points: blend ?? [] },
    {
      kind: "points",
      name: words.observed,
      role: "data",
      points: observations.map(({ year, value, returnPeriod }) => ({
        x: returnPeriod,
        y: value,
        hint: year === undefined ? figure(value) : `${year}: ${figure(value)}`,
      })),
    },
  ];
  const y = { label: withUnit(axisNames(gauge, lang).maximum, gauge.unit), ...flowScale(gauge, fitted) };
  return {
    kind: "figure",
    title: words.frequencyCurve,
    chart: { x: { label: words.returnPeriod, scale: "gumbel" }, y, layers },
  };
}

export function seriesFigure(gauge: GaugeAnalysis, lang: Language): Figure {
  const { observations, unit, peaksPerYear } = gauge;
  const { maximum, position } = axisNames(gauge, lang);
  const dated = observations[0].year !== undefined;
  const words = wordsIn(lang);
  const points = observations.map(({ year, value }, i) => ({ x: year ?? i + 1, y: value }));
  return {
    kind: "figure",
    title: words.recordTitle,
    chart: {
      x: { label: dated ? words.headings.year : position, integer: true },
      y: { label: withUnit(maximum, unit) },
      // Bars would hide all but the largest peak of a year.
      layers: [{ kind: peaksPerYear && dated ? "points" : "bars", role: "main", points }],
      small: true,
    },
  };
}

export function correlogramFigure(gauge: GaugeAnalysis, lang: Language): Figure {
  const { correlogram } = gauge;
  const words = wordsIn(lang);
  const along = (key: "r" | "lower" | "upper"): Point[] => correlogram.map((item) => ({ x: item.lag, y: item[key] }));
  const limit = (key: "lower" | "upper"): Layer => ({
    kind: "line",
    name: words.levelLimits(percent(0.95)),
    role: "alert",
    dashed: true,
    points: along(key),
  });
  return {
    kind: "figure",
    title: words.correlogram,
    chart: {
      x: { label: axisNames(gauge, lang).lag, integer: true },
      y: { label: words.headings.correlation, domain: [-1, 1] },
      layers: [{ kind: "bars", role: "main", points: along("r") }, limit("lower"), limit("upper")],
      small: true,
    },
  };
}
