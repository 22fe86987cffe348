import { readFileSync } from "node:fs";
import { parseProblem } from "@rateflow/model";
import { InputError, info, option, phrase } from "@rateflow/model/notes";
import { changeSender, removeLinks, setCapacities } from "@rateflow/project/edits";
import { describe, expect, it } from "vitest";
import { randomProblem, withRadios } from "../../../packages/planner/test/random-problems.ts";
import { loadCase } from "../../../test/cases.ts";
import { faultOf, placeFault } from "../src/options/fault.ts";
import { inWords } from "../src/options/words.ts";
import { connect, disconnect, relink, setFigure } from "../src/project/geometry.ts";
import { setPeriod, setRule, setSupply, supplyText } from "../src/project/network-edits.ts";
import { addNode, moveNode, removeNode } from "../src/project/node-edits.ts";
import { fromProblem } from "../src/project/older-files.ts";
import { geometryOf, settle } from "../src/project/project.ts";
import { importFiles } from "../src/solver/import-job.ts";
import { openFiles, saveProject } from "../src/solver/project-jobs.ts";

const reopened = async (project) =>
  openFiles({
    files: [new File([await saveProject(project)], "rateflow.yaml")],
    known: project.origin?.files,
  });
const saved = (problem) => parseProblem(JSON.stringify(problem));

/** Broadcasts and budgets by the links themselves, not their positions, and with only the links that `stay`. */
function meaning({ links, broadcasts = [], budgets = [] }, stay = () => true) {
  const named = (positions) => positions.map((at) => links[at]).filter(stay);
  const some = (items) => items.filter((item) => item.links.length > 0);
  return {
    broadcasts: some(broadcasts.map((each) => ({ ...each, links: named(each.links) }))),
    budgets: budgets.map(({ uses }) =>
      some(
        uses.map(({ link, broadcast, weight }) => ({
          weight,
          links: named(link === undefined ? broadcasts[broadcast].links : [link]),
        })),
      ),
    ),
  };
}

it("removing any link or node leaves broadcasts and budgets on the same links", () => {
  for (let seed = 0; seed < 30; seed++) {
    const problem = withRadios(randomProblem(seed), seed);
    for (const gone of problem.links) {
      const edited = saved(removeLinks(problem, (link) => link === gone));
      expect(meaning(edited)).toEqual(meaning(problem, (link) => link !== gone));
    }
    for (const [node, { id }] of problem.nodes.entries())
      expect(meaning(removeNode({ problem }, node).problem)).toEqual(
        meaning(problem, ({ from, to }) => from !== id && to !== id),
      );
  }
});

it("a link in a broadcast never gets a cost or a capacity of its own", () => {
  const fork = loadCase("fork");
  const edited = saved(setCapacities(changeSender(fork, 1, { cost: 3 }), 5));
  expect(edited.broadcasts).toEqual([{ links: [0, 1], cost: 3, capacity: 5 }]);
  expect(edited.links.map(({ capacity }) => capacity)).toEqual([undefined, undefined, 5, 5]);
});

const row = (rule, spacing) =>
  relink({
    problem: {
      format: "rateflow/1",
      nodes: ["t", "a", "b", "c"].map((id, at) => ({ id, x: spacing * at, y: 0 })),
      links: [],
      sources: ["c"],
      terminals: ["t"],
      model: { kind: "gaussian", covariance: [[1]], step: 0.1 },
    },
    geometry: geometryOf(rule),
  });
const costs = ({ problem }) =>
  Object.fromEntries(problem.links.map(({ from, to, cost }) => [from + to, cost]));
const find = ({ problem }, ends) => problem.links.findIndex(({ from, to }) => from + to === ends);

describe("under a radius", () => {
  const start = row({ radius: 15, cost: "distance" }, 10);

  it("links and their costs follow a node that moves or is added", () => {
    expect(costs(moveNode(start, 3, { x: 0, y: 4 }))).toEqual({
      ta: 10,
      at: 10,
      ab: 10,
      ba: 10,
      tc: 4,
      ct: 4,
      ac: expect.closeTo(10.77),
      ca: expect.closeTo(10.77),
    });
    expect(costs(addNode(start, { x: 42, y: 0 }))).toEqual({ ...costs(start), cn5: 12, n5c: 12 });
  });

  it("hand-made changes outlast moves out of range and back, and a file", async () => {
    let project = disconnect(start, find(start, "cb"));
    project = setFigure(project, find(project, "bc"), "cost", 99);
    project = connect(project, { from: "c", to: "t" });
    project = await reopened(moveNode(project, 3, { x: 500 }));
    expect(costs(project)).toEqual({ ta: 10, at: 10, ab: 10, ba: 10, ct: 500 });
    expect(costs(moveNode(project, 3, { x: 33 }))).toEqual({
      ta: 10,
      at: 10,
      ab: 10,
      ba: 10,
      ct: 33,
      bc: 99,
    });
  });

  it("a new node does not inherit the changes of one that had its id", () => {
    const added = addNode(start, { x: 42, y: 0 });
    const again = addNode(removeNode(disconnect(added, find(added, "cn5")), 4), { x: 42, y: 0 });
    expect(costs(again)).toEqual(costs(added));
  });
});

it("under a radio, a wall and a cable stay, and idle drain keeps its power", () => {
  let project = setPeriod(row({ radio: "cc2420", broadcast: true }, 60), "10s");
  project = connect(disconnect(project, find(project, "ba")), { from: "c", to: "t" });
  project = setPeriod(
    setSupply(moveNode(moveNode(project, 3, { x: 9000 }), 2, { x: 70 }), "idle", "10uA"),
    "1min",
  );
  const { links, nodes, budgets } = saved(connect(project, { from: "c", to: "t" }).problem);
  expect([find(project, "ba"), find(project, "ab") >= 0]).toEqual([-1, true]);
  expect(links.filter(({ from }) => from === "c")).toEqual([{ from: "c", to: "t", cost: 0, transmit: 0 }]);
  expect([nodes[0].idle, nodes[1].idle, budgets[0].limit]).toEqual([undefined, 0.0018, 60]);
  expect(supplyText(project, "idle", nodes[1].idle)).toBe("10 uA");
});

it("with no rule, links stay as they are, and a new one copies nothing", () => {
  const project = { problem: row({ radius: 15, cost: "distance" }, 10).problem };
  expect(moveNode(project, 3, { x: 1 }).problem.links).toEqual(project.problem.links);
  expect(connect(project, { from: "c", to: "t" }).problem.links.at(-1)).toEqual({ from: "c", to: "t" });
});

// Never edit or regenerate the file.
it("a saved problem opens with its rule and its hand-made changes", () => {
  const text = readFileSync(new URL("../../../test/fixtures/site-1/with-rule.json", import.meta.url), "utf8");
  const project = fromProblem(parseProblem(text));
  expect(project.problem).toEqual({ ...JSON.parse(text), description: "Four nodes in a row." });
  expect(costs(moveNode(project, 3, { x: 33 }))).toEqual({ ta: 10, at: 10, ab: 10, ba: 10, ct: 33, bc: 99 });
  expect(() => fromProblem(parseProblem(text.replace("rule/1", "rule/9")))).toThrow("needs a later Rateflow");
  expect(() => fromProblem(parseProblem(text.replace(":15,", ":-15,")))).toThrow(
    "radius: expected a positive number",
  );
});

it("messages name fields, and leave the user's text alone", () => {
  const text = phrase`"--radius" is odd; give ${option("coordinates", "latlon")}, ${option("range", { min: -2, max: 6 })} or ${option("timeColumn")}`;
  expect(inWords(info("any", text))).toBe(
    '"--radius" is odd; give “Positions are: degrees”, “Valid range: -2:6” or “Time column”',
  );
  const fault = faultOf(new InputError(option("battery"), phrase`a charge needs ${option("voltage")}`));
  expect(placeFault(fault, ["battery"])).toEqual({ key: "battery", text: "a charge needs “Voltage”" });
  expect(placeFault(fault, []).text).toBe("“Battery”: a charge needs “Voltage”");
});

describe("units", () => {
  const imported = (nodes, texts = {}) =>
    importFiles({
      files: { nodes: [new File([nodes], "nodes.csv")], readings: [], links: [], radio: [] },
      texts: { terminals: "t", variance: "1", decay: "0.5", step: "0.1", ...texts },
    });
  const apart = ({ nodes: [a, b] }) => Math.hypot(a.x - b.x, a.y - b.y);
  const metres = "id,x,y\na,0,100\nt,0,0";

  it.each([
    ["degrees", "id,lat,lon\na,53.01,-8\nt,53,-8", {}, 1112],
    ["kilometres", "id,x_km,y_km\na,0,2\nt,0,0", {}, 2000],
    ["feet", metres, { positionUnit: "ft" }, 30.48],
    ["no unit", metres, {}, 100],
  ])("a radio that is chosen after an import in %s sees metres, once", async (_, nodes, texts, expected) => {
    const { project, fault } = await imported(nodes, texts);
    expect(fault).toBeUndefined();
    const once = setRule(await reopened(project), { radio: "nrf52840" });
    const again = setRule(setRule(once, { radius: 1 }), { radio: "nrf52840" });
    const third = await reopened(moveNode(once, 1, { x: once.problem.nodes[1].x }));
    for (const { problem } of [once, again, third]) {
      expect(apart(problem) / expected).toBeCloseTo(1, 3);
      expect(problem.links.length > 0).toBe(expected < 296);
      expect(problem.model.decay * apart(problem)).toBeCloseTo(0.5 * apart(project.problem), 6);
    }
  });

  it("a problem that states its unit in its description has that unit", () => {
    const stated = (description) => fromProblem({ ...loadCase("fork"), description }).problem.geography;
    expect(stated("Projected latitude and longitude to x and y in km.")).toEqual({ metresPerUnit: 1000 });
    expect(stated("Mine.\nOne unit of x and y is 0.3048 m.")).toEqual({ metresPerUnit: 0.3048 });
  });

  it("a bare battery is refused beside joules, and is told of when it becomes joules", async () => {
    expect((await imported(metres, { radio: "nrf52840", battery: "2500" })).fault.message).toContain(
      "2500mAh",
    );
    const { project } = await imported(metres, { battery: "2500" });
    const withRadio = settle(setRule(project, { radio: "nrf52840" }), project);
    expect(withRadio.notes[0].parts.join("")).toContain("2500 is 231.481 mAh");
    expect(() => setSupply(withRadio, "battery", "2500")).toThrow("give a unit, as in 2500mAh or 2500J");
    expect(setSupply(withRadio, "battery", "2500mAh").problem.nodes[0].battery).toBe(27_000);
  });
});
