import type { Batches } from "../../core/batch.ts";
import { foldName } from "../../core/names.ts";
import { toSkipped, toWarning } from "../../core/notice.ts";
import { ascending } from "../../core/numbers.ts";
import { withDefaults } from "../../core/quantile.ts";
import type { Series, SiteDescription } from "../../core/series.ts";
import type { RegionContext } from "../region/analyse.ts";
import { blindEstimates } from "./blind.ts";
import { AREA, basinOf } from "./descriptors.ts";
import { collectTargets } from "./estimate.ts";
import { Folds } from "./folds.ts";
import { type Inputs, joinInputs } from "./inputs.ts";
import { type Model, modelOf, needsOf } from "./model.ts";
import { UNGAUGED_DEFAULTS, type UngaugedOptions } from "./options.ts";
import { areaLawOf, gaugeReports, groupings } from "./overview.ts";
import { POOLINGS } from "./pooling/mod.ts";
import { regulationFlags } from "./regulation.ts";
import { type Technique, TRANSFERS, type UngaugedResult } from "./result.ts";
import { answerAt, estimateTarget, type Estimator } from "./target.ts";
import { Validation } from "./validation.ts";
import { notice, refuse } from "./words.ts";

export interface UngaugedContext extends RegionContext {
  /** Told the work ahead, in steps of about 10 ns. It may throw, to refuse it. */
  charge?(steps: number): void;
  /** There is no target and the model will not be asked for, so kriging on all the gauges can be left out. */
  validatesOnly?: boolean;
}

function techniquesFor({ method, validate }: UngaugedOptions, { pooling, layout }: Inputs): Technique[] {
  const possible = POOLINGS.filter((name) => name !== "radius" || layout.coordinates);
  const poolings = pooling ? [pooling] : method === "auto" ? possible : ["all"];
  const methods = method === "auto" || validate ? TRANSFERS : [method];
  return poolings.flatMap((pooling) => methods.map((method) => ({ method, pooling })));
}

/** In steps of about 10 ns: each scored gauge and target is estimated from all the gauges, and kriging factorises them. */
function workOf({ gauges: { length }, scored, singly }: Folds, techniques: Technique[], targets: number): number {
  const stepsPerPair = 3000 + 100 * techniques.length;
  const kriging = singly && techniques.some(({ method }) => method === "kriging") ? 2 * length ** 3 : 0;
  return (scored.length + targets) * length * stepsPerPair + kriging;
}

/** A target that is also a gauge is estimated without it, so that its record counts once. */
function estimateTargets(
  inputs: Inputs,
  folds: Folds,
  estimator: Estimator,
  rivals: Pick<Estimator, "technique" | "errors">[],
  options: UngaugedOptions,
  beginTarget: () => void,
): ReturnType<typeof collectTargets> {
  const indexes = new Map(inputs.gauges.map(({ site }, i) => [foldName(site), i]));
  return collectTargets(estimator, options.targets, options, (row) => {
    beginTarget();
    const [index, record] = [indexes.get(foldName(row.site)), inputs.records.get(foldName(row.site))];
    const region = index === undefined ? folds.whole : folds.without(index);
    const found = estimateTarget(region, estimator, row, record, options);
    if ("reason" in found || rivals.length === 0) return found;
    found.target.alternatives = rivals.flatMap((rival) => {
      const answer = answerAt(region, rival, basinOf(row, inputs.layout), record, options);
      return answer ? [{ ...rival.technique, quantiles: answer.quantiles }] : [];
    });
    return found;
  });
}

export function* ungaugedBatches(
  series: readonly Series[],
  sites: readonly SiteDescription[],
  given: Partial<UngaugedOptions>,
  { progress, charge, unread = [], validatesOnly }: UngaugedContext,
): Batches<{ result: UngaugedResult; model(): Model }> {
  const settled = withDefaults(UNGAUGED_DEFAULTS, given);
  if (settled.indexDescriptors.length > 0 && settled.indexForm !== "power") refuse("index-form-with-descriptors");
  const options = { ...settled, periods: ascending(settled.periods) };
  const inputs = joinInputs(series, sites, options, unread);
  const { layout } = inputs;
  const areaLaw = areaLawOf(inputs);
  const techniques = techniquesFor(options, inputs);
  const folds = new Folds(inputs.gauges, inputs.settings);
  charge?.(workOf(folds, techniques, options.targets.length));

  const [scored, steps] = [folds.scored.length, folds.scored.length + options.targets.length];
  const report = (share: number): void => progress?.(Math.floor(share * scored), steps);
  const estimates = yield* blindEstimates(folds, techniques, !validatesOnly, report);
  const validation = new Validation(folds, techniques, estimates, options.confidence);
  const among = options.method === "auto" ? techniques : undefined;
  const { ranked } = validation;
  const bestOfEach = ranked.filter((one) => one === ranked.find(({ method }) => method === one.method));
  const technique = among ? ranked[0] : bestOfEach.find(({ method }) => method === options.method)!;
  const rivals = bestOfEach.filter((other) => other !== technique)
    .map((other) => ({ technique: other, errors: validation.errorsOf(other) }));

  const flags = regulationFlags(inputs.series, inputs.rows.map(({ numbers }) => numbers[AREA]));
  const estimator: Estimator = {
    technique,
    layout,
    needs: needsOf(folds, technique, layout),
    errors: validation.errorsOf(technique, among),
    flagged: [...new Set(flags.map(({ site }) => site!))],
  };
  let done = scored;
  const answered = estimateTargets(inputs, folds, estimator, rivals, options, () => progress?.(done++, steps));
  progress?.(steps, steps);
  const estimated = options.targets.filter((row) => answered.targets.some(({ site }) => site === row.site));
  const skipped = inputs.skipped.map((item) => toSkipped(item, options.lang));
  const notices = [
    ...inputs.notices,
    ...folds.singly ? [] : [notice("validated-in-sets", scored, inputs.gauges.length)],
    ...flags,
    ...skipped.map(({ site, reason }) => ({ ...notice("region-skipped", reason), site })),
  ];
  const unit = inputs.series.find((record) => record.unit)?.unit;
  const result: UngaugedResult = {
    unit,
    ...answered,
    chosenByValidation: among !== undefined,
    validation: validation.scores(options.periods, among),
    geographic: layout.coordinates === "geographic",
    descriptors: layout.descriptors.map(({ name }) => name),
    gauges: gaugeReports(inputs, flags, (gauge) => validation.blindAt(technique, gauge)),
    areaLaw,
    ...groupings(folds.whole, layout, estimated),
    excluded: inputs.excluded,
    skipped: [...answered.skipped, ...skipped],
    warnings: [...answered.warnings, ...notices.map((item) => toWarning(item, options.lang))],
  };
  return { result, model: () => modelOf(folds, estimator, unit) };
}
