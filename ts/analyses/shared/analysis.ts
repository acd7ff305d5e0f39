/** What an analysis declares. Its command, help, route and OpenAPI entry are all derived from this. */
import type { Reading } from "../../core/meaning.ts";
import type { Spread, Stow, Task } from "../../core/batch.ts";
import type { Language, Skipped, Warning } from "../../core/notice.ts";
import type { CommonOptions, Progress } from "../../core/quantile.ts";
import type { InputFile } from "../../core/series.ts";
import type { Helper } from "../../kernel/terrain/routing.ts";
import type { View } from "../../report/document.ts";
import type { OptionSet, readingOptions, ValuesOf } from "./options.ts";

/** What a written file holds. Text is written as UTF-8. */
export type Content = string | Uint8Array;

/** Makes a file. Unless it is JSON, which is marked afterwards, it writes any `caution` into itself. */
export type Attachment = (caution?: string) => Content | Promise<Content>;

/** What the front end lends to a run. Nothing in it may change the result. */
export interface Context {
  progress: Progress;
  /**
   * Declares work before it is done, counted in simulated values of about 10 ns each: weigh dearer steps up.
   * Charges add up. The service refuses the request once they pass its limit; the CLI never does.
   */
  charge(simulatedValues: number): void;
  /** The most threads that the run may use. */
  threads: number;
  /** The pool, where the front end has one. Analyses reach it through `onThreads`. */
  spread?: Spread;
  /** Where the front end has threads that share memory: one that helps to route a DEM. */
  routingHelper?(): Promise<Helper>;
  /** Where the front end has a disk, for a result too large to hold. */
  openStow?(): Promise<Stow>;
  /** Gives the file that an `outputOption` asks for. Nothing is kept if the option is off or the run fails. */
  save(optionName: string, content: Content): void;
  /** Offers one of the definition's `attachments`. `make` is called after the run, and only if there is a folder. */
  attach(name: string, make: Attachment): void;
}

/** An analysis in words. The common and the reading options have their own help. */
export interface AnalysisText<OptionName extends PropertyKey = string> {
  /** One line, for the list of commands and the head of the report. */
  title: string;
  description: string;
  /** What the positional files hold. */
  files: string;
  options: Record<OptionName, string>;
}

export interface Files {
  /** As the usage line shows it. Default: `FILE`. */
  placeholder?: string;
  /** Default: 1. */
  least?: number;
  /** Default: no limit. */
  most?: number;
  /** The files hold annual maxima, so a JSON request may give `series` or `values` in their place. */
  series?: boolean;
  /** What the page reads the files as, to show them before a run. Default: gauges if `series`, else plain tables. */
  preview?: "gauges" | "rain" | "histories";
  /** The file is JSON. A request may send it under this name too, and as a plain object. */
  jsonField?: string;
  /** The files are rasters: the command line adds the headers and projections that lie beside them. */
  sidecars?: "raster";
  /** One file names the others. The command line reads them from its folder; other front ends must be sent them. */
  manifest?: Manifest;
}

/** A path as a manifest spells it. The command line gives the file under that name. */
export interface Reference {
  path: string;
  sidecars?: "shape" | "raster";
}

export interface Manifest {
  /** `lang` is the language that it asks for. */
  read(file: InputFile): Promise<{ references: Reference[]; lang?: Language }>;
  /** What `--init` writes. */
  starter(lang: Language): { name: string; text: string };
}

export interface Outcome {
  /** What each gauge's values were taken to be. */
  read?: Reading[];
  skipped?: Skipped[];
  warnings: Warning[];
}

export interface Analysis<Own extends OptionSet = OptionSet, Result extends Outcome = Outcome, Settled = unknown> {
  /** The command, and the last part of the route. */
  name: string;
  text(lang: Language): AnalysisText<Exclude<keyof Own, keyof typeof readingOptions | keyof CommonOptions>>;
  files: Files;
  /** By camelCase name; the flag is the same in kebab-case. One named like a common option replaces it. */
  options: Own;
  /** Defaults that spare work which the summary does not show, for a run that gives only that. */
  forSummary?: Record<string, unknown>;
  /** Fills in the options that the files set and the user did not. `run` gets all that it returns, parsed files too. */
  settle?(files: InputFile[], given: Partial<CommonOptions & ValuesOf<Own>>): Settled | Promise<Settled>;
  /** A service may hold the one file (`--model`) for requests that bring none. This checks it and sets it up, once. */
  prepareModel?(file: InputFile): InputFile;
  /** The runner adds `provenance` to the result. */
  run(files: InputFile[], options: CommonOptions & ValuesOf<Own> & Settled, context: Context): Result | Promise<Result>;
  /** What its batches ask of other threads, which find them here. */
  tasks?: Task[];
  /** Every file stem that the view's `tables` can give, so that `--out` is checked before the work starts. */
  tables: string[];
  /** Every file name that `Context.attach` can be given, checked in the same way. */
  attachments?: string[];
  /** It gives the files for Word and Excel without being asked. */
  office?: boolean;
  /** Where the options ask for one shard of the work, its file name. The command line then writes nothing else. */
  shardFile?(values: Record<string, unknown>): string | undefined;
  /** Imported only when the result is shown to a person. */
  view(): Promise<View<Result>>;
}

/** Analyses by name, each imported when it is first needed. A bundle may carry only some. */
export type Registry = Record<string, () => Promise<Analysis>>;

export function loadAll(analyses: Registry): Promise<Analysis[]> {
  return Promise.all(Object.values(analyses).map((load) => load()));
}

/**
 * Checks a definition's parts against each other, and returns it in the form that front ends take.
 * ts/analyses/maxima/definition.ts is a short one.
 */
export function defineAnalysis<Own extends OptionSet, Result extends Outcome, Settled>(
  definition: Analysis<Own, Result, Settled>,
): Analysis {
  return definition as unknown as Analysis;
}
