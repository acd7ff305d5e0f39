/** The frequency analysis of each measured duration, all by one distribution and method. */
import { type Notice, say } from "../../../core/notice.ts";
import type { Quantile } from "../../../core/quantile.ts";
import { DAY_MINUTES } from "../../../core/time-record.ts";
import { fitCurve } from "../../../kernel/fit.ts";
import { blendOf } from "../../frequency/blend.ts";
import { candidates, usualMethod } from "../../frequency/candidates.ts";
import { REACH, SHORT_RECORD } from "../../frequency/caution.ts";
import { belowBlend, restsOnPrior, tiesInBlend } from "../../frequency/design.ts";
import { fitSample } from "../../frequency/fit.ts";
import { resampledFit } from "../../frequency/limits.ts";
import { floodsOf, returnPeriodOf } from "../../frequency/occurrence.ts";
import { FIT_DEFAULTS } from "../../frequency/options.ts";
import type { FitName } from "../../frequency/result.ts";
import { sampleOf, whyUnusable } from "../../frequency/sample.ts";
import { screenRecord } from "../../frequency/screening/mod.ts";
import { plotted } from "../../frequency/statistics.ts";
import type { RainGauge } from "./gauges.ts";
import type { IdfOptions } from "./options.ts";
import type { DurationFit } from "./result.ts";
import { notice } from "./words.ts";

/** True 24-hour maxima over those of fixed days (Weiss 1964). */
const DAILY_FACTOR = 1.13;
/** A GEV whose 100-year depth is this many times the fit's earns a warning. */
const HEAVIER_TAIL = 1.2;
/** A maximum that its own fit puts at this many record lengths speaks against the fit, or against the reading. */
const OUTLYING = 20;
/** Stands for the return period of a depth beyond the fit's upper bound. */
const NEVER_YEARS = 1e12;
const SERIOUS = ["record-not-homogeneous", "record-not-independent", "record-trend"];

/** A measured duration's true depths, one for each return period. */
export interface Anchor {
  durationMin: number;
  quantiles: (Quantile & { adjusted?: boolean })[];
}

export function fitNameOf({ distribution, method }: IdfOptions): FitName {
  return candidates({ distribution: [distribution], method: [method ?? usualMethod(distribution)] })[0];
}

export function intervalFactorOf({ stepMinutes }: RainGauge, { intervalFactor }: IdfOptions): number {
  return intervalFactor ?? (stepMinutes === DAY_MINUTES ? DAILY_FACTOR : 1);
}

function scaledQuantile({ returnPeriod, value, lower, upper }: Quantile, factor: number): Quantile {
  const limits = lower !== undefined && { lower: lower * factor, upper: upper! * factor };
  return { returnPeriod, value: value * factor, ...limits };
}

/** What a reviewer would raise, from the duration that has the most years. */
function reviewFits({ site, measured }: RainGauge, fits: DurationFit[], options: IdfOptions): Notice[] {
  const fit = fits.reduce((most, other) => other.n > most.n ? other : most);
  const { years, depthsMm: values } = measured.find(({ durationMin }) => durationMin === fit.durationMin)!;
  const { tests, notices } = screenRecord({ site, years, values });
  const found: Notice[] = [];
  // Helmert's and Bartlett's tests alone fail a third of sound records.
  if (notices.some(({ code }) => SERIOUS.includes(code))) {
    const failed = tests.filter(({ passed, property }) => passed === false && property !== "outliers");
    found.push(notice("rain-record-fails", fit.durationMin, failed.map(({ name }) => name)));
  }
  const [rarest] = fits.map((own) => {
    const { depthMm, year } = own.observed.reduce((most, other) => other.depthMm > most.depthMm ? other : most);
    return { own, depthMm, year, period: returnPeriodOf(own, depthMm, { zeroShare: 0 }) ?? NEVER_YEARS };
  }).sort((a, b) => b.period - a.period);
  if (rarest.period > OUTLYING * rarest.own.n) {
    found.push(notice("rain-outlier", rarest.depthMm, rarest.own.durationMin, rarest.year, rarest.period));
  }
  const fewest = Math.min(...fits.map(({ n }) => n));
  if (fewest < SHORT_RECORD) found.push(notice("short-rain-record", fewest));
  const far = options.periods.find((period) => period > REACH * fit.n);
  if (far) found.push(notice("beyond-record", far, fit.n));
  const sample = sampleOf(values);
  if (fit.members) return [...found, ...tiesInBlend(sample.rising)];
  found.push(...belowBlend(fit, sample, { ...sample, intervals: [] }, options.seed));
  const gev = fitCurve("gev", { method: "lmoments" }, sample.rising);
  const [own, other] = [fit, gev].map((curve) => "failure" in curve ? 0 : floodsOf(curve, [100], sample)[0]);
  if (other > HEAVIER_TAIL * own) found.push(notice("heavier-tail", fit.durationMin, other / own - 1));
  return found;
}

/** A duration without a fit is left out with a notice; `reason` is the first such, if none is left. */
export function fitDurations(
  gauge: RainGauge,
  periods: number[],
  options: IdfOptions,
): { fits: DurationFit[]; anchors: Anchor[]; notices: Notice[] } | { reason: Notice } {
  const name = fitNameOf(options);
  const found = { fits: [] as DurationFit[], anchors: [] as Anchor[], notices: [] as Notice[] };
  const far: Notice[] = [];
  let reason: Notice | undefined;
  for (const { durationMin, years, depthsMm: values } of gauge.measured) {
    const series = { site: gauge.site, years, values };
    const sample = sampleOf(values);
    const recipe = { estimator: name, values: sample.rising };
    const plain = whyUnusable(series) ?? fitSample(name, recipe, sample, periods);
    if ("code" in plain) {
      reason ??= plain;
      found.notices.push(notice("duration-without-fit", durationMin, say(plain, options.lang)));
      continue;
    }
    if (plain.concerns.length > 0 && options.design === "fit") {
      found.notices.push(notice("duration-fit-doubtful", durationMin, plain.concerns));
    }
    const { confidence, resamples, seed } = options;
    const record = { ...sample, intervals: [] };
    const blend = options.design === "blend" ? blendOf(record, { periods, confidence, resamples, seed }) : undefined;
    if (!blend && options.design === "blend") found.notices.push(notice("blend-unavailable"));
    const { parameters, standardError } = plain;
    const { quantiles } = blend ??
      (resamples > 0 ? resampledFit(plain, recipe, sample, { ...FIT_DEFAULTS, confidence, resamples, seed }) : plain);
    // The loss from reading at fixed times fades as a window takes more steps.
    const steps = gauge.stepMinutes ? durationMin / gauge.stepMinutes : 1;
    const factor = 1 + (intervalFactorOf(gauge, options) - 1) / steps;
    const observed = plotted(series, "weibull").map(({ value, ...rest }) => ({ ...rest, depthMm: value }));
    const scaled = (own: Quantile[]): Quantile[] => own.map((quantile) => scaledQuantile(quantile, factor));
    const asked = ({ returnPeriod }: Quantile): boolean => options.periods.includes(returnPeriod);
    found.fits.push({
      durationMin,
      ...name,
      parameters,
      n: values.length,
      standardError,
      factor,
      observed,
      quantiles: scaled(plain.quantiles.filter(asked)),
      ...blend && { members: blend.members, working: blend.working },
    });
    if (blend) far.push(...restsOnPrior(blend.quantiles.filter(asked), sample.rising.at(-1)!));
    found.anchors.push({ durationMin, quantiles: scaled(quantiles) });
  }
  if (found.fits.length === 0) return { reason: reason! };
  // One such warning is enough: that of the duration which goes far out the soonest.
  const soonest = far.sort((a, b) => Number(a.args[0]) - Number(b.args[0])).slice(0, 1);
  return { ...found, notices: [...found.notices, ...soonest, ...reviewFits(gauge, found.fits, options)] };
}
