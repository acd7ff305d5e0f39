/** The cells of a heat map. */
import * as Plot from "@observablehq/plot";
import type { Layer } from "./chart.ts";
import { cellOpacity, CROSS_INK, type Pen } from "./pens.ts";
import { plain } from "./plain.ts";

type Cells = Extract<Layer, { kind: "cells" }>;
type Cell = Cells["points"][number];
type ToPixels = (at: number) => number;

/** From a cell's centre to its edges, which leaves a white line between cells. */
const HALF = { across: 0.45, up: 0.44 };

export function cellMarks({ points, crossed }: Cells, pen: Pen, px: ToPixels, py: ToPixels): Plot.Markish {
  const cells = Plot.rect(points, {
    x1: ({ x }: Cell) => px(x - HALF.across),
    x2: ({ x }: Cell) => px(x + HALF.across),
    y1: ({ y }: Cell) => py(y - HALF.up),
    y2: ({ y }: Cell) => py(y + HALF.up),
    fill: pen.colour,
    fillOpacity: { value: ({ shade }: Cell) => Math.round(100 * shade * cellOpacity(crossed)) / 100, scale: null },
    title: ({ hint = "" }: Cell) => plain(hint),
  });
  if (!crossed) return cells;
  const r = Math.min(4, 0.4 * (px(points[0].x + 1) - px(points[0].x)));
  const centre = { x: ({ x }: Cell) => px(x), y: ({ y }: Cell) => py(y) };
  const ink = { stroke: CROSS_INK, strokeWidth: 0.9, pointerEvents: "none" };
  return [cells, Plot.dot(points, { ...centre, symbol: "times", r, ...ink })];
}
