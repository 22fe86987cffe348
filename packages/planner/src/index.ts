export { type CompareOptions, compare } from "./compare.ts";
export type { ProblemInput } from "./instance.ts";
export {
  type Method,
  methods,
  type SolveOptions,
  type SubgradientSettings,
  type VerifyOptions,
} from "./options.ts";
export { VerificationError } from "./proof/read-plan.ts";
export { sourceEntropy } from "./regions/from-model.ts";
export { solve } from "./solve.ts";
export { type Verdict, verify } from "./verify.ts";
