import { sortRows } from "../math/order";
import { Ints, scratch, Vec } from "../memory";
import { findCentres, kMeans } from "./kmeans";
import { ward } from "./ward";

/** Numbers the labels, each under n, by first appearance, and gives their count. */
function renumber(labels: Ints, n: i32): i32 {
  const numbers = Ints.reserve(n);
  let count = 0;
  numbers.clear(n);
  for (let i = 0; i < n; i++) {
    const label = labels[i];
    if (numbers[label] == 0) numbers[label] = ++count;
    labels[i] = numbers[label] - 1;
  }
  return count;
}

function nearestOther(centres: Vec, count: i32, width: i32, own: i32): i32 {
  let best = 0, least = Infinity;
  for (let k = 0; k < count; k++) {
    let squares: f64 = 0;
    for (let j = 0; j < width; j++) {
      const gap = centres[k * width + j] - centres[own * width + j];
      squares += gap * gap;
    }
    if (k == own || squares >= least) continue;
    best = k;
    least = squares;
  }
  return best;
}

/**
 * Up to `wanted` groups, in which one of under `fewest` points has joined its nearest. Groups are numbered by their
 * centres' rising coordinates. Gives their count.
 */
export function partition(
  given: Vec,
  n: i32,
  width: i32,
  byWard: bool,
  wanted: i32,
  fewest: i32,
  groups: Vec,
  groupCentres: Vec,
): i32 {
  // Sorted, so that the order of the points does not settle ties.
  const order = sortRows(given, n, width), points = scratch(n * width), labels = Ints.reserve(n + 3);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < width; j++) points[i * width + j] = given[order[i] * width + j];
  }
  if (byWard) ward(points, n, width, wanted, labels);
  else kMeans(points, n, width, wanted, labels);

  let count = renumber(labels, n);
  const centres = scratch(count * width), sizes = Ints.reserve(count);
  for (;; count--) {
    findCentres(points, n, width, labels, count, centres, sizes);
    let smallest = 0;
    for (let k = 1; k < count; k++) if (sizes[k] < sizes[smallest]) smallest = k;
    if (count == 1 || sizes[smallest] >= fewest) break;
    const host = nearestOther(centres, count, width, smallest);
    for (let i = 0; i < n; i++) {
      const label = labels[i] == smallest ? host : labels[i];
      labels[i] = label - <i32> (label > smallest);
    }
  }

  const rising = sortRows(centres, count, width), numbers = sizes;
  for (let k = 0; k < count; k++) {
    numbers[rising[k]] = k;
    groupCentres.from(k * width).copy(centres.from(rising[k] * width), width);
  }
  for (let i = 0; i < n; i++) groups[order[i]] = numbers[labels[i]];
  return count;
}
