/** A study as a reviewer reads it. The body has what recomputes each flood; the rest of each step is in an annex. */

import type { Language, Warning } from "../../core/notice.ts";
import { type Block, type Cover, isSection, mainBlocks, paragraph, section, type View } from "../../report/document.ts";
import type { Outcome } from "../shared/analysis.ts";
import { optionRows } from "../shared/compose-report.ts";
import type { Result } from "../shared/run.ts";
import { texFigure } from "../shared/views/equations.ts";
import { readBlocks } from "../shared/views/read.ts";
import { adoptedBlocks, omissions, periodOf, rangeText, readingText } from "./answer.ts";
import type { StudyResult } from "./result.ts";
import { FEEDS, STEP_NAMES, type StepName, STEPS } from "./steps.ts";
import { comparisonFigures, dataTables, descriptorTables, headlineTable, limitsTable, routesTable } from "./tables.ts";
import { wordsIn } from "./words.ts";

export type Views = Record<StepName, View<Outcome>>;
type Parts = Record<"body" | "detail" | "method", Block[]>;

/** A table of over `most` rows shows only its first ones. */
const ROWS = { most: 60, shown: 15 };
/** The options that every step shares are given once, with the provenance. */
const COMMON = ["periods", "confidence", "resamples", "seed", "lang"];

/** The main blocks at any depth, and the others in their sections. A section titled in `apart` keeps only its working. */
function split(blocks: Block[], apart: string[], lang: Language): { body: Block[]; detail: Block[] } {
  const parts = blocks.map((block): ReturnType<typeof split> => {
    if (block.main) return { body: [block], detail: [] };
    if (!isSection(block)) return { body: [], detail: [shortened(block, lang)] };
    if (apart.includes(block.title)) {
      return {
        body: [],
        detail: section(block.title, mainBlocks(block.blocks).filter(({ kind }) => kind !== "figure")),
      };
    }
    const { body, detail } = split(block.blocks, apart, lang);
    return block.role ? { body: [], detail: [] } : { body, detail: section(block.title, detail) };
  });
  return { body: parts.flatMap(({ body }) => body), detail: parts.flatMap(({ detail }) => detail) };
}

function shortened(block: Block, lang: Language): Block {
  if (block.kind !== "table" || block.rows.length <= ROWS.most) return block;
  return {
    ...block,
    rows: block.rows.slice(0, ROWS.shown),
    note: wordsIn(lang).firstRows(ROWS.shown, block.rows.length),
  };
}

/** Of several rain gauges, the body shows the one that weighs most on the basin. */
function lesserGauges({ steps: { idf, runoff } }: StudyResult): string[] {
  const heaviest = runoff?.rain.toSorted((a, b) => b.weight - a.weight)[0].site ?? idf?.sites[0].site;
  return idf?.sites.map(({ site }) => site).filter((site) => site !== heaviest) ?? [];
}

function transferBlocks({ transfer, areaKm2, routes }: StudyResult, lang: Language): Block[] {
  if (!transfer) return [];
  const { areaFactor } = routes.find(({ source }) => source === "record")!;
  const [outlet, gauge, power, factor] = [areaKm2!, transfer.gaugeKm2, transfer.exponent, areaFactor].map((own) =>
    texFigure(own, 4)
  );
  const tex = String
    .raw`Q=Q_e{\left(\frac{A}{A_e}\right)}^n=Q_e{\left(\frac{${outlet}}{${gauge}}\right)}^{${power}}=${factor}\,Q_e`;
  return [{ kind: "equation", title: wordsIn(lang).transfer, tex, note: wordsIn(lang).transferNote }];
}

function partsOf(step: StepName, result: StudyResult, view: View<Outcome>, lang: Language): Parts {
  const words = wordsIn(lang), own: Result = result.steps[step]!;
  const blocks = [
    ...step === "idf" || step === "site" || step === "region" ? readBlocks(own.read, lang) : [],
    ...view.report(own, lang, periodOf(result)),
  ];
  // A step's own answer must not pass for the study's.
  const marked = blocks.map((block) => block.kind === "paragraph" ? { ...paragraph(block.text), main: true } : block);
  const { body, detail } = split(marked, step === "idf" ? lesserGauges(result) : [], lang);
  if (step === "site") body.push(...transferBlocks(result, lang));
  if (step === "ungauged") body.push(...descriptorTables(result, lang));
  // The files are listed with the data, and some of a step's were only handed over from another.
  const isFile = (value: unknown): boolean => own.provenance.inputs.some(({ name }) => [value].flat().includes(name));
  const options = Object.entries(own.provenance.options).filter(([name, value]) =>
    !COMMON.includes(name) && !isFile(value)
  );
  const settings = optionRows({ ...own.provenance, options: Object.fromEntries(options) }, lang).map((row) =>
    row.join(": ")
  );
  return {
    body: section(words.steps[step], body),
    detail: section(words.steps[step], detail.length === 1 && isSection(detail[0]) ? detail[0].blocks : detail),
    method: section(words.steps[step], [
      ...step in words.stepMethods ? [paragraph(words.stepMethods[step])] : [],
      ...blocks.filter(isSection).flatMap(({ role, blocks }) => role === "method" ? blocks : []),
      ...settings.length > 0 ? [paragraph(words.options(settings))] : [],
    ]),
  };
}

/** Several steps explain the blend in the same words. */
function withoutRepeats(sections: Block[]): Block[] {
  const seen = new Set<string>();
  const isNew = (block: Block): boolean => seen.size < seen.add(JSON.stringify(block)).size;
  return sections.filter(isSection).flatMap(({ title, blocks }) => section(title, blocks.filter(isNew)));
}

export function memoria(result: StudyResult, views: Views, lang: Language): Block[] {
  const words = wordsIn(lang);
  const done = STEP_NAMES.filter((step) => result.steps[step]);
  const parts = done.map((step) => partsOf(step, result, views[step], lang));
  const cited = [...new Set(done.flatMap((step) => STEPS[step].cites))].sort();
  const annex = (title: string, blocks: Block[], role?: "method"): Block[] =>
    section(title, blocks, role).map((own) => ({ ...own, annex: true }));
  return [
    ...adoptedBlocks(result, lang),
    { ...paragraph(rangeText(result, lang)), lead: !result.adopted },
    ...result.adopted ? [] : [paragraph(words.noneAdopted)],
    headlineTable(result, lang),
    ...section(words.data, [...result.note ? [paragraph(result.note)] : [], ...dataTables(result, lang)]),
    ...parts.flatMap(({ body }) => body),
    ...section(words.sideBySide, [
      ...readingText(result, lang),
      routesTable(result, lang),
      ...comparisonFigures(result, lang).slice(0, 1),
      ...omissions(result.omitted.filter(({ status }) => status !== "not-run"), lang),
    ]),
    ...section(words.sources, [{ kind: "list", items: cited }], "sources"),
    ...annex(
      words.methods,
      [...words.method.map(paragraph), ...withoutRepeats(parts.flatMap(({ method }) => method))],
      "method",
    ),
    ...annex(words.tests, [
      paragraph(words.testsNote),
      ...parts.flatMap(({ detail }) => detail),
      ...section(words.sideBySide, [...comparisonFigures(result, lang).slice(1), ...limitsTable(result, lang)]),
    ]),
  ];
}

/** The study's own warnings, then those of the steps behind the adopted flood, then the rest. */
export function heading(result: StudyResult, lang: Language): { title: string; cover: Cover; warnings: Warning[] } {
  const words = wordsIn(lang);
  const { title = words.command.title, cover: { place, author, date }, outlet, adopted, warnings } = result;
  const bearing = ({ step }: StudyResult["warnings"][number]): number => {
    const at = step && adopted ? FEEDS[adopted.route].indexOf(step) : 0;
    return !step ? -1 : at < 0 ? STEP_NAMES.length : at;
  };
  const facts: Cover["facts"] = [
    [words.cover.outlet, outlet],
    [words.cover.place, place],
    [words.cover.author, author],
    [words.cover.date, date && words.dateText(date)],
  ];
  return {
    title,
    cover: { label: words.cover.label, facts, signature: words.cover.signature },
    warnings: warnings.toSorted((a, b) => bearing(a) - bearing(b)),
  };
}
