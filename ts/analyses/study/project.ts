/** A study with its data in one `.avenida` file: a ZIP archive, which is only ever opened in memory. */
import { quoted } from "../../core/figures.ts";
import type { InputFile } from "../../core/series.ts";
import { MEGABYTE } from "../../formats/table/limits.ts";
import { expandZip } from "../../formats/table/zip.ts";
import { zipped } from "../../report/archive.ts";
import { type Given, kebabCase } from "../shared/resolve.ts";
import { parseStudy } from "./file.ts";
import { baseName, type Matched } from "./inputs.ts";
import { refuse } from "./words.ts";

const STUDY = "study.toml";
const MOST = { files: 2000, megabytes: 1024 };
/** What archivers add of their own. */
const LITTER = /(?:^|\/)(?:__MACOSX\/|\.DS_Store$)|\/$/;

/** The study file first, then its data. */
export async function unpackProject(file: InputFile): Promise<InputFile[]> {
  const found = await expandZip(file, MOST.files, MOST.megabytes * MEGABYTE);
  if (found === "damaged") refuse("project-damaged", file.name);
  if (found === "too-large") refuse("project-too-large", file.name, MOST.files, MOST.megabytes);
  const files = found.filter(({ name }) => !LITTER.test(name));
  const stray = files.find(({ name }) => /^([a-z]:|[/\\])|(^|[/\\])\.\.([/\\]|$)/i.test(name));
  if (stray) refuse("project-stray-path", file.name, quoted(stray.name));
  const [study, ...others] = files.filter(({ name }) => /\.toml$/i.test(name));
  if (!study || others.length > 0) refuse("project-without-study", file.name);
  return [{ ...study, name: `${file.name}/${baseName(study.name)}` }, ...files.filter((own) => own !== study)];
}

/** Whatever a project holds can be opened again. `files` have the names that the study gives them. */
export function packFiles(study: Uint8Array, files: InputFile[]): Uint8Array {
  const bytes = files.reduce((total, file) => total + file.bytes.length, study.length);
  if (files.length >= MOST.files || bytes > MOST.megabytes * MEGABYTE) {
    refuse("project-too-large", STUDY, MOST.files, MOST.megabytes);
  }
  return zipped({ [STUDY]: study, ...Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])) });
}

/** The study and its data with bare names for paths, so that none leads out of a folder. Namesakes get one each. */
export function flattened(document: Given, matched: Matched[]): { document: Given; files: InputFile[] } {
  const [paths, files] = [new Map<string, string>(), new Map<string, InputFile>()];
  for (const { path, files: own } of matched) {
    const folder = own.some((file) => (files.get(baseName(file.name)) ?? file) !== file) ? `${paths.size}/` : "";
    if (paths.has(path)) continue;
    paths.set(path, folder + baseName(path));
    for (const file of own) files.set(folder + baseName(file.name), file);
  }
  const moved = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(moved) : paths.get(value as string) ?? value;
  const copy: Given = { ...document, "made-up": moved(document["made-up"]) };
  for (const { step, key } of matched) {
    copy[step] = { ...copy[step] as Given, [kebabCase(key)]: moved((document[step] as Given)[kebabCase(key)]) };
  }
  return { document: copy, files: [...files].map(([name, { bytes }]) => ({ name, bytes })) };
}

export async function studyText(document: Given): Promise<Uint8Array> {
  return new TextEncoder().encode((await import("smol-toml")).stringify(document));
}

/** A study whose paths are bare already keeps its text, with its comments. */
export async function packStudy(study: InputFile, matched: Matched[]): Promise<Uint8Array> {
  const { document, files } = flattened(await parseStudy(study), matched);
  const isBare = matched.every(({ path }) => path === baseName(path));
  return packFiles(isBare ? study.bytes : await studyText(document), files);
}
