import fc from "fast-check";
import { expect, it } from "vitest";
import { greatCircle, load, spelt } from "./networks.ts";

const byDistance = { radius: 1e6, cost: "distance" };
const lengthOf = async (nodes, options) => (await load(nodes, { ...byDistance, ...options })).links[0].cost;
const geoJson = (features, crs) =>
  JSON.stringify({ type: "FeatureCollection", crs: crs && { properties: { name: crs } }, features });
const feature = (type, coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});

it.each([
  ["id,x,y,z\na,0,0,0\nb,3,4,12", {}, 13],
  ["id,x,y,z\na,0,0,0\nb,3,4,12", { columns: { z: "none" } }, 5],
  ["id,x,y,floor\na,0,0,0\nb,3,4,12", { columns: { z: "floor" } }, 13],
  ["id,x (km),y (m),z (m)\na,0,0,0\nb,3,4000,12000", {}, 13],
  ["id,lat,lon,z (ft)\na,47,8,0\nb,47,8,1000", {}, 0.3048],
  [
    geoJson([feature("Point", [8, 47, 10], { id: "a" }), feature("Point", [8, 47, 510], { id: "b" })]),
    {},
    0.5,
  ],
  ["id\tx\ty\n5s\t16s\t16s\na\t0\t0\nb\t3\t4", {}, 5],
  ["id,x,y\na,0,0\nb,3,4\nc,-999.0,-999", { missing: ["-999"], unplaced: "omit" }, 5],
  ["7,8,9\nname,east,north\na,0,0\nb,3,4", { nodesHeader: 2 }, 5],
  ["a,0,0\nb,3,4", { nodesHeader: "none" }, 5],
  ["id,x,y\na,0,6000000\nb,1000,6000000", { crs: "EPSG:3395" }, 0.677],
])("measures %j with %j", async (nodes, options, length) => {
  expect(await lengthOf(nodes, options)).toBeCloseTo(length, 2);
});

it("counts a pair as out of range by its height, and points to a column that may be one", async () => {
  expect((await load("id,x,y,z\na,0,0,0\nb,3,4,12", { radius: 12 })).links).toEqual([]);
  expect((await load("id,x,y,height\na,0,0,0\nb,3,4,12", byDistance)).said).toMatch(
    /Warning: .*"z":"height"/,
  );
});

const inFeet = [feature("Point", [1e6, 2e5], { id: "a" }), feature("Point", [1e6 + 3937, 2e5], { id: "b" })];
it.each([
  [geoJson(inFeet, "urn:ogc:def:crs:EPSG::2263"), {}],
  [geoJson(inFeet, "+proj=tmerc +lon_0=-74 +x_0=300000 +ellps=GRS80 +units=us-ft"), {}],
  ["id,x,y\na,1000000,200000\nb,1003937,200000", { crs: "EPSG:2263" }],
  ["id,x,y\n,ft,ft\na,0,0\nb,3937.008,0", {}],
  ["id,x,y\na,0,0\nb,1.2,0", { positionUnit: "km" }],
])("gives a radio metres: %#", async (nodes, options) => {
  expect((await load(nodes, { radio: "sx1276", ...options })).ruler.distance(0, 1)).toBeCloseTo(1200, 2);
});

it("takes the nodes from logs that carry their positions", async () => {
  const log = (lat) => `time,lat,lon,temp\n2024-01-01,${lat},8,1\n2024-01-02,${lat},8,2`;
  const nodes = [
    { name: "logs/a.csv", data: log(47) },
    { name: "logs/b.csv", data: log(48) },
  ];
  const network = await load("", { ...byDistance, nodes });
  expect(network.links[0]).toMatchObject({
    from: "a",
    to: "b",
    cost: expect.closeTo(greatCircle([47, 8], [48, 8]), 4),
  });
});

const points = ["a", "b", "c"].map((id, k) => feature("Point", [k, 0], { id }));
it.each([
  [
    [
      [
        [0, 0],
        [0.3, 1],
      ],
      [
        [1, 0],
        [0.6, 1],
      ],
      [
        [0.3, 1],
        [0.6, 1],
      ],
    ],
    {},
    ["a>b", "b>a"],
  ],
  [
    [
      [
        [0, 0],
        [0.5, 1],
      ],
      [
        [0.5, 1],
        [1, 0],
      ],
    ],
    { from: "a", to: "b" },
    ["a>b", "b>a"],
  ],
  [
    [
      [
        [0, 0],
        [1, 0],
      ],
      [
        [0, 0],
        [0.5, 1],
        [1, 0],
      ],
    ],
    {},
    ["a>b", "b>a"],
  ],
  [
    [
      [
        [0, 0],
        [1, 0],
      ],
      [
        [1, 0],
        [2, 0],
      ],
    ],
    {},
    ["a>b", "b>a", "b>c", "c>b"],
  ],
])("a MultiLineString links each pair once: %#", async (parts, properties, links) => {
  expect(spelt(await load(geoJson([...points, feature("MultiLineString", parts, properties)])))).toEqual(
    links,
  );
});

it("counts a channel of a trace that was never measured as lost", async () => {
  const rows = ["a,b,11,0.8,100", "a,b,11,0.4,300", "a,b,12,1,100", "b,a,,0.6,100"];
  const trace = ['{"channels": [11, 12, 13, 14]}', "src,dst,channel,pdr,tx_count", ...rows].join("\n");
  expect(spelt(await load(trace), "delivery")).toEqual([`a>b ${(0.5 + 1) / 4}`, "b>a 0.6"]);
});

it("reads binary prefixes, and refuses a speed in a unit that it does not know", async () => {
  const links = (unit) => load("id\na\nb", { links: `from,to,bitrate (${unit})\na,b,2`, period: 1 });
  expect(spelt(await links("Mibit/s"), "capacity")).toEqual([`a>b ${2 ** 21}`]);
  await expect(links("baud")).rejects.toThrow('the unit "baud"');
});

const sections = "NODES 2\nlabel x y\na 0 0\nb 1 1\n\nEDGES 1\nlabel src dest weight\nL0 1 0 3\n";
const zigbee = JSON.stringify({
  directed: true,
  nodes: [
    { type: "Router", addr: "0xa", friendly: "a" },
    { type: "Router", addr: "0xb", friendly: "b" },
  ],
  links: [{ source: { addr: "0xb" }, target: { addr: "0xa" }, weight: 3 }],
});
it.each([
  [sections, {}],
  [zigbee, { columns: { id: "friendly" } }],
  ["id\na\nb", { links: "p,q,r\nb,a,3", linksHeader: 1, columns: { cost: "r" } }],
])("finds the ends of the link in %j", async (nodes, options) => {
  expect(spelt(await load(nodes, options), "cost")).toEqual(["b>a 3"]);
});

it.each([
  ["limit of 100,000", `graph [\n${"node [ id 1 ]\n".repeat(100_001)}]`],
  ["items in one node or edge", `graph [ node [ ${"a 1 ".repeat(100_001)}] ]`],
  [
    "items in one node or edge",
    `<graphml><graph><node id="a">${"<a/>".repeat(100_001)}</node></graph></graphml>`,
  ],
  ["objects and lists", `{"type":"FeatureCollection","features":[${"{},".repeat(8e6)}{}]}`],
])("refuses a graph past the %s", async (message, text) => {
  await expect(load(text)).rejects.toThrow(message);
});

it("a damaged network is read or refused with an InputError", async () => {
  const files = [
    sections,
    zigbee,
    geoJson(
      [
        ...points,
        feature("MultiLineString", [
          [
            [0, 0],
            [0.5, 1],
          ],
          [
            [0.5, 1],
            [1, 0],
          ],
        ]),
      ],
      "EPSG:4326",
    ),
    'graph [ directed 1 node [ id 1 label "a" x 0 y 0 ] node [ id 2 label "b" x 1 y 1 ] edge [ source 1 target 2 ] ]',
    '<graphml><key id="x" for="node" attr.name="x"/><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>',
    "?SNDlib\nNODES (\n a ( 1 2 )\n b ( 3 4 )\n)\nLINKS (\n L ( a b ) 1 0 0 0 ( 4 1 )\n)\n",
    '{"channels": [11]}\nsrc,dst,channel,pdr\na,b,11,0.5\n',
  ];
  const piece = fc.constantFrom(...'[]{}(),:"<>/ \n0-a', "null", "[]", "1e999", "");
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...files),
      fc.array(fc.tuple(fc.nat(), fc.nat(6), piece), { maxLength: 3 }),
      async (file, edits) => {
        const text = edits.reduce(
          (all, [at, cut, added]) =>
            all.slice(0, at % file.length) + added + all.slice((at % file.length) + cut),
          file,
        );
        expect(
          await load(text).then(
            () => true,
            (error) => error.name === "InputError" || error,
          ),
        ).toBe(true);
      },
    ),
    { seed: 4, numRuns: 1000 * Number(process.env.RATEFLOW_SEEDS ?? 1) },
  );
});
