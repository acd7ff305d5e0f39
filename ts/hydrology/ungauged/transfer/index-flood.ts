/** The methods that scale a growth curve by the mean annual flood. */
import { once } from "../../../core/group.ts";
import type { Curve } from "../../../kernel/distributions.ts";
import { crossProducts } from "../../../kernel/products.ts";
import { fittedValue, predictionVariance, regress } from "../../../stats/regression.ts";
import { floodsOf } from "../../frequency/occurrence.ts";
import type { Basin, Pool } from "../pooling/basin.ts";
import type { Settings } from "./settings.ts";
import {
  averageRatios,
  type Equation,
  growthOf,
  type LogEstimate,
  type Prediction,
  ratiosOfAverageMoments,
  type Transfer,
  type TransferContext,
  type TransferFit,
} from "./transfer.ts";

function areaPowers({ features }: Basin): number[] {
  return [Math.exp(features[0]), Math.exp(2 * features[0])];
}

/** A response as a linear function of the index features. */
export function regressOnIndexFeatures(
  { gauges, weights }: Pool,
  features: number[],
  response: string,
  values: number[],
): Equation | undefined {
  const sums = crossProducts([...features.map((j) => gauges.map((gauge) => gauge.features[j])), values], weights);
  const fit = regress(sums, features.map((_, j) => j), features.length);
  return fit && { ...fit, terms: features, response };
}

function fitIndex(members: Pool, { indexForm, indexFeatures }: Settings): Equation | undefined {
  const means = members.gauges.map(({ mean }) => mean);
  if (indexForm === "power") return regressOnIndexFeatures(members, indexFeatures, "ln(mean)", means.map(Math.log));
  const rows = members.gauges.map(areaPowers);
  const sums = crossProducts([rows.map(([area]) => area), rows.map(([, square]) => square), means], members.weights);
  const fit = regress(sums, indexForm === "linear" ? [0] : [0, 1], 2);
  return fit && { ...fit, response: "mean", onArea: true };
}

/** Not finite where a straight line or a parabola gives no positive flood. */
export function logEstimate(equation: Equation, basin: Basin): LogEstimate {
  const row = equation.onArea ? areaPowers(basin) : basin.features;
  const [value, variance] = [fittedValue(equation, row), predictionVariance(equation, row)];
  return equation.onArea
    ? { mean: Math.log(value), variance: Math.log1p(variance / value ** 2) }
    : { mean: value, variance };
}

export function scaleGrowth(growthCurve: Curve, { mean, variance }: LogEstimate, periods: number[]): Prediction {
  const indexFlood = Math.exp(mean);
  const floods = floodsOf(growthCurve, periods).map((factor) => factor * indexFlood);
  return { floods, variance, indexFlood, growthCurve };
}

/** The methods share the index of one pool. */
const indexOf = once(fitIndex);

/** A method whose index comes from a regression, given how it finds the growth curve. */
export function withIndexRegression(
  growthFor: (members: Pool, context: TransferContext) => Omit<TransferFit, "equations">,
): Transfer {
  return {
    fit(members, context): TransferFit | undefined {
      const index = indexOf(members, context.settings);
      const found = index && growthFor(members, context);
      return found?.growth && { equations: [index!], ...found };
    },
    predict: ({ equations, growth }, basin, periods) => scaleGrowth(growth!, logEstimate(equations[0], basin), periods),
  };
}

/** Standardized probability-weighted moments (Wallis 1980). */
export const indexFlood: Transfer = withIndexRegression((members, { settings: { distribution } }) => ({
  growth: growthOf(ratiosOfAverageMoments(members), distribution),
}));

export const kriging: Transfer = {
  fit(members, { settings: { distribution } }): TransferFit | undefined {
    const growth = growthOf(averageRatios(members), distribution);
    return growth && { equations: [], growth };
  },
  predict: ({ growth }, basin, periods, context) => ({
    ...scaleGrowth(growth!, context.krigedIndex(basin), periods),
    mayNarrow: true,
  }),
};
