/** What the methods share. */
import { once } from "../../../core/group.ts";
import { sum } from "../../../core/numbers.ts";
import type { Curve } from "../../../kernel/distributions.ts";
import type { LinearFit } from "../../../stats/regression.ts";
import { fitGrowth, type Ratios } from "../../region/growth-curve.ts";
import type { Basin, GaugedBasin, Pool } from "../pooling/basin.ts";
import type { Settings } from "./settings.ts";

export interface Equation extends LinearFit {
  response: string;
  /** Its columns are the area and its square, in place of the features. */
  onArea?: boolean;
}

/** A method fitted to one group, as plain data. */
export interface TransferFit {
  equations: Equation[];
  growth?: Curve;
  lambda?: number;
  /** The group's average, for a curve whose shape is not regressed. */
  ratios?: Ratios;
  /** Gauges that fail Dalrymple's test. */
  unlike?: string[];
  /** Gauges that the method could not use, for their dry years. */
  unused?: string[];
}

/** A logarithm with the variance of its error. */
export interface LogEstimate {
  mean: number;
  variance: number;
}

/** What a method claims for the variance of its index at one site. */
export interface Claim {
  variance: number;
  /** A small group's residuals can be low by chance, so a regression's claim widens the limits but never narrows them. */
  mayNarrow?: boolean;
}

/** The variance is of the logarithm of the index, or of what stands for it. It grows away from the gauges. */
export interface Prediction extends Claim {
  floods: number[];
  indexFlood?: number;
  growthCurve?: Curve;
}

/** Either step gives `undefined` where the method has no answer. */
export interface Transfer {
  fit(members: Pool, context: TransferContext): TransferFit | undefined;
  predict(fit: TransferFit, basin: Basin, periods: number[], context: TransferContext): Prediction | undefined;
}

export interface TransferContext {
  settings: Settings;
  /** Every pool is among these, which include any gauges that are left out. */
  everyGauge: GaugedBasin[];
  /** The mean flood by the Gaussian process, which rests on every gauge whatever the group. */
  krigedIndex(basin: Basin): LogEstimate;
}

/** Each gauge's part in a regional average: by record length and likeness, adding to 1. */
export function sharesOf({ gauges, weights }: Pool): number[] {
  const shares = gauges.map(({ n }, i) => n * (weights?.[i] ?? 1));
  for (let i = 0, total = sum(shares); i < shares.length; i++) shares[i] /= total;
  return shares;
}

/** The average of the gauges' ratios, as in Hosking and Wallis (1997). */
export function averageRatios(members: Pool, shares: number[] = sharesOf(members)): Ratios {
  let lcv = 0, t3 = 0, t4 = 0, t5 = 0;
  for (let i = 0; i < shares.length; i++) {
    const gauge = members.gauges[i];
    lcv += shares[i] * gauge.lcv;
    t3 += shares[i] * gauge.t3;
    t4 += shares[i] * gauge.t4;
    t5 += shares[i] * gauge.t5;
  }
  return { lcv, t3, t4, t5 };
}

/** The ratios of the average probability-weighted moments, each record divided by its mean (Wallis 1980). */
export function ratiosOfAverageMoments(members: Pool): Ratios {
  const shares = sharesOf(members), { lcv } = averageRatios(members, shares);
  return { ...averageRatios(members, shares.map((share, i) => share * members.gauges[i].lcv / lcv)), lcv };
}

export function growthOf(ratios: Ratios, distribution: Settings["distribution"] = "gev"): Curve | undefined {
  const fit = fitGrowth(distribution, ratios);
  return "failure" in fit ? undefined : { distribution, parameters: fit.parameters };
}

/** The members that pass a test, with the names of the others. */
export function keepMembers(
  { gauges, weights }: Pool,
  test: (gauge: GaugedBasin) => boolean,
): Pool & { unused?: string[] } {
  if (gauges.every(test)) return { gauges, weights };
  const passes = gauges.map(test);
  return {
    gauges: gauges.filter((_, i) => passes[i]),
    weights: weights?.filter((_, i) => passes[i]),
    unused: gauges.filter((_, i) => !passes[i]).map(({ site }) => site),
  };
}

/** `placesIn(everyGauge)(members)` gives each member's index, by which figures are found in flat arrays. */
export const placesIn = once((everyGauge: GaugedBasin[]) => {
  const places = new Map(everyGauge.map((gauge, i) => [gauge, i]));
  return once((members: GaugedBasin[]) => members.map((gauge) => places.get(gauge)!));
});

/** Hidden on the gauge, where it is found several times sooner than in a `WeakMap`. Copies and JSON leave it out. */
const FIGURES = Symbol("figures");
let slots = 0;

/** Works a gauge's figure out once, however many groups and folds it is in. */
export function perGauge<Value>(compute: (gauge: GaugedBasin) => Value): (gauge: GaugedBasin) => Value {
  const slot = slots++;
  return (gauge: GaugedBasin & { [FIGURES]?: Value[] }) => {
    if (!gauge[FIGURES]) Object.defineProperty(gauge, FIGURES, { value: [] });
    return gauge[FIGURES]![slot] ??= compute(gauge);
  };
}
