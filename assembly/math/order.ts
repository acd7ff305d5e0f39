import { Ints, Vec } from "../memory";

/** Hoare's partition about the middle value: the last index of the lower part. */
function partition(x: Vec, low: i32, high: i32): i32 {
  const pivot = x[(low + high) >> 1];
  let i = low - 1;
  let j = high + 1;
  while (true) {
    do i++; while (x[i] < pivot);
    do j--; while (x[j] > pivot);
    if (i >= j) return j;
    const value = x[i];
    x[i] = x[j];
    x[j] = value;
  }
}

export function sort(x: Vec, n: i32): void {
  // Quicksort, and insertion for the short runs.
  while (n > 24) {
    const lower = partition(x, 0, n - 1) + 1;
    // Recursing into the smaller part bounds the depth.
    if (2 * lower < n) {
      sort(x, lower);
      x = x.from(lower);
      n -= lower;
    } else {
      sort(x.from(lower), n - lower);
      n = lower;
    }
  }
  for (let i = 1; i < n; i++) {
    const value = x[i];
    let j = i;
    for (; j > 0 && x[j - 1] > value; j--) x[j] = x[j - 1];
    x[j] = value;
  }
}

function precedes(a: Vec, b: Vec, width: i32): bool {
  for (let j = 0; j < width; j++) if (a[j] != b[j]) return a[j] < b[j];
  return false;
}

/** The indexes of n rows by their rising entries, in scratch memory. A merge sort, so equal rows keep their order. */
export function sortRows(rows: Vec, n: i32, width: i32): Ints {
  let order = Ints.reserve(n), merged = Ints.reserve(n);
  for (let i = 0; i < n; i++) order[i] = i;
  for (let run = 1; run < n; run *= 2) {
    for (let start = 0; start < n; start += 2 * run) {
      const middle = min(start + run, n), end = min(middle + run, n);
      let k = start, i = start, j = middle;
      while (i < middle && j < end) {
        // Which comes first cannot be predicted, so it is not branched on.
        const a = order[i], b = order[j], first = rows[a * width], second = rows[b * width];
        const later = first == second ? precedes(rows.from(b * width), rows.from(a * width), width) : second < first;
        merged[k++] = select(b, a, later);
        j += <i32> later;
        i += 1 - <i32> later;
      }
      while (i < middle) merged[k++] = order[i++];
      while (j < end) merged[k++] = order[j++];
    }
    const spare = order;
    order = merged;
    merged = spare;
  }
  return order;
}

/** The value at Weibull position `share`, interpolated. Reorders x. */
export function percentile(x: Vec, n: i32, share: f64): f64 {
  const position = min(max(share * <f64> (n + 1) - 1, 0), <f64> (n - 1));
  const rank = <i32> position;
  for (let low = 0, high = n - 1; low < high;) {
    const split = partition(x, low, high);
    if (rank <= split) high = split;
    else low = split + 1;
  }
  let next = Infinity;
  for (let i = rank + 1; i < n; i++) if (x[i] < next) next = x[i];
  return position == <f64> rank ? x[rank] : x[rank] + (position - <f64> rank) * (next - x[rank]);
}
