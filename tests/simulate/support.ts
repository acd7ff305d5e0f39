import { run, textFile } from "../support/run.ts";

/** The region of reference.R. */
export const SPEC = {
  version: 1,
  replicates: 300,
  periods: [2, 10, 100],
  sites: [20, 45, 30, 15, 60, 35],
  distribution: "gev",
  lcv: [0.2, 0.35],
  t3: 0.2,
  correlation: 0.5,
  tests: { replicates: 0 },
};

export const jsonFile = (name, content) => textFile(name, JSON.stringify(content));
export const simulate = (changes, options) =>
  run("simulate", [jsonFile("spec.json", { ...SPEC, ...changes })], options);
