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

  it.each([[[0.98, 0]], [[1, 0]], [[1.7, -0.75]]])(
    "leaves the innovations of the weights %j, and the frames' headers",
    async (weights) => {
      const { problem, notes } = await imported(series(weights), { predict: true });
      expect(jointOf(problem.model) - truth).toBeGreaterThan(0.2);
      expect(jointOf(problem.model) - truth).toBeLessThan(0.7);
      expect(notes.join("\n")).not.toMatch(/Warning|not modelled/);
    },
  );

  it("is not misled by a few spikes, and without the option warns of them", async () => {
    const clean = series([0, 0]);
    const spiked = clean.map((row, t) =>
      row.map((value, i) => (t % 1000 === 300 * i ? Number(value) + 100 : value)),
    );
    const [before, after] = await Promise.all(
      [clean, spiked].map((samples) => estimated(samples, { predict: true })),
    );
    expect(after - before).toBeLessThan(0.7);
    expect((await imported(spiked)).problem.description).toMatch(
      /^Warning: the readings are far from Gaussian/,
    );
    expect((await imported(clean)).problem.description).toBeUndefined();
  });

  it("says whether joint coding is worth it, and how the rates vary", async () => {
    const said = async (samples) => (await imported(samples, { predict: true })).notes.join("\n");
    expect(await said(factorSamples([0.02, 0.02, 0.02], 1100))).toContain("Joint coding is worth it");
    const growing = factorSamples([9, 9, 9], 1100).map((row, t) =>
      row.map((value) => (20 + (value - 20) * (t < 600 ? 0.01 : 1)).toFixed(3)),
    );
    expect(await said(growing)).toMatch(/Warning: from one quarter.*\n(.*\n)*Joint coding is not worth it/);
  });

  it("without the option, warns only where it would save over a tenth", async () => {
    const { problem, notes } = await imported(series([0.98, 0]));
    expect(problem.description).toMatch(/^Warning: these rates ignore .*prediction on/);
    expect(notes).toContain(problem.description.replace("again with prediction on", "with `predict`"));
    expect((await imported(series([0.5, 0]))).problem.description).toBeUndefined();
  });

  it("takes a ramp nearly for free", async () => {
    const ramp = factorSamples([0.1], 2000).map(([a], t) => [a, t / 4]);
    const { covariance } = (await imported(ramp, { predict: true })).problem.model;
    expect(covariance[1][1]).toBeLessThan(0.01 ** 2 / 10);
  });

  it("is refused where it has no meaning", async () => {
    await expect(imported(series([1, 0], 20), { predict: true, model: "ceo" })).rejects.toThrow(
      /^predict: .* not for ceo/,
    );
  });
});
