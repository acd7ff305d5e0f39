/** Users' text, made harmless for a terminal or a page. */

/** Control characters, what XML forbids, and the marks that reverse the direction of what follows. */
const CONTROLS = /[\p{Cc}\p{Cs}\ufffe\uffff\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu;

/** One line without control characters. Accents are composed, so that each letter takes one column. */
export function plain(text: string): string {
  return text.replace(CONTROLS, " ").normalize("NFC");
}

/** Safe between tags and inside a quoted attribute. */
export function escapeHtml(text: string): string {
  return plain(text).replace(/[&<>"]/g, (mark) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" })[mark]!);
}

/** The largest of any number of values, and at least 0. Spreading a long list into `Math.max` overflows the stack. */
export function longest(lengths: number[]): number {
  return lengths.reduce((most, length) => Math.max(most, length), 0);
}
