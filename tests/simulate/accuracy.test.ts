/** Tolerances are three to four standard errors of the two simulations together. */
import { assert, assertAllClose, assertAllWithin, assertClose, assertWithin } from "../support/assert.ts";
import { fixtureJson } from "../support/data.ts";
import { codesOf } from "../support/run.ts";
import { simulate } from "./support.ts";

const reference = fixtureJson("simulate/lmomrfa.json");
const decaying = Array.from({ length: 6 }, (_, i) => Array.from({ length: 6 }, (_, j) => 0.8 ** Math.abs(i - j)));

for (const [name, correlation, distribution] of [["average", 0.5, "gev"], ["matrix", decaying, "glo"]]) {
  Deno.test(`index flood agrees with regsimq: ${name}`, async () => {
    const estimators = [{ method: "index-flood", distribution }];
    const [own] = (await simulate({ replicates: 100_000, shuffle: true, correlation, estimators })).estimators;
    [own.growthCurve, ...own.sites.map(({ quantiles }) => quantiles)].forEach((rows, table) =>
      rows.forEach(({ rmse, lower, upper }, i) => {
        const [expected, ...bounds] = reference[name][table][i];
        assertClose(rmse, expected, 0.02, `RMSE ${table}, ${i}`);
        assertAllWithin([lower, upper], bounds, 0.07 * expected, `bounds ${table}, ${i}`);
      })
    );
  });
}

Deno.test("at-site and station-year agree with a simulation in R", async () => {
  const { estimators } = await simulate({ replicates: 20_000, estimators: ["at-site", "station-year"] });
  [reference.atSite, reference.stationYear].forEach((rows, e) =>
    rows.forEach(([bias, rmse], i) => {
      assertWithin(estimators[e].quantiles[i].bias, bias, 0.03 * rmse, `bias ${e}, ${i}`);
      assertClose(estimators[e].quantiles[i].rmse, rmse, 0.02, `RMSE ${e}, ${i}`);
    })
  );
});

Deno.test("H and Z agree with regsimh", async () => {
  const tests = { replicates: 3000, simulations: 200 };
  const { heterogeneity: { h1, h2, h3, goodnessOfFit } } = await simulate({
    replicates: 3000,
    tests,
    estimators: ["index-flood"],
  });
  [h1.mean, h2.mean, h3.mean, ...goodnessOfFit.map(({ meanZ }) => meanZ)].forEach((mean, i) =>
    assertWithin(mean, reference.testMeans[i], 0.09 * reference.testSds[i], `mean ${i}`)
  );
  assertAllClose([h1.sd, h2.sd, h3.sd], reference.testSds.slice(0, 3), 0.07);
  assertAllWithin(goodnessOfFit.map(({ accepted }) => accepted), reference.accepted, 0.04);
});

Deno.test("the median of a normal record has the closed-form error of a mean", async () => {
  const site = { years: 25, distribution: "normal", parameters: { mean: 500, sd: 100 } };
  const result = await simulate({ replicates: 100_000, sites: [site], periods: [2], tests: undefined });
  assert.equal(result.heterogeneity, null);
  for (const { quantiles: [{ bias, rmse, lower, upper }] } of result.estimators) {
    assertAllWithin([bias, rmse], [0, 0.04], 4e-4);
    assertAllWithin([lower, upper], [1 - 1.6449 * 0.04, 1 + 1.6449 * 0.04], 1e-3);
  }
});

Deno.test("failed fits are counted, and raise a warning", async () => {
  const result = await simulate({ sites: [5, 5], estimators: [{ method: "at-site", distribution: "weibull" }] });
  const [{ fits, failedFits }] = result.estimators;
  assert.ok(fits === 600 && failedFits > 0 && failedFits < fits);
  assert.deepEqual(codesOf(result), ["simulate-failed-fits", "simulate-few-replicates"]);
});
