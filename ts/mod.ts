/** The public library. Everything here is kept working from one release to the next. */
import "./host/kernels.ts";

export { analyse } from "./analyses/call.ts";
export { InputError, type Warning } from "./core/notice.ts";
export type { Quantile } from "./core/quantile.ts";
export type { InputFile, Series, SiteDescription } from "./core/series.ts";
export { readSeries } from "./formats/read-series.ts";
export { readSites } from "./formats/read-sites.ts";
export { type Curve, densities, type DistributionName, probabilities, quantiles } from "./kernel/distributions.ts";
export { basinWeights } from "./rain/interpolate.ts";
export { analyseSites } from "./site/analyse.ts";
export type { SiteOptions } from "./site/options.ts";
export type { SiteResult } from "./site/result.ts";
export { analyseRegion } from "./region/analyse.ts";
export type { RegionOptions } from "./region/options.ts";
export type { RegionResult } from "./region/result.ts";
export { analyseUngauged } from "./ungauged/analyse.ts";
export { estimateFloods } from "./ungauged/estimate.ts";
export { parseModel, serialiseModel } from "./ungauged/model-file.ts";
export type { UngaugedOptions } from "./ungauged/options.ts";
export type { EstimateResult, UngaugedResult } from "./ungauged/result.ts";
