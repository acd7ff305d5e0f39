// Many dot products at once.
import { NONE, permanent, scratch, Vec } from "../memory";
import { dot, pairAt, sumOfPair } from "./arrays";

/** Four rows by two. */
export const tile = permanent(8);

/**
 * tile[2r + c] is the product of row r of a with row c of b, over n entries. Eight sums and six operands fill the
 * registers. The rows of a start `step` apart, a gap that widens by `growth` from row to row; those of b, `next` apart.
 */
export function fillTile(a: Vec, step: i32, growth: i32, b: Vec, next: i32, n: i32): void {
  const a1 = a.from(step), a2 = a1.from(step + growth), a3 = a2.from(step + 2 * growth), b1 = b.from(next);
  let s0 = f64x2.splat(0), s1 = s0, s2 = s0, s3 = s0, s4 = s0, s5 = s0, s6 = s0, s7 = s0;
  for (let k = 0; k + 1 < n; k += 2) {
    const left = pairAt(b, k), right = pairAt(b1, k);
    let own = pairAt(a, k);
    s0 = f64x2.add(s0, f64x2.mul(own, left));
    s1 = f64x2.add(s1, f64x2.mul(own, right));
    own = pairAt(a1, k);
    s2 = f64x2.add(s2, f64x2.mul(own, left));
    s3 = f64x2.add(s3, f64x2.mul(own, right));
    own = pairAt(a2, k);
    s4 = f64x2.add(s4, f64x2.mul(own, left));
    s5 = f64x2.add(s5, f64x2.mul(own, right));
    own = pairAt(a3, k);
    s6 = f64x2.add(s6, f64x2.mul(own, left));
    s7 = f64x2.add(s7, f64x2.mul(own, right));
  }
  const last = n - 1, left = n & 1 ? b[last] : 0, right = n & 1 ? b1[last] : 0;
  closeRow(0, s0, s1, n & 1 ? a[last] : 0, left, right);
  closeRow(2, s2, s3, n & 1 ? a1[last] : 0, left, right);
  closeRow(4, s4, s5, n & 1 ? a2[last] : 0, left, right);
  closeRow(6, s6, s7, n & 1 ? a3[last] : 0, left, right);
}

function closeRow(at: i32, first: v128, second: v128, own: f64, left: f64, right: f64): void {
  tile[at] = sumOfPair(first) + own * left;
  tile[at + 1] = sumOfPair(second) + own * right;
}

/**
 * The weighted means of `width` columns, each n long, and the square matrix of their weighted products, about those
 * means if `centred`. `weights` may be `NONE`. It overwrites the columns, and reads up to three more.
 */
export function crossProducts(
  columns: Vec,
  n: i32,
  width: i32,
  weights: Vec,
  centred: bool,
  means: Vec,
  out: Vec,
): void {
  const shares = scratch(n), roots = scratch(n);
  let total: f64 = 0;
  for (let i = 0; i < n; i++) total += shares[i] = weights == NONE ? 1 : weights[i];
  for (let i = 0; i < n; i++) roots[i] = sqrt(<f64> n / total * shares[i]);
  for (let j = 0; j < width; j++) {
    // Measuring from the first value makes a constant column exactly zero.
    const column = columns.from(j * n), first = column[0];
    for (let i = 0; i < n; i++) column[i] -= first;
    const offset = dot(column, shares, n) / total, shift = centred ? offset : -first;
    means[j] = first + offset;
    for (let i = 0; i < n; i++) column[i] = (column[i] - shift) * roots[i];
  }
  columns.from(width * n).clear(3 * n);
  for (let r = 0; r < width; r += 4) {
    for (let c = 0; c < min(r + 4, width); c += 2) {
      fillTile(columns.from(r * n), n, 0, columns.from(c * n), n, n);
      for (let j = r; j < min(r + 4, width); j++) {
        for (let k = c; k < min(c + 2, width); k++) out[j * width + k] = out[k * width + j] = tile[2 * (j - r) + k - c];
      }
    }
  }
}
