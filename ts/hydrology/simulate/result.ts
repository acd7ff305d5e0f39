import type { Warning } from "../../core/notice.ts";
import type { Rival } from "../../kernel/experiment.ts";
import type { Candidate } from "../frequency/ratio-curves.ts";
import type { Spec } from "./spec.ts";

/** Of estimate / truth. All are `null` where every fit failed, and a bound also where it lies past 63. */
export interface Accuracy {
  returnPeriod: number;
  /** The mean and the root mean square of the ratio less 1. */
  bias: number | null;
  rmse: number | null;
  /** The ratio stays between these with the spec's confidence. */
  lower: number | null;
  upper: number | null;
}

export interface EstimatorResult extends Rival {
  /** One a replicate, or for `at-site` one a site and replicate. Failed fits are left out of the errors. */
  fits: number;
  failedFits: number;
  /** Against each site's true growth curve, over all sites. */
  growthCurve: Accuracy[];
  /** The floods, over all sites. */
  quantiles: Accuracy[];
  sites: { site: string; quantiles: Accuracy[] }[];
}

export interface Scatter {
  mean: number | null;
  sd: number | null;
  percentiles: { share: number; value: number | null }[];
}

export interface TestResults {
  /** The regions that were tested, and those for which no test could be made. */
  replicates: number;
  failed: number;
  simulations: number;
  h1: Scatter;
  h2: Scatter;
  h3: Scatter;
  /** Shares of the regions, by H1. */
  verdicts: Record<"homogeneous" | "possibly-heterogeneous" | "heterogeneous", number>;
  /** The shares in which |Z| was at most 1.64, and in which it was also the least. */
  goodnessOfFit: { distribution: Candidate; meanZ: number | null; accepted: number; best: number }[];
}

export interface SimulateResult {
  spec: Spec;
  /** Each site's true growth factors, at the spec's periods. */
  truth: { site: string; growthFactors: number[] }[];
  estimators: EstimatorResult[];
  /** `null` if no region was tested. */
  heterogeneity: TestResults | null;
  warnings: Warning[];
}

export interface Shard {
  /** Of this format, and of the program. */
  version: number;
  program: string;
  /** Of the draws and fits that made the tally. */
  generator: number;
  /** From 1 to `count`. */
  index: number;
  count: number;
  options: Pick<Spec, "replicates" | "seed" | "periods" | "confidence">;
  /** The checksum of the rest of the spec. */
  spec: string;
  tally: string;
  checksum: string;
}

export interface ShardResult {
  shard: Shard;
  warnings: Warning[];
}
