/** A gauge's annual maxima as a table, in which it is renamed, a value corrected or a year unticked. */
import { durationText } from "../../analyses/shared/views/names.ts";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { engines } from "../common/engine.ts";
import type { Edit } from "../../core/meaning.ts";
import type { Choice, GaugeRecord, Values } from "../common/protocol.ts";
import { words } from "../common/words.ts";
import { Control, Labelled, numberField, Select, textField, Typed } from "../ui/fields.tsx";
import { type Running, useTask } from "../ui/task.tsx";
import { editsOf, keyOf, namesFor, part, setEdit } from "./study.ts";
import { forms } from "../common/state.ts";

type Edited = "idf" | "site";

/** The gauges as their files have them, before any year is left out. */
export function useRecords(step: Edited | "region"): Running<GaugeRecord[]> {
  const reading = forms.value!.sections[step].filter(({ group }) => group === "reading").map(({ name }) => keyOf(name));
  const project = part([step], (key) => key === "files" || reading.includes(key) && !key.endsWith("years"));
  return useTask(engines.quick, "records", namesFor(`${step}.files`).length > 0 ? { project, step } : undefined);
}

/** What the results call a gauge. */
export function nameOf(step: Edited, site: string): string {
  return editsOf(step).find(({ gauge, name }) => gauge === site && name)?.name ?? site;
}

function Row(
  { step, gauge, year, duration, value, edit }: GaugeRecord["rows"][number] & {
    step: Edited;
    gauge: string;
    edit?: Edit;
  },
): JSX.Element {
  const said = words.value, isUsed = !edit || edit.value !== undefined;
  // A year is left out in every duration at once.
  const set = (own?: Values, isCorrection = isUsed): void =>
    setEdit(
      step,
      { gauge, year, duration: isCorrection ? duration : undefined },
      own && { reason: edit?.reason, ...own },
    );
  const correct = (typed: unknown): void => set(typed === undefined || typed === value ? undefined : { value: typed });
  return (
    <>
      <tr class={edit ? "edited" : ""} data-year={year}>
        <td>
          <input
            type="checkbox"
            aria-label={said.useYear(year)}
            checked={isUsed}
            onChange={() => set(isUsed ? {} : undefined, false)}
          />
        </td>
        <th scope="row">{year}</th>
        <td>
          <Typed
            field={numberField("value", "", { min: 0 })}
            aria-label={said.valueOf(year)}
            disabled={!isUsed}
            value={edit?.value ?? value}
            change={correct}
          />
        </td>
      </tr>
      {edit && (
        <tr class="edited" data-reason={year}>
          <td colspan={3}>
            <Typed
              field={{ ...textField("reason", ""), hint: isUsed ? said.whyCorrected(String(value)) : said.whyLeftOut }}
              aria-label={said.reasonOf(year)}
              value={edit.reason}
              change={(reason) => set({ value: edit.value, reason })}
            />
          </td>
        </tr>
      )}
    </>
  );
}

/** `renamed` is told the name that the results will use. */
export function RecordTable(
  { step, record, renamed }: { step: Edited; record: GaugeRecord; renamed?(name: string): void },
): JSX.Element {
  const said = words.value, { site, unit, rows } = record;
  const [chosen, setChosen] = useState(60), durations = [...new Set(rows.flatMap(({ duration }) => duration ?? []))];
  const shown = durations.includes(chosen) ? chosen : durations.at(0);
  const edits = new Map(
    editsOf(step).filter(({ gauge, duration = shown }) => gauge === site && duration === shown)
      .map((edit) => [edit.year, edit]),
  );
  const rename = (name: unknown): void => {
    setEdit(step, { gauge: site }, name && name !== site ? { name } : undefined);
    renamed?.(nameOf(step, site));
  };
  return (
    <>
      <Control
        field={{ ...textField("gaugeName", said.gaugeName), hint: site }}
        value={edits.get(undefined)?.name}
        change={rename}
      />
      {shown && (
        <Labelled field={{ name: "duration", title: said.shownDuration, help: "" }}>
          {(ids) => (
            <Select
              {...ids}
              choices={durations.map((own): Choice => [String(own), durationText(own)])}
              value={String(shown)}
              change={(own) => setChosen(Number(own))}
            />
          )}
        </Labelled>
      )}
      <div class="record" role="group" aria-label={said.annualMaxima}>
        <table>
          <thead>
            <tr>
              {[said.use, said.year, unit ? `${said.maximum} (${unit})` : said.maximum].map((label) => (
                <th key={label} scope="col">{label}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.filter(({ duration }) => duration === shown).map((row) => (
              <Row key={`${site} ${row.year} ${shown}`} step={step} gauge={site} {...row} edit={edits.get(row.year)} />
            ))}
          </tbody>
        </table>
      </div>
      <p class="note">{said.tableHelp}</p>
    </>
  );
}
