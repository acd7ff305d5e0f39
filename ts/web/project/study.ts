/** Reads and changes the project's study file. Keys are spelled as in TOML. */
import type { Edit } from "../../core/meaning.ts";
import type { Project, Use, Values } from "../common/protocol.ts";
import { project } from "../common/state.ts";

const COMMON = ["periods", "confidence", "resamples", "seed"];

export const keyOf = (name: string): string => name.replace(/[A-Z]/g, "-$&").toLowerCase();

/** `""` is the top of the file. */
export function sectionOf(section: string): Values {
  return (section ? project.value.study[section] : project.value.study) as Values ?? {};
}

function without(values: Values): Values {
  const isSet = (value: unknown): boolean =>
    value !== undefined && (typeof value !== "object" || Object.keys(value!).length > 0);
  return Object.fromEntries(Object.entries(values).filter(([, value]) => isSet(value)));
}

/** An undefined value or an empty list takes its key away, and the last key its section. */
export function change(section: string, values: Values): void {
  const changed = without({ ...sectionOf(section), ...values });
  project.value = {
    ...project.value,
    study: section ? without({ ...project.value.study, [section]: changed }) : changed,
  };
}

export function namesFor(use: Use): string[] {
  const [section, key] = use.split(".");
  return [sectionOf(section)[key] ?? []].flat() as string[];
}

/** Every `section.key` that names a file. */
export function usesOf(name: string): Use[] {
  return Object.entries(project.value.study).filter(([, own]) => typeof own === "object" && !Array.isArray(own))
    .flatMap(([section, own]) => Object.keys(own as Values).map((key) => `${section}.${key}`))
    .filter((use) => !/^(cover|outlet|adopted)\./.test(use) && namesFor(use).includes(name));
}

/** The project with only some sections, so that a step runs again only when they change, and no other's fault stops it. */
export function part(sections: string[], keeps: (key: string) => boolean = () => true): Project {
  const { study, files } = project.value;
  const kept = (section: string): Values =>
    Object.fromEntries(Object.entries(sectionOf(section)).filter(([key]) => keeps(key)));
  const entries = [...COMMON.filter(keeps).map((key) => [key, study[key]]), ...sections.map((own) => [own, kept(own)])];
  return { study: without(Object.fromEntries(entries)), files };
}

/** Without what only the memoria prints. */
export function computed(): Project {
  const { title: _, cover: _cover, adopted: _adopted, note: _note, ...study } = project.value.study;
  return { ...project.value, study };
}

export function isExample(): boolean {
  const { study } = project.value;
  return "caution" in study || "made-up" in study;
}

export function hasOutlet(): boolean {
  const { x, y, lat, lon } = sectionOf("outlet");
  return x !== undefined && y !== undefined || lat !== undefined && lon !== undefined;
}

export function editsOf(step: string): Edit[] {
  return [sectionOf(step).edit ?? []].flat() as Edit[];
}

/** Replaces the edits of a gauge's year, or of one duration in it, or with no year that of its name. */
export function setEdit(step: string, { gauge, year, duration }: Edit, edit?: Values): void {
  const others = editsOf(step).filter((own) =>
    own.gauge !== gauge || own.year !== year || duration && own.duration !== duration
  );
  const all = edit ? [...others, without({ gauge, year, duration, ...edit }) as unknown as Edit] : others;
  change(step, { edit: all.sort((a, b) => (a.year ?? 0) - (b.year ?? 0)) });
}
