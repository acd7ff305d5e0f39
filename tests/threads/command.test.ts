import { assert } from "../support/assert.ts";
import { projectPath } from "../support/data.ts";

const BUNDLE = projectPath("dist/avenida.js");
const REGION = ["region", projectPath("examples/sinaloa/peaks.csv"), "--format=json"];
const RUNTIMES = { Deno: [Deno.execPath(), "run", "-A", BUNDLE], Node: ["node", BUNDLE] };

function start([command, ...args], ...more) {
  return new Deno.Command(command, { args: [...args, ...more], stdout: "piped", stderr: "piped" }).spawn();
}

async function printed(...command) {
  const { success, stdout, stderr } = await start(...command).output();
  assert.ok(success, new TextDecoder().decode(stderr));
  return new TextDecoder().decode(stdout);
}

Deno.test("the built command prints the same on one thread and on two, under Deno and Node", async () => {
  const large = [...REGION, "--simulations=300000"];
  const [one, ...others] = await Promise.all([
    printed(RUNTIMES.Deno, ...large, "--threads=1"),
    ...Object.values(RUNTIMES).map((command) => printed(command, ...large, "--threads=2")),
    // Node's permission model forbids threads.
    printed(["node", "--experimental-permission", "--allow-fs-read=*", BUNDLE], ...large, "--threads=2"),
  ]);
  for (const other of others) assert.deepEqual(JSON.parse(other).heterogeneity, JSON.parse(one).heterogeneity);
  assert.equal(others[0], one);
});

Deno.test("Ctrl-C ends the threads with no trace and no output", () =>
  Promise.all(
    Object.values(RUNTIMES).map(async (command) => {
      const out = Deno.makeTempDirSync();
      const child = start(
        command,
        ...REGION,
        "--simulations=1000000",
        "--resamples=1000000",
        "--lang=en",
        "--out",
        out,
      );
      let said = "";
      // The first line of progress shows that the work is under way.
      for await (const text of child.stderr.pipeThrough(new TextDecoderStream())) {
        if (said === "") child.kill("SIGINT");
        said += text;
      }
      assert.equal((await child.status).signal, "SIGINT");
      assert.match(said, /^(Working: \d+%\n)+$/);
      assert.equal(await new Response(child.stdout).text(), "");
      assert.deepEqual([...Deno.readDirSync(out)], []);
      Deno.removeSync(out);
    }),
  ).then(() => {}));
