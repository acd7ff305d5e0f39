import { Row, Summary } from "../enums";
import { Vec } from "../memory";
import { ROW } from "./lanes";

/** 1 and the means of L-CV, t3, t4 and t5, weighted by record length: the L-moments of the growth curve. */
export function averageRatios(rows: Vec, lengths: Vec, sites: i32, out: Vec): void {
  let years: f64 = 0, first = f64x2.splat(0), second = first;
  for (let site = 0; site < sites; site++) {
    const row = changetype<usize>(rows.from(site * ROW)), weight = f64x2.splat(lengths[site]);
    years += lengths[site];
    first = f64x2.add(first, f64x2.mul(weight, v128.load(row, 8)));
    second = f64x2.add(second, f64x2.mul(weight, v128.load(row, 24)));
  }
  out[Summary.mean] = 1;
  v128.store(changetype<usize>(out), f64x2.div(first, f64x2.splat(years)), 8);
  v128.store(changetype<usize>(out), f64x2.div(second, f64x2.splat(years)), 24);
}

/**
 * The average ratios; V1, V2 and V3 (Hosking and Wallis 1997, 4.3.3); and between gauges, the covariance of L-CV with
 * t3 and the variance of t3.
 */
export function summariseRegion(rows: Vec, lengths: Vec, sites: i32, out: Vec): void {
  averageRatios(rows, lengths, sites, out);
  const lcv = out[Summary.lcv], t3 = out[Summary.t3], t4 = out[Summary.t4];
  let years: f64 = 0, v1: f64 = 0, distances = f64x2.splat(0), products: f64 = 0, squares: f64 = 0;
  for (let site = 0; site < sites; site++) {
    const row = rows.from(site * ROW), n = lengths[site];
    const a = row[Row.lcv] - lcv, b = row[Row.t3] - t3, c = row[Row.t4] - t4;
    years += n;
    v1 += n * a * a;
    distances = f64x2.add(distances, f64x2.mul(f64x2.splat(n), f64x2.sqrt(f64x2(a * a + b * b, b * b + c * c))));
    products += n * a * b;
    squares += n * b * b;
  }
  out[Summary.v1] = sqrt(v1 / years);
  out[Summary.v2] = f64x2.extract_lane(distances, 0) / years;
  out[Summary.v3] = f64x2.extract_lane(distances, 1) / years;
  out[Summary.covariance] = products / years;
  out[Summary.t3Variance] = squares / years;
}

export function longest(lengths: Vec, sites: i32): i32 {
  let most: f64 = 0;
  for (let site = 0; site < sites; site++) most = max(most, lengths[site]);
  return <i32> most;
}
