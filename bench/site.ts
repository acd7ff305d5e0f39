import { projectPath } from "../tests/support/data.ts";
import { drawFrom, uniforms } from "../tests/support/random.ts";
import { ascending } from "../ts/core/numbers.ts";
import type { Curve } from "../ts/kernel/distributions.ts";
import { fitCurve, goodnessOfFit } from "../ts/kernel/fit.ts";
import { designFloods } from "../ts/mod.ts";
import {
  avenida,
  type Measurement,
  medianSeconds,
  memoryMeasurement,
  outputOf,
  runOrFail,
  temporaryFolder,
  writePeaks,
} from "./measure.ts";

const PARENT: Curve = { distribution: "gev", parameters: { location: 500, scale: 200, shape: -0.15 } };
const YEARS = 50;
const LIKELIHOOD = { method: "likelihood" } as const;

function samplesOf(count: number): number[][] {
  const uniform = uniforms(1);
  return Array.from(
    { length: count },
    () => drawFrom(PARENT, YEARS, uniform).map((value) => Math.round(10 * value) / 10),
  );
}

function* gevLikelihood(folder: string): Generator<Measurement> {
  const samples = samplesOf(500);
  const fitAll = (): unknown[] => samples.map((sample) => fitCurve("gev", LIKELIHOOD, new Float64Array(sample).sort()));
  const [seconds] = medianSeconds(41, fitAll);
  const ours = `${(1e6 * seconds / samples.length).toFixed(1)} µs`;
  Deno.writeTextFileSync(`${folder}/samples.csv`, samples.map((sample) => sample.join()).join("\n") + "\n");
  const peer = outputOf(["Rscript", projectPath("bench/gev.R"), `${folder}/samples.csv`]);
  const name = "GEV likelihood fit, 50 years";
  if (!peer) return yield { name, measured: `${ours}; R with evd is not installed` };
  const [peerSeconds, ...theirs] = peer.trim().split("\n").map(parseFloat);
  const ratio = peerSeconds / seconds;
  const peerMs = 1e3 * peerSeconds / samples.length;
  const measured = `${ours} against ${peerMs.toFixed(2)} ms for evd::fgev, ${ratio.toFixed(0)} times`;
  yield { name, measured, target: "200 times", met: ratio >= 200 };
  const lower = samples.map(ascending).filter((rising, i) => {
    const curve = fitCurve("gev", LIKELIHOOD, rising);
    return "failure" in curve || goodnessOfFit(curve, LIKELIHOOD, rising, 2).logLikelihood < theirs[i] - 1e-9;
  });
  yield {
    name: "Likelihood below evd's",
    measured: `${lower.length} of ${samples.length}`,
    target: "none",
    met: !lower.length,
  };
}

function blend(): Measurement {
  const records = samplesOf(30);
  const ms = 1000 * medianSeconds(15, () => records.map((values) => designFloods(values)))[0] / records.length;
  return {
    name: "The blend, 50 years, ten periods",
    measured: `${ms.toFixed(2)} ms`,
    target: "at most 3 ms",
    met: ms <= 3,
  };
}

export function writeGauges(path: string, count: number): string {
  const years = Array.from({ length: YEARS }, (_, i) => 1970 + i);
  return writePeaks(path, samplesOf(count).map((values, i) => ({ site: `G${i}`, years, values })));
}

export function writeHuites(folder: string): string {
  const lines = Deno.readTextFileSync(projectPath("examples/sinaloa/peaks.csv")).split("\n");
  Deno.writeTextFileSync(
    `${folder}/huites.csv`,
    lines.filter((line, i) => i === 0 || line.startsWith("Huites,")).join("\n"),
  );
  return `${folder}/huites.csv`;
}

function* wholeCommand(folder: string): Generator<Measurement> {
  Deno.writeTextFileSync(`${folder}/empty.js`, "");
  const one = avenida("site", writeHuites(folder));
  const empty = [Deno.execPath(), "run", "-A", `${folder}/empty.js`];
  const [start, gauge] = medianSeconds(21, () => runOrFail(empty), () => runOrFail(one));
  const [startMs, gaugeMs] = [start, gauge].map((seconds) => Math.round(1e3 * seconds));
  yield {
    name: "site, Huites (53 years)",
    measured: `${gaugeMs} ms against ${startMs} ms for an empty script, ${(gauge / start).toFixed(1)} times`,
    target: "at most 4 times",
    met: gauge <= 4 * start,
  };
  yield memoryMeasurement("Its peak memory", one, 150);
  const batches = [100, 1000].map((count) =>
    avenida("site", writeGauges(`${folder}/${count}.csv`, count), "--format=json", "--threads=1")
  );
  const [few, many] = medianSeconds(1, ...batches.map((command) => () => runOrFail(command)));
  yield {
    name: "site, 100 and 1,000 gauges of 50 years",
    measured: `${few.toFixed(1)} s and ${many.toFixed(1)} s, ${(many / few).toFixed(1)} times`,
    target: "at most 11 times",
    met: many <= 11 * few,
  };
}

export function* benchmarks(): Generator<Measurement> {
  using folder = temporaryFolder();
  yield* gevLikelihood(folder.path);
  yield blend();
  yield* wholeCommand(folder.path);
}
