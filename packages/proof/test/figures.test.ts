import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { VerificationError, verify } from "../src/index.ts";

const stored = (name) =>
  ["json", "plan.json"].map((ending) =>
    JSON.parse(readFileSync(new URL(`../../../test/fixtures/${name}.${ending}`, import.meta.url), "utf8")),
  );
const [lossless, ceo, infeasible, radio] = ["1/lossless", "1/ceo-lifetime", "1/infeasible", "2/radio"].map(
  (name) => `format-${name}`,
);

/** The path to every number in a value. */
const numbersIn = (value, path = []) =>
  typeof value === "number"
    ? [path]
    : Object.entries(value && typeof value === "object" ? value : {}).flatMap(([key, inner]) =>
        numbersIn(inner, [...path, key]),
      );

// The search's own record cannot be recomputed, and a certificate may have more than one form.
const UNCHECKED = ["trace", "iterations", "recoveries", "tolerance", "certificate"];

it.each([lossless, ceo, infeasible, radio])("%s is rejected if any of its figures is changed", (name) => {
  const [problem, plan] = stored(name);
  expect(verify(problem, plan).status).toBe(plan.status);
  const paths = numbersIn(plan).filter(
    (path) =>
      !UNCHECKED.includes(path[0]) &&
      !path.includes("links") &&
      !path.includes("link") &&
      !path.includes("broadcast"),
  );
  expect(paths.length).toBeGreaterThan(1);
  for (const path of paths) {
    const copy = structuredClone(plan);
    const holder = path.slice(0, -1).reduce((value, key) => value[key], copy);
    holder[path.at(-1)] = 2 * holder[path.at(-1)] || 0.5;
    if (path[0] === "gap") copy.gap = 0.5;
    expect(() => verify(problem, copy), path.join(".")).toThrow(VerificationError);
  }
});

it.each([
  [radio, (plan) => (plan.format = "rateflow-plan/1"), /^format: /],
  [lossless, (plan) => (plan.format = "rateflow-plan/2"), /^format: /],
  [infeasible, (plan) => (plan.format = "rateflow-plan/2"), /^format: /],
  [lossless, (plan) => plan.ratesAlone.pop(), /^ratesAlone of source/],
  [lossless, (plan) => (plan.distortion = 0.1), /^distortion: /],
  [lossless, (plan) => (plan.lifetime = 1e9), /^lifetime: /],
  [lossless, (plan) => (plan.terminals[0].rates[0].quantizerRate = 1), /no quantizerRate/],
  [
    lossless,
    (plan) => (plan.infeasibility = { reason: "", terminal: "" }),
    /^infeasibility: an optimal plan/,
  ],
  [ceo, (plan) => (plan.terminals[0].schedule = [[{ share: 1, order: [] }]]), /no schedule/],
  [ceo, (plan) => (plan.energy.find(({ lifetime }) => lifetime).lifetime = null), /^lifetime of node/],
  [infeasible, (plan) => (plan.objective = 1), /^objective: an infeasible plan/],
  [infeasible, (plan) => (plan.links = [{ link: 0, rate: 1 }]), /^links: an infeasible plan/],
  [infeasible, (plan) => (plan.infeasibility = { reason: "", terminal: "?" }), /no terminal "\?"/],
])("%s is rejected after %s", (name, edit, message) => {
  const [problem, plan] = stored(name);
  edit(plan);
  expect(() => verify(problem, plan)).toThrow(message);
});
