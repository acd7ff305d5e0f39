// Prediction by a Gaussian process (Rasmussen and Williams 2006, algorithm 2.1 and section 5.4.2).
import { Hyper } from "../enums";
import { dot } from "../math/arrays";
import { mark, release, scratch, Vec } from "../memory";
import { inverseColumns, packedSize, solveLower } from "./cholesky";
import { allSeparations, covariances, factorCovariance, separations, strideFor } from "./covariance";

export { factorise } from "./cholesky";
export { fitKriging } from "./likelihood";

/** Gives the factor L and overwrites the values with L⁻¹ times them. False if there is no factor. */
export function factorKriging(basins: Vec, width: i32, n: i32, noise: Vec, values: Vec, hyper: Vec, factor: Vec): bool {
  const top = mark(), factored = factorCovariance(hyper, allSeparations(basins, width, n), n, noise, factor);
  release(top);
  if (factored) solveLower(factor, values, 0, 0, n);
  return factored;
}

/** The mean and variance at the basin that follows the n gauges in `basins`. */
export function krige(basins: Vec, width: i32, n: i32, whitened: Vec, hyper: Vec, factor: Vec, out: Vec): void {
  const stride = strideFor(n + 1), row = scratch(stride);
  covariances(hyper, separations(basins, width, n), n, scratch(Hyper.SIZE * stride), stride, row);
  solveLower(factor, row, 0, 0, n);
  out[0] = dot(row, whitened, n);
  out[1] = hyper[Hyper.nugget] + max(row[n] - dot(row, row, n), 0);
}

/** The mean and variance at each gauge, in pairs, from all the others. */
export function krigeLeftOut(basins: Vec, width: i32, n: i32, noise: Vec, values: Vec, hyper: Vec, out: Vec): bool {
  const factor = scratch(packedSize(n)), whitened = scratch(n);
  whitened.copy(values, n);
  if (!factorKriging(basins, width, n, noise, whitened, hyper, factor)) return false;
  const columns = inverseColumns(factor, n);
  for (let i = 0; i < n; i++) {
    const column = columns.from(i * n), variance = 1 / dot(column, column, n);
    out[2 * i] = values[i] - dot(column, whitened, n) * variance;
    out[2 * i + 1] = max(variance - noise[i], hyper[Hyper.nugget]);
  }
  return true;
}
