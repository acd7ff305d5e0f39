// Each replicate's rising probabilities, as positions in the members' tables. They depend only on the seed and the
// length of the record, so the last ones drawn are kept for the next fit.
import { takeLogarithms } from "../math/arrays";
import { risingSums, seedStream } from "../math/random";
import { permanent, Vec } from "../memory";

// Tables run over the logit of the probability. Straight lines at this step are within 0.2% for a shape of -0.5.
const LOGIT_LIMIT: f64 = 16;
const STEPS_PER_LOGIT: f64 = 4;
export const ENTRIES = 130; // 128 steps, and the far end of one that starts on the last knot

const ROOM = 1 << 17;
const kept = permanent(ROOM);
let keptSeed: u32 = 0;
let keptLength = 0;
let keptCount = 0;

export function probabilityAt(entry: i32): f64 {
  return 1 / (1 + Math.exp(LOGIT_LIMIT - <f64> entry / STEPS_PER_LOGIT));
}

/** Replicates are asked for in order from 0. `spare` holds those for which there is no room. */
export function positionsOf(seed: u32, replicate: i32, n: i32, spare: Vec): Vec {
  if (seed != keptSeed || n != keptLength) keptCount = 0;
  keptSeed = seed;
  keptLength = n;
  if (replicate < keptCount) return kept.from(replicate * n);
  const positions = replicate < ROOM / n ? kept.from(keptCount++ * n) : spare;
  seedStream(seed, replicate + 1);
  const total = risingSums(positions, n);
  for (let i = 0; i < n; i++) positions[i] /= total - positions[i];
  takeLogarithms(positions, n);
  for (let i = 0; i < n; i++) {
    if (abs(positions[i]) > LOGIT_LIMIT) positions[i] = copysign(LOGIT_LIMIT, positions[i]);
    positions[i] = (positions[i] + LOGIT_LIMIT) * STEPS_PER_LOGIT;
  }
  return positions;
}
