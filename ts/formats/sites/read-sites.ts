import { foldName } from "../../core/names.ts";
import type { Notice } from "../../core/notice.ts";
import type { InputFile, SiteDescription } from "../../core/series.ts";
import { descriptorsOutOfScale } from "../meaning/possible.ts";
import { type Cell, excerpt, filled, nameOf } from "../table/cell.ts";
import { numberReader, type ReadCell, type Reading } from "../table/numbers.ts";
import type { ReadOptions } from "../table/options.ts";
import { readTables, reportOtherSheets } from "../table/sheets.ts";
import { type Column, reportLeftOut, type Table } from "../table/table.ts";
import { type Descriptor, findDescriptors, findSiteColumn, isCanonical } from "./site-columns.ts";
import { notice, refuse } from "./words.ts";

export const LARGEST_DEGREES = new Map([["lat", 90], ["lon", 180]]);

/** The rows of a sites table, in order. Of a workbook, the sheet that best describes sites is read. */
export async function readSites(
  file: InputFile,
  options: ReadOptions = {},
): Promise<{ sites: SiteDescription[]; notices: Notice[] }> {
  const notices: Notice[] = [];
  const sheets = await readTables(file, options, notices, (table) => {
    const siteColumn = findSiteColumn(table);
    const own: Notice[] = [];
    return { table, siteColumn, descriptors: findDescriptors(table, siteColumn, own), own };
  });
  const best = sheets.find(({ descriptors }) => descriptors.some(({ key }) => isCanonical(key))) ?? sheets[0];
  reportOtherSheets(file, sheets.filter((sheet) => sheet !== best).map(({ table }) => table), notices);
  notices.push(...best.own);
  const { table, siteColumn, descriptors } = best;
  const { source } = table;
  const read = numberReader(table, descriptors.map(({ column }) => column), options, notices);
  const sites = namedRows(table, siteColumn, notices).map(({ site, row, line }) => {
    const description: SiteDescription = { site, numbers: {}, labels: {} };
    for (const descriptor of descriptors) {
      const { column, key } = descriptor;
      const cell = row[column.index];
      const value = readDescriptor(descriptor, cell, read);
      if (value === "blank" || (value === "gap" && column.holds !== "words")) continue;
      description.labels[key] = nameOf(cell);
      if (typeof value === "number") {
        if (Math.abs(value) > (LARGEST_DEGREES.get(key) ?? Infinity)) {
          refuse("not-degrees", source, line, excerpt(cell));
        }
        description.numbers[key] = value;
      } else if (column.holds === "data" || isCanonical(key)) {
        notices.push({ ...notice("descriptor-unreadable", source, line, excerpt(cell), excerpt(column.header)), site });
      }
    }
    return description;
  });
  notices.push(...descriptorsOutOfScale(source, descriptors.map(({ key }) => key), sites));
  return { sites, notices };
}

function namedRows(table: Table, column: Column, notices: Notice[]): { site: string; row: Cell[]; line: number }[] {
  const { source, rows, lines } = table;
  const last = rows.findLastIndex((row) => filled(row).length > 1 || !isSentence(filled(row)[0]));
  if (last < 0) refuse("table-empty", source);
  reportLeftOut(table, [...rows.keys()].slice(last + 1), notices);
  const seen = new Map<string, number>();
  return rows.slice(0, last + 1).map((row, i) => {
    const line = lines[i];
    if (table.misaligned.has(i)) refuse("row-misaligned", source, line, excerpt(row));
    const site = nameOf(row[column.index]) || refuse("site-blank", source, line);
    const earlier = seen.get(foldName(site));
    if (earlier !== undefined) refuse("site-described-twice", source, site, earlier, line);
    seen.set(foldName(site), line);
    return { site, row, line };
  });
}

function isSentence(cell: Cell): boolean {
  return String(cell).includes(":") || String(cell).split(" ", 7).length > 6;
}

export function readDescriptor({ key, factor }: Descriptor, cell: Cell, read: ReadCell): Reading {
  const plain = read(cell);
  const value = plain === "unreadable" && LARGEST_DEGREES.has(key) ? parseDegrees(String(cell)) ?? plain : plain;
  if (typeof value !== "number") return value;
  // Under "Longitud oeste", 107.8 and -107.8 are the same place.
  return factor < 0 ? -Math.abs(value) : value * factor;
}

const SEXAGESIMAL =
  /^([-−])?(\d+(?:\.\d+)?) ?[°º:]? ?(?:\b(\d\d?(?:\.\d+)?) ?['′’:]? ?(?:\b(\d\d?(?:\.\d+)?) ?(?:["″”]|'')?)?)? ?([NSEWO])?$/i;

/** Reads `26°55'48" N` and `107.8 W`. */
function parseDegrees(text: string): number | undefined {
  const match = text.length > 40 ? null : SEXAGESIMAL.exec(text.replaceAll(",", "."));
  if (!match) return undefined;
  const [, minus, degrees, minutes = 0, seconds = 0, side = ""] = match;
  if (Number(minutes) >= 60 || Number(seconds) >= 60) return undefined;
  const size = Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
  return minus || /[SWO]/i.test(side) ? -size : size;
}
