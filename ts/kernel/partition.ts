import { statisticsKernel as kernel, withMemory } from "./memory.ts";

export type Clustering = "ward" | "kmeans";

export interface Partition {
  /** Each point's group. Groups are numbered by rising first coordinate. */
  groups: number[];
  centres: number[][];
}

/** Up to `count` groups of at least `fewest` points. `points` holds them one after another, each `width` long. */
export function groupPoints(
  points: Float64Array,
  width: number,
  clustering: Clustering,
  count: number,
  fewest: number,
): Partition {
  return withMemory((memory) => {
    const n = points.length / width, groups = memory.doubles(n), centres = memory.doubles(count * width);
    const byWard = Number(clustering === "ward");
    const found = kernel().partition(memory.put(points), n, width, byWard, count, fewest, groups, centres);
    return {
      groups: memory.get(groups, n),
      centres: Array.from({ length: found }, (_, k) => memory.get(centres + 8 * k * width, width)),
    };
  });
}
