/** Files coming in and going out. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Outcome } from "../common/engine.ts";
import type { Choice, Held } from "../common/protocol.ts";
import { news } from "../common/state.ts";
import { words } from "../common/words.ts";
import { Select } from "./fields.tsx";

const KEEP_URL_MS = 60_000;
const MOST_MEGABYTES = 1024;

export function held(name: string, blob: Blob): Held {
  return { id: crypto.randomUUID(), name, blob };
}

/** Nothing, with an error shown, if any is too large or cannot be read, as a folder cannot. */
export async function copiesOf(files: File[]): Promise<Held[]> {
  const copies: Held[] = [];
  for (const file of files) {
    const isLarge = file.size > MOST_MEGABYTES * 2 ** 20;
    const bytes = isLarge ? undefined : await file.arrayBuffer().catch(() => undefined);
    if (!bytes) {
      news.value = {
        error: [isLarge ? words.value.tooLarge(file.name, MOST_MEGABYTES) : words.value.unreadable(file.name)],
      };
      return [];
    }
    copies.push(held(file.name, new Blob([bytes])));
  }
  return copies;
}

/** Pasted cells, under a name that no file has. */
export function pastedFile(text: string, files: Held[]): Held {
  const nameOf = (count: number): string => `${words.value.pastedName}${count > 1 ? ` ${count}` : ""}.tsv`;
  let count = 1;
  while (files.some(({ name }) => name === nameOf(count))) count++;
  return held(nameOf(count), new Blob([text]));
}

/** Tells whether there was a file. One that rests on an example says so in its name, since not every format can inside. */
export function deliver({ value, error }: Outcome<Blob>, name: string, isExample: boolean): boolean {
  const download = (isExample ? words.value.examplePrefix : "") + name;
  news.value = { error, text: value && words.value.downloaded(download) };
  if (!value) return false;
  const href = URL.createObjectURL(value);
  Object.assign(document.createElement("a"), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
  return true;
}

/** Ours rather than the browser's, whose words follow the browser's language. */
export function Picker(
  { label, pick, id, accept }: { label: string; pick(files: File[]): void; id?: string; accept?: string },
): JSX.Element {
  const onChange = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    const files = [...input.files!];
    input.value = "";
    if (files.length > 0) pick(files);
  };
  return (
    <label class="button">
      <input type="file" class="unseen" multiple={!accept} {...{ id, accept, onChange }} />
      {label}
    </label>
  );
}

export function DropZone(
  { help, pick, paste }: { help: string; pick(files: File[]): void; paste?(text: string): void },
): JSX.Element {
  const [text, setText] = useState(""), said = words.value;
  const use = (): void => {
    if (text.trim()) paste!(text);
    setText("");
  };
  return (
    <>
      <div class="drop">
        <p>{help}</p>
        <Picker id="files" label={said.pickFiles} pick={pick} />
      </div>
      {paste && (
        <details>
          <summary>{said.paste}</summary>
          <textarea
            id="pasted"
            rows={5}
            aria-label={said.paste}
            spellcheck={false}
            value={text}
            onInput={({ currentTarget }) => setText(currentTarget.value)}
          />
          <button type="button" id="use-pasted" onClick={use}>{said.usePasted}</button>
        </details>
      )}
    </>
  );
}

function sizeText({ size }: Blob): string {
  return size < 1e6 ? `${Math.ceil(size / 1e3)} kB` : `${(size / 1e6).toFixed(1)} MB`;
}

/** With more than one of `uses`, each file has a list to change its own. */
export function FileList<Own extends Held>(
  { files, uses, useOf, move, remove }: {
    files: Own[];
    uses: Choice[];
    useOf(file: Own): string;
    move(file: Own, use: string): void;
    remove(file: Own): void;
  },
): JSX.Element {
  return (
    <ul class="files">
      {files.map((file) => (
        <li key={file.id}>
          <span>
            {file.name} <small>{sizeText(file.blob)}</small>
          </span>
          <button type="button" aria-label={words.value.remove(file.name)} onClick={() => remove(file)}>×</button>
          {uses.length > 1 && (
            <Select
              aria-label={words.value.useOf(file.name)}
              choices={uses}
              value={useOf(file)}
              change={(use) => move(file, use)}
            />
          )}
        </li>
      ))}
    </ul>
  );
}

/** Files dropped anywhere on the page, and cells or files pasted outside a field. */
export function acceptDrops(take: (files: File[]) => void, paste: (text: string) => void): void {
  const show = (dragging: boolean): void => void document.body.classList.toggle("dragging", dragging);
  document.ondragover = (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    show(true);
  };
  document.ondragleave = () => show(false);
  document.ondrop = (event) => {
    show(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    take([...event.dataTransfer.files]);
  };
  document.onpaste = ({ target, clipboardData }) => {
    if (!clipboardData || (target as Element).matches?.("textarea, input[type=text]")) return;
    // A spreadsheet copies a picture of the cells along with their text.
    const text = clipboardData.getData("text/plain");
    if (text.trim()) paste(text);
    else if (clipboardData.files.length > 0) take([...clipboardData.files]);
  };
}

/** The report's three forms in front, and the other files folded. */
export function Downloads({ names, download }: { names: string[]; download(name: string): void }): JSX.Element {
  const { formats, otherFiles } = words.value, others = names.filter((name) => !(name in formats));
  const offer = (name: string, label = name): JSX.Element => (
    <button
      type="button"
      key={name}
      name={name}
      class={name.endsWith(".docx") ? "primary" : ""}
      onClick={() => download(name)}
    >
      {label}
    </button>
  );
  return (
    <div class="downloads">
      {Object.entries(formats).map(([name, label]) => offer(name, label))}
      <details>
        <summary>{otherFiles(others.length)}</summary>
        <div>{others.map((name) => offer(name))}</div>
      </details>
    </div>
  );
}
