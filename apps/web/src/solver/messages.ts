import type { FrameCodebook } from "@rateflow/frames";
import type { GenerateOptions } from "@rateflow/generate";
import type { Codebook, Comparison, FrameReplay, Plan, Problem, Replay, TracePoint } from "@rateflow/model";
import type { Method } from "@rateflow/planner";
import type { FrameSettings } from "@rateflow/project";
import type { NodeEdit, SiteKind } from "@rateflow/project/edits";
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

/** What one more relay or gateway would do at each point of a grid, the best first. */
export interface SiteMap {
  readonly spacing: number;
  /** Without it. */
  readonly objective: number | null;
  readonly sites: readonly {
    readonly x: number;
    readonly y: number;
    readonly edit: NodeEdit;
    readonly objective: number | null;
  }[];
}

interface Subject {
  readonly problem: Problem;
  readonly settings: SolverSettings;
}

/** What the worker does: each job's input and output. */
export interface Jobs {
  solve(input: Subject & { start?: Plan }): Plan;
  compare(input: Subject & { plan: Plan }): Comparison<string>;
  /** In frames if their settings are given, and else in streams. */
  replay(
    input: Subject & { plan: Plan; log: Log; blockLength?: number; frames?: FrameSettings },
  ): { replay: Replay; codebook: Codebook } | { frames: FrameReplay; codebook: FrameCodebook };
  survey(input: { project: Project; settings: SolverSettings; kind: SiteKind }): SiteMap;
  /** A problem, or a project with the files that it names. The `known` files stand in for missing ones. */
  open(input: { files: readonly File[]; known?: readonly File[] }): Project;
  /** The text of a project file. */
  save(input: Project): string;
  generate(input: GenerateOptions<number | string>): Project;
  import(input: { files: Files; texts: Texts }): Preview;
}

export type Input<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];
export type Output<Name extends keyof Jobs> = ReturnType<Jobs[Name]>;

/** What a long job is at, and the share of that which is done. */
export interface Step {
  readonly task: string;
  readonly share?: number;
}

/** The iterations since the last report, a better plan, or a step. */
export type Progress = { readonly points: readonly TracePoint[] } | { readonly plan: Plan } | Step;

export type Request = { readonly name: keyof Jobs; readonly input: unknown } | "abort";
export type Reply =
  { readonly progress: Progress } | { readonly output: unknown } | { readonly fault: Fault };
