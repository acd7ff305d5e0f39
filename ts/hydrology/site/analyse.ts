import { batch, type Batches, type Stow, type Task } from "../../core/batch.ts";
import { InputError, toSkipped, toWarning } from "../../core/notice.ts";
import { sum } from "../../core/numbers.ts";
import { type Progress, withDefaults } from "../../core/quantile.ts";
import type { Series } from "../../core/series.ts";
import { FAMILIES, familiesMarked } from "../../kernel/distributions.ts";
import { shapePriorOf } from "../frequency/bayes.ts";
import { candidates } from "../frequency/candidates.ts";
import { basisOf } from "../frequency/design.ts";
import { FIT_DEFAULTS } from "../frequency/options.ts";
import type { Design } from "../frequency/result.ts";
import { blendAt } from "./design.ts";
import { analyseGauge, resamplesOfOthers } from "./gauge.ts";
import type { Settled, SiteOptions } from "./options.ts";
import { recordYearsOf, sampleAt, type SiteSeries } from "./record.ts";
import type { SiteResult } from "./result.ts";
import { refuse } from "./words.ts";

const MOST_GAUGES = 20_000;
const FEW_GAUGES = 10;
/** In steps of 10 ns, for each value of a record. */
const [BLEND_WORK, ALL_FITS_WORK] = [10_000, 6000];
const OF_EXCEEDANCES = familiesMarked("exceedances");
const WITH_HISTORY = familiesMarked("history");

/** Historical floods enter only through the likelihood. */
function forHistory(options: SiteOptions): SiteOptions {
  const { method = ["likelihood"], exceedances, cycloneYears, limitsMethod } = options;
  const offered = method.includes("likelihood") ? WITH_HISTORY : familiesMarked("bayes");
  const { distribution = offered } = options;
  const other = method.find((name) => name !== "likelihood" && name !== "bayes") ??
    distribution.find((name) => !offered.includes(name)) ??
    (exceedances
      ? "--exceedances"
      : cycloneYears
      ? "--cyclone-years"
      : limitsMethod === "analytic" && "--limits-method analytic");
  return other ? refuse("not-with-history", other) : { ...options, distribution, method };
}

function settle(series: SiteSeries[], given: Partial<SiteOptions>): Settled {
  const gauges = series.length;
  const filled = withDefaults<SiteOptions>(FIT_DEFAULTS, given);
  const options = series.some(({ history }) => history) ? forHistory(filled) : filled;
  if (gauges > MOST_GAUGES) refuse("too-many-gauges", gauges, MOST_GAUGES);
  if (options.ordinaryShare !== undefined && options.cycloneYears) refuse("share-and-cyclone-years");
  if (options.recordYears !== undefined && !options.exceedances) refuse("record-years-alone");
  const other = options.exceedances && options.distribution?.find((name) => !OF_EXCEEDANCES.includes(name));
  if (other) refuse("not-for-exceedances", other, OF_EXCEEDANCES);
  const distribution = options.distribution ??
    (options.exceedances
      ? OF_EXCEEDANCES.filter((name) =>
        FAMILIES[name].methods.some((method) => options.method?.includes(method) ?? true)
      )
      : undefined);
  const named = distribution ?? options.method;
  return {
    ...options,
    distribution,
    limits: options.limits ?? (named || gauges <= FEW_GAUGES ? "all" : "selected"),
    design: basisOf(filled),
    shapePrior: shapePriorOf(filled.shapePrior, filled),
    named: Boolean(filled.distribution ?? filled.method),
    fewGauges: gauges <= FEW_GAUGES,
  };
}

/** About how long `siteBatches` take at most, in steps of 10 ns. */
export function siteWork(series: SiteSeries[], given: Partial<SiteOptions>): number {
  const options = settle(series, given);
  const weights = candidates(options).map(({ distribution }) => "mixture" in FAMILIES[distribution] ? 50 : 2);
  const checks = options.named && options.fewGauges ? ALL_FITS_WORK : 0;
  const each = BLEND_WORK + checks + 20 * sum(weights) + options.resamples * Math.max(...weights) +
    resamplesOfOthers(options) * sum(weights);
  return each *
    sum(
      series.map(({ values, history }) =>
        (history ? 3 * history.years.length : values.length) + options.periods.length
      ),
    );
}

/** One record's `design`. The blend needs none of the fits. It has no warnings, so it assumes no length. */
export function designAlone(series: Series, given: Partial<SiteOptions>): Design {
  const options = settle([series], given);
  if (options.exceedances && !recordYearsOf(series, options)) refuse("record-years-missing");
  const sample = sampleAt(series, options);
  if ("code" in sample) throw new InputError(sample);
  const blend = options.design === "blend" ? blendAt(series, sample, options) : undefined;
  if (blend) return blend;
  const found = analyseGauge(series, candidates(options), { ...options, fewGauges: false });
  if ("reason" in found) throw new InputError(found.reason);
  return found.gauge.design;
}

export function* siteBatches(
  series: Series[],
  given: Partial<SiteOptions>,
  progress?: Progress,
  stow?: Stow,
): Batches<SiteResult> {
  const options = settle(series, given);
  const { confidence, plotting, designLife, lang } = options;
  const result: SiteResult = {
    confidence,
    plotting,
    ...(designLife && { designLife }),
    sites: [],
    skipped: [],
    warnings: [],
  };
  yield batch({
    task: gaugeTask,
    input: { series, options },
    count: series.length,
    take(outcome, index): void {
      const { site } = series[index];
      if ("reason" in outcome) {
        result.skipped.push(toSkipped(outcome.reason, lang, site));
      } else {
        result.sites.push(stow?.(outcome.gauge) ?? outcome.gauge);
        result.warnings.push(...outcome.notices.map((item) => toWarning(item, lang, site)));
      }
      progress?.(index + 1, series.length);
    },
  });
  return result;
}

export const gaugeTask: Task<{ series: SiteSeries[]; options: Settled }, ReturnType<typeof analyseGauge>> = {
  name: "site-gauges",
  start({ series, options }) {
    const names = candidates(options);
    return { run: (index) => analyseGauge(series[index], names, options) };
  },
};
