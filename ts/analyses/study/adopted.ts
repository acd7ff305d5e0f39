/** What the engineer decided: the flood that is adopted, and the changes to the data. */
import type { Edit } from "../../core/meaning.ts";
import type { Notice } from "../../core/notice.ts";
import type { StudyFile } from "./file.ts";
import type { Adopted, Route, StudyResult } from "./result.ts";
import type { Runner } from "./runner.ts";
import { EDITED } from "./steps.ts";
import { notice } from "./words.ts";

/** Rounding may take a value this far below the one computed. */
const ROUNDING = 0.01;

export function adoptedOf({ adopted }: StudyFile, routes: Route[], notices: Notice[]): Adopted | null {
  if (!adopted?.route) return null;
  const { route, period, reason, value } = adopted;
  const flood = routes.find((own) => own.route === route)?.quantiles.find(({ returnPeriod }) =>
    returnPeriod === period
  );
  if (!flood) {
    notices.push(notice("study-adopted-lost", route, period));
    return null;
  }
  if (!reason) notices.push(notice("study-adopted-unreasoned"));
  if (value! < (1 - ROUNDING) * flood.value) notices.push(notice("study-adopted-below", value!, flood.value));
  return { route, ...flood, computed: flood.value, value: value ?? flood.value, reason };
}

/** Those that were applied. Any other is warned of. */
export function editsOf({ study, steps, notices }: Runner): StudyResult["edits"] {
  return EDITED.flatMap((step) => {
    const read = (steps[step] ?? (step === "site" ? steps.b17c : undefined))?.read;
    if (!read) return [];
    const applied = read.flatMap(({ site, edits = [] }) => edits.map((edit) => ({ step, site, ...edit })));
    for (const { gauge, year, duration } of study.sections[step]?.edit as Edit[] ?? []) {
      if (!applied.some((own) => own.gauge === gauge && own.year === year && own.duration === duration)) {
        notices.push(notice("study-edit-unused", gauge, year));
      }
    }
    const changed = new Set(applied.flatMap(({ site, year }) => year === undefined ? [] : `${year} ${site}`)).size;
    if (changed > 0) notices.push(notice("study-data-edited", step, changed));
    return applied;
  });
}
