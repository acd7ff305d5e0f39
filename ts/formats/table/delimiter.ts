import { parseUnit } from "../../core/units.ts";
import { filled, isDatum, sample } from "./cell.ts";
import { parseYear, splitDate } from "./date-text.ts";
import { isNumberText } from "./number-text.ts";

/** In order of preference: the later ones also occur inside numbers and names. */
const DELIMITERS = ["\t", ";", "|", ",", " "];

/** What parts the cells of these lines: a character, `" "` for runs of blanks, or nothing in a lone column. */
export function findDelimiter(allLines: string[]): string | undefined {
  const written = allLines.filter((line) => line.trim() !== "");
  const lines = sample(written).map((line) => maskQuoted(line.slice(0, 2000)));
  const counts = DELIMITERS.map((delimiter) => lines.filter((line) => partsData(line, delimiter)).length);
  const loneNumbers = lines.filter((line) => isNumberText(line.trim())).length;
  const most = Math.max(...counts, loneNumbers);
  if (most === 0) return DELIMITERS.slice(0, -1).find((delimiter) => lines.some((line) => line.includes(delimiter)));
  const likely = DELIMITERS.filter((_, i) => counts[i] > 0 && counts[i] >= most / 3);
  const found = likely.find((delimiter) => delimiter !== "," || commasPartCells(lines));
  // `1 234` among plain numbers is one number.
  if (found === " " && lines.every((line) => !partsData(line, " ") || isNumberText(line.trim()))) {
    return counts.at(-1)! < loneNumbers ? undefined : found;
  }
  return found;
}

function maskQuoted(line: string): string {
  return line.replace(/"([^"]*)"/g, (_, inside: string) => inside.replace(/[\t;|, ]/g, ""));
}

function partsData(line: string, delimiter: string): boolean {
  const cells = (delimiter === " " ? line.trim() : line).split(delimiter).map((cell) => cell.trim());
  if (delimiter === " " && !isDatum(cells[0]) && !isNumberText(cells.at(-1)!)) return false;
  return cells.length > 1 && cells.some(isDatum);
}

/** `1960,563` is a year and a flow; `12,5` and `1,234` are single numbers, unless a header says otherwise. */
function commasPartCells(lines: string[]): boolean {
  if (lines.length === 1) return true;
  const data = lines.filter((line) => line.includes(",") && line.split(/[, ]/).some(isNumberText));
  const insideNumbers = data.filter((line) => line.split(" ").every((w) => !w.includes(",") || isNumberText(w)));
  if (insideNumbers.length <= data.length / 2) return true;
  const first = lines.findIndex((line) => isDatum(line.trim()) || insideNumbers.includes(line));
  const body = lines.slice(first).filter((line) => /\d/.test(line));
  if (data.length < 0.8 * body.length) return false;
  const isTime = (text: string): boolean => parseYear(text) !== undefined || text.includes(" ") && !!splitDate(text);
  if (insideNumbers.every((line) => isTime(line.split(",")[0].trim()))) return true;
  const header = filled((lines[first - 1] ?? "").split(",").map((cell) => cell.trim()));
  return header.length > 1 && parseUnit(String(header[1])) === undefined && !insideNumbers[0].trim().includes(" ");
}
