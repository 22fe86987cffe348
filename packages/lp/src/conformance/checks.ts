import type { LpBackend, LpModel } from "../model/backend.ts";
import { expectEqual, expectFailure, expectOptimum, expectThrow, load } from "./expect.ts";
import { extremePrograms } from "./extremes.ts";
import { assignment, column, diet, knownPrograms, row } from "./programs.ts";

/** One behaviour that every backend must have. `run` rejects with the fault; it suits any test runner. */
export interface ConformanceCheck {
  readonly name: string;
  /** Rejects if the backend fails the check. */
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
  async "an aborted signal is a time limit, and lasts for one solve"(model) {
    model.setCosts([0], [7]);
    expectEqual("status", (await model.solve({ signal: { aborted: true } })).status, "time-limit");
    expectEqual("status", (await model.solve({ signal: { aborted: false } })).status, "optimal");
    await expectOptimum(model, { objective: 12 });
  },
  async "extreme costs and bounds come and go in edits"(model) {
    model.setCosts([0, 1], [2e25, 3e25]);
    await expectOptimum(model, { objective: 9e25, values: [3, 1], unit: 0 });
    model.setCosts([0, 1], [3e-25, 2e-25]);
    await expectOptimum(model, { objective: 8e-25, values: [0, 4], unit: 0 });
    model.setCosts([0, 1], [2, 3]);
    model.setColumnBounds([1], [{ lower: 1e25, upper: Infinity }]);
    await expectOptimum(model, { objective: 3e25 });
    model.setColumnBounds([1], [{ lower: 0, upper: 1e30 }]);
    model.setRowBounds([0], [{ lower: 4e25, upper: Infinity }]);
    await expectOptimum(model, { objective: 1e26 });
    model.setRowBounds([0], [{ lower: 4, upper: 1e30 }]);
    await expectOptimum(model, { objective: 9, values: [3, 1] });
  },
  async "extreme coefficients come and go in edits"(model) {
    for (const size of [1e-18, 1e18]) {
      model.addRows([row(2 * size, [0, size], Infinity)]);
      await expectOptimum(model, { objective: 10, values: [2, 2], unit: 0 });
      model.removeRows([2]);
      model.addColumns([{ ...column(size), indices: [0], values: [size] }]);
      await expectOptimum(model, { objective: 4, values: [0, 0, 4 / size], unit: 0 });
      model.removeColumns([2]);
      await expectOptimum(model, { objective: 9, values: [3, 1] });
    }
  },
  async "an optimum beyond floating point is refused"(model) {
    model.setCosts([0, 1], [1e200, 1e200]);
    model.setColumnBounds([1], [{ lower: 1e200, upper: Infinity }]);
    await expectFailure(model, "numerical-failure");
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

/** The checks that every backend must pass. They suit any test runner. */
export const conformanceChecks: readonly ConformanceCheck[] = [
  ...Object.entries({ ...knownPrograms, ...extremePrograms }).map(([name, { answer, ...program }]) =>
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
