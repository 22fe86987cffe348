export type {
  Bounds,
  Column,
  Entries,
  LpBackend,
  LpFailure,
  LpModel,
  LpRecovery,
  LpResult,
  LpSolution,
  LpSolveOptions,
  Row,
} from "./model/backend.ts";
export { guardModel, type UnguardedModel } from "./model/guard.ts";
export type { LinearProgram } from "./model/program.ts";
export type { OneShotAnswer, OneShotSolver } from "./model/solver.ts";
export { createOneShotBackend } from "./one-shot.ts";
export { createWarmBackend, type WarmModel, type WarmSolver } from "./warm.ts";
