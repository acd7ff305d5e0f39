/** The command of one analysis. */
import type { Analysis, Attachment, Content, Context } from "../analyses/shared/analysis.ts";
import { flagOf, type Given, optionsOf, resolveOptions } from "../analyses/shared/resolve.ts";
import { resultFileNames, resultFiles } from "../analyses/shared/result-files.ts";
import { type Result, runAnalysis } from "../analyses/shared/run.ts";
import type { Language } from "../core/notice.ts";
import { withDefaults } from "../core/quantile.ts";
import type { InputFile } from "../core/series.ts";
import { speak } from "../core/vocabulary.ts";
import type { FolderFiles } from "../host/folder.ts";
import { print } from "../host/io.ts";
import type { Pool } from "../host/pool.ts";
import { runtime } from "../host/runtime.ts";
import type { CommandLine } from "./arguments.ts";
import { outputOptions, pathOptions } from "./flags.ts";
import { readInputs, readManifest } from "./inputs.ts";
import { deliverShard, printResult } from "./output.ts";
import { progressDisplay } from "./progress.ts";
import { refuse, wordsIn } from "./words.ts";

const POOL_ENTRY = { source: "cli/pool-entry.ts", bundled: "pool-thread" };

interface Products {
  result: Result;
  /** By option. */
  saved: Map<string, Content>;
  /** By file name. */
  attached: Map<string, Attachment>;
}

async function produce(analysis: Analysis, files: InputFile[], values: Given, lang: Language): Promise<Products> {
  const { report, clear } = progressDisplay({
    label: wordsIn(lang).working,
    terminal: runtime.isTerminal("stderr"),
    write: (text) => print("stderr", text),
    nowMs: () => performance.now(),
  });
  const saved: Products["saved"] = new Map();
  const attached: Products["attached"] = new Map();
  let pool: Pool | undefined;
  const context: Context = {
    progress: report,
    charge() {},
    threads: runtime.cores(),
    async spread(batch, threads) {
      const { Pool } = await import("../host/pool.ts");
      return (pool ??= new Pool(POOL_ENTRY)).spread(batch, threads);
    },
    routingHelper: async () => (await import("../host/routing-helper.ts")).routingHelper,
    openStow: async () => (await import("../host/stow.ts")).stowOnDisk(),
    save: (name, content) => void saved.set(name, content),
    attach(name, make) {
      if (!analysis.attachments?.includes(name)) throw new Error(`${analysis.name} does not declare ${name}`);
      attached.set(name, make);
    },
  };
  try {
    return { result: await runAnalysis(analysis, files, values, context), saved, attached };
  } finally {
    clear();
    await pool?.close();
  }
}

export async function runCommand(analysis: Analysis, line: CommandLine, spoken: Language): Promise<void> {
  const { manifest } = analysis.files;
  if (manifest && resolveOptions({ init: analysis.options.init }, line.given, flagOf).init) {
    return (await import("./starter.ts")).writeStarter(analysis, manifest, line.positionals, spoken);
  }
  const { format, out, ...office } = resolveOptions(outputOptions, line.given, flagOf);
  if (out === undefined && (office.docx || office.xlsx)) refuse("office-needs-out");
  const saves = Object.entries(resolveOptions(pathOptions(analysis), line.given, flagOf))
    .filter((entry): entry is [string, string] => entry[1] !== undefined);
  const inputs = manifest ? await readManifest(analysis, manifest, line, spoken) : readInputs(analysis, line, spoken);
  const { files, given, paths } = inputs;
  const lang = "lang" in given ? spoken : inputs.lang ?? spoken;
  await speak(lang);
  const asked = Object.fromEntries(saves.map(([name]) => [name, true]));
  const values = resolveOptions(optionsOf(analysis), { ...given, ...asked, lang }, flagOf);
  const shardFile = analysis.shardFile?.(values);
  if (shardFile !== undefined) {
    const work = async (): Promise<Result> => (await produce(analysis, files, values, lang)).result;
    return deliverShard(work, shardFile, { format, out, paths, lang });
  }
  if (out === undefined && saves.length === 0) {
    const spared = format === "text" ? withDefaults(analysis.forSummary ?? {}, values) : values;
    return printResult(analysis, (await produce(analysis, files, spared, lang)).result, format, lang);
  }

  const { checkFile, checkFolder, saveFile, writeFolder } = await import("../host/folder.ts");
  if (out !== undefined) checkFolder(out, resultFileNames(analysis, office), paths);
  const taken = out === undefined ? [] : resultFileNames(analysis, office).map((name) => `${out}/${name}`);
  for (const [, path] of saves) {
    checkFile(path, paths, taken);
    taken.push(path);
  }
  const { result, saved, attached } = await produce(analysis, files, values, lang);
  // The answer comes first, so that a full disk does not lose it.
  await printResult(analysis, result, format, lang);
  if (format === "text") print("stderr", "\n");
  for (const [name, path] of saves) {
    if (!saved.has(name)) throw new Error(`${analysis.name} gave nothing for ${flagOf(name)}`);
    saveFile(path, saved.get(name)!, paths);
    print("stderr", `${wordsIn(spoken).saved(flagOf(name), path)}\n`);
  }
  if (out === undefined) return;
  const written: FolderFiles = new Map();
  for (const [name, make] of await resultFiles(analysis, result, attached, lang, office)) {
    written.set(name, await make());
  }
  writeFolder(out, written, paths);
  print("stderr", `${wordsIn(lang).written(out, [...written.keys()])}\n`);
}
