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
