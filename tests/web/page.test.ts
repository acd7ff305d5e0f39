import assert from "node:assert/strict";
import { analyses } from "../../ts/analyses/mod.ts";
import { withService } from "../cli/spawn.ts";
import { projectPath, sinaloa } from "../support/data.ts";
import { projectFile, run } from "../support/run.ts";
import { answered, CHROMIUM, downloaded, launch, paste, textOf, visit } from "./browser.ts";

const PEAKS = "examples/sinaloa/peaks.csv";
const DEM = "examples/study/dem.tif";
const AVENIDA = [Deno.execPath(), "run", "-A", projectPath("dist/avenida.js")];
const resultOf = async (page) => JSON.parse(await downloaded(page, "result.json"));
/** Two versions of V8 may differ in the last bits of `Math`. */
const rounded = (value) =>
  JSON.parse(JSON.stringify(value, (_, own) => typeof own === "number" ? own.toPrecision(8) : own));

async function switchesDistribution(page) {
  const offered = await page.$$eval("#analysis option", (options) => options.map(({ value }) => value));
  assert.deepEqual(offered, Object.keys(analyses));
  await page.click("#example-huites");
  await page.waitForSelector("#live-distribution");
  await page.select("#live-distribution", "gumbel");
  await answered(page);
  assert.ok(await page.$("#report svg.chart"));
  const expected = await run("site", [projectFile(PEAKS)], { site: "Huites", distribution: "gumbel" });
  assert.deepEqual(rounded(await resultOf(page)), rounded(expected));
  assert.match(await downloaded(page, "report.html"), /^<!doctype html>[^]*Huites/);

  await page.type("#option--periods", "100");
  assert.match(await textOf(page, "#status"), /options have changed/);
}

async function unticksGauges(page) {
  await (await page.$("#files")).uploadFile(projectPath(PEAKS));
  await page.select("#analysis", "region");
  await page.waitForSelector("#gauge-1");
  assert.match(await textOf(page, "#reading-title"), /41 gauges/);
  // The second run starts while the first is under way, and only its answer may be shown.
  await page.evaluate(() => ["gauge-0", "gauge-1"].forEach((id) => document.getElementById(id).click()));
  await answered(page);
  const exclude = sinaloa().slice(0, 2).map(({ site }) => site);
  const { heterogeneity } = await run("region", [projectFile(PEAKS)], { exclude, resamples: 0 });
  assert.equal(await textOf(page, "#figure strong"), `H = ${heterogeneity.h1.toFixed(2)}`);
  await page.select("#live-distribution", "gev");
  await answered(page);

  await page.click("#fold-common summary");
  await page.type("#option--resamples", "1000000");
  await page.click("#run");
  await page.waitForSelector("#progress[value]");
  await page.click("#cancel");
  assert.match(await textOf(page, "#status"), /Cancelled/);
  const { excluded, growthCurve } = await resultOf(page);
  assert.deepEqual([excluded, growthCurve.distribution], [exclude, "gev"]);
}

async function choosesOutlet(page) {
  await page.evaluate((bytes) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.fromBase64(bytes)], "dem.tif"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, projectFile(DEM).bytes.toBase64());
  await page.waitForSelector("#map");
  await page.click("#map");
  await answered(page);
  const clicked = await resultOf(page);
  const outlet = await page.$eval("#option--outlet", ({ value }) => value);
  const { basin } = await run("basin", [projectFile(DEM)], { outlet });
  assert.equal(clicked.basin.areaKm2.toFixed(6), basin.areaKm2.toFixed(6));

  await page.focus("#map");
  await page.keyboard.down("Shift");
  for (let i = 0; i < 6; i++) await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await answered(page);
  assert.ok((await resultOf(page)).outlet.y < clicked.outlet.y);
  assert.equal(await page.evaluate(() => document.activeElement.id), "map");
}

async function pastesInSpanish(page) {
  const { years, values } = sinaloa().find(({ site }) => site === "Huites");
  await paste(page, `estación\taño\tgasto\n${years.map((year, i) => `<b>Río</b>\t${year}\t${values[i]}\n`).join("")}`);
  await page.waitForSelector("#reading td");
  assert.match(await textOf(page, "#reading tbody"), /^<b>Río<\/b>1941–199353.*2085; 2531/);

  await page.type("#option--periods", "cien\n");
  await page.waitForSelector("#error button");
  assert.match(await textOf(page, "#error"), /Periodos de retorno \(--periods\).*"cien"/);
  await page.click("#error button");
  assert.equal(await page.evaluate(() => document.activeElement.id), "option--periods");
  await page.$eval("#option--periods", (input) => input.select());
  await page.keyboard.type("100\n");
  await answered(page);
  assert.match(await textOf(page, "#report .lead"), /<b>Río<\/b>.*100 años/);
  assert.equal(await page.$("b"), null);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  const unlabelled = (all) => all.filter((own) => !own.labels.length && !own.hasAttribute("aria-labelledby")).length;
  assert.equal(await page.$$eval("input, select, textarea", unlabelled), 0);

  await page.click("#lang-en");
  await page.waitForSelector("html[lang=en]");
  await answered(page);
  assert.match(await textOf(page, "#report .lead"), /100-year/);
}

async function runsExamples(page) {
  const expected = {
    sinaloa: /41 gauges/,
    ungauged: /Puente Norte/,
    rain: /Pijijiapan/,
    runoff: /m³\/s/,
    study: /Ficticio/,
  };
  for (const [key, pattern] of Object.entries(expected)) {
    await page.click(`#example-${key}`);
    await answered(page);
    assert.match(await textOf(page, "#report"), pattern);
    assert.equal(await page.$("#source .tag") !== null, ["ungauged", "study"].includes(key));
  }
}

Deno.test({
  name: "the web page in Chromium",
  ignore: !CHROMIUM,
  async fn({ step }) {
    const browser = await launch();
    try {
      await step("switches distribution", () => visit(browser, {}, switchesDistribution));
      await step("unticks gauges, and cancels a long run", () => visit(browser, {}, unticksGauges));
      await step("takes an outlet from the pointer and from the keys", () => visit(browser, {}, choosesOutlet));
      const phone = { width: 360, language: "es-MX" };
      await step("reads pasted cells, in Spanish on a narrow screen", () => visit(browser, phone, pastesInSpanish));
      await step(
        "runs the examples from the service",
        () => withService(AVENIDA, ["serve", "--port", "0"], (url) => visit(browser, { url }, runsExamples)),
      );
    } finally {
      await browser.close();
    }
  },
});
