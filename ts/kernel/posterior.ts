/** The posterior of one family, or the Bayesian average of several. See docs/methods/blend.md. */
import { clamp, mean, sum } from "../core/numbers.ts";
import type { CensoredSample } from "./censored.ts";
import { type Curve, type DistributionName, FAMILIES, familyId, quantiles } from "./distributions.ts";
import { ENUMS, toRecord } from "./enums.ts";
import { type Memory, statisticsKernel as kernel, withMemory } from "./memory.ts";

/** Normal about `mean + slope × α / (α + ξ)`, for the median ξ and the scale α there. Flat where `sd` is infinite. */
export type Prior = Record<typeof ENUMS.Prior[number], number>;

export interface Observed extends CensoredSample {
  /** For each of `rising`, 1 or 2 where its population is known. */
  populations?: number[];
  /** For an exceedance series, the years of which `rising` holds the largest peaks. */
  peakYears?: number;
}

export interface Member {
  distribution: DistributionName;
  shapes: Prior[];
  /** The limits are taken with the first shape's prior this many times as wide. Default: 1. */
  caution?: number;
  /** Given in place of the one that its marginal likelihood would earn. */
  weight?: number;
}

export type Answer = Record<typeof ENUMS.Answer[number], number>;

export interface Posterior {
  members: { distribution: DistributionName; weight: number }[];
  /** Of the flood that is exceeded with this probability. */
  answer(tail: number, confidence: number): Answer;
  /** The posterior mean of the probability of exceeding a flood, under all the members or one. */
  tail(value: number, distribution?: DistributionName): number;
  /** A row a draw: its weight, then θ. */
  draws(distribution: DistributionName): number[][];
  /** At the posterior mean of θ. */
  meanCurve(distribution: DistributionName): Curve;
}

/** Flat in ln ξ, and all but flat in ln(α / ξ): wholly so, it would leave an improper posterior as ξ nears 0. */
const VAGUE: Prior[] = [{ mean: 0, slope: 0, sd: Infinity }, { mean: 0, slope: 0, sd: 3 }];
/** The draws of a member that has all the weight, as powers of 2. Two populations need many more. */
const POWER = { single: 11, mixture: 13, least: 8 };
const USUAL_YEARS = 45;
/** Draws with less of the whole weight are thinned before the answers are read. */
const THINNED = 1e-4;
/** A member with less weight has none. */
const NEGLIGIBLE = 1e-7;

/** More equal values than both of these are not taken as measured. */
const TIES = { years: 2, share: 0.2 };

/** A first guess of the location and the scale, as the first two of θ. The kernel walks on from it. */
function startOf(distribution: DistributionName, x: number[], peakYears = 0): [number, number] {
  if ("ofLogs" in FAMILIES[distribution] && !peakYears) {
    const logs = x.map(Math.log), centre = mean(logs);
    return [centre, Math.log(mean(logs.map((log) => (log - centre) ** 2))) / 2];
  }
  const at = (share: number): number => x[Math.round(clamp(share, 0, 1) * (x.length - 1))];
  // Peaks pass the median flood ln 2 times a year, and Gumbel's quartiles are 1.57 scales apart.
  const location = at(peakYears ? 1 - Math.LN2 * peakYears / x.length : 0.5);
  const scale = Math.max((at(0.75) - at(0.25)) / 1.57, (at(0.95) - at(0)) / 50 || at(1) - at(0));
  return [Math.log(location), Math.log(Math.min(scale / location, 1.2))];
}

function adapt(memory: Memory, { distribution, shapes }: Member, x: number[], peakYears?: number): number {
  const [location, dispersion] = startOf(distribution, x, peakYears);
  const centres = shapes.map(({ mean, slope }) => mean + slope / (1 + Math.exp(-dispersion)));
  const error = 1.5 / Math.sqrt(x.length);
  return kernel().adaptMember(
    familyId(distribution),
    memory.putRecords(ENUMS.Prior, [...VAGUE, ...shapes]),
    memory.put([location, dispersion, ...centres]),
    memory.put([error * Math.exp(dispersion), error, ...shapes.map(({ sd }) => Number.isFinite(sd) ? sd : 0.3)]),
  );
}

/** By Bayes's rule, from equal prior weights. */
function weightsOf(members: Member[], logEvidence: number[]): number[] {
  const top = Math.max(...logEvidence);
  const raw = members.map(({ weight }, i) => logEvidence[i] > -Infinity ? weight ?? Math.exp(logEvidence[i] - top) : 0);
  const kept = raw.map((weight) => weight < NEGLIGIBLE ? 0 : weight);
  return kept.map((weight) => weight / sum(kept));
}

export function tiedValues(rising: number[]): number[] {
  const most = Math.floor(Math.max(TIES.years, TIES.share * rising.length));
  return [...new Set(rising.filter((value, i) => value === rising[i + most]))];
}

/**
 * A value that many years share was rounded, or is the least or the most that the gauge can read. A curve would shrink
 * onto it, so all but one of those years count only as lying nearer to it than to any other value.
 */
function withTiesAsIntervals(observed: Observed): Observed {
  const { rising, populations } = observed;
  const tied = tiedValues(rising);
  const isKept = (_: number, i: number): boolean => !tied.includes(rising[i]) || rising[i] !== rising[i - 1];
  const intervals = tied.map((value) => {
    const [first, last] = [rising.indexOf(value), rising.lastIndexOf(value)];
    const [below = -value, above = Infinity] = [rising[first - 1], rising[last + 1]];
    return { low: (below + value) / 2, high: (value + above) / 2, years: last - first };
  });
  return {
    ...observed,
    rising: rising.filter(isKept),
    populations: populations?.filter(isKept),
    intervals: [...observed.intervals, ...intervals],
  };
}

/** Gives the floods to the kernel as multiples of `unit`, rounded so that they are the same in every unit. */
function observe(memory: Memory, { rising, intervals, populations, peakYears }: Observed, unit: number): number[] {
  const scaled = (value: number): number =>
    value < unit / 2 ? Math.fround(value / unit) : 1 + Math.fround(value / unit - 1);
  const x = rising.map(scaled);
  const spans = intervals.map(({ low, high, years }) => ({ low: scaled(low), high: scaled(high), years }));
  const labels = memory.put(populations ?? x.map(() => 0));
  kernel().observe(
    memory.put(x),
    labels,
    x.length,
    memory.putRecords(ENUMS.Interval, spans),
    spans.length,
    peakYears ?? 0,
  );
  return x;
}

function curveAt(distribution: DistributionName, logMedian: number, dispersion: number, shapes: number[]): Curve {
  const curve = (location: number, scale: number): Curve => {
    return { distribution, parameters: toRecord(FAMILIES[distribution].parameters, [location, scale, ...shapes]) };
  };
  if ("ofLogs" in FAMILIES[distribution]) return curve(logMedian, Math.exp(dispersion));
  if ("mixture" in FAMILIES[distribution]) {
    const { location, scale } = curveAt("gumbel", logMedian, dispersion, []).parameters;
    const [odds, gap, ratio] = shapes.map(Math.exp);
    const values = [1 / (1 + odds), location, scale, location + gap * scale, ratio * scale];
    return { distribution, parameters: toRecord(FAMILIES[distribution].parameters, values) };
  }
  // The GEV's own scale is that at its location, which lies below the median.
  const scale = Math.exp(logMedian + dispersion) * (distribution === "gev" ? Math.LN2 ** -shapes[0] : 1);
  return curve(Math.exp(logMedian) - quantiles(curve(0, scale), [0.5])[0], scale);
}

/**
 * The posterior lasts only while `use` runs. There is none if no member can explain the floods.
 * `share` asks for only that share of the usual number of draws.
 */
export function withPosterior<Result>(
  given: Observed,
  members: Member[],
  seed: number,
  use: (posterior: Posterior) => Result,
  share?: number,
): Result | undefined {
  const observed = withTiesAsIntervals(given);
  // Peaks over a threshold are not years, so they cannot be intervals.
  if (given.peakYears && observed.rising.length < given.rising.length) return undefined;
  return withMemory((memory) => {
    const unit = observed.rising[observed.rising.length >> 1];
    const x = observe(memory, observed, unit);
    const rough = weightsOf(members, members.map((member) => adapt(memory, member, x, observed.peakYears)));
    // A short record costs less a draw, and its posterior is further from normal.
    const effort = share ?? clamp((USUAL_YEARS / x.length) ** 1.5, 1, 16);
    const out = memory.doubles(ENUMS.Answer.length);
    const evidence = members.map(({ distribution, caution = 1 }, i) => {
      if (!(rough[i] > 0)) return { learned: -Infinity, cautious: -Infinity };
      const most = "mixture" in FAMILIES[distribution] ? POWER.mixture : POWER.single;
      const power = Math.max(POWER.least, most + Math.round(Math.log2(effort * rough[i])));
      kernel().drawMember(familyId(distribution), power, seed, caution, out);
      return memory.getRecord(ENUMS.Evidence, out);
    });
    const [weights, cautious] = ENUMS.Evidence.map((prior) => weightsOf(members, evidence.map((own) => own[prior])));
    if (!weights.some((weight) => weight > 0)) return undefined;
    const counts = new Map(members.map(({ distribution }, i) => [
      distribution,
      weights[i] > 0 ? kernel().weighMember(familyId(distribution), weights[i], cautious[i], THINNED / effort) : 0,
    ]));

    function draws(distribution: DistributionName): number[][] {
      const [count, width] = [counts.get(distribution)!, FAMILIES[distribution].parameters.length + 1];
      const rows = memory.doubles(count * width);
      if (count > 0) kernel().memberDraws(familyId(distribution), rows);
      return Array.from({ length: count }, (_, i) => memory.get(rows + 8 * width * i, width));
    }

    return use({
      members: members.map(({ distribution }, i) => ({ distribution, weight: weights[i] })),
      answer(tail, confidence) {
        kernel().answer(tail, confidence, out);
        const { value, median, lower, upper } = memory.getRecord(ENUMS.Answer, out);
        return { value: unit * value, median: unit * median, lower: unit * lower, upper: unit * upper };
      },
      tail: (value, distribution) =>
        distribution
          ? kernel().memberTail(familyId(distribution), value / unit)
          : kernel().predictiveTail(value / unit),
      draws,
      meanCurve(distribution) {
        const [location, dispersion, ...shapes] = FAMILIES[distribution].parameters
          .map((_, j) => kernel().memberMean(familyId(distribution), j));
        return curveAt(distribution, location + Math.log(unit), dispersion, shapes);
      },
    });
  });
}
