/** The station-year method: every record over its own mean, all fitted as one sample. */
import type { GaugedBasin } from "../pooling/basin.ts";
import { once } from "../../../core/group.ts";
import { sum } from "../../../core/numbers.ts";
import { type Curve, FAMILIES, familiesMarked, quantiles } from "../../../kernel/distributions.ts";
import { risingLmoments } from "../../../kernel/sample.ts";
import { withIndexRegression } from "./index-flood.ts";
import { growthOf, placesIn, type Transfer } from "./transfer.ts";

const TRIED = familiesMarked("stationYear");
/** The standard error of fit is taken at this many ranks at most, evenly spread. */
const MOST_RANKS = 200;

/** The curves are compared on this many of the highest ranks first, where most of the error lies. */
const FIRST_RANKS = 8;

/**
 * Every record of a region over its mean, in one rising order, from which each pool's sample is picked with no sort.
 * A sample is valid until the next is picked.
 */
const stationYearsOf = once((gauges: GaugedBasin[]) => {
  const unsorted = gauges.flatMap(({ values, mean }) => values!.map((value) => value / mean));
  const whose = gauges.flatMap(({ values }, i) => values!.map(() => i));
  const order = [...unsorted.keys()].sort((a, b) => unsorted[a] - unsorted[b]);
  const [ratios, owners] = [
    new Float64Array(order.map((i) => unsorted[i])),
    new Int32Array(order.map((i) => whose[i])),
  ];
  const [picked, isMember] = [new Float64Array(order.length + 1), new Uint8Array(gauges.length)];
  return (places: number[]): Float64Array => {
    isMember.fill(0);
    for (const place of places) isMember[place] = 1;
    return picked.subarray(0, pick(ratios, owners, isMember, picked));
  };
});

function pick(ratios: Float64Array, owners: Int32Array, isMember: Uint8Array, picked: Float64Array): number {
  let count = 0;
  for (let i = 0; i < ratios.length; i++) {
    picked[count] = ratios[i];
    count += isMember[owners[i]];
  }
  return count;
}

function leastStandardError(curves: Curve[], rising: Float64Array): Curve | undefined {
  const count = Math.min(rising.length, MOST_RANKS);
  const ranks = Array.from({ length: count }, (_, i) => Math.floor((i + 0.5) * rising.length / count));
  const positions = ranks.map((rank) => (rank + 1) / (rising.length + 1));
  const errorOf = (curve: Curve, from: number, to: number): number =>
    sum(quantiles(curve, positions.slice(from, to)).map((fitted, i) => (fitted - rising[ranks[from + i]]) ** 2)) /
    (rising.length - FAMILIES[curve.distribution].parameters.length);
  const top = Math.max(count - FIRST_RANKS, 0);
  const trials = curves.map((curve) => ({ curve, error: errorOf(curve, top, count) })).sort((a, b) =>
    a.error - b.error
  );
  let best: (typeof trials)[number] | undefined;
  for (const trial of trials) {
    const least = best?.error ?? Infinity;
    // From both ends inward, until it has lost.
    for (let low = 0, high = top, step = FIRST_RANKS; low < high && trial.error < least; step *= 2) {
      trial.error += errorOf(trial.curve, low, low = Math.min(low + step, high));
      const end = high;
      trial.error += errorOf(trial.curve, high = Math.max(high - step, low), end);
    }
    if (trial.error < least) best = trial;
  }
  return best?.curve;
}

export const stationYear: Transfer = withIndexRegression(({ gauges }, { settings: { distribution }, everyGauge }) => {
  const pooled = stationYearsOf(everyGauge)(placesIn(everyGauge)(gauges));
  const { l2: lcv, t3, t4, t5 } = risingLmoments(pooled);
  const curves = (distribution ? [distribution] : TRIED).flatMap((name) => growthOf({ lcv, t3, t4, t5 }, name) ?? []);
  return { growth: leastStandardError(curves, pooled) };
});
