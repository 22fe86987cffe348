import { type GeometricGraph, randomGeometricGraph, shortestPathsTo } from "@rateflow/graph";
import { limits } from "@rateflow/model";
import { InputError, option } from "@rateflow/model/notes";
import type { AnyGenerateOptions, Sizes } from "./options.ts";

export interface RandomField extends GeometricGraph {
  readonly radius: number;
  readonly sources: readonly number[];
  readonly terminals: readonly number[];
}

/** The paper's random graph, with terminals near its right edge and sources that reach them all. */
export function randomField(
  sizes: Sizes,
  { seed = 1, radius: given, twoWay }: AnyGenerateOptions,
  random: () => number,
): RandomField {
  const lots = Float64Array.from({ length: sizes.nodes }, random);
  for (let radius = given ?? 0.3 * Math.sqrt(50 / sizes.nodes); ; radius *= 1.1) {
    let field: GeometricGraph;
    try {
      field = randomGeometricGraph({
        nodeCount: sizes.nodes,
        radius,
        seed,
        twoWay,
        maxLinks: Math.floor(limits.linksTimesTerminals / sizes.terminals),
      });
    } catch (error) {
      throw new InputError(
        option("radius"),
        `${(error as Error).message}, which is past the limit on links × terminals`,
        "over-limit",
      );
    }
    const { graph, length } = field;
    const all = [...lots.keys()];
    const rightmost = all.slice(
      -Math.min(
        sizes.nodes - sizes.sources,
        Math.max(2 * sizes.terminals, Math.ceil(Math.sqrt(sizes.nodes))),
      ),
    );
    const candidates = rightmost.map((node) => {
      const { order } = shortestPathsTo(graph, length, node);
      // Links into a terminal are the usual bottleneck, so they count beside its reach.
      return {
        node,
        order,
        merit: order.length * (graph.incoming.start[node + 1] - graph.incoming.start[node]) ** 0.25,
      };
    });
    const chosen = candidates.sort((a, b) => b.merit - a.merit).slice(0, sizes.terminals);
    const terminals = chosen.map(({ node }) => node).sort((a, b) => a - b);
    const reached = new Int32Array(sizes.nodes);
    for (const { order } of chosen) for (const node of order.subarray(1)) reached[node]++;
    const connected = all.filter((node) => reached[node] === sizes.terminals);
    if (connected.length >= sizes.sources) {
      const sources = connected.sort((a, b) => lots[a] - lots[b]).slice(0, sizes.sources);
      return { ...field, radius, terminals, sources: sources.sort((a, b) => a - b) };
    }
    if (given)
      throw new InputError(
        option("radius"),
        `at ${given} only ${connected.length} nodes reach every terminal, too few for ${sizes.sources} sources`,
        "not-connected",
      );
  }
}
