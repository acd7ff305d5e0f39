/** Changes to the single analysis that the user is setting up. */
import { engines } from "../common/engine.ts";
import type { Held, Job, Values } from "../common/protocol.ts";
import { forms, job, news, place } from "../common/state.ts";
import { words } from "../common/words.ts";
import { copiesOf, deliver, pastedFile } from "../ui/files.tsx";
import { ask } from "../ui/question.tsx";

export function setValues(values: Values): void {
  const entries = Object.entries({ ...job.value.values, ...values }).filter(([, value]) => value !== undefined);
  job.value = { ...job.value, values: Object.fromEntries(entries) };
}

/** An option of one analysis may mean something else in another, so only the shared ones carry over. */
export async function chooseAnalysis(analysis: string): Promise<void> {
  const { fields } = forms.value!.analyses.find(({ name }) => name === analysis)!;
  const all = Object.entries(job.value.values);
  const kept = all.filter(([name]) => fields.some((field) => field.name === name && field.group !== "own"));
  const isAgreed = kept.length === all.length || job.value.caution ||
    await ask(words.value.loseOptions, ["discard", words.value.discard]);
  // A new object either way, so that the list shows the analysis that stands.
  job.value = isAgreed ? { ...job.value, analysis, values: Object.fromEntries(kept) } : { ...job.value };
}

export async function replaceJob(next: Job): Promise<void> {
  const isAtRisk = job.value.files.length > 0 && !job.value.caution;
  if (isAtRisk && !await ask(words.value.loseFiles, ["discard", words.value.discard])) return;
  job.value = next;
  place.value = "tools";
}

/** The user's own data never mix with an example's. */
async function addFiles(added: Held[], use: string): Promise<void> {
  if (added.length === 0) return;
  const { analysis, files, values } = job.value.caution ? { ...job.value, files: [], values: {} } : job.value;
  const [kept, lost] = [true, false].map((own) =>
    files.filter(({ name }) => added.every((file) => file.name !== name) === own)
  );
  const question = words.value.replaceFiles(lost.map(({ name }) => name).join(", "));
  if (lost.length > 0 && !await ask(question, ["replace", words.value.replaceIt])) return;
  job.value = { analysis, values, files: [...kept, ...added.map((file) => ({ ...file, use }))] };
}

export async function takeFiles(files: File[], use = ""): Promise<void> {
  await addFiles(await copiesOf(files), use);
}

export function takeText(text: string): Promise<void> {
  return addFiles([pastedFile(text, job.value.files)], "");
}

export function moveFile(file: Held, use: string): void {
  job.value = { ...job.value, files: job.value.files.map((own) => own === file ? { ...own, use } : own) };
}

export async function removeFile(file: Held): Promise<void> {
  if (!await ask(words.value.removeFile(file.name), ["remove", words.value.removeIt])) return;
  job.value = { ...job.value, files: job.value.files.filter((own) => own !== file) };
}

export async function download(name: string): Promise<void> {
  news.value = { text: words.value.preparing };
  deliver(await engines.heavy.ask("jobFile", { job: job.value, name }), name, Boolean(job.value.caution));
}
