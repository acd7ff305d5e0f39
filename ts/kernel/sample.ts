import { type Memory, statisticsKernel as kernel, withMemory } from "./memory.ts";

/** `sd` divides by n - 1; `skew` and the excess `kurtosis` are bias-adjusted, as in spreadsheets. */
export interface Moments {
  mean: number;
  sd: number;
  skew: number;
  kurtosis: number;
}

export interface Lmoments {
  l1: number;
  l2: number;
  t3: number;
  t4: number;
  t5: number;
}

function putSorted(memory: Memory, values: ArrayLike<number>): number {
  const pointer = memory.put(values);
  memory.view(pointer, values.length).sort();
  return pointer;
}

export function getLmoments(memory: Memory, pointer: number): Lmoments {
  const [l1, l2, t3, t4, t5] = memory.get(pointer, 5);
  return { l1, l2, t3, t4, t5 };
}

/** A moment that the sample is too short or too even to give is not finite; likewise below. */
export function sampleMoments(values: ArrayLike<number>): Moments {
  return withMemory((memory) => {
    const out = memory.doubles(4);
    kernel().sampleMoments(memory.put(values), values.length, out);
    const [mean, sd, skew, kurtosis] = memory.get(out, 4);
    return { mean, sd, skew, kurtosis };
  });
}

/** Unbiased L-moments, or the LH-moments (Wang 1997) of an order from 1 to 4. The values may come in any order. */
export function sampleLmoments(values: ArrayLike<number>, order = 0): Lmoments {
  return withMemory((memory) => {
    const out = memory.doubles(5);
    kernel().sampleLhMoments(putSorted(memory, values), values.length, order, 5, out);
    return getLmoments(memory, out);
  });
}

/** The L-moments of a sample that is already sorted. */
export function risingLmoments(rising: ArrayLike<number>): Lmoments {
  return withMemory((memory) => {
    const out = memory.doubles(5);
    kernel().sampleLhMoments(memory.put(rising), rising.length, 0, 5, out);
    return getLmoments(memory, out);
  });
}

/** The unbiased probability-weighted moments of x F^r, for r from 0 to 3. */
export function weightedMoments(values: ArrayLike<number>): number[] {
  return withMemory((memory) => {
    const out = memory.doubles(4);
    kernel().weightedMoments(putSorted(memory, values), values.length, 0, 4, out);
    return memory.get(out, 4);
  });
}
