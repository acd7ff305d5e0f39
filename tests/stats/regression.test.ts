import * as cdfs from "../../ts/kernel/special.ts";
import { crossProducts } from "../../ts/kernel/products.ts";
import { fittedValue, predictionVariance, regress, selectTerms, testRegression } from "../../ts/stats/regression.ts";
import { assert, assertAllClose, assertAllWithin, assertWithin } from "../support/assert.ts";
import { csvRows, fixtureJson } from "../support/data.ts";
import { uniforms } from "../support/random.ts";

const logs = (rows, names) => names.map((name) => rows.map((row) => Math.log(row[name])));

Deno.test("a weighted regression and its tests match R's lm", () => {
  const rows = csvRows("examples/sinaloa/sites.csv");
  const fit = regress(
    crossProducts(logs(rows, ["area_km2", "elevation_m", "length_km"]), rows.map(({ order }) => order)),
    [0, 1],
    2,
  );
  const { terms, r2, adjustedR2, f } = testRegression(fit, ["a", "e"], cdfs);
  assertAllClose(
    terms.flatMap(({ coefficient, standardError, t, pValue }) => [coefficient, standardError, t, pValue]),
    [
      0.5700239054,
      0.3521422515,
      1.618731927,
      1.13565010e-01,
      0.5651758744,
      0.0361520535,
      15.633299352,
      2.17800963e-18,
      -0.0654241602,
      0.0693615402,
      -0.943233959,
      3.51368064e-01,
    ],
    1e-6,
  );
  assertAllClose([r2, adjustedR2, f, terms[1].vif], [0.920777993, 0.916715326, 226.643725052, 2.020630030], 1e-7);
  const row = [100, 2000].map(Math.log);
  assertAllClose([fittedValue(fit, row), predictionVariance(fit, row)], [2.6754723321, 0.0676137092], 1e-6);
});

Deno.test("a regression through the origin matches Meza Olea's Tabla 5.42", () => {
  const { predictors, published, tolerance } = fixtureJson("published/huites.json").tabla_5_42;
  const columns = logs(csvRows("tests/fixtures/published/huites-regression.csv"), [...predictors, "q2_m3_s"]);
  const { terms, r2 } = testRegression(
    regress(crossProducts(columns, undefined, false), [0, 1, 2], 3),
    predictors,
    cdfs,
  );
  assertAllWithin(terms.map(({ coefficient }) => coefficient), published.coefficients, tolerance);
  assertAllWithin(terms.map(({ standardError }) => standardError), published.standard_errors, tolerance);
  assertWithin(r2, published.r_squared_about_the_mean, tolerance);
});

Deno.test("stepwise selection finds the true terms, and passes over noise, constants and near copies", () => {
  const uniform = uniforms(3);
  const [a, b, c, noise, error] = Array.from({ length: 5 }, () => Array.from({ length: 200 }, uniform));
  const copy = a.map((value, i) => value + 0.01 * error[i]);
  const sums = crossProducts([
    a,
    noise,
    copy,
    a.map(() => 0.1),
    b,
    c,
    a.map((value, i) => value + 3 * b[i] + c[i] + 0.1 * error[i]),
  ]);
  const select = (most) => selectTerms(sums, { kept: [0], candidates: [1, 2, 3, 4, 5], response: 6, most }, cdfs);
  assert.deepEqual(select(5), [0, 4, 5]);
  assert.deepEqual(select(2), [0, 4]);
  assert.equal(regress(sums, [0, 3], 6), undefined);
});
