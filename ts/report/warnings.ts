/** Warnings for people: the gravest first, and each thing said once. */
import { someOf } from "../core/figures.ts";
import { groupBy } from "../core/group.ts";
import type { Language, Warning } from "../core/notice.ts";
import type { Severity } from "../core/severity.ts";
import { type Block, labelledTable, paragraph, section, type Table } from "./document.ts";
import { wordsIn } from "./words.ts";

/** One message, with every site that it was said of. */
interface Said {
  message: string;
  sites: string[];
}

/** The messages of one code. */
type Kind = Said[];

/** A reader weighs so many at the head of a result, and skims any more. */
const MOST_LEADING = 5;
const MOST_IN_TERMINAL = { medium: 8, low: 8 };
/** A kind with more messages is told by its first. */
const FEW = 3;
/** It says which data the result rests on, so it comes first among its equals. */
const NEVER_HIDDEN = "years-left-out";
const CAUTIONS = ["study-made-up", "example-data"];

/** Beside a view, which lists the skipped gauges itself, though not a study's. A lone gauge needs no naming. */
export function besideView(warnings: Warning[], read: { site: string }[] = []): Warning[] {
  const shown = warnings.filter((own) => own.code !== "gauge-skipped" || "step" in own);
  const isLone = read.length === 1 && shown.every(({ site = read[0].site }) => site === read[0].site);
  return isLone ? shown.map((own) => ({ ...own, site: undefined })) : shown;
}

export function isCaution({ code }: Warning): boolean {
  return CAUTIONS.includes(code);
}

/** What must go with every copy of a result that rests on example or made-up data. */
export function cautionOf(warnings: Warning[]): string | undefined {
  return warnings.filter(isCaution).map(({ message }) => message).join(" ") || undefined;
}

/** A table that travels alone says it in a last column. */
export function withCaution(table: Table, caution?: string): Table {
  if (!caution) return table;
  const { columns, rows, ...rest } = table, column = { key: "caution", label: "caution" };
  return { ...rest, columns: [...columns, column], rows: rows.map((row) => [...row, caution]) };
}

/** What concerns the whole result weighs more than what concerns one of its gauges. */
export function generalFirst(warnings: Warning[]): Warning[] {
  return warnings.toSorted((a, b) => Number(a.site !== undefined) - Number(b.site !== undefined));
}

function kindsOf(warnings: Warning[], severity: Severity): Kind[] {
  const own = generalFirst(warnings).filter((warning) => warning.severity === severity)
    .sort((a, b) => Number(b.code === NEVER_HIDDEN) - Number(a.code === NEVER_HIDDEN));
  return [...groupBy(own, ({ code }) => code).values()].map((alike) =>
    [...groupBy(alike, ({ message }) => message)].map(([message, same]) => ({ message, sites: sitesOf(same) }))
  );
}

function sitesOf(warnings: { site?: string }[]): string[] {
  return [...new Set(warnings.flatMap(({ site }) => site ?? []))];
}

function textOf({ message, sites }: Said, most?: number): string {
  return sites.length > 0 ? `${someOf(sites, most)}: ${message}` : message;
}

/** At most `most` items. `cut` are the kinds told by their first message, and `rest` those that had no room. */
function tell(kinds: Kind[], lang: Language, most = Infinity): { items: string[]; cut: Kind[]; rest: Kind[] } {
  const cut: Kind[] = [];
  let spare = most - kinds.length;
  const items = kinds.slice(0, most).flatMap((kind) => {
    const [first, ...others] = kind;
    if (others.length === 0 || kind.length <= FEW && others.length <= spare) {
      spare -= others.length;
      return kind.map((said) => textOf(said));
    }
    cut.push(kind);
    const sites = [...new Set(others.flatMap(({ sites }) => sites))].filter((site) => !first.sites.includes(site));
    return `${textOf(first)} ${wordsIn(lang).alike(others.length, someOf(sites))}`;
  });
  return { items, cut, rest: kinds.slice(most) };
}

function listOf(items: string[], title?: string, tone?: "warning"): Block[] {
  return items.length > 0 ? [{ kind: "list", title, items, tone }] : [];
}

/** Every message, for a table that has no place for warnings. */
export function allWarnings(warnings: Warning[], lang: Language): Block[] {
  const lists = (["high", "medium", "low"] as const).flatMap((severity) => {
    const items = kindsOf(warnings, severity).flat().map((said) => textOf(said, Infinity));
    return listOf(items, undefined, severity === "high" ? "warning" : undefined);
  });
  return section(wordsIn(lang).warnings, lists);
}

/** The end of a result in the terminal. */
export function briefWarnings(warnings: Warning[], lang: Language): Block[] {
  const words = wordsIn(lang);
  const high = tell(kindsOf(warnings, "high"), lang, MOST_LEADING);
  // No lesser warning takes the room that a grave one lacks.
  const most = (severity: "medium" | "low"): number =>
    high.rest.length === 0
      ? MOST_IN_TERMINAL[severity]
      : Number(warnings.some((own) => own.code === NEVER_HIDDEN && own.severity === severity));
  const [medium, low] = (["medium", "low"] as const).map((own) => tell(kindsOf(warnings, own), lang, most(own)));
  const untold = ({ cut, rest }: typeof high): number => cut.flat().length - cut.length + rest.flat().length;
  const hidden = untold(high) + untold(medium) + untold(low);
  return [
    ...section(words.warnings, [...listOf(high.items, undefined, "warning"), ...listOf(medium.items)]),
    ...section(words.notes, low.items.length > 0 ? [paragraph(low.items.join(" "))] : []),
    ...hidden > 0 ? [paragraph(words.moreWarnings(hidden, untold(high)))] : [],
  ];
}

/** Where each warning goes in a report. None is in two places, but for those that the annex gives in full. */
export function placeWarnings(
  warnings: Warning[],
  lang: Language,
): Record<"leading" | "others" | "notes" | "annex", Block[]> {
  const words = wordsIn(lang);
  const leading = tell(kindsOf(warnings, "high"), lang, MOST_LEADING);
  const [high, medium, low] = [leading.rest, kindsOf(warnings, "medium"), kindsOf(warnings, "low")]
    .map((kinds) => tell(kinds, lang));
  const rows = [leading, high, medium, low].flatMap(({ cut }) => cut.flat())
    .map(({ sites, message }) => [sites.join(", "), message]);
  const more = high.items.length > 0 ? [paragraph(words.moreGrave(high.items.length))] : [];
  return {
    leading: [...listOf(leading.items, words.grave, "warning"), ...more],
    others: [...listOf(high.items, words.grave, "warning"), ...listOf(medium.items, words.lesser)],
    notes: low.items.map(paragraph),
    annex: rows.length > 0 ? [labelledTable(words.repeated, [words.about, words.warning], rows)] : [],
  };
}
