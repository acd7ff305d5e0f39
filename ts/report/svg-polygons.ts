/** The shapes of a map. */
import type * as Plot from "@observablehq/plot";
import type { Layer } from "./chart.ts";
import { type Pen, POLYGON_OPACITY } from "./pens.ts";
import { plain } from "./plain.ts";

type Polygons = Extract<Layer, { kind: "polygons" }>;
type ToPixels = (at: number) => number;

const SVG = "http://www.w3.org/2000/svg";
/** Vertices nearer than this many pixels add bytes and nothing to see. */
const LEAST_STEP = 0.7;

function pathData({ points }: Polygons, px: ToPixels, py: ToPixels): string {
  let data = "";
  let last = { x: NaN, y: NaN, ring: NaN };
  for (const point of points) {
    const next = { x: px(point.x), y: py(point.y), ring: point.ring };
    if (next.ring === last.ring && Math.hypot(next.x - last.x, next.y - last.y) < LEAST_STEP) continue;
    data += `${next.ring === last.ring ? "L" : data ? "ZM" : "M"}${next.x},${next.y}`;
    last = next;
  }
  return `${data}Z`;
}

export function polygonMark(layer: Polygons, pen: Pen, px: ToPixels, py: ToPixels, document: Document): Plot.Markish {
  const path = document.createElementNS(SVG, "path");
  const attributes = {
    "d": pathData(layer, px, py),
    "fill": pen.colour,
    "fill-opacity": POLYGON_OPACITY,
    "fill-rule": "evenodd",
    "stroke": pen.colour,
    "stroke-width": pen.width,
    "stroke-linejoin": "round",
  };
  for (const [name, value] of Object.entries(attributes)) path.setAttribute(name, String(value));
  if (layer.hint) path.appendChild(document.createElementNS(SVG, "title")).textContent = plain(layer.hint);
  return () => path;
}
