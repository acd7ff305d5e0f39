/**
 * A number for people: `digits` significant figures, whole units always kept, thousands marked from five digits up.
 * Mexico writes the decimal point as English does, so one form serves both languages. `Intl` would add 25 ms of start-up.
 */
export function figure(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size !== 0 && (size >= 1e12 || size < 1e-6)) return value.toExponential(Math.min(digits, 3) - 1);
  if (size < 10 ** (digits - 1)) return String(Number(value.toPrecision(digits)));
  const whole = value.toFixed(0);
  return size < 9999.5 ? whole : whole.replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A share as a percentage: 0.9 gives `90%`. */
export function percent(share: number, digits = 3): string {
  return `${figure(100 * share, digits)}%`;
}

/** The first few of some names. */
export function someOf(names: readonly (string | number)[], most = 8): string {
  return names.slice(0, most).join(", ") + (names.length > most ? `, … (${names.length})` : "");
}

const LONGEST_QUOTE = 60;

/** What was given, short enough for a message and without control characters. */
export function quoted(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "[…]" : "{…}";
  const text = String(value);
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return typeof value === "string" ? JSON.stringify(short) : short;
}

export function amount(value: number, unit = "", digits?: number): string {
  return `${figure(value, digits)} ${unit}`.trim();
}

/** To a centimetre or better, in degrees or in metres. */
export const place = (x: number, y: number): string => `(${Number(x.toPrecision(10))}, ${Number(y.toPrecision(10))})`;

/** An ISO date in words. Any other text stays as it is. */
export function longDate(text: string, locale: string): string {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return Number.isNaN(time) ? text : new Date(time).toLocaleDateString(locale, { dateStyle: "long", timeZone: "UTC" });
}
