/** Floods at ungauged sites as people see them: the answers, how far to trust them, then the evidence. */
import { termName } from "../shared/names/names.ts";
import type { Language } from "../../core/notice.ts";
import type { UngaugedResult } from "../../hydrology/ungauged/result.ts";
import { type Block, paragraph, section, type View } from "../../report/document.ts";
import { equationsCsv, groupsCsv, quantilesCsv } from "../shared/targets/csv.ts";
import { leadParagraph, MOST_SKIPPED } from "../shared/targets/parts.ts";
import { answers, targetSections, targetsSummary, techniqueNote } from "../shared/targets/targets.ts";
import { skippedBlocks } from "../shared/views/parts.ts";
import { regionFigures } from "./charts.ts";
import { gaugesCsv, validationCsv } from "./csv.ts";
import { gaugeTable, methodText, predictedFigures, rankingTables } from "./validation.ts";
import { wordsIn } from "./words.ts";

/** How many techniques the terminal ranks below the targets' answers. */
const TERMINAL_RANKS = 5;

export const ungaugedView: View<UngaugedResult> = {
  summary: (result, lang) => [
    ...targetsSummary(result, method(result, lang), lang),
    ...rankingTables(result, lang, result.targets.length > 0 ? TERMINAL_RANKS : Infinity),
    ...skippedBlocks(result.skipped, lang, MOST_SKIPPED),
  ],
  report(result, lang, period) {
    const words = wordsIn(lang);
    return [
      ...answers(result, lang),
      ...method(result, lang),
      ...targetSections(result, lang, period),
      ...section(words.validation, [...predictedFigures(result, lang), ...rankingTables(result, lang)]),
      ...section(words.region, regionFigures(result, lang), "aside"),
      ...section(words.methodsTitle, [
        techniqueNote(result, lang),
        paragraph(words.descriptors(result.descriptors.map((name) => termName(name, lang)))),
        paragraph(words.validationNote),
      ], "method"),
      ...section(words.gaugesTitle, [gaugeTable(result, lang), ...skippedBlocks(result.skipped, lang)]),
    ];
  },
  tables: (result) => ({
    quantiles: quantilesCsv(result),
    validation: validationCsv(result),
    gauges: gaugesCsv(result),
    groups: groupsCsv(result),
    equations: equationsCsv(result),
  }),
};

/** With no targets, the method and its error are the answer. */
function method(result: UngaugedResult, lang: Language): Block[] {
  const { targets, excluded } = result;
  const text = methodText(result, lang);
  return [
    targets.length === 0 ? leadParagraph(text) : paragraph(text),
    ...excluded.length > 0 ? [paragraph(wordsIn(lang).excludedGauges(excluded))] : [],
  ];
}
