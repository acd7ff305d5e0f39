/** Reads the files that a command line names. */
import type { Analysis } from "../analyses/analysis.ts";
import { type Given, itemShape } from "../analyses/resolve.ts";
import { checkFileCount } from "../analyses/run.ts";
import { refuse } from "../core/notice.ts";
import type { InputFile } from "../core/series.ts";
import { print, readAll, systemFault } from "../host/io.ts";
import { runtime } from "../host/runtime.ts";
import type { Messages } from "../messages/mod.ts";
import type { CommandLine } from "./arguments.ts";

export interface Inputs {
  files: InputFile[];
  /** The options, with each file in place of its path. */
  given: Given;
  /** Every path that was read. */
  paths: string[];
}

const STDIN = "-";
const MOST_MEBIBYTES = 1024;

function readPath(path: string, messages: Messages): Uint8Array {
  if (path === STDIN && runtime.isTerminal("stdin")) print("stderr", `${messages.frontend.pasteNow}\n`);
  let bytes;
  try {
    bytes = readAll(path === STDIN ? runtime.stdin() : runtime.open(path), MOST_MEBIBYTES * 2 ** 20);
  } catch (error) {
    refuse("input-unreadable", path, systemFault(error));
  }
  return bytes ?? refuse("input-over-limit", path, MOST_MEBIBYTES);
}

/** Files go by their own names, so that a result does not depend on the folder; namesakes keep their paths. */
function namesOf(paths: string[]): Map<string, string> {
  const baseName = (path: string): string => path === STDIN ? "stdin" : path.replace(/^.*[/\\]/s, "");
  const counts = new Map<string, number>();
  for (const path of new Set(paths)) counts.set(baseName(path), (counts.get(baseName(path)) ?? 0) + 1);
  return new Map(paths.map((path) => [path, counts.get(baseName(path)) === 1 ? baseName(path) : path]));
}

export function readInput(path: string, messages: Messages): InputFile {
  return { name: namesOf([path]).get(path)!, bytes: readPath(path, messages) };
}

/** Standard input is read for `-`, or when it is piped and a needed file is not named. */
export function readInputs(analysis: Analysis, { positionals, given }: CommandLine, messages: Messages): Inputs {
  const fileOptions = Object.keys(analysis.options).filter((name) =>
    itemShape(analysis.options[name]).kind === "file" && name in given
  );
  const optionPaths = fileOptions.flatMap((name) => given[name] as string | string[]);
  const piped = positionals.length === 0 && analysis.files.least !== 0 && !optionPaths.includes(STDIN) &&
    !runtime.isTerminal("stdin");
  const filePaths = piped ? [STDIN] : positionals;
  checkFileCount(analysis, filePaths.length);
  const paths = [...filePaths, ...optionPaths];
  if (paths.indexOf(STDIN) !== paths.lastIndexOf(STDIN)) refuse("stdin-twice");

  const names = namesOf(paths);
  const read = (path: string): InputFile => ({ name: names.get(path)!, bytes: readPath(path, messages) });
  const files = filePaths.map(read);
  if (piped && files[0].bytes.length === 0) checkFileCount(analysis, 0);
  const opened = fileOptions.map((name) => {
    const value = given[name] as string | string[];
    return [name, Array.isArray(value) ? value.map(read) : read(value)];
  });
  return { files, given: { ...given, ...Object.fromEntries(opened) }, paths };
}
