export type { AscentOptions, AscentResult, Evaluation, Iteration, Oracle } from "./ascent.ts";
export { type BundleIteration, type BundleOptions, proximalBundle } from "./bundle.ts";
export {
  projectedSubgradient,
  type StepRule,
  type SubgradientIteration,
  type SubgradientOptions,
} from "./subgradient.ts";
