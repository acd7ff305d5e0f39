// What the weighted draws of all the members say of one return period. Floods are handled as their logarithms.
import { Answer } from "../enums";
import { clamp } from "../math/elementary";
import { all, Each, inner, LANES, Lanes, minus, negative, times } from "../math/lanes";
import { mark, release, scratch, Vec } from "../memory";
import { Member } from "./member";
import { MEMBERS } from "./members";

/** A flood under this share of the typical one is no flow: the curves reach below zero, where the river cannot. */
const LEAST_FLOOD: f64 = 1e-4;
/** Percentiles are read from a histogram that spans this many standard deviations on each side of the mean. */
const BINS = 512, SPAN: f64 = 12;

/** One member's posterior mean of 1 - F(x). */
export function tailOf(member: Member, x: f64): f64 {
  const out = member.out;
  member.intensities(x);
  for (let i = 0; i < member.vectors; i++) out[i] = Each.expm1(negative(out[i]));
  return -inner(member.weights, out, member.vectors);
}

export function predictiveTail(x: f64): f64 {
  let tail: f64 = 0;
  for (let m = 0; m < MEMBERS.length; m++) if (MEMBERS[m].share > 0) tail += MEMBERS[m].share * tailOf(MEMBERS[m], x);
  return tail;
}

/** On Gumbel paper, where the predictive curve is nearly straight. */
function reducedVariate(tail: f64): f64 {
  return -Math.log(-Math.log1p(-clamp(tail, 1e-30, 1 - 1e-7)));
}

/** Where the predictive tail is `tail`, by secants from `start`, or by bisection once they leave the bracket. */
function predictiveQuantile(tail: f64, start: f64, sd: f64): f64 {
  const target = reducedVariate(tail), least = Math.log(LEAST_FLOOD);
  let low = -Infinity, high = Infinity, x = start, last = NaN, lastMiss = NaN;
  for (let i = 0; i < 60; i++) {
    const miss = reducedVariate(predictiveTail(Math.exp(x))) - target;
    if (miss > 0) high = x;
    else low = x;
    let next = x - clamp(miss * (x - last) / (miss - lastMiss), -2, 2);
    if (abs(next - x) < 0.02 * sd) return next;
    if (!(next > low && next < high)) {
      next = isFinite(high - low) ? (low + high) / 2 : x - copysign(sd * <f64> (1 << min(i, 20)) / 3, miss);
    }
    if (high <= least || high - low < 1e-4 * sd) break;
    last = x;
    lastMiss = miss;
    x = max(next, least);
  }
  return x;
}

function addToBins(member: Member, first: f64, width: f64, bins: Vec, cautious: Vec): void {
  const logs = member.out, share = member.share, cautiousShare = member.cautiousShare;
  for (let i = 0; i < member.vectors; i++) {
    const place = times(minus(logs[i], all(first)), all(1 / width));
    logs[i] = i32x4.trunc_sat_f32x4_s(f32x4.pmin(f32x4.pmax(place, all(0)), all(BINS - 1)));
  }
  for (let draw = 0; draw < LANES * member.vectors; draw++) {
    const bin = load<i32>(changetype<usize>(logs) + 4 * draw);
    bins[bin] += share * member.weights.at(draw);
    cautious[bin] += cautiousShare * member.cautious.at(draw);
  }
}

/** In bins, from the first one's lower edge. */
function percentileOf(bins: Vec, share: f64): f64 {
  let bin = 0;
  for (; bin < BINS - 1 && share > bins[bin]; bin++) share -= bins[bin];
  return <f64> bin + min(share / bins[bin], 1);
}

function floodOf(logarithm: f64): f64 {
  const flood = Math.exp(logarithm);
  return flood < 2 * LEAST_FLOOD ? 0 : flood;
}

/** Of the flood that is exceeded with probability `tail`. */
export function answer(tail: f64, confidence: f64, out: Vec): void {
  const top = mark(), bins = scratch(2 * BINS), cautious = bins.from(BINS);
  let mean: f64 = 0, square: f64 = 0;
  for (let m = 0; m < MEMBERS.length; m++) {
    const member = MEMBERS[m], logs = member.out;
    if (member.share == 0) continue;
    member.quantiles(-Math.log1p(-tail));
    for (let i = 0; i < member.vectors; i++) {
      logs[i] = Each.log1p(f32x4.pmin(all(1e30), f32x4.pmax(all(LEAST_FLOOD - 1), logs[i])));
    }
    const own = inner(member.weights, logs, member.vectors), squares = Lanes.reserve(member.vectors);
    for (let i = 0; i < member.vectors; i++) squares[i] = times(minus(logs[i], all(own)), minus(logs[i], all(own)));
    mean += member.share * own;
    square += member.share * (inner(member.weights, squares, member.vectors) + own * own);
  }
  const sd = sqrt(max(square - mean * mean, 1e-24)), first = mean - SPAN * sd, width = 2 * SPAN * sd / BINS;
  bins.clear(2 * BINS);
  for (let m = 0; m < MEMBERS.length; m++) {
    if (MEMBERS[m].share > 0) addToBins(MEMBERS[m], first, width, bins, cautious);
  }
  const median = first + width * percentileOf(bins, 0.5);
  out[Answer.value] = floodOf(predictiveQuantile(tail, median, sd));
  out[Answer.median] = floodOf(median);
  out[Answer.lower] = floodOf(first + width * percentileOf(cautious, (1 - confidence) / 2));
  out[Answer.upper] = floodOf(first + width * percentileOf(cautious, (1 + confidence) / 2));
  release(top);
}
