/** Small helpers. Text always goes in as text. */
export type Child = Node | string | false | undefined;

const present = (children: Child[]): (Node | string)[] => children.filter((child) => !!child) as (Node | string)[];

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...present(children));
  return made;
}

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** A control that is made anew under the same id keeps the focus. */
export function fill(id: string, ...children: Child[]): void {
  const focused = document.activeElement?.id;
  byId(id).replaceChildren(...present(children));
  if (focused && document.activeElement?.id !== focused) byId(focused)?.focus({ preventScroll: true });
}

export function button(label: string, onclick: () => void, properties: Partial<HTMLButtonElement> = {}): HTMLElement {
  return element("button", { type: "button", onclick, ...properties }, label);
}

export function select(
  id: string,
  choices: [value: string, label: string][],
  chosen: string,
  change: (value: string) => void,
): HTMLSelectElement {
  const listed = choices.some(([value]) => value === chosen) ? choices : [...choices, [chosen, chosen]];
  const options = listed.map(([value, label]) => element("option", { value, selected: value === chosen }, label));
  const made = element("select", { id, onchange: () => change(made.value) }, ...options);
  return made;
}
