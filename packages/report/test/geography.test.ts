import { createHighsBackend } from "@rateflow/lp-highs";
import { solve } from "@rateflow/planner";
import { generateProblem } from "@rateflow/scenario";
import { expect, it } from "vitest";
import { drawNetwork, renderReport } from "../src/index.ts";
import { planToCsv, planToGeojson, planToGraphml, planToKml } from "../src/text.ts";
import { scaleBarOf } from "../src/view.ts";

const backend = await createHighsBackend();

/** One bit, of which a quarter fits the cheap link to the gateway across the date line. */
const problem = {
  format: "rateflow/1",
  geography: { metresPerUnit: 1000 },
  nodes: [
    { id: "s", label: "</name>&", x: 0, y: 0, latitude: 0, longitude: 179, height: 10 },
    { id: "east", x: 3, y: 4, latitude: 2, longitude: -179, height: 10 },
    { id: "west", x: -3, y: 0, latitude: 1e-7, longitude: 178 },
    { id: "cloud" },
  ],
  links: [
    { from: "s", to: "east", capacity: 0.25 },
    { from: "s", to: "west", cost: 2 },
    ...["east", "west"].map((from) => ({ from, to: "cloud", cost: 0, transmit: 0 })),
  ],
  sources: ["s"],
  terminals: ["cloud"],
  model: { kind: "discrete", outcomes: [0, 1].map((bit) => ({ symbols: [bit], probability: 0.5 })) },
};
const plan = await solve(problem, { backend });

it("maps show each gateway's share, and no server", () => {
  const svg = drawNetwork(problem, plan);
  expect(svg).toMatch(/25%: east/);
  expect(svg + planToGeojson(problem, plan) + planToKml(problem, plan)).not.toContain("cloud");
});

it("GeoJSON has longitudes first, heights where they are known, and is cut at the date line", () => {
  const geometries = JSON.parse(planToGeojson(problem, plan)).features.map(
    ({ geometry }) => geometry.coordinates,
  );
  expect(geometries).toEqual([
    [179, 0, 10],
    [-179, 2, 10],
    [178, 1e-7],
    [
      [179, 0],
      [178, 1e-7],
    ],
    [
      [
        [179, 0, 10],
        [180, 1, 10],
      ],
      [
        [-180, 1, 10],
        [-179, 2, 10],
      ],
    ],
  ]);
});

it("KML keeps names as text and numbers as decimals, and GraphML declares the degrees", () => {
  expect(planToKml(problem, plan)).toMatch(
    /<name>&#60;.name&#62;&#38;<.name>.*<coordinates>179,0,10<.*<coordinates>178,0.0000001</s,
  );
  expect(planToGraphml(problem, plan)).toMatch(/<key id="height".*<data key="latitude">2</s);
  const nodes = problem.nodes.map(({ latitude: _, ...node }) => node);
  expect(() => planToKml({ ...problem, nodes }, plan)).toThrow("a map needs degrees");
});

it("routes give each next hop its share and its length", () => {
  expect(planToCsv(problem, plan, "routes").split("\n").slice(1)).toEqual([
    "cloud,s,west,0.75,0.75,0.75,,,1,3000,1,",
    "cloud,s,east,0.25,0.25,0.25,,,1,5000,0,",
    "",
  ]);
});

it("a scale bar is a round length, and a map that was laid out has none", () => {
  expect(scaleBarOf(problem, 300)).toEqual({ pixels: 60, text: "200 m" });
  expect(scaleBarOf({ ...problem, geography: undefined }, 20)).toEqual({ pixels: 100, text: "5 units" });
  expect(scaleBarOf({ ...problem, nodes: problem.nodes.map(({ id }) => ({ id })) }, 20)).toBeUndefined();
});

it("a CEO report zooms to the sensors in use, and a long schedule is folded", async () => {
  const page = async (options) => {
    const own = generateProblem({ nodes: 90, sources: 45, terminals: 1, cost: "distance", ...options });
    return renderReport(own, await solve(own, { backend }));
  };
  expect(await page({ experiment: "ceo" })).toMatch(
    /A close-up of the sensors in use.*<summary>The whole network/s,
  );
  expect(await page({})).toMatch(/<h3>Terminal \w+<.h3><details><summary>\d+ stages? and/);
});
