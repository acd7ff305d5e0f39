import fc from "fast-check";
import { checksumOf } from "../../ts/core/checksum.ts";
import { folderTest, run } from "../cli/spawn.ts";
import { assert } from "../support/assert.ts";
import { projectPath } from "../support/data.ts";
import { textFile } from "../support/run.ts";
import { jsonFile, simulate, SPEC } from "./support.ts";

const TESTED = { tests: { replicates: 7, simulations: 30 } };
const shardsOf = (count, changes, options) =>
  Promise.all(Array.from({ length: count }, (_, i) => simulate(changes, { ...options, shard: `${i + 1}/${count}` })));
const filesOf = (shards) => shards.map((shard, i) => jsonFile(`s${i + 1}.json`, shard));

function resealed({ shard: { checksum: _, ...content } }, changes) {
  return { shard: { ...content, ...changes, checksum: checksumOf({ ...content, ...changes }) } };
}

Deno.test("any shards in any order give the bytes of the whole run", () =>
  fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 400 }),
      fc.integer({ min: 1, max: 8 }),
      fc.nat(7),
      async (replicates, count, turn) => {
        const files = filesOf(await shardsOf(count, TESTED, { replicates }));
        const merge = [...files.slice(turn), ...files.slice(0, turn)].reverse();
        assert.equal(
          JSON.stringify(await simulate(TESTED, { replicates, merge })),
          JSON.stringify(await simulate(TESTED, { replicates })),
        );
      },
    ),
    { seed: 1, numRuns: 8 },
  ));

Deno.test("shards of one generator merge, whichever releases wrote them", async () => {
  const [first, second] = await shardsOf(2);
  const merge = filesOf([resealed(first, { program: "0.0.1" }), resealed(second, { program: "7.0.0" })]);
  assert.equal(JSON.stringify(await simulate({}, { merge })), JSON.stringify(await simulate({})));
});

// Not a check of the numbers, but of the promise that one generator gives one tally.
Deno.test("a tally that changes has a new generator", async () => {
  const { shard: { generator, tally } } = await simulate(TESTED, { shard: "1/1" });
  assert.deepEqual([generator, checksumOf(tally)], [2, "896a5c06"]);
});

Deno.test("a merge names the shard that is wrong", async () => {
  const [first, second] = await shardsOf(2);
  const refused = (merge, message) => assert.rejects(simulate({}, { merge }), message);
  for (
    const [other, message] of [
      [first, /Shard 1 of 2 is repeated: s1.json and s2.json/],
      [{ shard: { ...second.shard, tally: first.shard.tally } }, /s2.json was altered/],
      [resealed(second, { tally: "AAAA" }), /s2.json was altered/],
      [resealed(second, { version: 3 }), /s2.json is a shard of format version 3/],
      [resealed(second, { generator: 3 }), /s2.json was made by generator 3 and s1.json by generator 2/],
      [resealed(second, { version: 1, generator: undefined }), /s2.json was made by generator 1/],
      [await simulate({ t3: 0.21 }, { shard: "2/2" }), /s2.json comes from another spec/],
      [await simulate({}, { shard: "2/2", seed: 5 }), /s2.json was run with seed 5/],
      [await simulate({}, { shard: "2/2", replicates: 301 }), /s2.json was run with replicates 301/],
      [await simulate({}, { shard: "2/3" }), /s2.json is one of 3/],
      [SPEC, /s2.json is not a shard/],
    ]
  ) await refused(filesOf([first, other]), message);
  await refused(filesOf([first]), /missing, of 2: 2\./);
  await refused([textFile("cut.json", JSON.stringify(first).slice(0, -40))], /cut.json is cut short/);
  for (const shard of ["0/2", "3/2", "2", "1/0"]) await assert.rejects(simulate({}, { shard }), /takes I\/N/);
});

folderTest(
  "shards share a folder, and merge from the command line",
  { "spec.json": JSON.stringify(SPEC) },
  async (cwd) => {
    const command = [Deno.execPath(), "run", "-A", projectPath("dist/avenida.js"), "simulate", "spec.json"];
    const output = async (...args) => (await run(command, [...args, "--format", "json"], { cwd })).out;
    const [whole, , printed] = await Promise.all([
      output("--out", "whole"),
      output("--shard", "1/2", "--out", "parts"),
      output("--shard", "2/2"),
    ]);
    assert.deepEqual([...Deno.readDirSync(`${cwd}/parts`)].map(({ name }) => name), ["shard-1-of-2.json"]);
    assert.match(Deno.readTextFileSync(`${cwd}/whole/report.html`), /<svg/);
    Deno.writeTextFileSync(`${cwd}/printed.json`, printed);
    assert.equal(JSON.parse(whole).estimators.length, 3);
    const files = ["printed.json", "parts/shard-1-of-2.json"];
    assert.deepEqual(await Promise.all([output("--merge", ...files), output("--merge", files.join())]), [whole, whole]);
  },
);
