/** The guided path, in Spanish, from dist/avenida.html on disk. */
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { run as spawn } from "../cli/spawn.ts";
import { projectPath, sinaloa } from "../support/data.ts";
import { sheetsOf, valuesOf, wordParagraphs } from "../support/office.ts";
import {
  answered,
  choose,
  CHROMIUM,
  download,
  drop,
  field,
  launch,
  paste,
  settled,
  textOf,
  type,
  valueOf,
  visit,
} from "./browser.ts";

const PUBLIC = projectPath("../shared/public");
/** The files, and a river on their map, as shares of its width and height. */
const REAL = {
  files: ["dem/inegi_f14a59.tif", "smn/dia25046.txt", "smn/dia25110.txt"].map((name) => `${PUBLIC}/${name}`),
  river: [0.65, 0.6],
};
const BUNDLED = {
  files: ["made-up-rain.csv", "dem.tif"].map((name) => projectPath(`examples/study/${name}`)),
  river: [0.5, 0.5],
};
const HUITES = sinaloa().find(({ site }) => site === "Huites");
const REASON = "No hay aforos <b>aquí</b> & =1+1";

const cli = async (path) =>
  JSON.parse(
    (await spawn([Deno.execPath(), "run", "-A", projectPath("dist/avenida.js")], ["study", path, "--format=json"])).out,
  );
/** Two versions of V8 may differ in the last bits of `Math`. */
const rounded = (value) =>
  JSON.parse(JSON.stringify(value, (_, own) => typeof own === "number" ? own.toPrecision(8) : own));

async function goTo(page, step) {
  await page.click(`#step-${step}`);
  await page.waitForSelector(`.panes.${step}`);
}

async function clickMap(page, [across, down]) {
  await page.waitForSelector("#map canvas");
  const { x, y, width, height } = await (await page.$("#map")).boundingBox();
  await page.mouse.click(x + across * width, y + down * height);
  await page.waitForSelector(".lead");
}

async function resultOf(page, folder) {
  await goTo(page, "report");
  await answered(page);
  await page.click(".downloads summary");
  const path = await download(page, folder, '[name="result.json"]'), result = JSON.parse(Deno.readTextFileSync(path));
  Deno.removeSync(path);
  return result;
}

const fromMapToMemoria = ({ files, river }) => async (page, folder) => {
  let memoria;
  const actions = [
    () => drop(page, files),
    () => clickMap(page, river),
    () => page.click("#next"),
    () => type(page, field("ratio"), "0,4"),
    () => choose(page, field("cover"), "Pastizal"),
    () => page.click("#step-adopt"),
    () => page.locator("[name=route][value=runoff]").click(),
    () => type(page, field("reason"), REASON),
    async () => memoria = await download(page, folder, "#memoria"),
  ];
  assert.ok(actions.length <= 10);
  for (const act of actions) await act();
  const flood = await textOf(page, ".routes :checked ~ strong");
  const texts = wordParagraphs(Deno.readFileSync(memoria)).map(({ text }) => text);
  const at = texts.findIndex((text) =>
    text.startsWith(`Se adopta un gasto de diseño de ${flood}, para Tr = 100 años. Método: Lluvia-escurrimiento`)
  );
  assert.ok(at > 0 && at < texts.indexOf("Contenido"));
  assert.equal(texts[at + 1], `Justificación: ${REASON}`);
  assert.ok(texts.some((text) => /Sistema de coordenadas: WGS 84 \/ UTM 1[34]N/.test(text)));

  await page.reload();
  await page.waitForSelector(".routes :checked");
  assert.deepEqual([await valueOf(page, field("reason")), await textOf(page, ".routes :checked ~ strong")], [
    REASON,
    flood,
  ]);

  const saved = await download(page, folder, "#save"), expected = await cli(saved);
  assert.equal(expected.steps.idf.provenance.options.ratio, 0.4);
  await page.click("#new");
  await page.waitForSelector("#memoria:disabled");
  await (await page.$("#open")).uploadFile(saved);
  await page.waitForSelector(".routes :checked");
  const { adopted, comparison } = await resultOf(page, folder);
  assert.deepEqual(rounded([adopted, comparison]), rounded([expected.adopted, expected.comparison]));
};

async function editsPastedCells(page, folder) {
  await paste(page, HUITES.years.map((year, i) => `${year}\t${HUITES.values[i]}\n`).join(""));
  await page.waitForSelector(".lead");
  const [chart, list] = await Promise.all(
    [".chart", field("distribution")].map(async (own) => (await page.$(own)).boundingBox()),
  );
  assert.ok(chart.x > list.x + list.width && chart.y + chart.height < 768 && list.y + list.height < 768);

  await choose(page, field("inputUnit"), "m");
  await choose(page, field("distribution"), "Gumbel");
  await choose(page, field("method"), "Momentos");
  await type(page, field("gaugeName"), "=Río <b>");
  await type(page, '[data-year="1941"] [type=text]', "1,500");
  assert.match(await settled(page), /"1,500"/);
  await type(page, '[data-year="1941"] [type=text]', "208,5");
  await page.click('[data-year="1943"] [type=checkbox]');
  await type(page, '[data-reason="1943"] input', "Falló la presa");
  await answered(page);
  assert.match(await textOf(page, ".lead"), /^=Río <b>\. La avenida de 100 años/);
  assert.equal(await page.$("b"), null);

  const values = HUITES.values.with(0, 208.5).toSpliced(2, 1), mean = values.reduce((a, b) => a + b) / 52;
  const flood = mean + 3.13667 * Math.sqrt(values.reduce((total, x) => total + (x - mean) ** 2, 0) / 51);
  const { comparison } = await cli(await download(page, folder, "#save"));
  assert.ok(Math.abs(comparison.find(({ returnPeriod }) => returnPeriod === 100).routes[0].value / flood - 1) < 1e-5);
  await goTo(page, "report");
  await answered(page);
  assert.match(await textOf(page, ".rendered"), /1943Se excluyó \(14376\)Falló la presa/);
  const sheets = sheetsOf(Deno.readFileSync(await download(page, folder, '[name="tables.xlsx"]')));
  assert.deepEqual(valuesOf(sheets["Estación - Registro"])[1].slice(0, 3), ["=Río <b>", 1941, 208.5]);
}

async function correctsARecordingGauge(page, folder) {
  await drop(page, [projectPath("examples/rain/made-up-maxima.csv")]);
  await page.waitForSelector(".record");
  const cell = '[data-year="1997"] [type=text]';
  assert.equal(await valueOf(page, cell), "35.6");
  await type(page, cell, "36,5");
  await type(page, '[data-reason="1997"] input', "Cifras invertidas");
  await choose(page, field("duration"), "30 min");
  assert.equal(await valueOf(page, cell), "30.1");
  await type(page, cell, "31");
  await page.click('[data-year="1998"] [type=checkbox]');
  await choose(page, field("duration"), "1 h");
  assert.deepEqual([await valueOf(page, cell), await page.$('[data-year="1998"] :checked')], ["36.5", null]);
  await answered(page);
  await type(page, field("coefficient"), "0,5");
  await goTo(page, "site");
  await type(page, field("area_km2"), "2");
  await type(page, field("length_km"), "3");
  await type(page, field("channel_slope"), "0,01");
  const { edits } = await cli(await download(page, folder, "#save"));
  assert.deepEqual(edits.map(({ year, duration, was, value, reason }) => [year, duration, was, value, reason]), [
    [1997, 30, 30.1, 31, undefined],
    [1997, 60, 35.6, 36.5, "Cifras invertidas"],
    [1998, undefined, undefined, undefined, undefined],
  ]);
}

async function asksBeforeDiscarding(page, folder) {
  await type(page, field("title"), "Mi puente");
  await page.click("#example-huites");
  await page.waitForSelector("dialog[open]");
  await page.keyboard.press("Escape");
  Deno.writeTextFileSync(`${folder}/roto.avenida`, "PK");
  await drop(page, [`${folder}/roto.avenida`]);
  await page.waitForFunction(() => /roto\.avenida está dañado/.test(document.querySelector("#news").textContent));
  assert.equal(await valueOf(page, field("title")), "Mi puente");

  await page.click("#example-huites");
  await page.waitForSelector("dialog[open]");
  assert.match(await download(page, folder, "dialog [value=save]"), /Mi-puente\.avenida$/);
  await page.waitForSelector(".record");
  const saved = await download(page, folder, "#save");
  assert.match(saved, /EJEMPLO-Huites/);
  assert.match((await cli(saved)).warnings[0].message, /no diseñe con ellos/);
}

async function estimatesUngauged(page) {
  await drop(page, ["sites", "peaks"].map((name) => projectPath(`examples/sinaloa/${name}.csv`)));
  await page.waitForSelector(".ticks");
  await goTo(page, "site");
  for (const [name, text] of Object.entries({ area_km2: "850", lat: "26,35", lon: "-108,15" })) {
    await type(page, field(name), text);
  }
  await goTo(page, "compare");
  await answered(page);
  assert.match(await textOf(page, ".lead"), /\(850 km²\)\. La avenida de 100 años es de/);
}

async function worksByKeysOnAPhone(page) {
  const pressOn = async (id) => {
    for (let i = 0; i < 60 && await page.evaluate(() => document.activeElement.id) !== id; i++) {
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
  };
  await pressOn("example-dem");
  await page.waitForSelector("#map canvas");
  await pressOn("map");
  await page.waitForSelector(".lead");
  const [north, scale] = [await valueOf(page, field("y")), await textOf(page, ".leaflet-control-scale")];
  await page.keyboard.press("Equal");
  await page.keyboard.press("Equal");
  assert.notEqual(await textOf(page, ".leaflet-control-scale"), scale);
  await page.keyboard.down("Shift");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.up("Shift");
  await page.waitForSelector(".leaflet-map-pane:not(.leaflet-pan-anim)");
  await page.keyboard.press("Enter");
  await page.waitForFunction(
    (selector, north) => Number(document.querySelector(selector).value) < north,
    {},
    field("y"),
    Number(north),
  );

  await goTo(page, "site");
  await page.click("#example-study");
  await page.locator("dialog [value=discard]").click();
  await page.waitForSelector(".panes.compare");
  for (const step of ["site", "basin", "rain", "flows", "compare", "adopt", "report"]) {
    await goTo(page, step);
    if (step !== "site") await answered(page);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, step);
    const unlabelled = (all) => all.filter((own) => !own.labels.length && !own.ariaLabel).length;
    assert.equal(await page.$$eval("input, select, textarea", unlabelled), 0, step);
    assert.equal(
      /.{0,30}(--[a-z]|[a-z]_[a-z]|\[[a-z]+\]).{0,30}/.exec(await textOf(page, "main"))?.[0],
      undefined,
      step,
    );
  }
}

Deno.test({
  name: "a project in Chromium",
  ignore: !CHROMIUM,
  async fn({ step }) {
    const browser = await launch(), path = "to a memoria, then a reload, a saved project and the command line";
    try {
      await step({
        name: `INEGI and SMN files ${path}`,
        ignore: !existsSync(PUBLIC),
        fn: () => visit(browser, {}, fromMapToMemoria(REAL)),
      });
      await step(`the bundled files ${path}`, () => visit(browser, {}, fromMapToMemoria(BUNDLED)));
      await step("pasted cells are renamed, corrected and unticked", () => visit(browser, {}, editsPastedCells));
      await step(
        "a recording gauge is corrected, a duration at a time",
        () => visit(browser, {}, correctsARecordingGauge),
      );
      await step(
        "nothing is discarded unasked, and an example stays marked",
        () => visit(browser, {}, asksBeforeDiscarding),
      );
      await step("an ungauged site is typed in", () => visit(browser, {}, estimatesUngauged));
      await step("by keyboard, at the width of a phone", () => visit(browser, { width: 360 }, worksByKeysOnAPhone));
    } finally {
      await browser.close();
    }
  },
});
