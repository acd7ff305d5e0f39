/** What the user does to the project as a whole, and to its files. */
import { batch } from "@preact/signals";
import { engines } from "../common/engine.ts";
import type { Held, Project, Use } from "../common/protocol.ts";
import { EMPTY_PROJECT, news, place, project, savedProject, type Step } from "../common/state.ts";
import { words } from "../common/words.ts";
import { copiesOf, deliver, held, pastedFile } from "../ui/files.tsx";
import { ask } from "../ui/question.tsx";
import { change, isExample, namesFor, sectionOf, usesOf } from "./study.ts";

/** The uses that the page offers, with the step that shows each. The others of a study file are kept as they come. */
export const USES: Record<Use, Step> = {
  "basin.files": "basin",
  "basin.land-cover": "basin",
  "site.files": "flows",
  "site.thresholds": "flows",
  "region.files": "flows",
  "region.sites": "flows",
  "bounded.envelope": "flows",
  "idf.files": "rain",
  "runoff.files": "rain",
  "arf.files": "rain",
};
const OF_ONE_FILE = ["site.thresholds", "region.sites", "bounded.envelope"];
const LONGEST_STEM = 60;

function fileStem(): string {
  const name = String(sectionOf("").title ?? sectionOf("outlet").name ?? words.value.project);
  return name.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, LONGEST_STEM).replace(/^-|-$/g, "") || words.value.project;
}

export async function saveProject(): Promise<boolean> {
  const own = project.value;
  news.value = {};
  const isSaved = deliver(await engines.quick.ask("save", own), `${fileStem()}.avenida`, isExample());
  if (isSaved) savedProject.value = own;
  return isSaved;
}

export async function download(name: string): Promise<void> {
  const { fileNames, preparing } = words.value;
  news.value = { text: preparing };
  const shown = name in fileNames ? `${fileNames[name]}-${fileStem()}${/\.\w+$/.exec(name)![0]}` : name;
  deliver(await engines.heavy.ask("projectFile", { project: project.value, name }), shown, isExample());
}

/** Tells whether it was done: the user is asked first if there is work that no file holds. */
export async function replaceProject(next: Project, step: Step = "site"): Promise<boolean> {
  const { unsaved, saveFirst, discard } = words.value;
  const isAtRisk = project.value !== savedProject.value &&
    project.value.files.length + Object.keys(project.value.study).length > 0;
  const answer = isAtRisk ? await ask(unsaved, ["discard", discard], ["save", saveFirst]) : "discard";
  if (!answer || answer === "save" && !await saveProject()) return false;
  batch(() => {
    project.value = savedProject.value = next;
    place.value = step;
    news.value = {};
  });
  return true;
}

/** A `.avenida` file, or a study file with its data. Nothing, with an error shown, if it is refused. */
export async function projectIn(files: Held[]): Promise<Project | undefined> {
  const { value, error } = await engines.quick.ask("open", files);
  news.value = { error };
  return value && { study: value.study, files: value.files.map(({ name, blob }) => held(name, blob)) };
}

function withdraw(name: string): void {
  for (const use of usesOf(name)) {
    const [section, key] = use.split(".");
    change(section, { [key]: namesFor(use).filter((own) => own !== name) });
  }
}

/** A file that loses its place to this one stays in the project, unused. */
export function assign({ name }: Held, use: Use): void {
  batch(() => {
    withdraw(name);
    if (!use) return;
    const [section, key] = use.split(".");
    change(section, { [key]: OF_ONE_FILE.includes(use) ? name : [...namesFor(use), name] });
    const { area_km2 } = sectionOf("descriptors");
    if (use !== "basin.files" || area_km2 === undefined) return;
    // The DEM measures the area, and the one that was typed becomes its check.
    change("basin", { "expected-area": area_km2 });
    change("descriptors", { area_km2: undefined });
  });
}

export async function removeFile(file: Held): Promise<void> {
  if (!await ask(words.value.removeFile(file.name), ["remove", words.value.removeIt])) return;
  batch(() => {
    withdraw(file.name);
    change("", { "made-up": namesFor(".made-up").filter((name) => name !== file.name) });
    project.value = { ...project.value, files: project.value.files.filter((own) => own !== file) };
  });
}

/** Each file goes where its content belongs, or else to the step that is open. */
async function addFiles(added: Held[]): Promise<void> {
  // An example that was only looked at gives way to the user's own data.
  if (isExample() && project.value === savedProject.value) project.value = EMPTY_PROJECT;
  const isNew = ({ name }: Held): boolean => !project.value.files.some((own) => own.name === name);
  const namesakes = added.filter((file) => !isNew(file)).map(({ name }) => name);
  if (
    namesakes.length > 0 &&
    !await ask(words.value.replaceFiles(namesakes.join(", ")), ["replace", words.value.replaceIt])
  ) return;
  const fresh = added.filter(isNew);
  news.value = { text: words.value.readingNow };
  const { value: found, error } = await engines.quick.ask("sort", fresh);
  news.value = { error };
  if (!found) return;
  const uses = found.map((use) => use ?? (place.value === "rain" ? "idf.files" : "site.files"));
  batch(() => {
    project.value = {
      ...project.value,
      files: [...project.value.files.filter(({ name }) => !namesakes.includes(name)), ...added],
    };
    fresh.forEach((file, i) => assign(file, uses[i]));
    const first = Object.keys(USES).find((use) => uses.includes(use));
    if (first) place.value = USES[first];
  });
}

export async function takeFiles(files: File[]): Promise<void> {
  const copies = [...new Map((await copiesOf(files)).map((file) => [file.name, file])).values()];
  if (!copies.some(({ name }) => /\.(avenida|toml)$/i.test(name))) {
    return copies.length > 0 ? addFiles(copies) : undefined;
  }
  const opened = await projectIn(copies);
  if (opened) await replaceProject(opened, "adopted" in opened.study ? "adopt" : "site");
}

export function takeText(text: string): Promise<void> {
  return addFiles([pastedFile(text, project.value.files)]);
}
