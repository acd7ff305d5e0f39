import fc from "fast-check";
import { read, utils } from "@e965/xlsx";
import { analyses } from "../../ts/analyses/mod.ts";
import { wordsIn } from "../../ts/analyses/study/words.ts";
import { readStudy } from "../../ts/analyses/study/file.ts";
import { compare } from "../../ts/analyses/study/routes.ts";
import { assert, assertClose } from "../support/assert.ts";
import { projectPath, sinaloa } from "../support/data.ts";
import { codesOf, projectFile, run, textFile } from "../support/run.ts";

const PEAKS = [120, 340, 95, 210, 480, 150, 275, 190, 620, 130, 305, 240];
const flows = (header = "peak_m3s", site = "Local") =>
  textFile("flows.csv", `site,year,${header}\n${PEAKS.map((peak, i) => `${site},${2000 + i},${peak}`).join("\n")}`);
const fixture = projectFile("tests/study/version-1.toml");
const toml = (text) => textFile("s.toml", `version = 1\nresamples = 0\nperiods = [100]\n${text}`);
const SITE = '[site]\nfiles = "flows.csv"\ndistribution = "gumbel"\nmethod = "moments"\n';
const REGION = '[region]\nfiles = "peaks.csv"\nsites = "sites.csv"\nsimulations = 20\n' +
  '[ungauged]\nmethod = "index-flood"\npooling = "all"\n';
const region = ["peaks", "sites"].map((name) => projectFile(`examples/sinaloa/${name}.csv`));
const floodOf = (result, route = "site") => result.comparison.at(-1).routes.find((own) => own.route === route).value;
const omitted = (result, step) => result.omitted.find((own) => own.step === step);

// Gumbel by moments: the frequency factor of 100 years is 3.1367 (Chow, Maidment and Mays 1988, equation 12.3.8).
const mean = PEAKS.reduce((a, b) => a + b) / 12;
const Q100 = mean + 3.1367 * Math.sqrt(PEAKS.reduce((total, peak) => total + (peak - mean) ** 2, 0) / 11);

Deno.test("a version 1 file opens, and its gauge is carried to the outlet", async () => {
  const result = await run("study", [flows(), fixture]);
  assertClose(floodOf(result), Q100 * 20 / 18, 1e-4);
  assert.deepEqual(result.provenance.options, {
    periods: [10, 100],
    confidence: 0.8,
    resamples: 0,
    seed: 7,
    lang: "en",
  });
  assert.equal(omitted(result, "b17c").code, "study-skipped");
  assert.equal(result.routes.length + result.omitted.length, 9);
  assert.deepEqual(codesOf(result).slice(0, 3), ["study-made-up", "study-one-source", "study-gauge-transferred"]);
});

Deno.test("an option given outright wins over the file, even at its default", async () => {
  const { provenance: { options } } = await run("study", [fixture, flows()], { seed: 1, periods: "50" });
  assert.deepEqual([options.seed, options.periods, options.confidence], [1, [50], 0.8]);
});

Deno.test("floods come to m³/s, or are refused", async () => {
  assertClose(floodOf(await run("study", [toml(SITE), flows("peak (cfs)")])), Q100 * 0.3048 ** 3, 1e-4);
  await assert.rejects(run("study", [toml(SITE), flows("peak")]), /input-unit/);
  await assert.rejects(run("study", [toml(SITE), flows("depth_mm")]), /not a flow/);
});

Deno.test("a faulty study is refused with the cause", async () => {
  const cases = [
    [textFile("s.toml", "version = 3\n[future]"), /version 3.*Update/],
    [textFile("s.toml", "[site]"), /version = 2/],
    [toml("title = no quotes"), /line 4/],
    [toml("[regoin]"), /Did you mean "region"/],
    [toml("[site]\ngauge_area = 3"), /\[site\].*"gauge-area"/],
    [toml("[site]\ngauge-area = -3"), /\[site\] gauge-area cannot be -3/],
    [toml("[site]\ngaugeArea = 3"), /\[site\].*"gauge-area"/],
    [toml("site = 2020-01-01"), /must be a section/],
    [toml("site = 3"), /must be a section/],
    [toml('[site]\nfiles = "flow.csv"'), /not found.*"flows.csv"/],
    [toml(`[site]\nfiles = '${projectPath("examples/sinaloa/peaks.csv")}'`), /not found/],
    [toml('[basin]\nfiles = "dem.tif"'), /lat and lon/],
    [toml(`${SITE}gauge-area = 100\n[descriptors]\narea_km2 = 400`), /0.5 and 1.5/],
    [toml(`${SITE}gauge-area = 300\n[descriptors]\narea_km2 = 400`), /area-exponent/],
    [toml(""), /No route/],
  ];
  for (const [file, cause] of cases) await assert.rejects(run("study", [file, flows()]), cause);
});

Deno.test("a local gauge is taken out of the region, under any name and whichever fit reads it", async () => {
  const { years, values } = sinaloa().find(({ site }) => site === "Choix");
  const copy = textFile("flows.csv", `year,peak_m3s\n${years.map((year, i) => `${year},${values[i]}`).join("\n")}`);
  for (const skip of [false, true]) {
    const study = toml(`${SITE}skip = ${skip}\n${REGION}[descriptors]\narea_km2 = 1403\nprecip_mm = 3000\npresip = 1`);
    const result = await run("study", [study, copy, ...region]);
    assert.deepEqual(result.steps.ungauged.excluded, ["Choix"]);
    assert.equal(result.steps.ungauged.targets[0].ownRecord, undefined);
    for (const code of ["gauge-in-region", "descriptor-outside", "descriptors-unmatched"]) {
      assert.ok(codesOf(result).includes(`study-${code}`), code);
    }
  }
});

Deno.test("a reaches table stands in for a DEM, and a failed route is listed", async () => {
  const [reaches, rain] = ["reaches", "rain"].map((name) => projectFile(`examples/pijijiapan/${name}.csv`));
  const study = toml(`${SITE}[idf]\nfiles = "a/rain.csv"\nratio = 0.24\n[runoff]\nfiles = "reaches.csv"`);
  const result = await run("study", [study, reaches, rain, textFile("flows.csv", "year,peak_m3s\n2000,3")]);
  const alone = await run("runoff", [reaches], { rain: [rain], ratio: 0.24, periods: [100], resamples: 0 });
  assert.equal(floodOf(result, "runoff"), alone.reaches[0].quantiles[0].value);
  assert.deepEqual([result.areaKm2, result.routes[0].flow], [alone.reaches[0].areaKm2, "direct"]);
  assert.equal(omitted(result, "site").status, "failed");
});

Deno.test("limits are disjoint just when no flood lies within them all", () => {
  const interval = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 3, maxLength: 3 })
    .map((own) => own.sort((a, b) => a - b));
  const property = fc.property(fc.array(interval, { minLength: 2, maxLength: 5 }), (all) => {
    const routes = all.map(([lower, value, upper], route) => ({
      route,
      quantiles: [{ returnPeriod: 2, lower, value, upper }],
    }));
    const shared = Math.max(...all.map((own) => own[0])) <= Math.min(...all.map((own) => own[2]));
    assert.equal(compare(routes, [2])[0].limitsDisjoint, !shared);
  });
  fc.assert(property, { seed: 1 });
});

Deno.test("the workbook keeps text as text, and its bytes", async () => {
  const attached = {};
  await run("study", [fixture, flows("peak_m3s", "=1+1")], {}, attached);
  const bytes = await attached["study.xlsx"]();
  await new Promise((done) => setTimeout(done, 2100)); // A zip's clock ticks every two seconds.
  assert.deepEqual(await attached["study.xlsx"](), bytes);
  const { Sheets } = read(bytes);
  const { t, v, f } = Sheets["site-quantiles"].A2;
  assert.deepEqual([t, v, f], ["s", "=1+1", undefined]);
  assertClose(utils.sheet_to_json(Sheets.comparison)[1].value, Q100 * 20 / 18, 1e-4);
});

Deno.test("a gauge named like a section of the report keeps its evidence", async () => {
  const result = await run("study", [toml(SITE), flows("peak_m3s", "Method")]);
  const report = (await (await analyses.study()).view()).report(result, "en");
  const within = (blocks, title) => blocks.find((block) => block.title === title)?.blocks;
  assert.ok(within(within(report, "Further tests and results"), "At-site").some(({ title }) => title === "Screening"));
  assert.ok(within(within(report, "Methods"), "At-site").every(({ kind }) => kind === "paragraph"));
});

Deno.test("the starters are valid with every line in use", async () => {
  for (const lang of ["en", "es"]) {
    const text = wordsIn(lang).starter.text.replace(/^# (?!area_km2)(?=[\w-]+ = )/gm, "");
    const { common, references } = await readStudy(textFile("s.toml", text), analyses);
    assert.deepEqual([common.lang, references.length], [lang, 7]);
  }
});
