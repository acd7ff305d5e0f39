/** Numbers as people type them, with a decimal point or a decimal comma. */
import type { Bounds } from "../../analyses/shared/options.ts";
import { figure } from "../../core/figures.ts";

/** `1,500` is 1500 in Mexico and 1.5 in most of South America. */
export const AMBIGUOUS = /^-?[1-9]\d{0,2},\d{3}$/;

/** The text itself where it is no number, or could be two: whoever uses it then refuses it. */
export function typedNumber(text: string): number | string {
  const plain = text.trim().replace(",", ".");
  return AMBIGUOUS.test(text.trim()) || !/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain)
    ? text.trim()
    : Number(plain);
}

/** A comma parts the items only where nothing else does, or where a blank follows it. */
export function typedItems(text: string, numeric: boolean): string[] {
  const items = text.split(numeric ? /;|,\s|\s/ : /;/).map((item) => item.trim()).filter(Boolean);
  return items.length > 1 || text.includes(";") ? items : text.split(",").map((item) => item.trim()).filter(Boolean);
}

/** As `typedItems` reads it back. */
export function shownValue(value: unknown): string {
  return [value ?? []].flat().join("; ");
}

/** In signs, which either language reads: ` (> 0, ≤ 1)`. */
export function boundsText({ min, above, max, below }: Bounds): string {
  const signs = Object.entries({ "≥": min, ">": above, "≤": max, "<": below }).filter(([, bound]) =>
    Number.isFinite(bound)
  );
  return signs.length > 0 ? ` (${signs.map(([sign, bound]) => `${sign} ${figure(bound!)}`).join(", ")})` : "";
}
