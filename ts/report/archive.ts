/** ZIP files whose bytes do not depend on the clock. */
import { unzipSync, type Zippable, zipSync } from "fflate";

/** In local time, which is what ZIP stores. */
const EPOCH = new Date(2000, 0, 1);

export function zipped(entries: Record<string, Uint8Array>): Uint8Array {
  const levelOf = (name: string): 0 | 6 => /\.(png|zip|xlsx|kmz)$/i.test(name) ? 0 : 6;
  const files = Object.entries(entries).map(([name, bytes]) => [name, [bytes, { level: levelOf(name) }]]);
  return zipSync(Object.fromEntries(files) as Zippable, { mtime: EPOCH });
}

/** An Office file without the dates that its library gave it. */
export function undated(file: ArrayBuffer): Uint8Array {
  const entries: Record<string, Uint8Array> = unzipSync(new Uint8Array(file)), core = "docProps/core.xml";
  if (entries[core]) {
    const text = new TextDecoder().decode(entries[core]).replace(/<dcterms:(created|modified)\b.*?<\/dcterms:\1>/g, "");
    entries[core] = new TextEncoder().encode(text);
  }
  return zipped(entries);
}
