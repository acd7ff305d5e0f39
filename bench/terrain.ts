/** Flow routing and the whole `basin` command on 16 million cells, beside GRASS `r.watershed -s`. */
import { routeFlow } from "../ts/kernel/terrain/routing.ts";
import { type Measurement, medianSeconds, outputOf, runOrFail, temporaryFolder } from "./measure.ts";
import { commandMemory, commandOn, writeBil } from "./terrain-command.ts";
import { madeUpDem, rowSizes } from "./terrain-surface.ts";

const SIZE = 4000;
const [PASSES_RATIO, COMMAND_RATIO] = [6, 6];

/** An empty session, and one of directions and accumulation alone, in memory. The import is not timed. */
function grassRuns(dem: string): (() => void)[] {
  const location = `${dem}.grass`;
  if (outputOf(["grass", "-c", dem, "-e", location]) === undefined) return [];
  const grass = (...args: string[]): void => runOrFail(["grass", `${location}/PERMANENT`, "--exec", ...args]);
  grass("r.in.gdal", `input=${dem}`, "output=dem");
  return [
    () => grass("g.region", "raster=dem"),
    () => grass("r.watershed", "-s", "--overwrite", "elevation=dem", "accumulation=areas", "drainage=directions"),
  ];
}

function beside(name: string, seconds: number, grass: number | undefined, ratio: number): Measurement {
  const [own, target] = [`${seconds.toFixed(2)} s`, `at least ${ratio} times as fast`];
  if (grass === undefined) return { name, measured: `${own}; GRASS is not installed`, target };
  const measured = `${own}; GRASS ${grass.toFixed(1)} s; ${(grass / seconds).toFixed(1)} times`;
  return { name, measured, target, met: grass / seconds >= ratio };
}

export function* benchmarks(): Generator<Measurement> {
  using folder = temporaryFolder();
  for (const kind of ["integer", "float"]) {
    const dem = madeUpDem(SIZE, kind === "integer");
    const path = writeBil(dem, `${folder.path}/${kind}`);
    const command = commandOn(dem, path);
    const on = (threads: number) => (): void => runOrFail([...command, `--threads=${threads}`]);
    const ours = [(): unknown => routeFlow(dem, rowSizes(dem), []), on(1), on(2)];
    const [passes, alone, whole, session, watershed] = medianSeconds(5, ...ours, ...grassRuns(path));
    const grass = watershed && watershed - session;
    yield beside(`${kind}: fill, flats, directions and accumulation`, passes, grass, PASSES_RATIO);
    yield { name: `${kind}: the whole command, one thread`, measured: `${alone.toFixed(2)} s` };
    yield beside(`${kind}: the whole command, two threads`, whole, grass, COMMAND_RATIO);
    yield commandMemory(`${kind}: its memory`, command, dem);
  }
}
