import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { engines } from "../common/engine.ts";
import type { Choice } from "../common/protocol.ts";
import { words } from "../common/words.ts";
import { Labelled, Select } from "../ui/fields.tsx";
import { Rendered, Result, useTask } from "../ui/task.tsx";
import { FitChooser } from "./fit.tsx";
import { fieldOf, Key, OtherKeys, Panes, StepFiles } from "./parts.tsx";
import { nameOf, RecordTable, useRecords } from "./record.tsx";
import { namesFor, part, sectionOf } from "./study.ts";

const OF_RUNOFF = ["cover", "coefficient", "soilGroup", "curveNumber", "arf"];
const SHOWN = [
  ...["ratio", "design", "distribution", "method"].map((name) => `idf.${name}`),
  ...OF_RUNOFF.map((name) => `runoff.${name}`),
];

export function RainStep(): JSX.Element {
  const said = words.value, [chosen, setChosen] = useState("");
  const records = useRecords("idf").value ?? [];
  const record = records.find(({ site }) => site === chosen) ?? records[0];
  const hasRain = namesFor("idf.files").length > 0 || "hour-depths" in sectionOf("idf");
  const order = { project: part(["idf"]), step: "idf", gauge: record && nameOf("idf", record.site) } as const;
  const curves = useTask(engines.quick, "step", hasRain ? order : undefined, 1);
  const gauges = records.map((
    { site, label },
  ): Choice => [site, nameOf("idf", site) === site ? label : nameOf("idf", site)]);
  const runoff = (name: string): JSX.Element => (
    <Key section="runoff" name={name} field={{ ...fieldOf("runoff", name), help: "" }} />
  );
  const controls = (
    <>
      <StepFiles step="rain" />
      <Key section="idf" name="ratio" field={{ ...fieldOf("idf", "ratio"), help: said.ratioHelp }} />
      <fieldset>
        <legend>{said.runoffTitle}</legend>
        <div class="pair">{runoff("cover")}{runoff("coefficient")}</div>
        <div class="pair">{runoff("soilGroup")}{runoff("curveNumber")}</div>
        {runoff("arf")}
        <p class="note">{said.runoffHelp}</p>
      </fieldset>
      {hasRain && <FitChooser step="idf" />}
      {records.length > 1 && (
        <Labelled field={{ name: "gauge", title: said.shownGauge, help: said.shownGaugeHelp }}>
          {(ids) => <Select {...ids} choices={gauges} value={record.site} change={setChosen} />}
        </Labelled>
      )}
      {record && <RecordTable step="idf" record={record} />}
      <OtherKeys sections={["idf", "runoff", ...namesFor("arf.files").length > 0 ? ["arf"] : []]} shown={SHOWN} />
    </>
  );
  return (
    <Panes step="rain" controls={controls}>
      {!hasRain && <p class="empty">{said.empty.rain}</p>}
      <Result of={curves}>
        <Rendered html={curves.value?.html} />
      </Result>
    </Panes>
  );
}
