/** The numbers of a report's sections, tables and figures, which every format shares. */
import type { Language } from "../core/notice.ts";
import { type Block, isSection, type Report, type Section } from "./document.ts";
import { wordsIn } from "./words.ts";

/** Deeper sections have no number, and are not among the contents. */
export const NUMBERED_LEVELS = 2;
const SECTIONS_FOR_CONTENTS = 4;

/** `opening` stands before the contents, which a short report lacks. */
export interface Numbered {
  opening: Block[];
  body: Block[];
  hasContents: boolean;
}

/** Gives each its `number`, and an untitled table the title of its section. */
export function numbered({ blocks }: Report, lang: Language): Numbered {
  const counts = { table: 0, figure: 0 };
  function walk(own: Block[], title: string, path: string[]): Block[] {
    let [sections, annexes] = [0, 0];
    return own.map((block): Block => {
      if (block.kind === "table" || block.kind === "figure") {
        return { ...block, title: block.title ?? title, number: String(++counts[block.kind]) };
      }
      if (block.kind !== "section") return block;
      const inner = [...path, block.annex ? String.fromCharCode(65 + annexes++) : String(++sections)];
      const number = inner.length <= NUMBERED_LEVELS ? inner.join(".") : undefined;
      return { ...block, number, blocks: walk(block.blocks, block.title, inner) } satisfies Section;
    });
  }
  const all = walk(blocks, wordsIn(lang).results, []);
  const first = all.findIndex(isSection), split = first < 0 ? all.length : first;
  const hasContents = all.filter(isSection).length >= SECTIONS_FOR_CONTENTS;
  return { opening: all.slice(0, split), body: all.slice(split), hasContents };
}
