/** How each layer of a chart is inked, and the legend that says so. Dashes and shapes carry what grey print loses. */
import type { Layer } from "./chart.ts";
import { escapeHtml } from "./plain.ts";

export interface Pen {
  colour: string;
  width: number;
  dash?: string;
  symbol: keyof typeof SYMBOLS;
}

/** The legend's outline of each symbol. */
const SYMBOLS = {
  circle: "M10.5 6a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
  square: "M11 3h6v6h-6z",
  triangle: "M14 1.5l4.5 8h-9z",
  diamond: "M14 1l3.3 5l-3.3 5l-3.3-5z",
};

const ROLES: Record<NonNullable<Layer["role"]>, Pen> = {
  main: { colour: "#0b4f8a", width: 2.2, symbol: "square" },
  data: { colour: "#30363d", width: 1.1, symbol: "circle" },
  muted: { colour: "#8b949e", width: 1.1, symbol: "circle" },
  alert: { colour: "#d03b00", width: 1.4, symbol: "triangle" },
};

/** From the palettes of Okabe and Ito and of Paul Tol, which readers with any colour blindness tell apart. */
const COLOURS = ["#e69f00", "#009e73", "#aa4499", "#56b4e9", "#882255", "#999933", "#332288"];
const DASHES = ["8 3", "2 2.5", "9 3 2 3", "4 3", "14 4", "8 2.5 2 2.5 2 2.5"];
const SHAPES = ["circle", "diamond", "square", "triangle"] as const;
const DASHED = "5 4";

export const BAND_OPACITY = 0.16;
export const POLYGON_OPACITY = 0.06;
export const BAR_OPACITY = 0.7;
export const CROSS_INK = "#1b2530";

/** Of a cell at full shade. A crossed one stays light enough to show its cross. */
export function cellOpacity(crossed = false): number {
  return crossed ? 0.5 : 0.8;
}

/** One pen a layer. Layers of one name share the first role that any of them has. */
export function pensFor(layers: Layer[]): Pen[] {
  const free = new Map<unknown, Pen>();
  return layers.map((layer) => {
    const role = layer.role ?? layers.find((other) => layer.name && other.name === layer.name && other.role)?.role;
    const key = layer.name ?? layer;
    if (!role && !free.has(key)) free.set(key, nthPen(free.size));
    const usual = role ? ROLES[role] : free.get(key)!;
    const pen = { ...usual, width: layer.width ?? usual.width };
    return layer.kind === "line" && layer.dashed ? { ...pen, dash: pen.dash ?? DASHED } : pen;
  });
}

function nthPen(n: number): Pen {
  const nth = <Item>(items: readonly Item[]): Item => items[n % items.length];
  return { colour: nth(COLOURS), width: 1.6, dash: nth(DASHES), symbol: nth(SHAPES) };
}

/** `swatch` is SVG, 28 by 12 pixels. */
export interface LegendEntry {
  name: string;
  swatch: string;
}

export function legendOf(layers: Layer[], pens: Pen[]): LegendEntry[] {
  const entries = new Map<string, Set<string>>();
  layers.forEach((layer, i) => {
    const { name } = layer;
    if (name) entries.set(name, (entries.get(name) ?? new Set<string>()).add(swatch(layer, pens[i])));
  });
  return [...entries].map(([name, swatches]) => ({ name, swatch: [...swatches].join("") }));
}

/** A list and not part of the drawing, so that it wraps on a narrow screen. */
export function legendHtml(entries: LegendEntry[]): string {
  const items = entries.map(({ name, swatch }) =>
    `<li><svg width="28" height="12" aria-hidden="true">${swatch}</svg>${escapeHtml(name)}</li>`
  );
  return items.length === 0 ? "" : `<ul class="legend">${items.join("")}</ul>`;
}

function swatch(layer: Layer, { colour, width, dash = "none", symbol }: Pen): string {
  switch (layer.kind) {
    case "line":
      return `<path d="M0 6h28" stroke="${colour}" stroke-width="${width}" stroke-dasharray="${dash}"/>`;
    case "points":
      return `<path d="${SYMBOLS[symbol]}" fill="${colour}"/>`;
    case "band":
    case "image":
      return `<path d="M0 0h28v12H0z" fill="${colour}" fill-opacity="${BAND_OPACITY}"/>`;
    case "polygons":
      return `<path d="M2 1h24v10H2z" fill="${colour}" fill-opacity="${POLYGON_OPACITY}" stroke="${colour}"/>`;
    case "cells":
      return `<path d="M8 0h12v12H8z" fill="${colour}" fill-opacity="${cellOpacity(layer.crossed)}"/>` +
        (layer.crossed ? `<path d="M11 3l6 6m0-6l-6 6" stroke="${CROSS_INK}"/>` : "");
    case "bars":
      return `<path d="M10 0h8v12h-8z" fill="${colour}" fill-opacity="${BAR_OPACITY}"/>`;
  }
}
