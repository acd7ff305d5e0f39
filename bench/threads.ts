/** Whole commands on two threads and on one. It needs two idle cores. */
import { madeUpRegion, uniforms } from "../tests/region/made-up.ts";
import { projectPath, PUBLIC, publicFolderExists } from "../tests/support/data.ts";
import { avenida, type Measurement, medianSeconds, runOrFail, temporaryFolder, writePeaks } from "./measure.ts";

const LEAST_GAIN = 1.7;

/** Made-up gauges, whose descriptors say something of their floods. */
export function writeRegion(folder: string, gauges: number): { peaks: string; sites: string } {
  const uniform = uniforms(1);
  const series = madeUpRegion(uniform, { gauges, correlation: 0.15, lcvRange: 0.2 });
  const rows = series.map(({ site, trueMean }) =>
    [site, trueMean ** 1.2 * (0.5 + uniform()), 500 + 1000 * uniform(), 20 + 5 * uniform(), -105 + 5 * uniform()].join()
  );
  const sites = `${folder}/sites-${gauges}.csv`;
  Deno.writeTextFileSync(sites, ["site,area_km2,rain_mm,latitude,longitude", ...rows].join("\n"));
  return { peaks: writePeaks(`${folder}/peaks-${gauges}.csv`, series), sites };
}

function gain(name: string, ...args: string[]): Measurement {
  const on = (threads: number) => (): void => runOrFail(avenida(...args, `--threads=${threads}`));
  // Two whole runs side by side show what a second core is worth on this machine.
  const sideBySide = (): void =>
    runOrFail(["sh", "-c", '"$@" & "$@" && wait $!', "sh", ...avenida(...args, "--threads=1")]);
  const [one, two, pair] = medianSeconds(3, on(1), on(2), sideBySide);
  const ceiling = `two processes give ${(2 * one / pair).toFixed(2)}`;
  const measured = `${(one / two).toFixed(2)} times (${two.toFixed(2)} against ${one.toFixed(2)} s); ${ceiling}`;
  return { name, measured, target: `at least ${LEAST_GAIN} times`, met: one / two >= LEAST_GAIN };
}

export function* benchmarks(): Generator<Measurement> {
  using folder = temporaryFolder();
  const { peaks, sites } = writeRegion(folder.path, 600);
  const many = ["--simulations=100000", "--resamples=30000"];
  yield gain("region, 600 gauges, 100,000 simulations, 30,000 resamples", "region", peaks, ...many);
  yield gain("site, 600 gauges", "site", peaks);
  if (!publicFolderExists()) {
    return yield gain("ungauged --validate, 600 gauges", "ungauged", peaks, "--sites", sites, "--validate");
  }
  const [ukPeaks, ukSites] = ["peaks", "sites"].map((table) => projectPath(`${PUBLIC}/feh1000/${table}.csv`));
  yield gain("ungauged --validate, 629 UK gauges", "ungauged", ukPeaks, "--sites", ukSites, "--validate");
}
