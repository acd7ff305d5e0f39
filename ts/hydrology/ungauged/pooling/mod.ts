import { distanceKm } from "../../../core/earth.ts";
import type { Clustering, Partition } from "../../../kernel/partition.ts";
import { andrewsAxes, andrewsGroup } from "./andrews.ts";
import type { Basin, GaugedBasin, Pool, Significant } from "./basin.ts";
import { cvGroup, type CvPooling, fitCv } from "./cv.ts";
import { regionOfInfluence, within } from "./neighbours.ts";
import { partition } from "./partition.ts";
import { allCoordinates, type Axis, coordinates, nearestCentre, squaredDistancesTo, standardAxis } from "./space.ts";

export const POOLINGS = ["all", "radius", "influence", "cluster", "andrews", "cv"] as const;

export interface PoolingOptions {
  radiusKm: number;
  clustering: Clustering;
  /** The most groups to form. By default, half the square root of the number of gauges. */
  groups?: number;
}

/** A way to choose gauges, fitted to a list of them. Plain JSON; `groups` has one entry a gauge. */
export type Pooling =
  | { kind: "all"; groups: number[] }
  | { kind: "column"; groups: number[]; labels: string[] }
  | { kind: "radius"; radiusKm: number }
  | { kind: "influence"; axes: Axis[] }
  | { kind: "cluster"; axes: Axis[] } & Partition
  | { kind: "andrews"; axes: Axis[] } & Partition
  | CvPooling;

/** A name that is not in `POOLINGS` is a column of the sites table, whose cells are the basins' labels. */
export function fitPooling(
  name: string,
  gauges: GaugedBasin[],
  significant: Significant[],
  options: PoolingOptions,
): Pooling {
  const standardAxes = (): Axis[] => significant.map(({ feature }) => standardAxis(gauges, feature));
  const clusters = (axes: Axis[], clustering: Clustering): { axes: Axis[] } & Partition => ({
    axes,
    ...partition(allCoordinates(axes, gauges), axes.length, clustering, options.groups),
  });
  switch (name) {
    case "all":
      return { kind: "all", groups: gauges.map(() => 0) };
    case "radius":
      return { kind: "radius", radiusKm: options.radiusKm };
    case "influence":
      return { kind: "influence", axes: standardAxes() };
    case "cluster":
      return { kind: "cluster", ...clusters(standardAxes(), options.clustering) };
    case "andrews":
      return { kind: "andrews", ...clusters(andrewsAxes(standardAxes(), significant), "kmeans") };
    case "cv":
      return fitCv(gauges, standardAxes(), options.groups);
    default: {
      const labels = [...new Set(gauges.map((gauge) => gauge.label ?? ""))].sort();
      return { kind: "column", labels, groups: gauges.map((gauge) => labels.indexOf(gauge.label ?? "")) };
    }
  }
}

/** `gauges` are those that the pooling was fitted to. A blank or unknown label gets the empty group -1. */
export function poolFor(pooling: Pooling, gauges: GaugedBasin[], target: Basin): Pool {
  switch (pooling.kind) {
    case "all":
      return groupPool(gauges, pooling.groups, 0);
    case "column":
      return groupPool(gauges, pooling.groups, target.label ? pooling.labels.indexOf(target.label) : -1);
    case "radius": {
      const here = target.position;
      const km = gauges.map(({ position }) => position && here ? distanceKm(position, here) : Infinity);
      return within(gauges, km, pooling.radiusKm);
    }
    case "influence":
      return regionOfInfluence(gauges, squaredDistancesTo(target, pooling.axes, gauges).map(Math.sqrt));
    case "cluster":
      return groupPool(gauges, pooling.groups, nearestCentre(pooling.centres, coordinates(pooling.axes, target)));
    case "andrews":
      return groupPool(gauges, pooling.groups, andrewsGroup(pooling.centres, coordinates(pooling.axes, target)));
    case "cv":
      return groupPool(gauges, pooling.groups, cvGroup(pooling, gauges, target));
  }
}

export function groupPool(gauges: GaugedBasin[], groups: number[], group: number): Pool {
  return { gauges: gauges.filter((_, i) => groups[i] === group), group };
}
