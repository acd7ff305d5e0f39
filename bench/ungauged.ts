import { projectPath, PUBLIC, publicFolderExists } from "../tests/support/data.ts";
import { statisticsKernel, withMemory } from "../ts/kernel/memory.ts";
import { avenida, type Measurement, medianSeconds, memoryMeasurement, outputOf, timed } from "./measure.ts";

function command(folder: string, ...flags: string[]): string[] {
  const [peaks, sites] = ["peaks", "sites"].map((table) => projectPath(`${folder}/${table}.csv`));
  return avenida("ungauged", peaks, "--sites", sites, "--validate", "--threads=1", ...flags);
}

/** Of n³/3 operations. */
function cholesky(n: number): Measurement {
  const packed = new Float64Array(n * (n + 1) / 2).fill(0.5);
  for (let i = 0; i < n; i++) packed[i * (i + 3) / 2] = 1;
  const [own] = medianSeconds(15, () => withMemory((memory) => statisticsKernel().factorise(memory.put(packed), n)));
  const rate = (seconds: number): string =>
    `${(1e3 * seconds).toFixed(0)} ms, ${(n ** 3 / 3e9 / seconds).toFixed(1)} GFLOPS`;
  const [seconds, library] = outputOf(["Rscript", projectPath("bench/cholesky.R"), `${n}`])?.split(" ") ?? [];
  const peer = library?.includes("openblas") ? `OpenBLAS ${rate(Number(seconds))}` : "R with OpenBLAS is not installed";
  return { name: `Cholesky factor, ${n} by ${n}`, measured: `${rate(own)}; ${peer}` };
}

export function* benchmarks(): Generator<Measurement> {
  yield cholesky(1500);
  yield timed("Validating 36 techniques, Sinaloa", command("examples/sinaloa"), 2, 5);
  if (!publicFolderExists()) return yield { name: "UK set", measured: "absent" };
  const everything = command(`${PUBLIC}/feh1000`);
  yield timed("Validating 36 techniques, 629 UK gauges", everything, 5, 3);
  yield memoryMeasurement("Its peak memory", everything, 1000);
  const kriging = command(`${PUBLIC}/feh1000`, "--method=kriging");
  yield timed("Kriging, with the other methods validated beside it, UK", kriging, 3, 3);
}
