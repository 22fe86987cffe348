import { makeCodebook, simulate } from "@rateflow/coding";
import { createHighsBackend } from "@rateflow/lp-highs";
import { compare, solve } from "@rateflow/planner";
import { renderReport } from "@rateflow/report";
import {
  formatComparison,
  formatSummary,
  planTables,
  planToCsv,
  planToDot,
  planToGraphml,
} from "@rateflow/report/text";
import { describe, expect, it } from "vitest";
import { star, sumDistortion } from "../packages/planner/test/own-regions.ts";

const backend = await createHighsBackend();

describe("a plan with no model", () => {
  const problem = star([{}, { cost: 2 }]);
  const rank = { size: 2, rank: (subset) => Math.min(3, 2 * subset.length) };

  it.each([{ rank }, { region: sumDistortion(2, 0.25) }])("is compared and reported (%#)", async (own) => {
    const comparison = await compare(problem, { backend, ...own });
    const { plan } = comparison;
    const texts = [
      renderReport(problem, plan, { comparison }),
      formatComparison(problem, comparison),
      ...[formatSummary, planToDot, planToGraphml].map((write) => write(problem, plan)),
      ...planTables.map((table) => planToCsv(problem, plan, table)),
    ];
    expect(texts[0]).toContain(own.rank ? "Lossless" : "Within a given rate region");
    expect(texts.join()).not.toMatch(/undefined|NaN/);
  });

  it("is run as a code with its rank, and otherwise refused in words", async () => {
    const plan = await solve(problem, { rank });
    const suffice = (margin) => simulate(problem, plan, { rank, margin }).terminals[0].ranksSuffice;
    expect([suffice(0.1), suffice(-0.2)]).toEqual([true, false]);
    expect(simulate(problem, plan, { rank, blocklength: 8 }).warnings).toHaveLength(1);
    expect(() => simulate(problem, plan)).toThrow("model: is missing; simulate takes the plan's rank");
    expect(() => makeCodebook(problem, plan, { columns: [] })).toThrow("needs a model");
    const curved = await solve(problem, { backend, region: sumDistortion(2, 0.25) });
    expect(() => simulate(problem, curved)).toThrow("nothing says how to code its rates");
  });
});
