/** Splits a command line. This is the one module that uses `parseArgs`. */
import { parseArgs } from "node:util";
import type { OptionSet } from "../analyses/options.ts";
import { type Given, itemShape, kebabCase, mergeRepeats, optionName } from "../analyses/resolve.ts";
import { refuse } from "../core/notice.ts";

interface Flag {
  /** As typed, without its dashes. */
  name: string;
  value?: string;
}

export interface CommandLine {
  positionals: string[];
  /** A file is still its path here. */
  given: Given;
}

const SHORT_FLAGS: Record<string, string> = { h: "help", v: "version", V: "version" };

export function flagOf(name: string): string {
  return `--${kebabCase(name)}`;
}

function holdsFiles(name: string, options: OptionSet): boolean {
  return Object.entries(options).some(([own, option]) =>
    kebabCase(own) === name && option.shape.kind === "list" && itemShape(option).kind === "file"
  );
}

/** Refuses nothing, so that the command and the language can be found on a line that has mistakes. */
export function scanArguments(args: string[], options: OptionSet): { positionals: string[]; flags: Flag[] } {
  const valued = Object.keys(options).filter((name) => options[name].shape.kind !== "flag");
  const spellings = valued.flatMap((name) => [name, kebabCase(name)]);
  const types = Object.fromEntries(spellings.map((name) => [name, { type: "string" as const }]));
  // Strict parsing would refuse negative numbers as values, and only in English.
  const { tokens } = parseArgs({ args, options: types, strict: false, tokens: true });
  const positionals: string[] = [];
  const flags: Flag[] = [];
  let collector: string | undefined;
  for (const token of tokens) {
    if (token.kind === "option") {
      const name = token.rawName.startsWith("--") ? token.name : SHORT_FLAGS[token.name] ?? token.name;
      const swallowedFlag = !token.inlineValue && token.value?.startsWith("--");
      flags.push({ name, value: swallowedFlag ? undefined : token.value });
      collector = holdsFiles(name, options) ? name : undefined;
    } else if (token.kind === "option-terminator") collector = undefined;
    else if (collector) flags.push({ name: collector, value: token.value });
    else positionals.push(token.value);
  }
  return { positionals, flags };
}

/** An option that holds several files takes every word up to the next flag, as in `--rain *.csv`. */
export function parseArguments(args: string[], options: OptionSet): CommandLine {
  const { positionals, flags } = scanArguments(args, options);
  const repeats = new Map<string, string[]>();
  for (const flag of flags) {
    const name = optionName(flag.name, options, flagOf);
    const { shape } = options[name];
    const value = flag.value ?? (shape.kind === "flag" ? "true" : refuse("option-missing", flagOf(name), shape));
    if (!repeats.has(name)) repeats.set(name, []);
    repeats.get(name)!.push(value);
  }
  const given: Given = {};
  for (const [name, values] of repeats) given[name] = mergeRepeats(values, options[name], flagOf(name));
  return { positionals, given };
}
