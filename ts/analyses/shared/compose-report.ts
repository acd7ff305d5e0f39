/** A result as a report: its view's blocks, with the warnings each in its place and the provenance. */
import { figure } from "../../core/figures.ts";
import { groupBy } from "../../core/group.ts";
import type { Language, Warning } from "../../core/notice.ts";
import {
  type Block,
  isSection,
  labelledTable,
  paragraph,
  type Report,
  section,
  type View,
} from "../../report/document.ts";
import { besideView, cautionOf, isCaution, placeWarnings } from "../../report/warnings.ts";
import { wordsIn as reportWords } from "../../report/words.ts";
import type { Outcome } from "./analysis.ts";
import { choiceName, inWords, nameIn } from "./names/names.ts";
import { wordsIn } from "./names/words.ts";
import type { Provenance } from "./provenance.ts";
import type { Result } from "./run.ts";
import { readBlocks } from "./views/read.ts";

/** Each option that was set, with its value, as people read them. */
export function optionRows({ options }: Provenance, lang: Language): [string, string][] {
  const shown = (name: string, value: unknown): string => {
    if (typeof value === "number") return Number.isInteger(value) ? String(value) : figure(value, 7);
    return choiceName(typeof value === "boolean" ? "truth" : name, String(value), lang);
  };
  return Object.entries(options).filter(([, value]) => value !== false).map(([name, value]) => [
    nameIn(wordsIn(lang).optionTitles, name) ?? name,
    [value].flat().map((item) => shown(name, item)).join(", ") || "–",
  ]);
}

function provenanceBlocks(provenance: Provenance, lang: Language): Block[] {
  const words = reportWords(lang);
  const tables = [
    labelledTable(words.inputs, [words.input, "SHA-256"], provenance.inputs.map(({ name, sha256 }) => [name, sha256])),
    labelledTable(words.options, [words.option, words.value], optionRows(provenance, lang)),
  ];
  return [paragraph(words.madeWith(provenance.version)), ...tables.filter(({ rows }) => rows.length > 0)];
}

/** Notes and lists may advise flags, as they do in the terminal. A gauge's section opens with its gravest warnings. */
function forReaders(block: Block, grave: Map<string | undefined, Warning[]>, lang: Language): Block {
  if (block.kind === "list") return { ...block, items: block.items.map((item) => inWords(item, lang)) };
  if (block.kind === "paragraph") return block;
  if (block.kind !== "section") return { ...block, note: block.note && inWords(block.note, lang) };
  const items = grave.get(block.title)?.map(({ message }) => message);
  const own: Block[] = items ? [{ kind: "list", tone: "warning", items }] : [];
  return { ...block, blocks: [...own, ...block.blocks.map((inner) => forReaders(inner, grave, lang))] };
}

/** The place before the first block that passes a test, or else the end. */
function before(blocks: Block[], test: (block: Block, i: number) => unknown): number {
  const at = blocks.findIndex(test);
  return at < 0 ? blocks.length : at;
}

export function composeReport(title: string, view: View<Outcome>, result: Result, lang: Language): Report {
  const words = reportWords(lang), heading = view.heading?.(result, lang);
  const warnings = besideView(heading?.warnings ?? result.warnings, result.read).filter((own) => !isCaution(own))
    .map((own) => ({ ...own, message: inWords(own.message, lang) }));
  const { leading, others, notes, annex } = placeWarnings(warnings, lang);
  const grave = groupBy(
    (result.read?.length ?? 0) > 1 ? warnings.filter(({ severity }) => severity === "high") : [],
    ({ site }) => site,
  );
  const blocks = [...readBlocks(result.read, lang), ...view.report(result, lang)]
    .map((block) => forReaders(block, grave, lang));

  blocks.splice(before(blocks, ({ kind }) => kind !== "paragraph" && (kind !== "figure")), 0, ...leading);
  const closing = before(blocks, (block) => isSection(block) && (block.role === "method" || block.role === "sources"));
  blocks.splice(closing, 0, ...section(words.warnings, others));
  const method = blocks.filter(isSection).find(({ role }) => role === "method");
  if (!method) blocks.push(...section(words.notes, notes));
  else method.blocks.push(...method.blocks.some(isSection) ? section(words.notes, notes) : notes);
  const annexes = [
    ...section(words.repeated, annex),
    ...section(words.provenance, provenanceBlocks(result.provenance, lang)),
  ];
  return {
    title: heading?.title ?? title,
    cover: heading?.cover,
    caution: cautionOf(result.warnings),
    blocks: [...blocks, ...annexes.map((own) => ({ ...own, annex: true }))],
  };
}
