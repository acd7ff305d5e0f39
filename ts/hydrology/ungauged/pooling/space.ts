import { once } from "../../../core/group.ts";
import { mean } from "../../../core/numbers.ts";
import type { Basin } from "./basin.ts";

/** A basin's coordinate on an axis is (features[feature] - centre) * scale. */
export interface Axis {
  feature: number;
  centre: number;
  scale: number;
}

export type Point = number[];

/** What gives the values mean 0 and standard deviation 1. Values that do not vary get scale 0, and so no say. */
export function standardizer(values: number[]): { centre: number; scale: number } {
  const centre = values.length > 0 ? mean(values) : 0;
  let squares = 0;
  for (let i = 0; i < values.length; i++) squares += (values[i] - centre) ** 2;
  const sd = Math.sqrt(squares / (values.length - 1));
  return { centre, scale: sd > 1e-12 * Math.abs(centre) ? 1 / sd : 0 };
}

/** By feature. Several poolings ask for the axes of one list of basins. */
const knownAxes = once((_: Basin[]): Axis[] => []);

export function standardAxis(basins: Basin[], feature: number): Axis {
  return knownAxes(basins)[feature] ??= {
    feature,
    ...standardizer(basins.map((basin) => basin.features[feature])),
  };
}

export function coordinates(axes: Axis[], basin: Basin): Point {
  return axes.map(({ feature, centre, scale }) => (basin.features[feature] - centre) * scale);
}

/** The basins' coordinates, one basin after another. */
export function allCoordinates(axes: Axis[], basins: Basin[]): Float64Array {
  const points = new Float64Array(basins.length * axes.length);
  axes.forEach(({ feature, centre, scale }, j) => {
    for (let i = 0; i < basins.length; i++) {
      points[i * axes.length + j] = (basins[i].features[feature] - centre) * scale;
    }
  });
  return points;
}

export function squaredDistancesTo(target: Basin, axes: Axis[], basins: Basin[]): number[] {
  const here = coordinates(axes, target);
  return basins.map(({ features }) => {
    let total = 0;
    for (let j = 0; j < axes.length; j++) {
      total += ((features[axes[j].feature] - axes[j].centre) * axes[j].scale - here[j]) ** 2;
    }
    return total;
  });
}

export function squaredDistance(a: Point, b: Point): number {
  let total = 0;
  for (let j = 0; j < a.length; j++) total += (a[j] - b[j]) * (a[j] - b[j]);
  return total;
}

export function centroid(points: Point[]): Point {
  const total = points[0].map(() => 0);
  for (const point of points) for (let j = 0; j < total.length; j++) total[j] += point[j];
  return total.map((value) => value / points.length);
}

/** The index of the first of the least values. */
export function indexOfLeast(values: number[]): number {
  let least = 0;
  for (let i = 1; i < values.length; i++) if (values[i] < values[least]) least = i;
  return least;
}

export function nearestCentre(centres: Point[], point: Point): number {
  return indexOfLeast(centres.map((centre) => squaredDistance(centre, point)));
}
