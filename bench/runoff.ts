import { madeUpReaches } from "../tests/runoff/networks.ts";
import { projectPath } from "../tests/support/data.ts";
import { avenida, type Measurement, temporaryFolder, timed } from "./measure.ts";

export function* benchmarks(): Generator<Measurement> {
  using folder = temporaryFolder();
  const rain = ["--rain", projectPath("examples/pijijiapan/rain.csv"), "--ratio=0.3", "--coefficient=0.4"];
  for (const shape of ["river", "chain"]) {
    const path = `${folder.path}/${shape}.csv`;
    const rows = madeUpReaches(10_000, shape).map((reach: object) => Object.values(reach).join(","));
    Deno.writeTextFileSync(path, ["id,downstream,length_km,slope,area_km2", ...rows].join("\n"));
    const command = avenida("runoff", path, ...rain, "--format=json");
    yield timed(`A ${shape} of 10,000 reaches, ten return periods with limits`, command, 2, 3);
  }
}
