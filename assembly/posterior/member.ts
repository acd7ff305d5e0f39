import { Distribution } from "../distributions/distribution";
import { all, Each, Lanes, NO_LANES, plus } from "../math/lanes";
import { NONE, permanent, Vec } from "../memory";

export const MOST_SIZE = 5;
/** Minus Gumbel's reduced variate at the median, ln ln 2. */
export const AT_MEDIAN: f64 = -0.36651292058166435;

/**
 * One family with many draws of its parameters, four to a vector. Each draw is θ = (ln ξ, ln(α / ξ), shapes), where
 * the location ξ is the median and α is the scale there: only the first changes with the unit of the floods.
 * Long formulas are split into short passes over the draws, which the processor overlaps better.
 */
export abstract class Member {
  /** The number of vectors of draws. */
  vectors: i32 = 0;
  theta: StaticArray<Lanes> = new StaticArray<Lanes>(MOST_SIZE);
  /** Each draw's logarithmic weight, until `sampler.ts` turns them into weights that add to 1. */
  weights: Lanes = NO_LANES;
  /** The same under the wider priors that the limits are taken from. */
  cautious: Lanes = NO_LANES;
  /** What the last call of `logDensities`, `intensities` or `quantiles` found. */
  out: Lanes = NO_LANES;
  /** ξ - 1, which keeps its digits when the floods hardly vary, and α. */
  protected xi: Lanes = NO_LANES;
  protected alpha: Lanes = NO_LANES;
  protected logAlpha: Lanes = NO_LANES;

  priors: Vec = NONE;
  /** Its probability among the members, under each of the two priors. */
  share: f64 = 0;
  cautiousShare: f64 = 0;
  /** The centre of the proposal, and the Cholesky factor of its covariance. */
  centre: Vec = permanent(MOST_SIZE);
  factor: Vec = permanent(MOST_SIZE * MOST_SIZE);

  constructor(readonly family: Distribution) {}

  get size(): i32 {
    return this.family.size;
  }

  reserve(vectors: i32): void {
    this.vectors = vectors;
    for (let j = 0; j < this.size; j++) this.theta[j] = Lanes.reserve(vectors);
    this.weights = Lanes.reserve(vectors);
    this.cautious = Lanes.reserve(vectors);
    this.out = Lanes.reserve(vectors);
  }

  /** Readies the draws in `theta` for the three functions below. */
  unpack(): void {
    const vectors = this.vectors, logXi = this.theta[0], dispersion = this.theta[1];
    this.xi = Lanes.reserve(vectors);
    this.alpha = Lanes.reserve(vectors);
    this.logAlpha = Lanes.reserve(vectors);
    for (let i = 0; i < vectors; i++) {
      this.xi[i] = Each.expm1(logXi[i]);
      this.logAlpha[i] = plus(logXi[i], dispersion[i]);
      this.alpha[i] = Each.exp(this.logAlpha[i]);
    }
  }

  /** In each lane, whether the family has a member of this first shape. */
  admits(_shape: v128): v128 {
    return i32x4.splat(-1);
  }

  /** ln f(x), for a flood of this population (0 if unknown). */
  abstract logDensities(x: f64, population: f64): void;

  /** -ln F(x): the mean number of peaks a year above x. */
  abstract intensities(x: f64): void;

  /** The same for the peaks of an exceedance series, where F may be tiny. */
  peakIntensities(x: f64): void {
    this.intensities(x);
  }

  /** The floods of this intensity, less 1. */
  abstract quantiles(intensity: f64): void;
}

/** Keeps a shape this far from 0, where its formulas divide by it. */
export function offZero(shape: v128, least: f64): v128 {
  return v128.or(f32x4.pmax(f32x4.abs(shape), all(least)), v128.and(shape, all(-0.0)));
}
