import { seededRandom } from "@rateflow/graph";
import { expect, it } from "vitest";
import { subsets, sum } from "../../../test/cases.ts";
import { ceoRegion, greedy } from "../src/index.ts";

const random = seededRandom(2);
const draw = (n) => Float64Array.from({ length: n }, random);

it("one sensor has the remote rate-distortion function", () => {
  const floor = 1 / (1 + 1 / 0.25);
  expect(ceoRegion({ variance: 1, noise: [0.25], distortion: 0.3 }).cheapest([2]).value).toBeCloseTo(
    Math.log2((1 - floor) / (0.3 - floor)),
    12,
  );
});

it("solves a case whose Lagrange multiplier is negative", () => {
  expect(
    ceoRegion({ variance: 0.01, noise: [0.005, 0.002], distortion: 0.003 }).cheapest([1000, 1]).value,
  ).toBeCloseTo(1.321928, 6);
});

it("no quantizers on a grid beat the oracle, and the best come close", () => {
  for (let trial = 0; trial < 20; trial++) {
    const [noise, weights] = [[...draw(2)].map((n) => 0.1 + n), draw(2)];
    const needed = 0.6 * sum(noise.map((n) => 1 / n));
    const region = ceoRegion({ variance: 1, noise, distortion: 1 / (1 + needed) });
    let least = Infinity;
    for (let step = 0; step <= 2000; step++) {
      const shares = [step / 2000, 1 - step / 2000].map((part, i) => part * needed * noise[i]);
      if (shares.some((share) => share >= 1)) continue;
      const { corner } = greedy(region.rankFor(shares.map((share) => -0.5 * Math.log2(1 - share))), weights);
      least = Math.min(least, corner[0] * weights[0] + corner[1] * weights[1]);
    }
    const { value } = region.cheapest(weights);
    expect(least).toBeGreaterThan(value - 1e-12);
    expect(least).toBeCloseTo(value, 4);
  }
});

it("handles zero and infinite weights", () => {
  const region = ceoRegion({ variance: 1, noise: [0.5, 0.5, 0.5], distortion: 0.25 });
  expect(region.cheapest([1, Infinity, Infinity])).toBeUndefined();
  expect(region.cheapest([0, 1, Infinity]).rates).toEqual(
    Float64Array.of(Infinity, region.cheapest([0, 1, Infinity]).value, 0),
  );
  const free = region.cheapest([0, 0, 1]);
  expect([free.value, free.rates[2], free.rates.every(Number.isFinite)]).toEqual([0, 0, true]);
  expect(ceoRegion({ variance: 1, noise: [1], distortion: 2 }).cheapest([1]).value).toBe(0);
});

it("the shortfall is the worst over all subsets, and a mix of points has none", () => {
  const noise = [...draw(5)].map((n) => 0.2 + n);
  const region = ceoRegion({ variance: 1, noise, distortion: 0.25 });
  for (let trial = 0; trial < 50; trial++) {
    const [rates, r] = [draw(5).map((rate) => 2 * rate), draw(5)];
    const precision = (subset) => 1 + sum(subset.map((i) => (1 - 4 ** -r[i]) / noise[i]));
    const lack = (rest) =>
      sum(r.map((own, i) => (rest.includes(i) ? 0 : own - rates[i]))) +
      0.5 * Math.log2(precision([0, 1, 2, 3, 4]) / precision(rest));
    expect(region.shortfall({ rates, quantizerRates: r })).toBeCloseTo(Math.max(...subsets(5).map(lack)), 10);
    const mix = region.mix([region.cheapest(draw(5)), region.cheapest(draw(5))], [0.3, 0.7]);
    expect([region.shortfall(mix), region.distortion(mix.quantizerRates)]).toEqual([
      expect.closeTo(0, 10),
      expect.closeTo(0.25, 10),
    ]);
  }
});
