/** `deno task bench [NAME...]` runs the named benchmarks, or all but the slow ones. */
import "../ts/host/kernels.ts";
import type { Measurement } from "./measure.ts";

const QUICK = ["site", "region", "ungauged", "b17c", "bounded", "edge", "idf", "arf", "runoff"];
const ALL = [
  ...QUICK,
  "maxima",
  "simulate",
  "service",
  "page",
  "threads",
  "earlier",
  "scale",
  "skill",
  "coverage",
  "arf-skill",
  "terrain",
  "terrain-large",
];

for (const name of Deno.args.length > 0 ? Deno.args : QUICK) {
  if (!ALL.includes(name)) {
    console.error(`There is no benchmark "${name}". Choose from: ${ALL.join(", ")}.`);
    Deno.exit(2);
  }
  console.log(`\n${name}`);
  const { benchmarks } = await import(`./${name}.ts`);
  for await (const { name, measured, target, met } of benchmarks() as AsyncIterable<Measurement>) {
    const verdict = met === undefined ? "" : met ? ": met" : ": MISSED";
    console.log(`  ${name}: ${measured}${target ? ` [${target}${verdict}]` : ""}`);
  }
}
