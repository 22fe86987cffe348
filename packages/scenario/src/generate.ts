import { maxFlow, seededRandom, shortestPathsTo } from "@rateflow/graph";
import { type CeoModel, type GaussianFieldModel, type Problem, parseProblem } from "@rateflow/model";
import {
  ceoRegion,
  EntropyError,
  fieldCovariance,
  gaussianEntropy,
  greedy,
  type RankOracle,
} from "@rateflow/polymatroid";
import { checkedSizes, type GenerateOptions } from "./generate-options.ts";
import { tidy } from "./network/draft.ts";
import { type RandomField, randomField } from "./random-field.ts";

/** A model, and a point of its rate region for any prices; none if the region is empty. */
interface Sources {
  readonly model: GaussianFieldModel | CeoModel;
  ratesAt(prices: number[]): Float64Array | undefined;
}

/** A random problem in the manner of the paper's experiments. It is feasible unless the options rule that out. */
export function generateProblem(options: GenerateOptions = {}): Problem {
  const sizes = checkedSizes(options);
  const { experiment = "slepian-wolf", seed = 1, battery = 200 } = options;
  const lifetime = experiment.endsWith("lifetime");
  // A stream of its own, so that the choice of sources is independent of the positions.
  const random = seededRandom(-seed - 1);
  const field = randomField(sizes, options, random);
  const { graph, length, radius } = field;
  const [x, y] = [field.x, field.y].map((axis) => axis.map((value) => Number(value.toFixed(6))));
  const ceo = experiment === "ceo" || experiment === "lifetime";
  const { model, ratesAt } = ceo
    ? noisySources(sizes.sources, options, random)
    : fieldSources({ ...field, x, y }, options);

  const shape = length.map((value) => (value <= radius / Math.SQRT2 ? 2 : 1));
  const capacity =
    options.capacity ??
    chooseCapacity(sufficientCapacity(field, shape, ratesAt), ceo ? 11 : 20, options.headroom);
  const id = (node: number): string => `n${node}`;
  return parseProblem({
    format: "rateflow/1",
    name: `${experiment}, seed ${seed}`,
    goal: lifetime ? "max-lifetime" : "min-cost",
    nodes: Array.from(x, (_, node) => ({
      id: id(node),
      x: x[node],
      y: y[node],
      ...(lifetime && !(options.mains && field.terminals.includes(node)) && { battery, sense: 0.001 }),
    })),
    links: Array.from(length, (value, link) => {
      const cost = options.cost === "distance" ? tidy(0.2 + (value / radius) ** 2, 4) : 1;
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
  });
}

/** With the paper's quantizer, unless the sources are too close for it. */
function fieldSources({ x, y, sources }: RandomField, { step = 0.01, decay = 1 }: GenerateOptions): Sources {
  let model: GaussianFieldModel = {
    kind: "gaussian-field",
    variance: 1,
    decay,
    exponent: 1,
    step,
    quantizer: "high-resolution",
  };
  const covariance = fieldCovariance(
    sources.map((node) => x[node]),
    sources.map((node) => y[node]),
    model,
  );
  let entropy: RankOracle;
  try {
    entropy = gaussianEntropy({ ...model, covariance });
  } catch (error) {
    if (!(error instanceof EntropyError)) throw error;
    model = { ...model, quantizer: "dithered" };
    entropy = gaussianEntropy({ ...model, covariance });
  }
  return { model, ratesAt: (prices) => greedy(entropy, prices).corner };
}

function noisySources(
  count: number,
  { noiseSpread = 1, distortion }: GenerateOptions,
  random: () => number,
): Sources {
  const noise = Array.from({ length: count }, () => tidy(0.005 * (1 + (noiseSpread - 1) * random()), 4));
  const least = 1 / noise.reduce((precision, value) => precision + 1 / value, 100);
  const model: CeoModel = {
    kind: "ceo",
    variance: 0.01,
    noise,
    distortion: distortion ?? Math.max(0.003, tidy(1.2 * least, 3)),
  };
  return { model, ratesAt: (prices) => ceoRegion(model).cheapest(prices)?.rates };
}

/** The least multiple of `shape` that carries each terminal's greedy rates, by Newton's method on the minimum cut. */
function sufficientCapacity(
  { graph, length, sources, terminals }: RandomField,
  shape: Float64Array,
  ratesAt: Sources["ratesAt"],
): number {
  let scale = 0;
  for (const sink of terminals) {
    const { distance } = shortestPathsTo(graph, length, sink);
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
  return tidy((headroom ?? 1.3) * sufficient * 1.001, 4);
}
