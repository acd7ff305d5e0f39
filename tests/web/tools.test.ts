/** The single analyses of the page, as the service gives it. */
import assert from "node:assert/strict";
import { analyses } from "../../ts/analyses/mod.ts";
import { withService } from "../cli/spawn.ts";
import { projectPath, sinaloa } from "../support/data.ts";
import { projectFile, run } from "../support/run.ts";
import { answered, CHROMIUM, download, field, launch, settled, textOf, type, visit } from "./browser.ts";

const PEAKS = "examples/sinaloa/peaks.csv";
const AVENIDA = [Deno.execPath(), "run", "-A", projectPath("dist/avenida.js")];

async function unticksGauges(page, folder) {
  await page.click("#step-tools");
  await page.waitForSelector(field("analysis"));
  const offered = await page.$$eval(`${field("analysis")} option`, (options) => options.map(({ value }) => value));
  assert.deepEqual([...offered, "study"], Object.keys(analyses));
  await page.select(field("analysis"), "region");
  await (await page.$("#files")).uploadFile(projectPath(PEAKS));
  const exclude = sinaloa().slice(0, 2).map(({ site }) => site);
  for (const site of exclude) await page.locator(`.ticks [value="${site}"]`).click();
  await answered(page);
  const { heterogeneity } = await run("region", [projectFile(PEAKS)], { exclude, resamples: 0 });
  assert.equal(await textOf(page, "#figure strong"), `H = ${heterogeneity.h1.toFixed(2)}`);
  assert.match(
    Deno.readTextFileSync(await download(page, folder, '[name="report.html"]')),
    /^<!doctype html>[^]*Huites/,
  );

  await type(page, field("periods"), "many");
  assert.match(await settled(page), /^Return periods \(years\).*"many"/);
  await page.click(".error button");
  assert.ok(await page.$(`${field("periods")}:focus`));
  await type(page, field("periods"), "100");
  await page.click(".folded:last-child summary");
  await type(page, field("resamples"), "1000000");
  await page.waitForSelector("progress[value]");
  await page.click(".cancel");
  await page.waitForSelector("[data-state=cancelled]");
}

async function runsExamples(page, folder) {
  for (const [key, pattern] of Object.entries({ ungauged: /Puente Norte/, rain: /Pijijiapan/, runoff: /m³\/s/ })) {
    await page.click("#step-site");
    await page.locator(`#example-${key}`).click();
    await page.waitForSelector(".lead");
    await answered(page);
    assert.match(await textOf(page, ".result"), pattern);
  }
  await page.click("#step-tools");
  await page.click("#lang-es");
  await page.waitForFunction(() => /100 años/.test(document.querySelector(".tools .lead")?.textContent));
  await page.click(".downloads summary");
  const path = await download(page, folder, '[name="curves.csv"]');
  assert.match(path, /EJEMPLO-curves/);
  assert.match(Deno.readTextFileSync(path), /,caution\n.*Meza Olea/);
}

Deno.test({
  name: "single analyses in Chromium",
  ignore: !CHROMIUM,
  async fn({ step }) {
    const browser = await launch();
    try {
      await withService(AVENIDA, ["serve", "--port", "0"], async (url) => {
        await step(
          "unticks gauges, and cancels a long run",
          () => visit(browser, { url, language: "en-US" }, unticksGauges),
        );
        await step(
          "runs the examples, and switches language",
          () => visit(browser, { url, language: "en-US" }, runsExamples),
        );
      });
    } finally {
      await browser.close();
    }
  },
});
