/** Reads and checks a study file. Paths stay text here: nothing is opened. */
import { quoted } from "../../core/figures.ts";
import type { Edit } from "../../core/meaning.ts";
import { foldName } from "../../core/names.ts";
import { type CommonOptions, LONGEST_PERIOD } from "../../core/quantile.ts";
import type { InputFile } from "../../core/series.ts";
import { decodeText } from "../../formats/table/text.ts";
import type { Analysis, Reference, Registry } from "../shared/analysis.ts";
import { isPlainObject, unknownKey } from "../shared/keys.ts";
import {
  choiceOption,
  commonOptions,
  flagOption,
  integerOption,
  numberOption,
  type Option,
  type OptionSet,
  textOption,
} from "../shared/options.ts";
import { type Given, itemShape, kebabCase, resolveOption } from "../shared/resolve.ts";
import { suggest } from "../shared/suggest.ts";
import { areaOption, EDITED, FEEDS, paths, type RouteName, STEP_NAMES, type StepName, STEPS } from "./steps.ts";
import { refuse } from "./words.ts";

/** Version 2 adds `caution`, [cover], [adopted] and `edit`, so version 1 needs no migration. */
export const VERSION = 2;
const MOST_KIBIBYTES = 256;

export interface StudyFile {
  title?: string;
  note?: string;
  madeUp: string[];
  caution?: string;
  cover: { place?: string; author?: string; date?: string };
  adopted?: { period: number; route?: RouteName; reason?: string; value?: number };
  common: Partial<CommonOptions>;
  outlet: { name?: string; lat?: number; lon?: number; x?: number; y?: number };
  descriptors: Record<string, number>;
  /** Only what the file sets, by camelCase name. */
  sections: Partial<Record<StepName, Given>>;
  references: (Reference & { step: StepName; key: string })[];
}

const { threads: _threads, ...common } = commonOptions;
const TOP = { title: textOption(), note: textOption(), madeUp: paths, caution: textOption(), ...common };
const SECTIONS = ["cover", "adopted", "outlet", "descriptors", ...STEP_NAMES];
const OUTLET = {
  name: textOption(),
  lat: numberOption({ min: -90, max: 90 }),
  lon: numberOption({ min: -180, max: 360 }),
  x: numberOption(),
  y: numberOption(),
};
const COVER = { place: textOption(), author: textOption(), date: textOption() };
const ADOPTED = {
  period: numberOption({ above: 1, max: LONGEST_PERIOD }),
  route: choiceOption(Object.keys(FEEDS)),
  reason: textOption(),
  value: numberOption({ above: 0 }),
};
const EDIT = {
  gauge: textOption(),
  name: textOption(),
  year: integerOption(),
  duration: numberOption({ above: 0, max: 1e6 }),
  value: numberOption({ min: 0 }),
  reason: textOption(),
};
const DESCRIPTORS: OptionSet = { area_km2: areaOption, lat: OUTLET.lat, lon: OUTLET.lon };

/** An option as the file writes it: `[site] gauge-area`. */
export function keyLabel(section: string, name: string): string {
  return `${section && `[${section}] `}${kebabCase(name)}`;
}

function asSection(value: unknown = {}, section: string): Given {
  return isPlainObject(value) ? value : refuse("study-not-a-section", section);
}

/** The keys that are there, checked, by camelCase name. `others` are the keys that the caller checks. */
function readSection(value: unknown, options: OptionSet, section: string, others: string[] = []): Given {
  const written = asSection(value, section);
  const names = new Map(Object.keys(options).map((name) => [kebabCase(name), name]));
  const known = [...names.keys(), ...others];
  const stray = unknownKey(written, known);
  if (stray) refuse("study-key-unknown", quoted(stray.key), section, stray.meant, known);
  const given: Given = {};
  for (const [key, value] of Object.entries(written)) {
    const name = names.get(key);
    // TOML has dates of its own, which are written without quotes.
    if (name) {
      given[name] = resolveOption(
        options[name],
        value instanceof Date ? value.toISOString() : value,
        keyLabel(section, name),
      );
    }
  }
  return given;
}

function takesFiles(option: Option | undefined): boolean {
  return option !== undefined && itemShape(option).kind === "file";
}

export function sectionOptions(step: StepName, { options }: Analysis): OptionSet {
  const { adds, sets = [] } = STEPS[step];
  const byPath = (option: Option): Option => option.shape.kind === "list" ? paths : textOption();
  const own = Object.entries(options).filter(([name]) => !sets.includes(name))
    .map(([name, option]) => [name, takesFiles(option) ? byPath(option) : option]);
  return { ...adds, skip: flagOption(), ...Object.fromEntries(own) };
}

function referencesOf(step: StepName, section: Given, { files, options }: Analysis): StudyFile["references"] {
  return Object.keys(section).filter((key) => key === "files" || takesFiles(options[key])).flatMap((key) => {
    const { sidecars } = key === "files" ? files : options[key];
    return ([section[key]].flat() as string[]).map((path) => ({ path, sidecars, step, key }));
  });
}

async function parseToml(file: InputFile): Promise<Given> {
  if (file.bytes.length > MOST_KIBIBYTES * 1024) refuse("study-too-large", file.name, MOST_KIBIBYTES);
  const { parse, TomlError } = await import("smol-toml");
  const text = decodeText(file, {}, []);
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split("\n")[0].replace(/^Invalid TOML document: /, "");
    refuse("study-syntax", file.name, error.line, quoted(text.split("\n")[error.line - 1]?.trim() ?? ""), cause);
  }
}

function readDescriptors(section: unknown): StudyFile["descriptors"] {
  return Object.fromEntries(
    Object.entries(asSection(section, "descriptors")).map(([name, value]) => {
      const option = Object.hasOwn(DESCRIPTORS, name) ? DESCRIPTORS[name] : numberOption();
      return [name, resolveOption(option, value, `[descriptors] ${name}`) as number];
    }),
  );
}

function readAdopted(section: unknown): StudyFile["adopted"] {
  const given = readSection(section, ADOPTED, "adopted");
  if (Object.keys(given).length === 0) return undefined;
  const { period = refuse("study-adopted-period"), ...rest } = given;
  return { period: period as number, ...rest };
}

function readEdits(written: unknown, step: StepName): Edit[] {
  const seen = new Set<string>();
  return [written].flat().map((own) => {
    const edit = readSection(own, EDIT, `${step}.edit`) as Partial<Edit>;
    const isSound = edit.name ? (edit.year ?? edit.value) === undefined : edit.year !== undefined;
    if (!edit.gauge || !isSound || edit.duration && edit.value === undefined) refuse("study-edit-invalid", step);
    if (seen.size === seen.add(`${edit.year} ${edit.duration} ${foldName(edit.gauge)}`).size) {
      refuse("study-edit-twice", edit.gauge, edit.year);
    }
    return edit as Edit;
  });
}

export function checkOutlet({ outlet: { lat, lon, x, y }, sections: { basin }, descriptors }: StudyFile): void {
  if (!basin?.files || basin.skip) return;
  const pairs = [[lat, lon], [x, y]].map((pair) => pair.filter((value) => value !== undefined).length);
  if (pairs.sort().join() !== "0,2") refuse("study-outlet-needed");
  if ("area_km2" in descriptors) refuse("study-area-twice");
}

/** The file as it is written, once its version is known to be one that we read. */
export async function parseStudy(file: InputFile): Promise<Given> {
  const document = await parseToml(file), { version } = document;
  if (typeof version === "number" && version > VERSION) refuse("study-version-newer", file.name, version, VERSION);
  return version === 1 || version === VERSION ? document : refuse("study-version-needed", file.name, VERSION);
}

export async function readStudy(file: InputFile, analyses: Registry): Promise<StudyFile> {
  const { version: _, ...top } = await parseStudy(file);
  const own: Partial<StudyFile & CommonOptions> = readSection(top, TOP, "", SECTIONS);
  const { title, note, madeUp = [], caution, ...common } = own;
  const outlet = readSection(top.outlet, OUTLET, "outlet");
  const descriptors = readDescriptors(top.descriptors);
  const [cover, adopted] = [readSection(top.cover, COVER, "cover"), readAdopted(top.adopted)];
  const study: StudyFile = {
    title,
    note,
    madeUp,
    caution,
    cover,
    adopted,
    common,
    outlet,
    descriptors,
    sections: {},
    references: [],
  };
  for (const step of STEP_NAMES.filter((step) => step in top)) {
    const analysis = await analyses[step](), edits = EDITED.some((own) => own === step) ? ["edit"] : [];
    const section = study.sections[step] = readSection(top[step], sectionOptions(step, analysis), step, edits);
    const { edit } = top[step] as Given;
    if (edit !== undefined) section.edit = readEdits(edit, step);
    study.references.push(...referencesOf(step, section, analysis));
  }
  const named = study.references.map(({ path }) => path);
  for (const path of madeUp) {
    if (!named.includes(path)) refuse("study-made-up-unknown", quoted(path), suggest(path, named));
  }
  return study;
}
