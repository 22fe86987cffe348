import { createHighsBackend } from "@rateflow/lp-highs";
import { compare, solve } from "@rateflow/planner";
import { importProblem } from "@rateflow/scenario";
import { parseHTML } from "linkedom";
import { SaxesParser } from "saxes";
import { describe, expect, it } from "vitest";
import { loadCase } from "../../../test/cases.ts";
import { energyPerNode } from "../src/batteries.ts";
import { escapeMarkup } from "../src/escape.ts";
import { linkFacts } from "../src/facts.ts";
import {
  drawComparison,
  drawConvergence,
  drawCurves,
  drawEnergy,
  drawNetwork,
  drawRates,
  frameNetwork,
  renderReport,
} from "../src/index.ts";
import { formatCsv, formatSummary, planToCsv, planToDot, planToGraphml } from "../src/text.ts";

const backend = await createHighsBackend();

function expectWellFormed(xml) {
  expect(() => new SaxesParser({ xmlns: true }).write(xml).close()).not.toThrow();
  expect(xml).not.toMatch(/NaN|undefined|Infinity/);
}

describe("ids stay text", async () => {
  const ids = {
    a: "</svg><script>x</script>",
    b: "=1+1",
    m: '" onload="x',
    n: "__proto__",
    s: "\\N &amp; \u001b[2J",
    t: "風, 'é'\n",
  };
  const problem = JSON.parse(JSON.stringify(loadCase("butterfly")), (_, value) =>
    typeof value === "string" && Object.hasOwn(ids, value) ? ids[value] : value,
  );
  problem.name = "</title><img src=x>";
  const comparison = await compare(problem, { backend });
  const { plan } = comparison;

  it("in HTML, which fetches nothing", () => {
    const { document } = parseHTML(renderReport(problem, plan, { comparison }));
    expect(document.querySelectorAll("script, img, link, [onload], [src], [href]")).toHaveLength(0);
    expect(document.querySelector("h1").textContent).toBe(problem.name);
    expect(document.querySelector("table.schedule").textContent).toContain(ids.a);
  });

  it("in SVG and GraphML", () => {
    for (const draw of [drawNetwork, drawRates, drawEnergy, planToGraphml])
      expectWellFormed(draw(problem, plan));
    expectWellFormed(
      drawCurves([{ series: ids.a, x: ids.s, mean: 1, low: 0, high: 2 }], { xLabel: ids.m, yLabel: ids.s }),
    );
  });

  it("with no raw control character in markup, and different ids still different", () => {
    expect(escapeMarkup("\u007f\u009b\n")).toBe("&#127;&#155;&#10;");
    expect(escapeMarkup("\u0000\u0001\u001b")).toBe("␀␁␛");
  });

  it("in CSV, DOT and a terminal", () => {
    expect(planToCsv(problem, plan, "rates")).toContain(`"風, 'é'\n",'=1+1,1,,1\n`);
    expect(formatCsv([[-1, "-1", " @x", null, 'say "x"']])).toBe(`-1,'-1,' @x,,"say ""x"""\n`);
    expect(planToDot(problem, plan)).toContain(String.raw`n1 [label="\" onload=\"x"]`);
    expect(planToDot(problem, plan)).toContain(String.raw`label="\\N &amp;amp;  [2J"`);
    expect(formatSummary(problem, plan)).not.toContain("\u001b");
  });
});

it.each([
  "two-binary-sources",
  "paper-slepian-wolf",
  "lossless-lifetime",
  "ceo-tight-links",
  "infeasible-ceo",
  "infeasible-lossless",
])("every picture of %s is sound", async (name) => {
  const problem = loadCase(name);
  const comparison = await compare(problem, { backend });
  const { plan } = comparison;
  for (const draw of [drawNetwork, drawRates, drawEnergy]) expectWellFormed(draw(problem, plan));
  expectWellFormed(drawNetwork(problem));
  expectWellFormed(drawComparison(problem, comparison));
  expectWellFormed(drawConvergence(problem, plan.trace));
  expect(renderReport(problem, plan, { comparison }).includes("the cut that is too small")).toBe(
    plan.status === "infeasible",
  );
  for (const { node, energy } of plan.energy ?? [])
    expect(energyPerNode(problem, plan).get(node)).toBeCloseTo(energy, 9);
});

it("only the butterfly's middle link merges flows; the link before a fork just copies", async () => {
  const problem = loadCase("butterfly");
  const coded = async (subject) =>
    linkFacts(subject, await solve(subject, { backend }))
      .filter((fact) => fact.coded)
      .map(({ link }) => link);
  expect(await coded(problem)).toEqual([2]);
  expect(
    await coded({ ...problem, links: problem.links.slice(0, 5).map(({ from, to }) => ({ from, to })) }),
  ).toEqual([]);
});

it("nodes without coordinates are spread out, and given ones map back", () => {
  const { points, width, height } = frameNetwork(loadCase("butterfly"));
  for (const [i, a] of points.entries()) {
    expect(a.x > 0 && a.x < width && a.y > 0 && a.y < height).toBe(true);
    for (const b of points.slice(0, i)) expect(Math.hypot(a.x - b.x, a.y - b.y)).toBeGreaterThan(60);
  }
  const problem = loadCase("paper-ceo");
  const frame = frameNetwork(problem);
  expect(frame.toProblem(frame.points[7])).toEqual({
    x: expect.closeTo(problem.nodes[7].x, 9),
    y: expect.closeTo(problem.nodes[7].y, 9),
  });
});

it("exported GraphML imports as the same network", async () => {
  const problem = loadCase("paper-lifetime");
  const data = planToGraphml(problem, await solve(problem, { backend }));
  const { nodes, links } = (
    await importProblem({ nodes: { name: "plan.graphml", data }, terminals: problem.terminals })
  ).problem;
  expect({ nodes, links }).toEqual({ nodes: problem.nodes, links: problem.links });
});
