import { uniforms } from "../support/random.ts";

/** Made-up reaches. A river is a random binary tree (Shreve 1966), grown by splitting a reach at a new tributary. */
export function madeUpReaches(count, shape, seed = 1) {
  const uniform = uniforms(seed);
  const below = [null];
  while (below.length < count) {
    const next = below.length;
    if (shape === "chain" || next + 1 === count) below.push(next - 1);
    else {
      const split = Math.floor(uniform() * next);
      below.push(below[split], next);
      below[split] = next;
    }
  }
  return below.map((downstream, i) => ({
    id: String(i),
    downstream: downstream === null ? null : String(downstream),
    lengthKm: (shape === "chain" ? 0.02 : 0.5) * (0.2 + uniform()),
    slope: 0.005 + 0.05 * uniform(),
    areaKm2: 0.01 + 0.2 * uniform(),
  }));
}
