// The errors of index-flood estimates, counted in histograms: memory is flat, and blocks add up exactly in any order.
import { glo } from "../distributions/glo";
import { family } from "../distributions/registry";
import { failed, Status } from "../fit/estimator";
import { mark, permanent, release, scratch, Vec } from "../memory";
import { Region } from "./correlated";
import { gumbelVariate } from "../math/elementary";
import { LANES } from "../math/lanes";
import { ROW, seedLanes } from "./lanes";
import { averageRatios } from "./summary";
import { Grid } from "./table";

// An error is truth / estimate - 1. Its size is binned to 1 part in 32, on either side of 0.
const SHIFT = 18;
const SIZES = new Grid(1.0 / 65536, 256, SHIFT);

export function histogramBins(): i32 {
  return 2 * SIZES.pieces;
}

/** Empty histograms in scratch memory, each of 32-bit counts. */
export function newHistograms(count: i32): Vec {
  const histograms = scratch(count * histogramBins() / 2);
  histograms.clear(count * histogramBins() / 2);
  return histograms;
}

/** Counts truth * factor - 1 at each return period, in consecutive histograms. */
function tally(histograms: usize, truths: Vec, factors: Vec, scale: f64, periods: i32): void {
  const pieces = SIZES.pieces, firstPiece = SIZES.firstPiece;
  for (let i = 0; i < periods; i++, histograms += <usize> pieces << 3) {
    const bits = reinterpret<i32>(<f32> (truths[i] * factors[i] * scale - 1));
    const piece = min(max(((bits & 0x7fffffff) >> SHIFT) - firstPiece, 0), pieces - 1);
    const counter = histograms + (<usize> (pieces + (piece ^ bits >> 31)) << 2);
    store<u32>(counter, load<u32>(counter) + 1);
  }
}

/** The truth over the estimate that `share` of the counts stay below; infinite if it lies past the last bin. */
export function ratioPercentile(histograms: usize, index: i32, share: f64): f64 {
  const counts = histograms + (<usize> (index * histogramBins()) << 2), pieces = SIZES.pieces;
  let left: f64 = 0;
  for (let bin = 0; bin < histogramBins(); bin++) left += share * <f64> load<u32>(counts + (<usize> bin << 2));
  for (let bin = 0; bin < histogramBins() - 1; bin++) {
    const count = <f64> load<u32>(counts + (<usize> bin << 2));
    if (count > left) {
      const from = bin < pieces ? -SIZES.knot(pieces - bin) : SIZES.knot(bin - pieces);
      const to = bin < pieces ? -SIZES.knot(pieces - bin - 1) : SIZES.knot(bin - pieces + 1);
      return 1 + from + (to - from) * left / count;
    }
    left -= count;
  }
  return Infinity;
}

const average = permanent(5);
const fitted = permanent(5);
/** Stands for 1 / x where an estimate is not above zero, and so falls short of any positive truth by the most. */
const UNBOUNDED: f64 = 1e15;

/**
 * Fits family `id` to each replicate of one block, and counts the errors: the growth curve's in the first `periods`
 * histograms, and each gauge's in those of its group, numbered from 1. `truths` holds each curve's growth factors.
 * Returns how many replicates had a fit.
 */
export function tallyErrors(
  region: Region,
  seed: u32,
  block: u32,
  count: i32,
  id: i32,
  probabilities: Vec,
  periods: i32,
  truths: Vec,
  groups: Vec,
  histograms: usize,
): i32 {
  const top = mark();
  const factors = scratch(periods), groupBytes = <usize> (periods * histogramBins()) << 2;
  let fits = 0;
  probabilities = withVariates(probabilities, periods);
  seedLanes(seed, block);
  for (let replicate = 0; replicate < count; replicate++) {
    const rows = region.replicate(replicate), curves = region.curves.from(replicate % LANES * region.sites);
    averageRatios(rows, region.lengths, region.sites, average);
    if (!fitGrowthFactors(id, average, probabilities, periods, factors)) continue;
    for (let i = 0; i < periods; i++) factors[i] = factors[i] > 0 ? 1 / factors[i] : UNBOUNDED;
    fits++;
    for (let site = 0; site < region.sites; site++) {
      const truth = truths.from(<i32> curves[site] * periods), mean = rows[site * ROW];
      tally(histograms, truth, factors, 1, periods);
      tally(histograms + <usize> groups[site] * groupBytes, truth, factors, mean > 0 ? 1 / mean : UNBOUNDED, periods);
    }
  }
  release(top);
  return fits;
}

/** The probabilities and then their Gumbel reduced variates, in scratch memory. */
export function withVariates(probabilities: Vec, periods: i32): Vec {
  const both = scratch(2 * periods + 1);
  both.copy(probabilities, periods);
  for (let i = 0; i <= periods; i++) both[periods + i] = i < periods ? gumbelVariate(probabilities[i]) : 0;
  return both;
}

/**
 * The quantiles of the curve fitted to `ratios`, at probabilities from `withVariates`. Kappa gives way to the logistic
 * above that line.
 */
export function fitGrowthFactors(id: i32, ratios: Vec, probabilities: Vec, periods: i32, out: Vec): bool {
  let distribution = family(id);
  let status = distribution.fromLmoments(ratios, fitted);
  if (status == Status.aboveLogistic) status = (distribution = glo).fromLmoments(ratios, fitted);
  if (failed(status) || !distribution.valid(fitted)) return false;
  distribution.quantiles(fitted, probabilities, probabilities.from(periods), periods, out);
  return true;
}
