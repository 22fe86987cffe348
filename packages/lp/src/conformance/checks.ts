import type { LpBackend, LpModel } from "../backend.ts";
import { expectEqual, expectFailure, expectOptimum, expectThrow, load } from "./expect.ts";
import { assignment, column, diet, knownPrograms, row } from "./programs.ts";

/** One behaviour that every backend must have. `run` rejects with the fault; it suits any test runner. */
export interface ConformanceCheck {
  readonly name: string;
  run(backend: LpBackend): Promise<void>;
}

type Scenario = (model: LpModel, backend: LpBackend) => Promise<void>;

/** Each starts from the solved diet program. */
const edits: Record<string, Scenario> = {
  async "adding and removing rows"(model) {
    model.addRows([row(2, [0, 1], Infinity), row(-Infinity, [1, 0], 50)]);
    await expectOptimum(model, { objective: 10, values: [2, 2], duals: [2, 0, 1, 0] });
    model.removeRows([2, 1]);
    expectEqual("rowCount", model.rowCount, 2);
    await expectOptimum(model, { objective: 8, values: [4, 0], duals: [2, 0] });
  },
  async "adding and removing columns"(model) {
    model.addColumns([{ ...column(1, 0, 1), indices: [0], values: [1] }]);
    await expectOptimum(model, { objective: 7.5, values: [2.5, 0.5, 1] });
    model.removeColumns([0]);
    expectEqual("columnCount", model.columnCount, 2);
    await expectOptimum(model, { objective: 10, values: [3, 1], duals: [3, 0] });
  },
  async "changing costs and bounds, in any order of indices"(model) {
    model.setCosts([1, 0], [1, 5]);
    await expectOptimum(model, { objective: 4, values: [0, 4] });
    model.setColumnBounds(
      [1, 0],
      [
        { lower: 0, upper: 3 },
        { lower: 0, upper: 9 },
      ],
    );
    await expectOptimum(model, { objective: 8, values: [1, 3] });
    model.setRowBounds(
      [1, 0],
      [
        { lower: -Infinity, upper: 9 },
        { lower: 5, upper: 6 },
      ],
    );
    await expectOptimum(model, { objective: 13, values: [2, 3], duals: [5, 0] });
  },
  async "recovering from an infeasible edit"(model) {
    model.addRows([row(-Infinity, [1, 1], 1)]);
    await expectFailure(model, "infeasible");
    model.removeRows([2]);
    await expectOptimum(model, { objective: 9 });
  },
  async "empty and malformed edits change nothing"(model) {
    model.addRows([]);
    model.addColumns([]);
    model.removeRows([]);
    model.removeColumns([]);
    model.setCosts([], []);
    await expectThrow("an unknown column", () => model.addRows([row(9, [1], 9), row(0, [0, 0, 1], 1)]));
    await expectThrow("crossed bounds", () => model.addColumns([column(1, 2, 1)]));
    await expectThrow("a cost that is not a number", () => model.setCosts([0], [Number.NaN]));
    await expectThrow("an unknown row", () => model.removeRows([0, 2]));
    await expectOptimum(model, { objective: 9, values: [3, 1] });
  },
  async "a result outlives later solves"(model) {
    const before = await model.solve();
    model.setCosts([0], [7]);
    await model.solve();
    expectEqual("the earlier value", before.status === "optimal" && Math.round(before.values[0]), 3);
  },
  async "models are independent"(model, backend) {
    const other = backend.createModel();
    load(other, { columns: [column(1, 5)], rows: [] });
    await expectOptimum(other, { objective: 5 });
    other.dispose();
    await expectOptimum(model, { objective: 9 });
  },
  async "a spent time limit is reported, and lasts for one solve"(model) {
    model.setCosts([0], [7]);
    expectEqual("status", (await model.solve({ timeLimit: 0 })).status, "time-limit");
    await expectOptimum(model, { objective: 12 });
  },
  async "use after disposal"(model) {
    model.dispose();
    await expectThrow("solve", () => model.solve());
    await expectThrow("addRows", () => model.addRows([row(0, [], 1)]));
    await expectThrow("addColumns", () => model.addColumns([column(1)]));
  },
};

function check(name: string, scenario: Scenario): ConformanceCheck {
  return {
    name,
    async run(backend) {
      const model = backend.createModel();
      try {
        await scenario(model, backend);
      } finally {
        model.dispose();
      }
    },
  };
}

export const conformanceChecks: readonly ConformanceCheck[] = [
  ...Object.entries(knownPrograms).map(([name, { answer, ...program }]) =>
    check(name, (model) => {
      load(model, program);
      return typeof answer === "string"
        ? expectFailure(model, answer)
        : expectOptimum(model, { ...answer, program });
    }),
  ),
  check("a highly degenerate assignment", (model) => {
    const program = assignment(12);
    load(model, program);
    return expectOptimum(model, { objective: program.objective, program });
  }),
  ...Object.entries(edits).map(([name, edit]) =>
    check(name, async (model, backend) => {
      load(model, diet);
      await expectOptimum(model, { objective: 9 });
      await edit(model, backend);
    }),
  ),
];
