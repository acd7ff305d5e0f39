// In order: `observe`; then for each member `adaptMember`, `drawMember` and `weighMember`; then the answers.
import { LANES } from "../math/lanes";
import { Vec } from "../memory";
import { tailOf } from "./answer";
import { MOST_SIZE } from "./member";
import { memberOf, MEMBERS } from "./members";
import { record } from "./record";
import { adapt, draw, thin } from "./sampler";

export { answer, predictiveTail } from "./answer";

export function observe(floods: Vec, populations: Vec, n: i32, intervals: Vec, count: i32, peakYears: f64): void {
  record.floods = floods;
  record.populations = populations;
  record.n = n;
  record.intervals = intervals;
  record.count = count;
  record.peakYears = peakYears;
  for (let m = 0; m < MEMBERS.length; m++) MEMBERS[m].share = 0;
}

/** From a first guess of θ, and of its standard deviations. */
export function adaptMember(id: i32, priors: Vec, centre: Vec, widths: Vec): f64 {
  const member = memberOf(id);
  member.priors = priors;
  member.centre.copy(centre, member.size);
  member.factor.clear(MOST_SIZE * MOST_SIZE);
  for (let j = 0; j < member.size; j++) member.factor[j * MOST_SIZE + j] = widths[j];
  return adapt(member);
}

export function drawMember(id: i32, power: i32, seed: u32, caution: f64, evidence: Vec): void {
  draw(memberOf(id), power, seed, caution, evidence);
}

/** Thins the draws that hold less than `least` of the whole blend's weight, and gives the number that it keeps. */
export function weighMember(id: i32, share: f64, cautiousShare: f64, least: f64): i32 {
  const member = memberOf(id);
  member.share = share;
  member.cautiousShare = cautiousShare;
  thin(member, min(least / max(share, cautiousShare), 0.01));
  return LANES * member.vectors;
}

export function memberTail(id: i32, x: f64): f64 {
  return tailOf(memberOf(id), x);
}

/** The posterior mean of θj. */
export function memberMean(id: i32, j: i32): f64 {
  const member = memberOf(id);
  let sum: f64 = 0, total: f64 = 0;
  for (let draw = 0; draw < LANES * member.vectors; draw++) {
    sum += member.weights.at(draw) * member.theta[j].at(draw);
    total += member.weights.at(draw);
  }
  return sum / total;
}

/** A row a draw: its weight, then θ. */
export function memberDraws(id: i32, out: Vec): void {
  const member = memberOf(id), width = member.size + 1;
  for (let draw = 0; draw < LANES * member.vectors; draw++) {
    out[draw * width] = member.weights.at(draw);
    for (let j = 0; j < member.size; j++) out[draw * width + j + 1] = member.theta[j].at(draw);
  }
}
