/**
 * The regional Box-Cox method (Chander and others 1978): one power makes every record normal, and its mean and standard
 * deviation are regressed on the basin. Both are taken relative to the gauge's median, which for λ = 0 is Peña Osuna's
 * regression and for other powers keeps it free of the unit of flow.
 */
import { once } from "../../../core/group.ts";
import { mean } from "../../../core/numbers.ts";
import { nonExceedance } from "../../../core/quantile.ts";
import { normalQuantile } from "../../../kernel/special.ts";
import { fittedValue } from "../../../stats/regression.ts";
import type { GaugedBasin } from "../pooling/basin.ts";
import { indexOfLeast } from "../pooling/space.ts";
import { logEstimate, regressOnIndexFeatures } from "./index-flood.ts";
import {
  keepMembers,
  perGauge,
  placesIn,
  type Prediction,
  type Transfer,
  type TransferContext,
  type TransferFit,
} from "./transfer.ts";

/** From -1 to 1 by tenths. */
const POWERS = Array.from({ length: 21 }, (_, i) => (i - 10) / 10);

/** The logarithm of the value whose transform is x. */
function logInverse(x: number, lambda: number): number {
  return lambda === 0 ? x : Math.log1p(Math.max(lambda * x, -1)) / lambda;
}

const logsOf = perGauge(({ values }) => {
  const logs = values!.map(Math.log);
  const centre = mean(logs);
  return { centre, logs: logs.map((value) => value - centre) };
});

/** Of the transformed record, in units of its geometric mean. */
function momentsOf(gauge: GaugedBasin, lambda: number): { mean: number; sd: number } {
  const { logs } = logsOf(gauge);
  // The logarithms are centred, so the mean is small beside the deviation and one pass is safe.
  let [total, squares] = [0, 0];
  for (const log of logs) {
    const value = lambda === 0 ? log : Math.expm1(lambda * log) / lambda;
    total += value;
    squares += value * value;
  }
  return { mean: total / logs.length, sd: Math.sqrt((squares - total * total / logs.length) / (logs.length - 1)) };
}

/** In those units, the likelihood is greatest where the standard deviation is least. */
function ownPower(gauge: GaugedBasin): number {
  return POWERS[indexOfLeast(POWERS.map((power) => momentsOf(gauge, power).sd))];
}

/** By each gauge's place, and NaN until asked for: its own power, and for each power its log median and relative sd. */
const tablesOf = once(({ length }: GaugedBasin[]) => ({
  powers: new Float64Array(length).fill(NaN),
  figures: new Map<number, Float64Array>(),
}));

function figuresOf(
  gauges: GaugedBasin[],
  { everyGauge, settings }: TransferContext,
): { lambda: number; logMedians: number[]; sds: number[] } {
  const [places, { powers, figures }] = [placesIn(everyGauge)(gauges), tablesOf(everyGauge)];
  const powerAt = (place: number): number =>
    Number.isNaN(powers[place]) ? powers[place] = ownPower(everyGauge[place]) : powers[place];
  const lambda = settings.lambda ?? Math.round(100 * mean(places.map(powerAt))) / 100;
  if (!figures.has(lambda)) figures.set(lambda, new Float64Array(2 * powers.length).fill(NaN));
  const table = figures.get(lambda)!;
  for (const place of places) {
    if (!Number.isNaN(table[2 * place])) continue;
    const { mean, sd } = momentsOf(everyGauge[place], lambda);
    table[2 * place] = logsOf(everyGauge[place]).centre + logInverse(mean, lambda);
    table[2 * place + 1] = sd / (1 + lambda * mean);
  }
  return {
    lambda,
    logMedians: places.map((place) => table[2 * place]),
    sds: places.map((place) => table[2 * place + 1]),
  };
}

export const boxCox: Transfer = {
  fit(all, context): TransferFit | undefined {
    const members = keepMembers(all, ({ values }) => values![0] > 0);
    if (members.gauges.length === 0) return undefined;
    const { lambda, logMedians, sds } = figuresOf(members.gauges, context), { indexFeatures } = context.settings;
    const centre = regressOnIndexFeatures(members, indexFeatures, "ln(median)", logMedians);
    const spread = regressOnIndexFeatures(members, indexFeatures, "sd", sds);
    return centre && spread && { equations: [centre, spread], lambda, unused: members.unused };
  },
  predict({ equations: [centre, spread], lambda }, basin, periods): Prediction | undefined {
    const { mean, variance } = logEstimate(centre, basin);
    const sd = fittedValue(spread, basin.features);
    const floods = periods.map((period) =>
      Math.exp(mean + logInverse(sd * normalQuantile(nonExceedance(period)), lambda!))
    );
    return sd > 0 ? { floods, variance } : undefined;
  },
};
