import type { Language } from "../../core/notice.ts";
import { renderCsv } from "../../report/csv.ts";
import type { Table, View } from "../../report/document.ts";
import { cautionOf, withCaution } from "../../report/warnings.ts";
import type { Outcome } from "./analysis.ts";

/** The CSV of each of a result's tables, by file stem. A batch's rows are made a few gauges at a time. */
export function csvPieces(view: View<Outcome>, result: Outcome, lang: Language): Map<string, () => Iterable<string>> {
  const caution = cautionOf(result.warnings);
  function* pieces(stem: string, whole: Table): Generator<string> {
    let headed = true;
    for (const part of view.inParts?.(result) ?? [result]) {
      yield renderCsv(withCaution(part === result ? whole : view.tables(part, lang)[stem], caution), headed);
      headed = false;
    }
  }
  return new Map(Object.entries(view.tables(result, lang)).map(([stem, whole]) => [stem, () => pieces(stem, whole)]));
}
