/** Keeps the work in this browser, so that it survives a reload. */
import { batch, effect, signal } from "@preact/signals";
import { createStore, getMany, promisifyRequest } from "idb-keyval";
import type { Language } from "../../core/notice.ts";
import type { Held, Job, Values } from "./protocol.ts";
import { job, place, project, savedProject } from "./state.ts";
import { language } from "./words.ts";

const VERSION = 1;

/** Files are stored apart, by id, so that a keystroke does not copy a DEM. */
interface Work {
  version: number;
  /** Tells whether another tab has written since this one did. */
  stamp: string;
  lang: Language;
  place: typeof place.value;
  study: Values;
  files: Omit<Held, "blob">[];
  isSaved: boolean;
  job: Omit<Job, "files"> & { files: Omit<Job["files"][number], "blob">[] };
}

/** Why the work is not being kept, if it is not. */
export const storageFault = signal<"unavailable" | "otherTab" | undefined>(undefined);

const store = createStore("avenida", "work");
let stamp: string | undefined;

async function restore(): Promise<void> {
  const [work]: (Work | undefined)[] = await getMany(["work"], store);
  if (!work) return;
  // What a newer page stored is left as it is.
  if (work.version > VERSION) throw new Error("Newer");
  const withBlobs = async <Named extends { id: string }>(files: Named[]): Promise<(Named & { blob: Blob })[]> => {
    const stored = await getMany<Blob>(files.map(({ id }) => id), store);
    // In memory, since another tab may delete the stored ones.
    return Promise.all(files.map(async (file, i) => ({ ...file, blob: new Blob([await stored[i]!.arrayBuffer()]) })));
  };
  const [files, ofJob] = await Promise.all([withBlobs(work.files), withBlobs(work.job.files)]);
  stamp = work.stamp;
  batch(() => {
    language.value = work.lang;
    place.value = work.place;
    project.value = { study: work.study, files };
    savedProject.value = work.isSaved ? project.value : undefined;
    job.value = { ...work.job, files: ofJob };
  });
}

function keep(work: Work, files: Held[]): Promise<void> {
  const [before, ids] = [stamp, new Set(files.map(({ id }) => id))];
  stamp = work.stamp;
  return store("readwrite", (records) => {
    const [last, keys] = [records.get("work"), records.getAllKeys()];
    keys.onsuccess = () => {
      if (last.result?.stamp !== before) return void (storageFault.value = "otherTab");
      for (const key of keys.result) if (key !== "work" && !ids.has(key as string)) records.delete(key);
      for (const { id, blob } of files) if (!keys.result.includes(id)) records.put(blob, id);
      records.put(work, "work");
    };
    return promisifyRequest(records.transaction);
  });
}

/** Brings back the last work, and from then on stores every change. */
export async function startKeeping(): Promise<void> {
  const fail = (): void => void (storageFault.value = "unavailable");
  await restore().catch(fail);
  let isFirst = true;
  effect(() => {
    const bare = <File extends Held>({ blob: _, ...rest }: File): Omit<File, "blob"> => rest;
    const { study, files } = project.value;
    const work = {
      version: VERSION,
      stamp: crypto.randomUUID(),
      lang: language.value,
      place: place.value,
      study,
      files: files.map(bare),
      isSaved: savedProject.value === project.value,
      job: { ...job.value, files: job.value.files.map(bare) },
    };
    // Merely opening a second tab must not take the store from the first.
    if (!isFirst && !storageFault.peek()) keep(work, [...files, ...job.value.files]).catch(fail);
    isFirst = false;
  });
  addEventListener("beforeunload", (event) => {
    if (storageFault.value && savedProject.value !== project.value) event.preventDefault();
  });
}
