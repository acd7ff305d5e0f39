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
  /** By duration in minutes: what a study puts in place of the maximum of this storm's year. */
  correctedMm?: Record<number, number>;
}

export interface RainInputs {
  records: TimeRecord[];
  /** Annual maxima of daily readings. */
  series: Series[];
  tables: DurationTable[];
  storms: { site: string; curves: MassCurve[] }[];
}

function fallenBy({ minutes, cumulativeMm }: MassCurve, time: number): number {
  let [low, high] = [0, minutes.length - 1];
  if (time <= minutes[low] || time >= minutes[high]) return cumulativeMm[time <= minutes[low] ? low : high];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (minutes[middle] <= time) low = middle;
    else high = middle;
  }
  return cumulativeMm[low] +
    (cumulativeMm[high] - cumulativeMm[low]) * (time - minutes[low]) / (minutes[high] - minutes[low]);
}

/** The wettest window of a storm. It begins or ends on a point of the curve, since the curve is straight between them. */
export function wettestMm(curve: MassCurve, durationMin: number): number {
  return curve.minutes.reduce((most, time, i) => {
    const fallen = curve.cumulativeMm[i];
    return Math.max(most, fallenBy(curve, time + durationMin) - fallen, fallen - fallenBy(curve, time - durationMin));
  }, 0);
}
