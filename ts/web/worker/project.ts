/** A project is a study file and its data, and runs as the command line runs one. */
import * as v from "valibot";
import { analyses } from "../../analyses/mod.ts";
import type { Outcome } from "../../analyses/shared/analysis.ts";
import { descriptorName, inWords } from "../../analyses/shared/names/names.ts";
import { flagOf, optionsOf, resolveOptions } from "../../analyses/shared/resolve.ts";
import type { Maker } from "../../analyses/shared/result-files.ts";
import { type Result, runAnalysis } from "../../analyses/shared/run.ts";
import { readBlocks } from "../../analyses/shared/views/read.ts";
import { omissions, rangeText, readingText } from "../../analyses/study/answer.ts";
import { commonOf, defineStudy, opened } from "../../analyses/study/definition.ts";
import { parseStudy, readStudy, VERSION } from "../../analyses/study/file.ts";
import { isProject, matchFiles } from "../../analyses/study/inputs.ts";
import { flattened, packFiles, studyText } from "../../analyses/study/project.ts";
import type { StudyResult } from "../../analyses/study/result.ts";
import { costsARoute } from "../../analyses/study/routes.ts";
import { Runner } from "../../analyses/study/runner.ts";
import { runBasin } from "../../analyses/study/sequence.ts";
import { STEP_NAMES } from "../../analyses/study/steps.ts";
import { comparisonFigures, routesTable } from "../../analyses/study/tables.ts";
import { refuse } from "../../analyses/study/words.ts";
import type { Language, Warning } from "../../core/notice.ts";
import type { InputFile } from "../../core/series.ts";
import { readSites } from "../../formats/sites/read-sites.ts";
import { type Block, mainBlocks } from "../../report/document.ts";
import { renderFragment } from "../../report/html.ts";
import { allWarnings, isCaution, placeWarnings } from "../../report/warnings.ts";
import type { Choice, Comparing, Project, Tasks } from "../common/protocol.ts";
import { drawnOf } from "./job.ts";
import { blobOf, contextFor, filesOf, inputFiles, Refusal, remembering, shownReport } from "./running.ts";
import { terrainOf } from "./terrain.ts";

const TABLE = v.pipe(v.unknown(), v.check((own) => !Array.isArray(own)), v.record(v.string(), v.unknown()));
const EDITS = v.object({ edit: v.optional(v.array(v.object({ gauge: v.string() }))) });
/** As much as the page needs in order to show a study. Whatever else is wrong in it is told when it runs. */
const SHOWABLE = v.object({
  ...Object.fromEntries(
    ["cover", "adopted", "outlet", "descriptors", ...STEP_NAMES].map((name) => [name, v.optional(TABLE)]),
  ),
  site: v.optional(EDITS),
  idf: v.optional(EDITS),
});

async function studyFile({ study }: Project, lang: Language): Promise<InputFile> {
  return { name: "study.toml", bytes: await studyText({ version: VERSION, lang, ...study }) };
}

export const save: Tasks["save"] = async (project, lang) => {
  const bytes = packFiles((await studyFile(project, lang)).bytes, await inputFiles(project.files));
  return blobOf(() => [bytes]);
};

export const open: Tasks["open"] = async (held) => {
  const given = await inputFiles(held), [own, ...data] = await opened(given);
  const written = await parseStudy(own);
  // Work in progress may hold a value that the study refuses, and must open all the same.
  const study = await readStudy(own, analyses).catch((error) => {
    if (!given.some(isProject) || !/^option-|^study-(made-up|edit)/.test(error.code)) throw error;
  });
  const { document, files } = study
    ? flattened(written, matchFiles(study.references, data))
    : { document: written, files: [] };
  // TOML's dates become text.
  const { version: _, lang: _lang, ...rest } = JSON.parse(JSON.stringify(document));
  if (!v.is(SHOWABLE, rest)) refuse("project-damaged", own.name);
  const unnamed = data.filter(({ bytes, name }) => !files.some((file) => file.bytes === bytes || file.name === name));
  return {
    study: rest,
    files: [...files, ...unnamed].map(({ name, bytes }) => ({ name, blob: new Blob([bytes as BlobPart]) })),
  };
};

/** For one step at a time. */
export async function runnerOf(project: Project, lang: Language): Promise<Runner> {
  const study = await readStudy(await studyFile(project, lang), analyses);
  const matched = matchFiles(study.references, await inputFiles(project.files));
  return new Runner(remembering, study, matched, commonOf(study, { lang }), contextFor());
}

export const terrain: Tasks["terrain"] = async (project, lang) => {
  const { files = [], ...options } = (await runnerOf(project, lang)).section("basin");
  return (await terrainOf(files, options, [])).terrain;
};

function worded(warnings: Warning[], lang: Language): Warning[] {
  return warnings.filter((own) => !isCaution(own)).map((own) => ({ ...own, message: inWords(own.message, lang) }));
}

export const step: Tasks["step"] = async ({ project, step, gauge }, lang) => {
  const runner = await runnerOf(project, lang);
  if (step === "basin") await runBasin(runner);
  // The limits of the other fits are not shown here, and would double the wait.
  else await runner.run(step, {}, false, step === "site" ? { limits: "selected" } : {});
  if (!runner.steps[step]) throw new Refusal(runner.omitted[0].reason);
  const { basin, idf } = runner.steps;
  const isShown = ({ site }: { site?: string }): boolean =>
    !site || site === gauge || !idf?.sites.some((own) => own.site === gauge);
  const result: Outcome = idf
    ? {
      ...idf,
      sites: idf.sites.filter(isShown),
      read: idf.read?.filter(isShown),
      warnings: idf.warnings.filter(isShown),
    } as Outcome
    : runner.steps[step];
  const report = (await (await analyses[step]()).view()).report(result, lang), rest = mainBlocks(report);
  // The page has a map of its own, and the annual maxima beside these.
  const chart = step === "basin" ? [] : rest.filter(({ kind }) => kind === "figure");
  const [lead, ...prose] = report.filter(({ kind }) => kind === "paragraph");
  const blocks = [
    ...readBlocks(result.read, lang),
    lead,
    ...chart,
    ...prose,
    ...allWarnings(worded(result.warnings, lang).map(({ site: _, ...own }) => own), lang),
    ...rest.filter(({ kind }) => kind === "table" || kind === "equation"),
  ];
  return { html: await renderFragment(blocks, step, lang), basins: basin && drawnOf(basin) };
};

async function produce(
  project: Project,
  lang: Language,
): Promise<{ result: Result & StudyResult; files: Map<string, Maker> }> {
  const study = await defineStudy(remembering), attached = new Map();
  const files = [await studyFile(project, lang), ...await inputFiles(project.files)];
  const result = await runAnalysis(
    study,
    files,
    resolveOptions(optionsOf(study), { lang }, flagOf),
    contextFor(attached),
  );
  return { result: result as Result & StudyResult, files: await filesOf(study, result, attached, lang) };
}

/** The columns of the region's table for which the user may give the basin's own value. */
async function typedDescriptors(project: Project, { descriptors }: StudyResult, lang: Language): Promise<Choice[]> {
  const table = (await runnerOf(project, lang)).section("region").sites as InputFile | undefined;
  const { sites = [] } = table ? await readSites(table).catch(() => ({ sites: [] })) : {};
  const isMeasured = (name: string): boolean => descriptors.some((own) => own.name === name && own.source !== "given");
  return [...new Set(sites.flatMap(({ numbers }) => Object.keys(numbers)))].filter((name) => !isMeasured(name))
    .map((name) => [name, descriptorName(name, lang)]);
}

export async function compare(project: Project, lang: Language): Promise<Comparing> {
  const { result } = await produce(project, lang);
  const period = (project.study.adopted as { period?: number })?.period;
  const shown = { ...result, adopted: period ? { returnPeriod: period } as StudyResult["adopted"] : null };
  const [ranges, curves] = comparisonFigures(shown, lang);
  const { leading, others } = placeWarnings(worded(result.warnings, lang), lang);
  const left = result.omitted.filter(costsARoute).map((own) => ({ ...own, reason: inWords(own.reason, lang) }));
  const blocks: Block[] = [
    { kind: "paragraph", lead: true, text: rangeText(shown, lang) },
    ranges,
    ...leading,
    routesTable(shown, lang),
    ...readingText(shown, lang),
    curves,
    ...omissions(left, lang),
    ...others,
  ];
  const html = await renderFragment(blocks, "compare", lang);
  return { html, comparison: result.comparison, lacking: await typedDescriptors(project, result, lang) };
}

export const memoria: Tasks["memoria"] = async (project, lang) => shownReport((await produce(project, lang)).files);

export const projectFile: Tasks["projectFile"] = async ({ project, name }, lang) =>
  blobOf((await produce(project, lang)).files.get(name)!);
