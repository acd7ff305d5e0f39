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
