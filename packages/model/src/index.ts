export type { Codebook, CodedSource, Guide, Requests } from "./codebook.ts";
export type { Alternative, Comparison } from "./comparison.ts";
export { oldestFormat } from "./formats.ts";
export type { AirFigures, FrameReplay } from "./frame-replay.ts";
export { InputError } from "./input-error.ts";
export { parseJson } from "./json.ts";
export { checkLimit, type Limits, limits } from "./limits.ts";
export { parseCodebook, parseRequests } from "./parse-codebook.ts";
export { parsePlan } from "./parse-plan.ts";
export { parseProblem } from "./parse-problem.ts";
export type {
  Certificate,
  Infeasibility,
  LinkRate,
  NodeEnergy,
  Plan,
  PlanStatus,
  Recoveries,
  Schedule,
  SourceRate,
  StopCode,
  TerminalPlan,
  TracePoint,
} from "./plan.ts";
export type {
  Broadcast,
  Budget,
  CeoModel,
  DiscreteModel,
  GaussianFieldModel,
  GaussianModel,
  Geography,
  Goal,
  Link,
  NetworkNode,
  Problem,
  Quantizer,
  RadioModel,
  Sender,
  SourceModel,
} from "./problem.ts";
export type { Readings, TimeKind } from "./readings.ts";
export type { Measure, Replay } from "./replay.ts";
export { type Server, serverOf } from "./server.ts";
export { misspeltOptions } from "./spelling.ts";
