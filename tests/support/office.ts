/** Reads what Word and Excel would. */
import { read, utils } from "@e965/xlsx";
import { DOMParser } from "@xmldom/xmldom";
import { strFromU8, unzipSync } from "fflate";

/** Each part parsed as XML, which fails on any that is not well formed. */
export function wordParts(bytes) {
  const parser = new DOMParser({
    onError: (_, message) => {
      throw new Error(message);
    },
  });
  const parts = Object.entries(unzipSync(bytes)).filter(([name]) => /\.(xml|rels)$/.test(name));
  return Object.fromEntries(parts.map(([name, part]) => [name, parser.parseFromString(strFromU8(part), "text/xml")]));
}

export const elements = (node, tag) => Array.from(node.getElementsByTagName(tag));

/** `style` is absent in plain text. */
export function wordParagraphs(bytes, part = "word/document.xml") {
  return elements(wordParts(bytes)[part], "w:p").map((node) => ({
    style: elements(node, "w:pStyle")[0]?.getAttribute("w:val"),
    text: elements(node, "w:t").map(({ textContent }) => textContent).join(""),
  }));
}

/** By name, each as rows of cells with their type `t`, value `v`, format `z` and any formula `f`. */
export function sheetsOf(bytes) {
  const { Sheets } = read(bytes, { dense: true, cellNF: true });
  return Object.fromEntries(Object.entries(Sheets).map(([name, sheet]) => [name, sheet["!data"]]));
}

export const valuesOf = (rows) => utils.sheet_to_json({ "!data": rows, "!ref": `A1:AZ${rows.length}` }, { header: 1 });
