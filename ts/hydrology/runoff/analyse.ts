import { type Notice, toSkipped, toWarning } from "../../core/notice.ts";
import type { Progress } from "../../core/quantile.ts";
import type { RainInputs } from "../../core/rain.ts";
import type { Reach } from "../../core/reach.ts";
import type { Series, SiteDescription } from "../../core/series.ts";
import { DAY_MINUTES } from "../../core/time-record.ts";
import { curveNumbersOf } from "../cover/curve-numbers.ts";
import { rainModels } from "../rain/idf/analyse.ts";
import { resolveIdfOptions } from "../rain/idf/options.ts";
import { calibrate } from "./calibration.ts";
import { type Catchment, meanByArea, withCoefficientsScaled } from "./catchment.ts";
import { coefficientNotices, coefficientOf } from "./coefficients.ts";
import { durationsFor } from "./depths.ts";
import { reachFloods } from "./floods.ts";
import { gaugeWeights } from "./gauge-weights.ts";
import { type Link, linkNamed, mainOutletOf, networkOf, outletsOf, spanOf } from "./network.ts";
import { RUNOFF_DEFAULTS, type RunoffOptions } from "./options.ts";
import { stormMinutes } from "./lumped.ts";
import { distributedMethod, lumpedAt } from "./methods.ts";
import { sensitivityOf } from "./sensitivity.ts";
import { reductionOf } from "./reduction.ts";
import type { RunoffResult } from "./result.ts";
import { reviewFloods, reviewMethods, reviewTimes } from "./review.ts";
import { notice, refuse } from "./words.ts";

interface RunoffInputs {
  reaches: Reach[];
  /** Unless the options give `hourDepths`. */
  rain?: Partial<RainInputs>;
  /** The positions of the rain gauges, where their files give none. */
  sites?: SiteDescription[];
  /** Annual maxima of direct runoff in m³/s, to calibrate against. */
  flows?: Series;
}

function coefficientsOf(reaches: Reach[], options: RunoffOptions, notices: Notice[]): number[][] {
  const { periods, cover, coefficient: value } = options;
  if (cover !== undefined && value !== undefined) refuse("runoff-cover-or-coefficient");
  const bare = reaches.filter((reach) => coefficientOf(reach, periods[0]) === undefined).map(({ id }) => id);
  const fallback = cover ?? value;
  if (fallback === undefined && bare.length > 0) refuse("runoff-coefficient-needed", bare);
  if (fallback !== undefined) notices.push(notice("runoff-coefficient-given", bare.length, reaches.length));
  notices.push(...coefficientNotices(reaches, periods, { cover, value }));
  return reaches.map((reach) => periods.map((period) => coefficientOf(reach, period, { cover, value })!));
}

function gaugedLink(links: Link[], at?: string): Link {
  if (at !== undefined) return linkNamed(links, at);
  const outlets = outletsOf(links);
  return outlets.length === 1 ? outlets[0] : refuse("runoff-at-needed");
}

function basinAverages(
  links: Link[],
  { models, weights, coefficients }: Catchment,
  periods: number[],
): Pick<RunoffResult, "rain" | "derivation" | "coefficients"> {
  const byArea = (rows: number[][], column: number): number => meanByArea(links, (row) => rows[row][column]);
  return {
    rain: models.map(({ site, pointAt }, gauge) => ({
      site,
      weight: byArea(weights, gauge),
      depths: periods.map((returnPeriod) => ({
        returnPeriod,
        hourMm: pointAt(60, returnPeriod)?.depthMm ?? null,
        dayMm: pointAt(DAY_MINUTES, returnPeriod)?.depthMm ?? null,
      })),
    })),
    derivation: models.find(({ derivation }) => derivation)?.derivation,
    coefficients: periods.map((returnPeriod, t) => ({ returnPeriod, value: byArea(coefficients, t) })),
  };
}

/** The design flood in every reach, by the distributed model of Meza Olea (2002), and at the outlet by other methods. */
export function analyseRunoff(
  { reaches, rain = {}, sites = [], flows }: RunoffInputs,
  given: Partial<RunoffOptions> = {},
  progress?: Progress,
): RunoffResult {
  const links = networkOf(reaches, given), outlet = mainOutletOf(links);
  const notices: Notice[] = [];
  const { values: curveNumbers, parts } = curveNumbersOf(reaches, given, notices) ?? {};
  const stormMin = curveNumbers ? stormMinutes(outlet.concentrationMin, given) : 0;
  const durations = durationsFor(Math.max(spanOf(links).longestMin, stormMin));
  const options: RunoffOptions = { ...RUNOFF_DEFAULTS, ...resolveIdfOptions(given), durations };
  const { periods, confidence, routing, travelTime = RUNOFF_DEFAULTS.travelTime, interpolation, at, lang } = options;
  if (at !== undefined && !flows) refuse("runoff-flows-needed");
  if ((options.width ?? options.manning) && routing !== "muskingum-cunge") refuse("runoff-cunge-needed");
  if ((options.stormDuration ?? options.excessDuration) && !curveNumbers) refuse("runoff-curve-number-needed");
  const coefficients = coefficientsOf(reaches, options, notices);
  const { models, skipped } = rainModels(rain, options, progress);
  if (models.length === 0) {
    refuse("no-usable-gauge", skipped.slice(0, 5).map((item) => toSkipped(item, lang)), skipped.length);
  }
  notices.push(...skipped, ...models.flatMap(({ site, notices }) => notices.map((item) => ({ ...item, site }))));
  const weights = gaugeWeights(reaches, models, sites, interpolation, notices);
  const plain = { models, weights, coefficients, curveNumbers, reduction: reductionOf(options, notices) };
  const calibration = flows && calibrate(flows, gaugedLink(links, at), rain, plain, options, notices);
  const catchment = calibration
    ? withCoefficientsScaled(plain, calibration.periods.map(({ factor }) => factor))
    : plain;
  const floods = reachFloods(links, catchment, options, notices);
  const methods = [distributedMethod(floods[outlet.row]), ...lumpedAt(outlet, catchment, options, notices)];
  if (floods[0].quantiles[0].lower !== undefined) notices.unshift(notice("runoff-limits-of-rain"));
  if (options.arf !== undefined) {
    const factors = catchment.reduction(outlet.areaKm2);
    notices.unshift(notice("runoff-rain-reduced", outlet.areaKm2, Math.min(...factors), Math.max(...factors)));
  }
  const reviewed = [
    ...reviewFloods(links, floods, Boolean(calibration), periods),
    ...reviewTimes(links, Boolean(calibration), options),
    ...reviewMethods(outlet, methods),
    ...notices,
  ];
  return {
    basis: options.design,
    confidence,
    routing,
    travelTime,
    outlets: floods.filter(({ downstream }) => downstream === null).map(({ id }) => id),
    methods,
    sensitivity: sensitivityOf(links, catchment, rain, options),
    reaches: floods,
    ...basinAverages(links, catchment, periods),
    ...(parts && { curveNumbers: parts }),
    ...(calibration && { calibration }),
    warnings: reviewed.map((item) => toWarning(item, lang)),
  };
}
