import { createHash } from "node:crypto";
import { quantiles } from "../../ts/kernel/distributions.ts";
import "./data.ts";

/** Seeded uniforms from SHA-256 in counter mode, which shares nothing with the kernel's generator. */
export function uniforms(seed) {
  let block = 0;
  let left = [];
  return () => {
    if (left.length === 0) {
      left = [...new Uint32Array(new Uint8Array(createHash("sha256").update(`${seed} ${block++}`).digest()).buffer)];
    }
    return (left.pop() + 0.5) / 2 ** 32;
  };
}

export function drawFrom(curve, n, uniform) {
  return quantiles(curve, Array.from({ length: n }, uniform));
}
