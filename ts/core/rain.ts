/** Rain at a gauge, in the forms that people keep it. Depths are in millimetres. */
import type { Series, Station } from "./series.ts";
import type { TimeRecord } from "./time-record.ts";

/** Annual maxima of several durations, as read from a recording gauge. */
export interface DurationTable {
  site: string;
  station?: Station;
  /** By rising duration. Each has its own years. */
  durations: { durationMin: number; years: number[]; depthsMm: number[] }[];
}

/** The depth fallen since a storm began, straight between its points. */
export interface MassCurve {
  /** Its date, or whatever names it in the file. */
  storm: string;
  year?: number;
  /** Rising, from the storm's start. */
  minutes: number[];
  /** Never falling. */
  cumulativeMm: number[];
}

export interface RainInputs {
  records: TimeRecord[];
  /** Annual maxima of daily readings. */
  series: Series[];
  tables: DurationTable[];
  storms: { site: string; curves: MassCurve[] }[];
}
