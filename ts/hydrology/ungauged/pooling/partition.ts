import { type Clustering, groupPoints, type Partition } from "../../../kernel/partition.ts";

/** The fewest gauges in a group that we form: discordancy says nothing about fewer. */
export const FEWEST_IN_GROUP = 5;

/** Up to `wanted` groups of at least `FEWEST_IN_GROUP` points, which follow one another in `points`. */
export function partition(points: Float64Array, width: number, clustering: Clustering, wanted?: number): Partition {
  const n = points.length / width;
  if (n === 0) return { groups: [], centres: [] };
  const count = Math.max(1, Math.min(wanted ?? Math.round(Math.sqrt(n) / 2), Math.floor(n / FEWEST_IN_GROUP)));
  return groupPoints(points, width, clustering, count, FEWEST_IN_GROUP);
}
