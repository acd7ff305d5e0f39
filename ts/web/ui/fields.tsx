/** The control of an option, from its definition. */
import type { ComponentChildren, JSX } from "preact";
import { useId, useState } from "preact/hooks";
import type { Bounds } from "../../analyses/shared/options.ts";
import type { Choice, Field } from "../common/protocol.ts";
import { AMBIGUOUS, shownValue, typedItems, typedNumber } from "../common/typed.ts";
import { words } from "../common/words.ts";

/** `undefined` unsets the option. */
type Change = (value: unknown) => void;
type Described = Pick<Field, "name" | "title" | "item"> & Partial<Field>;

export function textField(name: string, title: string, help?: string): Described {
  return { name, title, help, item: { kind: "text" } };
}

export function numberField(name: string, title: string, bounds: Bounds, help?: string): Described {
  return { name, title, help, item: { kind: "number", bounds } };
}

function valueOf({ item, isList }: Described, text: string): unknown {
  if (!text.trim()) return undefined;
  const numeric = "bounds" in item, read = (own: string): unknown => numeric ? typedNumber(own) : own;
  return isList ? typedItems(text, numeric).map(read) : read(text.trim());
}

function faultOf({ item }: Described, value: unknown): string | undefined {
  if (!("bounds" in item) || value === undefined) return undefined;
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = item.bounds;
  for (const own of [value].flat() as (number | string)[]) {
    if (typeof own === "string" && AMBIGUOUS.test(own)) {
      return words.value.ambiguous(own.replace(",", ""), String(Number(own.replace(",", "."))));
    }
    const number = Number(own), isWithin = number >= min && number <= max && number > above && number < below;
    if (!isWithin || item.kind === "integer" && !Number.isInteger(number)) {
      return words.value.wanted(item.kind, item.bounds);
    }
  }
}

/** Shows what was typed while it has the focus, and afterwards what was understood. */
export function Typed(
  { field, value, change, ...rest }: {
    field: Described;
    value: unknown;
    change: Change;
    id?: string;
    "aria-label"?: string;
    "aria-describedby"?: string;
    disabled?: boolean;
  },
): JSX.Element {
  const [typed, setTyped] = useState<string>();
  return (
    <input
      type="text"
      inputMode={"bounds" in field.item && !field.isList && (field.item.bounds.min ?? 0) >= 0 ? "decimal" : undefined}
      autocomplete="off"
      spellcheck={false}
      placeholder={field.hint}
      aria-invalid={faultOf(field, value) !== undefined}
      value={typed ?? shownValue(value)}
      onInput={({ currentTarget: { value: text } }) => {
        setTyped(text);
        change(valueOf(field, text));
      }}
      onBlur={() => setTyped(undefined)}
      {...rest}
    />
  );
}

export function Select(
  { choices, value, change, ...rest }: {
    choices: Choice[];
    value: string;
    change(value: string): void;
    id?: string;
    "aria-label"?: string;
    "aria-describedby"?: string;
  },
): JSX.Element {
  const listed = choices.some(([own]) => own === value) ? choices : [...choices, [value, value]];
  return (
    <select value={value} onChange={({ currentTarget }) => change(currentTarget.value)} {...rest}>
      {listed.map(([own, label]) => <option key={own} value={own}>{label}</option>)}
    </select>
  );
}

/** With `inverted`, the value lists what is not ticked. */
export function Ticks(
  { field, value, change, inverted = false }: { field: Described; value: unknown; change: Change; inverted?: boolean },
): JSX.Element {
  const listed = typeof value === "string" ? typedItems(value, false) : value as string[] ?? [];
  const toggle = (choice: string): void => {
    const next = listed.includes(choice) ? listed.filter((own) => own !== choice) : [...listed, choice];
    change(next.length > 0 ? next : undefined);
  };
  const strays = listed.filter((own) => !field.choices!.some(([choice]) => choice === own)).map((
    own,
  ): Choice => [own, own]);
  return (
    <fieldset class="field" data-option={field.name}>
      <legend>{field.title}</legend>
      <div class="ticks">
        {[...field.choices!, ...strays].map(([choice, label]) => (
          <label key={choice}>
            <input
              type="checkbox"
              value={choice}
              checked={listed.includes(choice) !== inverted}
              onChange={() => toggle(choice)}
            />
            {label}
          </label>
        ))}
      </div>
      {field.help && <p class="note">{field.help}</p>}
    </fieldset>
  );
}

export function Labelled(
  { field, fault, children }: {
    field: Pick<Described, "name" | "title" | "help" | "required">;
    fault?: string;
    children(ids: { id: string; "aria-describedby": string }): ComponentChildren;
  },
): JSX.Element {
  const id = useId();
  return (
    <div class="field" data-option={field.name}>
      <label for={id}>{field.title}{field.required && ` (${words.value.required})`}</label>
      {children({ id, "aria-describedby": `${id}-help` })}
      <p class={fault ? "note fault" : "note"} id={`${id}-help`} aria-live="polite">{fault ?? field.help}</p>
    </div>
  );
}

export function Control({ field, value, change }: { field: Described; value: unknown; change: Change }): JSX.Element {
  const { choices, isList, hint, item } = field;
  if (choices && isList) return <Ticks {...{ field, value, change }} />;
  const unset = hint
    ? words.value.byDefault(choices?.find(([own]) => own === hint)?.[1] ?? hint)
    : words.value.automatic;
  return (
    <Labelled field={field} fault={faultOf(field, value)}>
      {(ids) =>
        choices
          ? (
            <Select
              {...ids}
              choices={[["", unset], ...choices]}
              value={shownValue(value)}
              change={(own) => change(own || undefined)}
            />
          )
          : item.kind === "flag"
          ? (
            <input
              {...ids}
              type="checkbox"
              checked={value === true}
              onChange={() => change(value === true ? undefined : true)}
            />
          )
          : <Typed {...ids} {...{ field, value, change }} />}
    </Labelled>
  );
}

/** Fields that most users never need, folded. */
export function Folded(
  { title, fields, valueOf, change }: {
    title: string;
    fields: Field[];
    valueOf(name: string): unknown;
    change(name: string, value: unknown): void;
  },
): JSX.Element | null {
  const set = fields.filter(({ name }) => valueOf(name) !== undefined).length;
  if (fields.length === 0) return null;
  return (
    <details class="folded">
      <summary>{title}{set > 0 && <small>{words.value.set(set)}</small>}</summary>
      {fields.map((field) => (
        <Control
          key={field.name}
          field={field}
          value={valueOf(field.name)}
          change={(value) => change(field.name, value)}
        />
      ))}
    </details>
  );
}
