import { expect, it } from "vitest";
import { fitAutoregression, outlierBound, winsorizedMoments } from "../src/index.ts";
import { autoregressive, dot, normals } from "./samples.ts";

const shocks = (length, seed) => Array.from({ length }, normals(seed));
const near = (weights) => weights.map((weight) => expect.closeTo(weight, 1.3));
const step = 0.01;

it.each([[[]], [[0.9]], [[1.7, -0.75]], [[0.5, 0, 0, 0, 0, 0, 0.3]]])("finds the weights %j", (weights) => {
  expect(fitAutoregression(autoregressive(weights, shocks(20_000, 1), 1e6), { step }).weights).toEqual(
    near(weights),
  );
});

it("one weight is the ratio of two sums", () => {
  const values = autoregressive([0.8], shocks(60, 2));
  const { mean, weights, samples } = fitAutoregression(values, { step });
  const [now, before] = [values.slice(8), values.slice(7, -1)].map((part) =>
    part.map((value) => value - mean),
  );
  expect([samples, weights]).toEqual([52, [expect.closeTo(dot(now, before) / dot(before, before), 9)]]);
});

it("glitches and gaps do not bias the weights, and the unit does not matter", () => {
  const values = autoregressive([0.9], shocks(20_000, 1)).map((value, t) =>
    t % 500 === 7 ? 9999 : t % 300 === 0 ? Number.NaN : value,
  );
  const { weights } = fitAutoregression(values, { step });
  expect(weights).toEqual(near([0.9]));
  expect(
    fitAutoregression(
      values.map((value) => value * 1e-20),
      { step: step * 1e-20 },
    ).weights[0],
  ).toBeCloseTo(weights[0], 9);
});

it.each([[[]], [[5]], [Array(50).fill(5)]])("predicts nothing from %j", (values) => {
  expect(fitAutoregression(values, { step }).weights).toEqual([]);
});

it("the robust scales are the plain ones, but for glitches", () => {
  const signs = Array.from({ length: 1000 }, (_, t) => (t % 2 ? 3 : -3));
  expect([winsorizedMoments(signs), outlierBound(signs, 0.5)]).toEqual([{ mean: 0, deviation: 3 }, 31]);
  expect(winsorizedMoments(signs.with(0, 1e12)).deviation).toBeCloseTo(3, 1);
  expect(outlierBound(signs.with(0, 1e12), 0.5)).toBeCloseTo(31.3, 1);
});
