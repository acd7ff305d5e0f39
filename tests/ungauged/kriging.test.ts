import fc from "fast-check";
import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { mean, median, sum } from "../../ts/core/numbers.ts";
import { fromLmoments, quantiles } from "../../ts/kernel/distributions.ts";
import { fitKriging, krige, leaveOneOut } from "../../ts/kernel/kriging.ts";
import { sampleLmoments, sampleMoments } from "../../ts/kernel/sample.ts";
import { assert, assertClose, assertWithin } from "../support/assert.ts";
import { cleanSeries, csvRows, PUBLIC, publicTest } from "../support/data.ts";
import { uniforms } from "../support/random.ts";

function madeUp(n, seed = 1) {
  const u = uniforms(seed);
  return Array.from({ length: n }, () => {
    const features = [3 + 6 * u(), 6 + u(), u()], position = [200 * u(), 200 * u(), 0];
    const value = 0.7 * features[0] + features[1] + Math.sin(position[0] / 30) + 0.6 * u();
    return { features, position, value, noise: 0.05 * u() };
  });
}

/** The model as the manual states it. */
function covariance(model, a, b) {
  const [p, q] = [a, b].map(({ features }) => model.columns.map((c) => (features[c.feature] - c.centre) / c.scale));
  const km = Math.hypot(...a.position.map((x, i) => x - b.position[i]));
  return 100 * (1 + p[0] * q[0]) + model.linear * mean(p.map((x, i) => x * q[i]).slice(1)) +
    model.similarity * Math.exp(-mean(p.map((x, i) => (x - q[i]) ** 2)) / (2 * model.reach ** 2)) +
    model.spatial * Math.exp(-km / model.rangeKm) + (a === b ? model.nugget : 0);
}

function dense(model, points) {
  const rows = points.map((a) => points.map((b) => covariance(model, a, b) + (a === b ? a.noise : 0)));
  const factor = new CholeskyDecomposition(new Matrix(rows));
  return {
    form: (x, y) => Matrix.columnVector(x).dot(factor.solve(Matrix.columnVector(y))),
    halfLogDeterminant: sum(factor.lowerTriangularMatrix.diag().map(Math.log)),
    values: points.map(({ value }) => value - model.level),
  };
}

Deno.test("kriging predicts as the dense formulas do", () => {
  const [target, ...points] = madeUp(24);
  const model = JSON.parse(JSON.stringify(fitKriging(points)));
  const { form, values } = dense(model, points);
  const cross = points.map((point) => covariance(model, target, point));
  const found = krige(model, points)(target);
  assertClose(found.mean, model.level + form(cross, values), 1e-9);
  assertClose(found.variance, covariance(model, target, target) - form(cross, cross), 1e-9);
});

Deno.test("the blocked factor and inverse agree with the dense ones at every remainder of a tile and a panel", () => {
  const model = fitKriging(madeUp(30));
  for (const n of [1, 2, 3, 4, 5, 31, 32, 33, 34, 67, 70]) {
    const [target, ...points] = madeUp(n + 1, n);
    const { form, values } = dense(model, points);
    const expected = model.level + form(points.map((point) => covariance(model, target, point)), values);
    assertClose(krige(model, points)(target).mean, expected, 1e-8);
    for (const place of [0, n >> 1, n]) {
      assertClose(leaveOneOut(model, points.toSpliced(place, 0, target))[place].mean, expected, 1e-8);
    }
  }
});

for (const block of [60, 25]) {
  Deno.test(`no hyperparameter can be moved to a clearly higher posterior, in blocks of ${block}`, () => {
    const points = madeUp(60), model = fitKriging(points, block);
    const blocks = Object.values(Object.groupBy(points, (_, i) => Math.floor(i / block)));
    const centre = [0, 1, 2].map((i) => mean(points.map(({ position }) => position[i])));
    const radius = Math.sqrt(mean(points.map(({ position }) => sum(position.map((x, i) => (x - centre[i]) ** 2)))));
    const variances = ["linear", "similarity", "spatial", "nugget"].map((name) => [name, 0.05, 1.5]);
    const priors = [...variances, ["reach", 1, 1], ["rangeKm", radius / 2, 1]];
    const cost = (trial) => {
      const parts = blocks.map((own) => dense(trial, own));
      const penalty = sum(priors.map(([name, middle, sd]) => (Math.log(trial[name] / middle) / sd) ** 2));
      return sum(parts.map(({ form, values, halfLogDeterminant }) => halfLogDeterminant + form(values, values) / 2)) +
        penalty / 2;
    };
    for (const [name] of priors) {
      for (const times of [0.5, 0.8, 1.25, 2]) {
        assert.ok(cost({ ...model, [name]: model[name] * times }) > cost(model) - 0.02, `${name} × ${times}`);
      }
    }
  });
}

const AWKWARD = [
  (point) => point,
  (point) => ({ ...point, features: point.features.slice(0, 1) }),
  (point) => ({ ...point, position: undefined }),
  (point) => ({ ...point, features: [0.1, 0.1, 0.1] }),
  (point) => ({ ...point, features: [...point.features, ...point.features] }),
  (point) => ({ ...point, position: [1, 2, 3] }),
  (point) => ({ ...point, value: 2, noise: 0 }),
  (point, i, all) => ({ ...all[i & ~1], value: point.value, noise: 0 }),
];

Deno.test("leaving one out equals kriging without the gauge, however awkward the gauges", () => {
  const cases = [fc.integer({ min: 4, max: 20 }), fc.nat(), fc.constantFrom(...AWKWARD)];
  const property = fc.property(...cases, (n, seed, change) => {
    const points = madeUp(n, seed).map(change), model = fitKriging(points);
    assert.deepEqual(JSON.parse(JSON.stringify(model)), model);
    leaveOneOut(model, points).forEach(({ mean, variance }, i) => {
      const direct = krige(model, points.toSpliced(i, 1))(points[i]);
      assertWithin(mean, direct.mean, 1e-6);
      assertClose(variance, direct.variance, 1e-6);
      assert.ok(variance > 0);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

Deno.test("a descriptor that never varies changes nothing", () => {
  const points = madeUp(12), padded = points.map((point) => ({ ...point, features: [...point.features, 0.1] }));
  assert.deepEqual(fitKriging(padded), fitKriging(points));
});

Deno.test("kriging refuses a missing number instead of answering NaN", () => {
  const points = madeUp(8), predict = krige(fitKriging(points), points);
  assert.throws(() => predict({ features: [5, 6, 0] }), /position/);
  assert.throws(() => predict({ ...points[0], features: [5] }), /finite/);
  assert.throws(() => fitKriging([...points, { ...points[0], value: -Infinity }]), /finite/);
});

publicTest("kriging gives UK medians within a factor of 1.45, and 90% limits that cover the means", () => {
  const sites = new Map(csvRows(`${PUBLIC}/feh1000/sites.csv`).map((row) => [String(row.site), row]));
  const points = cleanSeries(`${PUBLIC}/feh1000/peaks.csv`).map(({ site, values }) => {
    const { site: _, x_m, y_m, ...descriptors } = sites.get(site);
    const { l1, l2, t3 } = sampleLmoments(values), n = values.length;
    const [features, position] = [Object.values(descriptors).map(Math.log), [x_m / 1000, y_m / 1000, 0]];
    const noise = (sampleMoments(values).sd / l1) ** 2 / n;
    return { features, position, value: Math.log(l1), noise, n, lcv: l2 / l1, t3, median: median(values) };
  });
  const pooled = (name) => sum(points.map((point) => point.n * point[name])) / sum(points.map(({ n }) => n));
  const curve = fromLmoments("gev", { l1: 1, l2: pooled("lcv"), t3: pooled("t3"), t4: 0, t5: 0 });
  const [growth] = quantiles(curve, [0.5]);
  const folds = [0, 1, 2, 3, 4].map((fold) => leaveOneOut(fitKriging(points.filter((_, i) => i % 5 !== fold)), points));
  const blind = points.map((point, i) => ({ ...point, ...folds[i % 5][i] }));
  const error = Math.exp(Math.sqrt(mean(blind.map((p) => (p.mean + Math.log(growth / p.median)) ** 2))));
  assert.ok(error <= 1.45, `factorial error ${error}`);
  const covered = blind.filter((p) => Math.abs(p.mean - p.value) < 1.645 * Math.sqrt(p.variance + p.noise));
  assertWithin(covered.length / blind.length, 0.9, 0.04);
});
