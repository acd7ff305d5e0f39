// Symmetric and lower triangular matrices, packed row by row so that every inner loop is a dot product.
import { dot } from "../math/arrays";
import { mark, release, scratch, Vec } from "../memory";

export function packedSize(n: i32): i32 {
  return n * (n + 1) >> 1;
}

export function rowOf(matrix: Vec, i: i32): Vec {
  return matrix.from(packedSize(i));
}

/** Overwrites x with L⁻¹x, given that its entries before `first` are zero. */
export function solveLower(factor: Vec, x: Vec, first: i32, n: i32): void {
  for (let i = first; i < n; i++) {
    const row = rowOf(factor, i);
    x[i] = (x[i] - dot(row.from(first), x.from(first), i - first)) / row[i];
  }
}

/** Overwrites a symmetric matrix with its factor L. False if the matrix is not positive definite. */
export function factorise(matrix: Vec, n: i32): bool {
  for (let i = 0; i < n; i++) {
    const row = rowOf(matrix, i);
    solveLower(matrix, row, 0, i);
    const pivot = row[i] - dot(row, row, i);
    if (!(pivot > 0)) return false;
    row[i] = sqrt(pivot);
  }
  return true;
}

/** The inverse of LLᵀ, from the columns of L⁻¹. */
export function invert(factor: Vec, n: i32, inverse: Vec): void {
  const top = mark();
  const columns = scratch(n * n);
  for (let i = 0; i < n; i++) {
    const column = columns.from(i * n), row = rowOf(inverse, i);
    column.clear(n);
    column[i] = 1;
    solveLower(factor, column, i, n);
    for (let j = 0; j <= i; j++) row[j] = dot(column.from(i), columns.from(j * n + i), n - i);
  }
  release(top);
}

/** Adds to `out` what row i of a symmetric matrix, and its mirror image, give to the product with x. */
export function addRowProduct(row: Vec, i: i32, x: Vec, out: Vec): void {
  const own = x[i];
  for (let j = 0; j < i; j++) out[j] += row[j] * own;
  out[i] += dot(row, x, i + 1);
}

export function multiply(symmetric: Vec, x: Vec, n: i32, out: Vec): void {
  out.clear(n);
  for (let i = 0; i < n; i++) addRowProduct(rowOf(symmetric, i), i, x, out);
}
