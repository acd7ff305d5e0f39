/** Matches the paths of a study file with the files that came with it, by name alone. */
import { quoted } from "../../core/figures.ts";
import type { InputFile } from "../../core/series.ts";
import { sidecarsOf } from "../../formats/sidecars.ts";
import { renderCsv } from "../../report/csv.ts";
import type { Table } from "../../report/document.ts";
import { suggest } from "../shared/suggest.ts";
import { keyLabel, type StudyFile } from "./file.ts";
import { refuse } from "./words.ts";

export type Matched = StudyFile["references"][number] & { files: InputFile[] };

export const baseName = (path: string): string => path.replace(/^.*[/\\]/s, "").normalize();

/** By its name, or by its start where it has none, as on standard input. */
export function isProject({ name, bytes }: InputFile): boolean {
  return /\.avenida$/i.test(name) || bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
}

/** The one `.toml` or `.avenida`, or else the first. */
export function studyFileOf(files: InputFile[]): InputFile {
  const found = files.filter(({ name }) => /\.(toml|avenida)$/i.test(name));
  if (found.length > 1) refuse("study-several", found.map(({ name }) => name));
  return found[0] ?? files[0];
}

/** An upload loses its folder, so a bare name will do, unless two paths of the study share it. */
export function matchFiles(references: StudyFile["references"], files: InputFile[]): Matched[] {
  return references.map((reference) => {
    const { path, step, key, sidecars } = reference;
    const bare = baseName(path);
    const shared = references.some((other) => other.path !== path && baseName(other.path) === bare);
    const exact = files.filter(({ name }) => name === path);
    const namesakes = files.filter(({ name }) => baseName(name) === bare);
    const found = exact.length > 0 || shared ? exact : namesakes;
    const where = keyLabel(step, key);
    if (found.length !== 1 && namesakes.length > 1) refuse("study-file-ambiguous", where, quoted(path));
    if (found.length === 0) {
      const spare = files.map(({ name }) => name).filter((name) => !references.some((own) => own.path === name));
      refuse("study-file-missing", where, path, suggest(bare, spare));
    }
    const beside = sidecarsOf(found[0].name, sidecars).flat();
    return { ...reference, files: [found[0], ...files.filter(({ name }) => beside.includes(name))] };
  });
}

/** What one step hands to the next, as the user would between two commands. */
export function handedOver(name: string, content: Table | string | Uint8Array): InputFile {
  if (content instanceof Uint8Array) return { name, bytes: content };
  return { name, bytes: new TextEncoder().encode(typeof content === "string" ? content : renderCsv(content)) };
}
