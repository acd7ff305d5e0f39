/** The examples. Their files come with the page, by their paths within examples/. */
import type { Values } from "./protocol.ts";
import type { Words } from "./words.ts";

export interface Example {
  key: keyof Words["examples"];
  paths: string[];
  /** Of a project, unless a study file is among its paths. */
  study?: Values;
  /** The step at which a project opens. */
  step?: "basin" | "flows" | "compare";
  /** Of one analysis. `uses` are the options of its files after the first. */
  job?: { analysis: string; uses?: string[]; values?: Values };
}

const [PEAKS, SITES] = ["sinaloa/peaks.csv", "sinaloa/sites.csv"];

export const EXAMPLES: Example[] = [
  {
    key: "study",
    paths: [
      ...["study.toml", "dem.tif", "made-up-flows.csv", "made-up-rain.csv"].map((name) => `study/${name}`),
      ...[PEAKS, SITES, "sinaloa/envelope.csv"],
    ],
    step: "compare",
  },
  {
    key: "huites",
    paths: [PEAKS],
    study: { outlet: { name: "Huites" }, site: { files: ["peaks.csv"], site: "Huites" } },
    step: "flows",
  },
  { key: "dem", paths: ["study/dem.tif"], study: { basin: { files: ["dem.tif"] } }, step: "basin" },
  {
    key: "runoff",
    paths: ["pijijiapan/rain.csv", "pijijiapan/reaches.csv"],
    study: {
      outlet: { name: "Pijijiapan" },
      idf: { files: ["rain.csv"], ratio: 0.24 },
      runoff: { files: ["reaches.csv"], "travel-time": "reaches" },
    },
    step: "compare",
  },
  { key: "sinaloa", paths: [PEAKS, SITES], job: { analysis: "region", uses: ["sites"] } },
  {
    key: "ungauged",
    paths: [PEAKS, SITES, "sinaloa/targets.csv"],
    job: { analysis: "ungauged", uses: ["sites", "targets"] },
  },
  { key: "rain", paths: ["pijijiapan/rain.csv"], job: { analysis: "idf", values: { ratio: 0.24 } } },
];
