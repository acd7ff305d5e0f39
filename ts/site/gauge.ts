import { type Notice, notice, say } from "../core/notice.ts";
import type { Series } from "../core/series.ts";
import { nameOf, recipeFor } from "./candidates.ts";
import { fitSample } from "./fit.ts";
import { fewestResamples, withLimits } from "./limits.ts";
import type { SiteOptions } from "./options.ts";
import type { Fit, FitName, Gauge, Selected, Unfitted } from "./result.ts";
import { review } from "./review.ts";
import { returnPeriodOf, riskOver, sampleOf, whyUnusable } from "./sample.ts";
import { screenRecord } from "./screening/mod.ts";
import { plausible, ranked, select, spreadOf } from "./selection.ts";
import { describe, plotted } from "./statistics.ts";

/** The replicates behind a fit that is listed only for comparison: none, a fifth, or all where it was asked for. */
export function resamplesOfOthers({ limits, resamples, confidence, distribution, method }: SiteOptions): number {
  if (limits === "selected") return 0;
  if (distribution || method) return resamples;
  return Math.min(resamples, Math.max(Math.ceil(resamples / 5), 10 * fewestResamples(confidence)));
}

function answerOf(fit: Fit, zeroShare: number, { flow, designLife, periods }: SiteOptions): Selected {
  const { parameters, standardError, quantiles, limits } = fit;
  const answer: Selected = { ...nameOf(fit), parameters, standardError, quantiles, ...(limits && { limits }) };
  if (flow) {
    answer.flows = flow.map((value) => {
      const returnPeriod = returnPeriodOf(fit, value, zeroShare);
      return { value, returnPeriod, ...(designLife && returnPeriod && { risk: riskOver(designLife, returnPeriod) }) };
    });
  }
  if (designLife) {
    answer.risks = periods.map((returnPeriod) => ({ returnPeriod, risk: riskOver(designLife, returnPeriod) }));
  }
  return answer;
}

/** The whole analysis of one record, or the reason why it has none. */
export function analyseGauge(
  series: Series,
  names: FitName[],
  options: SiteOptions,
): { gauge: Gauge; notices: Notice[] } | { reason: Notice } {
  const reason = whyUnusable(series);
  if (reason) return { reason };
  const sample = sampleOf(series.values);
  const made: Fit[] = [];
  const unfitted: Unfitted[] = [];
  for (const name of names) {
    const recipe = recipeFor(name, series, sample, options);
    const fit = recipe ? fitSample(name, recipe, sample, options.periods) : notice("fit-too-few-in-population");
    if ("code" in fit) unfitted.push({ ...name, code: fit.code, reason: say(fit, options.lang) });
    else made.push(fit);
  }
  if (made.length === 0) return { reason: notice("no-fit", nameOf(unfitted[0]), unfitted[0].reason) };

  const order = ranked(made);
  const chosen = order.indexOf(select(order));
  const fits = order.map((fit, i) => {
    const resamples = i === chosen ? options.resamples : resamplesOfOthers(options);
    if (resamples === 0) return fit;
    return withLimits(fit, recipeFor(fit, series, sample, options)!, sample, { ...options, resamples });
  });
  const rivals = plausible(fits, fits[chosen]);
  const { tests, correlogram, notices } = screenRecord(series);
  const gauge: Gauge = {
    site: series.site,
    ...(series.unit && { unit: series.unit }),
    n: series.values.length,
    selected: answerOf(fits[chosen], sample.zeroShare, options),
    spread: spreadOf(rivals),
    ...describe(series.values),
    zeroShare: sample.zeroShare,
    tests,
    correlogram,
    fits,
    unfitted,
    observations: plotted(series, options.plotting),
  };
  return { gauge, notices: [...notices, ...review(gauge, fits[chosen], rivals, options)] };
}
