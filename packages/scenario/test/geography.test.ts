import { degreesAt } from "@rateflow/model/geography";
import { expect, it } from "vitest";
import { importProblem, linkByRule } from "../src/index.ts";

const field = { variance: 1, decay: 0.001, step: 0.1 };
const imported = (data, options) =>
  importProblem({ nodes: { name: "nodes.csv", data }, terminals: ["t"], ...field, ...options });
const degrees = "id,lat,lon,z\nt,46.2,7.3,500\na,46.21,7.31,900\nb,46.19,7.33,450";

it.each([
  { radius: 4, cost: "distance" },
  { radio: "sx1276", broadcast: true },
])("degrees and heights stay in the problem, and its rule gives the same links again: %j", async (rule) => {
  const { problem } = await imported(degrees, { ...rule, terminals: [], gateways: ["t", "b"] });
  expect(problem.nodes[1]).toMatchObject({ latitude: 46.21, longitude: 7.31, height: 900 });
  expect(problem.terminals).toEqual(["server"]);
  expect(linkByRule(problem, rule)).toEqual(problem);
});

it("a projected system gives degrees, and places a new point within a metre", async () => {
  const data = "id,x,y\nt,500000,5000000\na,505000,5003000";
  const { problem } = await imported(data, { crs: "EPSG:32632", radius: 9000 });
  const [t, a] = problem.nodes;
  // The central meridian of UTM zone 32 is 9° east.
  expect([t.x, t.longitude, t.latitude]).toEqual([500000, expect.closeTo(9, 8), expect.closeTo(45.15348, 4)]);
  expect(degreesAt(problem.geography, a)).toEqual({
    latitude: expect.closeTo(a.latitude, 5),
    longitude: expect.closeTo(a.longitude, 5),
  });
});

it("an origin puts a local plan on Earth, in its own unit", async () => {
  const options = { origin: { latitude: 0, longitude: 10 }, positionUnit: "km", radio: "cc2420" };
  const { problem, notes } = await imported("id,x,y\nt,0,0\na,0,111.19508", options);
  expect(problem.nodes[1]).toMatchObject({ latitude: expect.closeTo(1, 6), longitude: 10 });
  expect(notes.join()).toMatch(
    /"a" is 111 km from "t", the nearest node with a path, and the radio reaches 8\d\S* m/,
  );
});

it("gateways are on mains power, and the server takes no node's id", async () => {
  const options = { terminals: [], gateways: ["t"], radius: 5, battery: 9, idle: 1 };
  const { problem } = await imported("id,x,y\nt,0,0\nserver,0,1", options);
  expect(problem.nodes.map(({ id, battery, idle }) => [id, battery, idle])).toEqual([
    ["t", undefined, undefined],
    ["server", 9, 1],
    ["server+", undefined, undefined],
  ]);
});

it.each([
  [(row) => new Date(row * 604_800_000).toJSON(), 604_800],
  [(row) => new Date(row * 30_000 + (row % 3)).toJSON(), 30],
  [(row) => row, undefined],
])("the period comes from the log's dates, and from nothing else", async (timeOf, period) => {
  const rows = Array.from({ length: 20 }, (_, row) => `${timeOf(row)},${Math.sin(row)}`);
  const readings = { name: "log.csv", data: `time,a\n${rows.join("\n")}` };
  const { problem } = await importProblem({
    nodes: { name: "n.csv", data: degrees },
    terminals: ["t"],
    radio: "sx1276",
    readings,
    period: "log",
  });
  expect([problem.period, problem.budgets?.[0].limit]).toEqual([period, period]);
});
