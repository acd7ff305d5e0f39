export function sum(values: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** A sorted copy. */
export function ascending(values: ArrayLike<number>): number[] {
  return Array.from(new Float64Array(values).sort());
}

export function median(values: ArrayLike<number>): number {
  const sorted = new Float64Array(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Results hold `null` where a number does not exist. */
export function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** The sums from which any regression among some columns follows. */
export interface CrossProducts {
  n: number;
  intercept: boolean;
  /** The weighted means, or zeros without an intercept. */
  centres: number[];
  products: number[][];
  /** Each column's sum of squares about its mean, intercept or not. */
  spreads: number[];
}
