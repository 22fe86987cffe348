import { describe, expect, it } from "vitest";
import { sum } from "../../../test/cases.ts";
import { projectedSubgradient, proximalBundle } from "../src/index.ts";

const range = (n) => Array.from({ length: n }, (_, i) => i + 1);
const dot = (a, b) => sum(a.map((value, i) => value * b[i]));
const lowest = (pieces) => pieces.reduce((a, b) => (b.value < a.value ? b : a));

/** Lemaréchal's MAXQUAD, negated. Its maximum is 0.8414083346. */
const quadratics = range(5).map((k) => {
  const off = (i, j) =>
    i === j ? 0 : Math.exp(Math.min(i, j) / Math.max(i, j)) * Math.cos(i * j) * Math.sin(k);
  const diagonal = (i) => (i / 10) * Math.abs(Math.sin(k)) + sum(range(10).map((j) => Math.abs(off(i, j))));
  return {
    a: range(10).map((i) => range(10).map((j) => (i === j ? diagonal(i) : off(i, j)))),
    b: range(10).map((i) => Math.exp(i / k) * Math.sin(i * k)),
  };
});
const maxquad = (x) =>
  lowest(
    quadratics.map(({ a, b }) => {
      const ax = a.map((row) => dot(row, x));
      return { value: dot(b, x) - dot(ax, x), subgradient: b.map((value, i) => value - 2 * ax[i]) };
    }),
  );

/** Goffin's polyhedral function, negated. Its maximum is 0. */
const goffin = (x) =>
  lowest(
    [...x].map((value, j) => ({
      value: sum(x) - x.length * value,
      subgradient: x.map((_, i) => (i === j ? 1 - x.length : 1)),
    })),
  );

/** −Σ|x − (3, −2, 0.5)|, whose maximum over [0, 1]³ is −4, at (1, 0, 0.5). */
const tent = (x) => {
  const away = x.map((value, i) => [3, -2, 0.5][i] - value);
  return { value: -sum(away.map(Math.abs)), subgradient: away.map(Math.sign) };
};

/** The dual of: minimise 2x + 3y with x + y ≥ 4 and y − x ≥ −2, over [0, 5]². The optimum is 9, at (3, 1). */
const smallLp = ([u, v]) => {
  const [x, y] = [2 - u + v, 3 - u - v].map((cost) => (cost < 0 ? 5 : 0));
  const subgradient = [4 - x - y, x - y - 2];
  return { value: 2 * x + 3 * y + dot(subgradient, [u, v]), subgradient, primal: [x, y] };
};

const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

describe("proximal bundle", () => {
  it("solves MAXQUAD with serious and null steps and a changing weight", async () => {
    const seen = [];
    const result = await proximalBundle(maxquad, {
      start: Array(10).fill(1),
      onIteration: (report) => seen.push(report),
    });
    expect(result).toMatchObject({ status: "converged", bestValue: expect.closeTo(0.8414083346, 6) });
    expect(new Set(seen.map(({ seriousStep }) => seriousStep)).size).toBe(2);
    expect(new Set(seen.map(({ proximity }) => proximity)).size).toBeGreaterThan(2);
  });

  it("solves Goffin's function", async () => {
    expect((await proximalBundle(goffin, { start: range(50).map((i) => i - 25.5) })).bestValue).toBeCloseTo(
      0,
      6,
    );
  });

  it("aggregates to keep a small bundle", async () => {
    const onIteration = ({ bundleSize }) => expect(bundleSize).toBeLessThanOrEqual(4);
    const result = await proximalBundle(maxquad, {
      start: Array(10).fill(0),
      maxBundleSize: 4,
      maxIterations: 3000,
      onIteration,
    });
    expect(result.bestValue).toBeCloseTo(0.8414083346, 2);
  });

  it("stays in the box", async () => {
    const result = await proximalBundle(tent, { start: [9, 9, 9], lower: 0, upper: 1 });
    expect([result.bestValue, ...result.bestPoint]).toEqual(near([-4, 1, 0, 0.5], 7));
  });

  it("recovers the primal of an LP from its multipliers", async () => {
    const result = await proximalBundle(smallLp, { start: [0, 0], lower: 0, tolerance: 1e-13 });
    expect([result.bestValue, ...result.primal]).toEqual(near([9, 3, 1], 5));
  });
});

describe("projected subgradient", () => {
  it("approaches the maximum of MAXQUAD with Polyak's step", async () => {
    const result = await projectedSubgradient(maxquad, {
      start: Array(10).fill(1),
      step: { kind: "polyak", target: 0.8414083346 },
      maxIterations: 20_000,
    });
    expect(result.bestValue).toBeCloseTo(0.8414083346, 2);
  });

  it("stays in the box", async () => {
    const result = await projectedSubgradient(tent, {
      start: [0, 1, 0],
      lower: 0,
      upper: [1, 1, 1],
      step: { kind: "power", a: 0.3, alpha: 0.7 },
    });
    expect([result.bestValue, ...result.bestPoint]).toEqual(near([-4, 1, 0, 0.5], 2));
  });

  const rules = [
    { kind: "harmonic", a: 2, b: 1, c: 1 },
    { kind: "power", a: 1, alpha: 0.7 },
  ];
  it.each(rules.flatMap((step) => ["sherali-choi", "larsson"].map((recovery) => ({ step, recovery }))))(
    "recovers the primal of an LP: %j",
    async (options) => {
      const result = await projectedSubgradient(smallLp, {
        start: [0, 0],
        lower: 0,
        burnIn: 200,
        maxIterations: 20_000,
        ...options,
      });
      expect([result.bestValue, ...result.primal]).toEqual(near([9, 3, 1], 1));
    },
  );

  it.each([
    ["sherali-choi", (3 + 4) / 2],
    ["larsson", 2 / (1 / 3 + 1 / 4)],
  ])("%s averages the iterates after the burn-in", async (recovery, mean) => {
    let k = 0;
    const oracle = ([x]) => ({ value: x, subgradient: [1], primal: [++k] });
    const result = await projectedSubgradient(oracle, {
      start: [0],
      step: { kind: "harmonic", a: 1, b: 0, c: 1 },
      burnIn: 2,
      maxIterations: 4,
      recovery,
    });
    expect([result.primal[0], result.bestValue]).toEqual(near([mean, 1 + 1 / 2 + 1 / 3], 12));
  });
});

describe.each([proximalBundle, projectedSubgradient])("%o", (method) => {
  const options = { start: Array(10).fill(1), step: { kind: "power", a: 1e-4, alpha: 1 } };

  it("ends at an abort, a stop or the limit", async () => {
    const controller = new AbortController();
    const abortAt3 = ({ iteration }) => iteration === 3 && controller.abort();
    expect(
      await method(maxquad, { ...options, signal: controller.signal, onIteration: abortAt3 }),
    ).toMatchObject({ status: "aborted", iteration: 3 });
    expect(
      await method(maxquad, { ...options, onIteration: async ({ iteration }) => iteration === 2 }),
    ).toMatchObject({ status: "stopped", iteration: 2 });
    expect(await method(maxquad, { ...options, maxIterations: 5 })).toMatchObject({
      status: "iteration-limit",
      iteration: 5,
    });
  });

  it("refuses an empty box and an oracle that gives NaN", async () => {
    await expect(method(maxquad, { ...options, lower: 1, upper: 0 })).rejects.toThrow(/lower ≤ upper/);
    await expect(method(() => ({ value: Number.NaN, subgradient: options.start }), options)).rejects.toThrow(
      /finite value/,
    );
  });
});

it.each([1e-12, 1e-9, 1e-6, 1e6, 1e12])(
  "the bundle method takes about as long with costs × %d",
  async (scale) => {
    // The dual of covering 40 rows by 120 sets.
    const sets = Array.from({ length: 120 }, (_, j) =>
      [...Array(40).keys()].filter((i) => i === j || Math.sin(i * i + 7 * i * j + j) > 0.93),
    );
    const dual = (unit) => (prices) => {
      const subgradient = Array(40).fill(1);
      let value = prices.reduce((a, b) => a + b);
      for (const [j, rows] of sets.entries()) {
        const reduced = rows.reduce((left, i) => left - prices[i], unit * (5 + 4 * Math.cos(j * j)));
        value += Math.min(0, reduced);
        if (reduced < 0) for (const i of rows) subgradient[i]--;
      }
      return { value, subgradient };
    };
    const [plain, scaled] = await Promise.all(
      [1, scale].map((unit) => proximalBundle(dual(unit), { start: Array(40).fill(0), lower: 0 })),
    );
    expect(scaled.status).toBe("converged");
    expect(scaled.bestValue / scale / plain.bestValue).toBeCloseTo(1, 7);
    expect(scaled.iteration).toBeLessThan(1.3 * plain.iteration + 12);
  },
);

it.each([1e-14, 1e-9, 1, 1e12])(
  "the bundle method leaves a kink at its start, at a scale of %d",
  async (scale) => {
    const planes = [
      [0, 5, 1],
      [0, -5, 1],
      [3 * scale, 0, -1],
    ];
    const oracle = ([x, y]) =>
      planes
        .map(([at, a, b]) => ({ value: at + a * x + b * y, subgradient: [a, b] }))
        .sort((p, q) => p.value - q.value)[0];
    expect((await proximalBundle(oracle, { start: [0, 0] })).bestValue / scale).toBeCloseTo(1.5, 7);
  },
);

it("the bundle method finds the last digits from a start that is far away", async () => {
  const oracle = ([x, y]) => ({
    value: -((x - 1) ** 2) - 3 * (y - 2) ** 2,
    subgradient: [2 * (1 - x), 6 * (2 - y)],
  });
  const heard = [];
  const result = await proximalBundle(oracle, { start: [1e9, -1e9], onRecovery: (kind) => heard.push(kind) });
  expect(result).toMatchObject({ status: "converged", bestValue: expect.closeTo(0, 8) });
  expect(heard).toContain("restarted");
});

it.each([1e-9, 1, 1e6, 1e12])(
  "the bundle method ends where the maximum is 0, at a scale of %d",
  async (scale) => {
    const oracle = (point) => ({
      value: -point.reduce((sum, at, i) => sum + Math.abs(at - i * scale), 0),
      subgradient: point.map((at, i) => (at <= i * scale ? 1 : -1)),
    });
    const { status, bestValue } = await proximalBundle(oracle, { start: Array(10).fill(0) });
    expect([status, bestValue / scale]).toEqual(["converged", expect.closeTo(0, 10)]);
  },
);
