// The generated problems, by name.
import { parseProblem } from "@rateflow/model";
import { generateProblem } from "@rateflow/scenario";

const field = (sources, nodes, terminals, more) => ({
  sources,
  nodes,
  terminals,
  cost: "distance",
  headroom: 1.3,
  ...more,
});
const ceo = (sources, nodes, experiment, more) => ({
  experiment,
  sources,
  nodes,
  cost: "distance",
  noiseSpread: 9,
  distortion: 0.07 / sources,
  mains: true,
  headroom: 0.8,
  ...more,
});
const generated = (settings) =>
  Object.entries(settings).map(([name, options]) => [
    name,
    (seed = options.seed) => generateProblem({ ...options, seed }),
  ]);

export const standard = generated({
  "paper-slepian-wolf": {},
  "paper-ceo": { experiment: "ceo" },
  "paper-lifetime": { experiment: "lifetime" },
  "field-16x3": field(16, 80, 3, { cost: "hop" }),
  "field-100x3": field(100, 300, 3),
  "field-50x3-hops": field(50, 150, 3, { cost: "hop" }),
  "field-1000x1": field(1000, 1500, 1),
  "ceo-300": ceo(300, 600, "ceo"),
  "ceo-lifetime-300": ceo(300, 600, "lifetime"),
});

/** Other seeds, capacities and topologies than the standard ones, to show that the speed is general. */
export const variety = generated({
  "100x3 tight": field(100, 300, 3, { seed: 2, headroom: 1 }),
  "100x3 loose": field(100, 300, 3, { seed: 3, headroom: 5 }),
  "100x3 two-way": field(100, 200, 3, { seed: 4, twoWay: true }),
  "100x3 hops": field(100, 300, 3, { seed: 5, cost: "hop" }),
  "70x3 hops two-way": field(70, 200, 3, { seed: 6, cost: "hop", twoWay: true }),
  "1000x1 two-way tight": field(1000, 1500, 1, { seed: 9, twoWay: true, headroom: 1 }),
  "1000x1 hops": field(1000, 1500, 1, { seed: 10, cost: "hop" }),
  "ceo-300 hops": ceo(300, 600, "ceo", { seed: 11, cost: "hop" }),
  "ceo-lifetime-300 two-way": ceo(300, 600, "lifetime", { seed: 12, twoWay: true }),
});

/** Lossy 802.15.4 meshes with broadcasts, at a period so short that airtime budgets bind. */
const mesh = (more) => ({ radio: "cc2420", nodes: 200, sources: 50, broadcast: true, headroom: 1, ...more });

export const radio = generated({
  "mesh-200": mesh(),
  "mesh-200 seed 2": mesh({ seed: 2 }),
  "mesh-200 common rates": mesh({ seed: 3, commonRates: true }),
  "mesh-200 lifetime": mesh({ seed: 4, experiment: "lossless-lifetime", mains: true }),
});

/** One gateway on mains power, every other node a sensor, and the longest life. */
const gateway = (nodes, more) => ({
  experiment: "lossless-lifetime",
  radio: "cc2420",
  nodes,
  sources: nodes - 1,
  terminals: 1,
  mains: true,
  period: 120,
  ...more,
});

export const lifetimes = generated({
  "gateway-500": gateway(500),
  "gateway-1000": gateway(1000),
  "gateway-200 broadcasts": gateway(200, { broadcast: true }),
});

export const scale = generated({
  ...Object.fromEntries(
    [
      [200, 1],
      [500, 1],
      [2000, 1],
      [200, 3],
    ].map(([sources, terminals]) => [`${sources}x${terminals}`, field(sources, 2 * sources, terminals)]),
  ),
  "ceo-5000": ceo(5000, 10_000, "ceo"),
  "ceo-lifetime-5000": ceo(5000, 10_000, "lifetime"),
});

/** The cases with several terminals. All cost distance but the one named for hops. */
export const terminals = generated({
  "1000x3": field(1000, 2000, 3),
  "3000x3": field(3000, 6000, 3),
  "5000x3": field(5000, 10_000, 3),
  "500x3": field(500, 1000, 3),
  "300x3 hops": field(300, 600, 3, { seed: 5, cost: "hop" }),
  "40x8": field(40, 120, 8, { seed: 8 }),
  "100x16": field(100, 300, 16, { seed: 8 }),
  "100x3 lifetime": field(100, 250, 3, { seed: 7, experiment: "lossless-lifetime", mains: true }),
  "300x3 lifetime": field(300, 600, 3, { experiment: "lossless-lifetime", mains: true }),
});

export const restarts = generated({
  "200x3": field(200, 400, 3),
  "100x3 hops": field(100, 300, 3, { seed: 5, cost: "hop" }),
  "40x8": field(40, 120, 8, { seed: 8 }),
});

const model = { kind: "gaussian-field", variance: 1, decay: 1, step: 0.01 };

/** Equal sources on a grid, each one hop from the terminal. */
function star(count) {
  const side = Math.ceil(Math.sqrt(count));
  const nodes = Array.from({ length: count }, (_, i) => ({
    id: `n${i}`,
    x: (i % side) / side,
    y: Math.floor(i / side) / side,
  }));
  const sources = nodes.map(({ id }) => id);
  const links = sources.map((from) => ({ from, to: "hub" }));
  return {
    format: "rateflow/1",
    nodes: [...nodes, { id: "hub" }],
    links,
    sources,
    terminals: ["hub"],
    model,
  };
}

/** Links both ways, 100 sources along the way, and a terminal at each end. */
function chain(count) {
  const nodes = Array.from({ length: count }, (_, i) => ({ id: `n${i}`, x: i / count, y: 0 }));
  const links = nodes.slice(1).flatMap(({ id }, i) => [
    { from: `n${i}`, to: id },
    { from: id, to: `n${i}` },
  ]);
  const sources = Array.from({ length: 100 }, (_, i) => `n${Math.floor(((i + 0.5) * count) / 100)}`);
  return { format: "rateflow/1", nodes, links, sources, terminals: ["n0", `n${count - 1}`], model };
}

export const shapes = [
  ...[1250, 5000].map((count) => [`star-${count}`, () => parseProblem(star(count))]),
  ...[25_000, 100_000].map((count) => [`chain-${count}`, () => parseProblem(chain(count))]),
];
