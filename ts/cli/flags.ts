/** The options that only the command line has. */
import type { Analysis } from "../analyses/shared/analysis.ts";
import {
  choiceOption,
  commonOptions,
  flagOption,
  integerOption,
  listOption,
  numberOption,
  type Option,
  textOption,
} from "../analyses/shared/options.ts";

export const outputOptions = {
  format: choiceOption(["text", "json", "csv"], { default: "text" }),
  out: textOption({ placeholder: "DIR" }),
  docx: flagOption(),
  xlsx: flagOption(),
};

/** The paths that stand for an analysis's output options. */
export function pathOptions({ options }: Analysis): Record<string, Option<string | undefined>> {
  const names = Object.keys(options).filter((name) => options[name].output);
  return Object.fromEntries(names.map((name) => [name, textOption({ placeholder: "FILE" })]));
}

/** Every command takes these. */
export const programOptions = { lang: commonOptions.lang, help: flagOption(), version: flagOption() };

export const serveOptions = {
  port: integerOption({ min: 0, max: 65535, default: 8000 }),
  host: textOption({ default: "127.0.0.1", placeholder: "ADDRESS" }),
  model: textOption({ placeholder: "FILE" }),
  tokenFile: textOption({ placeholder: "FILE" }),
  tokenEnv: textOption(),
  cors: listOption(textOption(), { placeholder: "ORIGIN" }),
  workers: integerOption({ min: 1, max: 256 }),
  queue: integerOption({ min: 0, max: 10_000, default: 32 }),
  timeLimit: numberOption({ above: 0, max: 86_400, default: 60, placeholder: "SECONDS" }),
  maxBody: numberOption({ above: 0, max: 1024, default: 10, placeholder: "MIB" }),
  maxExpanded: numberOption({ above: 0, default: 100, placeholder: "MB" }),
  maxWork: numberOption({ above: 0, default: 1000, placeholder: "MILLIONS" }),
};
