import { seededRandom } from "@rateflow/graph";
import { fieldCovariance } from "@rateflow/polymatroid";
import { describe, expect, it } from "vitest";
import { entropyOf, sum } from "../../../test/cases.ts";
import { csv, factorSamples, importLog, normals, sampleCovariance, wide } from "./logs.ts";

const names = (count) => Array.from({ length: count }, (_, i) => `s${i}`);
const jointOf = (model) => entropyOf(model, [...model.covariance.keys()]);

async function imported(samples, options) {
  const ids = names(samples[0].length);
  return importLog(ids, csv(wide(ids, samples)), options);
}

const estimated = async (samples, options) => jointOf((await imported(samples, options)).problem.model);

/** Draws from a covariance, by its Cholesky factor. */
function samplesOf(covariance, count, seed) {
  const normal = normals(seed);
  const factor = [];
  for (const [i, row] of covariance.entries()) {
    factor[i] = [];
    for (let j = 0; j <= i; j++) {
      const rest = row[j] - sum(factor[i].map((entry, k) => entry * factor[j][k]));
      factor[i][j] = i === j ? Math.sqrt(rest) : rest / factor[j][j];
    }
  }
  return Array.from({ length: count }, () => {
    const draws = factor.map(normal);
    return factor.map((row) => Number(sum(row.map((entry, k) => entry * draws[k])).toFixed(5)));
  });
}

const withGaps = (samples, share, seed) => {
  const random = seededRandom(seed + 500);
  return samples.map((sample) => sample.map((value) => (random() < share ? "" : value)));
};

const SIZE = 16;
const places = [1, 2].map((seed) => Array.from({ length: SIZE }, seededRandom(seed)));
const covariances = {
  "a rough field": fieldCovariance(...places, { variance: 1, decay: 3 }),
  "a strong field": fieldCovariance(...places, { variance: 1, decay: 0.05 }),
  "one factor": places[0].map((_, i) => places[0].map((_, j) => 1 + (i === j) * 0.01 * (1 + i))),
};

describe.each(Object.entries(covariances))("on %s", (_, covariance) => {
  const truth = jointOf({ covariance, step: 0.01 });

  it.each([
    [12, 0, 1],
    [24, 0, 0.65],
    [48, 0, 0.35],
    [100, 0.1, 0.25],
    [300, 0.4, 0.25],
  ])(
    "%d samples with %d gaps seldom give too few bits, and at most %d a sensor too many",
    async (count, gaps, most) => {
      const errors = [];
      for (let seed = 0; seed < 10; seed++)
        errors.push(
          ((await estimated(withGaps(samplesOf(covariance, count, seed), gaps, seed))) - truth) / SIZE,
        );
      expect(errors.filter((error) => error < 0).length).toBeLessThanOrEqual(2);
      expect(sum(errors) / errors.length).toBeLessThan(most);
    },
  );

  it("one more sample changes little, up to and past where the sample covariance takes over", async () => {
    const samples = samplesOf(covariance, 6 * SIZE, 3);
    const bits = [];
    for (let count = 2 * SIZE; count <= samples.length; count++)
      bits.push(await estimated(samples.slice(0, count)));
    expect(Math.max(...bits.slice(1).map((now, at) => Math.abs(now - bits[at]))) / SIZE).toBeLessThan(0.07);
    expect(bits.at(-1)).toBeCloseTo(jointOf({ covariance: sampleCovariance(samples), step: 0.01 }), 6);
  });

  it.each([3, 6, 50])("one empty cell in %d samples a sensor changes little", async (plenty) => {
    const samples = samplesOf(covariance, plenty * SIZE, 4);
    const holed = samples.with(7, samples[7].with(5, ""));
    expect(Math.abs((await estimated(holed)) / (await estimated(samples)) - 1)).toBeLessThan(0.003);
  });
});

it("EM finds the covariance when gaps depend on another sensor's reading", async () => {
  const whole = factorSamples([0.1, 0.1], 6000);
  const { covariance } = (await imported(whole.map(([a, b]) => [a, a > 20 ? "" : b]))).problem.model;
  // Pair by pair, the second variance would come out near 0.5.
  expect(covariance.flat()).toEqual(
    sampleCovariance(whole)
      .flat()
      .map((entry) => expect.closeTo(entry, 0.7)),
  );
});

it("claims no relation among three sensors that were only ever heard in pairs", async () => {
  // Correlations of ½, ½ and −½ would make the three sum to nothing.
  const normal = normals(5);
  const samples = Array.from({ length: 3000 }, (_, t) => {
    const [a, b] = [normal(), normal()];
    return [a, a / 2 + b * Math.sqrt(0.75), -a / 2 + b * Math.sqrt(0.75)].with(t % 3, "");
  });
  const { model } = (await imported(samples)).problem;
  expect(jointOf(model)).toBeGreaterThan(3 * entropyOf(model, [0]) - 1.5);
});

describe("prediction", () => {
  /** Each sensor follows x = a₁ x₋₁ + a₂ x₋₂ + e, with innovations e of a known covariance. */
  const innovations = [0, 1, 2].map((i) => [0, 1, 2].map((j) => (i === j ? 0.02 : 0.012)));
  const series = ([first, second], count = 4000) =>
    samplesOf(innovations, count, 9)
      .reduce((rows, shocks, t) => {
        rows.push(
          shocks.map(
            (shock, i) => shock + first * (rows[t - 1]?.[i] ?? 0) + second * (rows[t - 2]?.[i] ?? 0),
          ),
        );
        return rows;
      }, [])
      .map((row) => row.map((value) => (1e6 + value).toFixed(5)));
  const truth = jointOf({ covariance: innovations, step: 0.01 });

  it.each([
    [[0.98, 0], /its last reading/],
    [[1, 0], /its last reading/],
    [[1.7, -0.75], /up to 2 of its last/],
  ])("leaves the innovations of the weights %j", async (weights, order) => {
    const { problem, notes } = await imported(series(weights), { predict: true });
    expect(jointOf(problem.model)).toBeCloseTo(truth, 0.7);
    expect(problem.description).toMatch(order);
    expect(notes.join("\n")).not.toMatch(/Warning|not modelled/);
  });

  it("counts what gaps cost", async () => {
    // A random walk's step over a gap of one reading has twice the variance, and so on.
    const { covariance } = (await imported(withGaps(series([1, 0]), 0.2, 1), { predict: true })).problem
      .model;
    expect(covariance[0][0] / (0.02 / 0.8)).toBeCloseTo(1, 0.7);
  });

  it("without the option, warns with the figure only where it would save over a tenth", async () => {
    const { problem, notes } = await imported(series([0.98, 0]));
    const figure = (await estimated(series([0.98, 0]), { predict: true })).toFixed(1);
    expect(problem.description).toMatch(new RegExp(`^Warning: .* ${figure} jointly, .*prediction on`));
    expect(notes).toContain(problem.description.replace("again with prediction on", "with `predict`"));
    expect((await imported(series([0.5, 0]))).problem.description).toBeUndefined();
  });

  it("changes nothing for independent samples, and takes a ramp for free", async () => {
    const samples = factorSamples([0.1, 0.2], 500);
    expect((await imported(samples, { predict: true })).problem).toEqual((await imported(samples)).problem);
    const ramp = samples.map(([a], t) => [a, t / 4]);
    expect((await imported(ramp, { predict: true })).problem.model.covariance[1]).toEqual([0, 0]);
  });

  it("is refused where it has no meaning", async () => {
    await expect(imported(series([1, 0], 20), { predict: true, model: "ceo" })).rejects.toThrow(
      /^predict: .* not for ceo/,
    );
  });
});
