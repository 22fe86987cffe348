import { expect, it } from "vitest";
import { parseProblem } from "../src/index.ts";

const problem = {
  format: "rateflow/1",
  nodes: [{ id: "a" }, { id: "t" }],
  links: [{ from: "a", to: "t" }],
  sources: ["a"],
  terminals: ["t"],
  model: { kind: "gaussian", covariance: [[4]], step: 0.1 },
};
const changed = (fields) => ({ ...problem, ...fields });

it.each([
  ["empty-input", " "],
  ["invalid-encoding", Uint8Array.of(0x7b, 0xe9, 0x7d)],
  ["json-syntax", "{,}"],
  ["repeated-field", '{"a":1,"a":2}'],
  ["limit-exceeded", changed({ sources: Array(5001).fill("a") })],
  ["wrong-format", changed({ format: "rateflow-plan/1" })],
  ["newer-format", changed({ format: "rateflow/99" })],
  ["field-needs-newer-format", changed({ period: 1 })],
  ["unknown-field", changed({ gaol: "min-cost" })],
  ["schema-violation", changed({ links: 3 })],
  ["unknown-id", changed({ sources: ["b"] })],
  ["repeated-id", changed({ terminals: ["t", "t"] })],
  ["invalid-broadcast", changed({ format: "rateflow/2", broadcasts: [{ links: [0, 0] }] })],
  ["invalid-budget", changed({ format: "rateflow/2", budgets: [{ id: "b", limit: 1, uses: [{}] }] })],
  ["wrong-length", changed({ sources: ["a", "t"] })],
  ["invalid-covariance", changed({ model: { ...problem.model, covariance: [[-1]] } })],
  [
    "invalid-distribution",
    changed({ model: { kind: "discrete", outcomes: [{ symbols: [0], probability: 0.5 }] } }),
  ],
  ["missing-position", changed({ model: { kind: "gaussian-field", variance: 1, decay: 1, step: 1 } })],
])("a program can tell %s by its code", (code, input) => {
  expect(() => parseProblem(input)).toThrow(
    expect.objectContaining({ note: expect.objectContaining({ code }) }),
  );
});
