// The statistics kernel: everything that ts/kernel/ may call. The caller releases any scratch memory left reserved.
export { mark, release, reserve } from "./memory";
export { normalCdf, normalQuantile } from "./math/normal";
export * from "./math/sampling-distributions";
export { standardGammaCdf, standardGammaLogDensity, standardGammaQuantile } from "./math/standard-gamma";
export { crossProducts } from "./math/products";
export { sampleLhMoments, sampleMoments, weightedMoments } from "./fit/sample";
export * from "./distributions/exports";
export * from "./fit/exports";
export * from "./limits/exports";
export * from "./censored/exports";
export * from "./regional/exports";
export * from "./kriging/exports";
export * from "./pooling/exports";
export * from "./bounded/exports";
export * from "./posterior/exports";
