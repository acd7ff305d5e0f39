/** Runs the steps of a study through their own definitions, and keeps what became of each. */
import { InputError, type Notice, say } from "../../core/notice.ts";
import type { CommonOptions } from "../../core/quantile.ts";
import type { InputFile } from "../../core/series.ts";
import type { Attachment, Context, Registry } from "../shared/analysis.ts";
import { type Given, optionsOf, resolveOptions } from "../shared/resolve.ts";
import { runAnalysis } from "../shared/run.ts";
import { keyLabel, type StudyFile } from "./file.ts";
import type { Matched } from "./inputs.ts";
import type { Omission } from "./result.ts";
import { STEP_NAMES, type StepName, type Steps } from "./steps.ts";
import { notice } from "./words.ts";

/** A step's files and options. */
type Settings = Given & { files?: InputFile[] };

const TICKS_A_STEP = 1000;

export class Runner {
  readonly steps: Steps = {};
  readonly omitted: Omission[] = [];
  readonly notices: Notice[] = [];
  /** The basin's GIS files. */
  readonly layers = new Map<string, Attachment>();
  /** What the front end threw to stop the work: it ends the study, not one step. */
  #stop?: unknown;

  constructor(
    readonly analyses: Registry,
    readonly study: StudyFile,
    readonly matched: Matched[],
    readonly common: CommonOptions,
    readonly context: Context,
  ) {}

  /** With files in place of paths. Given `keys`, only those of them that it sets. */
  section(step: StepName, keys?: string[]): Settings {
    const entries = Object.entries(this.study.sections[step] ?? {}).filter(([key]) => keys?.includes(key) ?? true);
    return Object.fromEntries(entries.map(([key, value]) => {
      const files = this.matched.filter((own) => own.step === step && own.key === key).flatMap((own) => own.files);
      return [key, files.length === 0 ? value : Array.isArray(value) ? [...new Set(files)] : files[0]];
    }));
  }

  omit(step: StepName, status: Omission["status"], why: Notice): void {
    this.omitted.push({ step, status, code: why.code, reason: say(why, this.common.lang) });
  }

  /** The section's own keys win over `inherited`, and `forced` over them. `lacking` is why the step cannot run. */
  async run(step: StepName, inherited: Settings, lacking: Notice | false, forced: Given = {}): Promise<void> {
    const { files = [], skip, edit, ...given } = { ...inherited, ...this.section(step), ...forced } as Settings;
    const hindrance = skip ? notice("study-skipped") : lacking;
    if (hindrance) return this.omit(step, "not-run", hindrance);
    const analysis = await this.analyses[step]();
    try {
      const values = resolveOptions(optionsOf(analysis), { ...given, ...this.common }, (name) => keyLabel(step, name));
      Object.assign(this.steps, {
        [step]: await runAnalysis(analysis, files, { ...values, edits: edit }, this.#contextOf(step)),
      });
    } catch (error) {
      if (!(error instanceof InputError) || error === this.#stop) throw error;
      this.omit(step, "failed", error.notice);
    }
  }

  #contextOf(step: StepName): Context {
    const { context } = this;
    const stopping = (call: () => void): void => {
      try {
        call();
      } catch (error) {
        throw this.#stop = error;
      }
    };
    const ticks = (share: number): number => Math.round(TICKS_A_STEP * (STEP_NAMES.indexOf(step) + share));
    return {
      ...context,
      charge: (work) => stopping(() => context.charge(work)),
      progress: (done, total) =>
        stopping(() => context.progress(ticks(done / total || 0), TICKS_A_STEP * STEP_NAMES.length)),
      attach: (name, make) => void (step === "basin" && this.layers.set(name, make)),
    };
  }
}
