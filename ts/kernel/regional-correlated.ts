/** Simulated regions whose gauges are correlated and may differ in distribution. */
import { type Curve, type DistributionName, familyId, putCurve, quantiles } from "./distributions.ts";
import { type Memory, statisticsKernel, withMemory } from "./memory.ts";
import { type Block, blocksOf, type BlockSums, type Run, sumBlocks } from "./regional.ts";

type Gauges = [lengths: number, sites: number, years: number, yearCount: number, correlation: number];
type Targets = [id: number, probabilities: number, periods: number, truths: number, groups: number, histograms: number];

interface Exports {
  scoreProbabilities(): number;
  scoreTable(id: number, parameters: number, probabilities: number): number;
  newRegion(...all: [...Gauges, tables: number, curveCount: number, assigned: number]): number;
  simulateCorrelated(region: number, ...rest: [...Block, out: number]): void;
  newHistograms(count: number): number;
  tallyErrors(region: number, ...rest: [...Block, ...Targets]): number;
  ratioPercentile(histograms: number, index: number, share: number): number;
}

const kernel = statisticsKernel<Exports>;

export interface RegionModel {
  /** Each gauge's 5 to 4,096 years, as indexes from 0 that the gauges share. */
  years: readonly (readonly number[])[];
  /** Between the normal scores of any two gauges in one year, from 0 to 1. */
  correlation: number;
  /** True growth curves, each with mean 1. */
  curves: readonly Curve[];
  /** Each gauge's index in `curves`. Without it, each gauge takes any curve afresh in each replicate. */
  assigned?: readonly number[];
}

/** What to estimate in each replicate, and which percentiles of truth over estimate to give. */
export interface ErrorQuery {
  distribution: DistributionName;
  nonExceedances: readonly number[];
  /** For each gauge a whole number from 0; gauges with the same one pool their errors. */
  groups: readonly number[];
  shares: readonly number[];
}

/** Percentiles of truth over estimate, by probability and then by share. `Infinity` stands for more than 256. */
export interface ErrorRatios {
  /** The replicates that had a fit. */
  fits: number;
  /** Of a gauge's own growth curve over the regional one. */
  growth: number[][];
  /** Of the floods, by group. */
  groups: number[][][];
}

function putRegion(memory: Memory, { years, correlation, curves, assigned }: RegionModel): number {
  const probabilities = kernel().scoreProbabilities();
  const tables = curves.map((curve) => kernel().scoreTable(...putCurve(memory, curve), probabilities));
  const all = years.flat();
  return kernel().newRegion(
    memory.put(years.map(({ length }) => length)),
    years.length,
    memory.put(all),
    all.reduce((last, year) => Math.max(last, year)) + 1,
    correlation,
    memory.put(tables),
    curves.length,
    memory.put(assigned ?? years.map(() => -1)),
  );
}

export function simulateCorrelated(model: RegionModel, run: Run): BlockSums[] {
  return withMemory((memory) => {
    const region = putRegion(memory, model);
    return sumBlocks(memory, run, (block, out) => kernel().simulateCorrelated(region, ...block, out));
  });
}

/** Repeats the index-flood analysis on simulated regions. A true flood below zero counts as zero. */
export function simulateErrors(model: RegionModel, query: ErrorQuery, run: Run): ErrorRatios {
  const { distribution, nonExceedances, groups, shares } = query;
  const periods = nonExceedances.length;
  const groupCount = groups.reduce((last, group) => Math.max(last, group)) + 1;
  const truths = model.curves.flatMap((curve) => quantiles(curve, nonExceedances)).map((value) => Math.max(value, 0));
  return withMemory((memory) => {
    const region = putRegion(memory, model);
    const histograms = kernel().newHistograms((groupCount + 1) * periods);
    const targets: Targets = [
      familyId(distribution),
      memory.put(nonExceedances),
      periods,
      memory.put(truths),
      memory.put(groups.map((group) => group + 1)),
      histograms,
    ];
    let fits = 0;
    for (const block of blocksOf(run)) fits += kernel().tallyErrors(region, ...block, ...targets);
    const read = (group: number): number[][] =>
      nonExceedances.map((_, i) =>
        shares.map((share) => kernel().ratioPercentile(histograms, group * periods + i, share))
      );
    return { fits, growth: read(0), groups: Array.from({ length: groupCount }, (_, group) => read(group + 1)) };
  });
}
