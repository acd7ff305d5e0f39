import fc from "fast-check";
import Papa from "papaparse";
import { renderCsv } from "../../ts/report/csv.ts";
import { renderText } from "../../ts/report/text.ts";
import { assert } from "../support/assert.ts";

const table = (labels, rows, rest = {}) => ({
  kind: "table",
  columns: labels.map((label) => ({ key: label.toLowerCase(), label })),
  rows,
  ...rest,
});
const text = (blocks, width = 80, lang = "en") => renderText(blocks, { width, lang });

Deno.test("a table lines up its decimal points and marks the stressed row", () => {
  const floods = table(["Site", "Flood"], [["Álamos", 98.765], ["Huites", 12345.6], ["Jaina", null]], {
    stressed: [1],
  });
  assert.deepEqual(text([floods]).split("\n"), [
    "  Site        Flood",
    "  ------  ---------",
    "  Álamos      98.77",
    "> Huites  12,346",
    "  Jaina           –",
    "",
  ]);
});

Deno.test("fixed decimals leave years unmarked and show no negative zero or NaN", () => {
  const columns = [{ key: "t", label: "T", decimals: 0 }, { key: "r", label: "r", decimals: 2 }];
  const lines = text([{ kind: "table", columns, rows: [[10000, -0.001], [2, NaN]] }]).split("\n");
  assert.deepEqual(lines.slice(2, 4), ["10000  0.00", "    2     –"]);
});

Deno.test("a wide table is split, and every part names its rows", () => {
  const values = Array.from({ length: 20 }, (_, i) => 1001 + i);
  const shown = text([table(["Site", ...values.map((_, i) => `Q${i}`)], [["Huites", ...values]])], 50, "es");
  const rows = shown.split("\n").filter((line) => /\d{4}/.test(line));
  assert.ok(rows.length > 1 && rows.every((row) => row.startsWith("Huites") && row.length <= 50));
  assert.deepEqual(shown.match(/\d{4}/g).map(Number), values);
  assert.match(shown, /continuación/);
});

Deno.test("prose keeps every letter, stays within the width and carries no control character", () => {
  const letters = fc.constantFrom(..."abcñ   \n\t\r\x1b\x07\x9b\u202e");
  const prose = fc.string({ unit: letters, maxLength: 300, size: "max" });
  const property = fc.property(prose, fc.integer({ min: 40, max: 100 }), (words, width) => {
    const shown = text([
      { kind: "paragraph", text: words },
      { kind: "section", title: words, blocks: [{ kind: "list", items: [words] }, table(["X"], [[words]])] },
    ], width);
    assert.ok(shown.split("\n").every((line) => line.length <= width && !/[\p{Cc}\u202e]/u.test(line)));
    assert.equal(shown.replace(/[^abcñ]/g, ""), words.replace(/[^abcñ]/g, "").repeat(4));
  });
  fc.assert(property, { seed: 1 });
});

Deno.test("CSV keeps formulas as text and negative numbers as numbers", () => {
  const rows = [["=1+1", -0.1 - 0.2], ["@a\nb", null], ['Río "A", B', Infinity], [" +1", 1e-9]];
  assert.deepEqual(Papa.parse(renderCsv(table(["Site", "Skew"], rows)).trimEnd()).data, [
    ["site", "skew"],
    ["'=1+1", "-0.30000000000000004"],
    ["'@a\nb", ""],
    ['Río "A", B', ""],
    ["' +1", "1e-9"],
  ]);
  assert.equal(renderCsv(table(["Site"], [])), "site\n");
});
