/** The simulation behind H1 in plain TypeScript, as one would first write it: draw, sort, and take L-moments. */

/** The mean of V1, and of the regional t3 and t4, over regions drawn from a kappa distribution. */
export function plainSimulation(lengths: number[], kappa: Record<string, number>, replicates: number): number[] {
  const { location, scale, shape, shape2 } = kappa;
  const years = lengths.reduce((a, b) => a + b);
  const samples = lengths.map((n) => new Float64Array(n));
  const means = [0, 0, 0];
  for (let replicate = 0; replicate < replicates; replicate++) {
    let [lcv, lcvSquared, t3, t4] = [0, 0, 0, 0];
    for (const x of samples) {
      const n = x.length;
      for (let i = 0; i < n; i++) {
        x[i] = location + scale / shape * (1 - ((1 - Math.random() ** shape2) / shape2) ** shape);
      }
      x.sort();
      let [b0, b1, b2, b3] = [0, 0, 0, 0];
      for (let i = 0; i < n; i++) {
        b0 += x[i];
        b1 += x[i] * i;
        b2 += x[i] * i * (i - 1);
        b3 += x[i] * i * (i - 1) * (i - 2);
      }
      b1 /= n - 1;
      b2 /= (n - 1) * (n - 2);
      b3 /= (n - 1) * (n - 2) * (n - 3);
      const [l2, weight] = [2 * b1 - b0, n / years];
      lcv += weight * l2 / b0;
      lcvSquared += weight * (l2 / b0) ** 2;
      t3 += weight * (6 * b2 - 6 * b1 + b0) / l2;
      t4 += weight * (20 * b3 - 30 * b2 + 12 * b1 - b0) / l2;
    }
    [Math.sqrt(lcvSquared - lcv * lcv), t3, t4].forEach((value, i) => means[i] += value / replicates);
  }
  return means;
}
