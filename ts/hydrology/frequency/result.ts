import type { Quantile } from "../../core/quantile.ts";
import type { Curve, DistributionName } from "../../kernel/distributions.ts";
import type { MethodName } from "../../kernel/fit.ts";

/** Which fit. `order` tells the LH-moment fits apart. */
export interface FitName {
  distribution: DistributionName;
  method: MethodName;
  order?: number;
}

/** Why a fit should not be selected. */
export type Concern =
  | "bound-below-flood"
  | "bound-near-flood"
  | "on-constraint"
  | "runaway-tail"
  | "too-many-parameters";

/** Where a record has zero years, the parameters and the goodness of fit are those of its other years. */
export interface Fit extends FitName, Curve {
  /** The Wakeby distribution had no solution, and these parameters are a generalized Pareto. */
  fallback?: "gpa";
  standardError: number;
  /** `null`, like `aic` and `andersonDarling`, where a bound excludes an observed value. */
  logLikelihood: number | null;
  aic: number | null;
  kolmogorovSmirnov: number;
  andersonDarling: number | null;
  chiSquare: { statistic: number; degreesOfFreedom: number; pValue: number | null };
  lowerBound?: number;
  upperBound?: number;
  concerns: Concern[];
  quantiles: Quantile[];
  limits?: { method: "pivot" | "inversion" | "bootstrap" | "analytic" | "posterior"; resamples?: number };
}

/** A ratio is `null` where the record is too short for it. */
export type Ratios<Keys extends string> = Record<Keys, number | null>;

export interface Description {
  statistics: Ratios<
    "mean" | "sd" | "cv" | "skew" | "kurtosis" | "median" | "min" | "max" | "logMean" | "logSd" | "logSkew"
  >;
  /** b0 to b3. */
  weightedMoments: number[];
  lmoments: { l1: number; l2: number; t3: number; t4: number; t5: number };
  lhmoments: ({ order: number } & Ratios<"l1" | "l2" | "t3" | "t4">)[];
}

/** A value with the return period of its plotting position. An interval has its ends too. */
export interface Observation {
  year?: number;
  value: number;
  returnPeriod: number;
  low?: number;
  high?: number | null;
}

export interface DesignQuantile extends Quantile {
  /** Of the blend: the flood that the true one is as likely to pass as not. `value` allows for its uncertainty too. */
  median?: number;
}

/** The figures between a record and its blend. */
export interface BlendWorking {
  /** The smallest floods, which count only as being below the rest. */
  censored?: { years: number; below: number };
  /** Those of any weight, each at the posterior mean of its parameters. */
  members: (Curve & { weight: number })[];
  /** Each member's chance of exceeding the flood in a year. Their weighted sum is one over the return period. */
  floods: { returnPeriod: number; value: number; chances: number[] }[];
}

/** The floods to design with: the blend's, or those of one fit. */
export interface Design {
  basis: "blend" | "fit";
  quantiles: DesignQuantile[];
  members: { distribution: DistributionName; weight: number }[];
  /** `returnPeriod` is `null` for a value too rare to be given one. */
  flows?: { value: number; returnPeriod: number | null; risk?: number }[];
  /** Points of the blend's curve, for drawing it. */
  curve?: { value: number; returnPeriod: number | null }[];
  working?: BlendWorking;
}
