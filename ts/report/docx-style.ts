/** The Word document's page and styles. Lengths are in twips, 1,440 an inch, and type sizes in half points. */
import {
  AlignmentType,
  BorderStyle,
  type INumberingOptions,
  type IStylesOptions,
  LevelFormat,
  LevelSuffix,
} from "docx";
import type { Language } from "../core/notice.ts";

/** Letter, as Mexico uses. */
export const PAGE = {
  size: { width: 12_240, height: 15_840 },
  margin: { top: 1250, bottom: 1150, left: 1300, right: 1300, header: 600, footer: 550 },
};
export const TEXT_WIDTH = PAGE.size.width - PAGE.margin.left - PAGE.margin.right;
export const COLOURS = { main: "0B4F8A", soft: "55616E", rule: "D5DBE1", tint: "EAF2F9", alert: "B3261E" };

export const rule = (color: string, size = 4, space = 0) => ({ style: BorderStyle.SINGLE, color, size, space });

const LOCALES = { en: "en-GB", es: "es-MX" };

function heading(size: number, before: number, outlineLevel: number, color = COLOURS.main) {
  return {
    run: { size, bold: true, color },
    paragraph: { spacing: { before, after: 100 }, keepNext: true, outlineLevel },
  };
}

function boxed(fill: string, bar: string) {
  return { shading: { fill }, border: { left: rule(bar, 24, 6) }, keepLines: true };
}

export function stylesIn(lang: Language): IStylesOptions {
  const own = {
    Lead: {
      run: { size: 23 },
      paragraph: { ...boxed(COLOURS.tint, COLOURS.main), indent: { left: 160 }, spacing: { before: 80, after: 160 } },
    },
    Caution: { run: { bold: true, size: 18, color: COLOURS.alert } },
    Warning: { run: { size: 18 }, paragraph: { ...boxed("FFF7EA", "B85C00"), spacing: { after: 60 } } },
    Item: { run: { size: 18 }, paragraph: { spacing: { after: 50 } } },
    Label: { run: { size: 18, bold: true }, paragraph: { keepNext: true, spacing: { before: 120, after: 60 } } },
    Caption: { run: { size: 18, bold: true }, paragraph: { keepNext: true, spacing: { before: 140, after: 60 } } },
    Note: { run: { size: 16, color: COLOURS.soft }, paragraph: { spacing: { before: 40, after: 120 } } },
    Cell: {
      run: { size: 16 },
      paragraph: { spacing: { before: 15, after: 15, line: 240, lineRule: "auto" as const } },
    },
    DenseCell: { run: { size: 14 }, basedOn: "Cell" },
    Picture: { paragraph: { alignment: AlignmentType.CENTER, spacing: { after: 40 } } },
    Subtitle: {
      run: { size: 26, bold: true, allCaps: true, color: COLOURS.main },
      paragraph: { spacing: { before: 2800, after: 240 } },
    },
    TOCHeading: {
      run: { size: 26, bold: true, color: COLOURS.main },
      paragraph: { keepNext: true, spacing: { before: 240 } },
    },
    TOC1: { run: { size: 18, bold: true }, paragraph: { spacing: { before: 50, after: 0 } } },
    TOC2: { run: { size: 18 }, paragraph: { indent: { left: 280 }, spacing: { after: 0 } } },
  };
  // Word knows its own styles by these names.
  const names: Record<string, string> = { Caption: "caption", TOCHeading: "TOC Heading", TOC1: "toc 1", TOC2: "toc 2" };
  return {
    default: {
      document: {
        run: { font: "Arial", size: 19, language: { value: LOCALES[lang] } },
        paragraph: { spacing: { after: 100, line: 252, lineRule: "auto" } },
      },
      title: {
        run: { size: 40, bold: true },
        paragraph: { spacing: { after: 240 }, border: { bottom: rule(COLOURS.main, 18, 6) } },
      },
      heading1: heading(26, 300, 0),
      heading2: heading(22, 220, 1),
      heading3: heading(20, 180, 2, "000000"),
    },
    paragraphStyles: Object.entries(own).map(([id, style]) => ({
      id,
      name: names[id] ?? id,
      basedOn: "Normal",
      ...style,
    })),
  };
}

/** Word numbers the headings itself, so that a section added there takes its place among them. */
export function numberingWith(annex: string): INumberingOptions {
  const levels = (format: typeof LevelFormat[keyof typeof LevelFormat], text: string) =>
    [{ format, text }, { format: LevelFormat.DECIMAL, text: "%1.%2" }]
      .map((own, level) => ({ ...own, level, suffix: LevelSuffix.SPACE }));
  const indent = { left: 380, hanging: 220 };
  return {
    config: [
      { reference: "sections", levels: levels(LevelFormat.DECIMAL, "%1") },
      { reference: "annexes", levels: levels(LevelFormat.UPPER_LETTER, `${annex} %1.`) },
      {
        reference: "bullets",
        levels: [{ level: 0, format: LevelFormat.BULLET, text: "•", style: { paragraph: { indent } } }],
      },
    ],
  };
}
