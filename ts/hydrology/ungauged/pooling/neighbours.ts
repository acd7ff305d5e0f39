import { mean, sum } from "../../../core/numbers.ts";
import type { GaugedBasin, Pool } from "./basin.ts";
import { FEWEST_IN_GROUP } from "./partition.ts";

// Burn's (1990) weight is 1 - (D / ξ)^C. With ξ beyond the threshold, the farthest member still counts.
const XI_OVER_THRESHOLD = 1.25;
const EXPONENT = 2;

/** The distance that takes in the nearest `FEWEST_IN_GROUP` gauges, or all there are. */
export function leastReach(distances: number[]): number {
  const least = distances.slice(0, FEWEST_IN_GROUP);
  let reach = Math.max(0, ...least);
  for (let i = FEWEST_IN_GROUP; i < distances.length; i++) {
    if (!(distances[i] < reach)) continue;
    least[least.indexOf(reach)] = distances[i];
    reach = Math.max(...least);
  }
  return reach;
}

/** The gauges no farther than `limit`, which grows if they are too few. */
export function within(gauges: GaugedBasin[], distances: number[], limit: number): Pool {
  const inside = gauges.filter((_, i) => distances[i] <= limit);
  if (inside.length >= Math.min(FEWEST_IN_GROUP, gauges.length)) return { gauges: inside };
  const reach = leastReach(distances);
  return { gauges: gauges.filter((_, i) => distances[i] <= reach), widened: true };
}

/** The gauges no farther than the mean distance, with Burn's weights, which add to 1. */
export function regionOfInfluence(gauges: GaugedBasin[], distances: number[]): Pool {
  const pool = within(gauges, distances, mean(distances));
  const threshold = pool.widened ? leastReach(distances) : mean(distances);
  const xi = XI_OVER_THRESHOLD * threshold;
  const weights = distances.filter((d) => d <= threshold).map((d) => xi > 0 ? 1 - (d / xi) ** EXPONENT : 1);
  const total = sum(weights);
  return { ...pool, weights: weights.map((weight) => weight / total) };
}
