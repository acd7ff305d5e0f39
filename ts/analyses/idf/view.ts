import { blendMethod } from "../shared/views/blend.ts";
import { figure, percent } from "../../core/figures.ts";
import type { Language } from "../../core/notice.ts";
import type { CurvePoint, DurationFit, IdfResult, IdfSite } from "../../hydrology/rain/idf/result.ts";
import { type Block, main, paragraph, section, type View } from "../../report/document.ts";
import { gaugeName } from "../shared/views/names.ts";
import { headline, skippedBlocks } from "../shared/views/parts.ts";
import { depthFigure, designStormFigure, intensityFigure, recordedStormFigures } from "./charts.ts";
import { idfTables } from "./csv.ts";
import { workingBlocks } from "./equations.ts";
import * as tables from "./tables.ts";
import { wordsIn } from "./words.ts";

const ROWS_IN_SUMMARY = 200;
const ROWS_IN_REPORT = 2000;
const BLOCKS_SHOWN = 150;
const SITES_IN_DETAIL = 20;

function fromAnHour({ durationMin }: { durationMin: number }): number {
  return Math.abs(Math.log(durationMin / 60));
}

/** The depth nearest to 100 years and one hour. */
function headlinePoint({ curves }: IdfSite): CurvePoint {
  return headline(curves.toSorted((a, b) => fromAnHour(a) - fromAnHour(b)));
}

function answer(site: IdfSite, confidence: number, lang: Language): string {
  const words = wordsIn(lang);
  const { returnPeriod, durationMin, depthMm, intensityMmH, lowerMm, upperMm, derived } = headlinePoint(site);
  const limits = lowerMm === undefined
    ? ""
    : words.answerLimits(percent(confidence), figure(lowerMm, 3), figure(upperMm!, 3));
  const duration = tables.durationLabel(durationMin);
  const rate = durationMin === 60 ? "" : words.answerRate(figure(intensityMmH, 3));
  const text = words.answer(gaugeName(site), figure(returnPeriod), duration, figure(depthMm, 3), limits, rate);
  return derived ? `${text} ${words.answerDerived}` : text;
}

/** Under the blend, the conventional fit's depth at the measured duration nearest to an hour. */
function blendText(fits: DurationFit[], lang: Language): string[] {
  const [fit] = fits.filter(({ members }) => members).sort((a, b) => fromAnHour(a) - fromAnHour(b));
  if (!fit) return [];
  const words = wordsIn(lang);
  const { returnPeriod, value } = headline(fit.quantiles);
  const duration = tables.durationLabel(fit.durationMin);
  return [words.blendBasis(words.fitName(fit), figure(value, 3), duration, figure(returnPeriod)), words.whyBlend];
}

/** Where the curves come from, with every factor and ratio in them. */
function basis({ source, derivation, fits, curves }: IdfSite, lang: Language): string {
  const words = wordsIn(lang);
  const factors = derivation ? [figure(derivation.intervalFactor)] : fits.filter(({ factor }) => factor !== 1)
    .map(({ factor, durationMin }) => `${figure(factor)} (${tables.durationLabel(durationMin)})`);
  return [
    words[source],
    ...blendText(fits, lang),
    ...(factors.length > 0 ? [words.factor(factors.join(", "))] : []),
    ...(derivation?.ratio === undefined ? [] : [words.ratio(figure(derivation.ratio))]),
    ...(derivation && curves.some(({ derived }) => derived) ? [words.formulas[derivation.formula]] : []),
  ].join(" ");
}

function equationText({ equation }: IdfSite, lang: Language): string {
  const words = wordsIn(lang);
  if (!equation) return words.noEquation;
  const { k, m, c, n, durationsMin, returnPeriods, worstError } = equation;
  const base = c === 0 ? "d" : `(d + ${figure(c)})`;
  const periods = returnPeriods.map((period) => figure(period, 3));
  const range = words.equationRange(durationsMin.map(tables.durationLabel), periods, percent(worstError, 2));
  return `i = ${figure(k)} ${words.periodSymbol}^${figure(m)} / ${base}^${figure(n)}, ${words.equationUnits} ${range}`;
}

function opening(site: IdfSite, confidence: number, lead: boolean, lang: Language): Block[] {
  return [
    { kind: "paragraph", main: true, lead, text: answer(site, confidence, lang) },
    main(paragraph(basis(site, lang))),
  ];
}

function batchOpening(sites: IdfSite[], most: number, lang: Language): Block[] {
  const lead: Block = { kind: "paragraph", lead: true, text: wordsIn(lang).batch(sites.length) };
  return [lead, main(tables.overviewTable(sites, most, lang))];
}

function summary({ sites, skipped, confidence }: IdfResult, lang: Language): Block[] {
  const left = skippedBlocks(skipped, lang, ROWS_IN_SUMMARY);
  if (sites.length > 1) return [...batchOpening(sites, ROWS_IN_SUMMARY, lang), ...left];
  const [site] = sites;
  const grids = [tables.intensityTable(site, lang), tables.depthTable(site, lang)];
  return [...opening(site, confidence, true, lang), ...grids, paragraph(equationText(site, lang)), ...left];
}

function details(site: IdfSite, confidence: number, lang: Language, period?: number): Block[] {
  const { equation, designStorm: storm } = site;
  const words = wordsIn(lang);
  const storms = [
    ...(storm ? [designStormFigure(storm, lang), tables.stormTable(storm, BLOCKS_SHOWN, lang)] : []),
    ...recordedStormFigures(site.storms, lang),
  ];
  const curves = [
    ...workingBlocks(site, lang, period),
    main(intensityFigure(site, lang)),
    tables.intensityTable(site, lang),
    depthFigure(site, confidence, lang),
    main(tables.depthTable(site, lang)),
    ...tables.limitsTables(site, confidence, lang),
    ...(site.fits.length > 0 ? [tables.fitsTable(site, lang)] : []),
  ];
  const tests = equation ? [tables.testsTable(equation, lang)] : [];
  return [
    ...section(words.curvesTitle, curves),
    ...section(words.equationTitle, [paragraph(equationText(site, lang)), ...tests]),
    ...section(words.stormsTitle, storms, "aside"),
  ];
}

function method(sites: IdfSite[], lang: Language): Block {
  const words = wordsIn(lang);
  const texts: [string, (site: IdfSite) => unknown][] = [
    [words.methodFits, ({ fits }) => fits.length > 0],
    [words.methodFactor, ({ fits }) => fits.some(({ factor }) => factor !== 1)],
    [words.methodRatio, ({ source, curves }) => source === "daily" && curves.some(({ derived }) => derived)],
    [words.methodEquation, ({ equation }) => equation],
    [words.methodStorm, ({ designStorm }) => designStorm],
  ];
  const blocks = texts.filter(([, applies]) => sites.some(applies)).map(([text]) => paragraph(text));
  const blend = sites.some(({ basis }) => basis === "blend") ? blendMethod(lang) : [];
  return { kind: "section", role: "method", title: words.methodsTitle, blocks: [...blocks, ...blend] };
}

function report({ sites, skipped, confidence }: IdfResult, lang: Language, period?: number): Block[] {
  const left = skippedBlocks(skipped, lang, ROWS_IN_REPORT);
  if (sites.length === 1) {
    const [site] = sites;
    return [
      ...opening(site, confidence, true, lang),
      ...left,
      ...details(site, confidence, lang, period),
      method(sites, lang),
    ];
  }
  return [
    ...batchOpening(sites, ROWS_IN_REPORT, lang),
    ...left,
    ...(sites.length > SITES_IN_DETAIL ? [paragraph(wordsIn(lang).detailLimit(SITES_IN_DETAIL))] : []),
    // Titled by the bare site, so that the page links each section to its warnings.
    ...sites.slice(0, SITES_IN_DETAIL).flatMap((site) =>
      section(site.site, [...opening(site, confidence, false, lang), ...details(site, confidence, lang, period)])
    ),
    method(sites, lang),
  ];
}

export const idfView: View<IdfResult> = { summary, report, tables: idfTables };
