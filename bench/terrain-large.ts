/** The `basin` command on 100 million cells. */
import { type Measurement, medianSeconds, runOrFail, temporaryFolder } from "./measure.ts";
import { commandMemory, commandOn, writeBil } from "./terrain-command.ts";
import { madeUpDem } from "./terrain-surface.ts";

export function* benchmarks(): Generator<Measurement> {
  using folder = temporaryFolder();
  const dem = madeUpDem(10_000, false);
  const command = commandOn(dem, writeBil(dem, `${folder.path}/large`));
  const [seconds] = medianSeconds(1, () => runOrFail(command));
  yield { name: "100 million float cells: the whole command", measured: `${seconds.toFixed(1)} s` };
  yield commandMemory("its memory", command, dem);
}
