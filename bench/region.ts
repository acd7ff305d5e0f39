/** The regional simulation beside lmomRFA and plain TypeScript, and the coverage of the regional limits. */
import { coverage, madeUpRegion, uniforms } from "../tests/region/made-up.ts";
import { cleanSeries, projectPath, PUBLIC, publicFolderExists } from "../tests/support/data.ts";
import { type Batches, inThisThread, onThreads } from "../ts/core/batch.ts";
import { figure, percent } from "../ts/core/figures.ts";
import { median } from "../ts/core/numbers.ts";
import type { Series } from "../ts/core/series.ts";
import { Pool } from "../ts/host/pool.ts";
import { measureGauges, stationYears } from "../ts/hydrology/region/gauges.ts";
import { firstFit } from "../ts/hydrology/region/growth-curve.ts";
import { testHomogeneity } from "../ts/hydrology/region/homogeneity.ts";
import { summariseRegion } from "../ts/kernel/regional.ts";
import {
  avenida,
  type Measurement,
  medianSeconds,
  outputOf,
  runOrFail,
  temporaryFolder,
  writePeaks,
} from "./measure.ts";
import { plainSimulation } from "./region-baseline.ts";

const SIMULATIONS = 10_000;
const PLAIN_SIMULATIONS = 200;
const COVERAGE_REGIONS = 500;
const DESIGNS = {
  "alike and independent": {},
  "alike, correlation 0.5": { correlation: 0.5 },
  "alike, correlation 0.8": { correlation: 0.8 },
  "uneven and independent": { lcvRange: 0.15, t3Range: 0.2 },
  "uneven, correlation 0.5": { correlation: 0.5, lcvRange: 0.15, t3Range: 0.2 },
  "very uneven, correlation 0.3": { correlation: 0.3, lcvRange: 0.25, t3Range: 0.2 },
  "six gauges, uneven, correlation 0.3": { gauges: 6, correlation: 0.3, lcvRange: 0.15, t3Range: 0.2 },
};

export async function* benchmarks(): AsyncGenerator<Measurement> {
  using folder = temporaryFolder();
  const { label, series } = largeRegion();
  yield* speed(label, series, writePeaks(`${folder.path}/peaks.csv`, series));
  for (const [name, design] of Object.entries(DESIGNS)) {
    const { floods, growth } = coverage(design, COVERAGE_REGIONS);
    yield {
      name: `coverage of 90% limits at 100 years, ${name}`,
      measured: `floods ${percent(floods, 2)}, growth curve ${percent(growth, 2)}`,
    };
  }
}

/** The UK gauges or, where they are absent, as many made-up ones with about as many years. */
function largeRegion(): { label: string; series: Series[] } {
  if (publicFolderExists()) return { label: "UK gauges", series: cleanSeries(`${PUBLIC}/feh1000/peaks.csv`) };
  const series = madeUpRegion(uniforms(1), { gauges: 629, correlation: 0.15, lcvRange: 0.2 });
  return { label: "made-up gauges", series };
}

async function* speed(label: string, series: Series[], file: string): AsyncGenerator<Measurement> {
  const { gauges } = measureGauges(series);
  const perValue = (seconds: number, replicates: number): number => 1e9 * seconds / (replicates * stationYears(gauges));
  const batches = (): ReturnType<typeof testHomogeneity> =>
    testHomogeneity(gauges, { replicates: SIMULATIONS, seed: 1 });
  const test = (): number => inThisThread(batches()).heterogeneity.h1;
  const ours = perValue(medianSeconds(15, test)[0], SIMULATIONS);
  const kappa = firstFit(["kappa"], summariseRegion(gauges)).parameters;
  const [plain] = medianSeconds(3, () => plainSimulation(gauges.map(({ n }) => n), kappa, PLAIN_SIMULATIONS));
  const name = `simulation, ${gauges.length} ${label}`;
  yield compare(`${name}, against plain TypeScript`, ours, perValue(plain, PLAIN_SIMULATIONS), "ns a value");

  const [whole] = medianSeconds(
    5,
    () => runOrFail(avenida("region", file, `--simulations=${SIMULATIONS}`, "--threads=1")),
  );
  const peer = lmomRfa(file);
  const command = `whole process with limits, ${figure(SIMULATIONS)} simulations`;
  if (!peer) return yield { name: command, measured: `${figure(whole, 3)} s (R with lmomRFA is absent)` };
  yield compare(`${name}, against lmomRFA`, ours, perValue(peer.simulating, SIMULATIONS), "ns a value", 35);
  const shared = perValue(await secondsOnTwoThreads(batches), SIMULATIONS);
  yield compare(`${name}, on two running threads`, shared, perValue(peer.simulating, SIMULATIONS), "ns a value", 65);
  yield compare(`${command}, against lmomRFA`, whole, peer.whole, "s", 12);
  yield { name: "H1, and that of lmomRFA", measured: `${figure(test(), 3)} and ${figure(peer.h1, 3)}` };
}

/** The median of five runs on one pool, so the worker's start does not count. bench/threads.ts counts it. */
async function secondsOnTwoThreads(batches: () => Batches<unknown>): Promise<number> {
  const pool = new Pool(new URL("../ts/cli/pool-entry.ts", import.meta.url));
  const seconds: number[] = [];
  for (let round = 0; round < 5; round++) {
    const start = performance.now();
    await onThreads(batches(), {
      threads: 2,
      spread: (batch, threads) => pool.spread({ ...batch, owner: "region", work: Infinity }, threads),
    });
    seconds.push((performance.now() - start) / 1000);
  }
  await pool.close();
  return median(seconds);
}

function compare(name: string, ours: number, theirs: number, unit: string, times?: number): Measurement {
  const measured = `${figure(theirs / ours, 3)} times (${figure(ours, 3)} against ${figure(theirs, 3)} ${unit})`;
  return times
    ? { name, measured, target: `at least ${times} times`, met: theirs / ours >= times }
    : { name, measured };
}

/** The seconds of `regtst` alone and of the whole R process, each the median of its runs; nothing without lmomRFA. */
function lmomRfa(file: string): { simulating: number; whole: number; h1: number } | undefined {
  if (outputOf(["Rscript", "-e", "library(lmomRFA)"]) === undefined) return undefined;
  const printed: number[][] = [];
  const command = ["Rscript", projectPath("bench/region.R"), file, `${SIMULATIONS}`];
  const [whole] = medianSeconds(3, () => printed.push(outputOf(command)!.split(" ").map(Number)));
  return { simulating: median(printed.map(([seconds]) => seconds)), whole, h1: printed[0][1] };
}
