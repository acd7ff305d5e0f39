/** The lists that choose what a frequency curve follows. */
import type { JSX } from "preact";
import { FAMILIES } from "../../kernel/families.ts";
import type { Choice } from "../common/protocol.ts";
import { shownValue } from "../common/typed.ts";
import { words } from "../common/words.ts";
import { Labelled, Select } from "../ui/fields.tsx";
import { fieldOf } from "./parts.tsx";
import { change, sectionOf } from "./study.ts";

function methodsOf(distribution: string): readonly string[] {
  const family = FAMILIES[distribution as keyof typeof FAMILIES];
  return family ? [...family.methods, ..."bayes" in family ? ["bayes"] : []] : [];
}

export function FitChooser({ step }: { step: "idf" | "site" }): JSX.Element {
  const said = words.value, own = sectionOf(step);
  const [distribution, method] = [shownValue(own.distribution), shownValue(own.method)];
  const [distributions, methods] = ["distribution", "method"].map((name) => ({ ...fieldOf(step, name), help: "" }));
  const choices: Choice[] = [
    ["", said.blend],
    ...step === "site" ? [["fit", said.bestFit] as Choice] : [],
    ...distributions.choices!,
  ];
  const choose = (to: string): void =>
    change(step, {
      design: to === "fit" ? to : undefined,
      distribution: to && to !== "fit" ? to : undefined,
      method: methodsOf(to).includes(method) ? method : undefined,
    });
  const offered = methods.choices!.filter(([name]) => methodsOf(distribution).includes(name));
  return (
    <div class="pair">
      <Labelled field={distributions}>
        {(ids) => (
          <Select
            {...ids}
            choices={choices}
            value={distribution || (own.design === "fit" ? "fit" : "")}
            change={choose}
          />
        )}
      </Labelled>
      {(offered.length > 0 || method) && (
        <Labelled field={methods}>
          {(ids) => (
            <Select
              {...ids}
              choices={[["", said.automatic], ...offered]}
              value={method}
              change={(to) => change(step, { method: to || undefined })}
            />
          )}
        </Labelled>
      )}
    </div>
  );
}
