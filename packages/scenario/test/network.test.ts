import { expect, it } from "vitest";
import { importProblem } from "../src/index.ts";

const file = (data) => ({ name: "in", data });
const read = async (nodes, options = {}) =>
  (await importProblem({ nodes: file(nodes), terminals: ["b"], ...options })).problem;
const pair = "id,x,y\na,0,0\nb,3,4\n";

it("reads a table with no header, and links both ways up to the radius", async () => {
  const { links, nodes } = await read("a 0 0\nb 3 4\nc 9 9\n", {
    radius: 5,
    cost: "distance",
    capacity: 7,
    amplifier: 0.1,
    battery: 2,
  });
  expect(links).toEqual(
    [
      ["a", "b"],
      ["b", "a"],
    ].map(([from, to]) => ({ from, to, capacity: 7, cost: 5, transmit: 3.5 })),
  );
  expect(nodes.map(({ battery }) => battery)).toEqual([2, undefined, 2]);
});

it.each([
  ["Station,Lon,Lat\na,0,0\nb,1,0", 111.195],
  ["id,latitude,longitude\na,60,179.5\nb,60,179.5° W", 55.597],
  ["# id lat lon\na 45 7\nb 46 7", 111.195],
])("projects degrees to the great-circle distance: %#", async (nodes, km) => {
  expect((await read(nodes, { radius: 200, cost: "distance" })).links[0].cost).toBeCloseTo(km, 2);
});

it("an edge list, GraphML and node-link JSON give the same network", async () => {
  const graphml = `<?xml version="1.0"?><graphml><key id="0" for="node" attr.name="x"/><key id="1" for="node" attr.name="y"/>
    <key id="2" for="edge" attr.name="capacity"><default>7</default></key><key id="3" for="edge" attr.name="weight"/>
    <graph edgedefault="undirected"><node id="a"><data key="0">0</data><data key="1">0</data></node>
    <node id="b"><data key="0">3</data><data key="1">4</data></node><edge source="a" target="b"><data key="3">2</data></edge></graph></graphml>`;
  const nodeLink = {
    directed: false,
    nodes: [
      { id: "a", pos: [0, 0] },
      { id: "b", x: 3, y: 4 },
    ],
    edges: [{ source: "a", target: "b", capacity: 7, cost: 2, weight: 9 }],
  };
  const listed = await read(pair, { links: file("Cost,Source,Target,Capacity\n2,a,b,7"), twoWay: true });
  expect(listed.links).toEqual(
    [
      ["a", "b"],
      ["b", "a"],
    ].map(([from, to]) => ({ from, to, capacity: 7, cost: 2 })),
  );
  for (const other of [
    read(graphml),
    read(JSON.stringify(nodeLink)),
    read(pair, { links: file("a b 7 2\nb a 7 2") }),
  ])
    expect(await other).toEqual(listed);
});

it.each([
  [`${pair}a,1,1`, {}, 'in, line 4: node "a" is repeated; it is first at in, line 2'],
  [`${pair}Total,3,4`, {}, 'in, line 4: "Total" looks like a summary row'],
  ["nr,breite,laenge\na,1,2\nb,1,3", {}, "in, line 1: expected a header with x and y"],
  ["a,1,oops\nb,1,3", {}, "in, line 1: expected a header"],
  ["a,1,2,3\nb,1,3,3", {}, "in, line 1: 4 columns need a header"],
  ["id,lat,lon\nb,91,0", {}, 'in, line 2: node "b" is not on Earth'],
  [pair, { terminals: ["z"] }, 'terminal: unknown node "z"'],
  [pair, { radius: undefined, links: file("from,to\na,z") }, 'in, line 2: unknown node "z"'],
  [pair, { goal: "max-lifetime" }, "needs batteries"],
  [pair, { radius: -1 }, "radius: expected a positive number"],
  ["<graphml><graph>\n<node></graph>", {}, "in, line 2"],
  [`<graphml>${"<a>".repeat(99)}`, {}, "levels of nesting"],
  [
    Array.from({ length: 1500 }, (_, i) => `${i || "b"} 0 0`).join("\n"),
    {},
    "radius gives more than 2000000 links",
  ],
  [Array.from({ length: 100_001 }, (_, i) => `${i} 0 0`).join("\n"), {}, "more than the limit of 100,000"],
])("refuses network %#", async (nodes, options, message) => {
  await expect(read(nodes, { radius: 5, ...options })).rejects.toThrow(message);
});
