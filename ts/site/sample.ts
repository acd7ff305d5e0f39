// Zero years are set aside and come back as a probability: F = p0 + (1 - p0) G (Jennings and Benson 1969).
import { type Notice, notice } from "../core/notice.ts";
import { ascending } from "../core/numbers.ts";
import { nonExceedance } from "../core/quantile.ts";
import type { Series } from "../core/series.ts";
import { type Curve, probabilities, quantiles } from "../kernel/distributions.ts";

const FEWEST_VALUES = 5;
const MOST_VALUES = 10_000;
const MOST_ZERO_SHARE = 0.8;
const LARGEST_VALUE = 1e15;

/** What the curves are fitted to. */
export interface Sample {
  /** The values above zero. */
  rising: number[];
  zeroShare: number;
}

export function sampleOf(values: readonly number[]): Sample {
  const rising = ascending(values.filter((value) => value > 0));
  return { rising, zeroShare: (values.length - rising.length) / values.length };
}

/** Why no curve can be fitted to this record, if none can. */
export function whyUnusable({ values, years }: Series, mostValues = MOST_VALUES): Notice | undefined {
  const n = values.length;
  const odd = values.findIndex((value) => !(value === 0 || (value >= 1 / LARGEST_VALUE && value <= LARGEST_VALUE)));
  if (odd >= 0) return notice("record-bad-value", String(values[odd]));
  if (years && (years.length !== n || new Set(years).size !== n)) {
    return notice("record-years-mismatch", new Set(years).size, n);
  }
  if (n < FEWEST_VALUES) return notice("record-too-short", n, FEWEST_VALUES);
  if (n > mostValues) return notice("record-too-long", n, mostValues);
  const { rising, zeroShare } = sampleOf(values);
  if (rising.length < FEWEST_VALUES || zeroShare > MOST_ZERO_SHARE) {
    return notice("record-mostly-zero", rising.length, n);
  }
  if (rising.at(-1)! - rising[0] <= 1e-9 * rising[0]) return notice("record-constant", rising[0]);
  const distinct = new Set(rising).size;
  return distinct < 3 ? notice("record-few-distinct", distinct) : undefined;
}

/** The probability in the curve of the years with flow; 0 where the flood of this period is no flow. */
export function conditionalProbability(returnPeriod: number, zeroShare: number): number {
  return Math.max(0, (nonExceedance(returnPeriod) - zeroShare) / (1 - zeroShare));
}

/** The floods of these return periods. A curve that dips below zero at short periods gives no flow there. */
export function floodsOf(curve: Curve, periods: readonly number[], zeroShare: number): number[] {
  const conditional = periods.map((period) => conditionalProbability(period, zeroShare));
  return quantiles(curve, conditional).map((value, i) => conditional[i] > 0 ? Math.max(value, 0) : 0);
}

/** `null` past 10^12 years, where double precision no longer tells the probability from 1. */
export function returnPeriodOf(curve: Curve, value: number, zeroShare: number): number | null {
  const exceedance = (1 - zeroShare) * (1 - probabilities(curve, [value])[0]);
  return exceedance > 1e-12 ? 1 / exceedance : null;
}

/** The chance of at least one exceedance in so many years. */
export function riskOver(years: number, returnPeriod: number): number {
  return -Math.expm1(years * Math.log1p(-1 / returnPeriod));
}
