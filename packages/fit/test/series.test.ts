import { RangeEncoder, SeriesCode } from "@rateflow/compress/series";
import { expect, it } from "vitest";
import { fitGrid, fitSeriesModel, marginalBits, measureCodedRates } from "../src/index.ts";
import { autoregressive, factorColumns, normals } from "./samples.ts";

const whole = (values, scale = 1) => Float64Array.from(values, (value) => Math.round(scale * value));
const shocks = (length, seed) => Array.from({ length }, normals(seed));
const gaussianBits = (deviation) => Math.log2(Math.sqrt(2 * Math.PI * Math.E) * deviation);

/** Fits on the first half, and gives the estimate and the true bits per sample of the second. */
function bitsOf(values, options) {
  const half = values.length / 2;
  const { model, bits } = fitSeriesModel(
    { values: values.subarray(0, half), first: 0 },
    { runLength: half, ...options },
  );
  const coder = new RangeEncoder(new Uint8Array(8 * half));
  new SeriesCode(model).code(coder, values.slice(half), half);
  return { estimate: bits / half, later: (8 * coder.finish()) / half, model };
}

it.each([
  [[], 30],
  [[0.9], 3],
  [[1], 10],
  [[1.7, -0.75], 2000],
])(
  "codes the autoregression %j within a tenth of a bit of its entropy, and knows so beforehand",
  (weights, deviation) => {
    const { estimate, later } = bitsOf(whole(autoregressive(weights, shocks(12_000, 1)), deviation));
    expect(later - gaussianBits(deviation)).toBeGreaterThan(-0.03);
    expect(later - gaussianBits(deviation)).toBeLessThan(0.1);
    expect(Math.abs(estimate - later)).toBeLessThan(0.05);
  },
);

it("takes next to nothing for the nights, and nothing for the shape of the day", () => {
  const noise = shocks(9600, 2);
  const values = whole(noise.map((shock, t) => (t % 24 < 12 ? 0 : 500 + 400 * Math.sin(t % 24) + 8 * shock)));
  expect(bitsOf(values, { season: 24 }).later).toBeLessThan(gaussianBits(8) / 2 + 0.2);
});

it("follows a scale that is a hundred times the past's", () => {
  const steps = shocks(8000, 3).map((shock, t) => (t < 4000 ? 4 : 400) * shock);
  expect(bitsOf(whole(autoregressive([1], steps))).later).toBeLessThan(gaussianBits(400) + 0.4);
});

it("is not misled by glitches in the past", () => {
  const walk = whole(autoregressive([1], shocks(8000, 3)), 4);
  const values = walk.map((value, t) => (t < 4000 && t % 400 === 9 ? 1e6 : value));
  expect(bitsOf(values).later).toBeLessThan(gaussianBits(4) + 0.2);
});

it.each([[[]], [[5]], [[Number.NaN, Number.NaN]], [Array(50).fill(-7)]])(
  "gives a usable model for %j",
  (values) => {
    const { model } = fitSeriesModel({ values: Float64Array.from(values), first: 0 });
    expect(model.frequencies.map((table) => table.reduce((a, b) => a + b))).toEqual(Array(12).fill(32_768));
  },
);

it("measures the correlation of the innovations, which spikes would hide from a covariance", () => {
  const columns = factorColumns([0.25, 0.25], 6000, 4).map((each, i) =>
    whole(
      autoregressive([0.8], each).map((value, t) => (t % 500 === 100 * i ? 5000 : value)),
      20,
    ),
  );
  const { sharing, bits, parts } = measureCodedRates(columns, 0, 0);
  expect(Math.abs(sharing.correlation[0][1] - 0.8)).toBeLessThan(0.1);
  expect(Math.abs(bits[0] - gaussianBits(20 * Math.sqrt(1.25)))).toBeLessThan(0.7);
  expect(Math.max(...parts) / Math.min(...parts)).toBeLessThan(1.05);
});

it.each([0.8, 5, 3000])("finds the entropy of a Gaussian of deviation %d from its histogram", (deviation) => {
  expect(marginalBits(whole(shocks(20_000, 5), deviation))).toBeCloseTo(
    gaussianBits(Math.hypot(deviation, Math.sqrt(1 / 12))),
    1,
  );
});

it("finds a round period behind jitter and gaps", () => {
  const times = shocks(500, 6).flatMap((shock, t) => (t % 7 === 3 ? [] : 30_000 * t + 200 * shock));
  expect(fitGrid(times).period).toBe(30_000);
});
