import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { analyses } from "../../ts/analyses/mod.ts";
import { composeReport } from "../../ts/analyses/shared/compose-report.ts";
import { InputError } from "../../ts/core/notice.ts";
import { folderTest, run as spawn } from "../cli/spawn.ts";
import { assert, assertClose } from "../support/assert.ts";
import { projectPath } from "../support/data.ts";
import { codesOf, projectFile, run, textFile } from "../support/run.ts";

const PEAKS = [120, 340, 95, 210, 480, 150, 275, 190, 620, 130, 305, 240];
const FLOWS = `year,peak_m3s\n${PEAKS.map((peak, i) => `${2000 + i},${peak}`).join("\n")}`;
const GUMBEL = 'distribution = "gumbel"\nmethod = "moments"\n';
const HEAD = "version = 2\nresamples = 0\nperiods = [100]\n", SITE = `[site]\nfiles = "flows.csv"\n${GUMBEL}`;
const study = (text, data = textFile("flows.csv", FLOWS)) => run("study", [textFile("s.toml", HEAD + text), data]);
const edit = (step, fields) =>
  `[[${step}.edit]]\n${Object.entries(fields).map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`).join("")}`;
const project = (entries, level = 6) => ({
  name: "p.avenida",
  bytes: zipSync(Object.fromEntries(Object.entries(entries).map(([name, text]) => [name, strToU8(text)])), { level }),
});
const SOUND = { "study.toml": HEAD + SITE, "flows.csv": FLOWS };

/** By moments, with the frequency factor of Chow, Maidment and Mays (1988), equation 12.3.8. */
function gumbel(values, period = 100) {
  const mean = values.reduce((a, b) => a + b) / values.length;
  const sd = Math.sqrt(values.reduce((total, x) => total + (x - mean) ** 2, 0) / (values.length - 1));
  return mean - sd * Math.sqrt(6) / Math.PI * (0.5772 + Math.log(Math.log(period / (period - 1))));
}

Deno.test("page one has the adopted flood, of any return period, with its reason", async () => {
  const cover = '[cover]\nauthor = "A"\ndate = 2026-01-31\n';
  const result = await study(`${cover}[adopted]\nperiod = 25\nroute = "site"\nreason = "Use --site.\\nTwo"\n${SITE}`);
  assertClose(result.adopted.value, gumbel(PEAKS, 25), 1e-4);
  const report = composeReport("", await (await analyses.study()).view(), result, "es");
  assert.deepEqual(report.cover.facts.slice(1), [["Lugar", undefined], ["Elaboró", "A"], [
    "Fecha",
    "31 de enero de 2026",
  ]]);
  assert.match(report.blocks[0].text, /gasto de diseño de 583\.2 m³\/s, para Tr = 25 años\. Método: Registro local/);
  assert.deepEqual(report.blocks.slice(1, 3).map(({ text }) => text), ["Justificación: Use --site.", "Two"]);
});

Deno.test("an adoption that the routes do not bear out is warned of", async () => {
  const lost = await study(`[adopted]\nperiod = 100\nroute = "runoff"\n${SITE}`);
  assert.ok(lost.adopted === null && codesOf(lost).includes("study-adopted-lost"));
  const low = await study(`[adopted]\nperiod = 100\nroute = "site"\nvalue = 500\n${SITE}`);
  assert.ok(
    low.adopted.value === 500 &&
      ["study-adopted-below", "study-adopted-unreasoned"].every((code) => codesOf(low).includes(code)),
  );
  await assert.rejects(study(`[adopted]\nroute = "site"\n${SITE}`), { code: "study-adopted-period" });
});

Deno.test("edits rename, correct and leave out, for every route of the record, and the report prints them", async () => {
  const edits = [{ name: "Río" }, { year: 2001, value: 34, reason: "A slip" }, { year: 2008, reason: "A dam broke" }, {
    year: 1900,
  }];
  const result = await study(SITE + edits.map((own) => edit("site", { gauge: "FLOWS", ...own })).join(""));
  assertClose(result.routes[0].quantiles[0].value, gumbel(PEAKS.with(1, 34).toSpliced(8, 1)), 1e-4);
  assert.deepEqual([result.steps.b17c.site, result.steps.b17c.record.gaugedYears], ["Río", 11]);
  assert.ok(["study-edit-unused", "largest-left-out"].every((code) => codesOf(result).includes(code)));
  const { blocks } = composeReport("", await (await analyses.study()).view(), result, "en");
  assert.deepEqual(blocks.find(({ title }) => title === "Data").blocks.at(-1).rows, [
    ["Río", null, "Named FLOWS in its file", null],
    ["Río", "2001", "From 340 to 34", "A slip"],
    ["Río", "2008", "Left out (620)", "A dam broke"],
  ]);
  await assert.rejects(study(SITE + edit("site", { gauge: "flows" })), { code: "study-edit-invalid" });
  await assert.rejects(study(SITE + edit("site", { gauge: "flows", year: 2001 }).repeat(2)), {
    code: "study-edit-twice",
  });
});

Deno.test("undated values are edited by their place", async () => {
  const edits = [{ year: 1 }, { year: 3, value: 950 }].map((own) => edit("site", { gauge: "flows", ...own }));
  const { routes } = await study(SITE + edits.join(""), textFile("flows.csv", `Q (m3/s)\n${PEAKS.join("\n")}`));
  assertClose(routes[0].quantiles[0].value, gumbel(PEAKS.with(2, 950).slice(1)), 1e-4);
});

const BASIN = "[descriptors]\narea_km2 = 2\nlength_km = 3.531\nchannel_slope = 0.00425\n[runoff]\ncoefficient = 0.5\n";

Deno.test("a daily maximum that is corrected gives way to the year's next, and a typed basin is one reach", async () => {
  const days = Array.from(
    { length: 3652 },
    (_, i) =>
      `${new Date(Date.UTC(2001, 0, i + 1)).toISOString().slice(0, 10)},${
        i === 400 ? 351 : i % 365 === 9 ? 40 + i / 365 | 0 : 1
      }`,
  );
  const edits = [{ year: 2002, value: 35.1 }, { year: 2005 }].map((own) => edit("idf", { gauge: "rain", ...own }));
  const { steps: { idf, runoff } } = await study(
    `${BASIN}[idf]\nfiles = "rain.csv"\nratio = 0.4\n${GUMBEL}${edits.join("")}`,
    textFile("rain.csv", `date,rain_mm\n${days.join("\n")}`),
  );
  const maxima = [40, 41, 42, 43, 45, 46, 47, 48, 49];
  assert.deepEqual(idf.sites[0].fits[0].observed.map(({ depthMm }) => depthMm).sort(), maxima);
  assertClose(runoff.rain[0].depths[0].dayMm, 1.13 * gumbel(maxima), 1e-4);
  // Kirpich's time of that channel, as in Meza Olea (2002).
  assertClose(runoff.reaches[0].concentrationMin, 86, 0.01);
});

Deno.test("a recording gauge is renamed, and loses a year in every duration", async () => {
  const table = projectFile("examples/rain/made-up-maxima.csv"),
    rain = `${BASIN}[idf]\nfiles = "${table.name}"\n${GUMBEL}`;
  const [{ site: gauge, fits: whole }] = (await study(rain, table)).steps.idf.sites;
  const { steps, edits } = await study(
    rain + edit("idf", { gauge, name: "P" }) + edit("idf", { gauge, year: whole[0].observed[0].year }),
    table,
  );
  assert.deepEqual([steps.idf.sites[0].site, edits.length], ["P", 2]);
  assert.deepEqual(steps.idf.sites[0].fits.map(({ n }) => n), whole.map(({ n }) => n - 1));
});

Deno.test("a recording gauge's maximum is corrected in one duration, from a table or from storms", async () => {
  const years = Array.from({ length: 10 }, (_, i) => 2001 + i), depth = (year) => 20 + (year * 7) % 11;
  const files = [
    `year,30 min,60 min\n${years.map((year) => `${year},${depth(year)},${depth(year) + 5}`).join("\n")}`,
    `storm,minutes,cumulative_mm\n${
      years.flatMap((year) => [[`${year}-07-01`, depth(year)], [`${year}-08-01`, 9]])
        .map(([day, mm]) => `${day},0,0\n${day},30,${mm}\n${day},60,${mm + 5}`).join("\n")
    }`,
  ];
  for (const text of files) {
    const changes = [{ year: 2003, duration: 60, value: 41 }, { year: 2003, value: 7 }, {
      year: 1999,
      duration: 60,
      value: 7,
    }];
    const { steps, edits, warnings } = await study(
      `${BASIN}[idf]\nfiles = "P.csv"\n${GUMBEL}${changes.map((own) => edit("idf", { gauge: "P", ...own })).join("")}`,
      textFile("P.csv", text),
    );
    const maximaOf = (minutes) =>
      steps.idf.sites[0].fits.find(({ durationMin }) => durationMin === minutes).observed.map(({ depthMm }) => depthMm);
    const corrected = years.map((year) => year === 2003 ? 41 : depth(year) + 5);
    assert.deepEqual([maximaOf(30), maximaOf(60)], [years.map(depth), corrected]);
    assertClose(steps.runoff.rain[0].depths[0].hourMm, gumbel(corrected), 1e-4);
    assert.deepEqual(edits.map(({ duration, was, value }) => [duration, was, value]), [[60, depth(2003) + 5, 41]]);
    assert.equal(warnings.filter(({ code }) => code === "study-edit-unused").length, 2);
  }
});

Deno.test("a project that is damaged, too large, newer or leads outside itself is refused", async () => {
  const { bytes } = project(SOUND), huge = bytes.slice();
  const directory = huge.findIndex((_, i) =>
    huge[i] === 0x50 && huge[i + 1] === 0x4b && huge[i + 2] === 1 && huge[i + 3] === 2
  );
  new DataView(huge.buffer).setUint32(directory + 24, 2 ** 31, true);
  for (
    const [file, code] of [
      [{ name: "p.avenida", bytes: bytes.slice(0, -30) }, "project-damaged"],
      [textFile("p.avenida", ""), "project-damaged"],
      [{ name: "p.avenida", bytes: huge }, "project-too-large"],
      [project({ "flows.csv": FLOWS }), "project-without-study"],
      [project({ ...SOUND, "study.toml": "version = 3" }), "study-version-newer"],
      [project({ ...SOUND, "../flows.csv": FLOWS }), "project-stray-path"],
      [project({ ...SOUND, "C:\\x": "" }), "project-stray-path"],
    ]
  ) await assert.rejects(run("study", [file]), { code });
});

Deno.test("no changed byte of a project changes its flood in silence", async () => {
  const floodOf = async (file) => (await run("study", [file])).routes[0].quantiles[0].value;
  for (const sound of [project(SOUND, 0), project(SOUND)]) {
    const flood = await floodOf(sound);
    assertClose(flood, gumbel(PEAKS), 1e-4);
    await fc.assert(
      fc.asyncProperty(fc.nat(sound.bytes.length - 1), fc.nat(7), async (at, bit) => {
        const changed = { ...sound, bytes: sound.bytes.with(at, sound.bytes[at] ^ 1 << bit) };
        assert.equal(await floodOf(changed).catch((error) => error instanceof InputError ? flood : error), flood);
      }),
      { seed: 1, numRuns: 60 },
    );
  }
});

const FOLDER = {
  "s/s.toml": `${HEAD}made-up = "../a/flows.csv"\n${
    SITE.replace("flows", "../a/flows")
  }[region]\nfiles = ["../b/flows.csv"]\nskip = true\n`,
  "a/flows.csv": FLOWS,
  "b/flows.csv": "another",
};

folderTest("--pack gives one file with the same floods, whose paths never lead to the disk", FOLDER, async (cwd) => {
  const avenida = (...args) =>
    spawn([Deno.execPath(), "run", "-A", projectPath("dist/avenida.js"), "study"], [...args, "--format=json"], { cwd });
  const loose = JSON.parse((await avenida("s/s.toml", "--pack=p.avenida")).out);
  assert.deepEqual(Object.keys(unzipSync(Deno.readFileSync(`${cwd}/p.avenida`))), [
    "study.toml",
    "flows.csv",
    "1/flows.csv",
  ]);
  const packed = JSON.parse((await avenida("p.avenida")).out);
  assert.deepEqual([packed.comparison, packed.data[0].madeUp], [loose.comparison, true]);
  assert.match((await avenida("p.avenida", "--pack=p.avenida")).err, /would replace the input/);

  Deno.writeFileSync(`${cwd}/q.avenida`, project({ "study.toml": HEAD + SITE.replace("flows", "a/flows") }).bytes);
  assert.match((await avenida("q.avenida")).err, /a\/flows\.csv", which was not found/);
});
