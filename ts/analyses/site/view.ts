import { blendEquation, blendMethod, blendTables } from "../shared/views/blend.ts";
import { curveEquation } from "../shared/views/equations.ts";
import { amount, figure, percent } from "../../core/figures.ts";
import type { Language } from "../../core/notice.ts";
import { sameFit } from "../../hydrology/frequency/candidates.ts";
import type { GaugeAnalysis, SiteResult } from "../../hydrology/site/result.ts";
import { yearsOf } from "../../hydrology/site/review.ts";
import { type Block, main, paragraph, type Table, type View } from "../../report/document.ts";
import {
  answerSentence,
  headline,
  maximaTable,
  memberList,
  periodColumn,
  quantityOf,
  skippedBlocks,
  withUnit,
} from "../shared/views/parts.ts";
import { ratioDiagram } from "../shared/views/ratio-diagram.ts";
import { screeningTable } from "../shared/views/screening.ts";
import { correlogramFigure, frequencyFigure, seriesFigure } from "./charts.ts";
import { inParts, siteTables } from "./csv.ts";
import { designTable, fitsTable, flowTables, statisticsTable } from "./tables.ts";
import { wordsIn } from "./words.ts";

const FITS_IN_SUMMARY = 6;
const GAUGES_IN_SUMMARY = 200;
const GAUGES_IN_DETAIL = 100;
const GAUGES_IN_REPORT = 2000;

/** What the answer rests on and, under the blend, what the selected fit gives. */
function basisText(gauge: GaugeAnalysis, lang: Language): string {
  const words = wordsIn(lang);
  const { design, selected, observations, unit } = gauge;
  const dated = observations[0].year !== undefined && !gauge.historyYears;
  const span = dated ? ` (${observations[0].year}-${observations.at(-1)!.year})` : "";
  const years = yearsOf(gauge);
  const length = gauge.peaksPerYear ? words.peaksInYears(gauge.n, years) : words.recordLength(years);
  const name = words.fitName(selected);
  if (design.basis === "fit") return words.basis(name, length, span, figure(selected.standardError));
  const beside = gauge.fits.length > 1 ? words.beside : words.besideNamed;
  return [
    words.blendBasis(memberList(design.members, lang), length, span),
    beside(name, amount(headline(selected.quantiles).value, unit)),
    words.whyBlend,
  ].join(" ");
}

function answerBlocks(
  gauge: GaugeAnalysis,
  result: SiteResult,
  lang: Language,
  chart: Block[] = [],
): Block[] {
  const words = wordsIn(lang), { confidence, designLife } = result, quantity = quantityOf(result, gauge.site);
  const text = `${gauge.site}. ${answerSentence(gauge.design.quantiles, confidence, gauge.unit, lang, quantity)}`;
  return [
    { kind: "paragraph", lead: true, text },
    ...chart,
    paragraph(basisText(gauge, lang)),
    main({ ...designTable(gauge, words.valueNames[quantity], designLife, lang), title: words.designTitles[quantity] }),
    ...flowTables(gauge, designLife, lang),
  ];
}

function anyBlend(sites: GaugeAnalysis[]): boolean {
  return sites.some(({ design }) => design.basis === "blend");
}

/** A row a gauge: its headline value with limits. */
function headlineTable(sites: GaugeAnalysis[], confidence: number, lang: Language): Table {
  const words = wordsIn(lang);
  const blended = anyBlend(sites);
  const period = periodColumn(headline(sites[0].selected.quantiles).returnPeriod, lang);
  return {
    kind: "table",
    columns: [
      { key: "site", label: words.headings.site },
      { key: "n", label: words.headings.years, decimals: 0 },
      { ...period, label: withUnit(period.label, sites[0].unit) },
      { key: "limits", label: words.levelLimits(percent(confidence)) },
      ...blended ? [{ key: "selected", label: words.selectedFit }] : [],
      { key: "fit", label: words.headings.fit },
    ],
    rows: sites.map((gauge) => {
      const { site, design, selected } = gauge;
      const { value, lower, upper } = headline(design.quantiles);
      return [
        site,
        gauge.peaksPerYear ? yearsOf(gauge) : gauge.n,
        value,
        lower === undefined ? null : `${figure(lower)} - ${figure(upper!)}`,
        ...blended ? [headline(selected.quantiles).value] : [],
        words.fitName(selected),
      ];
    }),
  };
}

function periodsTable(sites: GaugeAnalysis[], lang: Language): Table {
  const words = wordsIn(lang);
  const periods = sites[0].selected.quantiles.map(({ returnPeriod }) => periodColumn(returnPeriod, lang));
  return {
    kind: "table",
    title: withUnit(words.designFloods, sites[0].unit),
    columns: [{ key: "site", label: words.headings.site }, ...periods],
    rows: sites.map(({ site, design }) => [site, ...design.quantiles.map(({ value }) => value)]),
  };
}

function batchBlocks({ sites, confidence }: SiteResult, most: number, lang: Language): Block[] {
  const words = wordsIn(lang);
  const note = sites.length > most ? words.moreSites(sites.length - most) : undefined;
  return [
    { kind: "paragraph", lead: true, text: words.batch(sites.length) },
    ...anyBlend(sites) ? [paragraph(`${words.batchBlend} ${words.whyBlend}`)] : [],
    { ...headlineTable(sites.slice(0, most), confidence, lang), note },
  ];
}

function chartedAnswer(gauge: GaugeAnalysis, result: SiteResult, lang: Language): Block[] {
  return answerBlocks(gauge, result, lang, [main(frequencyFigure(gauge, result.confidence, lang))]);
}

function detailBlocks(gauge: GaugeAnalysis, lang: Language, period?: number): Block[] {
  const words = wordsIn(lang), { design, selected, observations, unit, zeroShare, peaksPerYear } = gauge;
  const unfitted = gauge.unfitted.map((fit) => `${words.fitName(fit)}: ${fit.reason}`);
  return [
    main(maximaTable(withUnit(peaksPerYear ? words.recordTitle : words.annualMaxima, unit), observations, lang)),
    main(statisticsTable(gauge, lang)),
    ...design.working
      ? [blendEquation(lang), ...blendTables(design.working, { unit, zeroShare, period }, lang)].map(main)
      : [],
    main(curveEquation(words.fitName(selected), selected, lang, gauge)),
    seriesFigure(gauge, lang),
    ...(gauge.correlogram.length > 0 ? [correlogramFigure(gauge, lang)] : []),
    screeningTable(gauge, lang),
    fitsTable(gauge, gauge.fits, true, lang),
    ...(unfitted.length > 0 ? [{ kind: "list", title: words.unfitted, items: unfitted } satisfies Block] : []),
  ];
}

function summary(result: SiteResult, lang: Language): Block[] {
  const words = wordsIn(lang);
  const skipped = skippedBlocks(result.skipped, lang, GAUGES_IN_SUMMARY);
  const [gauge, ...others] = result.sites;
  if (others.length > 0) {
    return [...batchBlocks(result, GAUGES_IN_SUMMARY, lang), paragraph(words.batchNote), ...skipped];
  }
  const best = gauge.fits.filter((fit, i) => i < FITS_IN_SUMMARY || sameFit(fit, gauge.selected));
  return [...answerBlocks(gauge, result, lang), fitsTable(gauge, best, false, lang), ...skipped];
}

function report(result: SiteResult, lang: Language, period?: number): Block[] {
  const words = wordsIn(lang);
  const { sites, plotting } = result;
  const listed = sites.slice(0, GAUGES_IN_REPORT);
  const diagram = ratioDiagram(listed.map(({ site, lmoments: { t3, t4 } }) => ({ site, t3, t4 })), lang);
  const skipped = skippedBlocks(result.skipped, lang);
  const texts = [
    ...words.methods(plotting[0].toUpperCase() + plotting.slice(1)),
    ...sites[0].fits.some(({ method }) => method === "bayes") ? [words.bayesMethod] : [],
  ];
  const blocks = [...anyBlend(sites) ? blendMethod(lang) : [], ...texts.map(paragraph)];
  const method: Block = { kind: "section", role: "method", title: words.methodsTitle, blocks };
  if (sites.length === 1) {
    const details: Block = {
      kind: "section",
      title: sites[0].site,
      blocks: [...detailBlocks(sites[0], lang, period), diagram],
    };
    return [...chartedAnswer(sites[0], result, lang), ...skipped, details, method];
  }
  const cut: Block[] = sites.length > GAUGES_IN_DETAIL
    ? [{ kind: "paragraph", text: words.detailLimit(GAUGES_IN_DETAIL) }]
    : [];
  return [
    ...batchBlocks(result, GAUGES_IN_REPORT, lang),
    ...skipped,
    { kind: "section", title: words.designFloods, blocks: [periodsTable(listed, lang), diagram, ...cut] },
    ...sites.slice(0, GAUGES_IN_DETAIL).map((gauge): Block => ({
      kind: "section",
      title: gauge.site,
      blocks: [...chartedAnswer(gauge, result, lang), ...detailBlocks(gauge, lang)],
    })),
    method,
  ];
}

export const siteView: View<SiteResult> = { summary, report, tables: siteTables, inParts };
