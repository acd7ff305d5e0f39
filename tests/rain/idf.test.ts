import fc from "fast-check";
import { analyseIdf } from "../../ts/hydrology/rain/idf/analyse.ts";
import { fitEquation } from "../../ts/hydrology/rain/idf/equation.ts";
import { wettestMm } from "../../ts/core/rain.ts";
import { assert, assertAllClose, assertAllWithin, assertClose, assertWithin } from "../support/assert.ts";
import { cleanSeries, csvRows, fixtureJson } from "../support/data.ts";
import { uniforms } from "../support/random.ts";

const series = cleanSeries("examples/pijijiapan/rain.csv");
const daily = (options) => analyseIdf({ series }, { ratio: 0.4, periods: [2, 10, 100], ...options });
const depthAt = ({ sites: [{ curves }] }, d, t) =>
  curves.find((p) => p.durationMin === d && p.returnPeriod === t).depthMm;

Deno.test("Pijijiapan's Tabla 5.5 matches from 60 minutes up, and below once its rows are relabelled", () => {
  const rows = csvRows("tests/fixtures/published/pijijiapan-idf.csv");
  const hourDepths = rows.filter((row) => row.duration_min === 60).map((row) => ({
    returnPeriod: row.return_period,
    depthMm: row.intensity_mm_h,
  }));
  const meant = { 10: 5, 20: 10, 30: 15, 40: 30 };
  const checked = rows.filter((row) => row.duration_min !== 50 && row.intensity_mm_h !== 426.6);
  const durations = [...new Set(checked.map((row) => meant[row.duration_min] ?? row.duration_min))];
  const result = analyseIdf({}, { hourDepths, ratio: 0.24, durations, formula: "thesis" });
  for (const { duration_min: printed, return_period: period, intensity_mm_h: intensity } of checked) {
    const minutes = meant[printed] ?? printed;
    // Below an hour, the rounding of the 1-hour depth is multiplied by up to 3.6.
    const tolerance = printed < 60
      ? 0.05 + 0.05 * 3.6
      : fixtureJson("published/pijijiapan.json").tabla_5_5.tolerance_mm_h;
    assertWithin(
      depthAt(result, minutes, period) * 60 / minutes,
      intensity,
      tolerance,
      `${printed} min, ${period} years`,
    );
  }
});

Deno.test("a daily gauge takes the fixed-interval factor once, and never a ratio in silence", () => {
  const plain = daily({ intervalFactor: 1 });
  const published = daily({ intervalFactor: 1, design: "fit" });
  assertAllWithin([depthAt(published, 1440, 2), depthAt(published, 1440, 100)], [118, 272], 0.5);
  const result = daily();
  assertAllClose([1440, 60, 30].map((d) => depthAt(result, d, 100) / depthAt(plain, 1440, 100)), [
    1.13,
    1.13 * 0.4,
    1.13 * 0.4 * 0.79,
  ], 1e-12);
  assert.deepEqual(result.sites[0].derivation, { formula: "table", ratio: 0.4, intervalFactor: 1.13 });
  assert.throws(() => daily({ ratio: undefined }), { code: "ratio-needed" });
  assert.equal(daily({ ratio: undefined, durations: [1440] }).sites[0].curves.length, 3);
});

Deno.test("the ratios at 10, 15 and 30 minutes are those of Hershfield (1961), Technical Paper 40", () => {
  const result = daily();
  assertAllClose([10, 15, 30].map((d) => depthAt(result, d, 10) / depthAt(result, 60, 10)), [0.45, 0.57, 0.79], 1e-12);
});

Deno.test("the power law, Bell's and Chen's formulas follow their definitions", () => {
  const day = (period) => depthAt(daily(), 1440, period);
  assertClose(
    depthAt(daily({ formula: "power" }), 10, 10),
    0.4 * day(10) * (1 / 6) ** (Math.log(2.5) / Math.log(24)),
    1e-12,
  );
  assertClose(depthAt(daily({ formula: "bell" }), 30, 100), 2.37181 * 0.76379 * 0.4 * day(2), 1e-5);
  // Chen's own a, b and c at three ratios.
  for (const [ratio, a, b, c] of [[0.3, 14.35, 4.12, 0.632], [0.4, 22.57, 7.48, 0.738], [0.6, 40.01, 11.52, 0.872]]) {
    const chen = daily({ formula: "chen", ratio });
    for (const period of [10, 100]) {
      assertClose(depthAt(chen, 30, period), a * ratio * day(period) / 2 / (30 + b) ** c, 0.005);
    }
  }
});

Deno.test("the equation gives back known coefficients", () => {
  const points = [5, 15, 60, 180, 720].flatMap((durationMin) =>
    [2, 10, 50].map((returnPeriod) => ({
      durationMin,
      returnPeriod,
      intensityMmH: 900 * returnPeriod ** 0.2 / (durationMin + 12) ** 0.75,
    }))
  );
  const { k, m, c, n } = fitEquation(points, "curves", []);
  assertAllClose([k, m, c, n], [900, 0.2, 12, 0.75], 1e-3);
  assert.equal(fitEquation(points.slice(0, 3), "curves", []), null);
});

Deno.test("alternating blocks hold each duration's depth around the middle", () => {
  const result = daily({ stormDuration: 60, stormStep: 15, stormPeriod: 10 });
  const { blocks } = result.sites[0].designStorm;
  assertAllClose(blocks.map(({ depthMm }) => depthMm / depthAt(result, 60, 10)), [0.12, 0.57, 0.22, 0.09], 1e-9);
  assert.throws(() => daily({ stormDuration: 60, stormStep: 7 }), { code: "storm-step" });
});

Deno.test("the wettest window of a mass curve may begin between its points", () => {
  const curve = { storm: "a", minutes: [0, 20, 30, 60], cumulativeMm: [0, 10, 30, 33] };
  assertAllClose([5, 10, 20, 45, 600].map((minutes) => wettestMm(curve, minutes)), [10, 20, 25, 31.5, 33], 1e-12);
});

Deno.test("an hourly record answers 60 minutes, marks 30 and 90 as derived, and says so", () => {
  const uniform = uniforms(1);
  const values = new Float64Array(24 * 3652).map(() => uniform() < 0.05 ? -4 * Math.log(uniform()) : 0);
  const records = [{ site: "A", unit: "mm", start: Date.UTC(2001, 0), stepMinutes: 60, values }];
  const { sites: [{ curves, fits }], warnings } = analyseIdf({ records }, { durations: [30, 60, 90], periods: [10] });
  assert.deepEqual(curves.map(({ derived }) => derived), [true, false, true]);
  assert.equal(fits[0].observed[0].depthMm, Math.max(...values.subarray(0, 8760)));
  assert.ok(warnings.some(({ code }) => code === "durations-derived"));
});

Deno.test("curves never cross, whatever the maxima", () => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom("gumbel", "gev", "lognormal"), (seed, distribution) => {
      const uniform = uniforms(seed);
      const years = Array.from({ length: 12 }, (_, i) => 1990 + i);
      const durations = [10, 20, 30, 60].map((durationMin) => ({
        durationMin,
        years,
        depthsMm: years.map(() => durationMin ** 0.3 / uniform() ** 0.4),
      }));
      const { curves } = analyseIdf({ tables: [{ site: "A", durations }] }, {
        distribution,
        durations: [5, 10, 15, 20, 30, 45, 60],
        resamples: 50,
      }).sites[0];
      curves.forEach((point, i) => {
        const [longer, rarer] = [curves[i + 10], i % 10 < 9 && curves[i + 1]];
        assert.ok(point.lowerMm <= point.depthMm * (1 + 1e-12) && point.depthMm <= point.upperMm * (1 + 1e-12));
        if (rarer) assert.ok(rarer.depthMm >= point.depthMm);
        if (longer) {
          assert.ok(
            longer.depthMm >= point.depthMm * (1 - 1e-9) && longer.intensityMmH <= point.intensityMmH * (1 + 1e-9),
          );
        }
      });
    }),
    { seed: 1, numRuns: 40 },
  );
});
