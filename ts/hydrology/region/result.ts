import type { Skipped, Warning } from "../../core/notice.ts";
import type { Quantile } from "../../core/quantile.ts";
import type { GaugeMoments } from "../../kernel/regional.ts";
import type { Candidate } from "../frequency/ratio-curves.ts";
import type { ChosenFit, Ratios } from "./growth-curve.ts";
import type { Heterogeneity } from "./homogeneity.ts";
import type { RatioSpread } from "./spread.ts";

export interface RegionSite extends GaugeMoments {
  site: string;
  unit?: string;
  /** `null` when the region's `discordancy.reason` says why. */
  discordancy: number | null;
  discordant: boolean;
  /** The gauge's row of the sites table: numbers where the cells hold them. */
  descriptors?: Record<string, number | string>;
  /** The gauge's mean times the growth curve. */
  quantiles: Quantile[];
  /** The maxima as they were used. A gauge that was given by its L-moments has none. */
  values: number[];
  years?: number[];
}

interface GrowthCurve extends ChosenFit {
  /** Their limits are for the true growth curve of a gauge in the region, not for the average of all. */
  quantiles: Quantile[];
  /** Every flood over its gauge's mean, at its Weibull position among all; thinned where they crowd. */
  pooled: Quantile[];
}

export interface RegionResult {
  /** Whether the region holds, in words, and the gauges to look at first. */
  verdict: { message: string; lookAt: { site: string; reason: string }[] };
  stationYears: number;
  /** Weighted by record length. */
  lmoments: Ratios;
  discordancy: { critical: number | null; reason?: string };
  heterogeneity: Heterogeneity;
  /** Z of each candidate; `null` where the family has no member with the region's L-skewness. */
  goodnessOfFit: Record<Candidate, number | null>;
  /** The candidates with |Z| up to 1.64, the best first. */
  accepted: Candidate[];
  /** The average between gauges in their common years; `null` if they have too few. */
  correlation: number | null;
  /** What the limits rest on; `null` without limits. */
  limits: { confidence: number; resamples: number; spread: RatioSpread } | null;
  growthCurve: GrowthCurve;
  sites: RegionSite[];
  excluded: string[];
  skipped: Skipped[];
  warnings: Warning[];
}

/** The figures of a result, before they are put into words. */
export type RegionFigures = Omit<RegionResult, "verdict" | "excluded" | "skipped" | "warnings">;
