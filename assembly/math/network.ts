// Sorting networks make the same comparisons whatever the values, so they sort four samples at once.
import { scratch } from "../memory";
import { Lanes } from "./lanes";

/** Batcher's merge exchange (Knuth, TAOCP 5.2.2 M). Counts the comparisons, and lists them unless `out` is 0. */
function listComparisons(n: i32, out: usize): i32 {
  const half = 1 << 31 - clz(n - 1);
  let count = 0;
  for (let p = half; p > 0; p >>= 1) {
    for (let q = half, r = 0, gap = p; gap > 0; gap = q - p, q >>= 1, r = p) {
      for (let i = 0; i < n - gap; i++) {
        if ((i & p) != r) continue;
        if (out) store<u32>(out + (<usize> count << 2), i << 4 | i + gap << 20);
        count++;
      }
    }
  }
  return count;
}

/** The network for 2 to 4,096 values, in scratch memory: a count, then pairs of 16-bit byte offsets. */
export function sortingNetwork(n: i32): usize {
  const network = changetype<usize>(scratch(listComparisons(n, 0) / 2 + 1));
  store<i32>(network, listComparisons(n, network + 4));
  return network;
}

/** Puts each lane in falling order. The floats must be positive, so that their bits compare as they do. */
export function sortFalling(x: Lanes, network: usize): void {
  const end = network + (<usize> load<i32>(network) << 2);
  for (let pair = network; pair < end; pair += 4) {
    const first = changetype<usize>(x) + load<u16>(pair, 4), second = changetype<usize>(x) + load<u16>(pair, 6);
    const a = v128.load(first), b = v128.load(second);
    v128.store(first, i32x4.max_s(a, b));
    v128.store(second, i32x4.min_s(a, b));
  }
}

/** The same merge exchange with no list, for any number of values of either sign. */
export function sortLong(x: Lanes, n: i32): void {
  const half = 1 << 31 - clz(n - 1);
  for (let p = half; p > 0; p >>= 1) {
    for (let q = half, r = 0, gap = p; gap > 0; gap = q - p, q >>= 1, r = p) {
      const apart = 16 * gap, end = changetype<usize>(x) + 16 * (n - gap), run = 16 * p;
      // The indexes whose bit p equals r come in runs of p.
      for (let start = changetype<usize>(x) + 16 * r; start < end; start += 2 * run) {
        let at = start;
        const stop = min(start + run, end);
        do {
          const a = v128.load(at), b = v128.load(at + apart);
          v128.store(at, f32x4.pmax(a, b));
          v128.store(at + apart, f32x4.pmin(a, b));
        } while ((at += 16) < stop);
      }
    }
  }
}
