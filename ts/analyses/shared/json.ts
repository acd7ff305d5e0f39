/** A result as JSON. A batch of thousands of gauges outgrows the longest string, so it is made in pieces. */

const PIECE_CHARACTERS = 1 << 16;

function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** A line for each key, down to the first array of records; there, a line for each record. */
function* fragments(value: unknown, indent: string): Generator<string> {
  if (Array.isArray(value) && value.some(isNested)) {
    for (const [i, item] of value.entries()) yield `${i ? "," : "["}\n${indent}  ${JSON.stringify(item ?? null)}`;
    yield `\n${indent}]`;
  } else if (isNested(value) && !Array.isArray(value) && Object.values(value).some(isNested)) {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    for (const [i, [key, item]] of entries.entries()) {
      yield `${i ? "," : "{"}\n${indent}  ${JSON.stringify(key)}: `;
      yield* fragments(item, `${indent}  `);
    }
    yield `\n${indent}}`;
  } else yield JSON.stringify(value);
}

/** A number that is not finite is written as `null`. */
export function* jsonPieces(result: object): Generator<string> {
  let piece = "";
  for (const fragment of fragments(result, "")) {
    piece += fragment;
    if (piece.length < PIECE_CHARACTERS) continue;
    yield piece;
    piece = "";
  }
  yield `${piece}\n`;
}

/** Objects that need no second look, which for a stowed one would mean reading it back. */
export const knownFinite: WeakSet<object> = new WeakSet();

/** The path to the first number that JSON cannot hold, such as `.sites[3].standardError`. */
export function firstNotFinite(value: unknown): string | undefined {
  if (!isNested(value)) return typeof value === "number" && !Number.isFinite(value) ? "" : undefined;
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) {
      const rest = knownFinite.has(value[i]) ? undefined : firstNotFinite(value[i]);
      if (rest !== undefined) return `[${i}]${rest}`;
    }
    return undefined;
  }
  for (const key in value) {
    const rest = firstNotFinite((value as Record<string, unknown>)[key]);
    if (rest !== undefined) return `.${key}${rest}`;
  }
}
