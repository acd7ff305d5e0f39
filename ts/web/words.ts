/** The page's own words. They stay out of the catalogue, which every command loads at start-up. */
import { text as en } from "../messages/en/web.ts";
import { text as es } from "../messages/es/web.ts";
import type { Language } from "../messages/mod.ts";

export type Words = typeof en;

export function wordsIn(lang: Language): Words {
  return lang === "es" ? es : en;
}
