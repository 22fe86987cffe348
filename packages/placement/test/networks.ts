import { seededRandom } from "@rateflow/graph";
import { createHighsBackend } from "@rateflow/lp-highs";

export const backend = await createHighsBackend();

/** Sensors and relays in a square, with any mix of losses, capacities, a budget, idle drain and broadcasts. */
export function network(seed, { sensors, relays, terminals = 1, density }) {
  const random = seededRandom(seed);
  const [lifetime, ceo, limited, heard] = [
    seed % 2 === 1,
    seed % 5 === 4 && terminals === 1,
    seed % 3 === 0,
    seed % 4 >= 2,
  ];
  const named = (prefix, count) => Array.from({ length: count }, (_, at) => prefix + at);
  const [sources, among, sinks] = [named("s", sensors), named("r", relays), named("t", terminals)];
  const nodes = [...sources, ...among, ...sinks].map((id) => ({
    id,
    x: random(),
    y: random(),
    ...(id[0] !== "t" &&
      random() < 0.9 && { battery: 10 ** (1 + random()), idle: 0.1 * random(), sense: 0.1 }),
  }));
  const links = nodes.flatMap((a) =>
    nodes.flatMap((b) => {
      const weight = 0.05 + (3 * Math.hypot(a.x - b.x, a.y - b.y)) ** 3;
      const figures = {
        cost: weight,
        transmit: weight,
        receive: 0.05,
        delivery: 0.5 + random() / 2,
        ...(limited && { capacity: 8 + 20 * random() }),
      };
      return a === b || a.id[0] === "t" || random() > density ? [] : { from: a.id, to: b.id, ...figures };
    }),
  );
  const own = [...links.keys()].filter((link) => heard && links[link].from === "s0").slice(0, 3);
  for (const link of own)
    links[link] = { ...links[link], cost: undefined, transmit: undefined, capacity: undefined };
  const uses = [...links.keys()]
    .filter((link) => limited && links[link].from === "s1")
    .map((link) => ({ link }));
  const problem = {
    format: "rateflow/2",
    goal: lifetime ? "max-lifetime" : "min-cost",
    nodes,
    links,
    sources,
    terminals: sinks,
    commonRates: seed % 8 < 4,
    broadcasts: own.length > 0 ? [{ links: own, cost: 1, transmit: 1 }] : [],
    budgets: [{ id: "b", limit: 14, uses }],
    model: ceo
      ? { kind: "ceo", variance: 1, noise: sources.map(() => 0.1 + random()), distortion: 0.3 }
      : { kind: "gaussian-field", variance: 1, decay: 1, step: 0.2 },
  };
  return { problem, among };
}

/** The problem without some nodes, cut out here with no code of the package. */
export function without(problem, ids) {
  const kept = [...problem.links.keys()].filter(
    (at) => !ids.includes(problem.links[at].from) && !ids.includes(problem.links[at].to),
  );
  const renumbered = (links) => links.map((link) => kept.indexOf(link)).filter((link) => link >= 0);
  return {
    ...problem,
    nodes: problem.nodes.filter(({ id }) => !ids.includes(id)),
    links: kept.map((link) => problem.links[link]),
    broadcasts: problem.broadcasts
      .map((each) => ({ ...each, links: renumbered(each.links) }))
      .filter(({ links }) => links.length > 0),
    budgets: problem.budgets.map((each) => ({
      ...each,
      uses: renumbered(each.uses.map(({ link }) => link)).map((link) => ({ link })),
    })),
  };
}
