/** Annual maxima of a national network: 500 stations of 60 years of daily rain, and ten times that. */
import { avenida, type Measurement, medianSeconds, memoryMeasurement, runOrFail, temporaryFolder } from "./measure.ts";

const STATIONS = 500;
const DAYS = Array.from({ length: 21_915 }, (_, i) => new Date(Date.UTC(1961, 0, 1 + i)).toISOString().slice(0, 10));
const [MOST_SECONDS, MOST_MEGABYTES, MOST_RATIO] = [10, 500, 11];

/** A wet day in five, and a gap in two hundred. */
function dailyRain(station: number): string[] {
  // Lehmer's generator is quick, and good enough to fill files.
  let state = 1 + 104_729 * station;
  const random = (): number => (state = state * 48_271 % 2_147_483_647) / 2_147_483_647;
  return DAYS.map(() => {
    const chance = random();
    return chance < 0.005 ? "NULO" : chance < 0.8 ? "0" : (-14 * Math.log(1 - random())).toFixed(1);
  });
}

/** Stations stand about 20 km apart, so that each has neighbours to be checked against. */
function smnFile(station: number): string {
  const heading = [
    "COMISIÓN NACIONAL DEL AGUA",
    ` ESTACIÓN  : ${10_000 + station} `,
    ` NOMBRE    : INVENTADA ${station} `,
    ` LATITUD   : ${(15 + 0.2 * Math.floor(station / 70)).toFixed(1)} ° `,
    ` LONGITUD  : ${(-110 + 0.2 * (station % 70)).toFixed(1)} ° `,
    "FECHA\t\tPRECIP\tEVAP\tTMAX\tTMIN",
    "\t\t(mm)\t(mm)\t(°C )\t(°C)",
  ];
  return `${heading.join("\n")}\n${dailyRain(station).map((mm, i) => `${DAYS[i]}\t${mm}\t4.25\t31.5\t17\n`).join("")}`;
}

function writeSmnFiles(folder: string, stations: number): string[] {
  return Array.from({ length: stations }, (_, station) => {
    Deno.writeTextFileSync(`${folder}/${station}.txt`, smnFile(station));
    return `${folder}/${station}.txt`;
  });
}

function writeLongTable(folder: string, stations: number): string[] {
  const path = `${folder}/rain.csv`;
  Deno.writeTextFileSync(path, "site,date,rain_mm\n");
  for (let station = 0; station < stations; station++) {
    const rows = dailyRain(station).map((mm, i) => `${10_000 + station},${DAYS[i]},${mm}\n`);
    Deno.writeTextFileSync(path, rows.join(""), { append: true });
  }
  return [path];
}

function* measure(name: string, write: typeof writeSmnFiles): Generator<Measurement> {
  using folder = temporaryFolder();
  const command = (stations: number): string[] => avenida("maxima", ...write(folder.path, stations), "--format", "csv");
  const small = command(STATIONS);
  const [seconds] = medianSeconds(3, () => runOrFail(small));
  yield {
    name: `${STATIONS} stations, ${name}`,
    measured: `${seconds.toFixed(1)} s`,
    target: `under ${MOST_SECONDS} s`,
    met: seconds < MOST_SECONDS,
  };
  yield memoryMeasurement("its memory", small, MOST_MEGABYTES);
  const large = command(10 * STATIONS);
  const [longer] = medianSeconds(1, () => runOrFail(large));
  yield {
    name: "ten times the stations",
    measured: `${longer.toFixed(1)} s, ${(longer / seconds).toFixed(1)} times as long`,
    target: `at most ${MOST_RATIO} times`,
    met: longer <= MOST_RATIO * seconds,
  };
}

/** Needs 3 GB of temporary disk. */
export function* benchmarks(): Generator<Measurement> {
  yield* measure("an SMN file each", writeSmnFiles);
  yield* measure("one long CSV", writeLongTable);
}
