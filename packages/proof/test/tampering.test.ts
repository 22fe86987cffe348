import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { loadCase } from "../../../test/cases.ts";
import { VerificationError, verify } from "../src/index.ts";

/** Written by the planner. That of paper-slepian-wolf had no time, and so is feasible but not optimal. */
const storedPlan = (name) =>
  JSON.parse(readFileSync(new URL(`fixtures/true/${name}.plan.json`, import.meta.url), "utf8"));

function tamperer(name) {
  const problem = loadCase(name);
  const plan = storedPlan(name);
  const expectRejected = (edit, message = /./) => {
    const copy = structuredClone(plan);
    edit(copy);
    expect(() => verify(problem, copy)).toThrow(VerificationError);
    expect(() => verify(problem, copy)).toThrow(message);
  };
  return { problem, plan, expectRejected };
}

describe.each(["butterfly", "two-binary-sources", "lossless-lifetime", "ceo-tight-links", "paper-lifetime"])(
  "%s",
  (name) => {
    const { problem, plan, expectRejected } = tamperer(name);

    it("accepts the plan as stored", () => {
      expect(verify(problem, plan).status).toBe("optimal");
    });

    it("rejects a change to any rate or flow", () => {
      const entries = ({ links, terminals }) => [
        ...links,
        ...terminals.flatMap(({ rates, flows }) => [...rates, ...flows]),
      ];
      for (const at of entries(plan).keys()) {
        for (const change of [0.01, -0.01])
          expectRejected((copy) =>
            Object.assign(entries(copy)[at], { rate: entries(copy)[at].rate + change }),
          );
      }
    });

    // On the butterfly every link is full, so higher prices are an equally good proof.
    it.each([0, 0.99, -1, ...(name === "butterfly" ? [] : [1.01])])(
      "rejects link prices times %d",
      (factor) => {
        expectRejected(({ certificate }) => {
          for (const entry of certificate.terminals.flatMap(({ linkPrices }) => linkPrices))
            entry.price *= factor;
        });
      },
    );

    it.each(["objective", "lowerBound", "gap"])("rejects a false %s", (field) => {
      expectRejected(
        (copy) => Object.assign(copy, { [field]: copy[field] * 1.001 + 1e-4 }),
        new RegExp(`^${field}`),
      );
    });

    it("rejects missing, unknown and repeated entries", () => {
      expectRejected((copy) => copy.terminals.pop(), /^terminals/);
      expectRejected((copy) => copy.certificate.terminals.pop(), /^certificate.terminals/);
      expectRejected((copy) => copy.links.push({ link: 1e6, rate: 1 }), /no link 1000000/);
      expectRejected((copy) => copy.links.push(copy.links[0]), /listed twice/);
      expectRejected((copy) => Object.assign(copy, { status: "infeasible" }), /^certificate/);
    });
  },
);

it("rejects a schedule that does not give the rates", () => {
  const { expectRejected } = tamperer("two-binary-sources");
  const stage = (plan) => plan.terminals[0].schedule[0];
  expectRejected((plan) => stage(plan)[0].order.reverse(), /below what the schedule needs/);
  expectRejected((plan) => stage(plan).pop(), /sum to 1/);
  expectRejected((plan) => stage(plan)[1].order.fill("a"), /differ in their sources/);
  expectRejected((plan) => stage(plan)[0].order.pop(), /each source exactly once/);
  expectRejected((plan) => Object.assign(plan.terminals[0], { schedule: undefined }), /schedule is missing/);
});

it("rejects quantizers that miss the distortion or outrun the rates", () => {
  const { expectRejected } = tamperer("ceo-tight-links");
  const scale = (factor) => (plan) => {
    for (const entry of plan.terminals[0].rates) entry.quantizerRate *= factor;
  };
  expectRejected(scale(0.99), /reach a distortion/);
  expectRejected(scale(1.01), /below what the quantizers need/);
});

it("rejects false battery and source prices, lifetimes and energies", () => {
  const { expectRejected } = tamperer("lossless-lifetime");
  expectRejected((plan) => Object.assign(plan.certificate.batteryPrices[0], { price: 1 }), /above 1/);
  expectRejected((plan) => plan.certificate.batteryPrices.pop());
  expectRejected(
    (plan) => Object.assign(plan.certificate.terminals[0], { sourcePrices: [{ source: "n0", price: 1 }] }),
    /sensing weight/,
  );
  expectRejected((plan) => Object.assign(plan, { lifetime: 4 }), /^lifetime/);
  expectRejected((plan) => plan.energy.pop(), /^energy/);
});

it("rejects a plan over capacity, and one called optimal too soon", () => {
  const { problem, plan } = tamperer("two-binary-sources");
  problem.links[0].capacity = 0.79;
  expect(() => verify(problem, plan)).toThrow(/above its capacity/);
  const early = storedPlan("paper-slepian-wolf");
  expect(verify(loadCase("paper-slepian-wolf"), early).status).toBe("feasible");
  expect(() => verify(loadCase("paper-slepian-wolf"), { ...early, status: "optimal" })).toThrow(
    /called optimal/,
  );
});

it("rejects a false reason for infeasibility", () => {
  const lossless = tamperer("infeasible-lossless");
  lossless.expectRejected((plan) => plan.certificate.terminals[0].linkPrices.pop(), /do not prove/);
  lossless.expectRejected((plan) => plan.infeasibility.cut.sources.push("b"), /^infeasibility.cut/);
  const ceo = tamperer("infeasible-ceo");
  ceo.expectRejected(
    (plan) => Object.assign(plan.infeasibility, { leastDistortion: 0.007 }),
    /leastDistortion/,
  );
});
