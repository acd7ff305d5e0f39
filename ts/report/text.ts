/** A document as terminal text. */
import type { Language } from "../core/notice.ts";
import { COLUMN_GAP, fitColumns, type ShownColumn } from "./columns.ts";
import type { Block, List, Table } from "./document.ts";
import { longest, plain } from "./plain.ts";
import { wordsIn } from "./words.ts";

interface Page {
  /** In characters. */
  width: number;
  lang: Language;
}

const NARROWEST_PAGE = 20;
const STRESS = "> ";

/** Aligned tables and wrapped prose, ending in a newline. Figures and equations are left out. */
export function renderText(blocks: Block[], { width, lang }: Page): string {
  const page = { width: Math.max(NARROWEST_PAGE, width), lang };
  return blocks.flatMap((block) => passages(block, page, 0))
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => `${line.trimEnd()}\n`).join(""))
    .join("\n");
}

/** The lines of one paragraph. */
export function proseLines(text: string, width: number): string[] {
  return wrap(text, Math.max(NARROWEST_PAGE, width));
}

/** Runs of lines, which a blank line will part. */
function passages(block: Block, page: Page, depth: number): string[][] {
  switch (block.kind) {
    case "paragraph":
      return [wrap(block.text, page.width)];
    case "list":
      return [listLines(block, page.width)];
    case "table":
      return tablePassages(block, page);
    case "figure":
    case "equation":
      return [];
    case "section": {
      const title = wrap(block.title, page.width);
      const rule = (depth === 0 ? "=" : "-").repeat(longest(title.map((line) => line.length)));
      return [[...title, rule], ...block.blocks.flatMap((inner) => passages(inner, page, depth + 1))];
    }
  }
}

function listLines({ title = "", items, tone }: List, width: number): string[] {
  if (items.length === 0) return [];
  const bullet = tone === "warning" ? "! " : "- ";
  const lines = items.flatMap((item) => wrap(item, width - 2).map((line, i) => (i === 0 ? bullet : "  ") + line));
  return [...wrap(title, width), ...lines];
}

function tablePassages(table: Table, { width, lang }: Page): string[][] {
  const stressed = new Set(table.stressed);
  const margin = stressed.size > 0 ? " ".repeat(STRESS.length) : "";
  const parts = fitColumns(table, width - margin.length);
  return parts.map((columns, part) => [
    ...wrap(part === 0 ? table.title ?? "" : `(${wordsIn(lang).continued})`, width),
    ...headingLines(columns).map((line) => margin + line),
    ...table.rows.flatMap((_, row) =>
      rowLines(columns, row).map((line, i) => (i === 0 && stressed.has(row) ? STRESS : margin) + line)
    ),
    ...(part === parts.length - 1 ? wrap(table.note ?? "", width) : []),
  ]);
}

function headingLines(columns: ShownColumn[]): string[] {
  const labels = columns.map(({ label, width }) => [...wrap(label, width), "-".repeat(width)]);
  const height = longest(labels.map((lines) => lines.length));
  return sideBySide(columns, labels.map((lines) => [...Array(height - lines.length).fill(""), ...lines]));
}

function rowLines(columns: ShownColumn[], row: number): string[] {
  const cells = columns.map(({ cells, numeric, width }) => {
    const { text, pad } = cells[row];
    return numeric ? [text + " ".repeat(pad)] : wrap(text, width);
  });
  return sideBySide(columns, cells);
}

function sideBySide(columns: ShownColumn[], cells: string[][]): string[] {
  return Array.from(
    { length: longest(cells.map((lines) => lines.length)) },
    (_, line) =>
      columns.map(({ numeric, width }, i) => {
        const text = cells[i][line] ?? "";
        return numeric ? text.padStart(width) : text.padEnd(width);
      }).join(" ".repeat(COLUMN_GAP)),
  );
}

/** Breaks at blanks, and inside a word only when it is longer than a line. */
function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  const clean = plain(text).trim();
  if (clean.length <= width) return clean === "" ? [] : [clean];
  const words = clean.split(" ").flatMap((word) => word.length > width ? word.split(/(?<=\p{L}{5}-)/u) : word);
  const cut = (word: string): string[] => word.match(new RegExp(`.{1,${width}}`, "gu"))!;
  for (const word of words.flatMap((word) => word.length > width ? cut(word) : word || [])) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + 1 + word.length <= width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
