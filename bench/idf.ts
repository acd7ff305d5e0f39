import { projectPath, PUBLIC, publicFolderExists } from "../tests/support/data.ts";
import { avenida, type Measurement, memoryMeasurement, timed } from "./measure.ts";

const STATIONS = [25030, 25037, 25038, 25046, 25064, 25077, 25110, 25158, 25172, 25178];

export function* benchmarks(): Generator<Measurement> {
  if (!publicFolderExists()) return yield { name: "Agency files", measured: "absent" };
  const commands = {
    "Boulder, 65 years of hours": avenida("idf", projectPath(`${PUBLIC}/rain/boulder_hourly_1948-2013.csv`)),
    "Ten SMN stations": avenida(
      "idf",
      ...STATIONS.map((id) => projectPath(`${PUBLIC}/smn/dia${id}.txt`)),
      "--ratio=0.4",
    ),
  };
  for (const [name, command] of Object.entries(commands)) {
    yield timed(name, command, 3, 3);
    yield memoryMeasurement("Its peak memory", command, 300);
  }
}
