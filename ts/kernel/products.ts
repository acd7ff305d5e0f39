/** The cross products of a regression. */
import type { CrossProducts } from "../core/numbers.ts";
import { statisticsKernel as kernel, withMemory } from "./memory.ts";

type Rows = readonly (readonly number[])[];

/** `fill` writes the columns one after another. */
function productsOf(
  n: number,
  width: number,
  weights: number[] | undefined,
  intercept: boolean,
  fill: (columns: Float64Array) => void,
): CrossProducts {
  return withMemory((memory) => {
    // The kernel takes the columns four at a time.
    const columns = memory.doubles(n * (width + 3)), shares = weights ? memory.put(weights) : 0;
    const [out, meansOut] = [memory.doubles(width * width), memory.doubles(width)];
    fill(memory.view(columns, n * width));
    kernel().crossProducts(columns, n, width, shares, Number(intercept), meansOut, out);
    const means = memory.get(meansOut, width), all = memory.get(out, width * width);
    const products = means.map((_, j) => all.slice(j * width, (j + 1) * width));
    const spreads = products.map((row, j) => row[j] - (intercept ? 0 : n * means[j] ** 2));
    return { n, intercept, centres: intercept ? means : means.fill(0), products, spreads };
  });
}

/** Weights count only in proportion to each other. */
export function crossProducts(columns: number[][], weights?: number[], intercept = true): CrossProducts {
  const n = columns[0].length;
  return productsOf(n, columns.length, weights, intercept, (all) => {
    columns.forEach((column, j) => all.set(column, j * n));
  });
}

/** The same from a row for each observation, in two parts that lie side by side. */
export function crossProductsOfRows(left: Rows, right: Rows, weights?: number[], intercept = true): CrossProducts {
  const n = left.length;
  return productsOf(n, left[0].length + right[0].length, weights, intercept, (all) => {
    for (let i = 0; i < n; i++) {
      let at = i;
      for (let j = 0, row = left[i]; j < row.length; j++, at += n) all[at] = row[j];
      for (let j = 0, row = right[i]; j < row.length; j++, at += n) all[at] = row[j];
    }
  });
}
