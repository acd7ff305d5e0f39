/** The command of one analysis. */
import type { Analysis } from "../analyses/analysis.ts";
import { type Given, optionsOf, resolveOptions } from "../analyses/resolve.ts";
import { type Result, runAnalysis } from "../analyses/run.ts";
import type { InputFile } from "../core/series.ts";
import { print } from "../host/io.ts";
import { runtime } from "../host/runtime.ts";
import { catalogue, type Language } from "../messages/mod.ts";
import { type CommandLine, flagOf } from "./arguments.ts";
import { outputOptions } from "./flags.ts";
import { readInputs } from "./inputs.ts";
import { folderFiles, folderNames, printResult } from "./output.ts";
import { progressDisplay } from "./progress.ts";

async function runWithProgress(analysis: Analysis, files: InputFile[], values: Given, lang: Language): Promise<Result> {
  const { report, clear } = progressDisplay({
    label: catalogue(lang).frontend.working,
    terminal: runtime.isTerminal("stderr"),
    write: (text) => print("stderr", text),
    nowMs: () => performance.now(),
  });
  try {
    return await runAnalysis(analysis, files, values, { progress: report, charge() {}, threads: runtime.cores() });
  } finally {
    clear();
  }
}

export async function analyse(analysis: Analysis, line: CommandLine, lang: Language): Promise<void> {
  const messages = catalogue(lang);
  const { format, out } = resolveOptions(outputOptions, line.given, flagOf);
  const { files, given, paths } = readInputs(analysis, line, messages);
  const values = resolveOptions(optionsOf(analysis), { ...given, lang }, flagOf);
  if (out === undefined) {
    return printResult(analysis, await runWithProgress(analysis, files, values, lang), format, lang);
  }

  const { checkFolder, writeFolder } = await import("../host/folder.ts");
  checkFolder(out, folderNames(analysis), paths);
  const result = await runWithProgress(analysis, files, values, lang);
  // The answer comes first, so that a full disk does not lose it.
  await printResult(analysis, result, format, lang);
  const written = await folderFiles(analysis, result, lang);
  writeFolder(out, written, paths);
  print("stderr", `${format === "text" ? "\n" : ""}${messages.frontend.written(out, [...written.keys()])}\n`);
}
