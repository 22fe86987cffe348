import { seededRandom } from "@rateflow/graph";
import { expect, it } from "vitest";
import { describeNetwork, readNetwork } from "../src/index.ts";
import { greatCircle, load, spelt } from "./networks.ts";

const byDistance = { radius: 500, cost: "distance" };
const apart = greatCircle([47.5, -8.25], [48.2625, -9]);

it.each([
  [`id,lat,lon\na,47°30'00"N,8°15'W\nb,48°15′45″N,9° W`, {}],
  ["id;lat;lon\na;N 47 30,0;W 8 15\nb;48:15:45;-9:00:00", {}],
  ["id,lat,lon\na,47d30m0sN,-8 15 0\nb,48-15-45N,9W", {}],
  [`a,8°15'W,47°30'N\nb,9°W,48°15'45''N`, {}],
  ["Site ID,SITE_LATITUDE,SITE_LONGITUDE,long_name\na,47.5,-8.25,x\nb,48.2625,-9,y", {}],
  ["id,stationLat,stationLng\na,47.5,-8.25\nb,48.2625,-9", {}],
  ["id,x (deg),y (deg)\na,-8.25,47.5\nb,-9,48.2625", {}],
  ["id,x,y\na,-8.25,47.5\nb,-9,48.2625", { coordinates: "latlon" }],
  ["id,x,y,lat,lon\na,0,0,47.5,-8.25\nb,1,1,48.2625,-9", { coordinates: "latlon" }],
  ["a,47.5,-8.25\nb,48.2625,-9", { coordinates: "latlon" }],
  ["7 -8.25 47.5 a\n9 -9 48.2625 b", { columns: { id: "4", longitude: "2", latitude: "3" } }],
  [
    "Orte\nOrt,Breite,Länge\na,47.5,-8.25\nb,48.2625,-9",
    { columns: { latitude: "breite", longitude: "Länge" } },
  ],
  ["Ort,Breite,Länge\na,47.5,-8.25\nb,48.2625,-9", { columns: { latitude: "2", longitude: "3" } }],
  [
    "date,AQS_SITE_ID,lat,lon\n2024-01-01,a,47.5,-8.25\n2024-01-01,b,,\n2024-01-02,b,48.2625,-9\n2024-01-02,a,47.5001,-8.25",
    {},
  ],
])("reads the degrees of %j", async (nodes, options) => {
  const network = await load(nodes, { ...byDistance, ...options });
  expect(network.ids).toEqual(["a", "b"]);
  expect(network.links[0].cost).toBeCloseTo(apart, 6);
});

it("links and prices the whole globe along great circles", async () => {
  const random = seededRandom(5);
  const places = Array.from({ length: 80 }, () => [180 * random() - 90, 360 * random() - 180]);
  const network = await load(`id,lat,lon\n${places.map((at, i) => `${i},${at}`).join("\n")}`, {
    radius: 4000,
    cost: "distance",
    terminals: ["0"],
    sources: ["1"],
  });
  const expected = places.flatMap((a, from) =>
    places.flatMap((b, to) =>
      from !== to && greatCircle(a, b) <= 4000
        ? { from: `${from}`, to: `${to}`, cost: expect.closeTo(greatCircle(a, b), 5) }
        : [],
    ),
  );
  expect(network.links).toEqual(expected);
  expect(network.said).toMatch(/a field model measures between x and y, up to \d+% too long/);
});

it("a radio link across the date line does not depend on far nodes", async () => {
  const metres = 1000 * greatCircle([0, 179.95], [0, -179.95]);
  const planar = await load(`id,x,y\na,0,0\nb,${metres},0`, { radio: "sx1276" });
  const global = await load("id,lat,lon\na,0,179.95\nb,0,-179.95\nc,80,180\nd,70,0\ne,60,0", {
    radio: "sx1276",
  });
  expect(global.links.length).toBeGreaterThan(0);
  expect(global.links).toEqual(planar.links);
});

it.each([
  ["a,37.364,-121.901\nb,37.4,-121.95", {}, true],
  ["id,x,y\na,6.04,50.76\nb,13.39,52.52", {}, true],
  ["a,37.364,-121.901\nb,37.4,-121.95", { coordinates: "xy" }, false],
  ["id,x_m,y_m\na,6.04,50.76\nb,13.39,52.52", {}, false],
  ["a 1.5 23\nb 40.5 2", {}, false],
  ["a 0.1234 0.5678\nb 0.9876 0.4321", {}, false],
  ["a 500000.123 4100000.456\nb 500100.123 4100000.456", {}, false],
])("doubts whether %j with %j is planar: %s", async (nodes, options, doubted) => {
  expect((await load(nodes, { radius: 1, ...options })).said.includes('`coordinates: "latlon"`')).toBe(
    doubted,
  );
});

it("joins columns into an id, and drops a battery that is a reading", async () => {
  const log =
    "County,Site Num,Date Local,lat,lon,battery\n1,7,2024-01-01,30,-88,3\n3,7,2024-01-01,31,-87,3\n1,7,2024-01-02,30,-88,2.9";
  await expect(load(log, { radius: 500 })).rejects.toThrow(/line 3: node "7" is repeated.*`columns: {"id":/);
  const network = await load(log, {
    radius: 500,
    columns: { id: "County+Site Num" },
    terminals: ["1-7"],
    sources: ["3-7"],
  });
  expect(network.nodes.map(({ id, battery }) => [id, battery])).toEqual([
    ["1-7", undefined],
    ["3-7", undefined],
  ]);
  expect(network.said).toContain("left out the battery column");
});

it("refuses, omits or places a node with no position", async () => {
  const run = (unplaced) =>
    load("id,lat,lon\na,0,179\nhub,,\nb,0,-179", { links: "a hub\nhub b\nb a", cost: "distance", unplaced });
  await expect(run()).rejects.toThrow(/node "hub".*`unplaced/);
  expect(spelt(await run("omit"))).toEqual(["b>a"]);
  expect((await run("between")).links.map(({ cost }) => cost / greatCircle([0, 0], [0, 1]))).toEqual(
    [1, 1, 2].map((degrees) => expect.closeTo(degrees, 6)),
  );
});

it.each([
  ["id,lat,lon\nb,47°70'N,8°E", {}, `line 2: the latitude, "47°70'N", has 60 or more minutes`],
  ["id,lat,lon\nb,8°15'E,47°N", {}, 'is marked E; `columns: {"latitude":"NAME"}`'],
  ["id,lat_a,lat_b,lon\nb,1,2,3", {}, 'pick one with `columns: {"latitude":"NAME"}`'],
  [
    "id,x,y\nb,1,2",
    { columns: { battery: "cell" } },
    'line 1: `columns: {"battery":"cell"}`: there is no column "cell"',
  ],
  ["id,x,y\nb,1,2", { columns: { height: "2" } }, '"height" is no role'],
  ["b,1,2", { columns: { x: "9", y: "3" } }, "a number from 1 to 3"],
  ["id,x,y\nb,500,600", { coordinates: "latlon" }, "is not on Earth"],
])("refuses the nodes %j with %j", async (nodes, options, message) => {
  await expect(load(nodes, { radius: 1, ...options })).rejects.toThrow(message);
});

it.each([
  [
    "id,x_m,y_m\na,0,0\nb,3,4\nc,3,16\nd,9,9",
    "a b\nb c\na c",
    "The network has 4 nodes and 3 one-way links, 5 to 16.3 m long (median 12). It falls into 2 components, the largest of 3 nodes.",
  ],
  [
    "id,lat,lon\na,0,0\nb,1,0",
    "a b",
    "The network has 2 nodes and 1 one-way link, 111 km long. It is one connected component.",
  ],
  ["id\na\nb", "a b\nb a", "The network has 2 nodes and 2 one-way links. It is one connected component."],
])("describes the network %j", async (nodes, links, account) => {
  const options = { nodes: { name: "n", data: nodes }, links: { name: "l", data: links }, terminals: ["b"] };
  expect(describeNetwork(await readNetwork(options)).join(" ")).toBe(account);
});

it("warns where a log spells a node in two ways", async () => {
  const { said } = await load("id,x,y\na,0,0\nb,1,1\na,0,0\nB.,1,1", { radius: 5 });
  expect(said).toContain('"b", "B." became separate nodes');
});

it.each(["id,Latitude,Elevation,X,Y", "id,u,v,X_CENTROID,Y_CENTROID"])(
  "finds x and y under %s",
  async (header) => {
    const { nodes } = await load(`${header}\na,50,7,0,0\nb,51,8,3,4`, { radius: 5 });
    expect(nodes[1]).toMatchObject({ x: 3, y: 4 });
  },
);

it("lists the ids when the terminal is none of them", async () => {
  await expect(load("code,name,x,y\nk1,a,0,0\nk2,c,3,4", { radius: 5 })).rejects.toThrow(
    'unknown node "b"; the ids are "k1", "k2", and `columns: {"id":"NAME"}`',
  );
});
