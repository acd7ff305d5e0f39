/** The rows of the USGS Water Data API, whose CSV and GeoJSON have the same fields. */
import type { Notice } from "../../core/notice.ts";
import { delimiterOf, rowsBelow, splitCells } from "./lines.ts";
import { notice, refuse } from "./words.ts";

export interface ApiRow {
  /** In GeoJSON, the feature's number. */
  line: number;
  /** A field as text; `""` where it is null or absent. The place is `x` and `y`. */
  field(name: string): string;
}

interface Collection {
  features: { properties: Record<string, unknown>; geometry?: { coordinates?: unknown[] } | null }[];
  links?: { rel?: string }[];
}

/** A spreadsheet's user may have put a title above it, or retyped it. */
export const API_HEADER = /\bmonitoring[ _]location[ _]id\b/i;

export function fieldNames(header: string): string {
  return header.toLowerCase().replace(/(?<=\w) (?=\w)/g, "_");
}

export function apiRows(source: string, lines: string[], notices: Notice[]): ApiRow[] {
  if (lines.find((text) => text.trim())?.trim().startsWith("{")) return features(source, lines.join("\n"), notices);
  const at = lines.findIndex((line) => API_HEADER.test(line));
  const delimiter = delimiterOf(lines[at]);
  const header = splitCells(fieldNames(lines[at]), delimiter);
  return rowsBelow(source, lines, at, delimiter, "USGS Water Data", notices).map(({ line, cells }) => (
    { line, field: (name) => (cells[header.indexOf(name)] ?? "").replace(/^NA$/, "") }
  ));
}

function features(source: string, text: string, notices: Notice[]): ApiRow[] {
  try {
    const { features, links }: Collection = JSON.parse(text);
    if (links?.some(({ rel }) => rel === "next")) notices.push(notice("pages-remain", source));
    return features.map(({ properties, geometry }, i) => {
      const fields = { x: geometry?.coordinates?.[0], y: geometry?.coordinates?.[1], ...properties };
      const texts = new Map(Object.entries(fields).map(([name, value]) => [name, String(value ?? "")]));
      return { line: i + 1, field: (name) => texts.get(name) ?? "" };
    });
  } catch {
    return refuse("features-unreadable", source);
  }
}
