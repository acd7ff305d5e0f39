/**
 * The regional Box-Cox method (Chander and others 1978): one power makes every record normal, and its mean and standard
 * deviation are regressed on the basin. Both are taken relative to the gauge's median, which for λ = 0 is Peña Osuna's
 * regression and for other powers keeps it free of the unit of flow.
 */
import { mean, sum } from "../../../core/numbers.ts";
import { nonExceedance } from "../../../core/quantile.ts";
import { normalQuantile } from "../../../kernel/special.ts";
import { fittedValue } from "../../../stats/regression.ts";
import type { GaugedBasin } from "../pooling/basin.ts";
import { logEstimate, regressOnIndexFeatures } from "./index-flood.ts";
import { keepMembers, perGauge, type Prediction, type Transfer, type TransferFit } from "./transfer.ts";

/** From -1 to 1 by tenths. */
const POWERS = Array.from({ length: 21 }, (_, i) => (i - 10) / 10);

/** The logarithm of the value whose transform is x. */
function logInverse(x: number, lambda: number): number {
  return lambda === 0 ? x : Math.log1p(Math.max(lambda * x, -1)) / lambda;
}

interface Transformed {
  lambda: number;
  /** In units of the record's geometric mean. */
  spread: number;
  logMedian: number;
  /** Relative to the median. */
  sd: number;
}

const logsOf = perGauge(({ values }) => {
  const logs = values!.map(Math.log);
  const centre = mean(logs);
  return { centre, logs: logs.map((value) => value - centre), known: [] as Transformed[] };
});

function transformed(gauge: GaugedBasin, lambda: number): Transformed {
  const { centre, logs, known } = logsOf(gauge);
  // Groups choose among few powers, which are whole hundredths unless the user gave one.
  const slot = Math.round(100 * Math.abs(lambda)) * 2 + Number(lambda < 0);
  if (known[slot]?.lambda === lambda) return known[slot];
  const values = lambda === 0 ? logs : logs.map((log) => Math.expm1(lambda * log) / lambda);
  const middle = mean(values);
  const spread = Math.sqrt(sum(values.map((value) => (value - middle) ** 2)) / (values.length - 1));
  return known[slot] = {
    lambda,
    spread,
    logMedian: centre + logInverse(middle, lambda),
    sd: spread / (1 + lambda * middle),
  };
}

/** The likelihood is greatest where the spread is least. */
const ownPower = perGauge((gauge) =>
  POWERS.reduce((best, power) => transformed(gauge, power).spread < transformed(gauge, best).spread ? power : best)
);

export const boxCox: Transfer = {
  fit(all, { settings }): TransferFit | undefined {
    const members = keepMembers(all, ({ values }) => values![0] > 0);
    if (members.gauges.length === 0) return undefined;
    const lambda = settings.lambda ?? Math.round(100 * mean(members.gauges.map(ownPower))) / 100;
    const figures = members.gauges.map((gauge) => transformed(gauge, lambda));
    const logMedians = figures.map(({ logMedian }) => logMedian);
    const centre = regressOnIndexFeatures(members, settings.indexFeatures, "ln(median)", logMedians);
    const spread = regressOnIndexFeatures(members, settings.indexFeatures, "sd", figures.map(({ sd }) => sd));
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
