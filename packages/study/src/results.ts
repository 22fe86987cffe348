import { generateProblem } from "@rateflow/generate";
import type { LpBackend } from "@rateflow/lp";
import { InputError, type PlanStatus, type Problem, parseJson } from "@rateflow/model";
import { methods, solve } from "@rateflow/planner";
import * as z from "zod";
import { type StudyPoint, studyFingerprint } from "./points.ts";
import { checkAgainst, type Study, value } from "./study.ts";
import { varyProblem } from "./vary.ts";

/** One line of a results file. */
export interface StudyResult extends StudyPoint {
  readonly format: "rateflow-result/1";
  /** From `studyFingerprint`. */
  readonly study: string;
  readonly status: PlanStatus | "error";
  readonly objective: number | null;
  readonly lifetime: number | null;
  readonly lowerBound: number | null;
  readonly gap: number | null;
  /** The bits per sample that a terminal receives. */
  readonly totalRate: number | null;
  readonly iterations: number | null;
  readonly seconds: number | null;
  /** Why the status is not `optimal`. */
  readonly message: string | null;
}

/** The row of a point that gave no plan at all, such as one whose thread died. */
export function failedResult(
  study: Study,
  { parameters, seed, method }: StudyPoint,
  message: string,
): StudyResult {
  const figures = {
    objective: null,
    lifetime: null,
    lowerBound: null,
    gap: null,
    totalRate: null,
    iterations: null,
    seconds: null,
  };
  return {
    format: "rateflow-result/1",
    study: studyFingerprint(study),
    parameters,
    seed,
    method,
    status: "error",
    ...figures,
    message,
  };
}

/** Builds and solves one point. Whatever goes wrong becomes a row. A study of a project needs the point's problem `built`. */
export async function runPoint(
  study: Study,
  point: StudyPoint,
  backend: LpBackend,
  built?: Problem,
): Promise<StudyResult> {
  const { tolerance, timeLimit, maxIterations } = study;
  const { parameters, seed, method } = point;
  try {
    if (study.project && !built) throw new InputError("problem", "a project's point must be built first");
    const problem =
      built ??
      (study.problem
        ? varyProblem(study.problem, parameters)
        : generateProblem({ ...study.generator, ...parameters, seed }));
    const started = performance.now();
    const plan = await solve(problem, {
      backend,
      tolerance,
      timeLimit,
      maxIterations,
      method: method === "default" ? undefined : method,
    });
    const { status, objective, lowerBound, lifetime = null, gap = null, iterations = null } = plan;
    const totalRate = plan.terminals[0]?.rates.reduce((total, { rate }) => total + rate, 0) ?? null;
    const message = plan.infeasibility?.reason ?? (plan.stoppedBy ? `Stopped by ${plan.stoppedBy}.` : null);
    const seconds = Math.round(performance.now() - started) / 1000;
    return {
      ...failedResult(study, point, ""),
      status,
      objective,
      lifetime,
      lowerBound,
      gap,
      totalRate,
      iterations,
      seconds,
      message,
    };
  } catch (error) {
    return failedResult(study, point, error instanceof Error ? error.message : String(error));
  }
}

const figure = z.number().nullable();

const schema: z.ZodType<StudyResult> = z.looseObject({
  format: z.literal(
    "rateflow-result/1",
    'expected "rateflow-result/1"; a newer format needs a newer Rateflow',
  ),
  study: z.string(),
  parameters: z.record(z.string(), value),
  seed: z.int(),
  method: z.enum(["default", ...methods]),
  status: z.enum(["optimal", "feasible", "infeasible", "unknown", "error"]),
  objective: figure,
  lifetime: figure,
  lowerBound: figure,
  gap: figure,
  totalRate: figure,
  iterations: figure,
  seconds: figure,
  message: z.string().nullable(),
});

/** Reads a results file: a row of JSON on each line. */
export function parseResults(text: string): StudyResult[] {
  return text.split("\n").flatMap((line, at) => {
    try {
      return line.trim() === "" ? [] : checkAgainst(schema, parseJson(line));
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`line ${at + 1}`, error.message.replace(/^line 1, /, ""))
        : error;
    }
  });
}
