/** Areal reduction as people see it: the largest area's factor, then the map, the curves and the gauges behind them. */
import { amount, figure, percent } from "../../core/figures.ts";
import type { Language } from "../../core/notice.ts";
import type { ArfResult } from "../../hydrology/rain/arf/result.ts";
import { type Block, main, paragraph, section, type View } from "../../report/document.ts";
import { headline } from "../shared/views/parts.ts";
import { factorFigure, frequencyFigure, mapFigures, periodFigure } from "./charts.ts";
import { areaTable, candidateTable, curveTable, factorTable, gaugeTable, tidyTables } from "./tables.ts";
import { wordsIn } from "./words.ts";

const MOST_AREAS = { terminal: 20, charts: 13 };

export const arfView: View<ArfResult> = {
  summary(result, lang) {
    const { areas } = result;
    const blocks = answer(result, lang);
    if (areas.length > 1) blocks.push(factorTable(areas.slice(0, MOST_AREAS.terminal), lang));
    return [...blocks, ...moreAreas(areas.length - MOST_AREAS.terminal, lang)];
  },
  report(result, lang) {
    const words = wordsIn(lang);
    return [
      ...answer(result, lang),
      ...mapFigures(result, lang),
      ...section(words.againstArea, againstArea(result, lang)),
      ...section(words.frequency, frequency(result, lang)),
      ...section(words.screening, [gaugeTable(result, lang), candidateTable(result, lang)]),
      ...section(words.methodsTitle, method(result, lang).map(paragraph), "method"),
    ];
  },
  tables: tidyTables,
};

function moreAreas(count: number, lang: Language): Block[] {
  return count > 0 ? [paragraph(wordsIn(lang).moreAreas(count))] : [];
}

function answer(result: ArfResult, lang: Language): Block[] {
  const words = wordsIn(lang);
  const { areas: [area], confidence, unit, gauges } = result;
  const { returnPeriod, value, lower, upper } = headline(area.factors);
  const limits = lower === undefined
    ? ""
    : words.answerLimits(percent(confidence), lower.toFixed(2), upper!.toFixed(2));
  const [point, areal] = [area.pointQuantiles, area.arealQuantiles].map((own) => amount(headline(own).value, unit, 3));
  const name = words.ofArea(area.name, figure(area.areaKm2));
  const used = gauges.filter(({ used }) => used).length;
  const basis = words.basis(result.method, words.fitName(result.fit), used, gauges.length, area.arealMaxima.length);
  return [
    { kind: "paragraph", lead: true, text: words.answer(figure(returnPeriod), name, value.toFixed(2), limits) },
    paragraph(`${words.depths(point, areal)} ${basis}`),
    main(areaTable(area, result, lang)),
  ];
}

function againstArea(result: ArfResult, lang: Language): Block[] {
  const { areas, curves } = result;
  return [
    factorFigure(result, lang),
    ...areas.length > 1 ? [factorTable(areas, lang)] : [],
    curveTable(result, lang),
    ...curves.map((curve) => periodFigure(curve, result, lang)),
  ];
}

function frequency(result: ArfResult, lang: Language): Block[] {
  const shown = result.areas.slice(0, MOST_AREAS.charts);
  return [
    ...shown.map((area, i) => frequencyFigure(area, result, i > 0, lang)),
    ...moreAreas(result.areas.length - shown.length, lang),
  ];
}

function method({ method, source, fit, resamples }: ArfResult, lang: Language): string[] {
  const { steps } = wordsIn(lang);
  const limits = resamples > 0 ? [steps.limits(figure(resamples))] : [];
  return [`${steps.ratio} ${steps[source]}`, `${steps[method]} ${steps[fit.chosenBy]}`, ...limits];
}
