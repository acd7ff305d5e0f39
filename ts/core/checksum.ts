/** Stored files carry a checksum of their JSON, to tell damage from data. It is no defence against a forger. */

function canonical(_key: string, value: unknown): unknown {
  if (value === null || typeof value !== "object" || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1));
}

/** FNV-1a over the UTF-16 units of the JSON, with keys in order, so that spacing and key order do not matter. */
export function checksumOf(content: unknown): string {
  const text = JSON.stringify(content, canonical);
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
