import { strFromU8, unzipSync } from "fflate";
import { analyse } from "../../ts/mod.ts";
import { assert } from "../support/assert.ts";
import { projectPath } from "../support/data.ts";
import { uniforms } from "../support/random.ts";
import { textFile } from "../support/run.ts";
import { folderTest, run } from "./spawn.ts";

const GAUGES = 503, YEARS = 12;
const uniform = uniforms(1);
const rows = Array.from({ length: GAUGES * YEARS }, (_, i) => {
  return `Río ${Math.floor(i / YEARS)},${1990 + i % YEARS},${Math.round(50 - 100 * Math.log(uniform()))}\n`;
});
const files = { "peaks.csv": `site,year,peak\n${rows.join("")}`, "temporary/.keep": "" };
const SITE = [
  Deno.execPath(),
  "run",
  "-A",
  projectPath("dist/avenida.js"),
  "site",
  "peaks.csv",
  "--resamples=0",
  "--design=fit",
];

folderTest("a batch that waits on disk gives the files of one held in memory", files, async (cwd) => {
  const { code, err } = await run(SITE, ["--out=out", "--xlsx"], { cwd, env: { TMPDIR: `${cwd}/temporary` } });
  assert.equal(code, 0, err);
  assert.equal([...Deno.readDirSync(`${cwd}/temporary`)].length, 1);
  const read = (name) => Deno.readTextFileSync(`${cwd}/out/${name}`);
  const held = await analyse("site", [textFile("peaks.csv", files["peaks.csv"])], { resamples: 0, design: "fit" });
  assert.ok(JSON.stringify(JSON.parse(read("result.json")).sites) === JSON.stringify(held.sites));

  const [header, ...observations] = read("observations.csv").trim().split("\n");
  assert.equal(header, "site,year,value,return_period");
  assert.deepEqual(observations.map((line) => line.replace(/,[^,]*$/, "\n")), rows);
  const fits = held.sites.flatMap(({ fits }) => fits).length;
  assert.equal(read("fit-quantiles.csv").trim().split("\n").length, 1 + 10 * fits);
  const workbook = Object.values(unzipSync(Deno.readFileSync(`${cwd}/out/tables.xlsx`))).map((part) => strFromU8(part));
  assert.ok(workbook.some((part) => part.includes("too large for this workbook are in fit-quantiles.csv.")));
});

folderTest("without room for its temporary file, a batch says how to give it some", files, async (cwd) => {
  const { code, err } = await run(SITE, [], { cwd, env: { TMPDIR: `${cwd}/absent` } });
  assert.equal(code, 2);
  assert.match(err, /absent.*TMPDIR/s);
});
