import type { InputFile } from "../../core/series.ts";
import { chargeExpansion } from "./expansion.ts";
import { LIMITS, MEGABYTE } from "./limits.ts";
import { refuse } from "./words.ts";

const END_OF_DIRECTORY = 0x06054b50;
/** With its comment, and some padding. */
const LONGEST_END = 2 ** 20;

interface Entry {
  name: string;
  deflated: boolean;
  data: Uint8Array;
  /** CRC-32 and expanded size, as the archive declares them. */
  crc: number;
  size: number;
}

/**
 * The names in a ZIP archive, once its compressed entries are known to be whole and within the limit.
 * SheetJS checks neither: it trusts declared sizes and skips checksums.
 */
export async function checkedZipNames(file: InputFile): Promise<string[]> {
  let entries: Entry[];
  try {
    entries = listEntries(file.bytes);
  } catch {
    refuse("workbook-unreadable", file.name);
  }
  const declared = entries.reduce((sum, entry) => sum + Math.max(entry.size, entry.data.length), 0);
  if (declared > LIMITS.expandedMegabytes * MEGABYTE) refuse("workbook-too-large", file.name, LIMITS.expandedMegabytes);
  chargeExpansion(file.name, declared);
  for (const entry of entries) {
    if (entry.deflated && !await inflatesAsDeclared(entry)) refuse("workbook-unreadable", file.name);
  }
  return entries.map((entry) => entry.name);
}

/** The files of a ZIP archive, each checked against its checksum. Nothing is expanded if it declares too much. */
export async function expandZip(
  file: InputFile,
  mostFiles: number,
  mostBytes: number,
): Promise<InputFile[] | "damaged" | "too-large"> {
  let entries: Entry[];
  try {
    entries = listEntries(file.bytes);
  } catch {
    return "damaged";
  }
  const declared = entries.reduce((sum, entry) => sum + Math.max(entry.size, entry.data.length), 0);
  if (entries.length > mostFiles || declared > mostBytes) return "too-large";
  chargeExpansion(file.name, declared);
  const files = entries.map(({ name, size }) => ({ name, bytes: new Uint8Array(size) }));
  for (const [i, entry] of entries.entries()) if (!await inflatesAsDeclared(entry, files[i].bytes)) return "damaged";
  return new Set(entries.map(({ name }) => name)).size < entries.length ? "damaged" : files;
}

/** Walks the central directory (PKWARE APPNOTE 4.3.12 and 4.3.16). Throws where an offset leaves the file. */
function listEntries(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 4;
  while (u32(end) !== END_OF_DIRECTORY) if (--end < bytes.length - LONGEST_END) throw new RangeError("No directory");
  let at = u32(end + 16);
  return Array.from({ length: u16(end + 8) }, () => {
    const local = u32(at + 42);
    const start = local + 30 + u16(local + 26) + u16(local + 28);
    const entry = {
      name: new TextDecoder().decode(bytes.subarray(at + 46, at + 46 + Math.min(u16(at + 28), 1000))),
      deflated: u16(local + 8) === 8,
      data: bytes.subarray(start, start + u32(at + 20)),
      crc: u32(at + 16),
      size: u32(at + 24),
    };
    at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32);
    return entry;
  });
}

const GZIP_HEADER = new Uint8Array([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff]);
/** Deflate expands up to a thousandfold, so this bounds what one step can allocate. */
const CHUNK_BYTES = 16_384;

/** The header of a block that deflate leaves as it is (RFC 1951, 3.2.4). */
function storedBlock(length: number, isLast: boolean): Uint8Array<ArrayBuffer> {
  return new Uint8Array([Number(isLast), length, length >> 8, ~length, ~length >> 8]);
}

/** Wrapped as gzip, the entry has its checksum and size verified by the runtime. */
async function inflatesAsDeclared({ data, deflated, crc, size }: Entry, into?: Uint8Array): Promise<boolean> {
  const chunks = [GZIP_HEADER];
  for (let at = 0; at < data.length; at += CHUNK_BYTES) {
    const chunk = data.slice(at, at + CHUNK_BYTES);
    if (!deflated) chunks.push(storedBlock(chunk.length, false));
    chunks.push(chunk);
  }
  if (!deflated) chunks.push(storedBlock(0, true));
  chunks.push(new Uint8Array(new Uint32Array([crc, size]).buffer));
  const gzip = new ReadableStream<BufferSource>({
    pull: (queue) => chunks.length > 0 ? queue.enqueue(chunks.shift()) : queue.close(),
  });
  let expanded = 0;
  try {
    for await (const chunk of gzip.pipeThrough(new DecompressionStream("gzip"))) {
      if (expanded + chunk.length > size) return false;
      into?.set(chunk, expanded);
      expanded += chunk.length;
    }
  } catch {
    return false;
  }
  return expanded === size;
}
