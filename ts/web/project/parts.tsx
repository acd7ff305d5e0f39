/** What the steps of a project share. */
import type { ComponentChildren, JSX } from "preact";
import type { Choice, Field, Held } from "../common/protocol.ts";
import { forms, place, project, type Step, STEPS } from "../common/state.ts";
import { words } from "../common/words.ts";
import { Control, Folded } from "../ui/fields.tsx";
import { DropZone, FileList } from "../ui/files.tsx";
import { assign, removeFile, takeFiles, takeText, USES } from "./actions.ts";
import { change, keyOf, sectionOf, usesOf } from "./study.ts";

/** The pause in typing after which a slow step runs again. */
export const TYPING_MS = 300;

/** The controls at the left, and what they give at the right. */
export function Panes(
  { step, controls, children }: { step: Step; controls: ComponentChildren; children: ComponentChildren },
): JSX.Element {
  const said = words.value, next = STEPS[STEPS.indexOf(step) + 1];
  return (
    <main class={`panes ${step}`}>
      <div class="controls">
        <h2 tabindex={-1}>{said.steps[step]}</h2>
        {controls}
        {next && (
          <button type="button" id="next" onClick={() => place.value = next}>{said.next(said.steps[next])}</button>
        )}
      </div>
      <div class="output">{children}</div>
    </main>
  );
}

export function fieldOf(section: string, name: string): Field {
  return forms.value!.sections[section].find((field) => field.name === name)!;
}

/** A key of the study file. Without `field`, it has the control that its definition asks for. */
export function Key(
  { section, name, field = fieldOf(section, name) }: {
    section: string;
    name: string;
    field?: Parameters<typeof Control>[0]["field"];
  },
): JSX.Element {
  const key = keyOf(name);
  return (
    <Control
      field={field}
      value={sectionOf(section)[key]}
      change={(value) => change(section, { [key]: value })}
    />
  );
}

/** Every other key of some sections, but for their files. `shown` have their own place. */
export function OtherKeys({ sections, shown = [] }: { sections: string[]; shown?: string[] }): JSX.Element {
  const { sections: fields, stepNames } = forms.value!;
  return (
    <>
      {sections.map((section) => (
        <Folded
          key={section}
          title={section ? words.value.moreOf(stepNames[section]) : words.value.groups.common}
          fields={fields[section].filter(({ name }) => !shown.includes(`${section}.${name}`))}
          valueOf={(name) => sectionOf(section)[keyOf(name)]}
          change={(name, value) => change(section, { [keyOf(name)]: value })}
        />
      ))}
    </>
  );
}

export function filesOf(step: Step): Held[] {
  return project.value.files.filter(({ name }) => usesOf(name).some((use) => USES[use] === step));
}

/** A step's files, folded once it has some. The first step has them all. */
export function StepFiles({ step }: { step: "site" | "basin" | "rain" | "flows" }): JSX.Element {
  const said = words.value, files = step === "site" ? project.value.files : filesOf(step);
  const uses: Choice[] = [...Object.entries(said.uses), ["", said.unused]];
  const body = (
    <>
      <DropZone help={said.drop[step]} pick={takeFiles} paste={step === "basin" ? undefined : takeText} />
      <FileList {...{ files, uses }} useOf={({ name }) => usesOf(name)[0] ?? ""} move={assign} remove={removeFile} />
    </>
  );
  if (step === "site" || files.length === 0) return body;
  return (
    <details class="step-files">
      <summary>{said.files(files.map(({ name }) => name))}</summary>
      {body}
    </details>
  );
}
