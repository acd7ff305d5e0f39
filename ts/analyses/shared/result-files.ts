/** A result as files, for a folder or for downloading. Each renderer is imported only when its file is made. */
import type { Language } from "../../core/notice.ts";
import { withWords } from "../../core/vocabulary.ts";
import type { Report } from "../../report/document.ts";
import { cautionOf } from "../../report/warnings.ts";
import type { Analysis, Attachment, Content } from "./analysis.ts";
import { jsonPieces } from "./json.ts";
import type { Result } from "./run.ts";

/** Gives a file in pieces. */
export type Maker = () => Iterable<Content> | Promise<Iterable<Content>>;

/** The files for Word and Excel that are wanted, besides those that an analysis always gives. */
export interface Office {
  docx?: boolean;
  xlsx?: boolean;
}

const [REPORT, RESULT] = ["report.html", "result.json"];
const OFFICE = { docx: "report.docx", xlsx: "tables.xlsx" };
/** Without it, Excel reads UTF-8 as the system's code page. */
const BYTE_ORDER_MARK = "\ufeff";

function officeOf(analysis: Analysis, wanted: Office): (keyof Office)[] {
  return (["docx", "xlsx"] as const).filter((kind) => wanted[kind] || analysis.office);
}

export function resultFileNames(analysis: Analysis, wanted: Office = {}): string[] {
  const office = officeOf(analysis, wanted).map((kind) => OFFICE[kind]);
  return [REPORT, ...office, RESULT, ...analysis.tables.map((stem) => `${stem}.csv`), ...analysis.attachments ?? []];
}

/** `attached` are the analysis's attachments. */
export async function resultFiles(
  analysis: Analysis,
  result: Result,
  attached: Map<string, Attachment>,
  lang: Language,
  wanted: Office,
): Promise<Map<string, Maker>> {
  const [view, { csvPieces }, { composeReport }] = await Promise.all([
    analysis.view(),
    import("./csv-pieces.ts"),
    withWords(import("./compose-report.ts")),
  ]);
  const caution = cautionOf(result.warnings);
  const report = (): Report => composeReport(analysis.text(lang).title, view, result, lang);
  const office: Record<keyof Office, Maker> = {
    docx: async () => [await (await withWords(import("../../report/docx.ts"))).renderDocx(report(), lang)],
    xlsx: async () => [await (await withWords(import("./workbook.ts"))).workbookOf(view, result, lang)],
  };
  const makers = new Map<string, Maker>();
  makers.set(REPORT, async () => [await (await withWords(import("../../report/html.ts"))).renderHtml(report(), lang)]);
  for (const kind of officeOf(analysis, wanted)) makers.set(OFFICE[kind], office[kind]);
  makers.set(RESULT, () => jsonPieces(result));
  for (const [stem, pieces] of csvPieces(view, result, lang)) {
    makers.set(`${stem}.csv`, function* () {
      yield BYTE_ORDER_MARK;
      yield* pieces();
    });
  }
  for (const [name, make] of attached) {
    makers.set(name, async () => {
      const content = await make(caution);
      const isMarked = caution && name.endsWith("json") && typeof content === "string";
      return [isMarked ? `{"caution":${JSON.stringify(caution)},${content.slice(1)}` : content];
    });
  }
  return makers;
}
