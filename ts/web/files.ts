/** Files coming in and going out. */
import { button, element } from "./dom.ts";
import type { Words } from "./words.ts";

const KEEP_URL_MS = 60_000;

function sizeText({ size }: File): string {
  return size < 1e6 ? `${Math.ceil(size / 1e3)} kB` : `${(size / 1e6).toFixed(1)} MB`;
}

export function fileList(files: File[], words: Words, change: (files: File[]) => void): HTMLElement {
  const items = files.map((file) =>
    element(
      "li",
      {},
      element("span", {}, file.name),
      element("small", {}, sizeText(file)),
      button("×", () => change(files.filter((other) => other !== file)), { ariaLabel: words.remove(file.name) }),
    )
  );
  return element("ul", { className: "files" }, ...items);
}

/** Ours rather than the browser's, whose words follow the browser's language. */
export function filePicker(id: string, label: string, multiple: boolean, pick: (files: File[]) => void): HTMLElement {
  const input = element("input", { id, type: "file", multiple, className: "unseen" });
  input.onchange = () => {
    const files = [...input.files!];
    input.value = "";
    if (files.length > 0) pick(files);
  };
  return element("label", { className: "button" }, input, label);
}

/** A file takes the place of one of the same name. */
export function withFiles(files: File[], added: File[]): File[] {
  return [...files.filter(({ name }) => !added.some((file) => file.name === name)), ...added];
}

export function saveAs(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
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
