import { createHighsBackend } from "@rateflow/lp-highs";
import { radios } from "@rateflow/radio";
import { expect, it } from "vitest";
import { parseStudy, runPoint, studyFingerprint, studyPoints } from "../src/index.ts";

const backend = await createHighsBackend();
const format = "rateflow-study/1";
const run = (study) => Promise.all(studyPoints(study).map((point) => runPoint(study, point, backend)));

/** One fair bit a sample. */
const problem = {
  format: "rateflow/1",
  goal: "max-lifetime",
  nodes: [{ id: "a", battery: 12 }, { id: "b" }],
  links: [{ from: "a", to: "b" }],
  sources: ["a"],
  terminals: ["b"],
  model: { kind: "discrete", outcomes: [0, 1].map((bit) => ({ symbols: [bit], probability: 0.5 })) },
};
const timed = {
  ...problem,
  format: "rateflow/2",
  period: 10,
  nodes: [{ id: "a", battery: 12, idle: 1 }, { id: "b" }],
  broadcasts: [{ links: [0] }],
  budgets: [{ id: "air", limit: 1.5, uses: [{ broadcast: 0 }] }],
};

it.each([
  [problem, { delivery: [1, 0.5], idle: [0, 2] }, [12, 4, 6, 3]],
  [problem, { commonRates: [true] }, [12]],
  [timed, { period: [5, 10, 20] }, [null, 6, 4]],
  [timed, { budgetScale: [0.5, 1] }, [null, 6]],
  [timed, { capacity: [0.5, 1] }, [null, 6]],
])("a fixed problem follows its closed form over grid %#", async (problem, grid, lifetimes) => {
  const results = await run(parseStudy({ format, problem, grid }));
  expect(results.map(({ status, lifetime }) => (status === "infeasible" ? null : lifetime))).toEqual(
    lifetimes.map((lifetime) => lifetime && expect.closeTo(lifetime, 6)),
  );
});

it("a generator's settings may need those of the grid", async () => {
  const generator = { nodes: 12, dutyCycle: "1%", idle: "30uW", broadcast: true };
  const results = await run(
    parseStudy({ format, generator, grid: { radio: ["cc2420", "sx1276"], period: ["5min"] } }),
  );
  expect(results.map(({ status }) => status)).toEqual(["optimal", "optimal"]);
  expect(() => parseStudy({ format, generator: { ...generator, radio: "cc2420" } })).toThrow(
    /^generator: dutyCycle: needs `period`/,
  );
});

it("a radio's file is part of the study and of its fingerprint", () => {
  const read = (radio) =>
    parseStudy({ format, generator: { radio: "own.json" } }, () => JSON.stringify(radio));
  expect(read(radios.cc2420).generator.radio).toEqual(radios.cc2420);
  expect(studyFingerprint(read(radios.cc2420))).not.toBe(studyFingerprint(read(radios.nrf52840)));
  expect(() => read({ ...radios.cc2420, receive: {} })).toThrow(/^generator.radio: receive: /);
});
