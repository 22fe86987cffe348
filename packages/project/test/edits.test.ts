import { expect, it } from "vitest";
import { applyEdits, siteEdits, sitesAt } from "../src/edits.ts";
import { buildProject, captureProject, formatProject, parseProject, readSites } from "../src/index.ts";
import { built, format, lora, open } from "./files.ts";

const inFeet = { ...lora, nodes: "feet.csv", positionUnit: "ft", radio: "cc2420" };
const byFile = {
  format,
  nodes: "feet.csv",
  links: "links.csv",
  readings: "log.csv",
  terminals: ["007"],
  step: 0.1,
};

it("a new node stands in the user's unit, and has the project's battery unless it is a gateway", async () => {
  const nodes = [
    { id: "r", add: true, x: 50, y: 0 },
    { id: "g", add: true, x: 0, y: 100, gateway: true },
  ];
  const problem = await built({ ...inFeet, edits: { nodes } });
  expect(problem.nodes.slice(3, 5)).toEqual([
    { id: "r", x: 15.24, y: 0, battery: 10_800, idle: 0.0018 },
    { id: "g", x: 0, y: 30.48 },
  ]);
  expect(problem.links.some(({ from, to }) => from === "r" && to === "a")).toBe(true);
});

it.each([
  [{ nodes: [{ id: "c", x: 1, y: 1 }] }, 'edits.nodes[0]: unknown node "c"; add: true'],
  [{ nodes: [{ id: "a", add: true }] }, 'there is a node "a" already'],
  [{ nodes: [{ id: "a", x: 1 }] }, "give x and y, or latitude and longitude"],
  [{ nodes: [{ id: "a", latitude: 1, longitude: 2 }] }, "no place on Earth"],
  [{ links: [{ from: "a", to: "z", remove: true }] }, 'edits.links[0]: unknown node "z"'],
])("%j is refused", async (edits, message) => {
  await expect(built({ ...inFeet, edits })).rejects.toThrow(message);
});

it("an edit that mends the network takes its warning away, and one that does nothing gets one", async () => {
  const codes = async (edits) => {
    const found = [];
    await built(
      { ...inFeet, radio: undefined, radius: 120, edits },
      ({ code, severity }) => severity === "warning" && found.push(code),
    );
    return found.filter((code) => ["no-path", "edit-unused"].includes(code));
  };
  expect(await codes({ links: [{ from: "b", to: "a", cost: 2 }] })).toEqual(["edit-unused", "no-path"]);
  expect(await codes({ nodes: [{ id: "r", add: true, x: 0, y: 75 }] })).toEqual([]);
});

it.each([
  [
    lora,
    {
      nodes: [
        { id: "a", latitude: 46.205, longitude: 7.3 },
        { id: "r", add: true, latitude: 46.2, longitude: 7.32 },
      ],
    },
  ],
  [
    lora,
    {
      nodes: [
        { id: "007", terminal: false, gateway: true },
        { id: "b", remove: true },
      ],
      model: { variance: undefined },
    },
  ],
  [
    { ...lora, broadcast: true },
    {
      links: [
        { from: "b", to: "007", remove: true },
        { from: "a", to: "b", capacity: 3 },
      ],
    },
  ],
  [inFeet, { nodes: [{ id: "b", x: 20, y: 30, label: "B", battery: "2000mAh" }] }],
  [
    byFile,
    {
      links: [
        { from: "b", to: "007", add: true, cost: 4 },
        { from: "b", to: "a", remove: true },
      ],
    },
  ],
])(
  "an edited network is captured as its files and those very edits",
  async (origin, { model: _, ...edits }) => {
    const { problem, editOptions } = await buildProject({ ...origin, edits }, { open });
    const captured = await captureProject(
      { problem, rule: editOptions.rule, linkEdits: edits.links },
      origin,
      open,
    );
    expect(parseProject(formatProject(captured))).toEqual({ ...origin, edits });
  },
);

it("what edits cannot say is captured as the problem itself, with its rule if that holds", async () => {
  const {
    problem: base,
    editOptions: { rule },
  } = await buildProject(lora, { open });
  const refitted = {
    ...base,
    model: {
      ...base.model,
      covariance: [
        [2, 0],
        [0, 1],
      ],
    },
  };
  for (const [problem, radio] of [
    [refitted, "sx1276"],
    [{ ...refitted, links: refitted.links.map((link) => ({ ...link, cost: 1 })) }, undefined],
  ]) {
    const captured = parseProject(formatProject(await captureProject({ problem, rule }, lora, open)));
    expect([captured.nodes, captured.radio, captured.readings]).toEqual([undefined, radio, "log.csv"]);
    expect(await built(captured)).toEqual(problem);
  }
});

it("fields change a project's own problem, or are refused", async () => {
  const problem = await built(lora);
  const changed = await built({ problem, radio: "sx1276", period: "2min", battery: "5J", step: 1 });
  expect([
    changed.budgets[0].limit,
    changed.nodes[1].idle,
    changed.nodes[1].battery,
    changed.model.step,
  ]).toEqual([120, 0.0036, 5, 1]);
  await expect(built({ problem, predict: true })).rejects.toThrow("predict: has no effect");
  await expect(built({ problem, period: 5 })).rejects.toThrow("period: needs a `radio`");
});

it("sites are read and written in the project's own coordinates, and never in others", async () => {
  const { problem, editOptions } = await buildProject(inFeet, { open });
  const file = (data) => ({ name: "sites.csv", data });
  expect(
    await readSites(file("id,x_m,y_m\ns,30.48,0"), { ...inFeet, positionUnit: undefined }, problem),
  ).toEqual([{ id: "s", x: expect.closeTo(100), y: 0 }]);
  await expect(readSites(file("id,lat,lon\ns,46,7"), inFeet, problem)).rejects.toThrow("no place on Earth");
  await expect(readSites(file("id,x,y\ns,1,2"), lora, await built(lora))).rejects.toThrow(
    "has no latitude and longitude",
  );
  expect(await readSites(file("id,x,y,battery (mAh)\ns,1,2,500"), inFeet, problem)).toEqual([
    { id: "s", x: 1, y: 2, battery: 5400 },
  ]);
  const sites = sitesAt(problem, "gateway", [{ x: 3.048, y: 0 }]);
  expect(sites).toEqual([{ id: "gateway1", x: 10, y: 0 }]);
  const { terminals, links } = applyEdits(
    problem,
    { nodes: siteEdits(problem, "gateway", sites, editOptions) },
    editOptions,
  );
  expect(links.filter(({ to }) => to === terminals[0]).map(({ from }) => from)).toEqual(["007", "gateway1"]);
});
