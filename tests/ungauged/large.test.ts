import { estimateFloods } from "../../ts/hydrology/ungauged/estimate.ts";
import { parseModel, serialiseModel } from "../../ts/hydrology/ungauged/model-file.ts";
import { analyseUngauged } from "../../ts/mod.ts";
import { assert, assertClose } from "../support/assert.ts";
import { uniforms } from "../support/random.ts";
import { floods } from "./region.ts";

/** The mean flood follows the area and a smooth field, whose standard deviation in logarithms is 0.5. */
const trueMean = ({ area_km2, x_m, y_m }) => area_km2 ** 0.7 * Math.exp(Math.sin(x_m / 1e5) * Math.cos(y_m / 1e5));

function country(count) {
  const u = uniforms(5);
  const sites = Array.from({ length: count }, (_, i) => ({
    site: `G${i}`,
    numbers: { area_km2: 10 * 300 ** u(), x_m: 1e6 * u(), y_m: 1e6 * u() },
    labels: {},
  }));
  const series = sites.map(({ site, numbers }) => ({
    site,
    values: Array.from({ length: 16 }, () => trueMean(numbers) * (0.5 + u())),
  }));
  return { series, sites };
}

Deno.test("a region past 1,500 gauges is scored on a sample, recovers its field, and is saved whole", () => {
  const { series, sites } = country(1600);
  const targets = [{ site: "New", numbers: { area_km2: 500, x_m: 4.7e5, y_m: 3.1e5 }, labels: {} }];
  const shares = [];
  const progress = (done, total) => shares.push(done / total);
  const { result, model } = analyseUngauged(series, sites, { method: "kriging", targets }, { progress });
  assertClose(result.targets[0].indexFlood, trueMean(targets[0].numbers), 0.1);
  assert.equal(result.validation[0].gauges, 800);
  assert.equal(result.gauges.filter(({ blind }) => blind.length > 0).length, 800);
  // The median of 16 such values alone is 12% from the mean; without the field the error would be 1.65.
  assert.ok(result.validation[0].factorialError < 1.2);
  assert.ok(result.warnings.some(({ code }) => code === "validated-in-sets"));
  assert.deepEqual(shares, shares.toSorted((a, b) => a - b));
  assert.equal(shares.at(-1), 1);

  const saved = parseModel({ name: "m.json", bytes: new TextEncoder().encode(serialiseModel(model)) });
  assert.deepEqual(floods(estimateFloods(saved, targets).targets[0]), floods(result.targets[0]));
});

Deno.test("in a large region too, a gauge's blind floods have not seen its record", () => {
  const { series, sites } = country(1510);
  const blind = (all) => analyseUngauged(all, sites, { method: "kriging" }).result.gauges[2].blind[0].value;
  const changed = series.with(2, { site: "G2", values: series[2].values.map((value) => 50 * value) });
  assertClose(blind(changed), blind(series), 1e-12);
});
