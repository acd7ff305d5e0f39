/** What the page and its workers say to each other. Every `html` comes from the report's renderer, with its text escaped. */
import type { Piece } from "../../analyses/shared/names/names.ts";
import type { Shape } from "../../analyses/shared/options.ts";
import type { Comparison } from "../../analyses/study/result.ts";
import type { Language } from "../../core/notice.ts";
import type { Point } from "../../geo/shape.ts";
import type { Delineated, Relief } from "../../hydrology/terrain/result.ts";

/** A copy of a file, which no longer depends on the disk. */
export interface Held {
  id: string;
  name: string;
  blob: Blob;
}

/** An option that is not set has no key. */
export type Values = Record<string, unknown>;

/** `study` is the study file as TOML would give it, and names the `files`. */
export interface Project {
  study: Values;
  files: Held[];
}

/** One analysis. `use` is the option that a file is for, or `""` for the analysis's own. */
export interface Job {
  analysis: string;
  files: (Held & { use: string })[];
  values: Values;
  /** Of an example. */
  caution?: string;
}

export type Choice = [value: string, label: string];

export interface Field {
  name: string;
  title: string;
  help: string;
  /** The shape of the value, or of each of a list's. */
  item: Shape;
  isList: boolean;
  required: boolean;
  /** The default. */
  hint: string;
  group: "own" | "reading" | "common";
  choices?: Choice[];
}

export interface Form {
  name: string;
  title: string;
  description: string;
  files: string;
  fields: Field[];
}

export interface Forms {
  analyses: Form[];
  /** The keys of each section of a study file. Those at its top are under `""`. */
  sections: Record<string, Field[]>;
  stepNames: Record<string, string>;
}

/** A text whose options lead to their fields. */
export type Message = Piece[];

export interface Terrain extends Relief {
  /** The ground that a cell of the picture covers. */
  dxM: number;
  dyM: number;
  /** `size` is the area drained, over that of the smallest river shown. */
  rivers: { line: Point[]; size: number }[];
}

export type Drawn = Pick<Delineated, "outlet" | "outline" | "channels">;

/** How a job's files were read. */
export interface Reading {
  html: string;
  gauges: string[];
  terrain?: Terrain;
}

export interface Answer {
  html: string;
  downloads: string[];
  heterogeneity?: number;
  basins?: Drawn[];
}

/** A gauge's annual maxima as its file has them. An undated value has its place for a year. */
export interface GaugeRecord {
  site: string;
  label: string;
  unit?: string;
  /** A recording gauge has a row for each year and duration, in minutes. */
  rows: { year: number; duration?: number; value: number }[];
}

export interface Comparing {
  html: string;
  comparison: Comparison[];
  /** The numeric columns of the region's table that the study lacks. */
  lacking: Choice[];
}

/** `section.key` of a study file, or `""` for a file that goes with another. */
export type Use = string;

export interface Tasks {
  describe(input: null, lang: Language): Promise<Forms>;
  read(job: Job, lang: Language): Promise<Reading>;
  run(job: Job, lang: Language): Promise<Answer>;
  jobFile(order: { job: Job; name: string }, lang: Language): Promise<Blob>;
  sort(files: Held[], lang: Language): Promise<(Use | undefined)[]>;
  open(files: Held[], lang: Language): Promise<{ study: Values; files: Omit<Held, "id">[] }>;
  save(project: Project, lang: Language): Promise<Blob>;
  terrain(project: Project, lang: Language): Promise<Terrain>;
  records(order: { project: Project; step: "idf" | "site" | "region" }, lang: Language): Promise<GaugeRecord[]>;
  step(
    order: { project: Project; step: "basin" | "idf" | "site"; gauge?: string },
    lang: Language,
  ): Promise<{ html: string; basins?: Drawn[] }>;
  compare(project: Project, lang: Language): Promise<Comparing>;
  memoria(project: Project, lang: Language): Promise<{ html: string; downloads: string[] }>;
  projectFile(order: { project: Project; name: string }, lang: Language): Promise<Blob>;
}

export type Reply = { progress: number } | { value: unknown } | { error: Message };
