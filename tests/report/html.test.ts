import fc from "fast-check";
import { parseHTML } from "linkedom";
import { Buffer } from "node:buffer";
import { crc32, inflateSync } from "node:zlib";
import { renderHtml } from "../../ts/report/html.ts";
import { placeLabels } from "../../ts/report/labels.ts";
import { position, ruler } from "../../ts/report/scale.ts";
import { assert, assertWithin } from "../support/assert.ts";

const html = (blocks, rest = {}) => renderHtml({ title: "Floods", blocks, ...rest }, "en");
const page = async (blocks, rest) => parseHTML(await html(blocks, rest)).document;
const texts = (document, selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent);
const figure = (layers, x = {}, y = {}) => ({
  kind: "figure",
  title: "Curve",
  chart: { x: { label: "x", ...x }, y: { label: "y", ...y }, layers },
});
const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const line = { kind: "line", name: "Fit", points: points([2, 10], [100, 50]) };

Deno.test("users' text stays text wherever it appears", async () => {
  const name = `</title></svg><b>Río</b> &amp; "x" <script>`;
  const layers = [{ kind: "points", name, points: [{ x: 1, y: 1, label: name, hint: name }] }];
  const document = await page([{
    kind: "section",
    title: name,
    blocks: [
      { kind: "paragraph", text: name },
      { kind: "list", title: name, items: [name] },
      { kind: "table", title: name, note: name, columns: [{ key: "a", label: name }], rows: [[name]] },
      { ...figure(layers, { label: name }, { label: name }), title: name, note: name },
    ],
  }], {
    title: name,
    caution: name,
    cover: { label: name, facts: [[name, name]], signature: name },
  });
  assert.equal(document.querySelectorAll("b, script").length, 0);
  for (
    const selector of ["h1", "h2", "caption", "th", "td", "figcaption", ".legend li", ".caution", "dd", "svg text"]
  ) {
    assert.ok(texts(document, selector).some((text) => text.endsWith(name)), selector);
  }
});

Deno.test("the same report gives the same bytes", async () => {
  const blocks = [figure([line]), figure([line])];
  assert.equal(await html(blocks), await html(blocks));
});

Deno.test("the answer leads, everything is numbered, and every link and clip path has its target", async () => {
  const table = { kind: "table", columns: [{ key: "a", label: "A" }], rows: [[1]] };
  const inner = { kind: "section", title: "Inner", blocks: [table] };
  const sections = [..."WXYZ"].map((title, i) => ({
    kind: "section",
    title,
    annex: i > 1,
    blocks: [figure([line]), ...i % 2 ? [inner] : []],
  }));
  const document = await page([{ kind: "paragraph", lead: true, text: "Answer" }, ...sections]);
  assert.equal(document.querySelector("main > *").textContent, "Answer");
  assert.deepEqual(texts(document, "nav a"), ["1 W", "2 X", "2.1 Inner", "Annex A. Y", "Annex B. Z", "B.1 Inner"]);
  assert.deepEqual(texts(document, "caption"), ["Table 1. Inner", "Table 2. Inner"]);
  assert.equal(texts(document, "figcaption").at(-1), "Figure 4. Curve");
  const ids = [...document.querySelectorAll("[id]")].map(({ id }) => id);
  assert.equal(new Set(ids).size, ids.length);
  const targets = [...document.toString().matchAll(/(?:href="|url\()#([\w-]+)/g)].map((match) => match[1]);
  assert.ok(targets.length >= 10 && targets.every((id) => ids.includes(id)));
});

Deno.test("points stand where Gumbel paper and a log axis put them", async () => {
  const layers = [{ kind: "points", role: "data", points: points([2, 1], [10, 10], [100, 100], [5000, 10]) }];
  const document = await page([figure(layers, { scale: "gumbel", domain: [1.5, 200] }, { scale: "log" })]);
  const dots = [...document.querySelectorAll(".chart circle")];
  assert.equal(dots.length, 3, "the point beyond the domain is left out");
  const share = (name) => {
    const [a, b, c] = dots.map((dot) => Number(dot.getAttribute(name)));
    return (b - a) / (c - a);
  };
  assertWithin(share("cx"), (2.2504 - 0.3665) / (4.6001 - 0.3665), 1e-3);
  assertWithin(share("cy"), 0.5, 1e-3);
});

Deno.test("ticks are round numbers that people read", () => {
  const ticks = (axis, ...values) =>
    ruler(axis, values.map((value) => position(axis, value)), 11).ticks.map(({ text }) => text).join(" ");
  assert.equal(ticks({ scale: "gumbel" }, 2, 10000), "2 5 10 20 50 100 200 500 1000 10,000");
  assert.equal(ticks({ scale: "log" }, 10, 1000), "10 20 50 100 200 500 1000");
  assert.equal(ticks({ integer: true }, 1999, 2002), "1999 2000 2001 2002");
  assert.equal(ticks({ domain: [-0.2, 0.3] }, 0), "-0.2 -0.15 -0.1 -0.05 0 0.05 0.1 0.15 0.2 0.25 0.3");
});

Deno.test("labels step aside, and are left out only when there is no room", () => {
  const crowd = Array.from({ length: 12 }, () => ({ x: 50, y: 50, label: "Huites" }));
  const placed = placeLabels(crowd, { left: 0, right: 100, top: 0, bottom: 100 });
  assert.ok(placed.length >= 4 && placed.length < 12);
  placed.forEach((a, i) =>
    assert.ok(placed.slice(i + 1).every((b) => Math.abs(a.x - b.x) >= 30 || Math.abs(a.y - b.y) >= 9))
  );
});

Deno.test("zlib reads the rows of a map's PNG and agrees with its checksums", async () => {
  const shades = Buffer.from([0, 1, 2, 3, 4, 255]).toString("base64");
  const document = await page([figure([{ kind: "image", points: points([0, 0], [3, 2]), columns: 3, shades }])]);
  const png = Buffer.from(document.querySelector("image").getAttribute("href").split(",")[1], "base64");
  const chunks = {};
  for (let at = 8; at < png.length;) {
    const end = at + 8 + png.readUInt32BE(at);
    assert.equal(png.readUInt32BE(end), crc32(png.subarray(at + 4, end)));
    chunks[png.toString("latin1", at + 4, at + 8)] = png.subarray(at + 8, end);
    at = end + 4;
  }
  assert.deepEqual([...chunks.IHDR], [0, 0, 0, 3, 0, 0, 0, 2, 8, 3, 0, 0, 0]);
  assert.deepEqual([...inflateSync(chunks.IDAT)], [0, 0, 1, 2, 0, 3, 4, 255]);
  assert.ok(chunks.PLTE.length === 3 * 256 && chunks.PLTE.every((value, i) => value === Math.floor(i / 3)));
  assert.deepEqual([...chunks.tRNS], [0], "only level 0 is transparent");
});

Deno.test("a chart with nothing to draw says so", async () => {
  const document = await page([figure([{ ...line, points: [] }, { ...line, points: points([NaN, 1]) }])]);
  assert.deepEqual(texts(document, "figure .note"), ["There are no values to draw."]);
});

Deno.test("no numbers break a chart", async () => {
  const number = fc.oneof(fc.double(), fc.constantFrom(0, 1, -1, 2, 100, NaN, Infinity, -Infinity));
  const layer = fc.record({
    kind: fc.constantFrom("points", "line", "bars", "band"),
    points: fc.array(fc.record({ x: number, y: number, lower: number, upper: number }), { maxLength: 5 }),
  });
  const axis = fc.record({
    scale: fc.constantFrom("linear", "log", "gumbel"),
    domain: fc.option(fc.tuple(number, number), { nil: undefined, freq: 2 }),
  });
  const property = fc.asyncProperty(fc.array(layer, { maxLength: 3 }), axis, axis, async (layers, x, y) => {
    assert.doesNotMatch(await html([figure(layers, x, y)]), /NaN|Infinity|undefined/);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
