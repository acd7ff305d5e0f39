/** `deno task test-slurm`: the procedure of docs/cluster.md. Not a Deno.test, whose Ctrl-C would skip the clean-up. */
import { assert } from "../support/assert.ts";
import { projectPath } from "../support/data.ts";
import { Cluster, isLoopback, obstacle } from "./cluster.ts";

const EXAMPLE = "examples/simulate/spec.json";
const SPEC = "my spec.json";
const SHARDS = "my shards";
const SHARD_COUNT = 3;
const LEAST_SHARD_SECONDS = 0.8;

const shardName = (index) => `shard-${index}-of-${SHARD_COUNT}.json`;
const passed = (text) => console.log(`ok  ${text}`);
const quoted = (text) => `'${text.replaceAll("'", `'\\''`)}'`;

/** Stands in for an installed `avenida`. Each task also leaves its process id and arguments. */
function installCommand(folder) {
  const path = `${folder}/my avenida`;
  const script = `#!/bin/sh
[ -z "$SLURM_ARRAY_TASK_ID" ] || echo "$$ $*" > "task-$SLURM_ARRAY_TASK_ID"
exec ${quoted(Deno.execPath())} run -A ${quoted(projectPath("dist/avenida.js"))} "$@"
`;
  Deno.writeTextFileSync(path, script, { mode: 0o755 });
  return path;
}

/** CPU time of a process, and of the children it has waited for. proc(5) counts in hundredths of a second. */
function cpuSeconds(pid) {
  const fields = Deno.readTextFileSync(`/proc/${pid}/stat`).split(") ").at(-1).split(" ").map(Number);
  return { own: (fields[11] + fields[12]) / 100, children: (fields[13] + fields[14]) / 100 };
}

/** A run on one thread, long enough on this machine that a third of it can be caught running. */
async function unshardedRun(cluster, avenida) {
  for (let replicates = 240_000;; replicates *= 2) {
    const before = cpuSeconds(Deno.pid).children;
    const options = ["--replicates", String(replicates)];
    const json = await cluster.run(avenida, "simulate", SPEC, ...options, "--threads", "1", "--format", "json");
    const shardSeconds = (cpuSeconds(Deno.pid).children - before) / SHARD_COUNT;
    if (shardSeconds >= LEAST_SHARD_SECONDS) return { options, json, shardSeconds };
  }
}

async function check(cluster) {
  const { folder } = cluster;
  const read = (name) => Deno.readTextFileSync(`${folder}/${name}`);
  const names = (path) => [...Deno.readDirSync(`${folder}/${path}`)].map(({ name }) => name).sort();
  const avenida = installCommand(folder);
  Deno.copyFileSync(projectPath(EXAMPLE), `${folder}/${SPEC}`);
  const { options, json, shardSeconds } = await unshardedRun(cluster, avenida);

  const submit = async (...args) => (await cluster.run("sbatch", "--parsable", ...args)).trim();
  const script = [projectPath("examples/slurm/simulate.sbatch"), SPEC, String(SHARD_COUNT), SHARDS, ...options];
  const submitTasks = (...flags) => submit(`--export=ALL,AVENIDA=${avenida}`, ...flags, ...script);
  const exitOf = async (job) => (await cluster.run("scontrol", "show", "job", job)).match(/ ExitCode=(\S+)/)[1];
  async function mergeAfter(job) {
    const command = [avenida, "simulate", SPEC, ...options, "--format", "json", "--merge"].map(quoted).join(" ");
    const wrap = `--wrap=${command} ${quoted(SHARDS)}/shard-*.json`;
    const merge = await submit(`--dependency=afterany:${job}`, "--output=merge.json", "--error=merge.log", wrap);
    await cluster.until("the merge", async () => await cluster.run("squeue", "--noheader") === "");
    return exitOf(merge);
  }

  await cluster.start();
  const listening = await cluster.listening();
  assert.deepEqual(listening.map(({ name }) => name), ["slurmctld", "slurmd"]);
  assert.deepEqual(listening.filter(({ address }) => !isLoopback(address)), []);
  passed(`the daemons listen on loopback only: ${listening.map(({ address }) => address).join(", ")}`);

  const array = await submitTasks(`--array=1-${SHARD_COUNT}`);
  const pid = await cluster.until("task 2", () => names(".").includes("task-2") && parseInt(read("task-2")));
  await cluster.until("task 2 to be half done", () => cpuSeconds(pid).own >= shardSeconds / 2);
  await cluster.run("scancel", "--batch", "--signal=KILL", `${array}_2`);
  const refusal = await mergeAfter(array);
  assert.equal(await exitOf(`${array}_2`), "0:9");
  assert.match(read("task-2"), / --threads 1 /);
  assert.deepEqual(names(SHARDS), [shardName(1), shardName(3)]);
  passed(`task 2, killed while it ran, left nothing beside ${names(SHARDS).join(" and ")}`);

  assert.equal(refusal, "2:0");
  assert.equal(read("merge.json"), "");
  assert.match(read("merge.log"), /missing.*\b2\b/i);
  passed(`the merge refuses: ${read("merge.log").trim()}`);

  assert.equal(await mergeAfter(await submitTasks("--array=2", "--cpus-per-task=2")), "0:0");
  assert.match(read("task-2"), / --threads 2 /);
  assert.deepEqual(names(SHARDS), [1, 2, 3].map(shardName));
  passed("task 2 ran again alone, on the two CPUs it was given");

  assert.equal(read("merge.json"), json);
  passed(`the merge equals the unsharded run, byte for byte (${options[1]} replicates)`);
}

const reason = await obstacle();
if (reason) {
  console.error(reason);
  Deno.exit(1);
}
const cluster = new Cluster();
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  Deno.addSignalListener(signal, () => cluster.stop().finally(() => Deno.exit(130)));
}
try {
  await check(cluster);
} catch (error) {
  if (!cluster.stopping) console.error(`${cluster.logs().join("\n")}\n`, error);
  Deno.exitCode = 1;
} finally {
  await cluster.stop();
}
