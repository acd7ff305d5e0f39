import { distanceKm } from "../../../core/earth.ts";
import { mean, sum } from "../../../core/numbers.ts";
import { fisherCdf } from "../../../kernel/special.ts";
import type { Basin, GaugedBasin } from "./basin.ts";
import { leastReach } from "./neighbours.ts";
import { partition } from "./partition.ts";
import { type Axis, centroid, indexOfLeast, squaredDistance, squaredDistancesTo, standardizer } from "./space.ts";

/** Groups in the plane of Cv against mean flow per area (Mosley 1981). */
export interface CvPooling {
  kind: "cv";
  groups: number[];
  axes: Axis[];
  /** The root mean square distance of the gauges from their centre; 0 without positions. */
  spreadKm: number;
  /** The analysis of variance of Cv between the groups. */
  f: number | null;
  pValue: number | null;
}

/** Keeps the vote of a gauge at the target itself finite. */
const LEAST_DISTANCE = 1e-9;
/** A smaller sum of squares is rounding error. */
const LEAST_SQUARES = 1e-20;

export function fitCv(gauges: GaugedBasin[], axes: Axis[], count?: number): CvPooling {
  const cvs = gauges.map((gauge) => gauge.sd / gauge.mean);
  // Standardized logarithms, so that neither the skew nor the unit of one variable outweighs the other.
  const y = standardized(cvs.map((cv) => Math.log(cv)));
  const x = standardized(gauges.map((gauge) => Math.log(gauge.mean) - gauge.features[0]));
  const points = new Float64Array(2 * gauges.length).map((_, k) => (k % 2 ? x : y)[k >> 1]);
  const { groups } = partition(points, 2, "kmeans", count);
  return { kind: "cv", groups, axes, spreadKm: spreadKm(gauges), ...fTest(cvs, groups) };
}

/** A target has no Cv, so the gauges nearest in descriptors and position vote, by inverse distance. */
export function cvGroup({ axes, groups, spreadKm }: CvPooling, gauges: GaugedBasin[], target: Basin): number {
  const squares = squaredDistancesTo(target, axes, gauges);
  const distances = gauges.map((gauge, i) => {
    const apart = spreadKm > 0 && gauge.position && target.position
      ? distanceKm(gauge.position, target.position) / spreadKm
      : 0;
    return Math.sqrt(squares[i] / axes.length + apart ** 2);
  });
  const reach = leastReach(distances);
  const votes = groups.map(() => 0);
  distances.forEach((distance, i) => {
    if (distance <= reach) votes[groups[i]] += 1 / (distance + LEAST_DISTANCE);
  });
  return indexOfLeast(votes.map((vote) => -vote));
}

function standardized(values: number[]): number[] {
  const { centre, scale } = standardizer(values);
  return values.map((value) => scale > 0 ? (value - centre) * scale : 0);
}

function spreadKm(gauges: GaugedBasin[]): number {
  const positions = gauges.map((gauge) => gauge.position).filter((position) => position !== undefined);
  if (positions.length === 0) return 0;
  const centre = centroid(positions);
  return Math.sqrt(mean(positions.map((position) => squaredDistance(position, centre))));
}

function fTest(values: number[], groups: number[]): Pick<CvPooling, "f" | "pValue"> {
  const count = new Set(groups).size;
  const [totals, sizes] = [new Float64Array(count), new Float64Array(count)];
  groups.forEach((group, i) => {
    totals[group] += values[i];
    sizes[group]++;
  });
  const means = totals.map((total, group) => total / sizes[group]);
  const overall = mean(values);
  const between = sum(groups.map((group) => (means[group] - overall) ** 2));
  const inside = sum(groups.map((group, i) => (values[i] - means[group]) ** 2));
  if (count < 2 || !(inside > LEAST_SQUARES)) return { f: null, pValue: null };
  const [df1, df2] = [count - 1, values.length - count];
  const f = (between / df1) / (inside / df2);
  // The lower tail of 1 / F keeps the digits of a small probability.
  return { f, pValue: f > 0 ? fisherCdf(1 / f, df2, df1) : 1 };
}
