/** How a table's cells are written and fitted to a width, in characters. The terminal and the page share it. */
import { figure } from "../core/figures.ts";
import { sum } from "../core/numbers.ts";
import type { Cell, Table } from "./document.ts";
import { longest, plain } from "./plain.ts";

export interface ShownColumn {
  label: string;
  numeric: boolean;
  /** `pad` is the blank characters that follow a number to line up its decimal point. */
  cells: { text: string; pad: number }[];
  width: number;
}

export const COLUMN_GAP = 2;
/** Text is wrapped down to this width before a table is split. */
const NARROWEST_TEXT = 24;
/** The most of the width that two columns may take to name the rows. */
const KEY_SHARE = 0.6;
const NO_VALUE = "–";

/** The table's columns in as few parts as fit `width`. Every part repeats the columns that name the row. */
export function fitColumns(table: Table, width: number): ShownColumn[][] {
  const columns = table.columns.map((_, index) => showColumn(table, index));
  if (squeeze(columns, width) || columns.length <= 2) return [columns];
  const keys = keyColumns(columns, width);
  const count = split(columns, keys, width).length;
  // The least width that needs no more parts evens them out, and leaves no column alone in the last.
  let even = width;
  while (even > width / 2 && split(columns, keys, even - 1).length === count) even--;
  return split(columns, keys, even);
}

function split(columns: ShownColumn[], keys: ShownColumn[], width: number): ShownColumn[][] {
  const parts: ShownColumn[][] = [];
  for (const column of columns.slice(keys.length)) {
    const last = parts.at(-1);
    if (last && totalWidth([...last, column]) <= width) last.push(column);
    else parts.push([...keys, column]);
  }
  return parts;
}

export function totalWidth(columns: ShownColumn[]): number {
  return sum(columns.map(({ width }) => width + COLUMN_GAP)) - COLUMN_GAP;
}

/** The first column, and the second too when it is text that helps to name the row, like a fit's method. */
function keyColumns(columns: ShownColumn[], width: number): ShownColumn[] {
  const pair = columns.slice(0, 2);
  return !pair[1].numeric && totalWidth(pair) <= KEY_SHARE * width ? pair : pair.slice(0, 1);
}

/** Narrows the columns until they fit: first by wrapping headings, then text. Tells whether they do. */
function squeeze(columns: ShownColumn[], width: number): boolean {
  const headingWrapped = (column: ShownColumn): number =>
    Math.max(cellWidth(column.cells), Math.min(NARROWEST_TEXT, longest(wordsOf(column.label).map((w) => w.length))));
  const textWrapped = (column: ShownColumn): number =>
    column.numeric ? column.width : Math.min(column.width, NARROWEST_TEXT);
  for (const floorOf of [headingWrapped, textWrapped]) {
    const spare = columns.map((column) => column.width - floorOf(column));
    for (let excess = totalWidth(columns) - width; excess > 0; excess--) {
      const loosest = spare.indexOf(longest(spare));
      if (!(spare[loosest] > 0)) break;
      spare[loosest]--;
      columns[loosest].width--;
    }
  }
  return totalWidth(columns) <= width;
}

/** A line may break at a blank, or after the hyphen of a long compound. */
function wordsOf(label: string): string[] {
  return label.split(/ |(?<=\p{L}{5}-)/u);
}

function cellWidth(cells: ShownColumn["cells"]): number {
  return Math.max(1, longest(cells.map(({ text, pad }) => text.length + pad)));
}

function showColumn({ columns, rows }: Table, index: number): ShownColumn {
  const values = rows.map((row) => row[index] ?? null);
  const texts = values.map((value) => cellText(value, columns[index].decimals));
  const tails = texts.map((text, i) => Number.isFinite(values[i]) ? /\.\d+$/.exec(text)?.[0].length ?? 0 : null);
  const tail = longest(tails.map((length) => length ?? 0));
  const cells = texts.map((text, i) => ({ text, pad: tail - (tails[i] ?? tail) }));
  const label = plain(columns[index].label);
  const numeric = values.some((value) => typeof value === "number") ||
    texts.every((text) => /^[-−–+<>≤≥\d\s.,%()]*$/.test(text));
  return { label, numeric, cells, width: Math.max(label.length, cellWidth(cells)) };
}

function cellText(cell: Cell, decimals: number | undefined): string {
  if (typeof cell === "string") return plain(cell);
  if (cell === null || !Number.isFinite(cell)) return NO_VALUE;
  return decimals === undefined ? figure(cell) : cell.toFixed(decimals).replace(/^-(?=[0.]*$)/, "");
}
