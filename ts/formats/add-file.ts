import { type Notice, refuse } from "../core/notice.ts";
import type { InputFile } from "../core/series.ts";
import type { AgencyFormat } from "./agencies/format.ts";
import { AGENCY_FORMATS } from "./agencies/mod.ts";
import { smn } from "./agencies/smn.ts";
import { nameOf, stemOf } from "./cell.ts";
import type { Gauges } from "./gauges.ts";
import { LIMITS, MEGABYTE } from "./limits.ts";
import { addObservations } from "./observations.ts";
import type { ReadOptions } from "./options.ts";
import { findLayout } from "./series-layout.ts";
import { readTables } from "./sheets.ts";
import { decodeHead } from "./text.ts";

/** Adds a file's gauges, by the reader that its content calls for. */
export async function addFile(file: InputFile, gauges: Gauges, options: ReadOptions, notices: Notice[]): Promise<void> {
  if (file.bytes.length > LIMITS.fileMegabytes * MEGABYTE) refuse("file-too-large", file.name, LIMITS.fileMegabytes);
  const format = agencyFormatOf(file.bytes);
  if (format) return gauges.add(format.read(file, options, notices), file.name);
  const layouts = await readTables(file, options, notices, (table, own) => findLayout(table, options, own));
  for (const layout of layouts) {
    const defaultSite = layouts.length > 1 ? layout.table.sheet : stemOf(file.name);
    addObservations(layout, nameOf(defaultSite), gauges, options, notices);
  }
}

function agencyFormatOf(bytes: Uint8Array): AgencyFormat | undefined {
  const head = decodeHead(bytes);
  return [smn, ...AGENCY_FORMATS].find((format) => format.recognises(head));
}
