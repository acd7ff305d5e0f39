import Papa from "papaparse";
import type { Notice } from "../core/notice.ts";
import type { InputFile, SiteDescription } from "../core/series.ts";
import type { ReadOptions } from "./options.ts";

/** The rows of a clean sites table. */
export function readSites(
  file: InputFile,
  _options: ReadOptions = {},
): Promise<{ sites: SiteDescription[]; notices: Notice[] }> {
  const text = new TextDecoder().decode(file.bytes);
  const rows = Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
  const sites = rows.map(({ site, ...cells }) => {
    const filled = Object.entries(cells).filter(([, cell]) => cell !== "");
    const numbers = filled.map(([key, cell]) => [key, Number(cell)]).filter(([, value]) => Number.isFinite(value));
    return { site, numbers: Object.fromEntries(numbers), labels: Object.fromEntries(filled) };
  });
  return Promise.resolve({ sites, notices: [] });
}
