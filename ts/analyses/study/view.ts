import type { Language } from "../../core/notice.ts";
import { type Block, paragraph, type Table, type View } from "../../report/document.ts";
import { isCaution } from "../../report/warnings.ts";
import type { Registry } from "../shared/analysis.ts";
import { adoptedBlocks, omissions, rangeText, readingText } from "./answer.ts";
import { heading, memoria, type Views } from "./memoria.ts";
import type { StudyResult } from "./result.ts";
import { costsARoute } from "./routes.ts";
import { STEP_NAMES } from "./steps.ts";
import { headlineTable, routesTable, studyTables } from "./tables.ts";
import { wordsIn } from "./words.ts";

function summary(result: StudyResult, lang: Language): Block[] {
  const { title, note, warnings, omitted } = result;
  const caution = warnings.some(isCaution) ? `${wordsIn(lang).madeUpLead} ` : "";
  return [
    ...title ? [paragraph(title)] : [],
    ...adoptedBlocks(result, lang),
    { kind: "paragraph", lead: true, text: caution + rangeText(result, lang) },
    ...note ? [paragraph(note)] : [],
    headlineTable(result, lang),
    ...readingText(result, lang),
    routesTable(result, lang),
    ...omissions(omitted.filter(costsARoute), lang),
  ];
}

function sheets(result: StudyResult, views: Views, lang: Language): Record<string, Table> {
  const ofSteps = STEP_NAMES.filter((step) => result.steps[step]).flatMap((step) =>
    Object.entries((views[step].sheets ?? views[step].tables)(result.steps[step]!, lang)).map((
      [stem, table],
    ) => [`${step}/${stem}`, table])
  );
  return { ...studyTables(result), ...Object.fromEntries(ofSteps) };
}

export async function studyView(analyses: Registry): Promise<Required<Omit<View<StudyResult>, "inParts">>> {
  const loading = STEP_NAMES.map(async (step) => [step, await (await analyses[step]()).view()]);
  const views: Views = Object.fromEntries(await Promise.all(loading));
  return {
    summary,
    report: (result, lang) => memoria(result, views, lang),
    heading,
    tables: studyTables,
    sheets: (result, lang) => sheets(result, views, lang),
  };
}
