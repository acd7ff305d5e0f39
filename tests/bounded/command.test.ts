import { readEnvelope } from "../../ts/formats/sites/read-envelope.ts";
import { folderTest, run } from "../cli/spawn.ts";
import { assert, assertAllClose, assertClose } from "../support/assert.ts";
import { projectPath } from "../support/data.ts";

const CLI = [Deno.execPath(), "run", "-A", projectPath("cli.ts"), "bounded"];
const [ENVELOPE, PEAKS] = ["envelope", "peaks"].map((name) => projectPath(`examples/sinaloa/${name}.csv`));
const LOWER = "--lower=1784.694,1183.132,-0.4756315";
const read = (text) => readEnvelope({ name: "e.csv", bytes: new TextEncoder().encode(text) });

Deno.test("the command needs no series for a given lower branch, or for the bounds", async () => {
  const json = async (...args) => JSON.parse((await run(CLI, [...args, "--periods=1000", "--format=json"])).out);
  const [named, given, bounds, refused] = await Promise.all([
    json("--envelope", ENVELOPE, "--site", "Huites", LOWER),
    json("--limit", "93460", LOWER),
    run(CLI, ["--envelope", ENVELOPE, "--format=csv"]),
    run(CLI, ["--limit", "40000", LOWER]),
  ]);
  for (const { sites: [site] } of [named, given]) {
    assertClose(site.quantiles[0].value, 60_445, 7e-5);
    assert.equal(site.sequences, undefined);
  }
  assert.match(bounds.out, /Huites,26057,9346\d/);
  assert.equal(refused.code, 2);
  assert.match(refused.err, /500-year value, 47,080/);
});

folderTest("the report calls the bound an assumption, and plots envelopes and curves", {}, async (cwd) => {
  const { code } = await run(CLI, [PEAKS, "--envelope", ENVELOPE, "--site=Jaina", "--lang=es", "--out=o"], { cwd });
  const page = Deno.readTextFileSync(`${cwd}/o/report.html`);
  assert.deepEqual([code, page.match(/<figure/g).length], [0, 2]);
  assert.match(page, /es un supuesto, no un límite físico/);
  assert.doesNotMatch(page, /NaN|undefined/);
});

Deno.test("an envelope table may have Spanish headers and other units", async () => {
  const { gauges, notices } = await read(
    "Estación;Área (ha);Gasto medio (L/s);Qmax (cfs)\nA;1000;2500,5;1000\nB;2000;S/D;900\nC;500;100;10\n",
  );
  assertAllClose(Object.values(gauges[0]).slice(1), [10, 2.5005, 28.316846592], 1e-12);
  assert.deepEqual(notices.find(({ code }) => code === "envelope-row-incomplete").args, ["e.csv", 3, "B"]);
});

Deno.test("a damaged envelope table is refused with the cause", async () => {
  const header = "site,area_km2,mean_peak,max_peak\n";
  await assert.rejects(read(`${header}A,10,5,9\nB,20,50,9\n`), /line 3: B/);
  await assert.rejects(read(`${header}A,10,5,9\nA,20,5,9\n`), { code: "site-described-twice" });
  await assert.rejects(read("site,area_km2,mean_peak\nA,10,5\nB,20,6\n"), /no column max_peak/);
  await assert.rejects(read("site,area_km2,mean_peak,max_peak (mm)\nA,10,5,9\nB,20,6,9\n"), {
    code: "envelope-column-unit",
  });
});
