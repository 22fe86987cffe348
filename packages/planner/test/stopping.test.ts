import { generateProblem } from "@rateflow/generate";
import { createHighsBackend } from "@rateflow/lp-highs";
import { expect, it, onTestFinished, vi } from "vitest";
import { loadCase } from "../../../test/cases.ts";
import { compare, solve, verify } from "../src/index.ts";

const backend = await createHighsBackend();

/** A clock on which each look takes so many milliseconds. It stands in for a problem that is that much larger. */
function slowClock(step) {
  const clock = { now: 0 };
  const spy = vi.spyOn(performance, "now").mockImplementation(() => {
    clock.now += step;
    return clock.now;
  });
  onTestFinished(() => spy.mockRestore());
  return clock;
}

it("a stop at any point, set-up and checking included, ends with a sound plan or none", async () => {
  const problem = generateProblem({ sources: 70, terminals: 2 });
  const clock = slowClock(300);
  const statuses = new Set();
  for (const timeLimit of [0, 1, 2, 4, 8, 12, 16, 24, 32]) {
    const started = clock.now;
    const plan = await solve(problem, { backend, timeLimit });
    // HiGHS looks about ten times as it starts and leaves a solve.
    expect((clock.now - started) / 1000).toBeLessThan(timeLimit + 5);
    expect(plan.stoppedBy).toBe("the time limit");
    if (plan.status !== "unknown") expect(verify(problem, plan).status).toBe("feasible");
    statuses.add(plan.status);
  }
  expect(statuses).toEqual(new Set(["unknown", "feasible"]));
});

it("a long search hands over verified plans, and finds the same plan as a short one", async () => {
  const problem = loadCase("paper-slepian-wolf");
  const plain = await solve(problem, { backend });
  slowClock(50);
  const seen = [];
  expect(await solve(problem, { backend, onPlan: (plan) => seen.push(plan) })).toEqual(plain);
  expect(seen.length).toBeGreaterThan(0);
  for (const plan of seen) expect(verify(problem, plan).objective).toBe(plan.objective);
});

it("after an abort, compare starts no more alternatives", async () => {
  const problem = loadCase("paper-slepian-wolf");
  const plan = await solve(problem, { backend });
  const { alternatives } = await compare(problem, { backend, plan, signal: AbortSignal.abort() });
  expect(alternatives.map(({ status }) => status)).toEqual(["unknown", "unknown", "unknown"]);
});

/** HiGHS, but failing on so many solves from the moment when the lifetime is held by a bound. */
function failingAmongTies(failures) {
  let left = failures;
  return {
    name: "failing",
    createModel() {
      const model = backend.createModel();
      const { setColumnBounds, solve } = model;
      let held = false;
      return Object.assign(model, {
        setColumnBounds(...edit) {
          held = true;
          setColumnBounds(...edit);
        },
        solve: async (options) => (held && left-- > 0 ? { status: "numerical-failure" } : solve(options)),
      });
    },
  };
}

it("the choice among equal lifetimes outlives one failure, and says so when it is cut short", async () => {
  const problem = loadCase("paper-lifetime");
  const [sound, once, always] = await Promise.all(
    [0, 1, Infinity].map((failures) => solve(problem, { backend: failingAmongTies(failures) })),
  );
  const cost = ({ links }) =>
    links.reduce((total, { link, rate }) => total + rate * problem.links[link].cost, 0);
  expect(cost(once) / cost(sound)).toBeCloseTo(1, 2);
  expect(cost(always)).toBeGreaterThan(cost(sound));
  expect([sound, once, always].map(({ status, warnings }) => [status, warnings])).toEqual([
    ["optimal", undefined],
    ["optimal", undefined],
    ["optimal", [expect.stringContaining("A cheaper plan may live as long")]],
  ]);
});
