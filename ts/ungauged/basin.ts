import type { GaugeMoments } from "../kernel/regional.ts";

/** Kilometres in space: on the sphere for latitude and longitude, else on the plane z = 0. */
export type Position = [number, number, number];

/** A gauged or an ungauged site, as the methods see it. */
export interface Basin {
  site: string;
  /** The descriptors in use, as logarithms where they are positive. The first is ln(area in km²). */
  features: number[];
  /** Either every basin of a run has one, or none has. */
  position?: Position;
  /** Its cell in the column that `--pooling` names. */
  label?: string;
}

export interface Gauge extends Basin, GaugeMoments {
  sd: number;
  /** In rising order. A saved model keeps them only for the methods that need them. */
  values?: number[];
}

/** A descriptor that explains the mean flood, by its index in `features`, with the size of its t statistic. */
export interface Significant {
  feature: number;
  t: number;
}

export function distanceKm(a: Position, b: Position): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}
