import type { Batches } from "../../core/batch.ts";
import { foldName } from "../../core/names.ts";
import { type Notice, say, toSkipped, toWarning } from "../../core/notice.ts";
import { type Progress, withDefaults } from "../../core/quantile.ts";
import type { Series, SiteDescription } from "../../core/series.ts";
import { summariseRegion } from "../../kernel/regional.ts";
import { averageCorrelation } from "./correlation.ts";
import { designFloods, pooledPoints } from "./design-floods.ts";
import { discordancy } from "./discordancy.ts";
import { excludeGauges, type MeasuredSeries, measureGauges, MOST_REASONS_LISTED, stationYears } from "./gauges.ts";
import { acceptedCandidates, chooseGrowthCurve, GROWTH_DISTRIBUTIONS } from "./growth-curve.ts";
import { testHomogeneity } from "./homogeneity.ts";
import { REGION_DEFAULTS, type RegionOptions } from "./options.ts";
import type { RegionFigures, RegionResult, RegionSite } from "./result.ts";
import { regionNotices, verdict } from "./review.ts";
import { notice, refuse } from "./words.ts";
import { regionWork } from "./work.ts";

/** What the caller adds to a run. None of it changes a figure. */
export interface RegionContext {
  progress?: Progress;
  /** Gauges that the reader had to skip, each with its `site`, to be listed with the others. */
  unread?: Notice[];
}

export function* regionBatches(
  series: readonly Series[],
  given: Partial<RegionOptions>,
  { progress, unread = [] }: RegionContext,
): Batches<RegionResult> {
  const options = withDefaults(REGION_DEFAULTS, given);
  const { distribution, lang } = options;
  if (distribution && !GROWTH_DISTRIBUTIONS.includes(distribution)) {
    refuse("region-unsupported-curve", distribution, GROWTH_DISTRIBUTIONS);
  }
  const { kept, excluded } = excludeGauges(series, options.exclude, unread.flatMap(({ site }) => site ?? []));
  regionWork(kept, options); // refuses what is too large before any of it is measured
  const { gauges, skipped: unusable } = measureGauges(kept);
  const skipped = [...unread.filter(({ site = "" }) => !excluded.includes(site)), ...unusable]
    .map((item) => toSkipped(item, lang));
  if (gauges.length < 2) {
    const reasons = skipped.slice(0, MOST_REASONS_LISTED).map(({ site, reason }) => `${site}: ${reason}`);
    refuse("region-too-few-gauges", gauges.length, reasons);
  }
  const { figures, notices } = yield* measureRegion(gauges, options, progress);
  const warnings = [
    ...regionNotices(figures, gauges, options.parent),
    ...notices,
    ...skipped.map(({ site, reason }) => ({ ...notice("region-skipped", reason), site })),
    ...options.sites ? describe(figures.sites, options.sites) : [],
  ].map((item) => toWarning(item, lang));
  return { verdict: verdict(figures, lang), ...figures, excluded, skipped, warnings };
}

function* measureRegion(
  gauges: MeasuredSeries[],
  options: RegionOptions,
  progress?: Progress,
): Batches<{ figures: RegionFigures; notices: Notice[] }> {
  const costs = regionWork(gauges, options);
  let done = 0;
  const advanceBy = (cost: number) => (replicates: number): void =>
    progress?.(done += cost * replicates, costs.simulated);

  const { lcv, t3, t4, t5 } = summariseRegion(gauges);
  const lmoments = { lcv, t3, t4, t5 };
  const run = { replicates: options.simulations, seed: options.seed, advance: advanceBy(costs.test) };
  const { heterogeneity, goodnessOfFit } = yield* testHomogeneity(gauges, run, options.parent);
  const accepted = acceptedCandidates(goodnessOfFit);
  const curve = chooseGrowthCurve(lmoments, accepted, options);
  const correlation = averageCorrelation(gauges);
  const design = yield* designFloods(gauges, curve, correlation, { ...options, advance: advanceBy(costs.limits) });
  const distances = discordancy(gauges);
  const known = "values" in distances;
  const sites = gauges.map(({ site, unit, n, mean, lcv, t3, t4, t5, values, years }, i) => ({
    ...{ site, ...unit ? { unit } : {}, n, mean, lcv, t3, t4, t5 },
    discordancy: known ? distances.values[i] : null,
    discordant: known && distances.values[i] > distances.critical,
    quantiles: design.floods[i],
    values,
    ...years && { years },
  }));
  const figures = {
    stationYears: stationYears(gauges),
    lmoments,
    discordancy: known
      ? { critical: distances.critical }
      : { critical: null, reason: say(distances.reason, options.lang) },
    heterogeneity,
    goodnessOfFit,
    accepted,
    correlation,
    limits: design.limits,
    growthCurve: { ...curve, quantiles: design.growth, pooled: pooledPoints(gauges) },
    sites,
  };
  return { figures, notices: [...known ? [] : [distances.reason], ...design.notices] };
}

/** Gives each gauge its row of the sites table, and tells of those that have none. */
function describe(sites: RegionSite[], table: readonly SiteDescription[]): Notice[] {
  const rows = new Map(table.map((row) => [foldName(row.site), row]));
  const missing: Notice[] = [];
  for (const site of sites) {
    const row = rows.get(foldName(site.site));
    if (row) site.descriptors = { ...row.labels, ...row.numbers };
    else missing.push({ ...notice("region-undescribed"), site: site.site });
  }
  return missing;
}
