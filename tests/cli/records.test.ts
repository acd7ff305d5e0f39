import { createHash } from "node:crypto";
import { fileOnDisk } from "../../ts/host/file-on-disk.ts";
import { read } from "../formats/input.ts";
import { assert } from "../support/assert.ts";
import { projectPath } from "../support/data.ts";
import { folderTest, run } from "./spawn.ts";

const AVENIDA = [Deno.execPath(), "run", "-A", projectPath("cli.ts")];
const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const days = Array.from({ length: 4383 }, (_, i) => new Date(Date.UTC(1990, 0, 1 + i)).toISOString().slice(0, 10));
const rainOf = (site, step) => days.map((day, i) => `${site},${day},${i * step % 10_007 / 100}\n`).join("");
const RAIN = `site,date,rain (in)\n${rainOf("=1+1", 7919)}${rainOf("025", 6007)}`;

folderTest("the table that maxima prints reads back as the same series", { "rain.csv": RAIN }, async (cwd) => {
  const flags = ["--year-start", "10", "--unit", "MM", "--format", "csv"];
  const { series } = await read(RAIN, { yearStart: 10, unit: "mm" });
  const { out } = await run(AVENIDA, ["maxima", "rain.csv", ...flags], { cwd });
  assert.deepEqual((await read(out)).series, series.map(({ droppedYears: _, ...rest }) => rest));

  const several = await run(AVENIDA, ["maxima", "rain.csv", "--duration", "1440,2880", ...flags], { cwd });
  const { code, err } = await run(AVENIDA, ["site", "-"], { stdin: several.out });
  assert.equal(code, 2);
  assert.match(err, /several durations \("1440", "2880" minutes\)/);
});

folderTest("a file too large to hold is read by parts, and hashed", {}, async (cwd) => {
  const name = (i) => `${i}`.padStart(190, "x");
  const text = `site,date,rain_mm\n${Array.from({ length: 20 }, (_, i) => rainOf(name(i), 7919)).join("")}`;
  Deno.writeTextFileSync(`${cwd}/big.csv`, text);
  const { series, provenance } = JSON.parse(
    (await run(AVENIDA, ["maxima", "big.csv", "--format", "json"], { cwd })).out,
  );
  assert.deepEqual(provenance.inputs, [{ name: "big.csv", sha256: sha256(text) }]);
  assert.deepEqual(series.at(-1).values.map(({ value }) => value), (await read(RAIN)).series[0].values);
});

folderTest("a file that changes between two readings is refused", { "a.csv": "one" }, (folder) => {
  const path = `${folder}/a.csv`;
  const file = fileOnDisk("a.csv", path, 3, () => Deno.readFileSync(path));
  assert.equal(file.stream.sha256(), sha256("one"));
  Deno.writeTextFileSync(path, "two");
  assert.throws(() => file.bytes, { code: "input-changed" });
});
