/** Runs an analysis, and makes its files when they are asked for. */
import type { Content } from "../../analyses/analysis.ts";
import { jsonPieces } from "../../analyses/json.ts";
import { analyses } from "../../analyses/mod.ts";
import { kebabCase, optionsOf } from "../../analyses/resolve.ts";
import { runAnalysis } from "../../analyses/run.ts";
import type { Progress } from "../../core/quantile.ts";
import { catalogue } from "../../messages/mod.ts";
import type { RegionResult } from "../../region/result.ts";
import { renderCsv } from "../../report/csv.ts";
import { renderHtml } from "../../report/html.ts";
import type { BasinResult } from "../../terrain/result.ts";
import type { Answer, Job } from "../protocol.ts";
import { inputFiles, optionValues } from "./forms.ts";

type Makers = Map<string, () => Content | Content[] | Promise<Content>>;

/** Without it, Excel reads UTF-8 as the system's code page. */
const BYTE_ORDER_MARK = "\ufeff";

let last: { id: number; makers: Makers } | undefined;

/** What the live controls show. */
function highlights(name: string, result: unknown): Partial<Answer> {
  if (name === "region") return { heterogeneity: (result as RegionResult).heterogeneity.h1 };
  if (name !== "basin") return {};
  const own = result as BasinResult;
  const basins = (own.basins ?? [own]).map(({ outlet, outline, channels }) => ({ outlet, outline, channels }));
  return { basins, areaKm2: own.basin.areaKm2 };
}

export async function run({ job, id }: { job: Job; id: number }, progress: Progress): Promise<Answer> {
  last = undefined;
  const { lang } = job;
  const analysis = await analyses[job.analysis]();
  const extra: Makers = new Map();
  const values = await optionValues(optionsOf(analysis), job);
  const result = await runAnalysis(analysis, await inputFiles(job.files), values, {
    progress,
    charge() {},
    threads: 1,
    save: (name, content) => void extra.set(`${kebabCase(name).replace(/^save-/, "")}.json`, () => content),
    attach: (name, make) => void extra.set(name, make),
  });
  const view = await analysis.view();
  const { title } = analysis.text(catalogue(lang));
  const { warnings, provenance } = result;
  const html = await renderHtml({ title, blocks: view.report(result, lang), warnings, provenance }, lang);
  const makers: Makers = new Map();
  makers.set("report.html", () => html).set("result.json", () => [...jsonPieces(result)]);
  for (const [stem, table] of Object.entries(view.tables(result, lang))) {
    makers.set(`${stem}.csv`, () => [BYTE_ORDER_MARK, renderCsv(table)]);
  }
  for (const [name, make] of extra) makers.set(name, make);
  last = { id, makers };
  return { html, downloads: [...makers.keys()], ...highlights(analysis.name, result) };
}

/** Cancelling ends the worker that held the result. The same job gives the same result again. */
export async function download(order: { job: Job; id: number; name: string }): Promise<Blob> {
  if (last?.id !== order.id) await run(order, () => {});
  const parts = [await last!.makers.get(order.name)!()].flat();
  return new Blob(parts as BlobPart[], { type: "application/octet-stream" });
}
