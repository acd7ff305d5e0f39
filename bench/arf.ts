/** Areal reduction from the raw files of ten SMN stations in Sinaloa, which lie beside the checkout. */
import { fileURLToPath } from "node:url";
import { existsSync } from "node:fs";
import { avenida, type Measurement, memoryMeasurement, temporaryFolder, timed } from "./measure.ts";

const FOLDER = fileURLToPath(new URL("../../shared/public/smn", import.meta.url));
const STATIONS = [25030, 25037, 25038, 25046, 25064, 25077, 25110, 25158, 25172, 25178];
const [MOST_SECONDS, MOST_MEGABYTES] = [3, 300];
const VERTICES = 2000;

/** Made up: a lobed oval around the stations, with as many points as a traced divide. */
function basin(): string {
  const ring = Array.from({ length: VERTICES + 1 }, (_, i) => {
    const angle = 2 * Math.PI * (i % VERTICES) / VERTICES;
    const reach = 1 + 0.04 * Math.sin(9 * angle);
    return [-108 + 0.56 * reach * Math.cos(angle), 25.54 + 0.42 * reach * Math.sin(angle)];
  });
  return JSON.stringify({ type: "Polygon", coordinates: [ring] });
}

export function* benchmarks(): Generator<Measurement> {
  if (!existsSync(FOLDER)) return yield { name: "ten SMN stations", measured: `needs their files in ${FOLDER}` };
  using folder = temporaryFolder();
  const outline = `${folder.path}/basin.geojson`;
  Deno.writeTextFileSync(outline, basin());
  const files = STATIONS.map((station) => `${FOLDER}/dia${station}.txt`);
  for (const method of ["general", "local"]) {
    const command = avenida("arf", ...files, "--basin", outline, "--method", method);
    yield timed(`ten SMN stations, ${method} method`, command, MOST_SECONDS, 3);
    yield memoryMeasurement("its memory", command, MOST_MEGABYTES);
  }
}
