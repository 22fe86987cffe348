import fc from "fast-check";
import { expect, it } from "vitest";
import { subsets, sum } from "../../../test/cases.ts";
import {
  cancelCycles,
  createGraph,
  geometricGraph,
  maxFlow,
  randomGeometricGraph,
  seededRandom,
  shortestPathsTo,
} from "../src/index.ts";

const NODES = 7;
const node = fc.nat(NODES - 1);
const networks = fc.array(fc.tuple(node, node, fc.nat(9)), { maxLength: 25, size: "max" }).map((links) => ({
  links,
  graph: createGraph(
    NODES,
    links.map(([from]) => from),
    links.map(([, to]) => to),
  ),
  weight: links.map(([, , weight]) => weight),
}));
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 300 });
const outflow = (links, flow) =>
  [...Array(NODES).keys()].map(
    (v) => sum(links.map(([from, to], e) => flow[e] * ((from === v) - (to === v)))) + 0,
  );

it("shortest paths agree with Bellman-Ford", () =>
  holds(networks, node, ({ links, graph, weight }, target) => {
    const truth = Array.from({ length: NODES }, (_, v) => (v === target ? 0 : Infinity));
    for (let round = 0; round < NODES; round++)
      for (const [from, to, w] of links) truth[from] = Math.min(truth[from], truth[to] + w);
    const { distance, nextLink, order } = shortestPathsTo(graph, weight, target);
    expect([...distance]).toEqual(truth);
    for (const [at, v] of [...order.entries()].slice(1)) {
      expect(order.indexOf(graph.to[nextLink[v]])).toBeLessThan(at);
      expect(weight[nextLink[v]] + truth[graph.to[nextLink[v]]]).toBe(truth[v]);
    }
  }));

it("the maximum flow is feasible, and equals both the least of all cuts and its own", () =>
  holds(
    networks,
    fc.array(fc.nat(12), { minLength: NODES, maxLength: NODES }),
    node,
    ({ links, graph, weight }, supply, sink) => {
      const cutOf = (near) =>
        sum(near.map((v) => supply[v])) +
        sum(links.map(([from, to, w]) => (!near.includes(from) && near.includes(to) ? w : 0)));
      const { value, flow, cut, sinkSide } = maxFlow(graph, { capacity: weight, supply, sink });
      expect(value).toBe(
        Math.min(
          ...subsets(NODES)
            .filter((near) => near.includes(sink))
            .map(cutOf),
        ),
      );
      expect(sum(cut.map((e) => weight[e])) + sum(supply.filter((_, v) => sinkSide[v]))).toBe(value);
      expect(flow.every((rate, e) => rate >= 0 && rate <= weight[e])).toBe(true);
      expect(
        outflow(links, flow).every((net, v) =>
          v === sink ? net === supply[v] - value : net >= 0 && net <= supply[v],
        ),
      ).toBe(true);
    },
  ));

it("cancelling cycles keeps balances and leaves a topological order", () =>
  holds(networks, ({ links, graph, weight }) => {
    const { flow, order } = cancelCycles(graph, weight);
    expect(outflow(links, flow)).toEqual(outflow(links, weight));
    expect(
      links.every(
        ([from, to, w], e) =>
          flow[e] === 0 || (flow[e] > 0 && flow[e] <= w && order.indexOf(from) < order.indexOf(to)),
      ),
    ).toBe(true);
  }));

it.each([false, true])("a geometric graph links exactly the close pairs, with twoWay %s", (twoWay) => {
  const options = { nodeCount: 60, radius: 0.2, seed: 5, twoWay };
  const { graph, x, y } = randomGeometricGraph(options);
  const close = (a, b) => a !== b && (twoWay || x[a] < x[b]) && Math.hypot(x[a] - x[b], y[a] - y[b]) <= 0.2;
  expect([...graph.from].map((from, e) => [from, graph.to[e]])).toEqual(
    [...x.keys()].flatMap((a) => [...x.keys()].filter((b) => close(a, b)).map((b) => [a, b])),
  );
  expect(randomGeometricGraph(options).y).toEqual(y);
  expect(randomGeometricGraph({ ...options, seed: 6 }).y).not.toEqual(y);
});

it("the random stream has the moments of a uniform one", () => {
  const values = Array.from({ length: 50_000 }, seededRandom(0));
  expect(sum(values) / values.length).toBeCloseTo(1 / 2, 2);
  expect(sum(values.slice(1).map((value, i) => value * values[i])) / values.length).toBeCloseTo(1 / 4, 2);
});

it("refuses what has no answer", () => {
  const graph = createGraph(2, [0], [1]);
  expect(() => createGraph(2, [0], [2])).toThrow(/not one of the 2 nodes/);
  expect(() => shortestPathsTo(graph, [-1], 1)).toThrow(/length\[0\]/);
  expect(() => maxFlow(graph, { capacity: [Infinity], supply: [Infinity, 0], sink: 1 })).toThrow(/unbounded/);
  expect(() => geometricGraph([0, 0, 0], [0, 0, 0], { radius: 1, maxLinks: 2 })).toThrow(/more than 2 links/);
});
