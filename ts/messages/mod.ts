import { en } from "./en/mod.ts";
import { es } from "./es/mod.ts";

export type Language = "en" | "es";
/** `notices` holds warnings, reasons and errors by code; the other keys hold each area's labels and prose. */
export type Messages = typeof en;

export function catalogue(lang: Language): Messages {
  return lang === "es" ? es : en;
}
