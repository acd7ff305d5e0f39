import * as library from "../ts/mod.ts";
import { assert } from "./support/assert.ts";
import { projectPath } from "./support/data.ts";

Deno.test("the library exports what its page lists, and no more", () => {
  const rows = Deno.readTextFileSync(projectPath("docs/library.md")).match(/^\| `[^|]*/gm);
  const listed = rows.flatMap((row) => [...row.matchAll(/`(\w+)[^`]*`/g)].map(([, name]) => name));
  assert.deepEqual(Object.keys(library).sort(), listed.sort());
});

Deno.test("the example on the library's page runs", () => {
  const [, code] = Deno.readTextFileSync(projectPath("docs/library.md")).match(/```ts\n(.*?)```/s);
  const { success, stdout } = new Deno.Command(Deno.execPath(), { args: ["eval", code], cwd: projectPath("") })
    .outputSync();
  assert.ok(success);
  assert.match(new TextDecoder().decode(stdout), /returnPeriod/);
});

Deno.test("analyse runs a command by its name, and refuses an unknown name or option", async () => {
  const options = { hourDepths: "2=26.6,100=70", ratio: 0.3, periods: [100], coefficient: 0.5 };
  const reaches = {
    name: "r.csv",
    bytes: new TextEncoder().encode("id,downstream,length_km,slope,area_km2\nA,,2,0.02,3"),
  };
  const { reaches: [{ id }], provenance } = await library.analyse("runoff", [reaches], options);
  assert.deepEqual([id, provenance.analysis, provenance.inputs.length], ["A", "runoff", 1]);
  await assert.rejects(library.analyse("constructor", []), library.InputError);
  await assert.rejects(library.analyse("runoff", [reaches], { ratios: 1 }), /ratio/);
});
