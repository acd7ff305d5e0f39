import { projectPath, PUBLIC, publicFolderExists } from "../tests/support/data.ts";
import { drawFrom, uniforms } from "../tests/support/random.ts";
import { avenida, type Measurement, temporaryFolder, timed } from "./measure.ts";

export function* benchmarks(): Generator<Measurement> {
  using folder = temporaryFolder();
  const curve = { distribution: "logpearson3", parameters: { logMean: 6, logSd: 0.9, logSkew: -0.8 } };
  const rows = drawFrom(curve, 200, uniforms("b17c")).map((peak, i) => `${1821 + i},${peak.toFixed(1)}`);
  const path = `${folder.path}/peaks.csv`;
  Deno.writeTextFileSync(path, ["year,peak", ...rows].join("\n"));
  yield timed("200 gauged years, regional skew", avenida("b17c", path, "--regional-skew=-0.3", "--skew-mse=0.1"), 1, 5);
  if (!publicFolderExists()) return yield { name: "Bulletin examples", measured: "absent" };
  for (const name of ["ex2_orestimba", "ex7_american"]) {
    const [peaks, thresholds] = [name, "thresholds"].map((stem) => projectPath(`${PUBLIC}/b17c/${stem}.csv`));
    yield timed(name, avenida("b17c", peaks, "--thresholds", thresholds), 1, 5);
  }
}
