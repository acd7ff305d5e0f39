// Competing estimators, tried on the same simulated regions (Hosking and Wallis 1997, 6.4 and 7).
import { Pooling, Row } from "../enums";
import { mark, permanent, release, scratch, Vec } from "../memory";
import { CELL, record } from "./cells";
import { Region } from "./correlated";
import { fitGrowthFactors, withVariates } from "./errors";
import { LANES, Lanes } from "../math/lanes";
import { ROW, seedLanes, storeLmoments } from "./lanes";
import { sortLong } from "../math/network";
import { averageRatios } from "./summary";

/** A growth factor past this is a failed fit. It keeps the squares of errors within a cell's digits. */
const LARGEST_FACTOR: f64 = 1e6;

const ratios = permanent(ROW);
const pooledRows = permanent(LANES * ROW);

/** The L-moments, in each lane, of all the values over their gauges' means. */
function poolStationYears(region: Region, x: Lanes): void {
  const rows = region.rows, stride = region.sites * ROW, one = f32x4.splat(1);
  let total = 0;
  for (let site = 0; site < region.sites; site++) {
    const at = site * ROW;
    const means = f32x4(
      <f32> rows[at],
      <f32> rows[at + stride],
      <f32> rows[at + 2 * stride],
      <f32> rows[at + 3 * stride],
    );
    const scale = f32x4.div(one, means), shift = f32x4.sub(scale, one);
    for (const end = total + <i32> region.lengths[site]; total < end; total++) {
      x[total] = f32x4.add(f32x4.mul(x[total], scale), shift);
    }
  }
  sortLong(x, total);
  storeLmoments(x, total, pooledRows, ROW);
}

function fitRow(id: i32, row: Vec, probabilities: Vec, periods: i32, factors: Vec): bool {
  ratios.copy(row, ROW);
  ratios[Row.mean] = 1;
  if (!(row[Row.mean] > 0) || !fitGrowthFactors(id, ratios, probabilities, periods, factors)) return false;
  for (let i = 0; i < periods; i++) if (!(abs(factors[i]) < LARGEST_FACTOR)) return false;
  return true;
}

function meansPositive(rows: Vec, sites: i32): bool {
  for (let site = 0; site < sites; site++) if (!(rows[site * ROW] > 0)) return false;
  return true;
}

/**
 * Records estimate / truth - 1 for one block. `estimators` holds pairs of a pooling and a family. Each has a cell a
 * period for the growth curve, then the same for every gauge's floods. `reciprocals` holds 1 over each curve's true
 * growth factors. Every replicate's rows are left in `allRows`.
 */
export function runExperiment(
  region: Region,
  seed: u32,
  block: u32,
  count: i32,
  estimators: Vec,
  estimatorCount: i32,
  probabilities: Vec,
  periods: i32,
  reciprocals: Vec,
  cells: Vec,
  allRows: Vec,
): void {
  const top = mark();
  const sites = region.sites, kept = region.kept, factors = scratch(periods), average = scratch(ROW);
  probabilities = withVariates(probabilities, periods);
  seedLanes(seed, block);
  for (let replicate = 0; replicate < count; replicate++) {
    const rows = region.replicate(replicate), lane = replicate % LANES, curves = region.curves.from(lane * sites);
    if (lane == 0 && kept) poolStationYears(region, kept);
    allRows.from(replicate * sites * ROW).copy(rows, sites * ROW);
    averageRatios(rows, region.lengths, sites, average);
    const poolable = meansPositive(rows, sites);
    for (let e = 0; e < estimatorCount; e++) {
      const pooling = <i32> estimators[2 * e], id = <i32> estimators[2 * e + 1];
      const regional = pooling == Pooling.indexFlood ? average : pooledRows.from(lane * ROW);
      if (pooling != Pooling.atSite && !(poolable && fitRow(id, regional, probabilities, periods, factors))) continue;
      const growth = cells.from(e * (sites + 1) * periods * CELL);
      for (let site = 0; site < sites; site++) {
        const row = rows.from(site * ROW);
        if (pooling == Pooling.atSite && !fitRow(id, row, probabilities, periods, factors)) continue;
        const perTruth = reciprocals.from(<i32> curves[site] * periods);
        const own = growth.from((site + 1) * periods * CELL);
        for (let i = 0; i < periods; i++) {
          const ratio = factors[i] * perTruth[i];
          inline.always(record(growth.from(i * CELL), ratio - 1));
          inline.always(record(own.from(i * CELL), ratio * row[Row.mean] - 1));
        }
      }
    }
  }
  release(top);
}
