/** The HTTP service. It knows nothing of the runtime, so it also runs at the edge. */
import { type Context as HonoContext, Hono } from "hono";
import { accepts } from "hono/accepts";
import { bodyLimit } from "hono/body-limit";
import type { Analysis, Context, Registry } from "../analyses/analysis.ts";
import { jsonPieces } from "../analyses/json.ts";
import { VERSION } from "../analyses/provenance.ts";
import { optionsOf, quoted, resolveOptions } from "../analyses/resolve.ts";
import { runAnalysis } from "../analyses/run.ts";
import { InputError, notice, refuse } from "../core/notice.ts";
import type { InputFile } from "../core/series.ts";
import type { Language } from "../messages/mod.ts";
import { contentToJson } from "./inline.ts";
import { problem, type Status } from "./problem.ts";
import { bodyFields, type Field, inputsOf, queryFields, spell } from "./request.ts";

export interface Limits {
  bodyBytes: number;
  /** The files, or inline series, of one request. */
  files: number;
  /** The work of one request, as `Context.charge` counts it. */
  simulatedValues: number;
}

/** By analysis, the file for requests that bring none. A refusal from here is the service's own fault. */
export type OwnFiles = Record<string, () => InputFile>;

const DEFAULT_LIMITS: Limits = { bodyBytes: 10 * 2 ** 20, files: 5000, simulatedValues: 1e9 };

/** The `lang` option if it is valid, else the best match for `Accept-Language`. */
function languageOf(c: HonoContext, fields: Field[] = queryFields(c.req.raw)): Language {
  const asLanguage = (tag: unknown): Language | undefined =>
    typeof tag === "string" ? /^(en|es)(?![a-z])/.exec(tag.trim().toLowerCase())?.[1] as Language : undefined;
  return asLanguage(fields.findLast(({ key }) => key === "lang")?.value) ?? accepts(c, {
    header: "Accept-Language",
    supports: ["en", "es"],
    default: "en",
    match: (wanted) =>
      wanted.filter(({ q }) => q > 0).sort((a, b) => b.q - a.q).map(({ type }) => asLanguage(type)).find(Boolean) ??
        "en",
  }) as Language;
}

function meteredContext({ simulatedValues: limit }: Limits, save: Context["save"]): Context {
  let charged = 0;
  return {
    progress() {},
    charge(simulatedValues) {
      charged += simulatedValues;
      if (charged > limit) refuse("work-over-limit", charged, limit);
    },
    threads: 1,
    save,
    attach() {},
  };
}

function jsonResponse(result: object, lang: Language): Response {
  const pieces = jsonPieces(result);
  const body = new ReadableStream<Uint8Array>({
    pull(controller): void {
      const { done, value } = pieces.next();
      if (done) controller.close();
      else controller.enqueue(new TextEncoder().encode(value));
    },
  });
  return new Response(body, { headers: { "content-type": "application/json", "content-language": lang } });
}

async function answer(
  c: HonoContext,
  analysis: Analysis,
  limits: Limits,
  ownFile?: () => InputFile,
): Promise<Response> {
  let lang = languageOf(c);
  let statusOfRefusal: Status = 400;
  try {
    const fields = [...queryFields(c.req.raw), ...await bodyFields(c.req.raw)];
    lang = languageOf(c, fields);
    const { files, given } = await inputsOf(analysis, fields);
    if (files.length > limits.files) refuse("files-too-many", analysis.name, limits.files, files.length);
    const { least, series = false, jsonField } = analysis.files;
    if (files.length === 0 && least !== 0 && !ownFile) {
      if (jsonField) refuse("request-no-document", jsonField);
      refuse("request-no-files", series);
    }
    const values = resolveOptions(optionsOf(analysis), { lang, ...given }, spell);
    statusOfRefusal = 500;
    if (files.length === 0 && ownFile) files.push(ownFile());
    statusOfRefusal = 422;
    let saved: Record<string, unknown> | undefined;
    const context = meteredContext(limits, (name, content) => {
      if (values[name]) saved = { ...saved, [name]: contentToJson(content) };
    });
    const result = await runAnalysis(analysis, files, values, context);
    return jsonResponse({ ...result, saved }, lang);
  } catch (error) {
    if (error instanceof InputError) return problem(error.notice, lang, statusOfRefusal);
    throw error;
  }
}

function wrongMethod(allowed: string): (c: HonoContext) => Response {
  return (c) => {
    const response = problem(notice("route-method", c.req.path, allowed), languageOf(c));
    response.headers.set("allow", allowed);
    return response;
  };
}

export function createApp(analyses: Registry, ownLimits: Partial<Limits> = {}, ownFiles: OwnFiles = {}): Hono {
  const limits = { ...DEFAULT_LIMITS, ...ownLimits };
  const limitBody = bodyLimit({
    maxSize: limits.bodyBytes,
    onError: (c) => problem(notice("request-over-limit", limits.bodyBytes), languageOf(c)),
  });
  const app = new Hono({ strict: false });
  app.get("/healthz", (c) => c.json({ status: "ok", version: VERSION })).all(wrongMethod("GET"));
  app.get("/v1/openapi.json", async (c) => {
    const { openApiDocument } = await import("./openapi.ts");
    return c.json(openApiDocument(await Promise.all(Object.values(analyses).map((load) => load())), languageOf(c)));
  }).all(wrongMethod("GET"));
  for (const [name, load] of Object.entries(analyses)) {
    app.post(`/v1/${name}`, limitBody, async (c) => answer(c, await load(), limits, ownFiles[name])).all(
      wrongMethod("POST"),
    );
  }
  app.notFound((c) => problem(notice("route-unknown", quoted(c.req.path), Object.keys(analyses)), languageOf(c)));
  app.onError((error, c) => {
    console.error(error);
    return problem(notice("service-defect"), languageOf(c));
  });
  return app;
}
