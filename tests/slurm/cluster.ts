/** A private one-node Slurm on loopback, with all its files in one temporary folder. */
import { randomBytes } from "node:crypto";
import { lookup } from "node:dns/promises";
import { existsSync } from "node:fs";
import { hostname, userInfo } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";

const PATH = `${Deno.env.get("PATH")}:/usr/sbin:/sbin`;
const PROGRAMS = ["munged", "slurmctld", "slurmd", "sbatch", "scancel", "scontrol", "sinfo", "squeue", "ss"];
const PACKAGES = "slurmctld slurmd slurm-client munge iproute2";

export const isLoopback = (address) => /^(127\.|\[::1\])/.test(address);

/** Why the cluster cannot start on this machine, if it cannot. */
export async function obstacle() {
  const absent = PROGRAMS.filter((name) => !PATH.split(":").some((folder) => existsSync(`${folder}/${name}`)));
  if (absent.length > 0) {
    return `Not found: ${absent.join(", ")}. On Debian: apt-get install --no-install-recommends ${PACKAGES}`;
  }
  // NoInAddrAny binds to the address of the host's name, whatever slurm.conf gives as the node's.
  const addresses = await lookup(hostname(), { family: 4, all: true }).catch(() => []);
  if (addresses.length === 0 || !addresses.every(({ address }) => isLoopback(address))) {
    return `Slurm would not stay on loopback: the host name ${hostname()} must resolve to 127.x.x.x (see /etc/hosts).`;
  }
}

function configuration(folder, address) {
  const listeners = [0, 0].map((port) => Deno.listen({ hostname: address, port }));
  const [controllerPort, nodePort] = listeners.map(({ addr }) => addr.port);
  listeners.forEach((listener) => listener.close());
  const host = hostname().split(".")[0];
  const { username } = userInfo();
  return `ClusterName=avenida
SlurmctldHost=${host}(${address})
SlurmctldPort=${controllerPort}
SlurmdPort=${nodePort}
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=${username}
SlurmdUser=${username}
AuthType=auth/munge
AuthInfo=socket=${folder}/munge.socket
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/spool
SlurmctldPidFile=${folder}/slurmctld.pid
SlurmdPidFile=${folder}/slurmd.pid
SlurmctldLogFile=${folder}/slurmctld.log
SlurmdLogFile=${folder}/slurmd.log
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
KillWait=2
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
NodeName=${host} NodeAddr=${address} CPUs=2
PartitionName=test Nodes=ALL Default=YES State=UP
`;
}

export class Cluster {
  folder = Deno.makeTempDirSync({ prefix: "avenida-slurm-" });
  #daemons = [];
  stopping;

  /** No inherited SLURM_* or SBATCH_* variable may lead a command to another cluster. */
  #command(program, args, options) {
    const env = { PATH, HOME: this.folder, SLURM_CONF: `${this.folder}/slurm.conf`, NO_COLOR: "1" };
    return new Deno.Command(program, { args, env, clearEnv: true, cwd: this.folder, stdin: "null", ...options });
  }

  /** The standard output of a command that must succeed. */
  async run(program, ...args) {
    const { success, stdout, stderr } = await this.#command(program, args).output();
    if (!success) throw new Error(`${program} ${args.join(" ")}: ${new TextDecoder().decode(stderr)}`);
    return new TextDecoder().decode(stdout);
  }

  /** The first truthy answer of `probe`. */
  async until(what, probe, limitMs = 30_000) {
    for (const end = Date.now() + limitMs; Date.now() < end; await sleep(100)) {
      const answer = await probe();
      if (answer) return answer;
    }
    throw new Error(`Gave up waiting for ${what}`);
  }

  #spawn(name, ...args) {
    if (this.stopping) throw new Error("The cluster is stopping");
    // Detached, so that a Ctrl-C leaves the daemons alive to cancel their jobs.
    const child = this.#command(name, args, { stdout: "null", stderr: "null", detached: true }).spawn();
    const daemon = { name, child, running: true };
    child.status.then(() => daemon.running = false);
    this.#daemons.push(daemon);
  }

  async start() {
    const { folder } = this;
    const { address } = await lookup(hostname(), { family: 4 });
    Deno.chmodSync(folder, 0o711); // munged wants a socket that every user can reach
    for (const name of ["state", "spool"]) Deno.mkdirSync(`${folder}/${name}`);
    Deno.writeFileSync(`${folder}/munge.key`, randomBytes(128), { mode: 0o600 });
    Deno.writeTextFileSync(`${folder}/slurm.conf`, configuration(folder, address));
    const files = ["key", "log", "pid", "seed"].map((kind) => `--${kind}-file=${folder}/munge.${kind}`);
    this.#spawn("munged", "--foreground", `--socket=${folder}/munge.socket`, `--origin=${address}`, ...files);
    await this.until("munged", () => existsSync(`${folder}/munge.socket`), 5000);
    for (const name of ["slurmctld", "slurmd"]) this.#spawn(name, "-D", "-f", `${folder}/slurm.conf`);
    await this.until("Slurm's two ports", async () => (await this.listening()).length >= 2, 10_000);
    await this.until("an idle node", async () => await this.run("sinfo", "--noheader", "--format=%T") === "idle\n");
  }

  /** The TCP and UDP addresses on which the daemons listen. */
  async listening() {
    const rows = (await this.run("ss", "--no-header", "-lntup")).split("\n");
    return this.#daemons.flatMap(({ name, child }) =>
      rows.filter((row) => row.includes(`pid=${child.pid},`)).map((row) => ({ name, address: row.split(/\s+/)[4] }))
    );
  }

  logs() {
    const names = [...Deno.readDirSync(this.folder)].map(({ name }) => name).filter((name) => name.endsWith(".log"));
    return names.map((name) => `--- ${name}\n${Deno.readTextFileSync(`${this.folder}/${name}`).slice(-1500)}`);
  }

  stop() {
    return this.stopping ??= this.#stop();
  }

  async #stop() {
    try {
      // Jobs outlive slurmd, so they go first.
      if (this.#daemons.some(({ name, running }) => name === "slurmctld" && running)) {
        await this.run("scancel", "--partition=test");
        await this.until("an empty queue", async () => await this.run("squeue", "--noheader") === "", 10_000);
      }
    } catch (error) {
      console.error(`The jobs could not be cancelled: ${error.message}`);
    }
    for (const { child, running } of this.#daemons.toReversed()) {
      if (running) child.kill("SIGTERM");
      const timer = setTimeout(() => child.kill("SIGKILL"), 5000);
      await child.status;
      clearTimeout(timer);
    }
    Deno.removeSync(this.folder, { recursive: true });
  }
}
