/** Files and series that a JSON request carries in itself. */
import * as v from "valibot";
import type { Content } from "../analyses/analysis.ts";
import { quoted } from "../analyses/resolve.ts";
import { refuse } from "../core/notice.ts";
import type { InputFile } from "../core/series.ts";

export type SeriesField = "series" | "values";

const name = v.pipe(v.string(), v.nonEmpty(), v.maxLength(255));

export const inlineFile = v.union([
  v.strictObject({ name: v.optional(name), text: v.string() }),
  v.strictObject({ name: v.optional(name), base64: v.string() }),
]);

/** `null` is a year without a value. */
export const inlineValues = v.pipe(v.array(v.nullable(v.pipe(v.number(), v.finite()))), v.minLength(1));

export const inlineSeries = v.pipe(
  v.array(v.strictObject({
    site: v.optional(v.union([name, v.number()])),
    years: v.optional(v.array(v.pipe(v.number(), v.integer()))),
    values: inlineValues,
  })),
  v.minLength(1),
);

function decodeBase64(text: string, field: string): Uint8Array {
  let binary;
  try {
    binary = atob(text);
  } catch {
    refuse("request-base64", field);
  }
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** A string is refused, so that nobody takes it for a path on the server. */
export function fileFromJson(given: unknown, field: string): InputFile {
  const file = v.is(inlineFile, given) ? given : refuse("request-file-not-sent", field);
  const bytes = "text" in file ? new TextEncoder().encode(file.text) : decodeBase64(file.base64, field);
  return { name: file.name ?? field, bytes };
}

/** A saved file for a response: JSON as it is, any other in the form that a request takes. */
export function contentToJson(content: Content): unknown {
  if (typeof content !== "string") {
    return { base64: btoa(Array.from(content, (byte) => String.fromCharCode(byte)).join("")) };
  }
  try {
    return JSON.parse(content);
  } catch {
    return { text: content };
  }
}

function checked<Schema extends v.GenericSchema>(schema: Schema, given: unknown, field: string): v.InferOutput<Schema> {
  const parsed = v.safeParse(schema, given, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [{ path = [], input }] = parsed.issues;
  const steps = path.map(({ key }) => typeof key === "number" ? `[${key}]` : `.${String(key).slice(0, 40)}`);
  return refuse("request-series", field + steps.join(""), input === undefined ? undefined : quoted(input));
}

/**
 * Series as CSV files, so that they meet the same checks as any file and have a digest in the provenance.
 * They are written with the decimal mark that the request will have them read with.
 */
export async function filesFromSeries(field: SeriesField, given: unknown, mark: "." | ","): Promise<InputFile[]> {
  const all = field === "series"
    ? checked(inlineSeries, given, field)
    : [{ values: checked(inlineValues, given, field) }];
  const { default: Papa } = await import("papaparse");
  return all.map(({ site, years, values }, i) => {
    const name = field === "series" ? `series[${i}]` : field;
    if (years && years.length !== values.length) refuse("request-series-lengths", name, years.length, values.length);
    const cells = values.map((value) => String(value ?? "").replace(".", mark));
    const data = cells.map((cell, j) => [site ?? name, ...(years ? [years[j]] : []), cell]);
    const text = Papa.unparse({ fields: years ? ["site", "year", "peak"] : ["site", "peak"], data }, { newline: "\n" });
    return { name, bytes: new TextEncoder().encode(`${text}\n`) };
  });
}
