import { expect, it } from "vitest";
import { greatCircle, load, spelt } from "./networks.ts";

const feature = (type, coordinates, properties = {}, id = undefined) => ({
  type: "Feature",
  id,
  properties,
  geometry: { type, coordinates },
});
const geoJson = (features, crs) =>
  JSON.stringify({
    type: "FeatureCollection",
    crs: crs && { type: "name", properties: { name: crs } },
    features,
  });
const mercator = ([lon, lat]) =>
  [(lon * Math.PI) / 180, Math.log(Math.tan(Math.PI / 4 + (lat * Math.PI) / 360))].map(
    (value) => 6378137 * value,
  );
const [a, b] = [
  [8, 47],
  [9, 48],
];
const pair = (at) => [
  feature("Point", at(a), { station_id: "a" }, "0"),
  feature("Point", at(b), { station_id: "b" }, "1"),
  feature("LineString", [at(a), at([8, 48]), at(b)]),
];
const osmnx = (crs) => `<graphml><key id="c" for="graph" attr.name="crs"/><graph edgedefault="directed">
  <node id="a"><data key="x">8</data><data key="y">47</data></node><node id="b"><data key="x">9</data><data key="y">48</data></node>
  <edge source="a" target="b" directed="0"><data key="length">150000</data></edge><data key="c">${crs}</data></graph></graphml>`;
const gml = `# by hand\nCreator "x"\ngraph [\n node [ id 0 label "a" Longitude 8 Latitude 47 ]\n node [ id 1 label "&#98;" Longitude 9 Latitude 48 ]\n edge [ source 0 target 1 ]\n]`;
const sndlib = `?SNDlib native format; type: network; version: 1.0\n# NODES (\nNODES (\n a ( 8 47 )\n b ( 9 48 )\n)\nLINKS (\n L ( a b ) 40.00 0.00 3.00 0.00 ( 160 9 640 20 )\n)\nDEMANDS (\n D ( a b ) 1 5 UNLIMITED\n)`;
const sndlibXml = `<?xml version="1.0"?><network xmlns="http://sndlib.zib.de/network"><networkStructure><nodes coordinatesType="geographical">
  <node id="a"><coordinates><x>8</x><y>47</y></coordinates></node><node id="b"><coordinates><x>9</x><y>48</y></coordinates></node></nodes>
  <links><link id="L"><source>a</source><target>b</target><preInstalledModule><capacity>40</capacity></preInstalledModule><routingCost>3</routingCost></link></links>
  </networkStructure><demands><demand id="D"><source>b</source><target>a</target></demand></demands></network>`;

it.each([
  ["GeoJSON", geoJson(pair((at) => at))],
  ["GeoJSON in Web Mercator", geoJson(pair(mercator), "urn:ogc:def:crs:EPSG::3857")],
  ["OSMnx", osmnx("epsg:4326")],
  ["OSMnx with a PROJ string", osmnx("+proj=longlat +datum=WGS84")],
  ["GML", gml],
  ["SNDlib text", sndlib],
  ["SNDlib XML", sndlibXml],
  [
    "D3",
    `{"nodes":[{"name":"a","lon":8,"lat":47},{"name":"b","lon":9,"lat":48,"battery":NaN}],"links":[{"source":0,"target":1,"capacity":Infinity}]}`,
  ],
])("reads %s, alone and as the links of a node table", async (_, text) => {
  const cost = expect.closeTo(greatCircle([47, 8], [48, 9]), 6);
  for (const network of [
    load(text, { cost: "distance" }),
    load("id,lat,lon\na,47,8\nb,48,9", { links: text, cost: "distance" }),
  ])
    expect((await network).links).toEqual([
      { from: "a", to: "b", cost },
      { from: "b", to: "a", cost },
    ]);
});

it("keeps a projected system planar, and reads a named attribute", async () => {
  expect((await load(osmnx("EPSG:32632"), { cost: "distance" })).links[0].cost).toBeCloseTo(Math.SQRT2, 9);
  expect((await load(osmnx("epsg:4326"), { columns: { cost: "length" } })).links[0].cost).toBe(150000);
});

it.each([sndlib, sndlibXml])("uses SNDlib's figures only when asked: %#", async (text) => {
  expect((await load(text)).said).toContain('`columns: {"capacity":"preInstalledCapacity"}`');
  const columns = { capacity: "preInstalledCapacity", cost: "routingCost" };
  expect(spelt(await load(text, { columns }), "capacity", "cost")).toEqual(["a>b 40 3", "b>a 40 3"]);
});

it("reads SNDlib positions that are off the globe as planar", async () => {
  const text = sndlib.replace("8 47", "300 400").replace("9 48", "303 404");
  expect((await load(text, { cost: "distance" })).links[0].cost).toBe(5);
});

it("tells repeated labels apart, and keeps parallel edges with their speeds", async () => {
  const network = await load(
    `graph [ directed 1 node [ id 0 label "a" ] node [ id 1 label "b" ] node [ id 2 label "None" ] node [ id 3 label "None" ]
     edge [ source 0 target 1 LinkSpeed "1" LinkSpeedRaw 1000.0 ] edge [ source 0 target 1 LinkSpeedRaw 2e3 ] edge [ source 2 target 3 ] ]`,
    { period: 2 },
  );
  expect(spelt(network, "capacity")).toEqual(["a>b 2000", "a>b 4000", "None_2>None_3 -"]);
});

it("reads yEd's shapes by their centres, within groups", async () => {
  const shape = (id, label, x, width) =>
    `<node id="${id}"><data key="g"><y:ShapeNode><y:Geometry x="${x}" y="0" width="${width}" height="2"/><y:NodeLabel>${label}</y:NodeLabel></y:ShapeNode></data></node>`;
  const text = `<graphml><graph edgedefault="directed">${shape("n0", "a", 0, 10)}<node id="n1" yfiles.foldertype="group"><graph>${shape("n1::n0", "b", 100, 30)}</graph></node>
    <edge source="n0" target="n1::n0"><data key="e"><y:Arrows source="none" target="none"/></data></edge></graph></graphml>`;
  await expect(load(text)).rejects.toThrow('it is the label of node "n1::n0", and `columns: {"id":"NAME"}`');
  const network = await load(text, { cost: "distance", columns: { id: "label" } });
  expect([network.ids, spelt(network, "cost")]).toEqual([["a", "b"], ["a>b 110"]]);
  expect(network.said).toMatch(/Warning: .*`twoWay/);
});

it("joins GeoJSON lines to the nodes that they name, pass or nearly reach", async () => {
  const lines = geoJson([
    feature(
      "LineString",
      [
        [0, 0],
        [1, 0],
        [2.01, 0],
      ],
      { oneway: true },
    ),
    feature(
      "MultiLineString",
      [
        [
          [5, 5],
          [6, 6],
        ],
      ],
      { from: "b", to: "a", directed: true },
    ),
  ]);
  expect(spelt(await load("id,lon,lat\na,0,0\nc,1,0\nb,2,0", { links: lines }))).toEqual([
    "a>c",
    "c>b",
    "b>a",
  ]);
});

it("makes nodes of the ends of lines where there are no points", async () => {
  const network = await load(geoJson([feature("LineString", [a, b]), feature("LineString", [b, [9, 49]])]), {
    terminals: ["1"],
    sources: ["3"],
  });
  expect(spelt(network)).toEqual(["1>2", "2>1", "2>3", "3>2"]);
});

it.each([
  [gml.slice(0, -1), "nodes, line 3: broken GML: a bracket opens here and never closes"],
  [gml.replace("target 1", "target 7"), 'nodes, line 6: unknown node "7"'],
  [gml.replace("Latitude 47", 'Latitude "north"'), "nodes, line 4: Latitude must be a number"],
  [sndlib.replace("( a b ) 40", "( a ) 40"), "nodes, line 8: expected a link"],
  [osmnx("").replace('directed="0"', 'directed="maybe"'), "nodes, line 3: directed must be true or false"],
  [geoJson([feature("Point", [500000, 4100000], {}, "b")]), '`coordinates: "xy"`'],
  [
    geoJson([feature("Point", a), feature("LineString", [a, b])]),
    "features[1]: the line ends at 9, 48, where there is no node",
  ],
  [geoJson([feature("Point", 5)]), "features[0]: the Point's coordinates must be lists"],
  ['<?xml version="1.0"?><gexf/>', "found <gexf>; export it as GraphML"],
])("refuses the broken graph %#", async (text, message) => {
  await expect(load(text)).rejects.toThrow(message);
});
