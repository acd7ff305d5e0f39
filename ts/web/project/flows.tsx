import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { engines } from "../common/engine.ts";
import type { Choice, GaugeRecord } from "../common/protocol.ts";
import { words } from "../common/words.ts";
import { Labelled, Select, Ticks } from "../ui/fields.tsx";
import { Rendered, Result, useTask } from "../ui/task.tsx";
import { FitChooser } from "./fit.tsx";
import { fieldOf, Key, OtherKeys, Panes, StepFiles } from "./parts.tsx";
import { nameOf, RecordTable, useRecords } from "./record.tsx";
import { change, namesFor, part, sectionOf } from "./study.ts";

const SHOWN = [
  ...["site", "design", "distribution", "method", "gaugeArea", "inputUnit"].map((name) => `site.${name}`),
  "region.exclude",
];
const FLOW_UNITS = ["m3/s", "ft3/s", "L/s"];

/** With no record of its own, the local gauge may be one of the region's. */
function LocalGauge({ records, chosen }: { records: GaugeRecord[]; chosen?: GaugeRecord }): JSX.Element {
  const said = words.value, [own, regional] = [namesFor("site.files"), namesFor("region.files")];
  const isBorrowed = own.every((name) => regional.includes(name));
  const choose = (site: string): void =>
    batch(() => {
      if (isBorrowed) change("site", { files: site ? regional : undefined });
      change("site", { site: site ? nameOf("site", site) : undefined });
    });
  const choices = records.map(({ site, label }): Choice => [site, label]);
  return (
    <Labelled field={{ name: "site", title: said.localGauge }}>
      {(ids) => (
        <Select
          {...ids}
          choices={[["", isBorrowed ? said.noLocalGauge : said.chooseOne], ...choices]}
          value={chosen?.site ?? ""}
          change={choose}
        />
      )}
    </Labelled>
  );
}

export function FlowsStep(): JSX.Element {
  const said = words.value, own = sectionOf("site");
  const [reading, regional] = [useRecords("site"), useRecords("region")], records = reading.value ?? [];
  const record = records.length === 1 ? records[0] : records.find(({ site }) => nameOf("site", site) === own.site);
  const isUnchosen = records.length > 1 && !record;
  const hasFlows = namesFor("site.files").length > 0 && !isUnchosen;
  const curve = useTask(engines.quick, "step", hasFlows ? { project: part(["site"]), step: "site" } : undefined, 1);
  const offered = records.length > 0 ? records : regional.value ?? [];
  const unit = fieldOf("site", "inputUnit");
  const controls = (
    <>
      <StepFiles step="flows" />
      {offered.length > 1 && <LocalGauge records={offered} chosen={record} />}
      {hasFlows && <FitChooser step="site" />}
      {(record && !record.unit || "input-unit" in own) && (
        <Key
          section="site"
          name="inputUnit"
          field={{
            ...unit,
            required: true,
            help: said.unitHelp,
            choices: unit.choices!.filter(([name]) => FLOW_UNITS.includes(name)),
          }}
        />
      )}
      {record && (
        <RecordTable
          step="site"
          record={record}
          renamed={(site) => "site" in own && change("site", { site })}
        />
      )}
      {hasFlows && (
        <Key section="site" name="gaugeArea" field={{ ...fieldOf("site", "gaugeArea"), help: said.gaugeAreaHelp }} />
      )}
      {regional.value && (
        <Ticks
          inverted
          field={{
            ...fieldOf("region", "exclude"),
            title: said.untick,
            help: "",
            choices: regional.value.map(({ site, label }) => [site, label]),
          }}
          value={sectionOf("region").exclude}
          change={(exclude) => change("region", { exclude })}
        />
      )}
      <OtherKeys
        sections={[
          ...namesFor("site.files").length > 0 ? ["site", "b17c", "bounded"] : [],
          ...regional.state === "idle" ? [] : ["region", "ungauged"],
        ]}
        shown={SHOWN}
      />
    </>
  );
  return (
    <Panes step="flows" controls={controls}>
      {!hasFlows && (
        <p class="empty">
          {isUnchosen
            ? said.empty.gauge
            : regional.value
            ? said.empty.regional(regional.value.length)
            : said.empty.flows}
        </p>
      )}
      {regional.error && <Result of={regional} />}
      <Result of={curve}>
        <Rendered html={curve.value?.html} />
      </Result>
    </Panes>
  );
}
