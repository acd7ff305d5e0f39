/** The station-year method: every record over its own mean, all fitted as one sample. */
import { sum } from "../../../core/numbers.ts";
import { type Curve, FAMILIES, familiesMarked, quantiles } from "../../../kernel/distributions.ts";
import { risingLmoments } from "../../../kernel/sample.ts";
import type { GaugedBasin } from "../pooling/basin.ts";
import { withIndexRegression } from "./index-flood.ts";
import { growthOf, type Transfer } from "./transfer.ts";

const TRIED = familiesMarked("stationYear");
/** The standard error of fit is taken at this many ranks at most, evenly spread. */
const MOST_RANKS = 200;

/** The curves are compared on this many of the highest ranks first, where most of the error lies. */
const FIRST_RANKS = 8;

/** Every record of a region over its mean, in one rising order, from which each pool's sample is picked with no sort. */
class StationYears {
  private readonly places: Map<GaugedBasin, number>;
  private readonly ratios: Float64Array;
  private readonly owners: Int32Array;
  private readonly picked: Float64Array;

  constructor(gauges: GaugedBasin[]) {
    this.places = new Map(gauges.map((gauge, i) => [gauge, i]));
    const ratios = gauges.flatMap(({ values, mean }) => values!.map((value) => value / mean));
    const owners = gauges.flatMap(({ values }, i) => values!.map(() => i));
    const order = [...ratios.keys()].sort((a, b) => ratios[a] - ratios[b]);
    this.ratios = new Float64Array(order.map((i) => ratios[i]));
    this.owners = new Int32Array(order.map((i) => owners[i]));
    this.picked = new Float64Array(order.length + 1);
  }

  /** Valid until the next call. */
  of(gauges: GaugedBasin[]): Float64Array {
    const { places, ratios, owners, picked } = this;
    const isMember = new Uint8Array(places.size);
    for (const gauge of gauges) isMember[places.get(gauge)!] = 1;
    let count = 0;
    for (let i = 0; i < ratios.length; i++) {
      picked[count] = ratios[i];
      count += isMember[owners[i]];
    }
    return picked.subarray(0, count);
  }
}

const ofRegions = new WeakMap<GaugedBasin[], StationYears>();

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
  if (!ofRegions.has(everyGauge)) ofRegions.set(everyGauge, new StationYears(everyGauge));
  const pooled = ofRegions.get(everyGauge)!.of(gauges);
  const { l2: lcv, t3, t4, t5 } = risingLmoments(pooled);
  const curves = (distribution ? [distribution] : TRIED).flatMap((name) => growthOf({ lcv, t3, t4, t5 }, name) ?? []);
  return { growth: leastStandardError(curves, pooled) };
});
