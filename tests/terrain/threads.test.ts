import { writeBil } from "../../bench/terrain-command.ts";
import { madeUpDem, rowSizes } from "../../bench/terrain-surface.ts";
import { routingHelper } from "../../ts/host/routing-helper.ts";
import { Crew } from "../../ts/kernel/terrain/crew.ts";
import { routeFlow } from "../../ts/kernel/terrain/routing.ts";
import { folderTest, run } from "../cli/spawn.ts";
import { assert } from "../support/assert.ts";
import { projectPath } from "../support/data.ts";

/** Gives the thread time to start, so that it takes pieces of a small grid. */
function awaitedHelper(order) {
  routingHelper(order);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
}

function routed(dem, helper) {
  const flow = routeFlow(dem, rowSizes(dem), [5 * dem.width + 2], undefined, helper);
  return [flow.fill, ...[flow.filled(), flow.directions(), flow.areas(), flow.spare()].map((own) => own.slice())];
}

Deno.test("routing is the same with a second thread, or with one that never starts", () => {
  const hills = madeUpDem(1023, true);
  hills.values.fill(-32768, 400_000, 400_700);
  // A quarter of its cells are pits, whose saddles outgrow their array.
  const rough = {
    ...hills,
    values: Float32Array.from(hills.values, (_, i) => i % 1023 & i / 1023 & 1 ? 0 : i * i % 7),
  };
  const narrow = { ...hills, width: 5, height: 200_000, values: hills.values.subarray(0, 1e6) };
  for (const dem of [hills, rough, narrow]) {
    const alone = routed(dem);
    assert.deepEqual(routed(dem, awaitedHelper), alone);
    assert.deepEqual(routed(dem, () => {}), alone);
  }
});

Deno.test("the leader hears of a piece that its helper failed in, and a closed crew does nothing", () => {
  const done = [];
  const pass = { pieces: 3, run: (piece) => piece === 0 ? assert.fail("lost") : done.push(piece) };
  const cells = () => new Int32Array(new SharedArrayBuffer(4 * Crew.cellsFor(1)));
  const crew = new Crew([pass], cells());
  assert.throws(() => crew.lead(pass), /lost/);
  assert.equal(crew.lead(pass), false);
  const closed = new Crew([pass], cells());
  closed.close();
  closed.follow();
  assert.deepEqual(done, [1, 2]);
});

folderTest("basin gives the same bytes on one thread and on two, under Deno and Node", {}, async (cwd) => {
  const args = ["basin", writeBil(madeUpDem(1500, false), `${cwd}/dem`), "--outlet=422500,2460000", "--format=json"];
  for (const runtime of [[Deno.execPath(), "run", "-A"], ["node"]]) {
    const command = [...runtime, projectPath("dist/avenida.js")];
    const [one, two] = await Promise.all([1, 2].map((threads) => run(command, [...args, `--threads=${threads}`])));
    assert.equal(one.code, 0, one.err);
    assert.deepEqual([two.code, two.out], [0, one.out]);
  }
});
