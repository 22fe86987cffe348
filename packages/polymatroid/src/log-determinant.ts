import { Cholesky } from "./cholesky.ts";
import { type Factorable, OrderedFactor } from "./ordered-factor.ts";
import { type Chain, checkOrder, checkSubset, identity, type RankOracle } from "./rank.ts";

/** Where a variance is this many times a conditional one, a plain factorisation leaves under ten digits. */
export const ILL_CONDITIONED = 1e6;

interface ChainOptions {
  /** Per element, a bound on the diagonal of the matrix's inverse. */
  readonly precision: Float64Array;
  /** Bits that each element adds besides the logarithm of its pivot. */
  readonly offset: number;
  readonly checkpoint?: () => void;
}

/** Corners and minors of ½ log₂ of the principal minors of a positive definite matrix. */
export function logDeterminantChain(factor: OrderedFactor, options: ChainOptions): Chain {
  const { precision, offset } = options;
  const size = precision.length;
  return {
    corner(order) {
      checkOrder(order, size);
      if (factor.reorder(order) >= 0) throw new RangeError("the covariance is numerically singular");
      const corner = new Float64Array(size);
      for (let position = 0; position < size; position++)
        corner[order[position]] = offset + Math.log2(factor.pivot(position));
      return corner;
    },
    minor(from, to) {
      const { elements, lower } = factor.block(from, to);
      return minorOf(lower, { ...options, precision: Float64Array.from(elements, (i) => precision[i]) });
    },
    factor: () => factor.view(),
  };
}

/**
 * A minor starts from its block of the factor. The matrix itself is formed only when an order is too far away for
 * rotations, and never if it is ill-conditioned, since forming it squares the condition number.
 */
function minorOf(lower: Float64Array, options: ChainOptions): RankOracle {
  const { precision, checkpoint } = options;
  const size = precision.length;
  const illConditioned = precision.some((most, i) => {
    let variance = 0;
    for (let j = 0; j <= i; j++) variance += lower[i * size + j] ** 2;
    return variance * most >= ILL_CONDITIONED;
  });
  let matrix: Float64Array | undefined;
  const factor: Factorable["factor"] = (into, order) => {
    if (!matrix) {
      const whole = new Cholesky(size);
      whole.load(size, (i, j) => lower[i * size + j]);
      matrix = whole.product(size, checkpoint);
    }
    return into.factor(matrix, order, 0, checkpoint);
  };
  const chain = (): Chain =>
    logDeterminantChain(
      new OrderedFactor({ size, lower, factor: illConditioned ? undefined : factor, checkpoint }),
      options,
    );
  return {
    size,
    chain,
    rank(subset) {
      checkSubset(subset, size);
      const inside = new Set(subset);
      const corner = chain().corner(identity(size).sort((a, b) => +inside.has(b) - +inside.has(a)));
      return subset.reduce((sum, i) => sum + corner[i], 0);
    },
  };
}
