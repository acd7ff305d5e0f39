/** study.xlsx: every table of a study and of its steps, under the names of the CSV files, for programs to read. */
import type { Language } from "../../core/notice.ts";
import type { Table, View } from "../../report/document.ts";
import { cautionOf } from "../../report/warnings.ts";
import { renderXlsx } from "../../report/xlsx.ts";
import { tidyTable } from "../shared/views/parts.ts";
import type { StudyResult } from "./result.ts";

export function studyWorkbook(
  result: StudyResult,
  view: Required<Omit<View<StudyResult>, "inParts">>,
  lang: Language,
): Promise<Uint8Array> {
  const files = result.data.map(({ file, steps, madeUp }) => [file, steps.join(" "), String(madeUp)]);
  const warnings = result.warnings.map((
    { step = "study", code, message, severity },
  ) => [step, code, message, severity]);
  const sheets: Record<string, Table> = {
    ...view.tables(result, lang),
    data: tidyTable(["file", "steps", "made_up"], files),
    warnings: tidyTable(["step", "code", "message", "severity"], warnings),
    ...view.sheets(result, lang),
  };
  const tables = Object.entries(sheets).map(([name, { columns, rows }]) => (
    { ...tidyTable(columns.map(({ key }) => key), rows), title: name.replace("/", "-") }
  ));
  return renderXlsx(tables, cautionOf(result.warnings));
}
