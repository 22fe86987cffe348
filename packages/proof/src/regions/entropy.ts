import { InputError, type Problem } from "@rateflow/model";
import {
  type BaseBounds,
  baseBounds,
  type Chain,
  createChain,
  EntropyError,
  type RankOracle,
} from "@rateflow/polymatroid";
import { down } from "../rounding.ts";
import { discrete } from "./discrete.ts";
import { gaussian } from "./gaussian.ts";
import type { Entropy } from "./region.ts";

/** A user's function is a difference of rounded values, so it may miss an inequality by this many bits. */
const RANK_TOLERANCE = 1e-9;

/** The joint entropy of a lossless problem's sources, numbered as in `sources`. */
export function sourceEntropy(problem: Problem): RankOracle {
  return modelEntropy(problem).oracle;
}

export function modelEntropy(problem: Problem, checkpoint?: () => void): Entropy {
  const { model, sources } = problem;
  if (model.kind === "ceo")
    throw new InputError("model.kind", "a CEO problem has no lossless rate region", "not-lossless");
  if (model.kind === "discrete") return discrete(model.outcomes);
  const covariance = model.kind === "gaussian" ? model.covariance : covarianceOfField(problem, model);
  try {
    return gaussian({ ...model, covariance, checkpoint });
  } catch (error) {
    if (!(error instanceof EntropyError)) throw error;
    const fault = `source ${JSON.stringify(sources[error.element])} ${error.reason}`;
    throw new InputError("model", fault, "invalid-entropy");
  }
}

/** The lower triangle. Factors are checked against it, so it does not come from the package that makes them. */
function covarianceOfField(
  { nodes, sources }: Problem,
  { variance, decay, exponent = 1 }: Extract<Problem["model"], { kind: "gaussian-field" }>,
): Float64Array[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const [x, y] = (["x", "y"] as const).map((axis) =>
    Float64Array.from(sources, (id) => byId.get(id)?.[axis] ?? 0),
  );
  return sources.map((_, i) => {
    const row = new Float64Array(i + 1);
    for (let j = 0; j <= i; j++) {
      const distance = Math.sqrt((x[i] - x[j]) ** 2 + (y[i] - y[j]) ** 2);
      row[j] = variance * Math.exp(-decay * (exponent === 1 ? distance : distance ** exponent));
    }
    return row;
  });
}

/** A user's function, whose values are taken as exact. */
export function ownEntropy({ sources }: Problem, rank: RankOracle): Entropy {
  if (rank.size !== sources.length)
    throw invalidRank(`expected a function of ${sources.length} sources, found size ${rank.size}`);
  const { lower, upper } = boundsOf(rank);
  const unsound = lower.findIndex(
    (least, i) => !(least >= -RANK_TOLERANCE && least <= upper[i] + RANK_TOLERANCE * (1 + least)),
  );
  if (unsound >= 0)
    throw invalidRank(
      `the function is not monotone and submodular at source ${JSON.stringify(sources[unsound])}`,
    );
  let chain: Chain | undefined;
  return {
    oracle: rank,
    marginal: (source) => upper[source],
    corner(order) {
      chain ??= createChain(rank);
      const whole = chain;
      return {
        rates: ratesAlong(whole, order),
        stage(from, to) {
          const minor = createChain(whole.minor(from, to));
          return (local) => ratesAlong(minor, local);
        },
      };
    },
    cornerLowerBound: (order) => ratesAlong(createChain(rank), order).map((bits) => down(bits, 1)),
  };
}

function ratesAlong(chain: Chain, order: readonly number[]): Float64Array {
  const corner = chain.corner(order);
  return Float64Array.from(order, (source) => corner[source]);
}

function boundsOf(rank: RankOracle): BaseBounds {
  try {
    return baseBounds(rank);
  } catch (error) {
    throw error instanceof RangeError ? invalidRank(error.message) : error;
  }
}

function invalidRank(reason: string): InputError {
  return new InputError("rank", reason, "invalid-rank");
}
