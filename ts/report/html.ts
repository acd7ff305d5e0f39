/** A report as one page that needs no script, font or other file. */
import type { Language } from "../core/notice.ts";
import { fitColumns, type ShownColumn, totalWidth } from "./columns.ts";
import {
  type Block,
  type Cover,
  type Figure,
  isSection,
  type List,
  type Report,
  type Section,
  type Table,
} from "./document.ts";
import { numbered } from "./numbering.ts";
import { escapeHtml } from "./plain.ts";
import { STYLE } from "./style.ts";
import { wordsIn } from "./words.ts";

interface Page {
  words: ReturnType<typeof wordsIn>;
  draw(figure: Figure): string;
  typeset(tex: string): string;
}

/** Characters of a table that fit across a printed page, Letter or A4, in ordinary and in dense type. */
const PRINTED_WIDTH = { ordinary: 100, dense: 130 };
/** A table of up to this many rows is never split between printed pages. */
const SHORT_TABLE = 16;
/** Text longer than this may wrap. */
const SHORT_TEXT = 24;
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/** `name` sets a fragment's ids apart from those of others on the same page. */
async function pageIn(lang: Language, name?: string): Promise<Page> {
  const [{ chartDrawer }, { default: temml }] = await Promise.all([import("./svg.ts"), import("temml")]);
  const words = wordsIn(lang);
  return {
    words,
    draw: await chartDrawer(words.nothingToDraw, name),
    typeset: (tex) => temml.renderToString(tex, { displayMode: true, throwOnError: true }),
  };
}

/** Some blocks without numbers, for a page that has the report's style sheet. */
export async function renderFragment(blocks: Block[], name: string, lang: Language): Promise<string> {
  return blocksHtml(blocks, await pageIn(lang, name), 3);
}

/** The page holds no date of its own, so the same result gives the same bytes. */
export async function renderHtml(report: Report, lang: Language): Promise<string> {
  const { title, cover, caution } = report;
  const { opening, body, hasContents } = numbered(report, lang);
  const page = await pageIn(lang);
  return `<!doctype html>
<html lang="${lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body>
${cover ? coverHtml(title, cover) : `<header><h1>${escapeHtml(title)}</h1></header>`}
<main>
${cover ? `<h2>${page.words.summary}</h2>` : ""}${caution ? `<p class="caution">${escapeHtml(caution)}</p>` : ""}
${blocksHtml(opening, page, 2)}
${hasContents ? `<nav><h2>${page.words.contents}</h2>${contents(body, page)}</nav>` : ""}
${blocksHtml(body, page, 2)}
</main>
</body>
</html>
`;
}

function coverHtml(title: string, { label, facts, signature }: Cover): string {
  const rows = facts.map(([name, value = ""]) => `<dt>${escapeHtml(name)}</dt><dd>${escapeHtml(value)}</dd>`);
  return `<header class="cover"><p>${escapeHtml(label)}</p><h1>${escapeHtml(title)}</h1><dl>${rows.join("")}</dl>` +
    `<p class="signature">${escapeHtml(signature)}</p></header>`;
}

function headingHtml({ number, title, annex }: Section, { words }: Page): string {
  return (number ? `<span class="number">${annex ? `${words.annex} ${number}.` : number}</span> ` : "") +
    escapeHtml(title);
}

function contents(blocks: Block[], page: Page): string {
  const entries = blocks.filter(isSection).filter(({ number }) => number).map((own) =>
    `<li><a href="#section-${own.number}">${headingHtml(own, page)}</a>${contents(own.blocks, page)}</li>`
  );
  return entries.length > 0 ? `<ul>${entries.join("")}</ul>` : "";
}

function captionHtml({ kind, number, title = "" }: Table | Figure, { words }: Page): string {
  return (number ? `<span class="number">${words[kind]} ${number}.</span> ` : "") + escapeHtml(title);
}

function blocksHtml(blocks: Block[], page: Page, level: number): string {
  return blocks.map((block) => blockHtml(block, page, level)).join("\n");
}

function blockHtml(block: Block, page: Page, level: number): string {
  switch (block.kind) {
    case "paragraph":
      return `<p${block.lead ? ' class="lead"' : ""}>${escapeHtml(block.text)}</p>`;
    case "list":
      return listHtml(block);
    case "table":
      return tableHtml(block, page);
    case "figure":
      return `<figure${figureClass(block)}><figcaption>${captionHtml(block, page)}</figcaption>` +
        `${page.draw(block)}${noteHtml(block.note)}</figure>`;
    case "equation":
      return `<div class="equation"><p class="title">${escapeHtml(block.title)}</p>` +
        `<div class="scroll" tabindex="0">${page.typeset(block.tex)}</div>${noteHtml(block.note)}</div>`;
    case "section": {
      const heading = `h${Math.min(level, 6)}`;
      const marks = `${block.number ? ` id="section-${block.number}"` : ""}${block.annex ? ' class="annex"' : ""}`;
      return `<section${marks}><${heading}>${headingHtml(block, page)}</${heading}>\n` +
        `${blocksHtml(block.blocks, page, level + 1)}</section>`;
    }
  }
}

function figureClass({ chart }: Figure): string {
  return chart.y.categories ? ' class="rows"' : chart.small ? ' class="small"' : "";
}

function noteHtml(note: string | undefined): string {
  return note ? `<p class="note">${escapeHtml(note)}</p>` : "";
}

function listHtml({ title, items, tone }: List): string {
  if (items.length === 0) return "";
  const heading = title ? `<p class="title">${escapeHtml(title)}</p>` : "";
  const entries = items.map((item) => `<li>${escapeHtml(item)}</li>`).join("");
  return `<div class="${tone === "warning" ? "list warning" : "list"}">${heading}<ul>${entries}</ul></div>`;
}

function tableHtml(table: Table, page: Page): string {
  const stressed = new Set(table.stressed);
  const parts = fitColumns(table, PRINTED_WIDTH.dense);
  const dense = parts.some((columns) => totalWidth(columns) > PRINTED_WIDTH.ordinary);
  const classes = `table${table.rows.length <= SHORT_TABLE ? " short" : ""}${dense ? " dense" : ""}`;
  return parts.map((columns, part) => {
    const title = (captionHtml(table, page) + (part === 0 ? "" : ` (${page.words.continued})`)).trim();
    const head = columns.map(({ label, numeric }) => `<th${numeric ? "" : ' class="t"'}>${escapeHtml(label)}</th>`);
    const rows = table.rows.map((_, row) =>
      `<tr${stressed.has(row) ? ' class="stressed"' : ""}>${columns.map((c) => cellHtml(c, row)).join("")}</tr>`
    );
    return `<div class="${classes}"><div class="scroll" tabindex="0"><table>` +
      `${title ? `<caption>${title}</caption>` : ""}<thead><tr>${head.join("")}</tr></thead>\n` +
      `<tbody>${rows.join("\n")}</tbody></table></div>${part === parts.length - 1 ? noteHtml(table.note) : ""}</div>`;
  }).join("\n");
}

function cellHtml({ numeric, cells }: ShownColumn, row: number): string {
  const { text, pad } = cells[row];
  if (!numeric) return `<td class="${text.length > SHORT_TEXT ? "t long" : "t"}">${escapeHtml(text)}</td>`;
  // A whole number lacks the decimal point too, which is narrower than a digit.
  const blank = text.includes(".") ? pad : pad - 0.5;
  return `<td${pad > 0 ? ` style="--pad:${blank}ch"` : ""}>${escapeHtml(text)}</td>`;
}
