import type { GenerateOptions } from "@rateflow/generate";
import type { Codebook, Comparison, Plan, Problem, Replay, TracePoint } from "@rateflow/model";
import type { Method } from "@rateflow/planner";
import type { Fault } from "../options/fault.ts";
import type { Texts } from "../options/table.ts";
import type { Log, Project } from "../project/project.ts";

export type BackendName = "highs" | "js" | "glpk";

export interface SolverSettings {
  readonly method?: Method;
  readonly backend: BackendName;
  readonly tolerance?: number;
}

export type Files = Readonly<Record<"nodes" | "readings" | "links" | "radio", readonly File[]>>;

/** What an import read. Where it failed, as much as it got. */
export interface Preview {
  readonly project?: Project;
  readonly fault?: Fault;
  /** What stood in for the fields that must not be empty. */
  readonly assumed: Texts;
  /** The first rows of the readings as CSV cells, with their header. */
  readonly rows?: readonly (readonly string[])[];
}

interface Subject {
  readonly problem: Problem;
  readonly settings: SolverSettings;
}

/** What the worker does: each job's input and output. */
export interface Jobs {
  solve(input: Subject & { start?: Plan }): Plan;
  compare(input: Subject & { plan: Plan }): Comparison;
  replay(input: Subject & { plan: Plan; log: Log; blockLength?: number }): {
    replay: Replay;
    codebook: Codebook;
  };
  open(input: File): Project;
  generate(input: GenerateOptions<number | string>): Project;
  import(input: { files: Files; texts: Texts }): Preview;
}

export type Input<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];
export type Output<Name extends keyof Jobs> = ReturnType<Jobs[Name]>;

/** The iterations since the last report, or a better plan. */
export type Progress = { readonly points: readonly TracePoint[] } | { readonly plan: Plan };

export type Request = { readonly name: keyof Jobs; readonly input: unknown } | "abort";
export type Reply =
  { readonly progress: Progress } | { readonly output: unknown } | { readonly fault: Fault };
