import { sum } from "../../../core/numbers.ts";
import type { Significant } from "./basin.ts";
import { type Axis, indexOfLeast, type Point, squaredDistance } from "./space.ts";

/** Squared differences within this factor of the least are a tie, which the cosine settles. */
const NEAR_TIE = 1.1;
const ROUNDING = 1e-12;

/** Andrews (1972): x1 / √2 + x2 sin t + x3 cos t + x4 sin 2t + ..., for t from -π to π. */
export function andrewsCurve(coefficients: number[], t: number): number {
  return sum(coefficients.map((x, i) => {
    if (i === 0) return x * Math.SQRT1_2;
    return x * (i % 2 === 1 ? Math.sin((i + 1) / 2 * t) : Math.cos(i / 2 * t));
  }));
}

/** Standardized descriptors, each weighted by its t statistic over the largest (Nathan and McMahon 1990). */
export function andrewsAxes(standard: Axis[], significant: Significant[]): Axis[] {
  const largest = Math.max(...significant.map(({ t }) => Math.abs(t)));
  return standard.map((axis, j) => {
    const weight = Math.abs(significant[j].t) / largest;
    return { ...axis, scale: axis.scale * (Number.isNaN(weight) ? 1 : weight) };
  });
}

/** The terms of a curve are orthogonal, so sums over whole curves are π times the sums over their coefficients. */
export function andrewsGroup(centres: Point[], curve: Point): number {
  const squares = centres.map((centre) => squaredDistance(centre, curve));
  const closest = indexOfLeast(squares);
  let best = closest;
  centres.forEach((centre, group) => {
    if (squares[group] > NEAR_TIE * squares[closest]) return;
    if (cosine(centre, curve) > cosine(centres[best], curve) + ROUNDING) best = group;
  });
  return best;
}

function cosine(a: Point, b: Point): number {
  return sum(a.map((x, j) => x * b[j])) / (Math.hypot(...a) * Math.hypot(...b)) || 0;
}
