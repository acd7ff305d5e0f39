/** The reaches as a tree. */
import type { Reach } from "../../core/reach.ts";
import { KIRPICH_EXPONENT, kirpichMinutes } from "../terrain/concentration.ts";
import { refuse } from "./words.ts";

export const TRAVEL_TIMES = ["path", "reaches"] as const;

export interface Timing {
  travelTime?: typeof TRAVEL_TIMES[number];
  /** Of the largest outlet, in minutes. Every other time is scaled alike. */
  concentration?: number;
  /** The time of its longest flow path up to the divide, where the reaches end at the heads of the channels. */
  longestPath?: number;
}

/**
 * Kirpich's time over a path with Taylor and Schwarz's slope is k (Σ L / √S)^0.77. So each reach has a `travel` that
 * adds up along a path however it is cut, and the path takes that sum to the `exponent`. The thesis's exponent is 1.
 */
export interface Link {
  reach: Reach;
  /** Its place in the table. */
  row: number;
  above: Link[];
  travel: number;
  /** The travel from its lower end to the outlet. */
  below: number;
  exponent: number;
  /** The time of concentration of its own sub-basin. */
  minutes: number;
  /** These three are of all that drains to its lower end. */
  areaKm2: number;
  concentrationMin: number;
  count: number;
}

/** Some reaches with all that lies above them, each after its tributaries, and each branch in one run. */
export function upstreamFirst(ends: Link[]): Link[] {
  const [order, waiting] = [[] as Link[], [...ends]];
  for (let link; (link = waiting.pop());) {
    order.push(link);
    for (const tributary of link.above) waiting.push(tributary);
  }
  return order.reverse();
}

function linkOf(reach: Reach, row: number, exponent: number): Link {
  const { id, areaKm2 } = reach;
  const minutes = kirpichMinutes(reach);
  if (!(minutes > 0 && areaKm2 >= 0 && Number.isFinite(minutes + areaKm2))) refuse("runoff-reach-unusable", id);
  const travel = minutes ** (1 / exponent);
  return { reach, row, above: [], travel, below: 0, exponent, minutes, areaKm2, concentrationMin: minutes, count: 1 };
}

/** In the order of the table of reaches. */
export function inRowOrder(links: Link[]): Link[] {
  return links.toSorted((a, b) => a.row - b.row);
}

export function mainOutletOf(links: Link[]): Link {
  return outletsOf(links).reduce((most, link) => link.areaKm2 > most.areaKm2 ? link : most);
}

/** The slowest head takes the travel that the reaches lack. */
function extendToDivide(outlet: Link, longestMin: number): void {
  const { exponent } = outlet;
  const lacking = Math.max(0, longestMin ** (1 / exponent) - outlet.concentrationMin ** (1 / exponent));
  let link = outlet;
  for (;; link = link.above.reduce((most, own) => own.concentrationMin > most.concentrationMin ? own : most)) {
    link.concentrationMin = (link.concentrationMin ** (1 / exponent) + lacking) ** exponent;
    if (link.above.length === 0) break;
  }
  link.travel += lacking;
  link.minutes = link.concentrationMin;
}

function scaleTimes(links: Link[], factor: number): void {
  for (const link of links) {
    link.travel *= factor ** (1 / link.exponent);
    link.minutes *= factor;
    link.concentrationMin *= factor;
  }
}

export function outletsOf(links: Link[]): Link[] {
  return links.filter(({ reach }) => reach.downstream === null);
}

/** Each reach after its tributaries. */
export function networkOf(
  reaches: Reach[],
  { travelTime, longestPath, concentration = longestPath }: Timing = {},
): Link[] {
  const exponent = travelTime === "reaches" ? 1 : KIRPICH_EXPONENT;
  const links = reaches.map((reach, row) => linkOf(reach, row, exponent));
  const byId = new Map(links.map((link) => [link.reach.id, link]));
  for (const link of links) if (link.reach.downstream !== null) byId.get(link.reach.downstream)?.above.push(link);
  const order = upstreamFirst(outletsOf(links));
  const drained = new Set(order);
  const stray = links.filter((link) => !drained.has(link) || byId.get(link.reach.id) !== link);
  if (stray.length > 0) refuse("runoff-not-a-tree", stray.map(({ reach }) => reach.id));
  for (const link of order) {
    for (const { areaKm2, count, concentrationMin } of link.above) {
      link.areaKm2 += areaKm2;
      link.count += count;
      const through = (concentrationMin ** (1 / exponent) + link.travel) ** exponent;
      link.concentrationMin = Math.max(link.concentrationMin, through);
    }
  }
  if (!order.some(({ areaKm2 }) => areaKm2 > 0)) refuse("runoff-no-area");
  if (longestPath) extendToDivide(mainOutletOf(order), longestPath);
  if (concentration) scaleTimes(order, concentration / mainOutletOf(order).concentrationMin);
  for (const { above, below, travel } of order.toReversed()) {
    for (const tributary of above) tributary.below = below + travel;
  }
  return order;
}

export function linkNamed(links: Link[], id: string): Link {
  return links.find(({ reach }) => reach.id === id) ?? refuse("runoff-reach-unknown", id);
}

/** The shortest and the longest duration of rain that a method asks for. */
export interface Span {
  shortestMin: number;
  longestMin: number;
}

export function spanOf(links: Link[]): Span {
  return {
    shortestMin: links.reduce((least, { minutes }) => Math.min(least, minutes), Infinity),
    longestMin: links.reduce((most, { concentrationMin }) => Math.max(most, concentrationMin), 0),
  };
}
