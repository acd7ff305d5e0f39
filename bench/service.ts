/** Fifty clients on loopback, some with bad requests, against a service that this starts. */
import { loadavg } from "node:os";
import { projectPath } from "../tests/support/data.ts";
import { avenida, type Measurement } from "./measure.ts";

const [CLIENTS, SECONDS, MOST_HEALTH_MS] = [50, 30, 50];
const MOST_GROWTH = 1.2;

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
const json = (body: unknown): RequestInit => ({
  body: typeof body === "string" ? body : JSON.stringify(body),
  headers: { "content-type": "application/json" },
});

/** Each is made anew, since the last one leaves after 100 ms. */
function requests(): [string, () => RequestInit][] {
  const text = Deno.readTextFileSync(projectPath("examples/sinaloa/peaks.csv"));
  const values = [610, 640, 655, 700, 720, 790, 850, 930, 1100, 1480, 2900];
  const form = new FormData();
  form.append("files", new File([text], "peaks.csv"));
  const site = (): RequestInit => json({ values, distribution: ["gev"], resamples: 200 });
  return [
    ...Array<[string, () => RequestInit]>(8).fill(["site", site]),
    ...Array<[string, () => RequestInit]>(3).fill(["region", () => ({ body: form })]),
    ["site", () => json("{")],
    ["site", () => json({ values, perods: [10] })],
    ["site", () => json({ files: ["peaks.csv"] })],
    ["basin", () => json({ files: [{ text }], outlet: [0, 0] })],
    ["region", () => json({ files: [{ text }], simulations: 1e6, resamples: 1e6 })],
    ["site", () => ({ body: text })],
    ["site", () => json(" ".repeat(60_000))],
    ["nothing", site],
    ["region", () => ({ body: form, signal: AbortSignal.timeout(100) })],
  ];
}

async function outcomeOf(url: string, init: RequestInit): Promise<string> {
  try {
    const response = await fetch(url, init);
    await response.arrayBuffer();
    return String(response.status);
  } catch {
    return init.signal?.aborted ? "left" : "broken";
  }
}

/** From Linux's /proc; NaN elsewhere. */
function residentMegabytes(pid: number): number {
  try {
    return Number(/VmRSS:\s*(\d+)/.exec(Deno.readTextFileSync(`/proc/${pid}/status`))![1]) * 1024 / 1e6;
  } catch {
    return NaN;
  }
}

async function underLoad(url: string, pid: number): Promise<Measurement[]> {
  const [kinds, counts] = [requests(), {} as Record<string, number>];
  const [healthMs, megabytes]: number[][] = [[], []];
  await outcomeOf(`${url}/healthz`, {});
  const endMs = performance.now() + 1000 * SECONDS;
  async function repeat(step: (turn: number) => Promise<unknown>): Promise<void> {
    for (let turn = 0; performance.now() < endMs; turn++) await step(turn);
  }
  const client = async (id: number): Promise<void> => {
    await pause(20 * id);
    await repeat(async (turn) => {
      const [route, make] = kinds[(id + 7 * turn) % kinds.length];
      const outcome = await outcomeOf(`${url}/v1/${route}`, { method: "POST", ...make() });
      counts[outcome] = (counts[outcome] ?? 0) + 1;
      if (outcome === "503") await pause(2000);
    });
  };
  const probe = repeat(async () => {
    const startMs = performance.now();
    healthMs.push(await outcomeOf(`${url}/healthz`, {}) === "200" ? performance.now() - startMs : Infinity);
    await pause(50);
  });
  const gauge = repeat(async () => megabytes.push(await pause(5000).then(() => residentMegabytes(pid))));
  await Promise.all([probe, gauge, ...Array.from({ length: CLIENTS }, (_, id) => client(id))]);
  healthMs.sort((a, b) => a - b);
  const [median, p99, worst] = [0.5, 0.99, 1].map((share) => healthMs[Math.floor(share * (healthMs.length - 1))]);
  return [{
    name: "Answers",
    measured: Object.entries(counts).map(([status, count]) => `${status}: ${count}`).join(", "),
    target: "no 500, none broken",
    met: !counts[500] && !counts.broken,
  }, {
    name: "Memory every 5 s",
    measured: `${megabytes.map((own) => own.toFixed(0)).join(", ")} MB`,
    target: "within 20% over the second half",
    met: megabytes.at(-1)! <= MOST_GROWTH * megabytes[2],
  }, {
    name: "/healthz",
    measured: `median ${median.toFixed(1)} ms, 99% ${p99.toFixed(1)} ms, worst ${worst.toFixed(1)} ms`,
    target: `under ${MOST_HEALTH_MS} ms`,
    met: worst < MOST_HEALTH_MS,
  }, { name: "Load average", measured: loadavg()[0].toFixed(1) }];
}

export async function* benchmarks(): AsyncGenerator<Measurement> {
  const [command, ...args] = avenida("serve", "--port", "0", "--max-body", "0.05");
  const child = new Deno.Command(command, { args, stderr: "piped" }).spawn();
  try {
    let said = "";
    for await (const text of child.stderr.pipeThrough(new TextDecoderStream()).values({ preventCancel: true })) {
      if (/http:\S+\s/.test(said += text)) break;
    }
    yield* await underLoad(/http:\S+/.exec(said)![0], child.pid);
  } finally {
    child.kill();
    await child.status;
  }
}
