import { gumbelVariate } from "../distributions/variates";
import { GumbelMixture } from "../math/gumbel-mixture";
import { permanent, scratch, Vec } from "../memory";
import { Estimator } from "./estimator";
import { TwoGumbelObjective } from "./two-gumbels";

const mixture = new GumbelMixture();
const slopes = permanent(5);

/** Half the mean squared distance from the values to the mixture's quantiles, with the Gauss-Newton Hessian. */
export class TwoGumbelSquares extends TwoGumbelObjective {
  /** For each value: its plotting position, the reduced variate of that, and the last quantile found. */
  private points: Vec = changetype<Vec>(0);

  prepare(estimator: Estimator, n: i32): TwoGumbelSquares {
    const points = this.points = scratch(3 * n);
    for (let i = 0; i < n; i++) {
      points[3 * i] = estimator.position(i, n);
      points[3 * i + 1] = gumbelVariate.quantile(points[3 * i]);
      points[3 * i + 2] = NaN;
    }
    return this;
  }

  protected evaluateAt(p: Vec, gradient: Vec, hessian: Vec): f64 {
    const each = 1 / <f64> this.n;
    let value: f64 = 0;
    mixture.load(p);
    for (let i = 0; i < this.n; i++) {
      const point = this.points.from(3 * i);
      const fitted = point[2] = mixture.solve(
        point[0],
        point[1],
        isNaN(point[2]) ? this.x[i] : point[2],
        this.precision,
      );
      const density = mixture.density1 + mixture.density2;
      if (!(density > 1e-12)) return Infinity;
      const residual = fitted - this.x[i];
      value += residual * residual;
      slopes[0] = (mixture.cdf2 - mixture.cdf1) / density;
      slopes[1] = mixture.density1 / density;
      slopes[2] = slopes[1] * (fitted - p[1]);
      slopes[3] = 1 - slopes[1];
      slopes[4] = slopes[3] * (fitted - p[3]);
      for (let j = 0; j < 5; j++) {
        const slope = slopes[j] * each;
        gradient[j] += slope * residual;
        for (let k = 0; k <= j; k++) hessian[j * 5 + k] += slope * slopes[k];
      }
    }
    return value * each / 2;
  }
}
