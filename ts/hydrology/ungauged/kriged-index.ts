/** The Gaussian process of the mean flood. Its cost is cubic, so a large region is taken a neighbourhood at a time. */
import { distanceKm } from "../../core/earth.ts";
import { fitKriging, krige, type Kriging, leaveOneOut, type Observed, scalingOf } from "../../kernel/kriging.ts";
import type { Basin, GaugedBasin } from "./pooling/basin.ts";
import { squaredDistancesTo, standardizer } from "./pooling/space.ts";
import { type LogEstimate, perGauge, type TransferContext } from "./transfer/transfer.ts";

/** Up to this many gauges, the likelihood and the predictions are exact. */
export const MOST_EXACT = 1500;
/** Past it, the likelihood is the product of those of compact blocks (Caragea and Smith 2007), this large. */
const BLOCK = 256;
/** And a prediction rests on this many gauges nearest in position, and as many nearest in descriptors. */
const NEIGHBOURS = 128;

const observed = perGauge(({ features, position, mean, sd, n }): Observed => (
  { features, position, value: Math.log(mean), noise: (sd / mean) ** 2 / n }
));

/** Halves the points across their widest coordinate, again and again, so that each run of `BLOCK` lies together. */
function inBlocks(points: Observed[], placeOf: (point: Observed) => readonly number[]): Observed[] {
  if (points.length <= BLOCK) return points;
  const narrowness = placeOf(points[0]).map((_, j) =>
    standardizer(points.map((one) => placeOf(one)[j])).scale || Infinity
  );
  const axis = narrowness.indexOf(Math.min(...narrowness));
  const sorted = points.toSorted((a, b) => placeOf(a)[axis] - placeOf(b)[axis]);
  const half = BLOCK * Math.ceil(points.length / BLOCK / 2);
  return [...inBlocks(sorted.slice(0, half), placeOf), ...inBlocks(sorted.slice(half), placeOf)];
}

export function fitProcess(gauges: GaugedBasin[], exact: boolean): Kriging {
  const points = gauges.map(observed);
  if (exact) return fitKriging(points);
  const { columns } = scalingOf(points);
  const placeOf = ({ position, features }: Observed): readonly number[] =>
    position ?? columns.map(({ feature, scale }) => features[feature] / scale);
  return fitKriging(inBlocks(points, placeOf), BLOCK);
}

/** Each gauge's index flood from all the others. */
export function blindIndexes(process: Kriging, gauges: GaugedBasin[]): LogEstimate[] {
  return leaveOneOut(process, gauges.map(observed));
}

/** The indexes of the least distances. Ties go to the earlier gauge. */
function nearest(distances: number[], count: number): number[] {
  const reach = new Float64Array(distances).sort()[Math.min(count, distances.length) - 1];
  const within = distances.flatMap((distance, i) => distance <= reach ? i : []);
  return within.sort((a, b) => distances[a] - distances[b]).slice(0, count);
}

function neighboursOf(basin: Basin, gauges: GaugedBasin[], { columns, spatial }: Kriging): Observed[] {
  const axes = columns.map((column) => ({ ...column, scale: 1 / column.scale }));
  const alike = nearest(squaredDistancesTo(basin, axes, gauges), spatial > 0 ? NEIGHBOURS : 2 * NEIGHBOURS);
  const near = spatial > 0
    ? nearest(gauges.map(({ position }) => distanceKm(position!, basin.position!)), NEIGHBOURS)
    : [];
  return [...new Set([...near, ...alike])].map((i) => observed(gauges[i]));
}

/** Factorises when it is first asked. */
export function krigedIndexOf(
  gauges: GaugedBasin[],
  process: () => Kriging,
  exact = gauges.length <= MOST_EXACT,
): TransferContext["krigedIndex"] {
  let predict: TransferContext["krigedIndex"] | undefined;
  if (exact) return (basin) => (predict ??= krige(process(), gauges.map(observed)))(basin);
  // Every pooling asks about one basin in turn.
  let last: [Basin, LogEstimate] | undefined;
  return (basin) => {
    if (last?.[0] !== basin) last = [basin, krige(process(), neighboursOf(basin, gauges, process()))(basin)];
    return last[1];
  };
}
