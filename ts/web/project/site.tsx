import type { ComponentChildren, JSX } from "preact";
import { words } from "../common/words.ts";
import { numberField, textField } from "../ui/fields.tsx";
import { Key, Panes, StepFiles } from "./parts.tsx";
import { namesFor } from "./study.ts";

/** What a DEM would give. */
function Described(): JSX.Element {
  const { described } = words.value;
  const bounds = {
    area_km2: { above: 0 },
    lat: { min: -90, max: 90 },
    lon: { min: -180, max: 360 },
    length_km: { above: 0 },
    channel_slope: { above: 0, max: 1 },
  };
  const key = (name: keyof typeof bounds): JSX.Element => (
    <Key section="descriptors" name={name} field={numberField(name, described[name], bounds[name])} />
  );
  return (
    <fieldset>
      <legend>{described.title}</legend>
      {key("area_km2")}
      <div class="pair">{key("lat")}{key("lon")}</div>
      <div class="pair">{key("length_km")}{key("channel_slope")}</div>
      <p class="note">{described.help}</p>
    </fieldset>
  );
}

/** `children` are the examples. */
export function SiteStep({ children }: { children: ComponentChildren }): JSX.Element {
  const said = words.value;
  const controls = (
    <>
      <StepFiles step="site" />
      <Key section="" name="title" field={textField("title", said.cover.title)} />
      <Key section="outlet" name="name" field={textField("name", said.siteName)} />
      {namesFor("basin.files").length === 0 && <Described />}
    </>
  );
  return (
    <Panes step="site" controls={controls}>
      <div class="welcome">
        <h2>{said.question}</h2>
        <p>{said.intro}</p>
        <p class="private">{said.privacy}</p>
      </div>
      {children}
    </Panes>
  );
}
