/** A table in Word, in as many parts as the page's width asks for. */
import {
  AlignmentType,
  Paragraph,
  Table as WordTable,
  TableBorders,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  WidthType,
} from "docx";
import { sum } from "../core/numbers.ts";
import { fitColumns, type ShownColumn } from "./columns.ts";
import type { Table } from "./document.ts";
import { COLOURS, rule, TEXT_WIDTH } from "./docx-style.ts";

/** In twips. `letter` allows for bold type, and for the wider font that stands in where there is no Arial. */
const TYPES = [{ style: "Cell", digit: 89, letter: 106 }, { style: "DenseCell", digit: 78, letter: 93 }];
const MARGIN = 60;
/** A narrow table is widened to this share of the page. */
const LEAST_SHARE = 0.6;
/** A table of up to this many rows is never split between pages. */
const SHORT_TABLE = 16;

function part(
  { rows, stressed = [], note }: Table,
  columns: ShownColumn[],
  { style, digit, letter }: typeof TYPES[number],
): WordTable {
  const wanted = columns.map(({ width }) => (width + 0.5) * letter + 2 * MARGIN);
  const scale = Math.min(TEXT_WIDTH, Math.max(sum(wanted), LEAST_SHARE * TEXT_WIDTH)) / sum(wanted);
  const widths = wanted.map((width) => Math.floor(width * scale));
  // Row -1 is the heading.
  const rowOf = (row: number): TableRow => {
    const isMarked = stressed.includes(row), isLast = row === rows.length - 1;
    const keepNext = isLast ? Boolean(note) : row < 1 || rows.length <= SHORT_TABLE;
    const children = columns.map(({ label, numeric, cells }, i) => {
      const { text, pad } = cells[row] ?? { text: label, pad: 0 };
      // A whole number lacks the decimal point too, which is half as wide as a digit.
      const right = pad > 0 ? Math.round(digit * (text.includes(".") ? pad : pad - 0.5)) : 0;
      const left = !numeric && columns[i - 1]?.numeric ? MARGIN / 2 : 0;
      return new TableCell({
        width: { size: widths[i], type: WidthType.DXA },
        verticalAlign: row < 0 ? "bottom" : "top",
        shading: isMarked ? { fill: COLOURS.tint } : undefined,
        borders: row < 0 ? { bottom: rule(COLOURS.soft) } : undefined,
        children: [
          new Paragraph({
            style,
            keepNext,
            alignment: numeric ? AlignmentType.RIGHT : undefined,
            indent: left + right > 0 ? { left, right } : undefined,
            children: [new TextRun({ text, bold: row < 0 || isMarked || undefined })],
          }),
        ],
      });
    });
    return new TableRow({ children, tableHeader: row < 0 || undefined, cantSplit: true });
  };
  return new WordTable({
    layout: TableLayoutType.FIXED,
    width: { size: sum(widths), type: WidthType.DXA },
    columnWidths: widths,
    margins: { left: MARGIN, right: MARGIN },
    borders: {
      ...TableBorders.NONE,
      top: rule(COLOURS.soft),
      bottom: rule(COLOURS.soft),
      insideHorizontal: rule(COLOURS.rule, 2),
    },
    rows: [rowOf(-1), ...rows.map((_, row) => rowOf(row))],
  });
}

export function wordTables(table: Table): WordTable[] {
  const [ordinary, dense] = TYPES.map((type) => ({
    type,
    parts: fitColumns(table, Math.floor(TEXT_WIDTH / type.letter)),
  }));
  const { type, parts } = dense.parts.length < ordinary.parts.length ? dense : ordinary;
  return parts.map((columns) => part(table, columns, type));
}
