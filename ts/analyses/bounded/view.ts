/** A bounded analysis as people see it: the rare flood and the bound it assumes, then the evidence. */
import { curveEquation } from "../shared/views/equations.ts";
import { amount, figure, percent } from "../../core/figures.ts";
import type { Language } from "../../core/notice.ts";
import type { Quantile } from "../../core/quantile.ts";
import type { BoundedResult, BoundedSite } from "../../hydrology/bounded/result.ts";
import type { Gev } from "../../kernel/bounded.ts";
import { type Block, main, paragraph, section, type Table, type View } from "../../report/document.ts";
import { filledTable, periodColumn, quantileTable, skippedBlocks, withUnit } from "../shared/views/parts.ts";
import { curveFigure, envelopeFigure } from "./charts.ts";
import { boundTable, checkTable, comparisonTable, envelopeTable, parameterTable, tidyTables } from "./tables.ts";
import { wordsIn } from "./words.ts";

const TERMINAL = { sites: 60, skipped: 8 };
/** Past this many sites the report has tables and no frequency charts. */
const MOST_CHARTS = 100;
const OVERVIEW_PERIODS = 4;

export const boundedView: View<BoundedResult> = {
  summary(result, lang) {
    const { sites, envelope, skipped } = result;
    const words = wordsIn(lang);
    const [first] = sites;
    const shown = sites.slice(0, TERMINAL.sites);
    const body: Block[] = !first.lower
      ? [boundTable(shown, lang), { ...envelopeTable(envelope!, lang), title: words.envelopes }]
      : sites.length === 1
      ? [...floodTables(first, result, lang), parameterTable(first, lang)]
      : [overviewTable(shown, result, lang)];
    const partial = sites.length > (first.lower ? 1 : TERMINAL.sites);
    if (partial) body.push(paragraph(words.everything));
    return [lead(result, lang), ...body, ...skippedBlocks(skipped, lang, TERMINAL.skipped)];
  },
  report(result, lang) {
    const { sites, envelope, skipped, join } = result;
    const words = wordsIn(lang);
    const curved = sites.filter(({ lower }) => lower);
    const blocks = [lead(result, lang)];
    if (curved.length > 0) blocks.push(paragraph(words.assumption(join)));
    if (curved.length > 1) blocks.push(overviewTable(curved, result, lang));
    blocks.push(...skippedBlocks(skipped, lang));
    const ofEnvelopes = section(
      words.envelopes,
      envelope ? [envelopeFigure(envelope, sites, lang), envelopeTable(envelope, lang), boundTable(sites, lang)] : [],
    );
    const ofSites = curved.map((site) => siteSection(site, result, lang));
    return curved.length === 1 ? [...blocks, ...ofSites, ...ofEnvelopes] : [...blocks, ...ofEnvelopes, ...ofSites];
  },
  tables: tidyTables,
};

/** The bound bears most on the longest return period, so that one leads. */
function rarest(quantiles: Quantile[]): Quantile {
  return quantiles.reduce((longest, own) => own.returnPeriod > longest.returnPeriod ? own : longest);
}

function answer({ site, quantiles, limit, unit }: BoundedSite, confidence: number, lang: Language): string {
  const words = wordsIn(lang);
  if (quantiles.length === 0) return words.boundAnswer(site, amount(limit, unit));
  const { returnPeriod, value, lower, upper } = rarest(quantiles);
  const limits = lower === undefined ? "" : words.answerLimits(percent(confidence), figure(lower), figure(upper!));
  return words.answer(site, returnPeriod, amount(value, unit), limits, amount(limit, unit));
}

function lead({ sites, confidence }: BoundedResult, lang: Language): Block {
  const text = sites.length === 1 ? answer(sites[0], confidence, lang) : wordsIn(lang).overview(sites.length);
  return { kind: "paragraph", lead: true, text };
}

function floodTables(site: BoundedSite, { confidence }: BoundedResult, lang: Language): Table[] {
  const words = wordsIn(lang);
  const { quantiles } = site;
  const stressed = [quantiles.indexOf(rarest(quantiles))];
  const comparison = comparisonTable(site, lang);
  if (quantiles.every(({ lower }) => lower === undefined)) {
    return [{ ...comparison, title: withUnit(words.floods, site.unit), stressed }];
  }
  const floods = quantileTable(quantiles, withUnit(words.mixed, site.unit), lang);
  return [{ ...floods, title: words.floods, stressed, note: words.limitsNote(confidence) }, comparison];
}

/** A row a site: the longest return periods, and the confidence limits of the last. */
function overviewTable(sites: BoundedSite[], { confidence }: BoundedResult, lang: Language): Table {
  const words = wordsIn(lang);
  const longest = ({ quantiles }: BoundedSite): Quantile[] => quantiles.slice(-OVERVIEW_PERIODS);
  const periods = longest(sites[0]).map(({ returnPeriod }) => returnPeriod);
  const [unit, ...others] = new Set(sites.map((site) => site.unit));
  const rows = sites.map((site) => {
    const { lower = null, upper = null } = site.quantiles.at(-1)!;
    const ownUnit = others.length > 0 ? site.unit ?? null : null;
    return [site.site, ...longest(site).map(({ value }) => value), lower, upper, site.limit, ownUnit];
  });
  const table = filledTable(withUnit(words.floods, others.length > 0 ? undefined : unit), [
    { key: "site", label: words.headings.site },
    ...periods.map((period) => periodColumn(period, lang)),
    { key: "lower", label: words.lowerLimit },
    { key: "upper", label: words.upperLimit },
    { key: "limit", label: words.limit },
    { key: "unit", label: words.unit },
  ], rows);
  const limited = table.columns.some(({ key }) => key === "lower");
  return limited ? { ...table, note: words.limitsOfLevel(confidence, periods.at(-1)!) } : table;
}

function siteSection(site: BoundedSite, result: BoundedResult, lang: Language): Block {
  const count = result.sites.length;
  const blocks: Block[] = [];
  if (count > 1) blocks.push({ kind: "paragraph", lead: true, text: answer(site, result.confidence, lang) });
  if (count <= MOST_CHARTS) blocks.push(curveFigure(site, result, lang));
  const branch = (title: string, parameters: Gev): Block =>
    main(curveEquation(title, { distribution: "gev", parameters: { ...parameters } }, lang, site.record));
  const { branches } = wordsIn(lang);
  blocks.push(
    ...floodTables(site, result, lang),
    branch(branches.lower, site.lower!),
    branch(branches.upper, site.upper!),
    parameterTable(site, lang),
  );
  if (site.record) blocks.push(checkTable(site.record.check, site.unit, lang));
  return { kind: "section", title: site.site, blocks };
}
