export { type CeoPoint, type CeoRegion, type CeoSources, ceoRegion } from "./ceo.ts";
export { discreteEntropy, type Outcome } from "./discrete.ts";
export { EntropyError, fieldCovariance, type GaussianSources, gaussianEntropy } from "./gaussian.ts";
export { type MinimizeOptions, type Minimum, minimize } from "./minimize.ts";
export { nearestBase } from "./nearest-base.ts";
export { choleskyFactor, choleskyPivots, type SymmetricMatrix } from "./pivots.ts";
export {
  type BaseBounds,
  baseBounds,
  type Chain,
  type CholeskyFactor,
  conditionalRank,
  createChain,
  greedy,
  type RankOracle,
} from "./rank.ts";
export { type SeparateOptions, separate } from "./separate.ts";
export type { BaseSearch, BaseSearchOptions, TimeShare, Violation } from "./wolfe.ts";
