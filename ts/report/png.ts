/** The least of PNG (ISO/IEC 15948) that holds a grey picture. */
import { gzipSync, zlibSync } from "fflate";

const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
/** Eight bits of grey, deflated, not interlaced. */
const GREY = [8, 0, 0, 0, 0];

/** Row by row from the top. Level 0 is transparent. */
export function greyPng(levels: Uint8Array, width: number): Uint8Array {
  const height = levels.length / width;
  // Each row starts with its filter: 0, none.
  const rows = new Uint8Array((width + 1) * height);
  for (let y = 0; y < height; y++) rows.set(levels.subarray(y * width, (y + 1) * width), y * (width + 1) + 1);
  return joined([
    SIGNATURE,
    chunk("IHDR", [...word(width), ...word(height), ...GREY]),
    chunk("tRNS", [0, 0]),
    chunk("IDAT", zlibSync(rows)),
    chunk("IEND", []),
  ]);
}

function word(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => value >>> shift & 255);
}

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const body = joined([new TextEncoder().encode(type), data]);
  return joined([word(data.length), body, crc32(body)]);
}

function joined(parts: ArrayLike<number>[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((total, { length }) => total + length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

/** fflate exports no CRC-32, but ends a gzip with it, lowest byte first, and the length. */
function crc32(bytes: Uint8Array): Uint8Array {
  return gzipSync(bytes, { level: 0 }).slice(-8, -4).reverse();
}
