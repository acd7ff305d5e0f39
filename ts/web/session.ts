/** The job that the user is setting up, and its reading and running. */
import { byId, fill } from "./dom.ts";
import { Engine } from "./engine.ts";
import { saveAs } from "./files.ts";
import { showFields, withFieldLinks } from "./form.ts";
import { showHighlights, showLive } from "./live.ts";
import type { Answer, Form, Job, Reading, Values } from "./protocol.ts";
import { showAnswer, showReading } from "./results.ts";
import { type Words, wordsIn } from "./words.ts";

/** Besides the reading options, these change how the files are read. */
const REREAD = ["crs", "thresholds", "historic", "exceedances"];
const OTHER_OUTLETS = ["lat", "lon", "outlets", "expectedArea"];
const TYPING_MS = 400;

export class Session {
  /** Replaced at each change, never altered, so that an answer knows whether it is still current. */
  job: Job = { analysis: "site", files: [], values: {}, lang: "en" };
  forms: Form[] = [];
  #reader = new Engine();
  #runner = new Engine();
  #reading?: Reading;
  #shown?: { job: Job; id: number; answer: Answer };
  #before?: Answer;
  #runs = 0;
  #busy = false;
  #typing?: ReturnType<typeof setTimeout>;

  get words(): Words {
    return wordsIn(this.job.lang);
  }

  get form(): Form {
    return this.forms.find(({ name }) => name === this.job.analysis)!;
  }

  /** Whether there is an answer, or one on its way. */
  get answering(): boolean {
    return this.#busy || this.#shown !== undefined;
  }

  /** Other data or another analysis: what was shown no longer applies. */
  start(change: Partial<Job>): Promise<void> {
    this.job = { ...this.job, ...change };
    this.#runner.cancel();
    this.#reading = this.#shown = this.#before = undefined;
    this.#report("");
    byId<HTMLDetailsElement>("reading").open = true;
    showAnswer(undefined, this.words, () => {});
    showReading(undefined, this.words);
    this.#showFields();
    this.#showLive();
    return this.#read();
  }

  async run(): Promise<void> {
    const { job, words } = this;
    const id = ++this.#runs;
    this.#report(words.working, { busy: true });
    const progress = (share: number): void => void (byId<HTMLProgressElement>("progress").value = share);
    const outcome = await this.#runner.ask("run", { job, id }, job.lang, progress);
    if (!outcome) return;
    const { value: answer, error } = outcome;
    // Folding it would move the map from under the pointer.
    if (answer && !this.#shown && !answer.basins) byId<HTMLDetailsElement>("reading").open = false;
    this.#before = this.#shown?.answer;
    this.#shown = answer && { job, id, answer };
    showAnswer(answer, words, (name) => this.#download(name));
    showHighlights(answer, this.#before, words);
    this.#report(answer ? words.done : "", { error });
  }

  cancel(): void {
    this.#runner.cancel();
    this.#report(this.words.cancelled);
    byId("run").focus({ preventScroll: true });
  }

  async #read(): Promise<void> {
    clearTimeout(this.#typing);
    const { job, words } = this;
    if (job.files.length === 0) return this.#reader.cancel();
    if (!this.answering) this.#report(words.readingNow);
    const runs = this.#runs;
    const outcome = await this.#reader.ask("read", job, job.lang);
    if (!outcome) return;
    this.#reading = outcome.value;
    showReading(this.#reading, words);
    this.#showLive();
    // A run that began meanwhile reads the files too, and has the last word.
    if (runs === this.#runs && !this.answering) this.#report(outcome.value ? words.ready : "", outcome);
  }

  async #download(name: string): Promise<void> {
    const { job, id } = this.#shown!;
    this.#report(this.words.working, { busy: true });
    const outcome = await this.#runner.ask("download", { job, id, name }, job.lang);
    if (!outcome) return;
    if (outcome.value) saveAs(name, outcome.value);
    this.#report(outcome.value ? this.words.downloaded(name) : "", outcome);
  }

  #set(name: string, value: Values[string], dropped: string[] = []): void {
    const entries = Object.entries({ ...this.job.values, [name]: value });
    const values = entries.filter(([key, own]) => own.length > 0 && !dropped.includes(key));
    this.job = { ...this.job, values: Object.fromEntries(values) };
  }

  #showFields(): void {
    showFields(this.form, this.job.values, this.words, (name, value) => {
      this.#set(name, value);
      if (typeof value !== "string") this.#showFields();
      this.#showLive();
      if (!this.#busy) this.#report("");
      const { group } = this.form.fields.find((field) => field.name === name)!;
      if (group !== "reading" && !REREAD.includes(name)) return;
      clearTimeout(this.#typing);
      this.#typing = setTimeout(() => this.#read(), TYPING_MS);
    });
  }

  #showLive(): void {
    const change = (name: string, value: Values[string]): void => {
      this.#set(name, value, name === "outlet" ? OTHER_OUTLETS : []);
      this.#showFields();
      this.run();
    };
    showLive({ form: this.form, values: this.job.values, reading: this.#reading, words: this.words, change });
    showHighlights(this.#shown?.answer, this.#before, this.words);
  }

  #report(status: string, { busy = false, error }: { busy?: boolean; error?: string } = {}): void {
    const stale = this.#shown !== undefined && this.#shown.job !== this.job;
    this.#busy = busy;
    fill("status", stale && !busy ? `${status === this.words.done ? "" : status} ${this.words.stale}` : status);
    fill("error", ...error ? withFieldLinks(error) : []);
    if (error) byId("error").scrollIntoView({ block: "nearest" });
    byId("progress").removeAttribute("value");
    byId("progress").hidden = byId("cancel").hidden = !busy;
    byId("downloads").inert = busy && stale;
    byId("output").dataset.state = busy ? "busy" : stale ? "stale" : error ? "failed" : this.#shown ? "done" : "idle";
    byId("output").classList.toggle("stale", stale);
  }
}
