import { seededRandom } from "@rateflow/graph";

export function gaussians(seed) {
  const random = seededRandom(seed);
  return () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** Columns with this covariance, by a Cholesky factor of its own. */
export function correlated(covariance, length, seed) {
  const factor = covariance.map(() => []);
  covariance.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      const rest = factor[i].reduce((left, entry, k) => left - entry * factor[j][k], row[j]);
      factor[i].push(i === j ? Math.sqrt(rest) : rest / factor[j][j]);
    }
  });
  const normal = gaussians(seed);
  const columns = covariance.map(() => new Float64Array(length));
  for (let at = 0; at < length; at++) {
    const draws = covariance.map(normal);
    for (const [i, row] of factor.entries())
      columns[i][at] = row.reduce((sum, f, k) => sum + f * draws[k], 0);
  }
  return columns;
}

/** Like air pollution: slow, skewed, with calm and wild spells that sensors share, spikes, outages and a stuck sensor. */
export function rough(sensors, length, seed) {
  const [normal, random] = [gaussians(seed), seededRandom(seed + 1)];
  const columns = Array.from({ length: sensors }, () => new Float64Array(length));
  const [own, out] = [columns.map(() => 0), columns.map(() => 0)];
  for (let at = 0, level = 0, volatility = 0; at < length; at++) {
    volatility = 0.98 * volatility + 0.12 * normal();
    level = 0.97 * level + 0.15 * Math.exp(volatility) * normal();
    columns.forEach((column, i) => {
      own[i] = 0.9 * own[i] + 0.04 * Math.exp(volatility) * normal();
      out[i] = random() < 0.002 ? 40 * random() : out[i] - 1;
      const spike = random() < 0.003 ? 900 * random() : 0;
      column[at] = out[i] > 0 || random() < 0.02 ? Number.NaN : 60 * Math.exp(0.5 * (level + own[i])) + spike;
      if (i === 1 && at % 3000 > 2800) column[at] = 77;
    });
  }
  return columns;
}

export const asLog = (ids, columns, from = 0, to = Infinity) => ({
  columns: ids.map((source, i) => ({ source, values: columns[i].slice(from, to) })),
});

/** Sources in a line to one terminal, so that the farthest should send least. */
export function line(model, count) {
  const sources = Array.from({ length: count }, (_, i) => `s${i}`);
  return {
    format: "rateflow/1",
    nodes: [...sources, "t"].map((id) => ({ id })),
    links: sources.map((from, i) => ({ from, to: sources[i - 1] ?? "t" })),
    sources,
    terminals: ["t"],
    model,
  };
}

export const chainCovariance = (count, correlation) =>
  Array.from({ length: count }, (_, i) =>
    Array.from({ length: count }, (_, j) => correlation ** Math.abs(i - j)),
  );
