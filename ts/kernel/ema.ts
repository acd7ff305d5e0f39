/** Pearson III with mean 0 and variance 1, a value at a time, for the expected moments algorithm. */
import { statisticsKernel } from "./memory.ts";

interface Exports {
  standardGammaCdf(factor: number, skew: number): number;
  standardGammaLogDensity(factor: number, skew: number): number;
  standardGammaQuantile(probability: number, skew: number): number;
}

const kernel = statisticsKernel<Exports>;

export const factorCdf: Exports["standardGammaCdf"] = (factor, skew) => kernel().standardGammaCdf(factor, skew);
export const factorLogDensity: Exports["standardGammaLogDensity"] = (factor, skew) =>
  kernel().standardGammaLogDensity(factor, skew);
export const frequencyFactor: Exports["standardGammaQuantile"] = (probability, skew) =>
  kernel().standardGammaQuantile(probability, skew);
