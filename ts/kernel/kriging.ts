/** A Gaussian process for ln(mean annual flood) over descriptors and position. */
import { mean } from "../core/numbers.ts";
import { ENUMS } from "./enums.ts";
import { type Memory, statisticsKernel as kernel, withMemory } from "./memory.ts";

interface Point {
  /** Log descriptors, ln(area) first. */
  features: number[];
  /** In km. It counts only if every gauge of the fit has one, and is then needed of every point. */
  position?: [number, number, number];
}

export interface Observed extends Point {
  value: number;
  /** The sampling variance of `value`. */
  noise: number;
}

/** Of the true value: the variance holds the nugget, but no sampling noise. */
interface Prediction {
  mean: number;
  variance: number;
}

/** Four variances, of which an unused one is 0; the similarity's length in standard deviations; the spatial range. */
type Hyperparameters = Record<typeof ENUMS.Hyper[number], number>;

interface Scaling {
  /** The mean of the values. */
  level: number;
  /** Area, and the other descriptors that vary among the gauges. */
  columns: { feature: number; centre: number; scale: number }[];
}

export type Kriging = Scaling & Hyperparameters;

type Data = [basins: number, width: number, n: number, noise: number, values: number];

/** The priors are lognormal: these are their medians, and the standard deviations of the logarithms. */
const PRIOR_VARIANCE = 0.05, VARIANCE_SPREAD = 1.5, PRIOR_REACH = 1, LENGTH_SPREAD = 1;
/** A smaller standard deviation is rounding error. */
const LEAST_SPREAD = 1e-9;
const NOWHERE = [0, 0, 0];

function spreadOf(values: number[]): { centre: number; scale: number } {
  const centre = mean(values);
  return { centre, scale: Math.sqrt(mean(values.map((value) => (value - centre) ** 2))) };
}

export function scalingOf(points: readonly Observed[]): Scaling {
  const [area, ...others] = points[0].features.map((_, feature) => ({
    feature,
    ...spreadOf(points.map(({ features }) => features[feature])),
  }));
  if (area.scale < LEAST_SPREAD) area.scale = 1;
  const columns = [area, ...others.filter(({ scale }) => !(scale < LEAST_SPREAD))];
  return { level: mean(points.map(({ value }) => value)), columns };
}

/** The root mean square distance of the gauges from their centre; 0 without positions. */
function radiusKm(points: readonly Point[]): number {
  if (!points.every(({ position }) => position)) return 0;
  return Math.hypot(...[0, 1, 2].map((axis) => spreadOf(points.map(({ position }) => position![axis])).scale));
}

function basinRows({ columns }: Scaling, spatial: boolean, points: readonly Point[]): number[] {
  const rows: number[] = [];
  for (const { features, position } of points) {
    if (spatial && !position) throw new RangeError("This kriging model needs the position of every point");
    rows.push(...spatial ? position! : NOWHERE);
    for (const { feature, centre, scale } of columns) rows.push((features[feature] - centre) / scale);
  }
  if (!rows.every(Number.isFinite)) throw new RangeError("Kriging needs finite descriptors and positions");
  return rows;
}

function putData(memory: Memory, scaling: Scaling, spatial: boolean, points: readonly Observed[]): Data {
  if (!points.every(({ value, noise }) => Number.isFinite(value + noise) && noise >= 0)) {
    throw new RangeError("Kriging needs finite values and variances");
  }
  return [
    memory.put(basinRows(scaling, spatial, points)),
    NOWHERE.length + scaling.columns.length,
    points.length,
    memory.put(points.map(({ noise }) => noise)),
    memory.put(points.map(({ value }) => value - scaling.level)),
  ];
}

function checkFactored(status: number): void {
  if (!status) throw new RangeError("The kriging covariance is not positive definite");
}

/** The hyperparameters at their posterior mode. Runs of `block` points are taken as independent of one another. */
export function fitKriging(points: readonly Observed[], block = points.length): Kriging {
  const scaling = scalingOf(points);
  const radius = radiusKm(points), spatial = radius > LEAST_SPREAD;
  const medians: Hyperparameters = {
    linear: scaling.columns.length > 1 ? PRIOR_VARIANCE : 0,
    similarity: PRIOR_VARIANCE,
    spatial: spatial ? PRIOR_VARIANCE : 0,
    nugget: PRIOR_VARIANCE,
    reach: PRIOR_REACH,
    rangeKm: spatial ? radius / 2 : 1,
  };
  const spreads = ENUMS.Hyper.map((name) => name === "reach" || name === "rangeKm" ? LENGTH_SPREAD : VARIANCE_SPREAD);
  return withMemory((memory) => {
    const data = putData(memory, scaling, spatial, points), out = memory.doubles(ENUMS.Hyper.length);
    kernel().fitKriging(...data, block, memory.putRecords(ENUMS.Hyper, [medians]), memory.put(spreads), out);
    return { ...scaling, ...memory.getRecord(ENUMS.Hyper, out) };
  });
}

/** A predictor from these gauges, which need not be those of the fit. */
export function krige(kriging: Kriging, points: readonly Observed[]): (target: Point) => Prediction {
  const n = points.length, spatial = kriging.spatial > 0, width = NOWHERE.length + kriging.columns.length;
  // Kernel memory lasts for one call, so the factor is kept here and copied in for each target.
  const basins = new Float64Array((n + 1) * width);
  const [whitened, factor] = withMemory((memory) => {
    const data = putData(memory, kriging, spatial, points);
    const size = n * (n + 1) / 2, out = memory.doubles(size);
    checkFactored(kernel().factorKriging(...data, memory.putRecords(ENUMS.Hyper, [kriging]), out));
    basins.set(memory.view(data[0], n * width));
    return [memory.view(data[4], n).slice(), memory.view(out, size).slice()];
  });
  return (target) =>
    withMemory((memory) => {
      basins.set(basinRows(kriging, spatial, [target]), n * width);
      const out = memory.doubles(2), hyper = memory.putRecords(ENUMS.Hyper, [kriging]);
      kernel().krige(memory.put(basins), width, n, memory.put(whitened), hyper, memory.put(factor), out);
      const [offset, variance] = memory.get(out, 2);
      return { mean: kriging.level + offset, variance };
    });
}

/** What `krige` gives at each gauge from all the others, with the same hyperparameters. */
export function leaveOneOut(kriging: Kriging, points: readonly Observed[]): Prediction[] {
  return withMemory((memory) => {
    const data = putData(memory, kriging, kriging.spatial > 0, points);
    const out = memory.doubles(2 * points.length);
    checkFactored(kernel().krigeLeftOut(...data, memory.putRecords(ENUMS.Hyper, [kriging]), out));
    const pairs = memory.get(out, 2 * points.length);
    return points.map((_, i) => ({ mean: kriging.level + pairs[2 * i], variance: pairs[2 * i + 1] }));
  });
}
