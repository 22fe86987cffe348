import { expect, it } from "vitest";
import { load, spelt } from "./networks.ts";

const nodes = "id,x,y\na,0,0\nb,3,4\nc,6,8";

it("takes an unnamed third column for a capacity only with a warning", async () => {
  const links = "0 0 0\n0 a 0.9\na a 0\na b 0.5\nb a 0\nc b 1";
  const guessed = await load(nodes, { links });
  expect(spelt(guessed, "capacity")).toEqual(["a>b 0.5", "b>a 0", "c>b 1"]);
  expect(guessed.said).toMatch(/Warning: .*`columns: {"capacity":"3"}`/);
  const named = await load(nodes, { links, columns: { delivery: "3" } });
  expect(spelt(named, "delivery", "capacity")).toEqual(["a>b 0.5 -", "c>b - -"]);
  expect(named.said).not.toContain('{"capacity"');
  expect(named.said).toContain('left out 2 rows with an end that the node list lacks: "0"');
});

it.each([
  ["tx,rx,quality\na,b,0.5", { from: "tx", to: "rx", delivery: "quality" }],
  ["von,nach,Güte\na,b,0.5", { from: "1", to: "2", delivery: "3" }],
  ["0.5,b,a", { from: "3", to: "2", delivery: "1" }],
])("reads the links %j by their named columns", async (links, columns) => {
  expect(spelt(await load(nodes, { links, columns }), "delivery")).toEqual(["a>b 0.5"]);
});

const trace = `{"location": "lab", "channels": [11, 12]}
datetime,src,dst,channel,mean_rssi,pdr,tx_count
2024-01-01 00:00:00,a,b,11,-70,1.01,100
2024-01-01 00:00:00,b,a,11,-70,0.5,100
2024-01-01 00:00:10,a,b,12,,0,300
2024-01-01 00:00:10,c,b,12,,0,300
`;

it("averages a trace over its channels, with its zeros", async () => {
  for (const network of [
    load(nodes, { links: trace }),
    load(trace),
    load(nodes, { links: trace, twoWay: true }),
  ])
    expect(spelt(await network, "delivery")).toEqual(["a>b 0.5", "b>a 0.25"]);
  await expect(load(`${trace}x,a,b,1,1,bad,1`)).rejects.toThrow("nodes, line 7");
});

it("keeps repeated rows that may be parallel links, and says so until it is settled", async () => {
  const run = (repeatedLinks) => load(nodes, { links: "from,to,capacity\na,b,2\na,b,6", repeatedLinks });
  const [open, parallel, merged] = await Promise.all([undefined, "parallel", "merge"].map(run));
  expect([open, parallel, merged].map((network) => spelt(network, "capacity"))).toEqual([
    ["a>b 2", "a>b 6"],
    ["a>b 2", "a>b 6"],
    ["a>b 4"],
  ]);
  expect(open.said).toMatch(/Warning: links, line 3: .*`repeatedLinks/);
  expect(parallel.said).not.toContain("`repeatedLinks");
});

it("judges percentages by the rows, not by their mean", async () => {
  const run = (...cells) =>
    load(nodes, { links: `time,from,to,pdr\n${cells.map((cell) => `1,a,b,${cell}`).join("\n")}` });
  expect(spelt(await run(2, 0, 0, 0), "delivery")).toEqual(["a>b 0.005"]);
  await expect(run(0.5, 80)).rejects.toThrow("could be a share or a percentage");
});

it.each([
  ["bitrate", "250000"],
  ["Capacity (kbit/s)", "250"],
  ["bandwidth_mbps", "0.25"],
  ["speedKbps", "250"],
  ["data rate", "31.25 kB/s"],
])("turns the speed %s of %s into a capacity", async (heading, cell) => {
  const links = `from,to,${heading}\na,b,${cell}`;
  expect(spelt(await load(nodes, { links, period: "2ms" }), "capacity")).toEqual(["a>b 500"]);
  const bare = await load(nodes, { links });
  expect(spelt(bare, "capacity")).toEqual(["a>b -"]);
  expect(bare.said).toMatch(/Warning: .*`period/);
});

it("reads Gephi's edge table, and says when its weights override the rule", async () => {
  const options = {
    links: "Source,Target,Type,Id,Weight\na,b,Undirected,0,1\nc,b,Directed,1,1",
    cost: "distance",
  };
  const weighted = await load(nodes, options);
  expect(spelt(weighted, "cost")).toEqual(["a>b 1", "b>a 1", "c>b 1"]);
  expect(weighted.said).toMatch(/Warning: .*`columns: {"cost":"none"}`/);
  expect(spelt(await load(nodes, { ...options, columns: { cost: "none" } }), "cost")).toEqual([
    "a>b 5",
    "b>a 5",
    "c>b 5",
  ]);
});

it("takes a table of links as the network, and points to an unused distance", async () => {
  const network = await load("from,to,distance\na,b,7");
  expect([network.ids, spelt(network, "cost")]).toEqual([["a", "b"], ["a>b 1"]]);
  expect(network.said).toContain('`columns: {"cost":"distance"}`');
});
