export type { Comparison, Plan, Problem } from "@rateflow/model";
export {
  type ProblemInput,
  type RateRegion,
  sourceEntropy,
  type Verdict,
  VerificationError,
  type VerifyOptions,
  verify,
} from "@rateflow/proof";
export { type CompareOptions, compare } from "./compare.ts";
export {
  type Method,
  methods,
  type SolveOptions,
  type SubgradientSettings,
} from "./control/options.ts";
export { solve } from "./solve.ts";
