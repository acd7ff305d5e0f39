/** Multiple regression on the descriptors: of each flood, or of the two L-moments that fix location and scale. */
import { sum } from "../../../core/numbers.ts";
import * as cdfs from "../../../kernel/special.ts";
import { crossProductsOfRows } from "../../../kernel/products.ts";
import { fittedValue, regress, selectTerms, tStatistic } from "../../../stats/regression.ts";
import type { GaugedBasin, Pool, Significant } from "../pooling/basin.ts";
import { logEstimate, scaleGrowth } from "./index-flood.ts";
import { ownLogFloods } from "./own-floods.ts";
import { atPeriod, neverFalling } from "./periods.ts";
import type { Settings } from "./settings.ts";
import {
  averageRatios,
  type Equation,
  growthOf,
  keepMembers,
  perGauge,
  type Prediction,
  type Transfer,
  type TransferFit,
} from "./transfer.ts";

const GAUGES_A_TERM = 8;
/** The record length at which a gauge's sampling error is taken to equal the error of the model. */
const HALF_WEIGHT_YEARS = 10;
/** Terms are chosen for this flood and kept for all, since a choice for each would let the curves cross. */
export const SELECTION_PERIOD = 10;
/** Stands for the infinite t of a perfect fit. */
const MOST_T = 1e6;

const logMoments = perGauge(({ mean, lcv }) => [Math.log(mean), Math.log(mean * lcv)]);

/**
 * One equation a response, all with the terms that stepwise selection finds for the one at `leading`. `values` has a
 * row for each gauge.
 */
function regressAll(
  { gauges, weights }: Pool,
  responses: string[],
  values: number[][],
  leading: number,
  settings: Settings,
): Equation[] | undefined {
  if (gauges.length === 0) return undefined;
  const columns = gauges[0].features;
  const byLength = settings.weights === "record-length";
  const parts = gauges.map(({ n }, i) => (weights?.[i] ?? 1) * (byLength ? n / (n + HALF_WEIGHT_YEARS) : 1));
  const sums = crossProductsOfRows(gauges.map(({ features }) => features), values, parts, !settings.noIntercept);
  const most = Math.min(settings.maxTerms, Math.floor(gauges.length / GAUGES_A_TERM));
  const [candidates, response] = [columns.map((_, j) => j), columns.length + leading];
  const terms = selectTerms(sums, { kept: settings.indexFeatures, candidates, response, most }, cdfs);
  const fits = responses.map((_, k) => regress(sums, terms, columns.length + k));
  return fits[0] && fits.map((fit, k) => ({ ...fit!, response: responses[k] }));
}

/** The descriptors that explain the mean flood, the most significant first. Area is always among them. */
export function significantFeatures(gauges: GaugedBasin[], settings: Settings): Significant[] {
  const [fit] = regressAll({ gauges }, ["ln(mean)"], gauges.map(logMoments), 0, { ...settings, noIntercept: false }) ??
    [];
  if (!fit) return [{ feature: 0, t: 1 }];
  return fit.terms.map((feature, j) => ({ feature, t: Math.min(Math.abs(tStatistic(fit, j)) || 1, MOST_T) }))
    .sort((a, b) => b.t - a.t);
}

const onQuantiles: Transfer = {
  fit(all, { settings }): TransferFit | undefined {
    const { grid } = settings;
    const members = keepMembers(all, (gauge) => Number.isFinite(sum(ownLogFloods(gauge, grid))));
    const own = members.gauges.map((gauge) => ownLogFloods(gauge, grid));
    const responses = grid.map((period) => `ln(Q${period})`);
    const equations = regressAll(members, responses, own, grid.indexOf(SELECTION_PERIOD), settings);
    return equations && { equations, unused: members.unused };
  },
  predict({ equations }, basin, periods, { settings: { grid } }): Prediction {
    const logs = neverFalling(equations.map((equation) => fittedValue(equation, basin.features)));
    return {
      floods: periods.map((period) => Math.exp(atPeriod(grid, logs, period))),
      variance: logEstimate(equations[0], basin).variance,
    };
  },
};

const onParameters: Transfer = {
  fit(members, { settings }): TransferFit | undefined {
    const equations = regressAll(members, ["ln(mean)", "ln(l2)"], members.gauges.map(logMoments), 0, settings);
    return equations && { equations, ratios: averageRatios(members) };
  },
  predict({ equations: [first, second], ratios }, basin, periods, { settings }): Prediction | undefined {
    const index = logEstimate(first, basin);
    const lcv = Math.exp(fittedValue(second, basin.features) - index.mean);
    const growth = lcv < 1 ? growthOf({ ...ratios!, lcv }, settings.distribution) : undefined;
    return growth && scaleGrowth(growth, index, periods);
  },
};

const chosen = ({ regress }: Settings): Transfer => regress === "quantiles" ? onQuantiles : onParameters;

export const regression: Transfer = {
  fit: (members, context) => chosen(context.settings).fit(members, context),
  predict: (fit, basin, periods, context) => chosen(context.settings).predict(fit, basin, periods, context),
};
