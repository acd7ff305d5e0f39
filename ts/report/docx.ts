/** A report as a Word document, whose headings, contents, captions and equations are Word's own. */
import * as word from "docx";
import { estimatePageNumbersWith } from "docx/layout";
import { latexToMath } from "docx/math";
import type { Language } from "../core/notice.ts";
import { undated } from "./archive.ts";
import type { Chart } from "./chart.ts";
import type { Block, Cover, Figure, Report, Section, Table } from "./document.ts";
import { COLOURS, numberingWith, PAGE, rule, stylesIn, TEXT_WIDTH } from "./docx-style.ts";
import { wordTables } from "./docx-table.ts";
import { numbered, NUMBERED_LEVELS } from "./numbering.ts";
import { type Picture, pictureDrawer } from "./picture.ts";
import { plain } from "./plain.ts";
import { wordsIn } from "./words.ts";

interface Page {
  words: ReturnType<typeof wordsIn>;
  draw(chart: Chart): Picture | undefined;
  /** Of the pictures so far. */
  count: number;
}

/** Pixels on the page for one of a chart. */
const SCALE = { wide: 0.72, small: 0.85, map: 0.68 };
const HEADINGS = [word.HeadingLevel.HEADING_1, word.HeadingLevel.HEADING_2, word.HeadingLevel.HEADING_3];

function line(text: string, options: word.IParagraphOptions = {}): word.Paragraph {
  return new word.Paragraph({ ...options, text: plain(text) });
}

function noteOf(note?: string): word.Paragraph[] {
  return note ? [line(note, { style: "Note" })] : [];
}

function caption({ kind, number, title = "" }: Table | Figure, { words }: Page): word.Paragraph {
  const field = new word.SimpleField(`SEQ ${words[kind]} \\* ARABIC`, number);
  const children = [new word.TextRun(`${words[kind]} `), field, new word.TextRun(`. ${plain(title)}`)];
  return new word.Paragraph({ style: "Caption", children });
}

function picture({ chart, title, note }: Figure, page: Page): word.Paragraph {
  const drawn = page.draw(chart);
  if (!drawn) return line(page.words.nothingToDraw, { style: "Note" });
  const scale = chart.small ? SCALE.small : chart.aspect ? SCALE.map : SCALE.wide;
  const image = new word.ImageRun({
    type: "png",
    data: drawn.png,
    transformation: { width: Math.round(scale * drawn.width), height: Math.round(scale * drawn.height) },
    altText: { id: String(++page.count), name: plain(title), description: plain(title) },
  });
  return new word.Paragraph({ style: "Picture", keepNext: Boolean(note), children: [image] });
}

function heading({ title, number }: Section, level: number): word.Paragraph {
  const reference = /^\d/.test(number ?? "") ? "sections" : "annexes";
  return line(title, {
    heading: HEADINGS[Math.min(level, HEADINGS.length - 1)],
    numbering: number ? { reference, level } : undefined,
    pageBreakBefore: number === "A" || undefined,
  });
}

function childrenOf(block: Block, page: Page, level: number): word.FileChild[] {
  switch (block.kind) {
    case "paragraph":
      return [line(block.text, { style: block.lead ? "Lead" : undefined })];
    case "list": {
      const item = {
        style: block.tone ? "Warning" : "Item",
        numbering: { reference: "bullets", level: 0, custom: true },
      };
      return [
        ...block.title ? [line(block.title, { style: "Label" })] : [],
        ...block.items.map((text) => line(text, item)),
      ];
    }
    case "table": {
      const again = (): word.Paragraph =>
        line(`${page.words.table} ${block.number} (${page.words.continued})`, { style: "Label" });
      const parts = wordTables(block).flatMap((part, i) => [i === 0 ? caption(block, page) : again(), part]);
      return [
        ...parts,
        line(block.note ?? "", {
          style: "Note",
          spacing: block.note ? undefined : { before: 0, after: 0, line: 120, lineRule: "exact" },
        }),
      ];
    }
    case "figure":
      return [caption(block, page), picture(block, page), ...noteOf(block.note)];
    case "equation": {
      // The converter leaves out TeX's own spaces.
      const children = [
        new word.Math({ children: latexToMath(block.tex.replaceAll("\\qquad", "\\text{\u2003\u2003}")) }),
      ];
      const equation = new word.Paragraph({ style: "Picture", keepNext: Boolean(block.note), children });
      return [line(block.title, { style: "Label" }), equation, ...noteOf(block.note)];
    }
    case "section":
      return [heading(block, level), ...block.blocks.flatMap((inner) => childrenOf(inner, page, level + 1))];
  }
}

function coverOf(title: string, { label, facts, signature }: Cover): word.Paragraph[] {
  const fact = ([name, value]: Cover["facts"][number]): word.Paragraph =>
    new word.Paragraph({
      spacing: { before: 200 },
      indent: { left: 2000, hanging: 2000 },
      tabStops: [{ type: "left", position: 2000 }, { type: "left", position: 7000, leader: "underscore" }],
      children: [
        new word.TextRun({ size: 24, color: COLOURS.soft, children: [name, new word.Tab()] }),
        new word.TextRun({ size: 24, children: [value ? plain(value) : new word.Tab()] }),
      ],
    });
  const indent = { left: TEXT_WIDTH / 4, right: TEXT_WIDTH / 4 };
  return [
    line(label, { style: "Subtitle" }),
    line(title, { heading: word.HeadingLevel.TITLE }),
    ...facts.map(fact),
    line(signature, { alignment: "center", spacing: { before: 2400 }, indent, border: { top: rule("000000", 6, 4) } }),
  ];
}

export async function renderDocx(report: Report, lang: Language): Promise<Uint8Array> {
  const { title, cover, caution } = report, words = wordsIn(lang);
  const { opening, body, hasContents } = numbered(report, lang);
  const page: Page = { words, draw: await pictureDrawer(), count: 0 };
  const flow = (blocks: Block[]): word.FileChild[] => blocks.flatMap((block) => childrenOf(block, page, 0));
  const headers = () => ({
    default: new word.Header({
      children: [line(caution ? words.notForDesign : "", { style: "Caution", alignment: "center" })],
    }),
  });
  const pageNumber = new word.TextRun({ children: [new word.Tab(), word.PageNumber.CURRENT] });
  const footer = new word.Paragraph({
    style: "Note",
    tabStops: [{ type: "right", position: TEXT_WIDTH }],
    children: [new word.TextRun(plain(title).slice(0, 100)), pageNumber],
  });
  const contents = [
    line(words.contents, { style: "TOCHeading", pageBreakBefore: Boolean(cover) }),
    new word.TableOfContents(words.contents, { hyperlink: true, headingStyleRange: `1-${NUMBERED_LEVELS}` }),
  ];
  const document = new word.Document({
    title: plain(title),
    creator: "Avenida",
    lastModifiedBy: "Avenida",
    styles: stylesIn(lang),
    numbering: numberingWith(words.annex),
    // So that the contents have their pages at once, and Word does not ask to update them.
    pageNumbers: estimatePageNumbersWith({ guess: true }),
    sections: [...cover ? [{ properties: { page: PAGE }, headers: headers(), children: coverOf(title, cover) }] : [], {
      properties: { page: { ...PAGE, pageNumbers: { start: 1 } } },
      headers: headers(),
      footers: { default: new word.Footer({ children: [footer] }) },
      children: [
        cover ? line(words.summary, { style: "TOCHeading" }) : line(title, { heading: word.HeadingLevel.TITLE }),
        ...caution ? [line(caution, { style: "Caution" })] : [],
        ...flow(opening),
        ...hasContents ? contents : [],
        ...flow(body),
      ],
    }],
  });
  return undated(await word.Packer.toArrayBuffer(document));
}
