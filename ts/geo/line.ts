/** Points and lines on a plane. */
import { clamp } from "../core/numbers.ts";
import type { Point } from "./shape.ts";

export const samePoint = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1];
export const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

export function along(a: Point, b: Point, share: number): Point {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

/** Cuts each edge longer than `step` into equal parts: what is straight in one system curves in another. */
export function densified(line: Point[], step: number): Point[] {
  return line.flatMap((point, i) => {
    const next = line[i + 1] ?? point;
    const pieces = Math.ceil(distance(point, next) / step);
    return pieces <= 1 ? [point] : Array.from({ length: pieces }, (_, k) => along(point, next, k / pieces));
  });
}

/** Douglas and Peucker (1973): no point left out lies further than `tolerance` from the line that remains. */
export function simplifyLine(points: Point[], tolerance: number): Point[] {
  const kept = points.slice(0, 1);
  // The ends of the spans that are yet to be judged, the nearest last.
  const ends = [points.length - 1];
  for (let first = 0; first < points.length - 1;) {
    const furthest = furthestBeyond(tolerance, points, first, ends[ends.length - 1]);
    if (furthest < 0) kept.push(points[first = ends.pop()!]);
    else ends.push(furthest);
  }
  return kept;
}

/** The point between two others that is furthest from their segment, or -1 if all lie within the tolerance. */
function furthestBeyond(tolerance: number, points: Point[], first: number, last: number): number {
  const x0 = points[first][0], y0 = points[first][1], dx = points[last][0] - x0, dy = points[last][1] - y0;
  let furthest = -1, greatest = tolerance * tolerance;
  for (let i = first + 1; i < last; i++) {
    const x = points[i][0] - x0, y = points[i][1] - y0;
    const share = clamp((x * dx + y * dy) / (dx * dx + dy * dy) || 0, 0, 1);
    const gapX = x - share * dx, gapY = y - share * dy, gap = gapX * gapX + gapY * gapY;
    if (gap > greatest) {
      furthest = i;
      greatest = gap;
    }
  }
  return furthest;
}
