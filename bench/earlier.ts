/** Whole commands beside an earlier release, whose `dist/avenida.js` is named in `AVENIDA_EARLIER`. */
import { projectPath, PUBLIC, publicFolderExists } from "../tests/support/data.ts";
import { avenida, type Measurement, medianSeconds, runOrFail, temporaryFolder } from "./measure.ts";
import { writeHuites } from "./site.ts";
import { ALL_ESTIMATORS, SPEC } from "./simulate.ts";

function beside(earlier: string, name: string, args: string[], rounds: number, ratio: number): Measurement {
  const commands = [avenida(...args), [Deno.execPath(), "run", "-A", earlier, ...args]];
  const [now, then] = medianSeconds(rounds, ...commands.map((command) => () => runOrFail(command)));
  const measured = `${now.toPrecision(3)} s against ${then.toPrecision(3)} s, ${(then / now).toFixed(2)} times`;
  return { name, measured, target: `at least ${ratio} times`, met: then / now >= ratio };
}

export function* benchmarks(): Generator<Measurement> {
  const earlier = Deno.env.get("AVENIDA_EARLIER");
  if (!earlier) return yield { name: "AVENIDA_EARLIER", measured: "is not set" };
  using folder = temporaryFolder();
  yield beside(earlier, "site, Huites", ["site", writeHuites(folder.path)], 21, 1.5);
  const spec = `${folder.path}/spec.json`;
  Deno.writeTextFileSync(spec, JSON.stringify({ ...SPEC, estimators: ALL_ESTIMATORS, replicates: 100_000 }));
  yield beside(earlier, "simulate, three estimators", ["simulate", spec, "--threads=1"], 3, 2);
  if (!publicFolderExists()) return yield { name: "Great Plains and UK sets", measured: "absent" };
  const plains = projectPath(`${PUBLIC}/records/us_great_plains/peaks.csv`);
  yield beside(earlier, "site, 1,008 Great Plains gauges", ["site", plains, "--threads=1"], 1, 3);
  const [peaks, sites] = ["peaks", "sites"].map((table) => projectPath(`${PUBLIC}/feh1000/${table}.csv`));
  const validate = ["ungauged", peaks, "--sites", sites, "--validate", "--threads=1"];
  yield beside(earlier, "ungauged --validate, 629 UK gauges", validate, 3, 4);
}
