import type { JSX } from "preact";
import { engines } from "../common/engine.ts";
import { words } from "../common/words.ts";
import { Control, numberField } from "../ui/fields.tsx";
import { ReliefMap } from "../ui/map.tsx";
import { Rendered, Result, useTask } from "../ui/task.tsx";
import { Key, OtherKeys, Panes, StepFiles, TYPING_MS } from "./parts.tsx";
import { change, hasOutlet, namesFor, part, sectionOf } from "./study.ts";

const UNPLACED = { x: undefined, y: undefined, lat: undefined, lon: undefined };
const BOUNDS = {
  x: { min: -Infinity },
  y: { min: -Infinity },
  lat: { min: -90, max: 90 },
  lon: { min: -180, max: 360 },
};

/** An outlet has one pair of coordinates, so typing either clears the other. */
function Coordinates({ pair }: { pair: (keyof typeof BOUNDS)[] }): JSX.Element {
  const outlet = sectionOf("outlet"), kept = Object.fromEntries(pair.map((key) => [key, outlet[key]]));
  return (
    <div class="pair">
      {pair.map((key) => (
        <Control
          key={key}
          field={numberField(key, words.value.outlet[key], BOUNDS[key])}
          value={outlet[key]}
          change={(value) => change("outlet", { ...UNPLACED, ...kept, [key]: value })}
        />
      ))}
    </div>
  );
}

export function BasinStep(): JSX.Element {
  const hasDem = namesFor("basin.files").length > 0;
  const dem = part(["basin"], (key) => ["files", "crs", "elevation-unit"].includes(key));
  const terrain = useTask(engines.heavy, "terrain", hasDem ? dem : undefined, TYPING_MS);
  const order = { project: part(["outlet", "basin"]), step: "basin" } as const;
  const basin = useTask(engines.heavy, "step", terrain.value && hasOutlet() ? order : undefined, TYPING_MS);
  const controls = (
    <>
      <StepFiles step="basin" />
      {hasDem && (
        <>
          <Coordinates pair={["x", "y"]} />
          <Coordinates pair={["lat", "lon"]} />
          <Key section="basin" name="expectedArea" />
          <Key section="basin" name="channelArea" />
          <OtherKeys sections={["basin"]} shown={["basin.expectedArea", "basin.channelArea"]} />
        </>
      )}
    </>
  );
  return (
    <Panes step="basin" controls={controls}>
      {!hasDem && <p class="empty">{words.value.empty.basin}</p>}
      <Result of={terrain}>
        {terrain.value && (
          <ReliefMap
            terrain={terrain.value}
            basins={basin.value?.basins}
            choose={([x, y]) => change("outlet", { ...UNPLACED, x, y })}
          />
        )}
      </Result>
      <Result of={basin}>
        <Rendered html={basin.value?.html} />
      </Result>
    </Panes>
  );
}
