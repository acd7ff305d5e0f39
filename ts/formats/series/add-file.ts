import type { Notice } from "../../core/notice.ts";
import type { InputFile } from "../../core/series.ts";
import { withWords } from "../../core/vocabulary.ts";
import type { AgencyFormat } from "../agencies/lines.ts";
import type { Found } from "../record/found.ts";
import { isAccess } from "../table/access.ts";
import { type Grid, nameOf, stemOf } from "../table/cell.ts";
import { roleOf } from "../table/headers.ts";
import { LIMITS, MEGABYTE } from "../table/limits.ts";
import type { ReadOptions } from "../table/options.ts";
import { tablesAmong } from "../table/sheets.ts";
import { readGrids, type Table } from "../table/table.ts";
import { decodeHead, firstBytes, sizeOf } from "../table/text.ts";
import { type Calendar, findCalendar } from "./calendar-header.ts";
import type { Gauges } from "./gauges.ts";
import { addObservations } from "./observations.ts";
import { findLayout, type Layout } from "./series-layout.ts";
import { refuse } from "./words.ts";

/** Below this size the fast reader saves less than it costs to load. */
const FAST_FROM_BYTES = 1 << 16;
/** The columns of flow in the tables of BANDAS. */
const BANDAS_FLOW = /\bngasto(?:_d\d\d)?\b/i;

/** Adds a file's gauges, by the reader that its content calls for. */
export async function addFile(file: InputFile, gauges: Gauges, options: ReadOptions, notices: Notice[]): Promise<void> {
  const { name } = file;
  const size = sizeOf(file);
  if (size > LIMITS.plainMegabytes * MEGABYTE) refuse("file-too-large", name, LIMITS.plainMegabytes);
  const oversize = size > LIMITS.fileMegabytes * MEGABYTE;
  const head = firstBytes(file);
  const format = await agencyFormatOf(head, options);
  if (!format && size >= FAST_FROM_BYTES && !isAccess(head) && !BANDAS_FLOW.test(decodeHead(head))) {
    const { addPlainTable } = await withWords(import("./plain-table.ts"));
    const line = await addPlainTable(file, head, gauges, options, notices);
    if (line === undefined) return;
    if (oversize && line > 1) refuse("large-file-not-plain", name, line, LIMITS.fileMegabytes);
  }
  if (oversize) refuse("file-too-large", name, LIMITS.fileMegabytes);
  if (format) gauges.add(await withCodes(format.read(file, options, notices), name, options, notices), name);
  else await addTables(file, gauges, options, notices);
}

async function withCodes(found: Found, source: string, options: ReadOptions, notices: Notice[]): Promise<Found> {
  if (!options.gapCodes && !options.traceCodes) return found;
  return (await withWords(import("../record/gap-codes.ts"))).withoutGapCodes(found, source, options, notices);
}

async function agencyFormatOf(bytes: Uint8Array, options: ReadOptions): Promise<AgencyFormat | undefined> {
  const head = decodeHead(bytes);
  // No agency's file opens with a column of years, so the commonest tables are spared loading their readers.
  if (head.split("\n", 1)[0].split(/[,;\t]/, 3).some((cell) => roleOf(cell) === "year")) return undefined;
  const { AGENCY_FORMATS } = await withWords(import("../agencies/mod.ts"));
  const described = options.column !== undefined || options.inputUnit !== undefined;
  return AGENCY_FORMATS.find((format) => !(format.unlabelled && described) && format.recognises(head));
}

function isBandas({ rows }: Grid): boolean {
  return rows.slice(0, 10).map(String).some((row) => BANDAS_FLOW.test(row) && /\bpk_(?:anio|fecha)\b/i.test(row));
}

/** The general reader of tables. */
export async function addTables(
  file: InputFile,
  gauges: Gauges,
  options: ReadOptions,
  notices: Notice[],
): Promise<void> {
  const grids = await readGrids(file, options, notices);
  const bandas = grids.filter(isBandas);
  if (bandas.length > 0) {
    const { readBandas } = await withWords(import("../bandas/tables.ts"));
    return gauges.add(
      await withCodes(readBandas(file, bandas, grids, options, notices), file.name, options, notices),
      file.name,
    );
  }
  const layoutOf = (table: Table, own: Notice[]): Layout | Calendar => findLayout(table, options, own);
  const tables = tablesAmong(file, grids, notices, layoutOf, (grid) => findCalendar(grid, options));
  for (const found of tables) {
    const defaultSite = nameOf(tables.length > 1 ? found.table.sheet : stemOf(file.name));
    if ("shape" in found) addObservations(found, defaultSite, gauges, options, notices);
    else {
      const { readCalendarTable } = await withWords(import("./calendar-table.ts"));
      gauges.add(readCalendarTable(found, defaultSite, options, notices), found.table.source);
    }
  }
}
