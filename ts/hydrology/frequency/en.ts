import { figure } from "../../core/figures.ts";
import { text as fit } from "../../kernel/en.ts";

export interface NamedFit {
  distribution: keyof typeof fit.distributionNames;
  method: keyof typeof fit.methodNames;
  order?: number;
}

const method = ({ method, order }: NamedFit): string => fit.methodNames[method] + (order ? ` ${order}` : "");
export const fitName = (name: NamedFit): string => `${fit.distributionNames[name.distribution]} by ${method(name)}`;

export const concerns = {
  "bound-below-flood": "upper bound below an observed value",
  "bound-near-flood": "upper bound within 25% of the largest value",
  "on-constraint": "no distinct, wider second population",
  "runaway-tail": "100-year value over ten times the largest observed",
  "too-many-parameters": "under four years a parameter",
};

export const notices = {
  "no-such-fit": (distribution: string, methods: string[], offered: string[]): string =>
    `${distribution} cannot be fitted by ${methods.join(" or ")}. Its methods are: ${offered.join(", ")}.`,
  "no-fit-chosen": (): string => "The chosen distributions and methods leave nothing to fit.",
  "record-bad-value": (value: string): string =>
    `The record holds ${value}, which cannot be a flow or a depth of rain.`,
  "record-years-mismatch": (years: number, values: number): string =>
    `The record has ${years} different years for ${values} values.`,
  "record-too-short": (n: number, fewest: number): string =>
    `The record has ${n} of the ${fewest} values needed at least.`,
  "record-too-long": (n: number, most: number): string =>
    `The record has ${figure(n)} values and the limit is ${figure(most)}. Annual maxima are expected; give daily ` +
    "values with their dates.",
  "record-mostly-zero": (flowing: number, n: number): string =>
    `Only ${flowing} of ${n} years are above zero. A fit needs at least five, and a fifth of the record.`,
  "record-constant": (value: number): string =>
    `The record is constant at ${figure(value)}, so there is no variation to fit. Check for a placeholder or a ` +
    "gauge's ceiling.",
  "record-few-distinct": (count: number): string =>
    `The record has only ${count} different values above zero, too few to fit.`,
  "fit-too-short": (fewest: number): string => `This fit needs at least ${fewest} values above zero.`,
  "high-outlier": (value: number, year: number | undefined, returnPeriod: number | null, n: number): string =>
    `The value ${figure(value)}${year === undefined ? "" : ` of ${year}`} is a high outlier: the selected fit gives ` +
    "it a return period " +
    `${returnPeriod === null ? "beyond any count" : `of ${figure(returnPeriod, 2)} years`}, in a record of ${n}. ` +
    "It is kept, and weighs heavily on the design value. Check it against the gauge's log and its neighbours. " +
    "Only if it is wrong, leave it out with --exclude-years.",
  "short-record": (n: number): string =>
    `The record has only ${n} years. Compare these values with a regional estimate before using them.`,
  "zero-years": (zeros: number, n: number): string =>
    `${zeros} of ${n} years are zero. The curves are fitted to the others and adjusted by conditional probability. ` +
    "Check that the zeros are dry years and not gaps.",
  "upper-bound-close": (bound: number, largest: number): string =>
    `The selected fit never exceeds ${figure(bound)}, and ${figure(largest)} has been observed. ` +
    "The bound is statistical, not physical, and rare values may be too low.",
  "limits-unavailable": (): string =>
    "The selected fit has no confidence limits: too few resamples gave a result. Raise --resamples or choose another fit.",
  "beyond-record": (period: number, n: number): string =>
    `Return periods of ${figure(period)} years and up are far beyond the ${n} years of record. They rest on the ` +
    "choice of distribution.",
  "rests-on-prior": (period: number): string =>
    `From ${figure(period)} years up, the blend is over twice the largest value on record. That far out it rests ` +
    "mostly on its priors, which come from other places, and grows fast. Hold it against an upper bound for the " +
    "region, such as an envelope curve.",
  "fit-below-blend": (name: NamedFit, own: number, blend: number): string =>
    `${fitName(name)} gives a 100-year value of ${figure(own)}, well below the blend's ${figure(blend)}. A design ` +
    "with it may be exceeded much more often than once in 100 years. --design blend leads with the blend.",
  "tied-values": (years: number, value: number): string =>
    `${years} years have the same value, ${figure(value)}. The blend takes it as rounded or, at either end of the ` +
    "record, as the limit of what the gauge can read. Check whether it was filled in, or set by a dam.",
  "blend-unavailable": (): string =>
    "None of the blend's distributions can describe this record, so the design values are those of the fit. Check the record for a wrong value.",
  "shape-prior-without-bayes": (): string => "--shape-prior is for --method bayes.",
  "shape-prior-needs-family": (): string =>
    "A prior of your own is for one shape: name one --distribution, gev, glo or logpearson3.",
  "shape-prior-invalid": (given: string, most: number, leastSd: number): string =>
    `--shape-prior cannot be "${given}". It takes learned, flat, or MEAN,SD with a mean between -${most} and ${most} ` +
    `and a deviation of at least ${leastSd}. For gev and glo, a negative shape is a heavy tail.`,
};

export const text = {
  methodName: method,
  fitName,
  concerns,
};
