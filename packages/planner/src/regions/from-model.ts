import { InputError, type Problem } from "@rateflow/model";
import {
  baseBounds,
  discreteEntropy,
  EntropyError,
  fieldCovariance,
  gaussianEntropy,
  type RankOracle,
} from "@rateflow/polymatroid";
import { LosslessRegion } from "./lossless.ts";
import { LossyRegion } from "./lossy.ts";
import type { Region } from "./region.ts";

/** Past this many numbers in all the terminals' factorisations, they share one. */
const CHAIN_BUDGET = 4e7;

/** The joint entropy of a lossless problem's sources, numbered as in `sources`. */
export function sourceEntropy({ model, nodes, sources }: Problem): RankOracle {
  if (model.kind === "ceo") throw new InputError("model.kind", "a CEO problem has no lossless rate region");
  if (model.kind === "discrete") return discreteEntropy(model.outcomes);
  try {
    if (model.kind === "gaussian") return gaussianEntropy(model);
    const byId = new Map(nodes.map((node) => [node.id, node]));
    const [x, y] = (["x", "y"] as const).map((axis) => sources.map((id) => byId.get(id)?.[axis] ?? 0));
    return gaussianEntropy({ ...model, covariance: fieldCovariance(x, y, model) });
  } catch (error) {
    if (!(error instanceof EntropyError)) throw error;
    throw new InputError("model", `source ${JSON.stringify(sources[error.element])} ${error.reason}`);
  }
}

/** One region per terminal. They are equal, but each remembers its own terminal's last order. */
export function regionsOf(problem: Problem, rank?: RankOracle): Region[] {
  const { model, sources, terminals } = problem;
  if (!rank && model.kind === "ceo") return [new LossyRegion(model)];
  const entropy = rank ?? sourceEntropy(problem);
  if (entropy.size !== sources.length) {
    throw new InputError(
      "rank",
      `expected a function of ${sources.length} sources, found size ${entropy.size}`,
    );
  }
  const bounds = baseBounds(entropy);
  const unsound = bounds.lower.findIndex(
    (least, i) => !(least >= -1e-9 && least <= bounds.upper[i] + 1e-9 * (1 + least)),
  );
  if (unsound >= 0) {
    throw new InputError(
      "rank",
      `the function is not monotone and submodular at source ${JSON.stringify(sources[unsound])}`,
    );
  }
  const first = new LosslessRegion(entropy, bounds);
  const shared = terminals.length * sources.length ** 2 > CHAIN_BUDGET ? first.chain : undefined;
  return terminals.map((_, k) => (k === 0 ? first : new LosslessRegion(entropy, bounds, shared)));
}
