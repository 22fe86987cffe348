import { expect, it } from "vitest";
import {
  estimateCovariance,
  fitDecay,
  fitFactor,
  gaussianEntropies,
  SampleSummary,
  secondMoments,
} from "../src/index.ts";
import { autoregressive, dot, factorColumns, mean, normals } from "./samples.ts";

const centred = (values) => values.map((value) => value - mean(values));

it("complete samples give the sample covariance, whatever their mean", () => {
  const [a, b] = factorColumns([0.5, 2], 101, 1).map(centred);
  const found = estimateCovariance(SampleSummary.of([a.map((value) => value + 1e8), b]), [0, 1]);
  expect(found.data).toEqual({ samples: 101 });
  expect(found.variances).toEqual([a, b].map((each) => expect.closeTo(dot(each, each) / 100, 6)));
  expect(found.correlation[0][1]).toBeCloseTo(dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)), 6);
});

it.each([1, 2, 3, 4, 5, 7])("the second moments of %d complete samples are their mean products", (length) => {
  const columns = factorColumns([1, 1, 1], length, 2);
  expect(secondMoments(columns, 0.01).map((row) => [...row])).toEqual(
    columns.map((a) => columns.map((b) => expect.closeTo(dot(a, b) / length + (a === b) * 0.01, 12))),
  );
});

it("with gaps in one of two columns, EM reaches the factored likelihood's closed form", () => {
  const [x, y] = factorColumns([0.2, 0.4], 2000, 3);
  const holed = y.map((value, t) => (x[t] > 0.8 ? Number.NaN : value));
  // The regression of y on x among the complete samples, applied to all of x.
  const [xs, ys] = [x, y].map((column) => column.filter((_, t) => x[t] <= 0.8));
  const slope = dot(centred(xs), centred(ys)) / dot(centred(xs), centred(xs));
  const line = (value) => mean(ys) + slope * (value - mean(xs));
  const noise = mean(ys.map((value, t) => (value - line(xs[t])) ** 2));
  const fitted = x.map(line);

  // For a mean of 0, the regression has no intercept. EM stops up to 1% short of either.
  const ratio = dot(xs, ys) / dot(xs, xs);
  const rest = mean(ys.map((value, t) => (value - ratio * xs[t]) ** 2));
  const [[xx], [xy, yy]] = secondMoments([x, holed], 1e-9);
  expect([xy, yy]).toEqual([ratio * xx, ratio ** 2 * xx + rest].map((each) => expect.closeTo(each, 1.5)));
  const { variances, data } = estimateCovariance(SampleSummary.of([x, holed]), [0, 1]);
  expect(data).toEqual({ missing: expect.closeTo((1 - xs.length / 2000) / 2, 12), imputation: "em" });
  expect(variances[1]).toBeCloseTo(dot(centred(fitted), centred(fitted)) / 1999 + noise, 1.5);
});

it("second moments stay finite for identical, huge, constant and empty columns", () => {
  const [base] = factorColumns([1], 200, 4).map((column) => column.map((value) => Math.round(1e9 * value)));
  const columns = [base, base.with(5, Number.NaN), base.map(() => 0), base.map(() => Number.NaN)];
  const moments = secondMoments(columns, 0.005);
  expect(moments.every((row) => row.every(Number.isFinite))).toBe(true);
  expect(moments[1][0] / (dot(base, base) / 200)).toBeCloseTo(1, 3);
});

it("with fewer samples than sensors, independent ones are shrunk to nearly no correlation", () => {
  const columns = factorColumns(Array(20).fill(1e6), 12, 5);
  expect(estimateCovariance(SampleSummary.of(columns), [...columns.keys()]).shrinkage).toBeGreaterThan(0.7);
});

/** Over 20 seeds: the mean correlation of the first two of nine sensors, and the mean bits that the other seven save. */
function amongUnrelated(r, length, shape = (column) => column) {
  const runs = Array.from({ length: 20 }, (_, seed) => {
    const normal = normals(seed + 1);
    const columns = Array.from({ length: 9 }, () => Array.from({ length }, normal));
    columns[1] = columns[1].map((value, t) => r * columns[0][t] + Math.sqrt(1 - r * r) * value);
    const { correlation } = estimateCovariance(SampleSummary.of(columns.map(shape)), [...columns.keys()]);
    const { alone, jointly } = gaussianEntropies(7, (i, j) => correlation[i + 2][j + 2], 1e-3, false);
    return [correlation[0][1], alone - jointly];
  });
  return { pair: mean(runs.map(([pair]) => pair)), saved: mean(runs.map(([, saved]) => saved)) };
}

it.each([
  ["20 samples", 0.96, 20],
  ["a negative correlation", -0.96, 25],
  ["gaps", 0.96, 40, (column, i) => column.map((value, t) => ((t + 3 * i) % 7 ? value : Number.NaN))],
])("a strong pair survives seven unrelated sensors, which save nothing: %s", (_, r, length, shape) => {
  const { pair, saved } = amongUnrelated(r, length, shape);
  expect(pair / r).toBeGreaterThan(0.9);
  expect(pair / r).toBeLessThan(1);
  expect(saved).toBeLessThan(0.05);
});

it.each([
  ["random walks", (column) => autoregressive([1], column)],
  ["spikes", (column) => column.map((value) => value ** 5)],
])("unrelated %s save next to nothing", (_, shape) => {
  expect(amongUnrelated(0, 25, shape).saved).toBeLessThan(0.05);
});

it("refuses a sensor that does not vary", () => {
  expect(() =>
    estimateCovariance(
      SampleSummary.of([
        [1, 2, 3],
        [4, 4, 4],
      ]),
      [0, 1],
    ),
  ).toThrow(/^sensor 1: /);
});

it("a correlated pair saves −½ log₂(1 − r²) bits", () => {
  const { alone, jointly } = gaussianEntropies(2, (i, j) => (i === j ? 1 : 0.8), 0.01, false);
  expect([alone, alone - jointly]).toEqual(
    [Math.log2(2e4 * Math.PI * Math.E), -Math.log2(0.6)].map((bits) => expect.closeTo(bits, 10)),
  );
});

it("the decay and the factor of exact correlations are found exactly", () => {
  const positions = [0, 1, 3, 7].map((x) => ({ x, y: 0 }));
  const field = positions.map((a) =>
    Float64Array.from(positions, (b) => Math.exp(-0.3 * Math.abs(a.x - b.x))),
  );
  expect(fitDecay(field, positions, 1)).toEqual({
    decay: expect.closeTo(0.3, 5),
    error: expect.closeTo(0, 5),
  });
  const variances = [2.1, 2.5, 4];
  const factor = variances.map((a, i) =>
    Float64Array.from(variances, (b, j) => (i === j ? 1 : 2 / Math.sqrt(a * b))),
  );
  expect(fitFactor(factor, variances)).toEqual({
    variance: expect.closeTo(2, 8),
    noise: [0.1, 0.5, 2].map((noise) => expect.closeTo(noise, 8)),
    capped: [],
  });
});
