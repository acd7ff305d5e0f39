import { Vec } from "../memory";
import { takeLogarithms } from "./arrays";

// SplitMix64 (Steele, Lea and Flood 2014).
const INCREMENT: u64 = 0x9e3779b97f4a7c15;
let state: u64 = 0;

function mix(z: u64): u64 {
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
  z = (z ^ z >> 27) * 0x94d049bb133111eb;
  return z ^ z >> 31;
}

/** Starts the stream of one block of replicates, so that a block's draws do not depend on who ran the others. */
export function seedStream(seed: u32, block: u32): void {
  state = mix((<u64> seed << 32 | <u64> block) + INCREMENT);
}

export function randomBits(): u64 {
  state += INCREMENT;
  return mix(state);
}

/** Uniform, never 0 or 1: the middle of one of 2^52 steps. */
export function uniform(): f64 {
  return (<f64> <i64> (randomBits() >> 12) + 0.5) * f64.EPSILON;
}

/**
 * n uniforms in rising order without a sort: the running sums of n + 1 exponentials, over their total.
 * Leaves the sums in x and returns the total.
 */
export function risingSums(x: Vec, n: i32): f64 {
  for (let i = 0; i < n; i++) x[i] = uniform();
  takeLogarithms(x, n);
  let sum: f64 = 0;
  for (let i = 0; i < n; i++) x[i] = sum -= x[i];
  return sum - Math.log(uniform());
}
