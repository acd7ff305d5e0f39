import { foldName } from "../../core/names.ts";
import { toSkipped, toWarning } from "../../core/notice.ts";
import { ascending } from "../../core/numbers.ts";
import { COMMON_DEFAULTS, type CommonOptions, withDefaults } from "../../core/quantile.ts";
import type { SiteDescription } from "../../core/series.ts";
import { MOST_REASONS_LISTED } from "../region/gauges.ts";
import { krigedIndexOf } from "./kriged-index.ts";
import type { Model } from "./model.ts";
import { Regionalisation } from "./regionalisation.ts";
import type { EstimateResult } from "./result.ts";
import { estimateTarget, type Estimator } from "./target.ts";
import { notice, refuse } from "./words.ts";

const MOST_TARGETS = 5000;
const FEW_SCORED = 15;

/** Answers each target by `answer`. One that has none is skipped; if all are, the run is refused. */
export function collectTargets(
  { technique, errors }: Estimator,
  rows: readonly SiteDescription[],
  { confidence, resamples, lang }: CommonOptions,
  answer: (row: SiteDescription) => ReturnType<typeof estimateTarget>,
): EstimateResult {
  if (rows.length > MOST_TARGETS) refuse("too-many-targets", rows.length, MOST_TARGETS);
  const result: EstimateResult = { ...technique, confidence, targets: [], skipped: [], warnings: [] };
  if (!errors && resamples > 0) result.warnings.push(toWarning(notice("too-few-scored"), lang));
  const scored = Math.min(...errors?.counts ?? []);
  if (scored < FEW_SCORED) result.warnings.push(toWarning(notice("few-scored", scored), lang));
  for (const row of rows) {
    const found = answer(row);
    if ("reason" in found) {
      const skipped = toSkipped(found.reason, lang, row.site);
      result.skipped.push(skipped);
      result.warnings.push(toWarning(notice("target-skipped", skipped.reason), lang, row.site));
    } else {
      result.targets.push(found.target);
      result.warnings.push(...found.notices.map((item) => toWarning(item, lang, row.site)));
    }
  }
  if (rows.length > 0 && result.targets.length === 0) {
    refuse("no-usable-target", result.skipped.slice(0, MOST_REASONS_LISTED));
  }
  return result;
}

/** A model is set up once, however many calls it answers. */
const restored = new WeakMap<Model, Regionalisation>();

export function estimateFloods(
  model: Model,
  targets: readonly SiteDescription[],
  given: Partial<CommonOptions> = {},
): EstimateResult {
  const settled = withDefaults(COMMON_DEFAULTS, given);
  const options = { ...settled, periods: ascending(settled.periods) };
  const { gauges, settings, technique, fitted, kriging, unit } = model;
  if (!restored.has(model)) {
    const region = new Regionalisation(gauges, settings, krigedIndexOf(gauges, () => kriging!));
    restored.set(model, region.restore(technique, fitted));
  }
  const names = new Set(gauges.map(({ site }) => foldName(site)));
  const result = collectTargets(model, targets, options, (row) => {
    const found = estimateTarget(restored.get(model)!, model, row, undefined, options);
    if ("target" in found && names.has(foldName(row.site))) found.notices.push(notice("target-is-gauge"));
    return found;
  });
  return { unit, ...result };
}
