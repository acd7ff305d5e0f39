/** The last three steps, which rest on the whole study: compare, adopt and report. */
import type { JSX } from "preact";
import { figure } from "../../core/figures.ts";
import { nearestTo100 } from "../../core/quantile.ts";
import { engines } from "../common/engine.ts";
import type { Choice, Comparing } from "../common/protocol.ts";
import { forms, project } from "../common/state.ts";
import { words } from "../common/words.ts";
import { Labelled, numberField, Select, textField } from "../ui/fields.tsx";
import { Downloads } from "../ui/files.tsx";
import { Rendered, Result, type Running, useTask } from "../ui/task.tsx";
import { download } from "./actions.ts";
import { Key, OtherKeys, Panes, TYPING_MS } from "./parts.tsx";
import { change, computed, hasOutlet, namesFor, sectionOf } from "./study.ts";

/** What the study cannot begin without. */
export function lacking(): string | undefined {
  const { empty } = words.value;
  if (namesFor("basin.files").length > 0 && !hasOutlet()) return empty.outlet;
  return ["idf", "site", "region", "runoff"].some((section) => section in project.value.study)
    ? undefined
    : empty.study;
}

function useComparison(): Running<Comparing> {
  return useTask(engines.heavy, "compare", lacking() ? undefined : computed(), TYPING_MS);
}

export function CompareStep(): JSX.Element {
  const comparing = useComparison();
  const controls = (
    <>
      <Key section="" name="periods" />
      {!!comparing.value?.lacking.length && (
        <fieldset>
          <legend>{words.value.descriptors}</legend>
          {comparing.value.lacking.map(([name, title]) => (
            <Key key={name} section="descriptors" name={name} field={numberField(name, title, { min: -Infinity })} />
          ))}
          <p class="note">{words.value.descriptorsHelp}</p>
        </fieldset>
      )}
      <OtherKeys sections={[""]} shown={[".periods"]} />
    </>
  );
  return (
    <Panes step="compare" controls={controls}>
      {lacking() && <p class="empty">{lacking()}</p>}
      <Result of={comparing}>
        <Rendered html={comparing.value?.html} />
      </Result>
    </Panes>
  );
}

function Routes({ comparison, period }: Pick<Comparing, "comparison"> & { period: number }): JSX.Element {
  const said = words.value, adopted = sectionOf("adopted");
  const routes = comparison.find(({ returnPeriod }) => returnPeriod === period)?.routes ?? [];
  return (
    <fieldset class="routes">
      <legend>{said.adopt.route}</legend>
      {routes.map(({ route, value, lower, upper }) => (
        <label key={route}>
          <input
            type="radio"
            name="route"
            value={route}
            checked={adopted.route === route}
            onChange={() => change("adopted", { period, route })}
          />
          <span>
            {forms.value!.stepNames[route]}
            {lower !== undefined && <small>{said.adopt.limits(figure(lower), figure(upper!))}</small>}
          </span>
          <strong>{figure(value)} m³/s</strong>
        </label>
      ))}
    </fieldset>
  );
}

export function AdoptStep(): JSX.Element {
  const said = words.value, adopted = sectionOf("adopted");
  const asked = adopted.period as number | undefined;
  const order = { ...computed(), study: { ...computed().study, ...asked && { adopted: { period: asked } } } };
  const comparing = useTask(engines.heavy, "compare", lacking() ? undefined : order, 1);
  const comparison = comparing.value?.comparison, periods = comparison?.map(({ returnPeriod }) => returnPeriod) ?? [];
  const period = asked ?? (comparison ? nearestTo100(periods) : NaN);
  const controls = comparison && (
    <>
      <Labelled field={{ name: "period", title: said.adopt.period }}>
        {(ids) => (
          <Select
            {...ids}
            choices={periods.map((own): Choice => [String(own), said.adopt.years(figure(own))])}
            value={String(period)}
            change={(own) => change("adopted", { period: Number(own) })}
          />
        )}
      </Labelled>
      <div inert={comparing.state === "cancelled"}>
        <Routes {...{ comparison, period }} />
      </div>
      <Labelled field={{ name: "reason", title: said.adopt.reason, help: said.adopt.reasonHelp }}>
        {(ids) => (
          <textarea
            {...ids}
            rows={4}
            value={String(adopted.reason ?? "")}
            onInput={({ currentTarget: { value } }) =>
              change("adopted", { period, reason: value.trim() ? value : undefined })}
          />
        )}
      </Labelled>
      {adopted.route !== undefined && (
        <Key
          section="adopted"
          name="value"
          field={numberField("value", said.adopt.value, { above: 0 }, said.adopt.valueHelp)}
        />
      )}
    </>
  );
  return (
    <Panes step="adopt" controls={controls}>
      {lacking() && <p class="empty">{lacking()}</p>}
      <Result of={comparing}>
        <Rendered html={comparing.value?.html} />
      </Result>
    </Panes>
  );
}

export function ReportStep(): JSX.Element {
  const { cover } = words.value;
  const memoria = useTask(engines.heavy, "memoria", lacking() ? undefined : project.value, 2 * TYPING_MS);
  const controls = (
    <>
      <Key section="" name="title" field={textField("title", cover.title)} />
      {(["place", "author"] as const).map((name) => (
        <Key key={name} section="cover" name={name} field={textField(name, cover[name])} />
      ))}
      <Labelled field={{ name: "date", title: cover.date }}>
        {(ids) => (
          <input
            {...ids}
            type="date"
            value={String(sectionOf("cover").date ?? "")}
            onInput={({ currentTarget }) => change("cover", { date: currentTarget.value || undefined })}
          />
        )}
      </Labelled>
      <Key section="" name="note" field={textField("note", cover.note, cover.noteHelp)} />
      {memoria.value && <Downloads names={memoria.value.downloads} download={download} />}
    </>
  );
  return (
    <Panes step="report" controls={controls}>
      {lacking() && <p class="empty">{lacking()}</p>}
      <Result of={memoria}>
        <Rendered html={memoria.value?.html} />
      </Result>
    </Panes>
  );
}
