/** A chart with its legend as a PNG, which every word processor shows alike. */
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import type { Chart } from "./chart.ts";
import type { LegendEntry } from "./pens.ts";
import { font, rasteriser } from "./picture-assets.ts";
import { escapeHtml } from "./plain.ts";
import { SVG } from "./svg-maps.ts";
import { draw, drawingDocument } from "./svg.ts";

/** The size is the chart's, in its own pixels. */
export interface Picture {
  png: Uint8Array;
  width: number;
  height: number;
}

/** About 200 dots an inch on the page. */
const ZOOM = 1.6;
const FONT_SIZE = 12;
/** In pixels. `letter` is an ample mean width. */
const LEGEND = { row: 17, swatch: 33, gap: 14, letter: 6.1 };

let ready: Promise<void> | undefined;

/** In centred rows, from `top` down. */
function legendMarks(entries: LegendEntry[], width: number, top: number): { marks: string; height: number } {
  const rows: { length: number; marks: string }[] = [];
  for (const { name, swatch } of entries) {
    const length = LEGEND.swatch + LEGEND.letter * name.length + LEGEND.gap;
    if (rows.length === 0 || rows.at(-1)!.length + length > width) rows.push({ length: 0, marks: "" });
    const row = rows.at(-1)!;
    row.marks += `<g transform="translate(${row.length} 0)">${swatch}` +
      `<text x="${LEGEND.swatch}" y="10" text-anchor="start">${escapeHtml(name)}</text></g>`;
    row.length += length;
  }
  const marks = rows.map(({ length, marks }, i) =>
    `<g transform="translate(${Math.max(0, width - length + LEGEND.gap) / 2} ${top + 3 + i * LEGEND.row})">${marks}</g>`
  );
  return { marks: marks.join(""), height: rows.length * LEGEND.row + 3 };
}

/** Gives the function that draws a chart, or nothing where no value can be drawn. */
export async function pictureDrawer(): Promise<(chart: Chart) => Picture | undefined> {
  await (ready ??= initWasm(rasteriser as BufferSource));
  const document = await drawingDocument();
  return (chart) => {
    const drawn = draw(chart, document, "clip");
    if (!drawn) return undefined;
    const { width } = drawn, legend = legendMarks(drawn.legend, width, drawn.height);
    const height = drawn.height + legend.height;
    // HTML's serialiser names this character, and XML knows no such name.
    const marks = drawn.marks.replaceAll("&nbsp;", " ");
    const svg =
      `<svg xmlns="${SVG}" width="${width}" height="${height}" font-size="${FONT_SIZE}" text-anchor="middle" ` +
      `color="#1b2530">${marks}${legend.marks}</svg>`;
    const renderer = new Resvg(svg, {
      background: "#fff",
      fitTo: { mode: "zoom", value: ZOOM },
      font: { fontBuffers: [font], defaultFontFamily: "Arimo" },
    });
    const image = renderer.render(), png = image.asPng();
    image.free();
    renderer.free();
    return { png, width, height };
  };
}
