// Symmetric and lower triangular matrices, packed row by row so that every inner loop is a dot product.
import { dot, pairAt, setPair } from "../math/arrays";
import { fillTile, tile } from "../math/products";
import { mark, release, scratch, Vec } from "../memory";

/** This many rows stay in the cache while the rows above them pass by once. */
const PANEL = 32;

export function packedSize(n: i32): i32 {
  return n * (n + 1) >> 1;
}

export function rowOf(matrix: Vec, i: i32): Vec {
  return matrix.from(packedSize(i));
}

/** Entries j and j + 1 of L⁻¹x, for four rows x that are zero before `first` and solved before j. */
function solveTile(factor: Vec, j: i32, x: Vec, step: i32, growth: i32, first: i32): void {
  const upper = rowOf(factor, j), lower = upper.from(j + 1);
  fillTile(x.from(first), step, growth, upper.from(first), j + 1, j - first);
  const overUpper = 1 / upper[j], overLower = 1 / lower[j + 1];
  for (let r = 0; r < 4; x = x.from(step + growth * r++)) {
    const own = x[j] = (x[j] - tile[2 * r]) * overUpper;
    x[j + 1] = (x[j + 1] - tile[2 * r + 1] - own * lower[j]) * overLower;
  }
}

/** Overwrites entries `from` to n of x with those of L⁻¹x. The earlier ones are solved, and zero before `first`. */
export function solveLower(factor: Vec, x: Vec, first: i32, from: i32, n: i32): void {
  for (let i = from; i < n; i++) {
    const row = rowOf(factor, i);
    x[i] = (x[i] - dot(row.from(first), x.from(first), i - first)) / row[i];
  }
}

/** Overwrites a symmetric matrix with its factor L. False if the matrix is not positive definite. */
export function factorise(matrix: Vec, n: i32): bool {
  const tiled = n & ~3;
  for (let i = 0; i < n; i++) {
    const top = i & ~(PANEL - 1), row = rowOf(matrix, i);
    if (i == top) {
      for (let j = 0; j < top; j += 2) {
        for (let r = top; r < min(top + PANEL, tiled); r += 4) solveTile(matrix, j, rowOf(matrix, r), r + 1, 1, 0);
      }
    }
    if (i < tiled && i % 4 == 0) { for (let j = top; j < i; j += 2) solveTile(matrix, j, row, i + 1, 1, 0); }
    solveLower(matrix, row, 0, i < tiled ? i & ~3 : 0, i);
    const pivot = row[i] - dot(row, row, i);
    if (!(pivot > 0)) return false;
    row[i] = sqrt(pivot);
  }
  return true;
}

/** The columns of L⁻¹, each as a row n long, in scratch memory. Zero rows round their number up to four. */
export function inverseColumns(factor: Vec, n: i32): Vec {
  const size = n * ((n + 3) & ~3), columns = scratch(size);
  columns.clear(size);
  for (let i = 0; i < n; i++) columns[i * n + i] = 1;
  for (let top = 0; top < n; top += PANEL) {
    for (let j = top; j + 1 < n; j += 2) {
      for (let r = top; r < top + PANEL && r <= j; r += 4) solveTile(factor, j, columns.from(r * n), n, 0, r);
    }
  }
  if (n & 1) { for (let i = 0; i < n; i++) solveLower(factor, columns.from(i * n), i, n - 1, n); }
  return columns;
}

/** The inverse of LLᵀ. */
export function invert(factor: Vec, n: i32, inverse: Vec): void {
  const start = mark(), columns = inverseColumns(factor, n);
  for (let top = 0; top < n; top += PANEL) {
    const end = min(top + PANEL, n);
    for (let j = 0; j < end; j += 2) {
      for (let r = max(top, j & ~3); r < end; r += 4) {
        fillTile(columns.from(r * n + r), n, 0, columns.from(j * n + r), n, n - r);
        for (let i = max(r, j); i < min(r + 4, n); i++) {
          if (j < i) setPair(rowOf(inverse, i), j, pairAt(tile, 2 * (i - r)));
          else rowOf(inverse, i)[j] = tile[2 * (i - r)];
        }
      }
    }
  }
  release(start);
}

/** Adds to `out` what row i of a symmetric matrix, and its mirror image, give to the product with x. */
export function addRowProduct(row: Vec, i: i32, x: Vec, out: Vec): void {
  const own = f64x2.splat(x[i]);
  for (let j = 0; j + 1 < i; j += 2) setPair(out, j, f64x2.add(pairAt(out, j), f64x2.mul(pairAt(row, j), own)));
  if (i & 1) out[i - 1] += row[i - 1] * x[i];
  out[i] += dot(row, x, i + 1);
}

export function multiply(symmetric: Vec, x: Vec, n: i32, out: Vec): void {
  out.clear(n);
  for (let i = 0; i < n; i++) addRowProduct(rowOf(symmetric, i), i, x, out);
}
