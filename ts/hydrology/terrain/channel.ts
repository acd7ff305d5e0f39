/** Paths down the flow directions, and their slopes. */
import type { Drainage } from "./drainage.ts";

/** From the lower end up. */
export interface Path {
  distanceM: number[];
  elevationM: number[];
}

/** Stands in for no fall at all, where a time of travel would be infinite. */
export const LEAST_SLOPE = 1e-4;
const SEGMENTS = 20;

/** From the top down. */
export function cellsBetween({ dem: { width }, directions }: Drainage, top: number, bottom: number): number[] {
  // By direction: east, and then clockwise.
  const offsets = [1, width + 1, width, width - 1, -1, -width - 1, -width, 1 - width];
  const cells = [top];
  for (let cell = top; cell !== bottom;) cells.push(cell += offsets[directions[cell]]);
  return cells;
}

/** From the last cell up to each. */
export function distancesUp({ dem: { width }, directions, steps }: Drainage, cells: number[]): number[] {
  const distances = [0];
  for (let i = cells.length - 2, distance = 0; i >= 0; i--) {
    distances.push(distance += steps[8 * Math.floor(cells[i] / width) + directions[cells[i]]]);
  }
  return distances;
}

export function pathUp(drainage: Drainage, cells: number[]): Path {
  return { distanceM: distancesUp(drainage, cells), elevationM: cells.map((cell) => drainage.filled[cell]).reverse() };
}

/**
 * Taylor and Schwarz (1952): the uniform slope with the same time of travel, over about equal segments.
 * A segment without fall joins the next, so whole-metre elevations and filled lakes do not make it zero.
 */
export function taylorSchwarz({ distanceM, elevationM }: Path): number {
  const last = distanceM.length - 1;
  const ends = [0];
  for (let i = 1; i <= last; i++) {
    const from = ends.at(-1)!;
    const long = distanceM[i] - distanceM[from] >= distanceM[last] / SEGMENTS * (1 - 1e-9);
    if (i === last || (long && elevationM[i] > elevationM[from] && elevationM[last] > elevationM[i])) ends.push(i);
  }
  let time = 0;
  for (let k = 1; k < ends.length; k++) {
    const length = distanceM[ends[k]] - distanceM[ends[k - 1]];
    time += length / Math.sqrt((elevationM[ends[k]] - elevationM[ends[k - 1]]) / length);
  }
  return last > 0 ? (distanceM[last] / time) ** 2 : 0;
}
