/** Error bounds from simulated regions as correlated and as uneven as the real one (Hosking and Wallis 1997, 6.4). */
import { type CommonOptions, nonExceedance } from "../core/quantile.ts";
import type { Curve } from "../kernel/distributions.ts";
import { simulateCorrelated, simulateErrors } from "../kernel/regional-correlated.ts";
import { poolBlocks, type Run, summariseRegion, type Summary } from "../kernel/regional.ts";
import { normalQuantile } from "../kernel/special.ts";
import { leastKurtosis, logisticKurtosis } from "./candidates.ts";
import { yearIndexes } from "./correlation.ts";
import type { Gauge } from "./gauges.ts";
import { fitGrowth, type Ratios } from "./growth-curve.ts";

/** How the gauges' true ratios vary: the standard deviations of L-CV and of t3, and their correlation. */
export interface Spread {
  lcv: number;
  t3: number;
  correlation: number;
}

/** What to multiply an estimate by for its limits, as `[lower, upper]` at each return period. */
export interface LimitFactors {
  spread: Spread;
  /** The replicates that had a fit. */
  fits: number;
  growth: number[][];
  gauges: number[][][];
}

/** The replicates that measure how much the ratios scatter by sampling alone. */
export const PILOT_REPLICATES = 128;
/** Far from the streams of the heterogeneity test, and from each other. */
const [PILOT_STREAM, ERROR_STREAM] = [2 ** 30, 2 ** 31];
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
const MOST_RATIO = 0.85;

export function limitFactors(
  gauges: readonly Gauge[],
  curve: Curve,
  correlation: number,
  { periods, confidence, resamples, seed, advance }: Omit<CommonOptions, "lang"> & Pick<Run, "advance">,
): LimitFactors {
  const region = summariseRegion(gauges);
  const model = { years: yearIndexes(gauges), correlation: Math.max(correlation, 0), curves: [curve] };
  const pilot = simulateCorrelated(model, { replicates: PILOT_REPLICATES, seed, firstBlock: PILOT_STREAM, advance });
  const spread = trueSpread(region, poolBlocks(pilot));
  const tail = (1 - confidence) / 2;
  // Enough curves for about six to lie beyond each limit.
  const curves = spreadRatios(region, spread, Math.round(Math.min(6.4 / tail, 2048)))
    .map((ratios) => nearestCurve(curve, ratios, region));
  const groups = lengthGroups(gauges);
  const errors = simulateErrors(
    { ...model, curves },
    { distribution: curve.distribution, nonExceedances: periods.map(nonExceedance), groups, shares: [tail, 1 - tail] },
    { replicates: resamples, seed, firstBlock: ERROR_STREAM, advance },
  );
  return { spread, fits: errors.fits, growth: errors.growth, gauges: groups.map((group) => errors.groups[group]) };
}

/** The scatter between gauges, less what sampling gives in a homogeneous region. */
function trueSpread(observed: Summary, { mean, sd }: { mean: Summary; sd: Summary }): Spread {
  const lcv = Math.sqrt(Math.max(observed.v1 ** 2 - mean.v1 ** 2 - sd.v1 ** 2, 0));
  const t3 = Math.sqrt(Math.max(observed.t3Variance - mean.t3Variance, 0));
  const correlation = lcv * t3 > 0 ? (observed.covariance - mean.covariance) / (lcv * t3) : 0;
  return { lcv, t3, correlation: Math.max(-1, Math.min(correlation, 1)) };
}

/** Equally likely ratios about the region's, on a golden-ratio lattice: L-CV is lognormal and t3 normal. */
function spreadRatios(region: Ratios, spread: Spread, count: number): Ratios[] {
  const logSd = Math.sqrt(Math.log1p((spread.lcv / region.lcv) ** 2));
  const most = Math.max(MOST_RATIO, Math.abs(region.t3));
  // t4 keeps its place between the bound of all distributions and the logistic line.
  const room = (t3: number): number => logisticKurtosis(t3) - leastKurtosis(t3);
  const place = (region.t4 - leastKurtosis(region.t3)) / room(region.t3);
  return Array.from({ length: count }, (_, i) => {
    const [first, second] = [(i + 0.5) / count, (i + 0.5) * GOLDEN_RATIO % 1].map(normalQuantile);
    const score = spread.correlation * first + Math.sqrt(1 - spread.correlation ** 2) * second;
    const lcv = Math.min(region.lcv * Math.exp(logSd * (first - logSd / 2)), Math.max(MOST_RATIO, region.lcv));
    const t3 = Math.max(-most, Math.min(region.t3 + spread.t3 * score, most));
    return { lcv, t3, t4: leastKurtosis(t3) + place * room(t3), t5: region.t5 };
  });
}

/** The member of the curve's family with these ratios or, failing that, with this L-CV and the region's shape. */
function nearestCurve(curve: Curve, ratios: Ratios, region: Ratios): Curve {
  for (const tried of [ratios, { ...region, lcv: ratios.lcv }]) {
    const fit = fitGrowth(curve.distribution, tried);
    if (!("failure" in fit)) return fit;
  }
  return curve;
}

/** Gauges whose record lengths are within 4% have errors alike, and pool them. */
function lengthGroups(gauges: readonly Gauge[]): number[] {
  const classes = gauges.map(({ n }) => Math.round(25 * Math.log(n)));
  const distinct = [...new Set(classes)];
  return classes.map((own) => distinct.indexOf(own));
}
