/** The page switches language without a reload, so it holds both. */
import { computed, signal } from "@preact/signals";
import type { Language } from "../../core/notice.ts";
import { text as en } from "./en.ts";
import { text as es } from "./es.ts";

export type Words = typeof en;

export function wordsIn(lang: Language): Words {
  return lang === "es" ? es : en;
}

export const language = signal<Language>("en");
export const words = computed(() => wordsIn(language.value));
