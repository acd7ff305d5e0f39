/** Forms from the analyses' definitions. */
import { analyses } from "../../analyses/mod.ts";
import { type Analysis, loadAll } from "../../analyses/shared/analysis.ts";
import { capitalised, choiceName, choicesOf, inWords, nameIn } from "../../analyses/shared/names/names.ts";
import { wordsIn } from "../../analyses/shared/names/words.ts";
import { commonOptions, type OptionSet, readingOptions } from "../../analyses/shared/options.ts";
import { itemShape, optionHelp, optionsOf } from "../../analyses/shared/resolve.ts";
import { sectionOptions } from "../../analyses/study/file.ts";
import { STEP_NAMES } from "../../analyses/study/steps.ts";
import type { Language } from "../../core/notice.ts";
import type { Choice, Field, Forms } from "../common/protocol.ts";
import { shownValue } from "../common/typed.ts";

/** The page has its own switch for the language, and one thread. */
const HIDDEN = ["lang", "threads"];

/** The help of the command line names choices by their codes. In English most are the words themselves. */
function helpOf(analysis: Analysis | undefined, name: string, lang: Language): string {
  const help = inWords(optionHelp(analysis, name, lang) ?? "", lang);
  if (lang === "en") return help;
  const names = { ...choicesOf("distribution", lang), ...wordsIn(lang).methodNames, ...choicesOf(name, lang) };
  return help.replace(/(?<![\p{L}«])[a-z][a-z\d-]{2,}(?![\p{L}])/gu, (code) => {
    const own = nameIn(names, code);
    return own && own.toLowerCase() !== code ? own : code;
  });
}

function fieldsOf(analysis: Analysis | undefined, options: OptionSet, lang: Language): Field[] {
  const words = wordsIn(lang);
  return Object.entries(options).filter(([name]) => !HIDDEN.includes(name)).map(([name, option]) => {
    const item = itemShape(option);
    const codes = option.offered ??
      ("choices" in item ? item.choices : name === "pooling" && Object.keys(words.poolings));
    const labelOf = (code: string): string =>
      (/unit$/i.test(name) ? String : capitalised)(choiceName(name, code, lang));
    return {
      name,
      title: words.optionTitles[name] ?? name,
      help: helpOf(analysis, name, lang),
      item,
      isList: option.shape.kind === "list",
      required: option.required ?? false,
      hint: shownValue(option.default),
      group: name in readingOptions ? "reading" : name in commonOptions ? "common" : "own",
      choices: codes ? codes.map((code): Choice => [code, labelOf(code)]) : undefined,
    };
  });
}

export async function describe(_: null, lang: Language): Promise<Forms> {
  const { study: _study, ...single } = analyses;
  const sections: Forms["sections"] = { "": fieldsOf(undefined, commonOptions, lang) };
  for (const step of STEP_NAMES) {
    const analysis = await analyses[step]();
    const isFile = (name: string): boolean =>
      name === "files" || name in analysis.options && itemShape(analysis.options[name]).kind === "file";
    sections[step] = fieldsOf(analysis, sectionOptions(step, analysis), lang).filter(({ name }) => !isFile(name));
  }
  const forms = (await loadAll(single)).map((analysis) => {
    const { title, description, files } = analysis.text(lang);
    const [about, holds] = [description, files].map((text) => inWords(text, lang));
    return {
      name: analysis.name,
      title,
      description: about,
      files: holds,
      fields: fieldsOf(analysis, optionsOf(analysis), lang),
    };
  });
  return { analyses: forms, sections, stepNames: wordsIn(lang).steps };
}
