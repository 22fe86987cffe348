import { seededRandom } from "@rateflow/graph";
import { expect, it } from "vitest";
import { findLinkRule, linkByRule, linksWithin, readQuantities, rulerOf } from "../src/index.ts";

const random = seededRandom(3);
const nodes = Array.from({ length: 40 }, (_, at) => ({ id: `n${at}`, x: 100 * random(), y: 100 * random() }));
const model = { kind: "ceo", variance: 1, noise: [1], distortion: 0.9 };
const bare = { format: "rateflow/1", nodes, links: [], sources: ["n1"], terminals: ["n0"], model };

it("links exactly the pairs within the radius, with the figures of the rule", () => {
  const rule = { radius: 30, cost: "distance-squared", capacity: 9, transmit: 2, amplifier: 0.01 };
  const expected = nodes.flatMap((a) =>
    nodes.flatMap((b) => {
      const squared = (a.x - b.x) ** 2 + (a.y - b.y) ** 2;
      const figures = { cost: expect.closeTo(squared, 6), transmit: expect.closeTo(2 + 0.01 * squared, 6) };
      return a !== b && squared <= 900 ? { from: a.id, to: b.id, capacity: 9, ...figures } : [];
    }),
  );
  const problem = linkByRule(bare, rule);
  expect(problem.links).toEqual(expected);
  expect(linkByRule(bare, findLinkRule(problem)).links).toEqual(expected);
});

it("keeps a pair that is at the radius but for rounding", () => {
  const pair = [
    { id: "a", x: 0.1, y: 0 },
    { id: "b", x: 0.1 + 0.2, y: 0 },
  ];
  expect(linksWithin(rulerOf(pair), 0.2, 1)).toHaveLength(2);
});

it("turns charges and currents into joules", () => {
  expect(readQuantities({ battery: "2500mAh", idle: "10uA", period: "2min", voltage: "3V" })).toMatchObject({
    battery: 2.5 * 3600 * 3,
    idle: 0.0036,
    period: 120,
  });
});

it("names the library's option in an error, and gives it as data", () => {
  const error = expect.objectContaining({
    message: "battery: a charge needs `voltage`",
    note: {
      code: "invalid-option",
      severity: "error",
      option: "battery",
      parts: [{ option: "battery" }, ": a charge needs ", { option: "voltage" }],
    },
  });
  expect(() => readQuantities({ battery: "2500mAh" })).toThrow(error);
});
