import { seededRandom } from "@rateflow/graph";
import { ceoRegion, createChain, fieldCovariance, gaussianEntropy } from "@rateflow/polymatroid";
import { describe, expect, it } from "vitest";
import { seeds, sum } from "../../../test/cases.ts";
import { Checker } from "../src/index.ts";
import { dualValue } from "../src/regions/ceo.ts";
import { ceoValue, gaussianValue, shortOf } from "./high-precision.ts";

/** What these prices prove on a star whose links cost just as much. */
function provedOnStar(model, prices, aim = Infinity) {
  const sources = prices.map((_, i) => `s${i}`);
  const checker = new Checker({
    format: "rateflow/1",
    nodes: [...sources, "t"].map((id) => ({ id })),
    links: sources.map((from, i) => ({ from, to: "t", cost: prices[i] })),
    sources,
    terminals: ["t"],
    model,
  });
  const linkPrices = prices.map((price, link) => ({ link, price }));
  return checker.lowerBound({ certificate: { terminals: [{ terminal: "t", linkPrices }] } }, aim);
}

function drawing(seed) {
  const random = seededRandom(seed);
  const magnitude = (low, high) => 10 ** (low + (high - low) * random());
  const several = (count, draw) => Array.from({ length: count }, draw);
  const prices = (count) =>
    [
      () => several(count, () => magnitude(-6, 6)),
      () => several(count, () => 1 + magnitude(-15, -2)),
      () => several(count, () => Math.ceil(3 * random()) * (1 + magnitude(-9, -5))),
      () => several(count, (_, i) => (i === 1 ? 0 : magnitude(0, 1))),
    ][seed % 4]();
  return { random, magnitude, several, prices };
}

function awkwardCeo(seed) {
  const { random, magnitude, several, prices } = drawing(seed);
  const variance = magnitude(-6, 6);
  const noise = several(1 + Math.floor(12 * random()), () => variance * magnitude(-[2, 5, 10][seed % 3], 2));
  const least = 1 / (1 / variance + sum(noise.map((own) => 1 / own)));
  const room = Math.min(1, variance / least - 1);
  const distortion = [
    least * (1 + room * magnitude(-7, -2)),
    variance * (1 - room * magnitude(-9, -2)),
    least * (variance / least) ** (0.05 + 0.9 * random()),
  ][Math.min(2, seed % 5)];
  return { model: { kind: "ceo", variance, noise, distortion }, prices: prices(noise.length), random };
}

describe("CEO, for noises and prices that span many orders or nearly tie", () => {
  const cases = seeds(90).flatMap((seed) => {
    const drawn = awkwardCeo(seed);
    const [low, high] = ceoValue(drawn.model, drawn.prices);
    // Free sensors may suffice.
    return low.gt(0) ? [{ ...drawn, seed, low, high }] : [];
  });

  it("the bound is below the truth, and close to it", () => {
    expect(cases.length).toBeGreaterThan(60);
    for (const { model, prices, seed, low, high } of cases) {
      const bound = provedOnStar(model, prices);
      expect.soft(shortOf(low, bound), `seed ${seed}`).toBeGreaterThanOrEqual(0);
      expect.soft(shortOf(high, bound), `seed ${seed}`).toBeLessThan(seed % 5 === 0 ? 2e-7 : 1e-10);
    }
  });

  it("the solver's oracle has the true value, at a point of the region", () => {
    for (const { model, prices, seed, high } of cases) {
      const region = ceoRegion(model);
      const { value, quantizerRates } = region.cheapest(prices);
      expect.soft(Math.abs(shortOf(high, value)), `seed ${seed}`).toBeLessThan(seed % 5 === 0 ? 1e-8 : 1e-11);
      expect.soft(region.distortion(quantizerRates) / model.distortion, `seed ${seed}`).toBeCloseTo(1, 13);
    }
  });

  it("a wrong guess cannot raise the bound", () => {
    for (const { model, prices, seed, low, random } of cases) {
      const { variance, noise, distortion } = model;
      const { quantizerRates } = ceoRegion(model).cheapest(prices);
      for (const error of [1e-6, 1e-2, 1]) {
        const wrong = (value) => value * Math.exp(error * (2 * random() - 1));
        const sensors = prices.map((price, i) => {
          const [snr, withheld] = [variance / noise[i], 4 ** -quantizerRates[i]];
          return {
            price,
            snr,
            gain: wrong(snr * (1 - withheld)),
            level: wrong(price / snr / withheld),
          };
        });
        const nats = dualValue(
          sensors.sort((a, b) => a.price - b.price),
          ((variance - distortion) / distortion) * (1 - 1e-15),
        );
        expect.soft(shortOf(low, nats / (2 * Math.LN2)), `seed ${seed}`).toBeGreaterThanOrEqual(0);
      }
    }
  });
});

/** Low rank, twins or a smooth field, at steps down to where the model is refused. */
function awkwardGaussian(seed, size) {
  const { random, magnitude, several, prices } = drawing(seed);
  const unit = magnitude(-8, 8);
  const loads = several(size, () => several(1 + (seed % 3), () => random() - 0.5));
  const [x, y] = [several(size, random), several(size, random)].map((axis) => axis.with(1, axis[0]));
  const shape =
    seed % 2
      ? loads.map((a) => loads.map((b) => sum(a.map((load, f) => load * b[f]))))
      : fieldCovariance(x, y, { variance: 1, decay: 1, exponent: 1 + (seed % 4) / 2 });
  const covariance = shape.map((row) => Array.from(row, (entry) => entry * unit * unit));
  return { model: { kind: "gaussian", covariance, step: unit * magnitude(-4.8, 1) }, prices: prices(size) };
}

describe("Gaussian sources, down to a variance 1e-11 of the largest", () => {
  const cases = seeds(60).map((seed) => {
    const drawn = awkwardGaussian(seed, seed % 60 < 6 ? 70 : 2 + (seed % 17));
    return { ...drawn, seed, truth: gaussianValue(drawn.model, drawn.prices) };
  });

  it("the quick bound and the fine one are below the truth, and the fine one is close", () => {
    for (const { model, prices, seed, truth } of cases) {
      const [quick, fine] = [0, Infinity].map((aim) => shortOf(truth, provedOnStar(model, prices, aim)));
      expect.soft(Math.min(quick, fine), `seed ${seed}`).toBeGreaterThanOrEqual(0);
      expect.soft(fine, `seed ${seed}`).toBeLessThan(1e-8);
    }
  });

  it("the solver's corners have the true value, by factorisation and by rotation of a minor", () => {
    for (const { model, prices, seed, truth } of cases) {
      const order = [...prices.keys()].sort((a, b) => prices[a] - prices[b]);
      const chain = createChain(gaussianEntropy(model));
      chain.corner([...prices.keys()]);
      for (const way of [createChain(chain.minor(0, prices.length)), chain]) {
        const value = sum(way.corner(order).map((rate, i) => rate * prices[i]));
        expect.soft(Math.abs(shortOf(truth, value)), `seed ${seed}`).toBeLessThan(1e-9);
      }
    }
  });
});
