import { createHighsBackend } from "@rateflow/lp-highs";
import { solve } from "@rateflow/planner";
import { expect, it } from "vitest";
import { loadCase } from "../../../test/cases.ts";
import { verdict } from "../src/text.ts";

it("the verdict of an optimal plan passes on that a cheaper one may live as long", async () => {
  const problem = loadCase("paper-lifetime");
  const plan = await solve(problem, { backend: await createHighsBackend() });
  expect(verdict(problem, plan)).not.toContain("A cheaper plan");
  expect(verdict(problem, { ...plan, warnings: ["A cheaper plan may live as long."] })).toContain(
    "A cheaper plan",
  );
});

it.each([
  ["every battery and 19 years", 3, 19, []],
  ["two batteries of three", 2, 1, []],
  ["one battery of three", 1, 1, ["2 of 3 sensors have no battery"]],
  ["21 years", 3, 21, ["shelf life"]],
])("the warnings of a lifetime plan with %s", async (_, batteries, years, expected) => {
  const sources = ["a", "b", "c"];
  const problem = {
    format: "rateflow/2",
    goal: "max-lifetime",
    period: 365.25 * 86_400,
    nodes: [
      ...sources.map((id, at) => ({ id, idle: 1, ...(at < batteries && { battery: years }) })),
      { id: "t" },
    ],
    links: sources.map((from) => ({ from, to: "t", transmit: 1e-6 })),
    sources,
    terminals: ["t"],
    model: { kind: "ceo", variance: 1, noise: [0.1, 0.1, 0.1], distortion: 0.04 },
  };
  const text = verdict(problem, await solve(problem, { backend: await createHighsBackend() }));
  expect(text.split("Warning: ").slice(1)).toEqual(expected.map((part) => expect.stringContaining(part)));
});
