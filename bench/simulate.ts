/** `simulate` on one thread beside lmomRFA's `regsimq`, on Sinaloa's record lengths; and its memory. */
import { projectPath, sinaloa } from "../tests/support/data.ts";
import { median, sum } from "../ts/core/numbers.ts";
import type { SimulateResult } from "../ts/hydrology/simulate/result.ts";
import { analyse } from "../ts/library/analyse.ts";
import { avenida, cpuMs, type Measurement, outputOf, peakMegabytes, temporaryFolder } from "./measure.ts";

const REPLICATES = { ours: 40_000, theirs: 2000 };
const ROUNDS = 3;
const TARGET = 30;

const years: number[] = sinaloa().map(({ values }: { values: number[] }) => values.length);
/** What `regsimq` does: index flood alone, with the curves shuffled and no H. */
export const SPEC = {
  version: 1,
  periods: [2, 5, 10, 50, 100, 1000],
  sites: years,
  distribution: "gev",
  lcv: [0.25, 0.35],
  t3: 0.25,
  correlation: 0.4,
  shuffle: true,
  estimators: ["index-flood"],
  tests: { replicates: 0 },
};
export const ALL_ESTIMATORS = ["index-flood", "at-site", "station-year"];
const CASES = {
  "index flood, one correlation": { replicates: REPLICATES.ours },
  "index flood, a correlation matrix": {
    replicates: REPLICATES.ours / 2,
    correlation: years.map((_, i) => years.map((_, j) => i === j ? 1 : SPEC.correlation)),
  },
  "all three estimators": { replicates: REPLICATES.ours / 8, estimators: ALL_ESTIMATORS },
};

/** CPU nanoseconds a simulated value, and the RMSE of the 100-year growth factor. */
type Timing = [nanoseconds: number, rmse: number];

async function ours(changes: { replicates: number }): Promise<Timing> {
  const bytes = new TextEncoder().encode(JSON.stringify({ ...SPEC, ...changes }));
  const startMs = cpuMs();
  const { estimators } = await analyse("simulate", [{ name: "spec.json", bytes }]) as SimulateResult;
  return [1e6 * (cpuMs() - startMs) / changes.replicates / sum(years), estimators[0].growthCurve[4].rmse!];
}

function theirs(): Timing | undefined {
  const output = outputOf(["Rscript", projectPath("bench/simulate.R"), years.join(), String(REPLICATES.theirs)]);
  const [seconds, rmse] = output?.split(" ").map(Number) ?? [];
  return output ? [1e9 * seconds / REPLICATES.theirs / sum(years), rmse] : undefined;
}

function memory(): Measurement {
  using folder = temporaryFolder();
  const path = `${folder.path}/spec.json`;
  Deno.writeTextFileSync(path, JSON.stringify(SPEC));
  const [few, many] = ["50000", "500000"].map((count) =>
    peakMegabytes(avenida("simulate", path, "--replicates", count, "--threads", "1"))
  );
  const [name, target] = ["peak memory at 50,000 and 500,000 replicates", "flat, within 10%"];
  if (!few || !many) return { name, measured: "needs GNU time", target };
  return { name, measured: `${few.toFixed(0)} and ${many.toFixed(0)} MB`, target, met: many < 1.1 * few };
}

export async function* benchmarks(): AsyncGenerator<Measurement> {
  const cases = Object.entries(CASES);
  const own: Timing[][] = cases.map(() => []);
  const peer: Timing[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const timing = theirs();
    if (timing) peer.push(timing);
    for (const [i, [, changes]] of cases.entries()) own[i].push(await ours(changes));
  }
  const cost = (timings: Timing[]): number => median(timings.map(([nanoseconds]) => nanoseconds));
  const describe = (timings: Timing[]): string =>
    `${cost(timings).toFixed(1)} ns of CPU a value, RMSE ${timings[0][1].toFixed(3)}`;
  yield { name: "regsimq", measured: peer.length > 0 ? describe(peer) : "needs R with lmomRFA" };
  for (const [i, [name]] of cases.entries()) {
    const ratio = cost(peer) / cost(own[i]);
    const goal = i < 2 && ratio > 0 ? { target: `${TARGET} times`, met: ratio >= TARGET } : {};
    yield { name, measured: describe(own[i]) + (ratio > 0 ? `, ${ratio.toFixed(0)} times regsimq` : ""), ...goal };
  }
  yield memory();
  yield { name: "load average", measured: Deno.loadavg()[0].toFixed(1) };
}
