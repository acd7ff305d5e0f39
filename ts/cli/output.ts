/** A result on standard output and in a folder. Each renderer is imported only by the format that needs it. */
import type { Analysis } from "../analyses/shared/analysis.ts";
import { jsonPieces } from "../analyses/shared/json.ts";
import type { Result } from "../analyses/shared/run.ts";
import type { Language } from "../core/notice.ts";
import { withWords } from "../core/vocabulary.ts";
import { print, systemFault } from "../host/io.ts";
import { runtime } from "../host/runtime.ts";
import type { Block } from "../report/document.ts";
import { renderText } from "../report/text.ts";
import { allWarnings, besideView, briefWarnings } from "../report/warnings.ts";
import { refuse, wordsIn } from "./words.ts";

const PAGE_COLUMNS = { piped: 100, most: 140 };

export function pageWidth(): number {
  return Math.min(runtime.columns() || PAGE_COLUMNS.piped, PAGE_COLUMNS.most);
}

/** Stops quietly if the reader leaves. */
export function printPieces(pieces: Iterable<string>): void {
  for (const piece of pieces) {
    try {
      if (!print("stdout", piece)) return;
    } catch (error) {
      refuse("output-unwritable", "stdout", systemFault(error));
    }
  }
}

export async function printResult(
  analysis: Analysis,
  result: Result,
  format: "text" | "json" | "csv",
  lang: Language,
): Promise<void> {
  if (format === "json") return printPieces(jsonPieces(result));
  const view = await analysis.view();
  const asText = (blocks: Block[]): string => renderText(blocks, { width: pageWidth(), lang });
  if (format === "text") {
    const { readBlocks } = await withWords(import("../analyses/shared/views/read.ts"));
    const read = readBlocks(result.read, lang);
    const warnings = briefWarnings(
      besideView(view.heading?.(result, lang).warnings ?? result.warnings, result.read),
      lang,
    );
    return printPieces([asText([...read, ...view.summary(result, lang), ...warnings])]);
  }
  const [first] = (await import("../analyses/shared/csv-pieces.ts")).csvPieces(view, result, lang).values();
  printPieces(first());
  // A table has no place for warnings, and they must not be lost.
  print("stderr", asText(allWarnings(result.warnings, lang)));
}

/** Shards share a folder, so each writes only its own file. With no folder it is printed, whatever the format. */
export async function deliverShard(
  work: () => Promise<Result>,
  name: string,
  { format, out, paths, lang }: { format: string; out?: string; paths: string[]; lang: Language },
): Promise<void> {
  if (out === undefined) return printPieces(jsonPieces(await work()));
  const { checkFolder, writeFolder } = await import("../host/folder.ts");
  checkFolder(out, [name], paths);
  const result = await work();
  writeFolder(out, new Map([[name, jsonPieces(result)]]), paths);
  if (format === "json") printPieces(jsonPieces(result));
  print("stderr", `${wordsIn(lang).written(out, [name])}\n`);
}
