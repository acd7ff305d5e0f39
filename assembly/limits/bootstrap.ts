import { Distribution } from "../distributions/distribution";
import { Estimator, failed } from "../fit/estimator";
import { seedStream } from "../math/random";
import { scratch, Vec } from "../memory";
import { Draws } from "./draws";

/** The parametric bootstrap: the quantiles of fits to samples from the fitted curve. */
export function drawByBootstrap(family: Distribution, estimator: Estimator, n: i32, p: Vec, draws: Draws): void {
  const x = scratch(n), fitted = scratch(family.size);
  seedStream(draws.seed, 0);
  for (let replicate = 0; replicate < draws.resamples; replicate++) {
    family.resample(estimator, p, x, n);
    fitted.copy(p, family.size);
    if (failed(family.refit(estimator, x, n, fitted))) continue;
    for (let t = 0; t < draws.periods; t++) draws.put(t, family.quantile(fitted, draws.probabilities[t]));
    draws.count++;
  }
}
