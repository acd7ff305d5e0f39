/** What programs call by a key or a flag, under the name that people know. An unknown key is the user's, and stays. */
import type { Language } from "../../../core/notice.ts";
import { wordsIn } from "./words.ts";

type Names = Record<string, string>;

/** Options and columns that take the choices of another. */
const ALIKE: Names = { fitMethod: "method", parent: "distribution", route: "step", inputUnit: "unit" };

export function nameIn(names: Names, key: string): string | undefined {
  return Object.hasOwn(names, key) ? names[key] : undefined;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function camelCase(key: string): string {
  return key.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** The names of the values that an option or a column takes. */
export function choicesOf(key: string, lang: Language): Names {
  const words = wordsIn(lang), kind = nameIn(ALIKE, key) ?? key;
  const borrowed: Record<string, Names> = {
    distribution: words.distributionNames,
    method: { ...words.steps, ...words.methods, ...words.methodNames },
    pooling: { auto: words.methods.auto, ...words.poolings },
    step: words.steps,
    test: words.testNames,
    concerns: words.concerns,
  };
  return { ...borrowed[kind], ...words.choices[kind] };
}

export function choiceName(key: string, value: string, lang: Language): string {
  return nameIn(choicesOf(key, lang), value) ?? value;
}

export function descriptorName(key: string, lang: Language): string {
  return nameIn(wordsIn(lang).descriptorNames, key) ?? key;
}

/** Within a sentence, without its unit. */
function shortDescriptor(key: string, lang: Language): string {
  return nameIn(wordsIn(lang).descriptorNames, key)?.replace(/ \(.*/, "").toLowerCase() ?? key;
}

/** A term of a regression: `ln(area_km2)`, `intercept`. */
export function termName(term: string, lang: Language): string {
  return term.replace(/[^()^]+/g, (key) => nameIn(wordsIn(lang).terms, key) ?? shortDescriptor(key, lang));
}

/** What only a terminal can do goes in brackets, which other readers are spared. */
const FOR_TERMINAL = / \((?:gdal|ogr2ogr|avenida |--out|--format)[^)]*\)/g;

/** A command, a flag with any command and value, a study's key as `key in [step]` or `[step] key`, or a step alone. */
function adviceIn(lang: Language): RegExp {
  const keys = Object.keys(wordsIn(lang).optionTitles).map((name) => name.replace(/[A-Z]/g, "-$&").toLowerCase());
  const key = `(${keys.join("|")})(?![\\w-])`, step = `(?:${Object.keys(choicesOf("step", lang)).join("|")})`;
  const forms = [
    `(?:\\b${step} )?--${key}(?: (\\d+(?:\\.\\d+)?\\b(?!,\\d)|[a-z][\\w/-]*))?`,
    `(?<![\\p{L}-])${key} [ie]n \\[${step}\\]`,
    `\\[(${step})\\](?: ${key})?`,
    `\\bavenida (${Object.keys(wordsIn(lang).commands).join("|")})(?![\\p{L}\\d])`,
  ];
  return new RegExp(forms.join("|"), "gu");
}

const advice: Partial<Record<Language, RegExp>> = {};

/** A message in pieces: its text, and the options that it advises, with their titles. */
export type Piece = string | { option: string; title: string };

export function piecesOf(given: string, lang: Language): Piece[] {
  const words = wordsIn(lang), pieces: Piece[] = [], message = given.replace(FOR_TERMINAL, "");
  const named = (text: string): string =>
    text.replace(/(?<![\w.-])(?:[a-z]+_\w+|order(?=[,.:]| =))(?![\w-]|\.\w)/g, (key) => shortDescriptor(key, lang));
  let from = 0;
  for (const found of message.matchAll(advice[lang] ??= adviceIn(lang))) {
    const [whole, flag, value = "", before, step, after, command] = found;
    const option = camelCase(flag ?? before ?? after ?? ""),
      title = option === "files" ? undefined : words.optionTitles[option];
    const choice = /^\d/.test(value) ? value : nameIn(choicesOf(option, lang), value);
    pieces.push(named(message.slice(from, found.index)));
    if (whole.startsWith("--") && message.slice(0, found.index).match(/avenida [a-z\d]+ $/)) pieces.push("→ ");
    if (title) pieces.push({ option, title: choice ? `${title}: ${choice}` : title });
    else pieces.push(words.quoted(command ? words.commands[command] : choiceName("step", step, lang)));
    // A word that is no choice belongs to the sentence.
    from = found.index + whole.length - (value && !choice ? value.length + 1 : 0);
  }
  return [...pieces, named(message.slice(from))];
}

/** A message for a reader who has no command line. */
export function inWords(message: string, lang: Language): string {
  return piecesOf(message, lang).map((piece) => typeof piece === "string" ? piece : wordsIn(lang).quoted(piece.title))
    .join("");
}
