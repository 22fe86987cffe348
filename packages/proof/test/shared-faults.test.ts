// Faults in the code that a planner shares with the proof must not get a false plan accepted.
import { seededRandom } from "@rateflow/graph";
import { choleskyFactor, createChain, fieldCovariance, gaussianEntropy } from "@rateflow/polymatroid";
import { afterEach, describe, expect, it, vi } from "vitest";
import { entropyOf, seeds, sum } from "../../../test/cases.ts";
import { Checker, sourceEntropy, VerificationError, verify } from "../src/index.ts";
import { discrete } from "../src/regions/discrete.ts";
import { covarianceProbe, passesProbe } from "../src/regions/factor-check.ts";
import { gaussian } from "../src/regions/gaussian.ts";

afterEach(() => vi.restoreAllMocks());

const range = (size) => [...Array(size).keys()];

/** Sources in the unit square, each with a link of cost 1 to the terminal. Any mix of orders is optimal. */
function star(size, model) {
  const random = seededRandom(size);
  const sources = range(size).map((i) => `s${i}`);
  return {
    format: "rateflow/1",
    nodes: [...sources, "t"].map((id) => ({ id, x: random(), y: random() })),
    links: sources.map((from) => ({ from, to: "t" })),
    sources,
    terminals: ["t"],
    model: model ?? { kind: "gaussian-field", variance: 1, decay: 1, step: 0.01 },
  };
}

/** What a planner that believes this oracle writes: one stage, shared between an order and its reverse. */
function planBy({ sources }, oracle) {
  const chain = createChain(oracle);
  const forward = chain.corner(range(sources.length));
  const backward = createChain(chain.minor(0, sources.length)).corner(range(sources.length).reverse());
  const flows = range(sources.length).map((link) => ({ link, rate: (forward[link] + backward[link]) / 2 }));
  const objective = sum(flows.map(({ rate }) => rate));
  const rates = flows.map(({ link, rate }) => ({ source: sources[link], rate }));
  const schedule = [[sources, sources.toReversed()].map((order) => ({ share: 0.5, order }))];
  return {
    format: "rateflow-plan/1",
    status: "optimal",
    objective,
    lowerBound: objective,
    links: flows,
    terminals: [{ terminal: "t", rates, flows, schedule }],
    certificate: {
      terminals: [{ terminal: "t", linkPrices: flows.map(({ link }) => ({ link, price: 1 })) }],
    },
  };
}

/** From now on each WebAssembly kernel runs `fault(subtractProducts, memory, ...its arguments)`. */
function corruptKernel(fault) {
  const { Instance } = WebAssembly;
  // biome-ignore lint/complexity/useArrowFunction: it is called with `new`.
  vi.spyOn(WebAssembly, "Instance").mockImplementation(function (module, imports) {
    const { subtractProducts } = new Instance(module, imports).exports;
    const data = new Float64Array(imports.env.memory.buffer);
    return { exports: { subtractProducts: (...args) => fault(subtractProducts, data, ...args) } };
  });
}

describe("a corrupted kernel", () => {
  // Large enough for the factorisation to use WebAssembly.
  const problem = star(140);
  const sound = planBy(problem, sourceEntropy(problem));

  it("the plan holds while the kernel is sound", () => {
    expect(verify(problem, sound).status).toBe("optimal");
  });

  it("is caught if it skips the last terms of the longest rows", () => {
    corruptKernel((run, _, c, a, b, stride, length) =>
      run(c, a, b, stride, a === b && length > 132 ? length - 2 : length),
    );
    expect(() => verify(problem, sound)).toThrow("does not multiply out");
  });

  it.each(
    Object.entries({
      "lowers some variances a little": (run, data, c, a, b, stride, length) => {
        run(c, a, b, stride, length);
        if (a === b) data[c] *= 1 - 1e-5;
      },
      "rounds to single precision": (run, data, c, a, b, stride, length) => {
        run(c, a, b, stride, length);
        data[c + 1] = Math.fround(data[c + 1]);
      },
    }),
  )("is caught if it %s", (_, fault) => {
    corruptKernel(fault);
    const fooled = planBy(problem, sourceEntropy(problem));
    expect(fooled.objective).not.toBe(sound.objective);
    expect(() => verify(problem, fooled)).toThrow("does not multiply out");
    expect(() => new Checker(problem).lowerBound(fooled, 0)).toThrow("does not multiply out");
  });
});

describe("a faulty oracle", () => {
  const field = star(12);
  const coins = (heads) => ({
    kind: "discrete",
    outcomes: range(4).map((o) => ({ symbols: [o & 1, o >> 1], probability: o % 3 ? 0.5 - heads : heads })),
  });
  const other = (problem, change) => sourceEntropy({ ...problem, model: { ...problem.model, ...change } });
  const wrongMinors = () => {
    const [right, wrong] = [sourceEntropy(field), other(field, { variance: 0.99 })];
    return { ...right, chain: () => ({ ...right.chain(), minor: wrong.chain().minor }) };
  };

  it.each([
    ["of another covariance", field, other(field, { decay: 0.99 })],
    ["with wrong minors", field, wrongMinors()],
    ["of another distribution", star(2, coins(0.4)), sourceEntropy(star(2, coins(0.41)))],
  ])("%s neither passes its own plan nor fails a true one", (_, problem, faulty) => {
    const checker = new Checker(problem);
    Object.assign(checker.entropy, faulty);
    expect(() => checker.verify(planBy(problem, faulty))).toThrow("below what the schedule needs");
    expect(checker.verify(planBy(problem, sourceEntropy(problem))).status).toBe("optimal");
  });
});

it("distances that miss a link do not prove a bound", () => {
  const problem = star(1, { kind: "gaussian", covariance: [[1]], step: 0.1 });
  problem.links = [3, 1].map((cost) => ({ from: "s0", to: "t", cost }));
  const plan = planBy(problem, sourceEntropy(problem));
  plan.objective = plan.lowerBound = 3 * plan.objective;
  plan.certificate.terminals[0].linkPrices = [3, 1].map((price, link) => ({ link, price }));
  expect(() => verify(problem, plan)).toThrow(VerificationError);
  const checker = new Checker(problem);
  checker.network.graph.incoming.links.fill(0);
  expect(() => checker.verify(plan)).toThrow("not those of shortest paths");
});

describe("the residual check", () => {
  const size = 90;
  const random = seededRandom(1);
  const [x, y] = [0, 1].map(() => range(size).map(random));
  // A smooth field: the conditional variances go down to the ridge.
  const rows = fieldCovariance(x, y, { variance: 1, decay: 1, exponent: 2 });
  const isFactor = (factor, ridge) =>
    passesProbe(factor, range(size), covarianceProbe({ rows, scale: 1, ridge }, factor, range(size)));
  const factorWith = (ridge, fine) =>
    choleskyFactor({ size, entry: (i, j) => rows[i][j], ridge: () => ridge }, { fine });

  it("at a condition number of 1e11, tells a factor in extended precision from one in doubles", () => {
    expect(isFactor(factorWith(1e-11, true), 1e-11)).toBe(true);
    expect(isFactor(factorWith(1e-11, false), 1e-11)).toBe(false);
  });

  it("finds one entry that is off by 1e-5 of its row's pivot, wherever it is", () => {
    const factor = factorWith(1e-3, false);
    const probe = covarianceProbe({ rows, scale: 1, ridge: 1e-3 }, factor, range(size));
    expect(passesProbe(factor, range(size), probe)).toBe(true);
    const missed = range(size).flatMap((i) =>
      range(i + 1).filter((k) => {
        const column = (j) => {
          const entries = factor.column(j);
          if (j === k) entries[i] += 1e-5 * factor.pivot(i);
          return entries;
        };
        return passesProbe({ column, pivot: (j) => column(j)[j] }, range(size), probe);
      }),
    );
    expect(missed).toEqual([]);
  });

  it("passes the oracle's factors down to the finest step that is accepted", () => {
    for (const step of [1, 1e-2, 4e-3, 1e-3, 1e-4, 1.2e-5]) {
      const model = { covariance: rows, step };
      const order = range(size).sort((a, b) => x[a] - x[b]);
      const local = range(40).reverse();
      const chain = createChain(gaussianEntropy(model));
      chain.corner(order);
      const expected = createChain(chain.minor(30, 70)).corner(local);
      const rates = gaussian(model).corner(order).stage(30, 70)(local);
      for (const [at, j] of local.entries()) expect(rates[at]).toBeCloseTo(expected[j], 12);
    }
  });
});

it("the proof's own discrete entropy follows the definition", () => {
  for (const seed of seeds(30)) {
    const random = seededRandom(seed);
    const mass = range(1 + (seed % 15)).map((o) => (o === 3 ? 0 : random() ** (1 + (seed % 3) * 20)));
    const outcomes = mass.map((p) => ({
      symbols: range(5).map(() => [0, 1, "1", 2][Math.floor(4 * random())]),
      probability: p / sum(mass),
    }));
    const chainRule = (order) => {
      const joint = (count) => entropyOf({ kind: "discrete", outcomes }, order.slice(0, count));
      return order.map((_, at) => expect.closeTo(joint(at + 1) - joint(at), 12));
    };
    const corner = discrete(outcomes).corner([3, 0, 4, 2, 1]);
    expect([...corner.rates]).toEqual(chainRule([3, 0, 4, 2, 1]));
    expect([...corner.stage(1, 4)([2, 0, 1])]).toEqual(chainRule([3, 2, 0, 4]).slice(1));
  }
});
