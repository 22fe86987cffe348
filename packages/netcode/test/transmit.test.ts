import { seededRandom } from "@rateflow/graph";
import { createHighsBackend } from "@rateflow/lp-highs";
import { solve } from "@rateflow/planner";
import { expect, it } from "vitest";
import { loadCase, sum } from "../../../test/cases.ts";
import { Routing, simulate, transmit } from "../src/index.ts";

const backend = await createHighsBackend();
const routingOf = async (problem) => new Routing(problem, await solve(problem, { backend }));
const bytes = (length, seed) => {
  const random = seededRandom(seed);
  return new Uint8Array(length).map(() => 256 * random());
};
const butterfly = await routingOf(loadCase("butterfly"));
const messages = [bytes(96, 1), bytes(96, 2)];

it("the butterfly brings two messages to both terminals, with the length of one on each of its seven links", () => {
  const { mode, received, sent, repairs } = transmit(butterfly, messages);
  expect([mode, received]).toEqual(["coded", [messages, messages]]);
  // A repair is one byte over at most three links.
  expect(sum([...sent])).toBeGreaterThanOrEqual(7 * 96);
  expect(sum([...sent])).toBeLessThanOrEqual(7 * 96 + 3 * repairs);
  expect(repairs).toBeLessThan(4);
});

it("uneven generations arrive whole through a lossy broadcast", async () => {
  const fork = await routingOf(loadCase("fork"));
  for (let seed = 0; seed < 20; seed++) {
    const message = bytes(61, seed);
    const { received, lost } = transmit(fork, [message], { seed, generations: [[1], [0], [43], [17]] });
    expect([received, lost > 0]).toEqual([[[message]], true]);
  }
});

it("says so when the code is too large to run", () => {
  expect(transmit(butterfly, messages, { maxOperations: 1 })).toMatchObject({ mode: "computed", offered: 0 });
});

it("refuses messages that do not fit the plan", () => {
  expect(() => transmit(butterfly, messages.slice(1))).toThrow("one for each of 2 sources, found 1");
  expect(() => transmit(butterfly, messages, { generations: [[96, 95]] })).toThrow(/^generations: /);
});

it("simulate passes a misspelt option on as a note", async () => {
  const [problem, notes] = [loadCase("butterfly"), []];
  const options = { trials: 0, margn: 1, onNote: (note) => notes.push(note) };
  expect(simulate(problem, await solve(problem, { backend }), options).warnings).toHaveLength(1);
  expect(notes).toMatchObject([{ code: "misspelt-option", severity: "warning", option: "margin" }]);
});
