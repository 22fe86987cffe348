import { expect, it } from "vitest";
import { importProblem } from "../src/index.ts";

const nodes = (data) => ({ nodes: { name: "nodes.csv", data } });
const load = (options) =>
  importProblem({ ...nodes("id,x,y\ngate,0,0\na,20,0\n"), terminals: ["gate"], sources: ["a"], ...options });
const withDeliveries = (heading, ...cells) =>
  load({
    links: {
      name: "links.csv",
      data: `from;to;${heading}\n${cells.map((cell) => `a;gate;${cell}\n`).join("")}`,
    },
  });

it("units work without a radio, and bare numbers keep format 1", async () => {
  const { problem } = await load({
    radius: 30,
    battery: "7.5Wh",
    transmit: "50nJ",
    idle: "30uW",
    period: 60,
  });
  expect(problem).toMatchObject({
    format: "rateflow/2",
    period: 60,
    units: { energy: "J" },
    nodes: [{}, { battery: 27_000, idle: 0.0018 }],
    links: [{ transmit: 5e-8 }, {}],
  });
  expect((await load({ radius: 30, battery: 5, transmit: 2 })).problem.format).toBe("rateflow/1");
  expect((await load({ radius: 30, battery: "1kJ" })).notes.join()).toContain("1 J per bit");
});

it("with a radio, degrees and the units of headings become metres and joules", async () => {
  const second = async (data) =>
    (await load({ ...nodes(data), radio: "sx1276", voltage: 3 })).problem.nodes[1];
  expect(await second("id,x_km,y (ft),Battery [mAh]\ngate,0,0,\na,1.5,100,1000\n")).toEqual({
    id: "a",
    x: 1500,
    y: 30.48,
    battery: 10_800,
  });
  // A minute of latitude is a nautical mile.
  expect((await second(`id,lat,lon\ngate,0,0\na,${2 / 60},0\n`)).y).toBeCloseTo(1853.25, 1);
});

it.each([
  ["delivery", ["0,85", "1", "0"], /delivery is 0/],
  ["delivery", ["85 %", "100%", "0%"], /delivery is 0/],
  ["Delivery (%)", ["85", ""], /nothing is lost/],
  ["delivery", ["85", "100"], /read as percentages/],
])("reads the column %s of %j", async (heading, cells, note) => {
  const { problem, notes } = await withDeliveries(heading, ...cells);
  expect(problem.links.map(({ delivery }) => delivery)).toEqual([0.85, undefined]);
  expect(notes.join()).toMatch(note);
});

it.each([
  [["0,9", "1,2"], /^links.csv, line 2: .* share or a percentage, since links.csv, line 3/],
  [["90%", "1"], /^links.csv, line 3: .* share or a percentage/],
  [["120%"], /^links.csv, line 2: .* at most 100%/],
  [["good"], /^links.csv, line 2: the delivery, "good", is not a number/],
])("refuses the deliveries %j", async (cells, message) => {
  await expect(withDeliveries("delivery", ...cells)).rejects.toThrow(message);
});

it.each([
  [{ battery: "2500mAh" }, "battery: a charge needs `voltage"],
  [{ battery: "3V" }, "battery: expected a charge"],
  [{ battery: "0J" }, "battery: must be above 0"],
  [{ idle: "30uW" }, "idle: a power needs `period"],
  [{ idle: "-1uW" }, "idle: must not be negative"],
  [{ period: "10m" }, "period: expected a time"],
  [{ period: "s" }, "period: expected a time"],
  [{ dutyCycle: "1%" }, "dutyCycle: needs `period"],
  [{ dutyCycle: 10, period: 1 }, "dutyCycle: must be at most 1"],
  [{ radius: 5 }, "radius: conflicts with `radio"],
  [{ pathLoss: 55 }, "pathLoss: expected a number from 1 to 10"],
  [{ payload: 200 }, "payload: this radio's frame holds at most 116"],
  [{ radio: "cc2421" }, 'radio: "cc2421" is no preset'],
  [{ radio: undefined, radius: 5, broadcast: true }, "broadcast: needs `radio"],
  [
    nodes("id,x,y,battery (%)\ngate,0,0,\na,1,1,80\n"),
    'nodes.csv, line 1, column "battery (%)": expected a charge',
  ],
])("refuses to import with %j", async (options, message) => {
  await expect(load({ radio: "cc2420", ...options })).rejects.toThrow(message);
});
