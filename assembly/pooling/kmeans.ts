// Lloyd's k-means. It starts from splits of the data, so nothing is random.
import { pairAt } from "../math/arrays";
import { Ints, mark, release, scratch, Vec } from "../memory";

const MOST_PASSES = 100;

/** The centre and the size of each of `count` clusters. An empty one keeps its centre. */
export function findCentres(
  points: Vec,
  n: i32,
  width: i32,
  labels: Ints,
  count: i32,
  centres: Vec,
  sizes: Ints,
): void {
  const top = mark(), sums = scratch(count * width);
  sums.clear(count * width);
  sizes.clear(count);
  for (let i = 0; i < n; i++) {
    const label = labels[i], sum = sums.from(label * width), point = points.from(i * width);
    sizes[label] += 1;
    for (let j = 0; j < width; j++) sum[j] += point[j];
  }
  for (let k = 0; k < count; k++) {
    if (sizes[k] > 0) { for (let j = k * width; j < (k + 1) * width; j++) centres[j] = sums[j] / <f64> sizes[k]; }
  }
  release(top);
}

/**
 * Splits the most scattered cell at the mean of its widest coordinate, again and again (Su and Dy 2007). Gives the
 * number of cells.
 */
function split(points: Vec, n: i32, width: i32, wanted: i32, cells: Ints, centres: Vec, sizes: Ints): i32 {
  const squares = scratch(wanted * width);
  cells.clear(n);
  findCentres(points, n, width, cells, 1, centres, sizes);
  for (let count = 1; count < wanted; count++) {
    squares.clear(count * width);
    for (let i = 0; i < n; i++) {
      const at = cells[i] * width;
      for (let j = 0; j < width; j++) {
        const gap = points[i * width + j] - centres[at + j];
        squares[at + j] += gap * gap;
      }
    }
    let widest = 0, most: f64 = -1, largest: f64 = 0, axis = 0, below = 0;
    for (let k = 0; k < count; k++) {
      let total: f64 = 0;
      for (let j = 0; j < width; j++) total += squares[k * width + j];
      if (total > most) widest = k;
      most = max(most, total);
    }
    for (let j = 0; j < width; j++) largest = max(largest, squares[widest * width + j]);
    // Standardized coordinates tie at first: the earliest wins, not the one that rounding favours.
    while (squares[widest * width + axis] < (1 - 1e-9) * largest) axis++;
    const middle = centres[widest * width + axis];
    for (let i = 0; i < n; i++) below += <i32> (cells[i] == widest) & <i32> (points[i * width + axis] < middle);
    if (below == 0 || below == sizes[widest]) return count;
    for (let i = 0; i < n; i++) {
      cells[i] += <i32> (cells[i] + <i32> (points[i * width + axis] >= middle) > widest);
    }
    findCentres(points, n, width, cells, count + 1, centres, sizes);
  }
  return wanted;
}

/** Gives four points at a time their nearest centre, and says whether any changed. `columns` holds them in fours. */
function reassign(columns: Vec, n: i32, width: i32, centres: Vec, count: i32, labels: Ints): bool {
  let changed = f64x2.splat(0);
  for (let i = 0; i < n; i += 4, columns = columns.from(4 * width)) {
    let least0 = f64x2.splat(Infinity), least1 = least0, best = i32x4.splat(0);
    for (let k = 0, centre = centres; k < count; k++, centre = centre.from(width)) {
      let s0 = f64x2.splat(0), s1 = s0;
      for (let j = 0; j < width; j++) {
        const here = v128.load64_splat(changetype<usize>(centre.from(j)));
        const d0 = f64x2.sub(pairAt(columns, 4 * j), here), d1 = f64x2.sub(pairAt(columns, 4 * j + 2), here);
        s0 = f64x2.add(s0, f64x2.mul(d0, d0));
        s1 = f64x2.add(s1, f64x2.mul(d1, d1));
      }
      const nearer = v128.shuffle<i32>(f64x2.lt(s0, least0), f64x2.lt(s1, least1), 0, 2, 4, 6);
      best = i32x4.max_s(best, v128.and(i32x4.splat(k), nearer));
      least0 = f64x2.pmin(least0, s0);
      least1 = f64x2.pmin(least1, s1);
    }
    const at = changetype<usize>(labels) + 4 * i;
    changed = v128.or(changed, v128.xor(best, v128.load(at)));
    v128.store(at, best);
  }
  return v128.any_true(changed);
}

/** Each point's cluster, of up to `clusters`. `labels` has room for a multiple of four. */
export function kMeans(points: Vec, n: i32, width: i32, clusters: i32, labels: Ints): void {
  const padded = (n + 3) & ~3, columns = scratch(padded * width);
  for (let i = 0; i < padded; i++) {
    for (let j = 0; j < width; j++) columns[(i & ~3) * width + 4 * j + (i & 3)] = points[min(i, n - 1) * width + j];
  }
  const centres = scratch(clusters * width), sizes = Ints.reserve(clusters);
  const count = split(points, n, width, clusters, labels, centres, sizes);
  labels.clear(padded);
  for (let pass = 0; pass < MOST_PASSES && reassign(columns, n, width, centres, count, labels); pass++) {
    findCentres(points, n, width, labels, count, centres, sizes);
  }
}
