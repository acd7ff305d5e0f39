/** Runs one analysis, and makes its files when they are asked for. */
import type { OptionSet } from "../../analyses/shared/options.ts";
import {
  flagOf,
  type Given,
  itemShape,
  mergeRepeats,
  optionsOf,
  resolveOptions,
} from "../../analyses/shared/resolve.ts";
import type { Maker } from "../../analyses/shared/result-files.ts";
import { type Result, runAnalysis } from "../../analyses/shared/run.ts";
import { notice } from "../../analyses/study/words.ts";
import { type Language, toWarning } from "../../core/notice.ts";
import type { InputFile } from "../../core/series.ts";
import type { RegionResult } from "../../hydrology/region/result.ts";
import type { BasinResult } from "../../hydrology/terrain/result.ts";
import type { Answer, Drawn, Job } from "../common/protocol.ts";
import { wordsIn } from "../common/words.ts";
import { blobOf, contextFor, filesOf, inputFiles, Refusal, remembering, shownReport } from "./running.ts";

/** The analysis's own files, and the values of these options with their files. */
export async function inputsOf(
  job: Job,
  options: OptionSet,
  lang: Language,
): Promise<{ files: InputFile[]; values: Given }> {
  const all = await inputFiles(job.files), given: Given = { ...job.values, lang };
  const filesFor = (use: string): InputFile[] => all.filter((_, i) => job.files[i].use === use);
  for (const [name, option] of Object.entries(options)) {
    const own = itemShape(option).kind === "file" ? filesFor(name) : [];
    if (own.length > 0) given[name] = mergeRepeats(own, option, flagOf(name));
  }
  return { files: filesFor(""), values: resolveOptions(options, given, flagOf) };
}

export function drawnOf(result: BasinResult): Drawn[] {
  return (result.basins ?? [result]).map(({ outlet, outline, channels }) => ({ outlet, outline, channels }));
}

async function produce(job: Job, lang: Language): Promise<{ result: Result; files: Map<string, Maker> }> {
  const analysis = await remembering[job.analysis](), attached = new Map();
  const { files, values } = await inputsOf(job, optionsOf(analysis), lang);
  if (files.length < (analysis.files.least ?? 1)) throw new Refusal(wordsIn(lang).empty.job);
  const result = await runAnalysis(analysis, files, values, contextFor(attached));
  if (job.caution) result.warnings.unshift(toWarning(notice("example-data", job.caution), lang));
  return { result, files: await filesOf(analysis, result, attached, lang) };
}

export async function run(job: Job, lang: Language): Promise<Answer> {
  const { result, files } = await produce(job, lang);
  return {
    ...await shownReport(files),
    heterogeneity: job.analysis === "region" ? (result as Result & RegionResult).heterogeneity.h1 : undefined,
    basins: job.analysis === "basin" ? drawnOf(result as Result & BasinResult) : undefined,
  };
}

export async function jobFile({ job, name }: { job: Job; name: string }, lang: Language): Promise<Blob> {
  return blobOf((await produce(job, lang)).files.get(name)!);
}
