import { Distribution, Form } from "../distributions/distribution";
import { Estimator, failed } from "../fit/estimator";
import { scratch, Vec } from "../memory";
import { Draws } from "./draws";
import { member, sampleOf } from "./members";
import { positionsOf } from "./positions";

/**
 * Exact limits for a family without a shape. The error of the fitted quantile, in fitted scales, has one distribution
 * whatever the true parameters are, so samples from a standard member give it.
 */
export function drawByPivot(family: Distribution, estimator: Estimator, n: i32, p: Vec, draws: Draws): void {
  const standard = member(family, 0);
  const spare = scratch(n), x = scratch(n), fitted = scratch(2), truth = scratch(draws.periods);
  const located = family.form == Form.LocationScale;
  const scale = family.size - 1;
  for (let t = 0; t < draws.periods; t++) truth[t] = family.quantile(standard, draws.probabilities[t]);
  for (let replicate = 0; replicate < draws.resamples; replicate++) {
    sampleOf(family, standard, positionsOf(draws.seed, replicate, n, spare), x, n);
    if (failed(family.fit(estimator, x, n, fitted))) continue;
    const ratio = p[scale] / fitted[scale];
    for (let t = 0; t < draws.periods; t++) draws.put(t, ratio * truth[t] + (located ? p[0] - ratio * fitted[0] : 0));
    draws.count++;
  }
}
