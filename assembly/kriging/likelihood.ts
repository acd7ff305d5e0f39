import { Hyper } from "../enums";
import { dot } from "../math/arrays";
import { minimize, Objective, Search } from "../math/minimize";
import { mark, NONE, permanent, release, scratch, Vec } from "../memory";
import { addRowProduct, invert, multiply, packedSize, rowOf, solveLower } from "./cholesky";
import { after, allSeparations, covariances, factorCovariance, strideFor } from "./covariance";

const COUNT: i32 = Hyper.SIZE;
/** The search stays within this many prior standard deviations. */
const BOX: f64 = 5;
/** Twice the log posterior still to gain: far below what the data can tell apart. */
const TOLERANCE: f64 = 0.02;

/**
 * Minus the log posterior of the hyperparameters' logarithms, with the average information (Gilmour, Thompson and
 * Cullis 1995) for its Hessian. The gauges come in blocks, which are taken as independent.
 */
class Posterior extends Objective {
  apart: Vec = NONE;
  values: Vec = NONE;
  noise: Vec = NONE;
  medians: Vec = NONE;
  spreads: Vec = NONE;
  n: i32 = 0;
  block: i32 = 0;

  /** theta is the logarithm of each hyperparameter over its prior median. */
  hyperparameters(theta: Vec, out: Vec): void {
    for (let k = 0; k < COUNT; k++) out[k] = this.medians[k] * Math.exp(theta[k]);
  }

  evaluate(theta: Vec, gradient: Vec, hessian: Vec): f64 {
    const top = mark(), hyper = scratch(COUNT);
    this.hyperparameters(theta, hyper);
    let value: f64 = 0;
    for (let first = 0, apart = this.apart; first < this.n; first += this.block) {
      const n = min(this.block, this.n - first), start = mark(), factor = scratch(packedSize(n));
      const factored = factorCovariance(hyper, apart, n, this.noise.from(first), factor);
      value += factored ? addLikelihood(hyper, apart, n, this.values.from(first), factor, gradient, hessian) : Infinity;
      release(start);
      for (let i = 0; i < n; i++) apart = after(apart, i);
    }
    for (let k = 0; k < COUNT; k++) {
      const precision = 1 / (this.spreads[k] * this.spreads[k]);
      value += 0.5 * precision * theta[k] * theta[k];
      // Taking logarithms adds the gradient to the curvature, which keeps a vanishing term from overshooting.
      hessian[k * COUNT + k] += precision + max(gradient[k], 0);
      gradient[k] += precision * theta[k];
    }
    release(top);
    return value;
  }
}

function addLikelihood(hyper: Vec, apart: Vec, n: i32, values: Vec, factor: Vec, gradient: Vec, hessian: Vec): f64 {
  const stride = strideFor(n);
  const inverse = scratch(packedSize(n)), weights = scratch(n), unused = scratch(stride);
  const slopes = scratch(COUNT * stride), products = scratch(COUNT * n);
  invert(factor, n, inverse);
  multiply(inverse, values, n, weights);
  products.clear(COUNT * n);
  slopes.clear(COUNT * stride);
  let value = 0.5 * dot(weights, values, n);
  for (let i = 0; i < n; apart = after(apart, i++)) {
    const row = rowOf(inverse, i);
    value += Math.log(rowOf(factor, i)[i]);
    covariances(hyper, apart, i, slopes, stride, unused);
    slopes[Hyper.nugget * stride + i] = hyper[Hyper.nugget];
    for (let k = 0; k < COUNT; k++) {
      const slope = slopes.from(k * stride);
      gradient[k] += dot(row, slope, i) + 0.5 * row[i] * slope[i];
      addRowProduct(slope, i, weights, products.from(k * n));
    }
    slopes[Hyper.nugget * stride + i] = 0;
  }
  for (let k = 0; k < COUNT; k++) {
    const product = products.from(k * n);
    gradient[k] -= 0.5 * dot(weights, product, n);
    solveLower(factor, product, 0, 0, n);
    for (let l = 0; l <= k; l++) hessian[k * COUNT + l] += 0.5 * dot(product, products.from(l * n), n);
  }
  return value;
}

const posterior = new Posterior(COUNT);
const search = new Search(permanent(COUNT), permanent(COUNT), permanent(COUNT));

/** The posterior mode under lognormal priors. A variance whose median is zero stays zero. */
export function fitKriging(
  basins: Vec,
  width: i32,
  n: i32,
  noise: Vec,
  values: Vec,
  block: i32,
  medians: Vec,
  spreads: Vec,
  out: Vec,
): void {
  posterior.apart = allSeparations(basins, width, block);
  for (let i = block; i < n; i += block) allSeparations(basins.from(i * width), width, min(block, n - i));
  posterior.block = block;
  posterior.n = n;
  posterior.noise = noise;
  posterior.values = values;
  posterior.medians = medians;
  posterior.spreads = spreads;
  for (let k = 0; k < COUNT; k++) search.set(k, 0, -BOX * spreads[k], BOX * spreads[k]);
  minimize(posterior, search, TOLERANCE);
  posterior.hyperparameters(search.theta, out);
}
