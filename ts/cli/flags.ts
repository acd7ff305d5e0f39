/** The options that only the command line has. */
import { choiceOption, commonOptions, flagOption, integerOption, textOption } from "../analyses/options.ts";

export const outputOptions = {
  format: choiceOption(["text", "json", "csv"], { default: "text" }),
  out: textOption({ placeholder: "DIR" }),
};

/** Every command takes these. */
export const programOptions = { lang: commonOptions.lang, help: flagOption(), version: flagOption() };

export const serveOptions = {
  port: integerOption({ min: 0, max: 65535, default: 8000 }),
  host: textOption({ default: "127.0.0.1", placeholder: "ADDRESS" }),
};
