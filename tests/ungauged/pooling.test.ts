import fc from "fast-check";
import * as v from "valibot";
import { assert, assertAllClose, assertClose, assertWithin } from "../support/assert.ts";
import { csvRows } from "../support/data.ts";
import { uniforms } from "../support/random.ts";
import { andrewsCurve, andrewsGroup } from "../../ts/hydrology/ungauged/pooling/andrews.ts";
import { fitPooling, poolFor, POOLINGS } from "../../ts/hydrology/ungauged/pooling/mod.ts";
import { poolingSchema } from "../../ts/hydrology/ungauged/pooling/schema.ts";
import { coordinates } from "../../ts/hydrology/ungauged/pooling/space.ts";
import { groupPoints } from "../../ts/kernel/partition.ts";

const OPTIONS = { radiusKm: 80, clustering: "ward" };
const span = (n) => Array.from({ length: n }, (_, i) => i);
const first = (count) => span(count).map((feature) => ({ feature, t: 8 / (feature + 1) }));
const gauge = (features, more = {}) => ({ site: features.join(), features, mean: 100, sd: 50, n: 20, ...more });
const total = (values) => values.reduce((a, b) => a + b, 0);
const clusters = (clustering, points, count) =>
  groupPoints(new Float64Array(points.flat()), points[0].length, clustering, count, 1).groups;
const byAppearance = (labels) => labels.map((label) => [...new Set(labels)].indexOf(label)).join("");

const DESCRIPTORS =
  "area_km2 precip_mm basin_slope elevation_m length_km channel_slope stream_frequency drainage_density".split(" ");
const SINALOA = csvRows("examples/sinaloa/sites.csv").map((row) => gauge(DESCRIPTORS.map((key) => Math.log(row[key]))));

Deno.test("Ward's clusters of Sinaloa are SciPy's", () => {
  // fcluster(linkage(standardized logarithms, "ward"), groups, "maxclust"), numbered by first appearance.
  const expected = [
    [1, 4, "001100203303333223331212133331333332132331"],
    [1, 9, "001100203345663225367272155558536662152338"],
    [3, 2, "001100000000000110000001100000000000000001"],
    [3, 9, "001200304455555664778332144448477777348772"],
    [8, 4, "001100203300333113332111122222332222133331"],
    [8, 9, "001100203300333445536111177776332222155558"],
  ];
  for (const [descriptors, groups, labels] of expected) {
    const pooling = fitPooling("cluster", SINALOA, first(descriptors), { ...OPTIONS, groups });
    const points = SINALOA.map((basin) => coordinates(pooling.axes, basin));
    assert.equal(byAppearance(clusters("ward", points, groups)), labels);
    // Nine clusters leave some under five gauges, which are merged.
    if (groups < 9) assert.equal(byAppearance(pooling.groups), labels);
  }
});

Deno.test("Ward's clusters are those of joining the cheapest pair, again and again", () => {
  for (const [n, width, offset] of [[17, 1, 0], [48, 2, 0], [65, 7, 0], [40, 3, 1e4]]) {
    const uniform = uniforms(n);
    const points = span(n).map(() => span(width).map(() => offset + uniform()));
    const centre = (members) => span(width).map((j) => total(members.map((i) => points[i][j])) / members.length);
    const cost = ([a, b]) => total(centre(a).map((x, j) => (x - centre(b)[j]) ** 2)) / (1 / a.length + 1 / b.length);
    let groups = span(n).map((i) => [i]);
    while (groups.length > 4) {
      const pairs = groups.flatMap((a, i) => groups.slice(0, i).map((b) => [a, b])), costs = pairs.map(cost);
      const pair = pairs[costs.indexOf(Math.min(...costs))];
      groups = [...groups.filter((group) => !pair.includes(group)), pair.flat()];
    }
    const expected = span(n).map((i) => groups.findIndex((group) => group.includes(i)));
    assert.equal(byAppearance(clusters("ward", points, 4)), byAppearance(expected));
  }
});

Deno.test("k-means ends with every point nearest to the mean of its own cluster", () => {
  const uniform = uniforms(3);
  const points = span(300).map(() => [uniform(), uniform(), uniform()]);
  const labels = clusters("kmeans", points, 7);
  const means = span(7).map((k) => {
    const own = points.filter((_, i) => labels[i] === k);
    return span(3).map((j) => total(own.map((point) => point[j])) / own.length);
  });
  points.forEach((point, i) => {
    const distances = means.map((mean) => Math.hypot(...mean.map((x, j) => x - point[j])));
    assert.equal(labels[i], distances.indexOf(Math.min(...distances)));
  });
});

Deno.test("a cluster of under five gauges joins the nearest, and so does a target", () => {
  const gauges = [0, 1, 2, 3, 4, 5, 6, 100, 101, 102, 103, 104, 105, 160, 161].map((x) => gauge([x]));
  for (const clustering of ["ward", "kmeans"]) {
    const pooling = fitPooling("cluster", gauges, first(1), { ...OPTIONS, clustering, groups: 3 });
    assert.equal(pooling.groups.join(""), "000000011111111");
    assert.deepEqual(poolFor(pooling, gauges, gauge([20])), { gauges: gauges.slice(0, 7), group: 0 });
  }
});

Deno.test("a radius takes the gauges within it, or widens to the nearest five", () => {
  const gauges = span(9).map((i) => gauge([1], { position: [12 * i, 16 * i, 0] }));
  const pool = (radiusKm) => poolFor(fitPooling("radius", gauges, first(1), { radiusKm }), gauges, gauges[0]);
  assert.deepEqual(pool(100), { gauges: gauges.slice(0, 6) });
  assert.deepEqual(pool(30), { gauges: gauges.slice(0, 5), widened: true });
});

Deno.test("a column's groups stay as the user made them", () => {
  const gauges = ["b", "a", "b", undefined].map((label) => gauge([1], { label }));
  const pooling = fitPooling("zone", gauges, first(1), OPTIONS);
  const members = (label) => poolFor(pooling, gauges, gauge([1], { label })).gauges.map((own) => gauges.indexOf(own));
  assert.deepEqual(["a", "b", "c", undefined].map(members), [[1], [0, 2], [], []]);
});

Deno.test("the region of influence ends at the mean distance, with Burn's weights", () => {
  const gauges = span(10).map((i) => gauge([i, 7]));
  const pool = poolFor(fitPooling("influence", gauges, first(2), OPTIONS), gauges, gauge([0, 99]));
  const weights = span(5).map((distance) => 1 - (distance / (1.25 * 4.5)) ** 2);
  assert.deepEqual(pool.gauges, gauges.slice(0, 5));
  assertAllClose(pool.weights, weights.map((weight) => weight / total(weights)), 1e-12);
});

Deno.test("Andrews curves follow their formula and keep distances", () => {
  const x = [1, 2, 3, 4, 5];
  const formula = Math.SQRT1_2 + 2 * Math.sin(0.7) + 3 * Math.cos(0.7) + 4 * Math.sin(1.4) + 5 * Math.cos(1.4);
  assertClose(andrewsCurve(x, 0.7), formula, 1e-14);
  const integral = total(span(64).map((i) => andrewsCurve(x, Math.PI * (i / 32 - 1)) ** 2)) * Math.PI / 32;
  assertClose(integral, 55 * Math.PI, 1e-12);
});

Deno.test("Andrews coefficients are in order of significance, weighted by t", () => {
  const gauges = [[1, 10], [2, 20], [3, 30]].map((features) => gauge(features));
  const pooling = fitPooling("andrews", gauges, [{ feature: 1, t: 6 }, { feature: 0, t: 3 }], OPTIONS);
  assertAllClose(coordinates(pooling.axes, gauge([5, 40])), [2, 1.5], 1e-14);
});

Deno.test("the cosine settles only near ties between Andrews groups", () => {
  assert.equal(andrewsGroup([[1, 1], [2.02, 0]], [1, 0]), 1);
  assert.equal(andrewsGroup([[1, 1], [2.2, 0]], [1, 0]), 0);
});

Deno.test("Cv groups have SciPy's F test, and take a target by descriptors and position", () => {
  const cvs = [[0.31, 0.35, 0.28, 0.33, 0.37], [0.62, 0.55, 0.71, 0.66, 0.58, 0.6], [1.2, 1.05, 1.4, 1.3, 1.1]];
  const gauges = cvs.flatMap((own, k) =>
    own.map((cv, i) => gauge([3], { mean: 10 ** k, sd: cv * 10 ** k, position: [100 * k + i, 0, 0] }))
  );
  const pooling = fitPooling("cv", gauges, first(1), { ...OPTIONS, groups: 3 });
  assert.equal(pooling.groups.join(""), "0000011111122222");
  // scipy.stats.f_oneway
  assertClose(pooling.f, 127.39093907035259, 1e-12);
  assertClose(pooling.pValue, 2.884390781621203e-9, 1e-8);
  assert.equal(poolFor(pooling, gauges, { features: [3], position: [180, 0, 0] }).group, 2);
  assert.equal(fitPooling("cv", gauges, first(1), { ...OPTIONS, groups: 1 }).f, null);
});

Deno.test("every pooling gives five gauges or all, survives JSON and ignores the gauges' order", () => {
  const cases = fc.record({
    seed: fc.integer({ min: 1, max: 1e6 }),
    count: fc.integer({ min: 1, max: 60 }),
    width: fc.integer({ min: 1, max: 8 }),
    tied: fc.boolean(),
    clustering: fc.constantFrom("ward", "kmeans"),
    groups: fc.option(fc.integer({ min: 1, max: 20 }), { nil: undefined }),
  });
  const property = fc.property(cases, ({ seed, count, width, tied, ...options }) => {
    const uniform = uniforms(seed);
    const draw = () => tied ? 1 + Math.floor(2 * uniform()) : 1 + uniform();
    const [target, ...gauges] = span(count + 1).map((site) =>
      gauge(span(width).map(draw), { site, mean: draw(), sd: draw(), position: [200 * draw(), 200 * draw(), 0] })
    );
    for (const name of POOLINGS) {
      const chosen = (list) => {
        const pooling = fitPooling(name, list, first(width), { ...OPTIONS, ...options });
        assert.deepEqual(v.parse(poolingSchema, JSON.parse(JSON.stringify(pooling))), pooling);
        const { gauges: members, weights } = poolFor(pooling, list, target);
        assert.ok(members.length >= Math.min(5, count), name);
        if (weights) assertWithin(total(weights.filter((weight) => weight > 0)), 1, 1e-12);
        return members.map(({ site }) => site).sort();
      };
      const [forwards, backwards] = [gauges, gauges.toReversed()].map(chosen);
      // Rounding in a mean may settle an exact tie either way.
      if (!tied) assert.deepEqual(forwards, backwards, name);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

Deno.test("the schema refuses a pooling whose parts disagree", () => {
  const pooling = fitPooling("cluster", SINALOA, first(3), OPTIONS);
  assert.ok(v.is(poolingSchema, pooling));
  for (const damage of [{ kind: "other" }, { centres: [[0]] }, { groups: [99] }, { axes: [] }]) {
    assert.ok(!v.is(poolingSchema, { ...pooling, ...damage }));
  }
});
