import fc from "fast-check";
import { expect, it } from "vitest";
import { degreesAt, describeGap, distancesAmong, lengthText, pointAt } from "../src/geography.ts";
import { serverOf } from "../src/index.ts";

const between = (min, max) => fc.double({ min, max, noNaN: true });

it("degrees and the plane convert back and forth, at the poles and the date line too", () => {
  const origin = fc.record({ latitude: between(-90, 90), longitude: between(-180, 180) });
  const axes = fc.constantFrom(undefined, [0.6, 0.8, -0.8, 0.6], [1.01, 0, 0, 0.99]);
  const point = fc.record({ x: between(-1e6, 1e6), y: between(-1e6, 1e6) });
  const property = fc.property(origin, axes, point, (degrees, own, at) => {
    const geography = { metresPerUnit: 1, origin: { ...degrees, x: 500, y: -20, axes: own } };
    const back = pointAt(geography, degreesAt(geography, at));
    return Math.hypot(back.x - at.x, back.y - at.y) < 0.005;
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

it("a quarter of a meridian north of the equator is the pole, and east of it 90° of longitude", () => {
  const geography = { metresPerUnit: 1000, origin: { latitude: 0, longitude: 170 } };
  const quarter = (Math.PI / 2) * 6371.0088;
  expect(degreesAt(geography, { x: 0, y: quarter }).latitude).toBe(90);
  expect(degreesAt(geography, { x: quarter, y: 0 })).toEqual({ latitude: 0, longitude: -100 });
  expect(degreesAt({ metresPerUnit: 1 }, { x: 0, y: 0 })).toBeUndefined();
});

it("heights are metres whatever the unit of x and y", () => {
  const nodes = [{ x: 0, y: 0, height: 0 }, { x: 3, y: 0, height: 4000 }, { x: 0, y: 2 }, {}];
  const distance = distancesAmong(nodes, { metresPerUnit: 1000 });
  expect([distance(0, 1), distance(0, 2), distance(0, 3)]).toEqual([5, 2, Number.NaN]);
  expect([0.9996, 0.012].map((length) => lengthText({ metresPerUnit: 1000 }, length))).toEqual([
    "1 km",
    "12 m",
  ]);
});

it("the gap is the shortest between the cut-off side and the terminal's", () => {
  const nodes = [
    ["t", 0],
    ["a", 10],
    ["relay", 45],
    ["far", 50],
    ["idle", 20],
  ].map(([id, x]) => ({ id, x, y: 0 }));
  const problem = {
    nodes,
    sources: ["a", "far"],
    links: [
      { from: "a", to: "t" },
      { from: "far", to: "relay" },
    ],
  };
  expect(describeGap(problem, "t")).toBe(
    '"relay" is 35 from "a", the nearest node with a path, and the longest link is 10.',
  );
  expect(
    describeGap({ ...problem, geography: { metresPerUnit: 1 }, radioModel: { range: 12.34 } }, "t"),
  ).toMatch(/35 m .* the radio reaches 12.3 m/);
  expect(describeGap({ ...problem, sources: ["a"] }, "t")).toBeUndefined();
});

it("a server is a terminal with no place, behind links that cost nothing", () => {
  const link = { from: "g", to: "s", cost: 0, transmit: 0 };
  const problem = { nodes: [{ id: "g" }, { id: "s" }], sources: ["g"], terminals: ["s"], links: [link] };
  expect(serverOf(problem)).toEqual({ id: "s", gateways: [{ id: "g", link: 0 }] });
  for (const change of [{ cost: 1 }, { transmit: undefined }, { capacity: 9 }, { delivery: 0.5 }])
    expect(serverOf({ ...problem, links: [{ ...link, ...change }] })).toBeUndefined();
});
