import type { Edit } from "../../core/meaning.ts";
import type { Warning } from "../../core/notice.ts";
import type { Quantile } from "../../core/quantile.ts";
import type { RouteName, Source, StepName, Steps } from "./steps.ts";

export interface Route {
  route: RouteName;
  source: Source;
  flow: "total" | "direct";
  /** What carried the gauge's floods to the outlet; 1 where nothing did. */
  areaFactor: number;
  /** At the outlet, in m³/s. */
  quantiles: Quantile[];
}

/** A step that was not run, that failed on its input, or whose floods cannot stand for the outlet's. */
export interface Omission {
  step: StepName;
  status: "not-run" | "failed" | "not-compared";
  code: string;
  reason: string;
}

export interface Comparison {
  returnPeriod: number;
  routes: ({ route: RouteName } & Omit<Quantile, "returnPeriod">)[];
  least: number;
  most: number;
  /** `most` over `least`; `null` with one route, or a flood of zero. */
  spread: number | null;
  /** Whether the limits of any two routes fail to overlap; `null` unless two have limits. */
  limitsDisjoint: boolean | null;
  disjointPairs: [RouteName, RouteName][];
}

export interface Descriptor {
  name: string;
  value: number;
  source: "dem" | "given" | "reaches";
  /** Whether the regional route was offered it. */
  offered: boolean;
  /** Among the rows of the region's table. */
  range?: [number, number];
}

/** `value` is the one that the study file gives, or else `computed`. The limits are those of `computed`. */
export interface Adopted extends Quantile {
  route: RouteName;
  computed: number;
  reason?: string;
}

export interface StudyResult {
  title?: string;
  note?: string;
  cover: { place?: string; author?: string; date?: string };
  adopted: Adopted | null;
  /** `site` is the gauge's name in the result. */
  edits: (Edit & { step: StepName; site: string })[];
  /** Where the floods of the local record were carried to another area. */
  transfer?: { gaugeKm2: number; exponent: number };
  outlet: string;
  areaKm2: number | null;
  unit: string;
  confidence: number;
  comparison: Comparison[];
  routes: Route[];
  omitted: Omission[];
  descriptors: Descriptor[];
  data: { file: string; steps: StepName[]; madeUp: boolean }[];
  steps: Steps;
  /** Those of a step have its name in `step` and its title in `site`. */
  warnings: (Warning & { step?: StepName })[];
}
