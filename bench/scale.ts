/** The largest inputs, on one thread. It needs GNU time and 4 GB of temporary disk. */
import { avenida, type Measurement, medianSeconds, peakMegabytes, temporaryFolder } from "./measure.ts";
import { writeGauges } from "./site.ts";
import { writeRegion } from "./threads.ts";

function once(name: string, command: string[], mostMegabytes: number): Measurement & { seconds: number } {
  let peak = NaN;
  const [seconds] = medianSeconds(1, () => peak = peakMegabytes(command) ?? NaN);
  const measured = `${seconds.toFixed(1)} s, ${peak.toFixed(0)} MB`;
  return { name, measured, target: `at most ${mostMegabytes} MB`, met: peak <= mostMegabytes, seconds };
}

export function* benchmarks(): Generator<Measurement> {
  using folder = temporaryFolder();
  const runs = [1000, 1500, 10_000].map((gauges) => {
    const { peaks, sites } = writeRegion(folder.path, gauges);
    return once(
      `ungauged, ${gauges} gauges`,
      avenida("ungauged", peaks, "--sites", sites, "--validate", "--threads=1"),
      1000,
    );
  });
  yield* runs;
  const ratio = runs[2].seconds / runs[0].seconds;
  yield { name: "10,000 over 1,000", measured: `${ratio.toFixed(1)} times`, target: "at most 15", met: ratio <= 15 };
  for (const [gauges, most] of [[2000, 500], [20_000, 1000]]) {
    const peaks = writeGauges(`${folder.path}/peaks.csv`, gauges);
    yield once(
      `site --out, ${gauges} gauges`,
      avenida("site", peaks, "--out", `${folder.path}/out`, "--threads=1"),
      most,
    );
  }
  yield once("Refusing 2 GiB on standard input", [
    "sh",
    "-c",
    'head -c 2G /dev/zero | "$@"',
    "sh",
    ...avenida("site", "-"),
  ], 1200);
}
