/** A result's complete tables as a workbook for people: their names and their codes are put into words. */
import type { Language } from "../../core/notice.ts";
import { type Cell, type Column, labelledTable, type Table, type View } from "../../report/document.ts";
import { renderText } from "../../report/text.ts";
import { cautionOf } from "../../report/warnings.ts";
import { renderXlsx } from "../../report/xlsx.ts";
import type { Outcome } from "./analysis.ts";
import { capitalised, choiceName, choicesOf, descriptorName, inWords, nameIn, termName } from "./names/names.ts";
import { wordsIn } from "./names/words.ts";
import type { Result } from "./run.ts";
import { parameterName } from "./views/equations.ts";
import { readBlocks } from "./views/read.ts";

/** Columns of `true` and `false`. */
const TRUTHS = "adjusted derived homogeneous independent limits_disjoint offered passed selected".split(" ");
/** A reason says the same in words. */
const UNSHOWN = "code";
/** A cell takes about half a kilobyte while the workbook is made. */
const MOST_BATCH_CELLS = 500_000;

/** Where a key means something else than it usually does. */
function labelOf({ key, label }: Column, stem: string, lang: Language): string {
  const words = wordsIn(lang);
  if (label !== key) return label;
  const meant = key === "n" && stem !== "equation" ? "years" : key === "flow" && stem === "routes" ? "kind" : key;
  if (key.startsWith("cover_")) return `${words.columnNames.cover}: ${choiceName("cover", key.slice(6), lang)}`;
  return nameIn(words.columnNames, meant) ?? descriptorName(key, lang);
}

function wording(key: string, stem: string, lang: Language): (text: string) => string {
  if (key === "reason") return (text) => inWords(text, lang);
  if (key === "term" || key === "response") return (text) => termName(text, lang);
  if (key === "name" && stem === "descriptors") return (text) => descriptorName(text, lang);
  if (key === "parameters") {
    return (text) =>
      text.split(" ").map((pair) => pair.split("="))
        .map(([name, value]) => `${parameterName(name, lang)} = ${Number(Number(value).toPrecision(7))}`).join("; ");
  }
  const names = choicesOf(TRUTHS.includes(key) ? "truth" : key, lang);
  const named = (text: string): string => nameIn(names, text) ?? text;
  if (key === "concerns" || key === "flags") return (text) => text.split(" ").map(named).join("; ");
  return key === "method" ? (text) => capitalised(named(text)) : named;
}

function sheetOf(name: string, { columns, rows }: Table, lang: Language): Table {
  const words = wordsIn(lang);
  const [stem, step] = name.split("/").reverse();
  const shown = columns.flatMap((column, i) =>
    column.key === UNSHOWN ? [] : { ...column, i, said: wording(column.key, stem, lang) }
  );
  return {
    kind: "table",
    title: (step ? `${words.shortSteps[step]} - ` : "") + (nameIn(words.sheetNames, stem) ?? stem),
    columns: shown.map((column) => ({ ...column, label: labelOf(column, stem, lang) })),
    rows: rows.map((row) => shown.map(({ i, said }): Cell => typeof row[i] === "string" ? said(row[i]) : row[i])),
  };
}

/** Of a batch, whose tables are counted a part at a time. */
function isTooLarge(view: View<Outcome>, result: Result, stem: string, lang: Language): boolean {
  let cells = 0;
  for (const part of view.inParts?.(result) ?? []) {
    const { rows, columns } = view.tables(part, lang)[stem];
    cells += rows.length * columns.length;
    if (cells > MOST_BATCH_CELLS) return true;
  }
  return false;
}

/** The tables first, then what was read, which gives their unit, and the warnings. */
export function workbookOf(view: View<Outcome>, result: Result, lang: Language): Promise<Uint8Array> {
  const { columnNames: { severity, site, warning }, sheetNames } = wordsIn(lang);
  const all = Object.entries((view.sheets ?? view.tables)(result, lang));
  const large = all.map(([name]) => name).filter((name) => isTooLarge(view, result, name, lang));
  const tables = all.flatMap(([name, table]) => large.includes(name) ? [] : sheetOf(name, table, lang));
  const answer = [
    ...readBlocks(result.read, lang),
    ...view.summary(result, lang).filter((own) => "lead" in own && own.lead),
  ];
  const summary = answer.map((block) => [renderText([block], { width: Infinity, lang }).trim()]);
  if (large.length > 0) summary.push([wordsIn(lang).sheetsLeftOut(large.map((stem) => `${stem}.csv`).join(", "))]);
  const warnings = result.warnings.map((
    own,
  ) => [choiceName("severity", own.severity, lang), own.site ?? null, inWords(own.message, lang)]);
  return renderXlsx([
    ...tables,
    labelledTable(sheetNames.summary, [sheetNames.summary], summary),
    labelledTable(sheetNames.warnings, [severity, site, warning], warnings),
  ], cautionOf(result.warnings));
}
