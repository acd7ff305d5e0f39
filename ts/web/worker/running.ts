/** What the worker's runs share: the files' bytes, the last result of each analysis, and the making of downloads. */
import { analyses } from "../../analyses/mod.ts";
import type { Analysis, Attachment, Context, Outcome, Registry } from "../../analyses/shared/analysis.ts";
import { provenanceOf } from "../../analyses/shared/provenance.ts";
import { kebabCase } from "../../analyses/shared/resolve.ts";
import { type Maker, resultFiles } from "../../analyses/shared/result-files.ts";
import type { Result } from "../../analyses/shared/run.ts";
import type { Language } from "../../core/notice.ts";
import type { InputFile } from "../../core/series.ts";
import type { Held, Reply } from "../common/protocol.ts";

/** Bad input whose reason is in words already. */
export class Refusal extends Error {}

const PROGRESS_MS = 200;

let opened = new Map<string, InputFile>();

/** The same objects while the same files come, so that none is read or hashed twice. */
export async function inputFiles(files: Held[]): Promise<InputFile[]> {
  const read = async (
    { id, name, blob }: Held,
  ): Promise<[string, InputFile]> => [id, opened.get(id) ?? { name, bytes: new Uint8Array(await blob.arrayBuffer()) }];
  opened = new Map(await Promise.all(files.map(read)));
  return [...opened.values()];
}

type Attached = Map<string, Attachment>;

/** `attached` collects what a run attaches or saves. */
export function contextFor(attached: Attached = new Map()): Context {
  let reportedMs = performance.now();
  return {
    progress(done, total): void {
      if (performance.now() - reportedMs < PROGRESS_MS) return;
      reportedMs = performance.now();
      postMessage({ progress: done / total } satisfies Reply);
    },
    charge() {},
    threads: 1,
    save: (name, content) => void attached.set(`${kebabCase(name).replace(/^save-/, "")}.json`, () => content),
    attach: (name, make) => void attached.set(name, make),
  };
}

function remembered(analysis: Analysis): Analysis {
  let last: { key: string; outcome: Outcome; attached: Attached } | undefined;
  return {
    ...analysis,
    async run(files, options, context): Promise<Outcome> {
      const key = JSON.stringify([await provenanceOf(analysis, files, options), options.edits, options.saveModel]);
      if (last?.key !== key) {
        const attached: Attached = new Map(), { save, attach } = contextFor(attached);
        last = undefined;
        last = { key, attached, outcome: await analysis.run(files, options, { ...context, save, attach }) };
      }
      last.attached.forEach((make, name) => context.attach(name, make));
      return last.outcome;
    },
  };
}

/** An analysis whose files and options have not changed gives its last result, so a study reruns only what it must. */
export const remembering: Registry = Object.fromEntries(
  Object.entries(analyses).map(([name, load]) => {
    let loading: Promise<Analysis> | undefined;
    return [name, () => loading ??= load().then(remembered)];
  }),
);

export function filesOf(
  analysis: Analysis,
  result: Result,
  attached: Attached,
  lang: Language,
): Promise<Map<string, Maker>> {
  return resultFiles(analysis, result, attached, lang, { docx: true, xlsx: true });
}

export async function blobOf(make: Maker): Promise<Blob> {
  return new Blob([...await make()] as BlobPart[], { type: "application/octet-stream" });
}

/** The inside of the report, for the page to show. Its title is no longer the page's first heading. */
export async function shownReport(files: Map<string, Maker>): Promise<{ html: string; downloads: string[] }> {
  const [page] = await files.get("report.html")!() as string[];
  const html = page.slice(page.indexOf("<body>") + "<body>".length, page.lastIndexOf("</body>"))
    .replace(/<\/?main>/g, "").replace("<h1>", '<h2 class="report-title">').replace("</h1>", "</h2>");
  return { html, downloads: [...files.keys()] };
}
