import { statisticsKernel } from "./memory.ts";

interface Exports {
  normalCdf(z: number): number;
  normalQuantile(probability: number): number;
  studentCdf(t: number, df: number): number;
  studentQuantile(probability: number, df: number): number;
  chiSquareCdf(x: number, df: number): number;
  chiSquareQuantile(probability: number, df: number): number;
  fisherCdf(f: number, df1: number, df2: number): number;
}

const kernel = statisticsKernel<Exports>;

export const normalCdf: Exports["normalCdf"] = (z) => kernel().normalCdf(z);
export const normalQuantile: Exports["normalQuantile"] = (probability) => kernel().normalQuantile(probability);
export const studentCdf: Exports["studentCdf"] = (t, df) => kernel().studentCdf(t, df);
export const studentQuantile: Exports["studentQuantile"] = (p, df) => kernel().studentQuantile(p, df);
export const chiSquareCdf: Exports["chiSquareCdf"] = (x, df) => kernel().chiSquareCdf(x, df);
export const chiSquareQuantile: Exports["chiSquareQuantile"] = (p, df) => kernel().chiSquareQuantile(p, df);
export const fisherCdf: Exports["fisherCdf"] = (f, df1, df2) => kernel().fisherCdf(f, df1, df2);
