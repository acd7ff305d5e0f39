/** Weighted least squares by sweeping the matrix of cross products, which makes stepwise selection and refits cheap. */
import { type CrossProducts, finiteOrNull, sum } from "../core/numbers.ts";

export interface LinearFit {
  n: number;
  /** Indexes of the columns that explain the response. */
  terms: number[];
  coefficients: number[];
  /** Absent for a fit through the origin. */
  intercept?: number;
  centres: number[];
  /** Of the terms' cross products. */
  inverse: number[][];
  /** Variance inflation factors. */
  inflation: number[];
  residualSquares: number;
  totalSquares: number;
}

/** A fitted equation with its tests. A statistic that a perfect fit leaves undefined is `null`. */
export interface RegressionTests {
  terms: {
    name: string;
    coefficient: number;
    standardError: number;
    t: number | null;
    pValue: number | null;
    vif?: number;
  }[];
  r2: number | null;
  adjustedR2: number | null;
  f: number | null;
  fPValue: number | null;
  residualSd: number;
}

/** The distributions of t and F, which the kernel computes. */
interface TestCdfs {
  studentCdf(t: number, df: number): number;
  fisherCdf(f: number, df1: number, df2: number): number;
}

const TO_ENTER = 0.05;
const TO_LEAVE = 0.1;
const MOST_INFLATION = 10;
/** A term with less than this share of its squares left by the others is collinear with them. */
const LEAST_TOLERANCE = 1e-10;

function freedom({ n, terms, intercept }: LinearFit): number {
  return n - terms.length - (intercept === undefined ? 0 : 1);
}

/** `undefined` when the terms are collinear or leave no degree of freedom. */
export function regress(sums: CrossProducts, terms: number[], response: number): LinearFit | undefined {
  const size = terms.length;
  if (sums.n <= size + Number(sums.intercept)) return undefined;
  const used = [...terms, response];
  const swept = used.map((j) => used.map((k) => sums.products[j][k]));
  for (let pivot = 0; pivot < size; pivot++) {
    const row = swept[pivot];
    const divisor = row[pivot];
    if (!(divisor > LEAST_TOLERANCE * sums.products[terms[pivot]][terms[pivot]])) return undefined;
    row[pivot] = 1;
    for (let k = 0; k <= size; k++) row[k] /= divisor;
    for (const other of swept) {
      if (other === row) continue;
      const factor = other[pivot];
      other[pivot] = 0;
      for (let k = 0; k <= size; k++) other[k] -= factor * row[k];
    }
  }
  const coefficients = terms.map((_, j) => swept[j][size]);
  const centres = terms.map((term) => sums.centres[term]);
  return {
    n: sums.n,
    terms,
    coefficients,
    intercept: sums.intercept ? sums.centres[response] - sum(coefficients.map((b, j) => b * centres[j])) : undefined,
    centres,
    inverse: terms.map((_, j) => swept[j].slice(0, size)),
    inflation: terms.map((term, j) => swept[j][j] * sums.spreads[term]),
    residualSquares: Math.max(swept[size][size], 0),
    totalSquares: sums.spreads[response],
  };
}

export function residualVariance(fit: LinearFit): number {
  return fit.residualSquares / freedom(fit);
}

/** The t statistic of the fit's j-th term. */
export function tStatistic(fit: LinearFit, j: number): number {
  return fit.coefficients[j] / Math.sqrt(residualVariance(fit) * fit.inverse[j][j]);
}

function twoSided(t: number, fit: LinearFit, { studentCdf }: TestCdfs): number {
  return 2 * studentCdf(-Math.abs(t), freedom(fit));
}

/** The fit with the candidate that takes most from the residual squares, of those that inflate no variance tenfold. */
function bestAddition(
  sums: CrossProducts,
  terms: number[],
  candidates: number[],
  response: number,
): LinearFit | undefined {
  const base = regress(sums, terms, response);
  if (!base) return undefined;
  const gains = candidates.map((candidate) => {
    const row = sums.products[candidate];
    let [own, shared] = [row[candidate], row[response]];
    for (let j = 0; j < terms.length; j++) {
      shared -= row[terms[j]] * base.coefficients[j];
      for (let k = 0; k < terms.length; k++) own -= row[terms[j]] * base.inverse[j][k] * row[terms[k]];
    }
    return own > 0 && shared * shared / own || 0;
  });
  for (const _ of candidates) {
    const best = gains.indexOf(Math.max(...gains));
    const fit = regress(sums, [...terms, candidates[best]], response);
    if (fit?.inflation.every((value) => !(value > MOST_INFLATION))) return fit;
    gains[best] = -1;
  }
}

/**
 * Stepwise selection from the `kept` terms, which stay: the best candidate enters at 5%, and the worst term leaves at
 * 10%.
 */
export function selectTerms(
  sums: CrossProducts,
  { kept, candidates, response, most }: { kept: number[]; candidates: number[]; response: number; most: number },
  cdfs: TestCdfs,
): number[] {
  let terms = kept;
  const tried = new Set(kept);
  while (terms.length < most) {
    const best = bestAddition(sums, terms, candidates.filter((candidate) => !tried.has(candidate)), response);
    if (!best || !(twoSided(tStatistic(best, terms.length), best, cdfs) < TO_ENTER)) break;
    terms = best.terms;
    tried.add(terms.at(-1)!);
    const sizes = terms.map((_, j) => j < kept.length ? Infinity : Math.abs(tStatistic(best, j)));
    const weakest = Math.min(...sizes);
    if (twoSided(weakest, best, cdfs) > TO_LEAVE) terms = terms.toSpliced(sizes.indexOf(weakest), 1);
  }
  return terms;
}

/** The variance of the fitted value at `values`, one a term, over the residual variance. */
function leverage(fit: LinearFit, values: number[]): number {
  const offsets = values.map((value, j) => value - fit.centres[j]);
  const quadratic = sum(fit.inverse.map((row, j) => offsets[j] * sum(row.map((value, k) => value * offsets[k]))));
  return quadratic + (fit.intercept === undefined ? 0 : 1 / fit.n);
}

/** At a row that has every column. */
export function fittedValue(fit: LinearFit, row: readonly number[]): number {
  return fit.terms.reduce((total, term, j) => total + fit.coefficients[j] * row[term], fit.intercept ?? 0);
}

/** The variance of a new observation about `fittedValue`. */
export function predictionVariance(fit: LinearFit, row: readonly number[]): number {
  return residualVariance(fit) * (1 + leverage(fit, fit.terms.map((term) => row[term])));
}

/** R² and F are taken about the mean, also for a fit through the origin. */
export function testRegression(fit: LinearFit, names: readonly string[], cdfs: TestCdfs): RegressionTests {
  const variance = residualVariance(fit);
  const term = (name: string, coefficient: number, factor: number): RegressionTests["terms"][number] => {
    const standardError = Math.sqrt(variance * factor);
    const t = finiteOrNull(coefficient / standardError);
    return { name, coefficient, standardError, t, pValue: t === null ? null : twoSided(t, fit, cdfs) };
  };
  const terms = fit.terms.map((column, j) => ({
    ...term(names[column], fit.coefficients[j], fit.inverse[j][j]),
    vif: fit.inflation[j],
  }));
  const explaining = fit.n - 1 - freedom(fit);
  const f = finiteOrNull((fit.totalSquares - fit.residualSquares) / explaining / variance);
  return {
    terms: fit.intercept === undefined
      ? terms
      : [term("intercept", fit.intercept, leverage(fit, terms.map(() => 0))), ...terms],
    r2: finiteOrNull(1 - fit.residualSquares / fit.totalSquares),
    adjustedR2: finiteOrNull(1 - variance * (fit.n - 1) / fit.totalSquares),
    f,
    fPValue: f === null ? null : 1 - cdfs.fisherCdf(f, explaining, freedom(fit)),
    residualSd: Math.sqrt(variance),
  };
}
