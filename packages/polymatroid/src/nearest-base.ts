import type { RankOracle } from "./rank.ts";
import { type BaseSearch, type BaseSearchOptions, Wolfe } from "./wolfe.ts";

/**
 * The Fujishige-Wolfe algorithm: the base nearest to `target` in Euclidean distance. One of its
 * violations has the largest excess of all subsets.
 */
export function nearestBase(
  oracle: RankOracle,
  target: ArrayLike<number>,
  options: BaseSearchOptions = {},
): BaseSearch {
  const wolfe = new Wolfe(oracle, target, options.tolerance ?? 1e-9);
  // The gap is on the squared distance, and this is about as small as rounding lets it become.
  wolfe.run(1e-12, options.shouldStop ?? (() => false));
  return wolfe.result();
}
