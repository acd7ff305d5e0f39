/** A design-flood study: every route that the data allow, side by side. */
import { groupBy } from "../../core/group.ts";
import { type Notice, toWarning } from "../../core/notice.ts";
import type { CommonOptions } from "../../core/quantile.ts";
import type { InputFile } from "../../core/series.ts";
import { generalFirst } from "../../report/warnings.ts";
import type { Context, Registry } from "../shared/analysis.ts";
import { adoptedOf, editsOf } from "./adopted.ts";
import { checkOutlet, type StudyFile } from "./file.ts";
import { matchFiles } from "./inputs.ts";
import type { StudyResult } from "./result.ts";
import { compare, costsARoute, routesOf } from "./routes.ts";
import { Runner } from "./runner.ts";
import { runSteps } from "./sequence.ts";
import { FLOW_UNIT, STEP_NAMES } from "./steps.ts";
import { notice, refuse, wordsIn } from "./words.ts";

type Findings = Omit<StudyResult, "warnings">;

/** The step's title names their gauge well enough. */
const OF_ONE_GAUGE = ["site", "b17c", "bounded"];

function dataOf({ matched, study }: Runner): StudyResult["data"] {
  return [...groupBy(matched, ({ path }) => path)].map(([file, uses]) => ({
    file,
    steps: [...new Set(uses.map(({ step }) => step))],
    madeUp: study.madeUp.includes(file),
  }));
}

function review({ comparison, routes, omitted, data, steps }: Findings): Notice[] {
  const madeUp = data.filter((own) => own.madeUp).map(({ file }) => file);
  const apart = comparison.filter((row) => row.limitsDisjoint).map((row) => row.returnPeriod);
  return [
    madeUp.length > 0 && notice("study-made-up", madeUp),
    steps.basin?.basin.cut && notice("study-basin-cut"),
    ...omitted.map(({ step, status, reason }) => status !== "not-run" && notice("study-step-lost", step, reason)),
    apart.length > 0 && notice("study-routes-disagree", apart),
    new Set(routes.map(({ source }) => source)).size === 1 && notice("study-one-source"),
  ].filter((item): item is Notice => Boolean(item));
}

function stepWarnings({ steps, common }: Runner): StudyResult["warnings"] {
  const titles = wordsIn(common.lang).steps;
  return STEP_NAMES.flatMap((step) =>
    generalFirst(steps[step]?.warnings ?? []).map(({ code, severity, message, site }) => {
      return {
        code,
        severity,
        message: site === undefined || OF_ONE_GAUGE.includes(step) && site === steps[step]!.read?.[0]?.site
          ? message
          : `${site}: ${message}`,
        site: titles[step],
        step,
      };
    })
  );
}

export async function analyseStudy(
  analyses: Registry,
  study: StudyFile,
  others: InputFile[],
  common: CommonOptions,
  context: Context,
): Promise<StudyResult> {
  checkOutlet(study);
  const runner = new Runner(analyses, study, matchFiles(study.references, others), common, context);
  const unused = others.filter((file) => !runner.matched.some(({ files }) => files.includes(file)));
  if (unused.length > 0) runner.notices.push(notice("study-files-unused", unused.map(({ name }) => name)));

  const outlet = study.outlet.name ?? wordsIn(common.lang).outletName;
  const { areas, descriptors } = await runSteps(runner, outlet);
  const routes = routesOf(runner, areas);
  const omitted = runner.omitted.toSorted((a, b) => STEP_NAMES.indexOf(a.step) - STEP_NAMES.indexOf(b.step));
  if (routes.length === 0) {
    refuse("study-no-route", omitted.filter(costsARoute).map(({ step, reason }) => `[${step}] ${reason}`));
  }
  if (runner.steps.basin) runner.layers.forEach((make, name) => context.attach(name, make));
  const findings: Findings = {
    title: study.title,
    note: study.note,
    cover: study.cover,
    adopted: adoptedOf(study, routes, runner.notices),
    edits: editsOf(runner),
    transfer: routes.some(({ areaFactor }) => areaFactor !== 1)
      ? { gaugeKm2: areas.gaugeKm2!, exponent: areas.exponent! }
      : undefined,
    outlet,
    areaKm2: areas.outletKm2 ?? null,
    unit: FLOW_UNIT,
    confidence: common.confidence,
    comparison: compare(routes, common.periods),
    routes,
    omitted,
    descriptors,
    data: dataOf(runner),
    steps: runner.steps,
  };
  const cautions = study.caution ? [notice("example-data", study.caution)] : [];
  const raised = [...cautions, ...review(findings), ...runner.notices].map((item) => toWarning(item, common.lang));
  return { ...findings, warnings: [...raised, ...stepWarnings(runner)] };
}
