import { expect, it } from "vitest";
import { invert } from "../src/algebra/cholesky.ts";
import { conditionOn, crossProducts, forwardSelection, leastSquares } from "../src/index.ts";
import { normals } from "./samples.ts";

it.each([1, 2, 7])("a Markov chain's correlation of size %d has the tridiagonal inverse", (size) => {
  const r = 0.9;
  const flat = (entry) =>
    Array.from({ length: size ** 2 }, (_, at) => entry(Math.floor(at / size), at % size));
  const matrix = Float64Array.from(flat((i, j) => r ** Math.abs(i - j)));
  expect(invert(matrix, size)).toBeCloseTo((size - 1) * Math.log(1 - r * r), 12);
  const diagonal = (i) => 1 + r * r * ((i > 0) + (i < size - 1) - 1);
  const inverse = flat((i, j) => (i === j ? diagonal(i) : Math.abs(i - j) === 1 ? -r : 0) / (1 - r * r));
  expect([...matrix]).toEqual(inverse.map((entry) => expect.closeTo(entry, 11)));
});

it("an indefinite matrix has no log determinant", () => {
  expect(invert(Float64Array.of(1, 2, 2, 1), 2)).toBeNaN();
});

it("forward selection finds the two regressors that matter, the stronger first", () => {
  const normal = normals(1);
  const columns = Array.from({ length: 6 }, () => new Float64Array(2000).map(normal));
  const moment = crossProducts([
    ...columns,
    columns[0].map((_, t) => columns[1][t] - 3 * columns[4][t] + 0.1 * normal()),
  ]);
  const { chosen, unexplained } = forwardSelection(moment, 6, [0, 1, 2, 3, 4, 5], 2000, 6);
  expect(chosen).toEqual([4, 1]);
  expect(unexplained / 2000).toBeCloseTo(0.01, 2);
  expect([...leastSquares(moment, 6, chosen)]).toEqual([expect.closeTo(-3, 1.8), expect.closeTo(1, 1.8)]);
});

it.each([3, 40])(
  "conditioning on %d equally correlated variables follows the closed form, whichever have gaps",
  (count) => {
    const r = 0.6;
    // Instant t lacks variable t alone, but for the last, which lacks all.
    const given = Array.from({ length: count }, (_, index) => ({
      index,
      values: Array.from({ length: count + 2 }, (_, t) =>
        t === index || t > count ? Number.NaN : index + 1,
      ),
    }));
    const found = conditionOn((i, j) => (i === j ? 1 : r), count, given, { length: count + 2 });
    for (let t = 0; t < count + 2; t++) {
      const seen = given.map(({ values }) => values[t]).filter((value) => !Number.isNaN(value));
      const weight = r / (1 + (seen.length - 1) * r);
      expect(found.observed[t]).toBe(seen.length);
      expect(found.mean[t]).toBeCloseTo(weight * seen.reduce((a, b) => a + b, 0), 10);
      expect(found.deviation[t] ** 2).toBeCloseTo(1 - seen.length * r * weight, 10);
    }
  },
);
