import { createHighsBackend } from "@rateflow/lp-highs";
import { compare, solve } from "@rateflow/planner";
import { importProblem } from "@rateflow/scenario";
import { parseHTML } from "linkedom";
import { SaxesParser } from "saxes";
import { expect, it } from "vitest";
import { loadCase, sum } from "../../../test/cases.ts";
import { randomProblem, withRadios } from "../../planner/test/random-problems.ts";
import { drawEnergy, drawNetwork, renderReport } from "../src/index.ts";
import {
  formatComparison,
  formatSummary,
  planTables,
  planToCsv,
  planToDot,
  planToGraphml,
  verdict,
} from "../src/text.ts";
import { amount, bitRate, duration } from "../src/units.ts";

const backend = await createHighsBackend();
const fork = loadCase("fork");

function rowsOf(problem, plan, table) {
  const [header, ...rows] = planToCsv(problem, plan, table)
    .trimEnd()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((cells) => Object.fromEntries(header.map((name, at) => [name, cells[at]])));
}

/** The source sends 4/3 bits a minute at 3 mJ and 30 ms each, from a battery of 720 J. */
const field = (idle, more = {}) => ({
  ...fork,
  period: 60,
  units: { cost: "J", energy: "J" },
  nodes: [{ id: "s", battery: 720, idle }, ...fork.nodes.slice(1)],
  broadcasts: [{ links: [0, 1], transmit: 0.003, mode: "SF9", airtime: 0.03, payload: 120 }],
  budgets: [{ id: "duty", limit: 0.6, uses: [{ broadcast: 0, weight: 0.03 }] }],
  ...more,
});

it("quantities take the unit that suits them", () => {
  expect([0.0566, 90, 600, 86_400, 864_000, 3 * 31_557_600].map((seconds) => duration(seconds))).toEqual([
    "56.6 ms",
    "90 s",
    "10 minutes",
    "24 hours",
    "10 days",
    "3 years",
  ]);
  expect([
    bitRate(6, 30),
    bitRate(2500, 0.01),
    amount(0.00099999, "J", 3),
    amount(0, "J"),
    amount(2000, "€"),
  ]).toEqual(["0.2 bit/s", "250 kbit/s", "1 mJ", "0 J", "2000 €"]);
});

it.each(["min-cost", "max-lifetime"])("a %s plan is told in days, bit/s and airtime", async (goal) => {
  const problem = field(0.001, { goal });
  const plan = await solve(problem, { backend });
  const page = parseHTML(renderReport(problem, plan)).document.body.textContent;
  for (const text of [formatSummary(problem, plan), page]) {
    expect(text).toMatch(/first battery lasts 100 days/);
    expect(text).toMatch(/s *0\.0222 bit\/s *40 ms \(0\.0667%\) *2 hours/);
    expect(text).toMatch(/sending *80% *4 mJ \(66\.7 µW\)\s*idling *20%/);
    expect(text).toMatch(/duty *0\.04 *0\.6 *6\.67%/);
    expect(text).toContain("500 days: 5 times as long");
    expect(text).not.toContain("Idle drain decides");
  }
  const [source, hearer] = rowsOf(problem, plan, "energy");
  expect([source.lifetime_days, source.seconds_to_fill_frame, hearer.seconds_hearing].map(Number)).toEqual(
    [100, 7200, 0.04].map((value) => expect.closeTo(value, 4)),
  );
});

it("says when idle drain decides, and only then", async () => {
  const said = async (idle) => verdict(field(idle), await solve(field(idle), { backend }));
  expect(await said(0.096)).toMatch(
    /lasts 5 days\. Idle drain decides .* no compression or routing will help much/,
  );
  expect(await said(0.016)).toMatch(/lasts 25 days\.$/);
});

it("the relay's broadcast is one coded sender, and a copy to two hearers is not coded", async () => {
  const problem = loadCase("two-way-relay");
  const plan = await solve(problem, { backend });
  expect(rowsOf(problem, plan, "broadcasts")).toMatchObject([
    { from: "r", links: "2 3", rate: "1", coded: "true" },
  ]);
  expect(formatSummary(problem, plan)).toContain("Busiest senders (3 in use)");
  expect(planToDot(problem, plan).match(/n1 -> |b0 -> /g)).toEqual(["n1 -> ", "b0 -> ", "b0 -> "]);
  const copy = { ...fork, terminals: ["a", "b"] };
  expect(rowsOf(copy, await solve(copy, { backend }), "broadcasts")).toMatchObject([
    { rate: "2", coded: "false" },
  ]);
});

it("compare prices a broadcast's capacity and a budget", async () => {
  // A bit costs 4/3 + 1 by the fork, and 10 directly: one more sent bit of the broadcast saves 0.75 · 9 − 1.
  const links = [...fork.links, { from: "s", to: "t", cost: 10 }];
  const text = async (more) => {
    const problem = { ...fork, links, ...more };
    return formatComparison(problem, await compare(problem, { backend }));
  };
  expect(await text({ broadcasts: [{ links: [0, 1], capacity: 1 }] })).toMatch(
    /capacity of broadcast 0, s → a, b +1 bit +1 bit more +saves up to the whole cost/,
  );
  expect(await text({ budgets: [{ id: "air", limit: 2, uses: [{ broadcast: 0, weight: 2 }] }] })).toMatch(
    /budget air +2 +1% more +costs 0\.0575 less \(1\.4%\)/,
  );
});

it("compare admits it when overhearing makes no broadcast the better way", async () => {
  const problem = {
    ...fork,
    goal: "max-lifetime",
    nodes: [{ id: "s", battery: 10 }, { id: "a", battery: 5 }, { id: "t" }],
    links: [
      { from: "s", to: "a", receive: 1 },
      { from: "s", to: "t" },
    ],
  };
  expect(formatComparison(problem, await compare(problem, { backend }))).toMatch(
    /No broadcast.*lifetime 10 +lasts 50% less/,
  );
});

it("an infeasible plan shows the budget that is too small", async () => {
  const problem = field(0, {
    budgets: [{ id: "duty", limit: 0.02, uses: [{ broadcast: 0, weight: 0.03 }] }],
  });
  const plan = await solve(problem, { backend });
  expect(formatSummary(problem, plan)).toMatch(/Budgets that are too small\n.*\n +duty +0\.02/);
  expect(renderReport(problem, plan)).toContain("less than 100% is not enough");
  expect(drawNetwork(problem, plan).match(/s → [ab]: draws on a budget/g)).toHaveLength(2);
  expect(planToDot(problem, plan).match(/budget too small/g)).toHaveLength(2);
});

it("modes, units and budgets stay text", async () => {
  const odd = '=</svg><script>"\u001b';
  const problem = field(0.001, {
    period: undefined,
    units: { cost: odd, energy: odd },
    broadcasts: [{ links: [0, 1], mode: odd }],
    budgets: [{ id: odd, description: odd, limit: 2, uses: [{ broadcast: 0 }] }],
  });
  const comparison = await compare(problem, { backend });
  const { plan } = comparison;
  expect(parseHTML(renderReport(problem, plan, { comparison })).document.querySelector("script")).toBeNull();
  for (const write of [drawNetwork, drawEnergy, planToGraphml])
    expect(() => new SaxesParser().write(write(problem, plan)).close()).not.toThrow();
  expect(formatSummary(problem, plan) + formatComparison(problem, comparison)).not.toContain("\u001b");
  expect(planToDot(problem, plan)).toContain(String.raw`\n=</svg><script>\" "`);
  for (const table of ["links", "broadcasts", "budgets"])
    expect(planToCsv(problem, plan, table)).toContain(`"'=<`);
});

it("GraphML declares every key that it uses, and imports with each link's sender's figures", async () => {
  const problem = field(0.001);
  const data = planToGraphml(problem, await solve(problem, { backend }));
  for (const [, key] of data.matchAll(/<data key="(\w+)"/g)) expect(data).toContain(`<key id="${key}"`);
  const imported = await importProblem({
    nodes: {
      name: "plan.graphml",
      data: data.replace(
        /(<node id="(\w)">)/g,
        (_, open, id) => `${open}<data key="x">${id.charCodeAt(0)}</data><data key="y">0</data>`,
      ),
    },
    terminals: ["t"],
  });
  expect(imported.problem.links[0]).toMatchObject({ from: "s", to: "a", transmit: 0.003 });
});

it("on random radio networks the tables add up to the cost, and nothing is undefined", async () => {
  let solved = 0;
  for (let seed = 0; seed < 40; seed++) {
    const problem = {
      ...withRadios(randomProblem(seed, { lifetime: seed % 2, ceo: seed % 3 === 0 }), seed),
      period: 30,
    };
    const comparison = await compare(problem, { backend });
    const { plan } = comparison;
    const texts = [
      renderReport(problem, plan, { comparison }),
      formatComparison(problem, comparison),
      ...[formatSummary, planToDot, planToGraphml].map((write) => write(problem, plan)),
      ...planTables.map((table) => planToCsv(problem, plan, table)),
    ];
    expect(texts.join().match(/.{0,40}(NaN|undefined|Infinity)/), `seed ${seed}`).toBeNull();
    if (plan.objective === null || problem.goal === "max-lifetime") continue;
    const rows = ["links", "broadcasts"].flatMap((table) => rowsOf(problem, plan, table));
    expect(sum(rows.map(({ rate, cost }) => rate * cost))).toBeCloseTo(plan.objective, 6);
    solved++;
  }
  expect(solved).toBeGreaterThan(5);
});
