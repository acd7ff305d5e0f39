/** The design flood: the predictive quantile of a Bayesian average of four families. See docs/methods/blend.md. */
import { type CommonOptions, withLimits } from "../../core/quantile.ts";
import type { DistributionName } from "../../kernel/distributions.ts";
import { type Member, type Observed, type Posterior, type Prior, withPosterior } from "../../kernel/posterior.ts";
import { annualPeriod, conditionalProbability, type Occurrence } from "./occurrence.ts";
import { PRIORS } from "./priors.ts";
import type { BlendWorking, Design, DesignQuantile } from "./result.ts";

/** The members of the blend, each with a prior for each of its shapes. */
export type Priors = Partial<Record<DistributionName, Prior[]>>;

/** This share of the floods, the smallest, count only as being below the rest, so that they cannot bend the tail. */
const LOW_SHARE = 0.1;
/**
 * The priors are used in regions that they were not learned from, so they are widened: a little for the design flood,
 * and more for its limits and where the user knows of two populations.
 */
export const WIDER = { design: 1.25, cautious: 2 };
/** Stated cyclone years vouch for two populations. */
const LEAST_WEIGHT_OF_STATED = 0.5;
/** So narrow a prior fixes its parameter. */
const FIXED_SD = 0.01;
const CURVE_POINTS = 12;
/** Beyond this, the draws are too few to tell one return period from another. */
const LONGEST_TOLD = 1e8;

export interface BlendRecord extends Observed, Pick<Occurrence, "zeroShare"> {
  /** The share of ordinary years, where it is given. */
  ordinaryShare?: number;
}

interface BlendOptions extends Omit<CommonOptions, "lang"> {
  /** Values whose return period is wanted. */
  flow?: number[];
  /** In place of those learned from all the long records, for a blind test. */
  priors?: Priors;
}

/** Ties stay on one side, so that the order of equal floods does not matter. */
export function withLowFloodsCensored<Record extends Observed>(record: Record, share: number): Record {
  const { rising, intervals, populations, peakYears } = record;
  const count = peakYears ? 0 : rising.indexOf(rising[Math.floor(share * rising.length)]);
  if (count === 0) return record;
  const low = { low: 0, high: rising[count], years: count };
  return {
    ...record,
    rising: rising.slice(count),
    populations: populations?.slice(count),
    intervals: [...intervals, low],
  };
}

function membersOf({ populations, ordinaryShare }: BlendRecord, priors: Priors): Member[] {
  return (Object.entries(priors) as [DistributionName, Prior[]][]).map(([distribution, shapes]) => {
    const isKnown = distribution === "gumbel2" && (populations || ordinaryShare);
    const own = shapes.map((prior) => ({ ...prior, sd: prior.sd * (isKnown ? WIDER.cautious : WIDER.design) }));
    if (distribution !== "gumbel2") return { distribution, shapes: own, caution: WIDER.cautious / WIDER.design };
    const odds = ordinaryShare && { mean: Math.log(1 / ordinaryShare - 1), slope: 0, sd: FIXED_SD };
    return { distribution, shapes: odds ? own.with(0, odds) : own };
  });
}

/** Only the two-population member can explain which years were cyclones, so the members are weighed without that. */
function weighedWithoutLabels(record: BlendRecord, members: Member[], seed: number): Member[] {
  const found = withPosterior({ ...record, populations: undefined }, members, seed, ({ members }) => members) ?? [];
  const earned = found.find(({ distribution }) => distribution === "gumbel2")?.weight ?? 1;
  const stated = Math.max(earned, LEAST_WEIGHT_OF_STATED);
  return members.map((member, i) => {
    if (member.distribution === "gumbel2") return { ...member, weight: stated };
    return { ...member, weight: earned < 1 ? found[i].weight * (1 - stated) / (1 - earned) : 0 };
  });
}

/** From the posterior of the years with flow to the floods of all years. */
function floodsFrom(posterior: Posterior, zeroShare: number, options: BlendOptions): DesignQuantile[] {
  return options.periods.map((returnPeriod) => {
    const tail = 1 - conditionalProbability(returnPeriod, { zeroShare });
    if (tail >= 1) return { returnPeriod, value: 0, median: 0 };
    const { value, median, lower, upper } = posterior.answer(tail, options.confidence);
    const flood = { returnPeriod, value, median };
    return options.resamples > 0 ? withLimits(flood, [lower, upper]) : flood;
  });
}

function workingOf(
  posterior: Posterior,
  quantiles: DesignQuantile[],
  whole: BlendRecord,
  kept: number[],
): BlendWorking {
  const members = posterior.members.filter(({ weight }) => weight > 0), years = whole.rising.length - kept.length;
  return {
    ...years > 0 && { censored: { years, below: kept[0] } },
    members: members.map(({ distribution, weight }) => ({ ...posterior.meanCurve(distribution), weight })),
    floods: quantiles.filter(({ value }) => value > 0).map(({ returnPeriod, value }) => ({
      returnPeriod,
      value,
      chances: members.map(({ distribution }) => (1 - whole.zeroShare) * posterior.tail(value, distribution)),
    })),
  };
}

/** There is none for a record that no member can explain. */
export function blendOf(whole: BlendRecord, options: BlendOptions): Design | undefined {
  const { seed, flow, priors = PRIORS } = options;
  const record = withLowFloodsCensored(whole, LOW_SHARE);
  const plain = membersOf(record, priors);
  const members = record.populations ? weighedWithoutLabels(record, plain, seed) : plain;
  const design = withPosterior(record, members, seed, (posterior): Design => {
    const quantiles = floodsFrom(posterior, record.zeroShare, options);
    const periodOf = (value: number): { value: number; returnPeriod: number | null } => {
      const returnPeriod = annualPeriod(Math.min(posterior.tail(value), 1), { zeroShare: record.zeroShare });
      return { value, returnPeriod: returnPeriod > 0 && returnPeriod < LONGEST_TOLD ? returnPeriod : null };
    };
    const [least, most] = [whole.rising[0], Math.max(whole.rising.at(-1)!, ...quantiles.map(({ value }) => value))];
    const along = (i: number): number => least * (most / least) ** (i / (CURVE_POINTS - 1));
    return {
      basis: "blend",
      quantiles,
      members: posterior.members,
      ...flow && { flows: flow.map(periodOf) },
      curve: Array.from({ length: CURVE_POINTS }, (_, i) => periodOf(along(i))),
      working: workingOf(posterior, quantiles, whole, record.rising),
    };
  });
  return design?.quantiles.every((quantile) => Object.values(quantile).every(Number.isFinite)) ? design : undefined;
}
