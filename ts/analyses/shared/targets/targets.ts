/** The targets' part of the views of `ungauged` and `estimate`. */
import { amount } from "../../../core/figures.ts";
import type { Language } from "../../../core/notice.ts";
import { verdictOn } from "../../../hydrology/region/homogeneity.ts";
import type { EquationReport, EstimateResult, Group, Target, Technique } from "../../../hydrology/ungauged/result.ts";
import { type Block, main, paragraph, section } from "../../../report/document.ts";
import { curveEquation } from "../views/equations.ts";
import { answerSentence } from "../views/parts.ts";
import { frequencyFigure } from "./frequency.ts";
import { firstRows, leadParagraph, ofPooling, sentences } from "./parts.ts";
import {
  alternativeTables,
  equationTable,
  floodTable,
  groupTable,
  heaviestFirst,
  overviewTable,
  regressionEquation,
} from "./tables.ts";
import { wordsIn } from "./words.ts";

/** How many targets are shown in detail and in the overview, and how many gauges of each group. */
const TERMINAL = { detailed: 3, listed: 60, names: 8 };
const REPORT = { detailed: 20, gauges: 45 };

/** Each target's answer; one table of them all where they are many. */
export function answers(result: EstimateResult, lang: Language, most = Infinity): Block[] {
  const { targets, confidence, unit } = result;
  if (targets.length > TERMINAL.detailed) {
    return [leadParagraph(wordsIn(lang).batch(targets.length)), firstRows(overviewTable(result, lang), most, lang)];
  }
  return targets.map(({ site, quantiles }) =>
    leadParagraph(`${site}. ${answerSentence(quantiles, confidence, unit, lang)}`)
  );
}

/** The answers, then what is said of the method, then each target's detail where they are few. */
export function targetsSummary(result: EstimateResult, method: Block[], lang: Language): Block[] {
  const detailed = result.targets.length > TERMINAL.detailed ? [] : result.targets;
  const sections = detailed.flatMap((target) =>
    section(target.site, [
      floodTable(target, result.unit, lang),
      ...alternativeTables(target, result, lang),
      paragraph(`${basis(target, result, lang)} ${groupText(target.group, lang)}: ${gaugeNames(target.group, lang)}.`),
    ])
  );
  return [...answers(result, lang, TERMINAL.listed), ...method, ...sections];
}

export function targetSections(result: EstimateResult, lang: Language, period = 100): Block[] {
  const { targets, confidence, unit } = result;
  const sections = targets.slice(0, REPORT.detailed).flatMap((target) =>
    section(target.site, [
      ...targets.length > 1 ? [leadParagraph(answerSentence(target.quantiles, confidence, unit, lang))] : [],
      main(paragraph(`${basis(target, result, lang)} ${groupText(target.group, lang)}.`)),
      ...working(target, period, lang).map(main),
      floodTable(target, unit, lang),
      ...target.quantiles.length > 1 ? [frequencyFigure(target, result, lang)] : [],
      ...alternativeTables(target, result, lang),
      ...target.equations.filter(isShown).map((equation) => equationTable(equation, lang)),
      groupBlock(target, targets, lang),
    ])
  );
  if (targets.length <= REPORT.detailed) return sections;
  return [paragraph(wordsIn(lang).detailLimit(REPORT.detailed)), ...sections];
}

/** The equations that give the flood of one return period. */
function working({ equations, growthCurve }: Target, period: number, lang: Language): Block[] {
  const own = equations.filter(({ response }) => !response.startsWith("ln(Q") || response === `ln(Q${period})`);
  const words = wordsIn(lang),
    title = growthCurve && words.growthCurve(words.distributionNames[growthCurve.distribution]);
  return [
    ...own.map((equation) => regressionEquation(equation, lang)),
    ...title ? [curveEquation(title, growthCurve, lang)] : [],
  ];
}

/** Of a regression's floods, three show the pattern; the CSV has them all. */
function isShown({ response }: EquationReport): boolean {
  return !response.startsWith("ln(Q") || ["ln(Q2)", "ln(Q10)", "ln(Q100)"].includes(response);
}

/** How the technique works, in a few lines. */
export function techniqueNote({ method, pooling }: Technique, lang: Language): Block {
  const words = wordsIn(lang);
  const poolingNote = ofPooling(words.poolingNotes, pooling) ?? words.columnNote(pooling);
  return paragraph(`${words.methodNotes[method]} ${poolingNote}`);
}

/** Targets often share a group, whose table is then given once. */
function groupBlock(target: Target, targets: Target[], lang: Language): Block {
  const own = JSON.stringify(target.group);
  const first = targets.find(({ group }) => JSON.stringify(group) === own)!;
  if (first !== target) return paragraph(wordsIn(lang).sameGroup(first.site));
  return firstRows(groupTable(target.group, lang), REPORT.gauges, lang);
}

function basis(target: Target, result: EstimateResult, lang: Language): string {
  const words = wordsIn(lang);
  const { areaKm2, indexFlood, growthCurve, lambda, ownRecord } = target;
  const flow = (value: number): string => amount(value, result.unit);
  return sentences(
    words.area(areaKm2),
    indexFlood !== undefined && words.indexFlood(flow(indexFlood)),
    growthCurve && words.growthCurve(words.distributionNames[growthCurve.distribution]),
    target.method === "kriging" && target.pooling !== "all" && words.krigedFromAll,
    lambda !== undefined && words.lambda(lambda),
    ownRecord && words.ownRecord(ownRecord.n, flow(ownRecord.mean), ownRecord.weight),
  );
}

function groupText({ gauges, stationYears, heterogeneity }: Group, lang: Language): string {
  const words = wordsIn(lang);
  const size = words.restsOn(gauges.length, stationYears);
  if (!heterogeneity) return size;
  const { h1 } = heterogeneity;
  return `${size} (H1 = ${h1.toFixed(2)}, ${words.homogeneity[verdictOn(h1)]})`;
}

function gaugeNames(group: Group, lang: Language): string {
  const names = heaviestFirst(group).slice(0, TERMINAL.names).map(({ site }) => site);
  const hidden = group.gauges.length - names.length;
  return names.join(", ") + (hidden > 0 ? wordsIn(lang).andMore(hidden) : "");
}
