import { assert, assertClose } from "../support/assert.ts";
import { codesOf, projectFile, run, textFile } from "../support/run.ts";
import { jsonFile, simulate } from "./support.ts";

Deno.test("a spec of version 1 opens", async () => {
  const { spec, truth, heterogeneity } = await run("simulate", [projectFile("tests/fixtures/simulate/spec-v1.json")]);
  assert.deepEqual(spec.sites.map(({ name, lcv }) => [name, lcv]), [["1", 0.2], ["Gumbel", undefined], ["3", 0.3]]);
  assert.deepEqual([spec.seed, spec.confidence, heterogeneity.replicates], [7, 0.8, 10]);
  assertClose(truth[1].growthFactors[1], (100 - 40 * Math.log(-Math.log(0.99))) / (100 + 40 * 0.5772156649), 1e-6);
});

Deno.test("a region's result is a spec, and the spec that is written gives the same figures", async () => {
  const region = await run("region", [projectFile("examples/sinaloa/peaks.csv")], { resamples: 0, periods: [100] });
  const attached = {};
  const first = await run("simulate", [jsonFile("region.json", region)], { replicates: 8, seed: 3 }, attached);
  assert.deepEqual(first.spec.sites.map(({ years }) => years), region.sites.map(({ n }) => n));
  const lcvs = first.spec.sites.map(({ lcv }) => lcv);
  assertClose(lcvs.reduce((total, lcv) => total + lcv) / lcvs.length, region.lmoments.lcv, 1e-9);
  assert.ok(codesOf(first).includes("simulate-from-region"));
  const again = await run("simulate", [textFile("spec.json", attached["spec-used.json"]())]);
  assert.deepEqual([again.spec, again.estimators], [first.spec, first.estimators]);
});

Deno.test("a bad spec is refused with its cause", async () => {
  const heavy = { years: 20, parameters: { location: 1, scale: 0.3, shape: -1.1 } };
  for (
    const [changes, message] of [
      [{ version: 2 }, /version 2/],
      [{ version: undefined }, /"version": 1/],
      [{ corelation: 0.2 }, /Did you mean correlation/],
      [{ sites: [20, 3] }, /sites\[1\]\.years/],
      [{ sites: [] }, /1 to 1000/],
      [{ sites: [{ name: "A", years: 9 }, { name: "A", years: 9 }] }, /named "A"/],
      [{ sites: [heavy] }, /finite mean/],
      [{ sites: [{ ...heavy, lcv: 0.2 }] }, /both parameters/],
      [{ t3: undefined }, /gev needs lcv, t3/],
      [{ distribution: "tcev" }, /List the estimators/],
      [{ correlation: -0.5 }, /not positive definite/],
      [{ sites: [9, 9], correlation: [[1, 0.2], [0.3, 1]] }, /symmetric/],
      [{ sites: [9, 9, 9], correlation: [[1, 0.9, 0], [0.9, 1, 0.9], [0, 0.9, 1]] }, /positive definite: site "3"/],
      [{ lcv: 0.6, periods: [1.01] }, /below zero/],
    ]
  ) await assert.rejects(simulate(changes), message);
  await assert.rejects(run("simulate", [textFile("spec.json", '{\n"version": 1,\n}')]), /not valid JSON \(line 3\)/);
});
