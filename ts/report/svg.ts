/** Charts as inline SVG, drawn by Observable Plot. Import this module only when a page is wanted: Plot is heavy. */
import * as Plot from "@observablehq/plot";
import { ascending, clamp } from "../core/numbers.ts";
import type { Chart, Layer } from "./chart.ts";
import type { Figure } from "./document.ts";
import { type Box, LABEL_SIZE, placeLabels } from "./labels.ts";
import { BAND_OPACITY, BAR_OPACITY, type LegendEntry, legendHtml, legendOf, type Pen, pensFor } from "./pens.ts";
import { escapeHtml, longest, plain } from "./plain.ts";
import { position, type Ruler, ruler } from "./scale.ts";
import { type Canvas, cellMarks, imageMark, polygonMark, SVG } from "./svg-maps.ts";

/** A datum on the rulers, or in pixels. `base` is the lower edge of a band or the foot of a bar. */
interface Placed {
  x: number;
  y: number;
  base: number;
  label?: string;
  hint?: string;
}

/** In pixels; `letter` is a tick's width a character. Wide margins allow for a narrow screen's larger type. */
const SIZES = {
  wide: { width: 720, height: 380, letter: 9, top: 30, right: 26, bottom: 50, xTicks: 11, yTicks: 9 },
  small: { width: 350, height: 250, letter: 6.5, top: 24, right: 14, bottom: 40, xTicks: 7, yTicks: 7 },
  map: { width: 720, height: 600, letter: 9, top: 30, right: 26, bottom: 50, xTicks: 9, yTicks: 9 },
  rows: { width: 720, height: 0, letter: 6.8, top: 24, right: 16, bottom: 40, xTicks: 11, yTicks: 0 },
};
type Size = typeof SIZES.wide;

const INK = "#3c4753";
const ROW_HEIGHT = 16;
/** A bar's share of the distance to the next, and its limits in pixels. */
const BAR = { share: 0.7, narrowest: 0.5, widest: 18 };
/** Browsers misdraw a path that runs much further than this many pixels off the chart. */
const FAR = 1e5;

/** Gives the function that draws the figures of one page, each as an SVG and its legend. */
export async function chartDrawer(nothingToDraw: string, name = "clip"): Promise<(figure: Figure) => string> {
  const document = await drawingDocument();
  let count = 0;
  return ({ title, chart }) => {
    const drawn = draw(chart, document, `${name}-${++count}`);
    if (!drawn) return `<p class="note">${nothingToDraw}</p>`;
    const label = escapeHtml(title);
    return `<svg xmlns="${SVG}" class="chart" viewBox="0 0 ${drawn.width} ${drawn.height}" text-anchor="middle" ` +
      `role="img" aria-label="${label}"><title>${label}</title>${drawn.marks}</svg>${legendHtml(drawn.legend)}`;
  };
}

export async function drawingDocument(): Promise<Document> {
  return globalThis.document ?? (await import("linkedom")).parseHTML("<html></html>").document;
}

/** `marks` are the inside of an SVG of that size. */
export interface Drawing {
  width: number;
  height: number;
  marks: string;
  legend: LegendEntry[];
}

/** Nothing, if no value can be drawn. */
export function draw(chart: Chart, document: Document, clipId: string): Drawing | undefined {
  const layers = chart.layers.filter((layer) => onRulers(layer, chart).some(drawable));
  if (layers.length === 0) return undefined;
  const pens = pensFor(layers), { width, height } = sizeOf(chart);
  const marks = marksOf(plot({ ...chart, layers }, pens, document), clipId);
  return { width, height, marks, legend: legendOf(layers, pens) };
}

function onRulers(layer: Layer, { x, y }: Chart): Placed[] {
  if (layer.kind === "band") {
    // A lower limit at or below zero runs off the foot of a log axis.
    const foot = (lower: number): number => y.scale === "log" && lower <= 0 ? -Infinity : position(y, lower);
    return layer.points.map((p) => ({ x: position(x, p.x), y: position(y, p.upper), base: foot(p.lower) }));
  }
  const base = layer.kind === "bars" && (y.scale ?? "linear") === "linear" ? 0 : -Infinity;
  return layer.points.map((p) => ({ ...p, x: position(x, p.x), y: position(y, p.y), base }));
}

function drawable({ x, y, base }: Placed): boolean {
  return Number.isFinite(x) && Number.isFinite(y) && !Number.isNaN(base);
}

/** The least distance between bars, or 0 for a lone bar. */
function barSpacing(bars: Placed[]): number {
  const xs = ascending([...new Set(bars.filter(drawable).map(({ x }) => x))]);
  return xs.length < 2 ? 0 : xs.slice(1).reduce((least, x, i) => Math.min(least, x - xs[i]), Infinity);
}

function rulers(chart: Chart, data: Placed[][], size: Size): [Ruler, Ruler] {
  const xs = data.flatMap((points, i) => {
    const half = chart.layers[i].kind === "bars" ? barSpacing(points) / 3 : 0;
    return points.filter(drawable).flatMap(({ x }) => [x - half, x + half]);
  });
  const across = ruler(chart.x, xs, size.xTicks);
  const all = data.flat().filter(drawable);
  const seen = all.filter(({ x }) => x >= across.domain[0] && x <= across.domain[1]);
  const ys = (seen.length > 0 ? seen : all).flatMap(({ y, base }) => [y, base]).filter(Number.isFinite);
  return [across, ruler(chart.y, ys, size.yTicks)];
}

/** Widens the rulers about their middles until a pixel is as long across as up. */
function trueToScale({ x, y, aspect = 1 }: Chart, [across, up]: Ruler[], frame: Box, size: Size): [Ruler, Ruler] {
  const [width, height] = [(frame.right - frame.left) / aspect, frame.bottom - frame.top];
  const span = ({ domain: [low, high] }: Ruler): number => high - low;
  const perPixel = Math.max(span(across) / width, span(up) / height);
  const widened = ({ domain: [low, high] }: Ruler, length: number): Ruler["domain"] => {
    return [(low + high - length) / 2, (low + high + length) / 2];
  };
  return [
    ruler({ ...x, domain: widened(across, width * perPixel) }, across.domain, size.xTicks),
    ruler({ ...y, domain: widened(up, height * perPixel) }, up.domain, size.yTicks),
  ];
}

/** To a tenth of a pixel. */
function toPixels({ domain: [low, high] }: Ruler, from: number, to: number): (at: number) => number {
  return (at) => Math.round(10 * clamp(from + (at - low) / (high - low) * (to - from), -FAR, FAR)) / 10;
}

function sizeOf({ small, aspect, y: { categories } }: Chart): Size {
  if (!categories) return small ? SIZES.small : aspect ? SIZES.map : SIZES.wide;
  const { top, bottom } = SIZES.rows;
  return { ...SIZES.rows, height: top + ROW_HEIGHT * categories.length + bottom };
}

function plot(chart: Chart, pens: Pen[], document: Document): Element {
  const size = sizeOf(chart);
  const data = chart.layers.map((layer) => onRulers(layer, chart));
  const fitted = rulers(chart, data, size);
  // Widening a map's ruler may lengthen its ticks by a character.
  const letters = Math.max(3, longest(fitted[1].ticks.map(({ text }) => text.length))) + (chart.aspect ? 1 : 0);
  const left = Math.round(12 + size.letter * letters);
  const frame = { left, right: size.width - size.right, top: size.top, bottom: size.height - size.bottom };
  const [across, up] = chart.aspect ? trueToScale(chart, fitted, frame, size) : fitted;
  const [px, py] = [toPixels(across, frame.left, frame.right), toPixels(up, frame.bottom, frame.top)];
  const pixels = data.map((points) =>
    points.map((p) => drawable(p) ? { ...p, x: px(p.x), y: py(p.y), base: py(p.base) } : { x: NaN, y: NaN, base: NaN })
  );
  const xTicks = new Map(across.ticks.map(({ at, text }) => [px(at), text]));
  const yTicks = new Map(up.ticks.map(({ at, text }) => [py(at), text]));
  const grid = { stroke: "#e3e7eb", strokeOpacity: 1 };
  const axis = { label: null, color: INK, tickSize: 4 };
  const aboveFrame = { frameAnchor: "top-left", dx: -left, dy: -10, lineAnchor: "bottom" } as const;
  return Plot.plot({
    document,
    width: size.width,
    height: size.height,
    marginLeft: left,
    marginRight: size.right,
    marginTop: size.top,
    marginBottom: size.bottom,
    x: { type: "identity" },
    y: { type: "identity" },
    marks: [
      Plot.ruleX([...xTicks.keys()], grid),
      Plot.ruleY(chart.y.categories ? [] : [...yTicks.keys()], grid),
      Plot.frame({ stroke: "#9aa4ae" }),
      Plot.axisX([...xTicks.keys()], { ...axis, text: (at: number) => xTicks.get(at) }),
      Plot.axisY([...yTicks.keys()], { ...axis, text: (at: number) => yTicks.get(at) }),
      Plot.text([plain(chart.x.label)], { frameAnchor: "bottom", dy: size.bottom - 6, fill: INK }),
      Plot.text([plain(chart.y.label)], { ...aboveFrame, fill: INK }),
      ...chart.layers.map((layer, i) => layerMark(layer, pixels[i], pens[i], frame, { document, px, py })),
      labelMark(chart.layers, pixels, frame),
    ],
  });
}

function inside(points: Placed[], { left, right, top, bottom }: Box): Placed[] {
  return points.filter(({ x, y }) => x >= left && x <= right && y >= top && y <= bottom);
}

function layerMark(layer: Layer, points: Placed[], pen: Pen, frame: Box, canvas: Canvas): Plot.Markish {
  const title = ({ hint, label }: Placed): string => plain(hint ?? label ?? "");
  const filled = { fill: pen.colour, clip: true };
  switch (layer.kind) {
    case "cells":
      return cellMarks(layer, pen, canvas);
    case "polygons":
      return polygonMark(layer, pen, canvas);
    case "image":
      return imageMark(layer, canvas);
    case "line": {
      const stroke = { stroke: pen.colour, strokeWidth: pen.width, strokeDasharray: pen.dash };
      return Plot.line(points, { x: "x", y: "y", ...stroke, strokeLinecap: "butt", clip: true });
    }
    case "band":
      return Plot.areaY(points, { x: "x", y1: "base", y2: "y", ...filled, fillOpacity: BAND_OPACITY });
    case "bars": {
      const half = clamp(BAR.share * barSpacing(points) || BAR.widest, BAR.narrowest, BAR.widest) / 2;
      const sides = { x1: ({ x }: Placed) => x - half, x2: ({ x }: Placed) => x + half };
      return Plot.rect(points, { ...sides, y1: "base", y2: "y", ...filled, fillOpacity: BAR_OPACITY, title });
    }
    case "points": {
      const look = { symbol: pen.symbol, r: pen.symbol === "circle" ? 3 : 4, stroke: "#fff", strokeWidth: 0.6 };
      return Plot.dot(inside(points, frame), { x: "x", y: "y", fill: pen.colour, ...look, title });
    }
  }
}

/** The front layers choose their room first, since they hold what matters most. */
function labelMark(layers: Layer[], pixels: Placed[][], frame: Box): Plot.Markish {
  const spots = pixels.map((points, i) => inside(points, frame).filter((p) => p.label || layers[i].kind === "points"));
  const labels = placeLabels(spots.reverse().flat(), frame);
  const halo = { stroke: "#fff", strokeWidth: 2.5, strokeOpacity: 0.8 };
  return Plot.text(labels, { x: "x", y: "y", text: (d) => plain(d.label), fontSize: LABEL_SIZE, fill: INK, ...halo });
}

/** Plot numbers its clip paths by a counter of the process; ours count within the page, so the bytes repeat. */
function marksOf(svg: Element, clipId: string): string {
  svg.querySelector("style")?.remove();
  svg.querySelector("clipPath")?.setAttribute("id", clipId);
  for (const element of svg.querySelectorAll("*")) {
    if (element.hasAttribute("clip-path")) element.setAttribute("clip-path", `url(#${clipId})`);
    element.removeAttribute("aria-label");
  }
  return svg.innerHTML;
}
