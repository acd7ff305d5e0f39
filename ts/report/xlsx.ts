/** Tables as a workbook. Text is stored as text, and numbers in full under a format that suits their size. */
import writeExcelFile, { type Cell as SheetCell } from "write-excel-file/universal";
import { clamp } from "../core/numbers.ts";
import { undated } from "./archive.ts";
import type { Cell, Table } from "./document.ts";
import { longest, plain } from "./plain.ts";

/** Excel's limits. A longer table goes on in further sheets. */
const MOST = { rows: 1_000_000, characters: 32_767, name: 31 };
/** Of a column, in characters. */
const WIDTH = { least: 11, most: 90 };
const SAMPLED_ROWS = 200;

/** Excel reads `_x0041_` as a letter unless its underscore is escaped. */
function textOf(text: string): string {
  return plain(text).replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_").slice(0, MOST.characters);
}

/** Four significant figures for the column's middling value. Years and counts have no marks. */
function formatOf(cells: Cell[]): string | undefined {
  const sizes = cells.filter((cell) => Number.isFinite(cell) && cell !== 0).map((cell) => Math.abs(cell as number));
  if (sizes.every(Number.isInteger)) return "0";
  const decimals = 3 - Math.floor(Math.log10(sizes.sort((a, b) => a - b)[sizes.length >> 1]));
  return decimals > 7 ? "0.00E+00" : `#,##0.${"0".repeat(Math.max(decimals, 1))}`;
}

function cellOf(cell: Cell, format?: string): SheetCell {
  if (typeof cell === "string") {
    return { type: String, value: textOf(cell), wrap: cell.length > WIDTH.most || undefined };
  }
  return Number.isFinite(cell) ? { type: Number, value: cell!, format } : null;
}

/** Each table's title names its sheet. A `caution` stands at the end of every heading row. */
export async function renderXlsx(tables: Table[], caution?: string): Promise<Uint8Array> {
  const sheets = tables.flatMap(({ title = "", columns, rows }) => {
    const every = Math.ceil(rows.length / SAMPLED_ROWS), sampled = rows.filter((_, i) => i % every === 0);
    const samples = columns.map((_, i) => sampled.map((row) => row[i]));
    const formats = columns.map(({ decimals }, i) => decimals ? `0.${"0".repeat(decimals)}` : formatOf(samples[i]));
    const widths = columns.map(({ label }, i) => {
      const texts = [...label.split(" "), ...samples[i].filter((cell) => typeof cell === "string")];
      return {
        width: clamp(longest([label.length / 2, ...texts.map(({ length }) => length)]) + 3, WIDTH.least, WIDTH.most),
      };
    });
    const heading: SheetCell[] = columns.map(({ label }) => (
      { type: String, value: textOf(label), fontWeight: "bold", backgroundColor: "#EAF2F9", wrap: true }
    ));
    if (caution) heading.push({ type: String, value: textOf(caution), fontWeight: "bold", textColor: "#B3261E" });
    return Array.from({ length: Math.ceil(rows.length / MOST.rows) }, (_, part) => {
      const suffix = part > 0 ? ` ${part + 1}` : "", own = rows.slice(part * MOST.rows, (part + 1) * MOST.rows);
      const data = [heading, ...own.map((row) => row.map((cell, i) => cellOf(cell, formats[i])))];
      return { sheet: title.slice(0, MOST.name - suffix.length) + suffix, data, columns: widths, stickyRowsCount: 1 };
    });
  });
  return undated(await (await writeExcelFile(sheets).toBlob()).arrayBuffer());
}
