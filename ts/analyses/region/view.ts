/** A regional analysis as people see it: the verdict and the answer first, then the evidence. */
import { curveEquation } from "../shared/views/equations.ts";
import type { Language } from "../../core/notice.ts";
import type { RegionResult } from "../../hydrology/region/result.ts";
import { type Block, paragraph, section, type Table, type View } from "../../report/document.ts";
import { headline, quantityOf } from "../shared/views/parts.ts";
import { ratioDiagram } from "../shared/views/ratio-diagram.ts";
import { growthFigure } from "./charts.ts";
import {
  type FloodColumn,
  gaugeFloodTable,
  goodnessTable,
  growthTable,
  heterogeneityTable,
  lmomentTable,
  maximaList,
  tidyFloodTable,
  tidyMaximaTable,
} from "./tables.ts";
import { wordsIn } from "./words.ts";

/** What the terminal shows; the report has everything. */
const TERMINAL = { gauges: 60, lookAt: 8, periods: 5, preferred: [2, 10, 50, 100, 1000] };
/** The gauges whose maxima a report lists, and the values that a workbook has room for. */
const MAXIMA = { listed: 100, inSheet: 100_000 };

export const regionView: View<RegionResult> = {
  summary: (result, lang) => [
    ...opening(result, lang, TERMINAL.lookAt),
    { ...growthTable(result, lang), title: wordsIn(lang).growthCurve },
    shortFloodTable(result, lang),
    heterogeneityTable(result, lang),
    goodnessTable(result, lang),
  ],
  report(result, lang) {
    const words = wordsIn(lang);
    const alerted = new Set(result.verdict.lookAt.map(({ site }) => site));
    const points = result.sites.map(({ site, t3, t4 }) => ({ site, t3, t4, alert: alerted.has(site) }));
    const equation = curveEquation(words.distributionNames[result.growthCurve.distribution], result.growthCurve, lang);
    const curve = [growthFigure(result, lang), equation, growthTable(result, lang), ...limitsNote(result, lang)];
    const tests = [heterogeneityTable(result, lang), goodnessTable(result, lang)];
    return [
      ...opening(result, lang, Infinity),
      ...section(words.growthCurve, curve),
      ...section(words.designTitles[quantityOf(result)], fullFloodTables(result, lang), "aside"),
      ...section(words.tests, [...tests, ratioDiagram(points, lang, result.lmoments)]),
      ...section(words.gaugesTitle, [lmomentTable(result, lang), ...maximaBlocks(result, lang)]),
    ];
  },
  tables: (result, lang) => ({
    "quantiles": tidyFloodTable(result, lang),
    "growth-curve": growthTable(result, lang),
    "gauges": lmomentTable(result, lang),
    "heterogeneity": heterogeneityTable(result, lang),
    "goodness-of-fit": goodnessTable(result, lang),
  }),
  sheets: (result, lang) => ({
    ...regionView.tables(result, lang),
    ...result.stationYears <= MAXIMA.inSheet && { maxima: tidyMaximaTable(result) },
  }),
};

function maximaBlocks({ sites }: RegionResult, lang: Language): Block[] {
  const words = wordsIn(lang), recorded = sites.filter(({ values }) => values.length > 0);
  const items = maximaList(recorded.slice(0, MAXIMA.listed));
  if (recorded.length > items.length) items.push(words.moreMaxima(recorded.length - items.length));
  return items.length > 0 ? [{ kind: "list", title: words.annualMaxima, items }] : [];
}

function opening(result: RegionResult, lang: Language, mostGauges: number): Block[] {
  const words = wordsIn(lang);
  const { verdict, growthCurve, limits, excluded } = result;
  const { returnPeriod, value, lower, upper } = headline(growthCurve.quantiles);
  const within = limits && lower !== undefined ? words.within(limits.confidence, lower, upper!) : "";
  const choice = words.choices[growthCurve.choice](growthCurve.distribution);
  const items = verdict.lookAt.slice(0, mostGauges).map(({ site, reason }) => `${site}. ${reason}`);
  if (verdict.lookAt.length > mostGauges) items.push(words.more(verdict.lookAt.length - mostGauges));
  const blocks: Block[] = [
    { kind: "paragraph", lead: true, text: verdict.message },
    { kind: "paragraph", lead: true, text: `${words.answer(returnPeriod, value)}${within}. ${choice}` },
  ];
  if (items.length > 0) blocks.push({ kind: "list", title: words.diagram.alerted, items });
  if (excluded.length > 0) blocks.push(paragraph(words.excludedGauges(excluded)));
  return blocks;
}

function limitsNote({ limits, correlation }: RegionResult, lang: Language): Block[] {
  if (!limits) return [];
  const { resamples, spread } = limits;
  return [paragraph(wordsIn(lang).limitsNote(resamples, Math.max(correlation ?? 0, 0), spread.lcv, spread.t3))];
}

function periodColumns({ growthCurve }: RegionResult, part: FloodColumn["part"], lang: Language): FloodColumn[] {
  const label = wordsIn(lang).period;
  return growthCurve.quantiles.map(({ returnPeriod }, index) => ({ label: label(returnPeriod), index, part }));
}

function fullFloodTables(result: RegionResult, lang: Language): Table[] {
  const words = wordsIn(lang);
  const table = (title: string, part: FloodColumn["part"]): Table =>
    gaugeFloodTable(title, result.sites, periodColumns(result, part, lang), lang);
  const level = result.limits && words.regionLimits(result.limits.confidence);
  const bounds = level
    ? (["lower", "upper"] as const).map((part) => table(`${level}. ${words[`${part}Limit`]}`, part))
    : [];
  return [table(words.estimates, "value"), ...bounds];
}

/** The floods at a few return periods, and the limits of the headline one. */
function shortFloodTable(result: RegionResult, lang: Language): Table {
  const words = wordsIn(lang);
  const { sites, limits, growthCurve: { quantiles } } = result;
  const main = quantiles.indexOf(headline(quantiles));
  const columns = periodColumns(result, "value", lang).filter(({ index }) =>
    quantiles.length <= TERMINAL.periods || index === main ||
    TERMINAL.preferred.includes(quantiles[index].returnPeriod)
  );
  const bounds = limits
    ? (["lower", "upper"] as const).map((part) => ({ label: words[`${part}Limit`], index: main, part }))
    : [];
  const notes = [
    limits && words.limitsOfLevel(limits.confidence, quantiles[main].returnPeriod),
    sites.length > TERMINAL.gauges ? words.more(sites.length - TERMINAL.gauges) : words.everyPeriod,
  ];
  const table = gaugeFloodTable(words.designTitles[quantityOf(result)], sites.slice(0, TERMINAL.gauges), [
    ...columns,
    ...bounds,
  ], lang);
  return { ...table, note: notes.filter((note) => note).join(" ") };
}
