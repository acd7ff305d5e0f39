/** i = k T^m / (d + c)^n. For a given c its logarithm is a multiple regression; c is the one that leaves least. */
import * as cdfs from "../../../kernel/special.ts";
import { crossProducts } from "../../../kernel/products.ts";
import { fittedValue, type LinearFit, regress, testRegression } from "../../../stats/regression.ts";
import type { CurvePoint, Equation } from "./result.ts";

type Intensity = Pick<CurvePoint, "durationMin" | "returnPeriod" | "intensityMmH">;

const LARGEST_C_MIN = 240;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

function rangeOf(values: number[]): [number, number] {
  return values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
}

/** By golden section, to a thousandth of a minute. */
function leastAt(loss: (c: number) => number): number {
  let [low, high] = [0, LARGEST_C_MIN];
  while (high - low > 1e-4) {
    const [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
    if (loss(left) <= loss(right)) high = right;
    else low = left;
  }
  return Math.round(1000 * low) / 1000;
}

/** `null` with fewer than two durations or return periods. With two durations, c is 0. */
export function fitEquation(given: Intensity[], fittedTo: Equation["fittedTo"], curves: CurvePoint[]): Equation | null {
  const points = given.filter(({ intensityMmH }) => intensityMmH > 0);
  if (points.length < 4) return null;
  const durations = points.map(({ durationMin }) => durationMin);
  const periods = points.map(({ returnPeriod }) => returnPeriod);
  const [logPeriods, logs] = [periods.map(Math.log), points.map(({ intensityMmH }) => Math.log(intensityMmH))];
  const fitWith = (c: number): LinearFit | undefined =>
    regress(crossProducts([logPeriods, durations.map((d) => Math.log(d + c)), logs]), [0, 1], 2);
  const c = new Set(durations).size > 2 ? leastAt((trial) => fitWith(trial)?.residualSquares ?? Infinity) : 0;
  const fit = fitWith(c);
  if (!fit) return null;
  const [durationsMin, returnPeriods] = [rangeOf(durations), rangeOf(periods)];
  const errors = curves.map(({ durationMin: d, returnPeriod: t, intensityMmH }) => {
    const inRange = intensityMmH > 0 && d >= durationsMin[0] && d <= durationsMin[1] && t <= returnPeriods[1];
    return inRange ? Math.abs(Math.exp(fittedValue(fit, [t, d + c].map(Math.log))) / intensityMmH - 1) : 0;
  });
  const [k, m, n] = [Math.exp(fit.intercept!), fit.coefficients[0], -fit.coefficients[1]];
  const tests = testRegression(fit, ["ln(T)", "ln(d + c)"], cdfs);
  return { k, m, c, n, ...tests, fittedTo, durationsMin, returnPeriods, worstError: Math.max(0, ...errors) };
}
