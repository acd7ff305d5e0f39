import { analyses } from "../../ts/analyses/mod.ts";
import { readBlocks } from "../../ts/analyses/shared/views/read.ts";
import { analyseSites, readSeries, readSites } from "../../ts/mod.ts";
import { folderTest, run as spawn } from "../cli/spawn.ts";
import { assert } from "../support/assert.ts";
import { projectPath, sinaloa } from "../support/data.ts";
import { projectFile, run, textFile } from "../support/run.ts";

const QUICK = { resamples: 0, periods: [100], distribution: ["gumbel"], method: ["moments"] };
const fixture = (name) => projectFile(`tests/fixtures/meaning/${name}.csv`);
const site = (file, options) => run("site", [file], { ...QUICK, ...options });
const high = ({ warnings }, code) => warnings.find((own) => own.code === code && own.severity === "high")?.message;
const { values: HUITES } = sinaloa().find(({ site }) => site === "Huites");
const annual = (header, values = HUITES) =>
  textFile("river.csv", `year,${header}\n${values.map((value, i) => `${1941 + i},${value}\n`).join("")}`);

Deno.test("monthly totals are refused as design rain and named by site, unless the user calls them maxima", async () => {
  const file = fixture("monthly-rain");
  await assert.rejects(run("idf", [file], { ratio: 0.4 }), { code: "months-not-maxima" });
  assert.match(high(await site(file), "months-not-maxima"), /monthly totals.*--statistic peak/);
  const { read: [{ step, statistic }], warnings } = await run("idf", [file], { ratio: 0.4, statistic: "peak" });
  assert.deepEqual([step, statistic], ["month", "peak"]);
  assert.ok(!warnings.some(({ code }) => /maxima$/.test(code)));
});

Deno.test("undated values that cannot be years get a high warning, and undated years do not", async () => {
  assert.match(high(await site(fixture("undated-months")), "undated-not-annual"), /240 values.*dates/);
  const seasons = Array.from({ length: 72 }, (_, i) => 100 + 80 * Math.sin(i * Math.PI / 6) + i % 5);
  const bare = (values) => textFile("q.csv", `Q\n${values.join("\n")}`);
  assert.ok(high(await site(bare(seasons)), "undated-not-annual"));
  assert.ok(!high(await site(bare(HUITES)), "undated-not-annual"));
  assert.ok(!high(await site(fixture("undated-months"), { statistic: "peak" }), "undated-not-annual"));
});

Deno.test("values beyond any river or storm, or far beyond the rest, are named", async () => {
  assert.match(high(await site(fixture("lost-decimal")), "value-beyond-world-record"), /28,113,406 \(2001\)/);
  assert.match(high(await run("idf", [fixture("rain8888")], { ratio: 0.4 }), "value-beyond-world-record"), /8888/);
  const small = HUITES.map((value) => value / 100);
  assert.match(high(await site(annual("peak", [...small, 87_654])), "value-beyond-the-rest"), /87,654/);
  const rows = small.slice(0, 12).map((value, i) => `${2000 + i},${i === 3 ? 250 : value / 10},${300 + value}\n`);
  const durations = await run("idf", [textFile("rain.csv", `year,10 min,1440 min\n${rows.join("")}`)], {
    resamples: 0,
  });
  assert.match(high(durations, "value-beyond-world-record"), /250 \(2003 10 min\)/);
});

Deno.test("a flood is held against its basin's area, and reaches against theirs", async () => {
  const table = new TextDecoder().decode(projectFile("examples/sinaloa/sites.csv").bytes);
  const regionWith = (text) =>
    run("region", [projectFile("examples/sinaloa/peaks.csv")], {
      resamples: 0,
      simulations: 100,
      sites: textFile("sites.csv", text),
    });
  assert.ok(!high(await regionWith(table), "flood-beyond-world-envelope"));
  assert.match(
    high(await regionWith("site,area_km2\nHuites,26\n"), "flood-beyond-world-envelope"),
    /15,000 m³\/s on 26/,
  );

  const given = { hourDepths: ["100=60"], ratio: 0.4, coefficient: 0.5 };
  async function codesAt(length, area) {
    const file = textFile("reaches.csv", `id,downstream,length,slope,area\nA,,${length},0.01,${area}\n`);
    return (await run("runoff", [file], given)).warnings.map(({ code }) => code).filter((code) =>
      /^reaches-too/.test(code)
    );
  }
  assert.deepEqual([await codesAt(3500, 14), await codesAt(3.5, 14), await codesAt(3.5, 14e6)], [
    ["reaches-too-long"],
    [],
    ["reaches-too-short"],
  ]);
});

Deno.test("daily means are said to understate peaks", async () => {
  const days = Array.from(
    { length: 3652 },
    (_, i) => `${new Date(Date.UTC(2001, 0, 1 + i)).toISOString().slice(0, 10)},${1 + i * 37 % 1009}\n`,
  );
  const file = textFile("daily.csv", `date,Q (m3/s)\n${days.join("")}`);
  assert.ok(high(await site(file), "daily-means-understate"));
  assert.ok(!high(await site(file, { statistic: "peak" }), "daily-means-understate"));
});

Deno.test("a result opens with what was read, and calls neither rain nor a level a flood", async () => {
  const { siteView } = await import("../../ts/analyses/site/view.ts");
  const result = await site(annual("Gasto máximo (m3/s)"));
  assert.match(readBlocks(result.read, "en")[0].text, /^Read: flow, m³\/s, annual maxima.*, 1941-1993/);
  assert.match(readBlocks(result.read, "es")[0].text, /^Se leyó: gasto, m³\/s, máximos anuales/);
  for (const [quantity, word] of [["rain", "depth"], ["stage", "level"]]) {
    const own = await site(annual("x", HUITES.map((value) => value / 100)), { quantity });
    assert.match(siteView.summary(own, "en")[0].text, new RegExp(`100-year ${word} is`));
  }
});

folderTest("a skipped gauge is named beside a CSV too, and once in the text", {}, async (cwd) => {
  const command = [
    Deno.execPath(),
    "run",
    "-A",
    projectPath("cli.ts"),
    "site",
    projectPath("tests/fixtures/meaning/one-bad-cell.csv"),
  ];
  assert.match((await spawn(command, ["--resamples=0", "--format=csv"], { cwd })).err, /Huites[^]*#DIV/);
  assert.equal((await spawn(command, ["--resamples=0"], { cwd })).out.match(/#DIV/g).length, 1);
  assert.ok(high(await site(fixture("one-bad-cell")), "gauge-skipped"));
});

Deno.test("--flow 12,500 is not silently two flows, where 12500 would make sense", async () => {
  assert.match(high(await site(annual("peak"), { flow: "12,500" }), "flows-may-be-one"), /12500/);
  assert.ok(!high(await site(annual("peak"), { flow: "500,900" }), "flows-may-be-one"));
});

Deno.test("annual totals and means are told from maxima by their header's words", async () => {
  const rain = HUITES.map((value) => value / 50);
  const isDoubted = async (header) => Boolean(high(await site(annual(header, rain)), "years-not-maxima"));
  const headers = [
    "Precipitación total anual (mm)",
    "Gasto medio anual (m3/s)",
    "Lluvia acumulada en 24 h (mm)",
    "Río Medio",
  ];
  assert.deepEqual(await Promise.all(headers.map(isDoubted)), [true, true, false, false]);
  await assert.rejects(run("idf", [annual(headers[0], rain)], { ratio: 0.4 }), { code: "years-not-maxima" });
  assert.ok(high(await site(annual("Gasto máximo medio diario (m3/s)")), "daily-means-understate"));
});

Deno.test("a table by months is sound when its title calls it maxima, and no design rain when it holds totals", async () => {
  const months = "Año,Ene,Feb,Mar,Abr,May,Jun,Jul,Ago,Sep,Oct,Nov,Dic";
  const rows = Array.from({ length: 12 }, (_, i) => [1990 + i, ...HUITES.slice(i, i + 12).map((value) => value / 100)]);
  const table = (title) => textFile("meses.csv", [title, months, ...rows].join("\n"));
  const { warnings } = await run("idf", [table("Lluvia máxima en 24 h (mm)")], { ratio: 0.4 });
  assert.ok(!warnings.some(({ code, severity }) => /month/.test(code) && severity === "high"));
  await assert.rejects(run("idf", [table("Lluvia total mensual (mm)")], { ratio: 0.4 }), { code: "months-not-maxima" });
});

Deno.test("a column of levels is no second gauge", async () => {
  const rows = HUITES.map((value, i) => `${1941 + i},${value},${1 + i % 7}.2\n`).join("");
  for (const header of ["Huites,Nivel Huites", "Huites (m3/s),Escala Huites (m)"]) {
    const { sites, warnings } = await site(textFile("river.csv", `year,${header}\n${rows}`));
    assert.deepEqual(sites.map(({ n, statistics }) => [n, statistics.max]), [[53, 15_000]]);
    assert.ok(warnings.some(({ message }) => /(Nivel|Escala) Huites/.test(message)));
  }
});

Deno.test("rain is never called a flood, in a summary, a report or a warning", async () => {
  const rain = sinaloa().slice(0, 8).flatMap(({ site, years, values }) =>
    values.map((value, i) => `${site},${years[i]},${20 + value / 40}\n`)
  );
  const file = textFile("rain.csv", `site,year,depth_mm\n${rain.join("")}`);
  for (
    const [name, options] of [["site"], ["region"], ["b17c", { site: "Huites" }], ["bounded", {
      site: "Huites",
      limit: 2000,
    }]]
  ) {
    for (const lang of ["en", "es"]) {
      const [analysis, result] = [
        await analyses[name](),
        await run(name, [file], { ...options, lang, resamples: 100 }),
      ];
      const view = await analysis.view();
      const shown = [
        view.summary(result, lang),
        view.report(result, lang),
        result.warnings.map(({ message }) => message),
      ];
      const text = JSON.stringify([analysis.text(lang).title, shown], (key, value) => key === "key" ? "" : value);
      assert.equal(/.{0,40}(flood|avenida|gasto|creciente).{0,40}/i.exec(text)?.[0], undefined, name);
    }
  }
});

Deno.test("a sites table's lengths, slopes and heights are held against its areas", async () => {
  const doubted = async (header, row) => {
    const { notices } = await readSites(textFile("sites.csv", `site,area_km2,${header}\nA,14,${row}\n`));
    return notices.filter(({ code }) => code === "descriptor-out-of-scale").map(({ args }) => args[2]);
  };
  assert.deepEqual(await doubted("length,channel_slope,elevation", "3.5,0.02,1200"), []);
  assert.deepEqual(await doubted("length,channel_slope", "3500,0.02"), ["length"]);
  assert.deepEqual(await doubted("length (m),elevation (ft)", "3500,9500"), []);
  assert.deepEqual(await doubted("Longitud del cauce,Pendiente del cauce,Elevación media", "3.5,4,9500"), [
    "slope",
    "height",
  ]);
  assert.deepEqual(await doubted("Longitud,Latitud", "107.8,26.9"), []);
  assert.deepEqual((await readSites(projectFile("examples/sinaloa/sites.csv"))).notices, []);
});

Deno.test("a program's own arrays are judged as a file's values are", () => {
  const result = analyseSites([{ site: "A", values: [...HUITES, 28e6], unit: "m³/s" }], QUICK);
  assert.match(high(result, "value-beyond-world-record"), /28,000,000/);
});

Deno.test("a code that the user declares is a gap in an agency's file too", async () => {
  const file = projectFile("tests/fixtures/agencies/usgs-api-peaks.csv");
  const [{ values }] = (await readSeries([file])).series, largest = Math.max(...values);
  const { series: [coded], notices } = await readSeries([file], { gapCodes: [String(largest)] });
  assert.deepEqual(coded.values, values.filter((value) => value !== largest));
  assert.equal(coded.years.length, values.length - 1);
  assert.ok(notices.some(({ code }) => code === "codes-applied"));
});

Deno.test("a title, a retyped header or a date in words changes nothing that is read", async () => {
  const valuesOf = async (text) =>
    (await readSeries([textFile("a.csv", text)])).series.map(({ values, unit }) => [values, unit]);
  const api = Deno.readTextFileSync(projectPath("tests/fixtures/agencies/usgs-api-peaks.csv"));
  const retyped = api.replace(/^.*/, (header) => header.toUpperCase().replaceAll("_", " "));
  assert.deepEqual(await valuesOf(`Peaks at the bridge\n\n${retyped}`), await valuesOf(api));
  const days = Array.from(
    { length: 365 },
    (_, i) => `${new Date(Date.UTC(2001, 0, i + 1)).toUTCString().slice(5, 16)},${i % 40}\n`,
  );
  assert.deepEqual(await valuesOf(`fecha,lluvia (mm)\n${days.join("")}`), [[[39], "mm"]]);
});
