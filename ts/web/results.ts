/** Shows how the input was read, and the report with its downloads. */
import { button, byId, element, fill } from "./dom.ts";
import { withFieldLinks } from "./form.ts";
import type { Answer, Reading, Sheet } from "./protocol.ts";
import type { Words } from "./words.ts";

function sheetBlock({ title, head, rows, more }: Sheet, words: Words): HTMLElement {
  const row = (tag: "th" | "td", cells: string[]): HTMLElement =>
    element("tr", {}, ...cells.map((cell) => element(tag, { className: "t" }, cell)));
  const table = element(
    "table",
    {},
    !!title && element("caption", {}, title),
    element("thead", {}, row("th", head)),
    element("tbody", {}, ...rows.map((cells) => row("td", cells))),
  );
  const scroll = element("div", { className: "scroll", tabIndex: 0, role: "group", ariaLabel: words.reading }, table);
  return element("div", {}, scroll, more > 0 && element("p", { className: "note" }, words.more(more)));
}

export function showReading(reading: Reading | undefined, words: Words): void {
  const { sheets = [], gauges = [], notices = [] } = reading ?? {};
  byId("reading").hidden = sheets.length === 0;
  const counts = [
    gauges.length > 0 && words.gauges(gauges.length),
    notices.length > 0 && words.notices(notices.length),
  ];
  fill("reading-title", words.reading, element("small", {}, counts.filter(Boolean).join(" · ")));
  const items = notices.map((text) => element("li", {}, ...withFieldLinks(text)));
  fill(
    "reading-body",
    ...sheets.map((sheet) => sheetBlock(sheet, words)),
    items.length > 0 && element("div", { className: "list warning" }, element("ul", {}, ...items)),
  );
}

export function showAnswer(answer: Answer | undefined, words: Words, download: (name: string) => void): void {
  byId("answer").hidden = !answer;
  if (!answer) return fill("report");
  const [report, ...others] = answer.downloads;
  const offer = (name: string): HTMLElement => button(name, () => download(name), { name });
  const more = element("summary", {}, words.otherFiles(others.length));
  fill(
    "downloads",
    button(words.downloadReport, () => download(report), { className: "primary", name: report }),
    element("details", {}, more, element("div", {}, ...others.map(offer))),
  );
  // The report's renderer has escaped all text, and the page's policy lets no inline script run.
  const { body } = new DOMParser().parseFromString(answer.html, "text/html");
  for (const item of body.querySelectorAll(".warning li")) {
    if (item.children.length === 0) item.replaceChildren(...withFieldLinks(item.textContent!) as (Node | string)[]);
  }
  const title = body.querySelector("h1")!;
  title.replaceWith(element("h2", { className: "report-title" }, title.textContent!));
  fill("report", ...[...body.children].flatMap((part) => [...part.childNodes]));
}
