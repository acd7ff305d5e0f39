import { type DistributionName, familyId, type Fitted, getFitted } from "./distributions.ts";
import { statisticsKernel, withMemory } from "./memory.ts";

export const CENSORED_DISTRIBUTIONS: DistributionName[] = ["gumbel", "gev", "gumbel2"];

/** At least five measured floods, rising, and the years known only as intervals. */
export interface CensoredSample {
  rising: number[];
  intervals: { low: number; high: number; years: number }[];
}

interface Exports {
  fitCensored(id: number, share: number, ...rest: number[]): number;
}

/** By maximum likelihood. `bounds` mean something only with a fit and with `resamples`. */
export function fitCensored(
  distribution: DistributionName,
  { rising, intervals }: CensoredSample,
  nonExceedances: readonly number[],
  { confidence, resamples, seed, ordinaryShare = 0 }: {
    confidence: number;
    resamples: number;
    seed: number;
    ordinaryShare?: number;
  },
): { curve: Fitted; logLikelihood: number; bounds: [lower: number, upper: number][] } {
  return withMemory((memory) => {
    const size = 6 + 2 * nonExceedances.length;
    const out = memory.doubles(size);
    const status = statisticsKernel<Exports>().fitCensored(
      familyId(distribution),
      ordinaryShare,
      ...[memory.put(rising), rising.length],
      ...[memory.put(intervals.flatMap(({ low, high, years }) => [low, high, years])), intervals.length],
      ...[memory.put(nonExceedances), nonExceedances.length],
      ...[confidence, resamples, seed, out],
    );
    const [logLikelihood, ...ends] = memory.get(out, size).slice(5);
    const bounds = nonExceedances.map((_, i): [number, number] => [ends[2 * i], ends[2 * i + 1]]);
    return { curve: getFitted(memory, distribution, status, out), logLikelihood, bounds };
  });
}
