/** What a study says first, in the terminal, on the page and in the memoria. */
import { amount, figure, percent } from "../../core/figures.ts";
import type { Language } from "../../core/notice.ts";
import { type Block, paragraph } from "../../report/document.ts";
import { answerSentence, headline } from "../shared/views/parts.ts";
import type { Omission, StudyResult } from "./result.ts";
import { wordsIn } from "./words.ts";

/** The adopted return period, or else the one nearest to 100 years. */
export function periodOf({ adopted, comparison }: StudyResult): number {
  return adopted?.returnPeriod ?? headline(comparison).returnPeriod;
}

export function adoptedBlocks({ adopted, unit, confidence, routes }: StudyResult, lang: Language): Block[] {
  if (!adopted) return [];
  const words = wordsIn(lang);
  const { route, returnPeriod, value, computed, lower, upper, reason } = adopted;
  const limits = lower === undefined ? "" : words.answerLimits(percent(confidence), figure(lower), figure(upper!));
  const text = [
    words.adopted(amount(value, unit, value === computed ? undefined : 7), figure(returnPeriod)),
    words.adoptedBy(words.steps[route], amount(computed, unit), limits),
    routes.find((own) => own.route === route)!.flow === "direct" && words.adoptedDirect,
  ].filter(Boolean).join(" ");
  const reasons = reason ? words.reason(reason).split("\n").filter((line) => line.trim()) : [];
  return [{ kind: "paragraph", lead: true, text }, ...reasons.map(paragraph)];
}

/** Where the routes put the flood. */
export function rangeText(result: StudyResult, lang: Language): string {
  const words = wordsIn(lang);
  const { outlet, areaKm2, unit, confidence } = result;
  const { returnPeriod, routes, least, most, disjointPairs, limitsDisjoint } = headline(
    result.comparison,
    periodOf(result),
  );
  const pairs = disjointPairs.map((pair) => pair.map((route) => words.steps[route]).join(" / "));
  return [
    `${outlet}${areaKm2 === null ? "" : ` (${figure(areaKm2)} km²)`}.`,
    routes.length === 1
      ? answerSentence([{ returnPeriod, ...routes[0] }], confidence, unit, lang)
      : words.answer(figure(returnPeriod), routes.length, figure(least), `${figure(most)} ${unit}`),
    limitsDisjoint !== null && (limitsDisjoint ? words.disjoint(pairs) : words.overlapping),
  ].filter(Boolean).join(" ");
}

/** The selected fit's flood, moved to the outlet as the blend's was. */
function besideBlend(result: StudyResult, lang: Language): string | undefined {
  const words = wordsIn(lang), { routes, steps, unit } = result;
  const [route, gauge] = [routes.find(({ route }) => route === "site"), steps.site?.sites[0]];
  if (!route || gauge?.design.basis !== "blend") return undefined;
  const [moved, blend, fit] = [route, gauge.design, gauge.selected]
    .map(({ quantiles }) => headline(quantiles, periodOf(result)).value);
  return blend === 0 ? undefined : words.besideBlend(words.fitName(gauge.selected), amount(fit * moved / blend, unit));
}

/** How to read the comparison. */
export function readingText(result: StudyResult, lang: Language): Block[] {
  const words = wordsIn(lang), { routes } = result;
  const text = [
    routes.length > 1 && words.noAverage,
    besideBlend(result, lang),
    routes.filter(({ source }) => source === "record").length > 1 && words.sharedRecord,
    routes.some(({ flow }) => flow === "direct") && words.directRunoff,
  ].filter(Boolean).join(" ");
  return text ? [paragraph(text)] : [];
}

export function omissions(omitted: Omission[], lang: Language): Block[] {
  const words = wordsIn(lang);
  const items = omitted.map(({ step, status, reason }) =>
    `${words.steps[step]} (${words.choices.status[status]}): ${reason}`
  );
  return items.length > 0 ? [{ kind: "list", title: words.omitted, items }] : [];
}
