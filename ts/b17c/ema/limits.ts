/** Confidence limits of expected moments quantiles (Cohn, Lane and Stedinger 2001). */
import type { HistoryYear } from "../../core/flood-history.ts";
import { sum } from "../../core/numbers.ts";
import { nonExceedance } from "../../core/quantile.ts";
import { frequencyFactor } from "../../kernel/ema.ts";
import { studentQuantile } from "../../kernel/special.ts";
import { type Matrix, matrix, perceptionSpans, skewMse, stationCovariance } from "./covariance.ts";
import { type EmaFit, type RegionalSkew, stationWeight } from "./fit.ts";
import type { Moments, Span } from "./partial-moments.ts";

/** Moments that another record might have given, with their weight in a quadrature. */
type Node = Moments & { weight: number };

/** PeakFQ's floors, which keep the limits of a short record finite. */
const LEAST_FREEDOM = 5, LEAST_DIVISOR = 0.5;

function fitCovariance(perception: Span[], moments: Moments, regional?: RegionalSkew): Matrix {
  const station = stationCovariance(perception, moments);
  if (!regional) return station;
  const weight = stationWeight(skewMse(perception, moments), regional), scale = [1, 1, weight];
  const weighted = matrix((i, j) => scale[i] * scale[j] * station[i][j]);
  weighted[2][2] += (1 - weight) ** 2 * regional.mse;
  return weighted;
}

/** Eight nodes with this covariance: Gauss's two points for a gamma variance, and for a normal mean and skew given it. */
function nodesAround({ mean, sd, skew }: Moments, c: Matrix): Node[] {
  const cv = Math.sqrt(c[1][1]), meanByVariance = c[0][1] / cv, skewByVariance = c[2][1] / cv;
  const meanAlone = Math.sqrt(c[0][0] - meanByVariance ** 2);
  const skewByMean = (c[0][2] - meanByVariance * skewByVariance) / meanAlone;
  const skewAlone = Math.sqrt(Math.max(c[2][2] - skewByVariance ** 2 - skewByMean ** 2, 0));
  return [cv - Math.hypot(1, cv), cv + Math.hypot(1, cv)].flatMap((v) =>
    [[-1, -1], [-1, 1], [1, -1], [1, 1]].map(([m, g]) => ({
      mean: mean + sd * (meanByVariance * v + meanAlone * m),
      sd: sd * Math.sqrt(1 + cv * v),
      skew: skew + skewByVariance * v + skewByMean * m + skewAlone * g,
      weight: 1 / (4 * (1 + v * v)),
    }))
  );
}

function covarianceOver(nodes: Node[], x: number[], y: number[] = x): number {
  const expected = (values: number[]): number => sum(nodes.map(({ weight }, i) => weight * values[i]));
  const centreX = expected(x), centreY = expected(y);
  return expected(x.map((value, i) => (value - centreX) * (y[i] - centreY)));
}

/** Two-sided limits, as flows, of the flood of each return period. */
export function emaLimits(
  years: HistoryYear[],
  fit: EmaFit,
  regional: RegionalSkew | undefined,
  periods: number[],
  confidence: number,
): [lower: number, upper: number][] {
  const perception = perceptionSpans(years);
  const around = (moments: Moments): Node[] => nodesAround(moments, fitCovariance(perception, moments, regional));
  // Each node has its own nodes, which give the standard error that its record would have reported.
  const nodes = around(fit.moments), inner = nodes.map(around);
  return periods.map((period) => {
    const logFlood = ({ mean, sd, skew }: Moments): number => mean + sd * frequencyFactor(nonExceedance(period), skew);
    const floods = nodes.map(logFlood), variance = covarianceOver(nodes, floods);
    const errors = inner.map((own) => Math.sqrt(covarianceOver(own, own.map(logFlood))));
    const slope = covarianceOver(nodes, floods, errors) / variance;
    const unexplained = covarianceOver(nodes, errors.map((error, i) => error - slope * floods[i]));
    const t = studentQuantile((1 + confidence) / 2, Math.max(variance / (2 * unexplained), LEAST_FREEDOM));
    const limit = (t: number): number =>
      10 ** (logFlood(fit.moments) + Math.sqrt(variance) * t / Math.max(1 - slope * t, LEAST_DIVISOR));
    return [limit(-t), limit(t)];
  });
}
