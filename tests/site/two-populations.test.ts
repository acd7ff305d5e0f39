import { analyseSites } from "../../ts/mod.ts";
import { assert, assertAllClose } from "../support/assert.ts";
import { sinaloa } from "../support/data.ts";
import { drawFrom, uniforms } from "../support/random.ts";

const run = (series, options) => analyseSites([series], { distribution: ["gumbel2"], resamples: 0, ...options });
const huites = sinaloa().find(({ site }) => site === "Huites");

Deno.test("a long record gives back both populations", () => {
  // Far apart, since the split by moments assumes that they do not overlap.
  const parameters = { share: 0.8, location1: 400, scale1: 150, location2: 4000, scale2: 700 };
  const values = drawFrom({ distribution: "gumbel2", parameters }, 5000, uniforms(1));
  const { fits } = run({ site: "A", values }).sites[0];
  assert.equal(fits.length, 3);
  for (const fit of fits) assertAllClose(Object.values(fit.parameters), Object.values(parameters), 0.08, fit.method);
});

Deno.test("named cyclone years are the second population, even a small one", () => {
  const series = { site: "A", years: [1, 2, 3, 4, 5, 6, 7, 8], values: [10, 100, 20, 30, 300, 40, 50, 20] };
  const { sites, warnings } = run(series, { cycloneYears: [2, 5, 8, 99], resamples: 200 });
  const fit = sites[0].fits.find(({ method }) => method === "moments");
  const gumbel = (mean, variance) => [mean - 0.450053 * Math.sqrt(variance), 0.779697 * Math.sqrt(variance)];
  assertAllClose(Object.values(fit.parameters), [5 / 8, ...gumbel(30, 250), ...gumbel(140, 20800)], 1e-5);
  assert.ok(fit.quantiles[5].upper > fit.quantiles[5].value);
  assert.match(warnings.find(({ code }) => code === "cyclone-years-absent").message, /: 99\./);
});

Deno.test("a given share holds in every method, and the optimized split fits at least as well as a given one", () => {
  const { fits } = run(huites, { ordinaryShare: 1 - 10 / 53 }).sites[0];
  assertAllClose(fits.map((fit) => fit.parameters.share), Array(3).fill(43 / 53), 1e-12);
  const free = run(huites, { method: ["moments"] }).sites[0].fits[0];
  assert.ok(free.standardError <= fits.find(({ method }) => method === "moments").standardError);
  assert.throws(() => run(huites, { ordinaryShare: 0.8, cycloneYears: [1960] }), { code: "share-and-cyclone-years" });
});

Deno.test("equal large floods do not become a spike, nor the selected fit", () => {
  const values = [...Array.from({ length: 27 }, (_, i) => 100 + (i * 53) % 200), 900, 900, 900.001];
  const { fits, selected } = run({ site: "A", values }, { distribution: ["gumbel2", "gumbel"] }).sites[0];
  const { parameters, concerns } = fits.find((fit) => fit.distribution === "gumbel2" && fit.method === "likelihood");
  assert.ok(parameters.scale2 >= parameters.scale1 && parameters.scale1 > 20);
  assert.deepEqual(concerns, ["on-constraint"]);
  assert.ok(selected.quantiles.at(-1).value > 1200);
});

Deno.test("refits in single precision give the limits of those in double, in any unit and from any datum", () => {
  // From the same samples, each refitted alone in double precision by release d8895f7.
  const expected = [[1280, 2368], [4045, 11936], [11436, 34083], [24776, 146056]];
  for (const [datum, unit] of [[0, 1], [0, 1e-9], [1e7, 1e-3]]) {
    const values = huites.values.map((value) => datum + unit * value);
    const options = { method: ["leastsquares"], resamples: 1000, periods: [2, 10, 100, 1e6] };
    const { quantiles, limits } = run({ site: "A", values }, options).sites[0].selected;
    assert.equal(limits.resamples, 1000);
    quantiles.forEach(({ lower, upper }, t) => {
      const [low, high] = expected[t], gaps = [(lower - datum) / unit - low, (upper - datum) / unit - high];
      assert.ok(gaps.every((gap) => Math.abs(gap) < 0.01 * (high - low)), `${gaps}`);
    });
  }
});
