// The covariance of ln(mean flood) between basins. A basin is x, y, z in km, then its standardised descriptors.
import { Hyper } from "../enums";
import { dot, exponentials, pairAt, setPair } from "../math/arrays";
import { mark, release, scratch, Vec } from "../memory";
import { factorise, rowOf } from "./cholesky";

/** The variance of the constant and of the slope with area. */
const VAGUE: f64 = 100;
const AREA = 3;

/** What a pair of basins gives to its covariance, whatever the hyperparameters. */
enum Apart {
  trend,
  product,
  unlike,
  km,
  SIZE,
}

export function strideFor(n: i32): i32 {
  return (n + 1) & ~1;
}

function squaredGap(a: Vec, b: Vec, from: i32, to: i32): f64 {
  let sum: f64 = 0;
  for (let k = from; k < to; k++) sum += (a[k] - b[k]) * (a[k] - b[k]);
  return sum;
}

/** A row of each `Apart`, for basin i against itself and those before it, in scratch memory. */
export function separations(basins: Vec, width: i32, i: i32): Vec {
  const stride = strideFor(i + 1), out = scratch(Apart.SIZE * stride);
  const basin = basins.from(i * width), others = width - AREA - 1;
  const perProduct = 1 / <f64> max(others, 1), perGap = 0.5 / <f64> (others + 1);
  for (let j = 0; j < stride; j++) {
    const other = basins.from(min(j, i) * width);
    out[Apart.trend * stride + j] = VAGUE * (1 + basin[AREA] * other[AREA]);
    out[Apart.product * stride + j] = perProduct * dot(basin.from(AREA + 1), other.from(AREA + 1), others);
    out[Apart.unlike * stride + j] = perGap * squaredGap(basin, other, AREA, width);
    out[Apart.km * stride + j] = sqrt(squaredGap(basin, other, 0, AREA));
  }
  return out;
}

/** Those of each of n basins, one after another. */
export function allSeparations(basins: Vec, width: i32, n: i32): Vec {
  const first = separations(basins, width, 0);
  for (let i = 1; i < n; i++) separations(basins, width, i);
  return first;
}

/** From the separations of basin i, those of the next. */
export function after(apart: Vec, i: i32): Vec {
  return apart.from(Apart.SIZE * strideFor(i + 1));
}

/**
 * The covariances of basin i with itself and those before it, without the nugget; `out` has room for one more. Row k of
 * `slopes`, `stride` long and even, gets their derivatives by the logarithm of hyperparameter k.
 */
export function covariances(hyper: Vec, apart: Vec, i: i32, slopes: Vec, stride: i32, out: Vec): void {
  const n = strideFor(i + 1), unlike = apart.from(Apart.unlike * n), km = apart.from(Apart.km * n);
  const similar = slopes.from(Hyper.similarity * stride), spatial = slopes.from(Hyper.spatial * stride);
  const perGap = 1 / (hyper[Hyper.reach] * hyper[Hyper.reach]), perKm = 1 / hyper[Hyper.rangeKm];
  exponentials(unlike, -perGap, n, similar);
  exponentials(km, -perKm, n, spatial);
  const ridge = f64x2.splat(hyper[Hyper.linear]), byGap = f64x2.splat(2 * perGap), byKm = f64x2.splat(perKm);
  const alike = f64x2.splat(hyper[Hyper.similarity]), near = f64x2.splat(hyper[Hyper.spatial]);
  for (let j = 0; j < n; j += 2) {
    const linear = f64x2.mul(ridge, pairAt(apart, Apart.product * n + j));
    const bySimilarity = f64x2.mul(alike, pairAt(similar, j)), byPlace = f64x2.mul(near, pairAt(spatial, j));
    setPair(slopes, Hyper.linear * stride + j, linear);
    setPair(similar, j, bySimilarity);
    setPair(spatial, j, byPlace);
    setPair(slopes, Hyper.reach * stride + j, f64x2.mul(bySimilarity, f64x2.mul(byGap, pairAt(unlike, j))));
    setPair(slopes, Hyper.rangeKm * stride + j, f64x2.mul(byPlace, f64x2.mul(byKm, pairAt(km, j))));
    setPair(out, j, f64x2.add(pairAt(apart, Apart.trend * n + j), f64x2.add(linear, f64x2.add(bySimilarity, byPlace))));
  }
}

/** The Cholesky factor of the covariance of the gauges' observed values. False if it has none. */
export function factorCovariance(hyper: Vec, apart: Vec, n: i32, noise: Vec, factor: Vec): bool {
  const top = mark();
  const stride = strideFor(n), slopes = scratch(Hyper.SIZE * stride), row = scratch(stride);
  for (let i = 0; i < n; apart = after(apart, i++)) {
    covariances(hyper, apart, i, slopes, stride, row);
    row[i] += hyper[Hyper.nugget] + noise[i];
    rowOf(factor, i).copy(row, i + 1);
  }
  release(top);
  return factorise(factor, n);
}
