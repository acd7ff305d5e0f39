import { dot } from "../math/arrays";
import { mark, release, scratch, Vec } from "../memory";
import { Estimator } from "./estimator";
import { ranks } from "./mixture-ranks";
import { TwoGumbelObjective } from "./two-gumbels";

/** Half the mean squared distance from the values to the mixture's quantiles, with the Gauss-Newton Hessian. */
export class TwoGumbelSquares extends TwoGumbelObjective {
  override prepare(estimator: Estimator): void {
    ranks.prepare(estimator, this.x, this.n);
  }

  protected evaluateAt(p: Vec, gradient: Vec, hessian: Vec): f64 {
    const n = this.n, top = mark();
    const residuals = scratch(n), slopes = scratch(5 * n);
    ranks.solve(p, this.precision);
    for (let i = 0; i < n; i++) {
      const fitted = ranks.fitted[i];
      const perDensity = 1 / max(ranks.densities1[i] + ranks.densities2[i], 1e-12);
      const weight = ranks.densities1[i] * perDensity;
      residuals[i] = fitted - this.x[i];
      slopes[i] = ranks.gaps[i] * perDensity;
      slopes[n + i] = weight;
      slopes[2 * n + i] = weight * (fitted - p[1]);
      slopes[3 * n + i] = 1 - weight;
      slopes[4 * n + i] = (1 - weight) * (fitted - p[3]);
    }
    const each = 1 / <f64> n;
    for (let j = 0; j < 5; j++) {
      gradient[j] = dot(slopes.from(j * n), residuals, n) * each;
      for (let k = 0; k <= j; k++) hessian[j * 5 + k] = dot(slopes.from(j * n), slopes.from(k * n), n) * each;
    }
    release(top);
    return dot(residuals, residuals, n) * each / 2;
  }
}
