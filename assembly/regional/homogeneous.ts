// Regions of independent gauges that share one distribution: the yardstick of H and Z.
import { Summary } from "../enums";
import { mark, release, scratch, Vec } from "../memory";
import { LANES, Lanes } from "../math/lanes";
import { drawExponentials, ROW, seedLanes, storeRunningSums } from "./lanes";
import { longest, summariseRegion } from "./summary";
import { Grid } from "./table";

// Indexed by the depth -log2 F, so that the far upper tail is tabulated as finely as the body: 64 pieces an octave.
const SHIFT = 17;
const DEPTHS = new Grid(1.0 / 4294967296.0, 48, SHIFT);

/**
 * Exponentials give a falling sample with no sort: the running sum of e / (values left) rises (Rényi 1953). It is summed
 * as `storeLmoments` does, in the same loop, which waits on the table.
 */
function storeSample(x: Lanes, n: i32, reciprocals: Lanes, table: i32, row: Vec, stride: i32): void {
  const origins = i32x4.splat(table), deepest = f32x4.splat(DEPTHS.last);
  let depth = f32x4.splat(DEPTHS.first), s0 = f32x4.splat(0), s1 = s0, s2 = s0, s3 = s0, s4 = s0;
  for (let i = 0; i < n; i++) {
    depth = f32x4.add(depth, f32x4.mul(x[i], reciprocals[n - i]));
    s4 = f32x4.add(s4, s3);
    s3 = f32x4.add(s3, s2);
    s2 = f32x4.add(s2, s1);
    s1 = f32x4.add(s1, s0);
    s0 = f32x4.add(s0, Grid.lookUp(origins, f32x4.pmin(depth, deepest), SHIFT));
  }
  storeRunningSums(s0, s1, s2, s3, s4, n, row, stride);
}

/** The table of a curve whose mean is 1. It lasts until the caller releases its memory. */
export function depthTable(id: i32, p: Vec): i32 {
  return DEPTHS.tabulateExcess(id, p, DEPTHS.map((depth: f64): f64 => Math.exp(-Math.LN2 * depth)));
}

/** The quantile that the simulation takes for a probability. */
export function depthTableQuantile(table: i32, probability: f64): f64 {
  const depth = min(max(<f32> -Math.log2(probability), DEPTHS.first), DEPTHS.last);
  return 1 + <f64> f32x4.extract_lane(Grid.lookUp(i32x4.splat(table), f32x4.splat(depth), SHIFT), 0);
}

/** Writes the summaries of one block of replicates. `out` has room for `count` rounded up to whole vectors. */
export function simulateHomogeneous(
  table: i32,
  lengths: Vec,
  sites: i32,
  seed: u32,
  block: u32,
  count: i32,
  out: Vec,
): void {
  const top = mark();
  const most = longest(lengths, sites), stride = sites * ROW;
  const x = Lanes.reserve(most), reciprocals = Lanes.reserve(most + 1), rows = scratch(LANES * stride);
  for (let left = 1; left <= most; left++) reciprocals[left] = f32x4.splat(<f32> 1 / <f32> left);
  seedLanes(seed, block);
  for (let first = 0; first < count; first += LANES) {
    for (let site = 0; site < sites; site++) {
      const n = <i32> lengths[site];
      drawExponentials(x, n);
      storeSample(x, n, reciprocals, table, rows.from(site * ROW), stride);
    }
    for (let lane = 0; lane < LANES; lane++) {
      summariseRegion(rows.from(lane * stride), lengths, sites, out.from((first + lane) * Summary.SIZE));
    }
  }
  release(top);
}
