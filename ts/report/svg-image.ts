/** The picture under a map. */
import type * as Plot from "@observablehq/plot";
import { fromBase64, toBase64 } from "../core/base64.ts";
import type { Layer } from "./chart.ts";
import { greyPng } from "./png.ts";

type Picture = Extract<Layer, { kind: "image" }>;
type ToPixels = (at: number) => number;

/** Pale enough for lines to stand out on its shadows. */
const OPACITY = 0.55;

export function imageMark(layer: Picture, px: ToPixels, py: ToPixels, document: Document): Plot.Markish {
  const [xs, ys] = [layer.points.map(({ x }) => px(x)), layer.points.map(({ y }) => py(y))];
  const levels = fromBase64(layer.shades);
  const image = document.createElementNS("http://www.w3.org/2000/svg", "image");
  const attributes = {
    x: Math.min(...xs),
    y: Math.min(...ys),
    width: Math.abs(xs[1] - xs[0]).toFixed(1),
    height: Math.abs(ys[1] - ys[0]).toFixed(1),
    preserveAspectRatio: "none",
    opacity: OPACITY,
    href: `data:image/png;base64,${toBase64(greyPng(levels, layer.columns))}`,
  };
  for (const [name, value] of Object.entries(attributes)) image.setAttribute(name, String(value));
  return () => image;
}
