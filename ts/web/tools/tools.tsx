/** Any one analysis, with a form from its definition. It runs again at every change. */
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { engines } from "../common/engine.ts";
import type { Choice, Field, Form, Job } from "../common/protocol.ts";
import { forms, job } from "../common/state.ts";
import { words } from "../common/words.ts";
import { Control, Folded, Labelled, Select, Ticks } from "../ui/fields.tsx";
import { Downloads, DropZone, FileList, Picker } from "../ui/files.tsx";
import { ReliefMap } from "../ui/map.tsx";
import { Rendered, Result, useTask } from "../ui/task.tsx";
import { chooseAnalysis, download, moveFile, removeFile, setValues, takeFiles, takeText } from "./actions.ts";

/** These stand in front, with the required options. */
const USUAL: Record<string, string[]> = {
  site: ["site", "distribution", "periods"],
  region: ["distribution", "exclude", "periods"],
  ungauged: ["targets", "validate", "periods"],
  maxima: ["duration", "exceedances"],
  b17c: ["site", "thresholds", "regionalSkew", "skewMse", "periods"],
  bounded: ["sites", "envelope", "site", "area", "periods"],
  idf: ["ratio", "durations", "periods"],
  arf: ["basin", "sites", "area", "periods"],
  basin: ["outlet", "lat", "lon"],
  runoff: ["rain", "ratio", "coefficient", "periods"],
};
/** Besides the reading options, these change how the files are read. */
const REREAD = ["crs", "elevationUnit", "historic", "exceedances"];
const OTHER_OUTLETS = { lat: undefined, lon: undefined };
const WAIT_MS = 30;

const isFile = ({ item }: Field): boolean => item.kind === "file";

function Setup({ form, gauges }: { form: Form; gauges: string[] }): JSX.Element {
  const said = words.value, { values, files } = job.value;
  const named = gauges.map((gauge): Choice => [gauge, gauge]);
  const fields = form.fields.map((own) =>
    ["site", "exclude", "keep"].includes(own.name) && named.length > 1 ? { ...own, choices: named } : own
  );
  const front = fields.filter(({ name, required }) => required || USUAL[form.name]?.includes(name));
  const uses: Choice[] = [
    ["", said.mainData],
    ...fields.filter(isFile).map(({ name, title }): Choice => [name, title]),
  ];
  const control = (field: Field): JSX.Element => {
    const own = {
      key: field.name,
      value: values[field.name],
      change: (value: unknown) => setValues({ [field.name]: value }),
    };
    if (isFile(field)) {
      return (
        <p key={field.name} data-option={field.name}>
          <Picker label={said.pickFor(field.title)} pick={(picked) => takeFiles(picked, field.name)} />
        </p>
      );
    }
    return field.name === "exclude" && field.choices
      ? <Ticks {...own} inverted field={{ ...field, title: said.untick, help: "" }} />
      : <Control {...own} field={field} />;
  };
  return (
    <>
      <DropZone help={form.files} pick={takeFiles} paste={takeText} />
      <FileList<Job["files"][number]>
        files={files}
        uses={uses}
        useOf={({ use }) => use}
        move={moveFile}
        remove={removeFile}
      />
      {front.map(control)}
      {(["own", "reading", "common"] as const).map((group) => (
        <Folded
          key={group}
          title={said.groups[group]}
          fields={fields.filter((field) => field.group === group && !front.includes(field) && !isFile(field))}
          valueOf={(name) => values[name]}
          change={(name, value) => setValues({ [name]: value })}
        />
      ))}
    </>
  );
}

/** H beside its last value, which shows what one gauge does to a region. */
function Heterogeneity({ h1 }: { h1: number }): JSX.Element {
  const [now, last] = [h1.toFixed(2), useRef({ now: "", before: "" })];
  if (last.current.now !== now) last.current = { now, before: last.current.now };
  return (
    <p id="figure">
      <strong>H = {now}</strong> {last.current.before && <small>{words.value.before(last.current.before)}</small>}
    </p>
  );
}

function toRead({ analysis, files, values }: Job, { fields }: Form): Job {
  const matters = (name: string): boolean =>
    REREAD.includes(name) || fields.some((own) => own.name === name && own.group === "reading");
  return { analysis, files, values: Object.fromEntries(Object.entries(values).filter(([name]) => matters(name))) };
}

/** `children` are the examples. */
export function Tools({ children }: { children: ComponentChildren }): JSX.Element {
  const said = words.value, own = job.value, { analyses } = forms.value!;
  const form = analyses.find(({ name }) => name === own.analysis) ?? analyses[0];
  const hasInput = own.files.length + Object.keys(own.values).length > 0;
  const reading = useTask(
    engines.quick,
    "read",
    own.files.some(({ use }) => !use) ? toRead(own, form) : undefined,
    WAIT_MS,
  );
  const running = useTask(engines.heavy, "run", hasInput ? own : undefined, WAIT_MS), answer = running.value;
  // A run that has begun to report its progress is long, and its answer is no longer wanted.
  useEffect(() => () => engines.heavy.progress.peek()! > 0 ? engines.heavy.cancel() : undefined, [own]);
  const terrain = reading.value?.terrain;
  return (
    <main class="panes tools">
      <div class="controls">
        <h2 tabindex={-1}>{said.tools}</h2>
        <Labelled field={{ name: "analysis", title: said.analysis, help: form.description }}>
          {(ids) => (
            <Select
              {...ids}
              choices={analyses.map(({ name, title }) => [name, title])}
              value={form.name}
              change={chooseAnalysis}
            />
          )}
        </Labelled>
        <Setup form={form} gauges={reading.value?.gauges ?? []} />
      </div>
      <div class="output">
        {!hasInput && children}
        {reading.value?.html && (
          <details id="reading" open={running.state === "failed" && !terrain}>
            <summary>{said.reading}</summary>
            <Rendered html={reading.value.html} />
          </details>
        )}
        {terrain && (
          <ReliefMap
            terrain={terrain}
            basins={answer?.basins}
            choose={(outlet) => setValues({ ...OTHER_OUTLETS, outlet })}
          />
        )}
        <Result of={running}>
          {answer && <Downloads names={answer.downloads} download={download} />}
          {answer?.heterogeneity !== undefined && <Heterogeneity h1={answer.heterogeneity} />}
          <Rendered html={answer?.html} />
        </Result>
      </div>
    </main>
  );
}
