import { generateProblem } from "@rateflow/generate";
import { createHighsBackend } from "@rateflow/lp-highs";
import { parsePlan } from "@rateflow/model";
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
    expect([plan.stoppedBy, plan.stopCode]).toEqual(["the time limit", "time-limit"]);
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
  expect(once.recoveries).toEqual({ "second-stage-relaxed": 1 });
  expect(cost(always)).toBeGreaterThan(cost(sound));
  expect([sound, once, always].map(({ status, warnings }) => [status, warnings])).toEqual([
    ["optimal", undefined],
    ["optimal", undefined],
    ["optimal", [expect.stringContaining("A cheaper plan may live as long")]],
  ]);
});

const answering = (status) => ({
  name: "broken",
  createModel: () => Object.assign(backend.createModel(), { solve: async () => ({ status }) }),
});

it.each([
  ["iteration-limit", "the iteration limit", { maxIterations: 0 }],
  ["aborted", "an abort", { signal: AbortSignal.abort() }],
  ["backend-failure", "a failure of the broken backend (unbounded)", { backend: answering("unbounded") }],
  ["too-large", "a failure of the broken backend (too-large)", { backend: answering("too-large") }],
  ["no-progress", "a lack of progress", { method: "first-order", tolerance: 1e-15 }],
])("a stop has the code %s beside its words", async (stopCode, stoppedBy, options) => {
  const plan = await solve(generateProblem({ sources: 4, terminals: 3 }), { backend, ...options });
  expect(plan).toMatchObject({ stopCode, stoppedBy });
});

it("a proved plan has no stop code, and a code from a later release is read", async () => {
  const plan = await solve(loadCase("butterfly"), { backend });
  expect(plan).not.toHaveProperty("stopCode");
  expect(parsePlan({ ...plan, stopCode: "memory-limit" }).stopCode).toBe("memory-limit");
});

it.each([solve, compare])("%o gives each of a plan's warnings to onNote, once", async (call) => {
  const [notes, heard] = [[], []];
  const result = await call(loadCase("paper-lifetime"), {
    backend: failingAmongTies(Infinity),
    timelimit: 1,
    onNote: (note) => notes.push(note),
    onWarning: (message) => heard.push(message),
  });
  const { warnings } = result.plan ?? result;
  expect(notes).toMatchObject([
    { code: "misspelt-option", severity: "warning", option: "timeLimit" },
    { code: "second-stage-unfinished", severity: "warning", parts: [warnings[1]] },
  ]);
  expect([warnings.length, heard]).toEqual([2, [warnings[0]]]);
});

it.each([
  ["tolerance", { tolerance: 2 }],
  ["subgradient.burnIn", { subgradient: { burnIn: -1 } }],
  ["method", { method: "fujishige" }],
  ["method", { method: "full-lp" }],
  ["backend", { backend: undefined }],
])("an error about %s names the option as data", async (name, options) => {
  const error = await solve(loadCase("paper-ceo"), { backend, ...options }).catch((thrown) => thrown);
  expect([error.path, error.note.option, error.note.code]).toEqual([name, name, "invalid-option"]);
  expect(error.message).toBe(`${name}: ${error.reason}`);
});
