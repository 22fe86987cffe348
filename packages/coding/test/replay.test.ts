import { createHighsBackend } from "@rateflow/lp-highs";
import { solve } from "@rateflow/planner";
import { expect, it } from "vitest";
import { decodeReadings, makeCodebook, replay } from "../src/index.ts";
import { asLog, chainCovariance, correlated, line, rough } from "./logs.ts";

const backend = await createHighsBackend();
const model = (count) => ({ kind: "gaussian", covariance: chainCovariance(count, 0.95), step: 0.1 });

async function run(problem, columns, split, blockLength, options) {
  const plan = await solve(problem, { backend });
  const { codebook } = makeCodebook(problem, plan, asLog(problem.sources, columns, 0, split), {
    blockLength,
  });
  return {
    codebook,
    ...(await replay(problem, plan, codebook, asLog(problem.sources, columns, split), options)),
  };
}

it.each([
  [1024, 0.15],
  [256, 0.25],
])(
  "in blocks of %i, Gaussian readings take under %f bits each beyond the plan",
  async (blockLength, over) => {
    const problem = line(model(3), 3);
    problem.nodes[0].battery = 1000;
    const { replay, streams, codebook } = await run(
      problem,
      correlated(problem.model.covariance, 8192, 1),
      4096,
      blockLength,
    );
    expect((replay.bits.measured - replay.bits.planned) / 3).toBeLessThan(over);
    const [a, b, c] = streams.map(({ bytes }) => (8 * bytes.length) / 4096);
    expect(replay.sources.map(({ measured }) => measured)).toEqual([a, b, c]);
    expect(replay.links.map(({ measured }) => measured)).toEqual([a + b + c, b + c, c]);
    expect(replay.cost.measured).toBeCloseTo(a + 2 * b + 3 * c, 9);
    expect(replay.lifetime.measured).toBeCloseTo(1000 / (a + b + c), 9);
    expect(replay.bits.alone / 3).toBeCloseTo(5.37 + (blockLength === 256 ? 0.28 : 0.11), 1);
    expect(
      decodeReadings(
        codebook,
        streams.map(({ source, bytes }) => ({ name: source, bytes })),
      ).requests.blocks,
    ).toEqual([]);
  },
);

it("with no feedback, blocks fail below their rate and not well above it", async () => {
  const problem = line(model(2), 2);
  const columns = correlated(problem.model.covariance, 2048, 2);
  const failed = async (margin) =>
    (await run(problem, columns, 1024, 256, { margin })).replay.withoutFeedback.failed;
  expect([await failed(-0.2), await failed(0.2)]).toEqual([0.5, 0]);
});

it("sensors that no longer agree cost a few per cent more than alone", async () => {
  const columns = rough(3, 8192, 3);
  for (const [i, column] of columns.entries()) column.set(rough(1, 4096, 10 + 7 * i)[0], 4096);
  const { replay } = await run(line({ ...model(3), step: 1 }, 3), columns, 4096, 256);
  expect(replay.bits.measured / replay.bits.alone).toBeLessThan(1.04);
});

it("a lossy link sends each packet until it is heard", async () => {
  const problem = {
    ...line(model(1), 1),
    format: "rateflow/2",
    links: [{ from: "s0", to: "t", delivery: 0.25, payload: 8 }],
  };
  const { replay } = await run(problem, correlated([[1]], 5000, 3), 1000, 1024);
  expect(replay.links[0].measured / replay.bits.measured).toBeCloseTo(4, 0.3);
  expect(replay.network.lost / replay.network.offered).toBeCloseTo(0.75, 1);
});

it("a butterfly's middle link carries both streams in the room of one", async () => {
  const pairs = ["s0 t0", "s1 t1", "s0 a", "s1 a", "a b", "b t0", "b t1"].map((pair) => pair.split(" "));
  const problem = {
    format: "rateflow/1",
    nodes: ["s0", "s1", "a", "b", "t0", "t1"].map((id) => ({ id })),
    links: pairs.map(([from, to]) => ({ from, to })),
    sources: ["s0", "s1"],
    terminals: ["t0", "t1"],
    model: { kind: "gaussian", covariance: chainCovariance(2, 0), step: 0.1 },
  };
  const { replay } = await run(problem, correlated(problem.model.covariance, 2048, 4), 1024, 512);
  expect(replay.network.mode).toBe("coded");
  expect(replay.links[4].measured / replay.sources[0].measured).toBeCloseTo(1.02, 1);
});

it("lost broadcasts are repaired, and terminals with other rates are told of common ones", async () => {
  const problem = {
    format: "rateflow/2",
    nodes: ["s0", "s1", "t0", "t1"].map((id) => ({ id })),
    links: [
      { from: "s0", to: "t0", delivery: 0.9 },
      { from: "s0", to: "t1", delivery: 0.5 },
      { from: "s1", to: "t0", delivery: 0.5 },
      { from: "s1", to: "t1", delivery: 0.9 },
    ],
    broadcasts: [{ links: [0, 1] }, { links: [2, 3] }],
    sources: ["s0", "s1"],
    terminals: ["t0", "t1"],
    model: model(2),
  };
  const notes = [];
  const { replay } = await run(problem, correlated(problem.model.covariance, 3072, 5), 1024, 256, {
    onNote: (note) => notes.push(note),
  });
  expect(replay.network.repairs).toBeGreaterThan(0);
  expect(replay.network.lost / replay.network.offered).toBeCloseTo(0.3, 1);
  // Every byte must reach the far terminal, which hears half.
  expect(replay.cost.measured / replay.bits.measured).toBeCloseTo(2.05, 0.5);
  expect(notes).toContainEqual(
    expect.objectContaining({ code: "terminal-rates-differ", severity: "warning", option: "commonRates" }),
  );
  expect(replay.notes).toHaveLength(notes.length);
  expect(replay.notes.join()).not.toContain("--");
});

it("sensors alone get routes of their own, and a full link is reported", async () => {
  const problem = line(model(2), 2);
  problem.links = [
    { from: "s0", to: "t" },
    { from: "s1", to: "t", cost: 2, capacity: 3.75 },
    { from: "s1", to: "t", cost: 9 },
  ];
  const solver = (input, options) => solve(input, { ...options, backend });
  const { replay } = await run(problem, correlated(problem.model.covariance, 2048, 6), 1024, 256, {
    solve: solver,
  });
  expect(replay.links[1].alone).toBeCloseTo(3.75, 4);
  expect(replay.overloads).toMatchObject({ measured: [{ name: "link 1" }], alone: [] });
});

it("a CEO replay meets the distortion, a quarter of a bit a sensor above the plan and little more", async () => {
  const noise = [0.1, 0.1];
  const covariance = noise.map((own, i) => noise.map((_, j) => (i === j ? 1 + own : 1)));
  const problem = line({ kind: "ceo", variance: 1, noise, distortion: 0.06 }, 2);
  const { replay } = await run(problem, correlated(covariance, 8192, 7), 4096, 1024);
  expect(replay.distortion.measured / 0.06).toBeCloseTo(1, 1);
  const gap = (replay.bits.measured - replay.bits.planned) / 2;
  expect(gap).toBeGreaterThan(0.2546);
  expect(gap).toBeLessThan(0.2546 + 0.17);
});

it("a CEO plan in which nobody sends is refused for that, and not for its log", async () => {
  const problem = line({ kind: "ceo", variance: 1, noise: [0.1, 0.1], distortion: 1 }, 2);
  await expect(run(problem, correlated(chainCovariance(2, 0.9), 512, 7), 256, 64)).rejects.toThrow(
    "plan: it meets the distortion with no source sending",
  );
});
