/** A result as people see it, before it becomes terminal text, CSV, HTML or Word. Every string in it is plain text. */
import type { Language, Warning } from "../core/notice.ts";
import type { Chart } from "./chart.ts";

/** `null` is a value that does not exist. */
export type Cell = string | number | null;

export interface Column {
  /** The CSV header: snake_case, the same in both languages. */
  key: string;
  label: string;
  /** Fixed decimals; 0 also leaves thousands unmarked, for years and counts. Default: four significant figures. */
  decimals?: number;
}

interface Part {
  /** A study shows it in its body. The other blocks of a step go to an annex. */
  main?: boolean;
  /** Given as the report is rendered. */
  number?: string;
}

export interface Table extends Part {
  kind: "table";
  title?: string;
  columns: Column[];
  rows: Cell[][];
  /** Indexes of the rows to stress, such as the selected fit. */
  stressed?: number[];
  note?: string;
}

export interface Paragraph extends Part {
  kind: "paragraph";
  text: string;
  /** Marks the answer, which leads. */
  lead?: boolean;
}

export interface List extends Part {
  kind: "list";
  title?: string;
  items: string[];
  tone?: "warning";
}

export interface Figure extends Part {
  kind: "figure";
  title: string;
  chart: Chart;
  note?: string;
}

export interface Equation extends Part {
  kind: "equation";
  title: string;
  /** LaTeX, which never holds users' text. */
  tex: string;
  note?: string;
}

export interface Section extends Part {
  kind: "section";
  title: string;
  blocks: Block[];
  /** For a document that takes in this report: `method` tells how it was done; an `aside` serves no later step. */
  role?: "method" | "sources" | "aside";
  annex?: boolean;
}

export type Block = Table | Paragraph | List | Figure | Equation | Section;

/** A fact that is not known leaves a line to fill in. */
export interface Cover {
  label: string;
  facts: [name: string, value?: string][];
  signature: string;
}

export interface Report {
  title: string;
  cover?: Cover;
  /** Stands on every page. */
  caution?: string;
  blocks: Block[];
}

/** The ways one kind of result is shown. Front ends add the result's warnings and provenance. */
export interface View<Result> {
  /** For the terminal: short, the answer first, no figures. */
  summary(result: Result, lang: Language): Block[];
  /** The body of the report. Where it shows the working of one return period, that is `period` if it can be. */
  report(result: Result, lang: Language, period?: number): Block[];
  /** For a report that is signed. `warnings` are the result's, in the order of their bearing on the answer. */
  heading?(result: Result, lang: Language): { title: string; cover: Cover; warnings: Warning[] };
  /** The sheets of the workbook, if they are more than `tables`. A key `step/stem` is that step's table. */
  sheets?(result: Result, lang: Language): Record<string, Table>;
  /** Complete tidy tables by file stem, for `--out`. The first is what `--format csv` prints. */
  tables(result: Result, lang: Language): Record<string, Table>;
  /** Small results whose tables, end to end, are those of a result that may be too large to tabulate at once. */
  inParts?(result: Result): Iterable<Result>;
}

export function main<Own extends Block>(block: Own): Own {
  return { ...block, main: true };
}

/** At any depth. */
export function mainBlocks(blocks: Block[]): Block[] {
  return blocks.flatMap((block) =>
    block.main ? block : isSection(block) && !block.role ? mainBlocks(block.blocks) : []
  );
}

export function isSection(block: Block): block is Section {
  return block.kind === "section";
}

export function paragraph(text: string): Paragraph {
  return { kind: "paragraph", text };
}

/** A table for people alone, whose keys are its labels. */
export function labelledTable(title: string | undefined, labels: string[], rows: Cell[][]): Table {
  return { kind: "table", title, columns: labels.map((label) => ({ key: label, label })), rows };
}

/** Nothing, if it would be empty. */
export function section(title: string, blocks: Block[], role?: Section["role"]): Block[] {
  return blocks.length > 0 ? [{ kind: "section", title, blocks, role }] : [];
}
