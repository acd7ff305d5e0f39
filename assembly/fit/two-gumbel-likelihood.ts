import { permanent, Vec } from "../memory";
import { TwoGumbelObjective } from "./two-gumbels";

const reduced = permanent(2);
const exponentials = permanent(2);
const parts = permanent(2);
const score = permanent(5);

/**
 * Minus the mean log-likelihood. Both densities are a sum of two parts, each proportional to exp(-z) / scale. In the
 * mixture each part has its own factor exp(-exp(-z)); in the TCEV both factors multiply the sum.
 */
export class TwoGumbelLikelihood extends TwoGumbelObjective {
  constructor(private readonly mixture: bool) {
    super();
  }

  protected evaluateAt(p: Vec, gradient: Vec, hessian: Vec): f64 {
    const inside: f64 = this.mixture ? 1 : 0, outside = 1 - inside;
    let value: f64 = 0;
    for (let i = 0; i < this.n; i++) {
      for (let c = 0; c < 2; c++) {
        reduced[c] = max((this.x[i] - p[1 + 2 * c]) / p[2 + 2 * c], -100);
        const e = exponentials[c] = Math.exp(-reduced[c]);
        parts[c] = (c ? 1 - p[0] : p[0]) / p[2 + 2 * c] * (this.mixture ? e * Math.exp(-e) : e);
      }
      const density = parts[0] + parts[1];
      if (!(density > 1e-300)) return Infinity;
      value += outside * (exponentials[0] + exponentials[1]) - Math.log(density);
      score[0] = 0;
      for (let c = 0; c < 2; c++) {
        const at = 1 + 2 * c, rate = 1 / p[at + 1], z = reduced[c], weight = parts[c] / density;
        const own = inside * exponentials[c], shared = outside * exponentials[c];
        const byShare = c ? -1 / (1 - p[0]) : 1 / p[0], byLocation = (1 - own) * rate, byScale = z * (1 - own) - 1;
        score[0] += weight * byShare;
        score[at] = weight * byLocation;
        score[at + 1] = weight * byScale;
        gradient[at] += shared * rate;
        gradient[at + 1] += shared * z;
        // The weight with which this population's -exp(-z) enters the second derivatives.
        const e = weight * own + shared;
        hessian[at * 5] -= score[at] * byShare;
        hessian[at * 5 + 5] -= score[at + 1] * byShare;
        hessian[at * 6] += e * rate * rate - score[at] * byLocation;
        hessian[at * 6 + 5] += (weight + e * (z - 1)) * rate - score[at] * byScale;
        hessian[at * 6 + 6] += (weight + e * (z - 1)) * z - score[at + 1] * byScale;
      }
      for (let j = 0; j < 5; j++) {
        const slope = score[j];
        gradient[j] -= slope;
        for (let k = 0; k <= j; k++) hessian[j * 5 + k] += slope * score[k];
      }
    }
    const each = 1 / <f64> this.n;
    for (let j = 0; j < 5; j++) gradient[j] *= each;
    for (let j = 0; j < 25; j++) hessian[j] *= each;
    return value * each;
  }
}
