// Standard members of each family on a grid of shapes, with their quantile functions as tables. They depend on no
// data, so each is built once, when a replicate first needs it.
import { Distribution, Form } from "../distributions/distribution";
import { FAMILY_COUNT } from "../distributions/registry";
import { clamp } from "../math/elementary";
import { risingSums } from "../math/random";
import { permanent, Vec } from "../memory";

export const MEMBERS = 181;
// Tables run over the logit of the probability. Straight lines at this step are within 0.2% for a shape of -0.5.
const LOGIT_LIMIT: f64 = 16;
const STEPS_PER_LOGIT: f64 = 4;
const ENTRIES = 130;
const TABLE_START = 4; // after the three parameters and a mark that the member is built
const MEMBER_SIZE = TABLE_START + ENTRIES;

const members = permanent(FAMILY_COUNT * MEMBERS * MEMBER_SIZE);
const lmoments = permanent(3);

/** The member's parameters. Members rise in L-skewness, or in L-CV where the family is bounded at zero. */
export function member(family: Distribution, index: i32): Vec {
  const p = members.from((family.id * MEMBERS + index) * MEMBER_SIZE);
  if (p[TABLE_START - 1] != 0) return p;
  const along = <f64> index / <f64> (MEMBERS - 1);
  lmoments[0] = family.form == Form.Scale || family.form == Form.ScaleShape ? 1 : 0;
  lmoments[1] = family.form == Form.ScaleShape ? max(0.95 * along, 1e-6) : 1;
  lmoments[2] = family.leastT3 + (0.9 - family.leastT3) * along;
  family.fromLmoments(lmoments, p);
  for (let i = 0; i < ENTRIES; i++) {
    p[TABLE_START + i] = family.quantile(p, 1 / (1 + Math.exp(LOGIT_LIMIT - <f64> i / STEPS_PER_LOGIT)));
  }
  p[TABLE_START - 1] = 1;
  return p;
}

/** Draws n rising probabilities, as positions in the tables. */
export function drawPositions(positions: Vec, n: i32): void {
  const total = risingSums(positions, n);
  for (let i = 0; i < n; i++) {
    const logit = Math.log(positions[i] / (total - positions[i]));
    positions[i] = (clamp(logit, -LOGIT_LIMIT, LOGIT_LIMIT) + LOGIT_LIMIT) * STEPS_PER_LOGIT;
  }
}

/** The rising sample that a member gives at those positions. */
export function sampleOf(member: Vec, positions: Vec, x: Vec, n: i32): void {
  const table = member.from(TABLE_START);
  for (let i = 0; i < n; i++) {
    const entry = <i32> positions[i];
    x[i] = table[entry] + (positions[i] - <f64> entry) * (table[entry + 1] - table[entry]);
  }
}
