import { maxFlow, seededRandom, shortestPathsTo } from "@rateflow/graph";
import type { Problem } from "@rateflow/model";
import { roundDigits } from "@rateflow/model/values";
import { assembleProblem, costOf } from "@rateflow/topology";
import { checkedSettings, type GenerateOptions, isCeo } from "./options.ts";
import { type RandomField, randomField } from "./random-field.ts";
import { randomSources, type Sources } from "./random-sources.ts";
import { generateWithRadio } from "./with-radio.ts";

/** A random problem in the manner of the paper's experiments. It is feasible unless the options rule that out. */
export function generateProblem(options: GenerateOptions<number | string> = {}): Problem {
  const settings = checkedSettings(options);
  const { radio, battery = 200 } = settings.equipment;
  const { experiment = "slepian-wolf", seed = 1 } = options;
  const lifetime = experiment.endsWith("lifetime");
  // A stream of its own, so that the choice of sources is independent of the positions.
  const random = seededRandom(-seed - 1);
  if (radio) return generateWithRadio(radio, options, settings, random);
  const field = randomField(settings, options, random);
  const { graph, length, radius } = field;
  const [x, y] = [field.x, field.y].map((axis) => axis.map((value) => Number(value.toFixed(6))));
  const { model, ratesAt } = randomSources({ ...field, x, y }, options, random);

  const shape = length.map((value) => (value <= radius / Math.SQRT2 ? 2 : 1));
  const capacity =
    options.capacity ??
    chooseCapacity(
      sufficientCapacity(field, shape, ratesAt, options.commonRates),
      isCeo(options) ? 11 : 20,
      options.headroom,
    );
  const id = (node: number): string => `n${node}`;
  return assembleProblem(
    {
      name: `${experiment}, seed ${seed}`,
      goal: lifetime ? "max-lifetime" : "min-cost",
      nodes: Array.from(x, (_, node) => ({
        id: id(node),
        x: x[node],
        y: y[node],
        ...(lifetime && !(options.mains && field.terminals.includes(node)) && { battery, sense: 0.001 }),
      })),
      links: Array.from(length, (value, link) => {
        const cost = costOf({ cost: options.cost === "distance" ? "paper" : "hop", radius }, value);
        return {
          from: id(graph.from[link]),
          to: id(graph.to[link]),
          capacity: shape[link] * capacity,
          cost,
          ...(lifetime && { transmit: cost, receive: 0.5 }),
        };
      }),
      sources: field.sources.map(id),
      terminals: field.terminals.map(id),
      model,
    },
    settings.equipment,
    options,
  );
}

/** The least multiple of `shape` that carries each terminal's greedy rates, by Newton's method on the minimum cut. */
function sufficientCapacity(
  { graph, length, sources, terminals }: RandomField,
  shape: Float64Array,
  ratesAt: Sources["ratesAt"],
  commonRates = false,
): number {
  let scale = 0;
  for (const sink of terminals) {
    const { distance } = shortestPathsTo(graph, length, commonRates ? terminals[0] : sink);
    const rates = ratesAt(sources.map((node) => distance[node])) ?? new Float64Array(sources.length);
    const supply = new Float64Array(graph.nodeCount);
    for (const [i, node] of sources.entries()) supply[node] = rates[i];
    const total = rates.reduce((a, b) => a + b, 0);
    for (;;) {
      const { value, cut } = maxFlow(graph, { capacity: shape.map((share) => share * scale), supply, sink });
      if (value >= total * (1 - 1e-9)) break;
      scale += (total - value) / cut.reduce((sum, link) => sum + shape[link], 0);
    }
  }
  return scale;
}

function chooseCapacity(sufficient: number, papers: number, headroom: number | undefined): number {
  if (headroom === undefined && papers > 1.001 * sufficient) return papers;
  // Rounded up, so that a headroom of 1 is feasible.
  return roundDigits((headroom ?? 1.3) * sufficient * 1.001, 4);
}
