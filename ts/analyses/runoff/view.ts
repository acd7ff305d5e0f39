/** Rainfall-runoff as people see it: the outlet's floods, then every reach, and the rain and coefficients behind them. */
import { figure } from "../../core/figures.ts";
import type { Language } from "../../core/notice.ts";
import type { ReachFlood, RunoffResult } from "../../hydrology/runoff/result.ts";
import { type Block, main, paragraph, section, type View } from "../../report/document.ts";
import { answerSentence, headline } from "../shared/views/parts.ts";
import { areaFigures, calibrationFigures, frequencyFigures, hydrographFigure } from "./charts.ts";
import { runoffTables } from "./csv.ts";
import { figuresTable, methodEquations, methodsFigure, methodsTable, sensitivityTable } from "./methods.ts";
import {
  calibrationTable,
  channelTables,
  coefficientTable,
  curveNumberTables,
  fewPeriods,
  outletTable,
  rainTables,
  reachTable,
} from "./tables.ts";
import { wordsIn } from "./words.ts";

const MOST = { terminalReaches: 50, reportReaches: 500, hydrographs: 7, gauges: 100 };

function byArea(reaches: ReachFlood[]): ReachFlood[] {
  return reaches.toSorted((a, b) => b.areaKm2 - a.areaKm2);
}

function mainOutlet({ reaches }: RunoffResult): ReachFlood {
  return byArea(reaches.filter(({ downstream }) => downstream === null))[0];
}

function answer(outlet: ReachFlood, result: RunoffResult, lang: Language): Block[] {
  const words = wordsIn(lang);
  const { id, areaKm2, concentrationMin, quantiles } = outlet;
  const { outlets, calibration } = result;
  const basis = [
    words.outlet(id, figure(areaKm2), figure(concentrationMin, 3)),
    outlets.length > 1 ? words.largestOutlet(outlets.length) : "",
    result.basis === "blend" ? words.blendBasis : "",
    calibration
      ? words.calibratedAt(calibration.site, calibration.reach, calibration.years.length)
      : words.notCalibrated,
    headline(quantiles).lower === undefined ? "" : words.limits,
  ];
  return [
    { kind: "paragraph", lead: true, text: answerSentence(quantiles, result.confidence, "m³/s", lang) },
    paragraph(basis.filter(Boolean).join(" ")),
    outletTable(outlet, lang),
  ];
}

/** In the order of the table while all fit; else the largest. */
function everyReach({ reaches }: RunoffResult, most: number, periods: number[], lang: Language): Block[] {
  if (reaches.length < 2) return [];
  if (reaches.length <= most) return [reachTable(reaches, periods, lang)];
  const note = wordsIn(lang).largestReaches(most, figure(reaches.length));
  return [{ ...reachTable(byArea(reaches).slice(0, most), periods, lang), note }];
}

function calibrationBlocks({ calibration, reaches, warnings }: RunoffResult, lang: Language): Block[] {
  if (!calibration) return [];
  const { sharedYears, calibrationNote, wholeRecord, wholeFlows } = wordsIn(lang);
  const { site, years } = calibration;
  const sentences = warnings.some(({ code }) => code === "runoff-years-unmatched")
    ? [wholeFlows(site), calibrationNote]
    : [sharedYears(site, years.length, Math.min(...years), Math.max(...years)), calibrationNote, wholeRecord];
  const figures = calibrationFigures(calibration, reaches, lang);
  return [paragraph(sentences.join(" ")), calibrationTable(calibration, lang), ...figures];
}

function rainBlocks({ rain, derivation }: RunoffResult, lang: Language): Block[] {
  const words = wordsIn(lang);
  const shown = rain.toSorted((a, b) => b.weight - a.weight).slice(0, MOST.gauges);
  const blocks: Block[] = [...rainTables(shown, "hourMm", lang), ...rainTables(shown, "dayMm", lang)];
  if (rain.length > shown.length) blocks.push(paragraph(words.moreGauges(rain.length - shown.length)));
  if (derivation) {
    blocks.push(paragraph(words.derivation(derivation.formula, derivation.ratio, derivation.intervalFactor)));
  }
  return blocks;
}

function summary(result: RunoffResult, lang: Language): Block[] {
  const outlet = mainOutlet(result);
  const reaches = everyReach(result, MOST.terminalReaches, fewPeriods(outlet.quantiles), lang);
  return [...answer(outlet, result, lang), methodsTable(result, lang), sensitivityTable(result, lang), ...reaches];
}

function report(result: RunoffResult, lang: Language, period?: number): Block[] {
  const words = wordsIn(lang);
  const outlet = mainOutlet(result);
  const periods = outlet.quantiles.map(({ returnPeriod }) => returnPeriod);
  const ranked = byArea(result.reaches);
  const hydrographs = ranked.filter((reach) => reach.hydrographs).slice(0, MOST.hydrographs)
    .map((reach, i) => hydrographFigure(reach, i > 0, lang));
  const steps = [
    ...result.basis === "blend" ? [words.blend.method] : [],
    words.steps.model,
    words.steps[result.travelTime],
    words.steps.rational,
    ...result.methods.some(({ curveNumber }) => curveNumber) ? [words.steps.unit] : [],
    ...result.routing === "none" ? [] : [words.steps[result.routing]],
    words.steps.scope,
  ];
  return [
    ...answer(outlet, result, lang),
    ...frequencyFigures(outlet, lang),
    ...section(words.methods, [
      methodsTable(result, lang),
      ...methodEquations(result, lang).map(main),
      main(figuresTable(result, outlet, lang, period)),
      methodsFigure(result, lang),
      sensitivityTable(result, lang),
    ]),
    ...section(words.hydrographs, hydrographs),
    ...section(words.reaches, [
      ...areaFigures(ranked, lang),
      ...everyReach(result, MOST.reportReaches, periods, lang),
      ...channelTables(ranked.slice(0, MOST.reportReaches), lang),
    ]),
    ...section(words.calibration, calibrationBlocks(result, lang)),
    ...section(words.inputs, [
      ...rainBlocks(result, lang),
      coefficientTable(result, lang),
      ...curveNumberTables(result, MOST.reportReaches, lang),
    ]),
    ...section(words.methodsTitle, steps.map(paragraph), "method"),
  ];
}

export const runoffView: View<RunoffResult> = { summary, report, tables: runoffTables };
