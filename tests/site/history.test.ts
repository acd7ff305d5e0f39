import { readHistories } from "../../ts/analyses/shared/read-history.ts";
import { fitCensored } from "../../ts/kernel/censored.ts";
import { quantiles } from "../../ts/kernel/distributions.ts";
import { analyseSites } from "../../ts/mod.ts";
import { censoredPositions } from "../../ts/hydrology/frequency/censored-positions.ts";
import { seriesWithHistory } from "../../ts/hydrology/site/history.ts";
import { assert, assertAllClose, assertClose, assertWithin } from "../support/assert.ts";
import { sinaloa } from "../support/data.ts";
import { drawFrom, uniforms } from "../support/random.ts";

// Log-likelihood and 100-year flood, from SciPy's distributions and Nelder-Mead.
const SCIPY = { "gumbel": [-399.42741, 4666.0], "gev": [-380.20419, 7964.3], "gumbel2": [-380.26615, 7392.6] };

const file = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
const read = (floods, periods, options) =>
  readHistories([file("floods.csv", floods)], periods && file("periods.csv", periods), options);
const jaina = sinaloa().find(({ site }) => site === "Jaina");
const gauged = "year,low,high\n" + jaina.values.map((value, i) => `${1950 + i},${value},${value}\n`).join("");
const fitsOf = ({ histories }, options) =>
  analyseSites(histories.map(seriesWithHistory), { periods: [100], ...options }).sites[0].fits;

Deno.test("fits with two made-up historical floods match a separate calculation", async () => {
  const fits = fitsOf(
    await read(`${gauged}1870,8000,12000\n1905,9000,9000\n`, "first_year,last_year,lower\n1850,1949,7500\n"),
  );
  assert.equal(fits.length, 3);
  for (const { distribution, logLikelihood, quantiles: [{ value, lower, upper }] } of fits) {
    assertWithin(logLikelihood, SCIPY[distribution][0], 1e-4, distribution);
    assertClose(value, SCIPY[distribution][1], 1e-3, distribution);
    assert.ok(lower < value && value < upper);
  }
});

Deno.test("without history the fits are the plain ones, and other fits are refused", async () => {
  const options = { distribution: ["gumbel", "gev", "gumbel2"], method: ["likelihood"], periods: [100], resamples: 0 };
  const floods = (fits) =>
    options.distribution.map((name) => fits.find((fit) => fit.distribution === name).quantiles[0].value);
  const plain = await read(gauged);
  assertAllClose(floods(fitsOf(plain, options)), floods(analyseSites([jaina], options).sites[0].fits), 1e-3);
  assert.throws(() => fitsOf(plain, { method: ["lmoments"] }), { code: "not-with-history" });
});

Deno.test("90% limits cover with 30 gauged years and a century above a threshold", () => {
  const parent = { distribution: "gev", parameters: { location: 500, scale: 200, shape: -0.15 } };
  const [truth, threshold] = quantiles(parent, [0.99, 0.97]);
  const uniform = uniforms(7);
  let covered = 0;
  for (let seed = 0; seed < 200; seed++) {
    const old = drawFrom(parent, 100, uniform).filter((value) => value > threshold);
    const rising = [...drawFrom(parent, 30, uniform), ...old].sort((a, b) => a - b);
    const sample = { rising, intervals: [{ low: 0, high: threshold, years: 100 - old.length }] };
    const [[lower, upper]] = fitCensored("gev", sample, [0.99], { confidence: 0.9, resamples: 200, seed }).bounds;
    if (lower <= truth && truth <= upper) covered++;
  }
  assertWithin(covered / 200, 0.9, 0.04);
});

Deno.test("plotting positions follow Hirsch and Stedinger, and Weibull without a threshold", async () => {
  const floods = "year,low,high\n1905,900,1100\n1991,10,10\n1992,800,800\n1993,30,30\n1994,20,20\n";
  const periods = async (thresholds) =>
    censoredPositions((await read(floods, thresholds)).histories[0].years).map((f) => f.returnPeriod);
  assertAllClose(await periods(), [6, 6 / 5, 3, 2, 6 / 4], 1e-12);
  // Two floods passed 500 in 100 years; the three others share the remaining 0.98.
  const chances = [0.02 / 3, 0.02 + 0.98 * 3 / 4, 0.02 * 2 / 3, 0.02 + 0.98 / 4, 0.02 + 0.98 * 2 / 4];
  assertAllClose(await periods("Desde;Hasta;Umbral\n1895;1990;500\n"), chances.map((chance) => 1 / chance), 1e-12);
});

Deno.test("contradictions are refused with their lines", async () => {
  const [floods, periods] = ["year,low,high\n1900,50,60\n", "first_year,last_year,lower,upper\n"];
  for (
    const [moreFloods, morePeriods, said] of [
      ["1901,9,3\n", "", /floods.csv, line 3: the value of 1901/],
      ["1900,5,5\n", "", /1900 is given twice: floods.csv, line 2 and floods.csv, line 3/],
      ["1901,many,3\n", "", /line 3: "many" is not a flow/],
      ["", "1890,1880,5,inf\n", /periods.csv, line 2: the period begins/],
      ["", "1880,1890,5,4\n", /line 2: the lower threshold/],
      ["", "1880,1890,5,\n1890,1895,6,\n", /year 1890: periods.csv, line 2 and periods.csv, line 3/],
      ["", "1880,1910,70,\n", /floods.csv, line 2: .* below the threshold of 70 .*periods.csv, line 2/],
      ["", "1880,1910,0,40\n", /above the upper threshold of 40/],
    ]
  ) await assert.rejects(read(floods + moreFloods, morePeriods && periods + morePeriods), said);
});

Deno.test("thresholds take the floods' unit, or are refused", async () => {
  const [floods, periods] = [
    "year,low_cfs,high_cfs\n1900,5000,6000\n",
    "first_year,last_year,lower_m3s\n1899,1900,100\n",
  ];
  await assert.rejects(read(floods, periods), { code: "units-mixed" });
  const { histories: [{ years }] } = await read(floods, periods, { unit: "m3/s" });
  assertAllClose(years.map(({ high }) => high), [100, 169.901], 1e-5);
});
