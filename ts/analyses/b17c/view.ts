import { curveEquation } from "../shared/views/equations.ts";
import { amount } from "../../core/figures.ts";
import type { Language } from "../../core/notice.ts";
import type { B17cResult } from "../../hydrology/b17c/result.ts";
import { type Block, main, paragraph, section, type View } from "../../report/document.ts";
import { answerSentence, maximaTable, quantityOf, withUnit } from "../shared/views/parts.ts";
import { screeningTable } from "../shared/views/screening.ts";
import { chronologyFigures, frequencyFigure } from "./charts.ts";
import { csvTables, designTable, lowTestTable, momentsTable, thresholdsTable, ungaugedFloodsTable } from "./tables.ts";
import { wordsIn } from "./words.ts";

function basis({ record, skew, lowOutliers, unit }: B17cResult, lang: Language): string {
  const words = wordsIn(lang);
  const { count, threshold, method } = lowOutliers;
  return [
    words.basis(record.years, record.firstYear, record.lastYear, record.gaugedYears),
    skew.weighted === undefined
      ? words.stationSkewUsed(skew.station.toFixed(3))
      : words.weightedSkewUsed(skew.weighted.toFixed(3), skew.station.toFixed(3), skew.regional!.toFixed(3)),
    threshold === null ? words.noneCensored : words.censored(count, amount(threshold, unit), method === "given"),
  ].join(" ");
}

function summary(result: B17cResult, lang: Language): Block[] {
  const { site, quantiles, confidence, unit } = result;
  return [
    {
      kind: "paragraph",
      lead: true,
      text: `${site}. ${answerSentence(quantiles, confidence, unit, lang, quantityOf(result))}`,
    },
    paragraph(basis(result, lang)),
    designTable(result, lang),
    main(momentsTable(result, lang)),
  ];
}

function report(result: B17cResult, lang: Language): Block[] {
  const words = wordsIn(lang);
  const tables = [thresholdsTable, ungaugedFloodsTable, lowTestTable, screeningTable]
    .map((table) => table(result, lang)).filter(({ rows }) => rows.length > 0);
  const gauged = result.floods.filter(({ low, high }) => low === high).map(({ year, low }) => ({ year, value: low }));
  const maxima = maximaTable(withUnit(words.annualMaxima, result.unit), gauged, lang);
  return [
    ...summary(result, lang),
    main(curveEquation(words.curve, result.curve, lang)),
    ...section(result.site, [frequencyFigure(result, lang)]),
    ...section(words.recordTitle, [...chronologyFigures(result, lang), maxima, ...tables]),
    ...section(words.methodsTitle, words.methods.map(paragraph), "method"),
  ];
}

export const b17cView: View<B17cResult> = { summary, report, tables: csvTables };
