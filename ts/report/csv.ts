import Papa from "papaparse";
import type { Cell, Table } from "./document.ts";

/** What a spreadsheet would run as a formula. Such text gets a leading apostrophe; numbers are never touched. */
const FORMULA = /^(\s*[=+\-@]|[\t\r])/;

/** The table for other programs: column keys as the header, numbers in full, an empty field for no value. */
export function renderCsv({ columns, rows }: Table, headed = true): string {
  const lines = rows.map((row) => columns.map((_, i) => field(row[i])));
  if (headed) lines.unshift(columns.map(({ key }) => key));
  return lines.length === 0 ? "" : `${Papa.unparse(lines, { escapeFormulae: FORMULA, newline: "\n" })}\n`;
}

function field(cell: Cell): Cell {
  return typeof cell === "number" && !Number.isFinite(cell) ? null : cell;
}
