import { latexToMath } from "docx/math";
import { analyses } from "../../ts/analyses/mod.ts";
import { composeReport } from "../../ts/analyses/shared/compose-report.ts";
import { wordsIn } from "../../ts/analyses/shared/names/words.ts";
import { optionsOf } from "../../ts/analyses/shared/resolve.ts";
import { curveEquation } from "../../ts/analyses/shared/views/equations.ts";
import { workbookOf } from "../../ts/analyses/shared/workbook.ts";
import { floodsOf } from "../../ts/hydrology/frequency/occurrence.ts";
import { renderDocx } from "../../ts/report/docx.ts";
import { renderXlsx } from "../../ts/report/xlsx.ts";
import { folderTest, run as spawn } from "../cli/spawn.ts";
import { assert, assertClose } from "../support/assert.ts";
import { projectPath } from "../support/data.ts";
import { elements, sheetsOf, valuesOf, wordParagraphs, wordParts } from "../support/office.ts";
import { projectFile, run } from "../support/run.ts";

const HOSTILE = `=1+1 </w:t><b>Río</b> & "x" {PAGE} _x0041_`;
const example = (path) => projectFile(`examples/${path}`);
const [PEAKS, SITES] = ["peaks", "sites"].map((name) => example(`sinaloa/${name}.csv`));

Deno.test("a Word document has its own headings, contents, captions and page numbers, and users' text stays text", async () => {
  const points = [{ x: 1, y: 1, label: `${HOSTILE}\u00a0\uffff` }, { x: 2, y: 3 }];
  const blocks = [
    { kind: "paragraph", text: `${HOSTILE}\u0000` },
    { kind: "table", title: HOSTILE, columns: [{ key: "a", label: HOSTILE }], rows: [[HOSTILE]] },
    {
      kind: "figure",
      title: HOSTILE,
      chart: { x: { label: HOSTILE }, y: { label: "y" }, layers: [{ kind: "points", name: HOSTILE, points }] },
    },
    { kind: "equation", title: "Q", tex: "Q=\\frac{a}{b}" },
  ];
  const sections = ["A", "B", "C", HOSTILE].map((title, i) => ({ kind: "section", title, blocks, annex: i === 3 }));
  const report = {
    title: HOSTILE,
    caution: "Ficticio",
    cover: { label: "M", facts: [["Lugar", HOSTILE]], signature: "Firma" },
    blocks: sections,
  };
  const bytes = await renderDocx(report, "es");
  const parts = wordParts(bytes), document = parts["word/document.xml"];
  const styled = (style) => wordParagraphs(bytes).filter((own) => own.style === style).map(({ text }) => text);
  assert.deepEqual([styled("Title"), styled("Heading1")], [[HOSTILE], ["A", "B", "C", HOSTILE]]);
  assert.deepEqual(styled("Caption").slice(-2), [`Tabla 4. ${HOSTILE}`, `Figura 4. ${HOSTILE}`]);
  assert.ok(styled("TOC1").length === 4 && styled("TOC1").every((entry) => /\d$/.test(entry)));
  const fields = (node) => elements(node, "w:instrText").map(({ textContent }) => textContent.trim().split(" ")[0]);
  assert.deepEqual([...new Set(fields(document))], ["TOC", "PAGEREF"]);
  assert.deepEqual(fields(parts["word/footer1.xml"]), ["PAGE"]);
  assert.deepEqual(["w:fldSimple", "w:drawing", "m:f"].map((tag) => elements(document, tag).length), [8, 4, 4]);
  for (const header of ["header1", "header2"]) {
    assert.match(wordParagraphs(bytes, `word/${header}.xml`)[0].text, /NO APTOS/);
  }
  assert.deepEqual(await renderDocx(report, "es"), bytes);
});

Deno.test("a workbook stores text as text, and whole numbers under formats that suit them", async () => {
  const columns = ["Año", HOSTILE, "Gasto", "p"].map((label) => ({ key: label, label }));
  const rows = [[1985, HOSTILE, 12345.678, 0.041666666666666664], [1986, "+52", NaN, 0.5], [1987, null, 2345.5, 0.01]];
  const { Hoja: [heading, first, second] } = sheetsOf(await renderXlsx([{ title: "Hoja", columns, rows }], "Ficticio"));
  assert.deepEqual(heading.map(({ v }) => v), ["Año", HOSTILE, "Gasto", "p", "Ficticio"]);
  assert.deepEqual(
    first.map(({ t, v, f }) => [t, v, f]),
    rows[0].map((cell) => [typeof cell === "number" ? "n" : "s", cell, undefined]),
  );
  assert.deepEqual([0, 2, 3].map((i) => first[i].w), ["1985", "12,345.7", "0.04167"]);
  assert.deepEqual([second[1].v, second[2]?.v], ["+52", undefined]);
});

/** Enough of TeX for these equations. */
function evaluate(tex, values) {
  let code = tex.replace(/\\(left|right|,)/g, "").replaceAll("[", "(").replaceAll("]", ")").replace(/_(\d)/g, "$1")
    .replaceAll("x_T", "x");
  code = code.replace(/\\frac\{([^{}]*)\}\{([^{}]*)\}/g, "(($1)/($2))").replace(/e\^\{/g, "\\exp{").replaceAll("{", "(")
    .replaceAll("}", ")");
  const tokens = code.match(/\\[a-z]+\d?|[\d.]+|\S/g).map((token) => token.replace("\\", ""));
  const text = tokens.map((token, i) =>
    (/[\w)]$/.test(tokens[i - 1] ?? "") && !/^(ln|exp)$/.test(tokens[i - 1]) && /^[\w(]/.test(token) ? "*" : "") + token
  )
    .join("").replace(/ln\*?F/g, "ln(F)").replaceAll("^", "**");
  return new Function(...Object.keys(values), "ln", "exp", `return ${text}`)(
    ...Object.values(values),
    Math.log,
    Math.exp,
  );
}

Deno.test("each equation, with its printed parameters, gives the flood of its fit", async () => {
  const { sites: [{ fits }] } = await run("site", [PEAKS], { site: "Huites", resamples: 0, periods: [100] });
  const names = { ξ: "xi", α: "alpha", β: "beta", γ: "gamma", δ: "delta", μ: "mu", σ: "sigma", "₁": 1, "₂": 2 };
  const checked = new Set();
  for (const fit of fits) {
    const occurrence = { zeroShare: 0.2 }, { tex, note } = curveEquation("", fit, "en", occurrence);
    latexToMath(tex);
    // These two need tables.
    if (/K\(|G\(/.test(tex)) continue;
    const printed = [...note.matchAll(/(\S+) = (-?[\d,.]*\d(?:e[-+]\d+)?)/g)]
      .map((
        [, symbol, value],
      ) => [symbol.replace(/./g, (own) => names[own] ?? own), Number(value.replaceAll(",", ""))]);
    const [[left, right], [, ofPeriod]] = tex.split(",\\qquad").map((part) => part.split("="));
    const [F, [x]] = [evaluate(ofPeriod, { T: 100 }), floodsOf(fit, [100], occurrence)];
    // The normal variate of 0.9875.
    const found = evaluate(right, { ...Object.fromEntries(printed), F, x, z: 2.241403 });
    assertClose(...left === "F" ? [1 - found, 1 - F] : [found, x], 1e-3, fit.distribution);
    checked.add(fit.distribution);
  }
  assert.equal(checked.size, 14);
});

const QUICK = { resamples: 50, lang: "es" };
const CASES = {
  site: [[PEAKS], { site: "Huites", limitsMethod: "analytic" }],
  region: [[PEAKS], { sites: SITES, simulations: 50 }],
  ungauged: [[PEAKS], { sites: SITES, targets: example("sinaloa/targets.csv"), method: "regression", pooling: "all" }],
  maxima: [[projectFile("tests/fixtures/layouts/chuva.csv")], { duration: "1d,3d" }],
  b17c: [[example("historic/floods.csv")], { thresholds: example("historic/thresholds.csv") }],
  bounded: [[PEAKS], { site: "Huites", envelope: example("sinaloa/envelope.csv"), sequences: 20 }],
  idf: [[example("pijijiapan/rain.csv")], { ratio: 1 / 3, formula: "chen", stormPeriod: 100 }],
  arf: [[example("sonora/rain-maxima.csv")], {
    areal: example("sonora/areal-maxima.csv"),
    areas: example("sonora/areas.csv"),
  }],
  basin: [[example("study/dem.tif")], { lat: 25.55292, lon: -107.69619, channelArea: 100 }],
  runoff: [[example("pijijiapan/reaches.csv")], {
    rain: [example("pijijiapan/rain.csv")],
    ratio: 0.24,
    curveNumber: 70,
    routing: "muskingum-cunge",
  }],
  simulate: [[example("simulate/spec.json")], { replicates: 20 }],
  study: [
    ["study.toml", "dem.tif", "made-up-rain.csv", "made-up-flows.csv", "../sinaloa/envelope.csv"].map((name) =>
      example(`study/${name}`)
    ).concat(PEAKS, SITES),
    {},
  ],
};
/** A flag, a key, a section of a study file, a file of results, or a number that nobody rounded. */
const CODE =
  /--[a-z]|\b[a-z]+(_[a-z\d]+|[A-Z][a-z]+)\b(?!\.\w)|\b(location|scale|shape)\d?\b|\[[a-z\d]+\]|(result\.json|\.xlsx|outlet\.csv)|\d\.\d{9}|\b(true|false|undefined|NaN)\b/;

function proseOf(block) {
  const { title, text, note, items = [], blocks = [], columns = [], rows = [], chart } = block;
  const ofChart = chart ? [chart.x.label, chart.y.label, ...chart.layers.map(({ name }) => name)] : [];
  return [
    title,
    text,
    note,
    ...items,
    ...columns.map(({ label }) => label),
    ...rows.flat(),
    ...ofChart,
    ...blocks.flatMap(proseOf),
  ];
}

for (const [name, [files, options]] of Object.entries(CASES)) {
  Deno.test(`the Spanish report and workbook of ${name} speak no code`, async () => {
    const [view, result] = [await (await analyses[name]()).view(), await run(name, files, { ...QUICK, ...options })];
    const report = composeReport("", view, result, "es"), sheets = sheetsOf(await workbookOf(view, result, "es"));
    const texts = [
      ...proseOf(report),
      ...Object.entries(sheets).flatMap(([name, rows]) => [name, ...valuesOf(rows).flat()]),
    ];
    assert.deepEqual([...new Set(texts.filter((text) => typeof text === "string" && CODE.test(text)))], []);
    const headings = Object.values(sheets).flatMap((rows) => valuesOf(rows)[0]);
    assert.deepEqual(headings.filter((label) => /^[a-z]{3}/.test(label)), []);
    JSON.stringify(report, (key, value) => key === "tex" ? latexToMath(value).length : value);
  });
}

Deno.test("every option and table has a name in both languages", async () => {
  for (const analysis of await Promise.all(Object.values(analyses).map((load) => load()))) {
    for (const { optionTitles, sheetNames } of ["en", "es"].map(wordsIn)) {
      const options = Object.keys(optionsOf(analysis)).filter((name) => !["threads", "init", "pack"].includes(name));
      assert.deepEqual([
        ...options.filter((name) => !optionTitles[name]),
        ...analysis.tables.filter((stem) => !sheetNames[stem]),
      ], []);
    }
  }
});

folderTest("the bundle writes Word and Excel files when asked, and only into a folder", {}, async (cwd) => {
  const command = [
    Deno.execPath(),
    "run",
    "-A",
    projectPath("dist/avenida.js"),
    "site",
    projectPath("examples/sinaloa/peaks.csv"),
    "--site=Huites",
    "--docx",
    "--xlsx",
  ];
  assert.match((await spawn(command, [], { cwd })).err, /--out/);
  assert.equal((await spawn(command, ["--out=o", "--lang=es"], { cwd })).code, 0);
  assert.ok(wordParagraphs(Deno.readFileSync(`${cwd}/o/report.docx`)).some(({ text }) => text === "14376"));
  assert.deepEqual(valuesOf(sheetsOf(Deno.readFileSync(`${cwd}/o/tables.xlsx`)).Registro)[3].slice(0, 3), [
    "Huites",
    1943,
    14376,
  ]);
});
