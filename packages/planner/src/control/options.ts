import type { LpBackend } from "@rateflow/lp";
import type { Plan, TracePoint } from "@rateflow/model";
import { InputError, misspeltOptionNotes, type Note, noteText, option } from "@rateflow/model/notes";
import type { VerifyOptions } from "@rateflow/proof";

/** The names that the `method` option takes. */
export const methods = ["exact", "subgradient", "bundle", "full-lp", "fujishige", "first-order"] as const;

/** A way to solve. All give the same kind of plan. */
export type Method = (typeof methods)[number];

/** Settings of the `subgradient` method. */
export interface SubgradientSettings {
  /**
   * The step at iteration k: a ÷ (b + c·k), or a ÷ k^alpha, in cost per bit². Default: Polyak's step
   * towards the best valid plan, which needs no scale.
   */
  readonly step?:
    | { readonly kind: "harmonic"; readonly a: number; readonly b: number; readonly c: number }
    | { readonly kind: "power"; readonly a: number; readonly alpha: number };
  /** Iterations that the recovered point leaves out. Default 20. */
  readonly burnIn?: number;
  /** Equal weights (`"sherali-choi"`, the default), or weights by step (`"larsson"`). */
  readonly recovery?: "sherali-choi" | "larsson";
}

/** The options of `solve`. */
export interface SolveOptions extends VerifyOptions {
  /** A backend, or a function that loads one if it turns out to be needed. `fujishige` and `first-order` need none. */
  readonly backend?: LpBackend | (() => Promise<LpBackend>);
  /** Default: whichever of `exact`, `fujishige` and `first-order` is fastest, or one after another. */
  readonly method?: Method;
  /** A plan of a lossless problem much like this one, to begin from. What no longer fits is ignored. */
  readonly start?: Plan;
  /** The relative gap to prove. Default 1e-6. */
  readonly tolerance?: number;
  /** Seconds. At this limit, the next, or an abort, `solve` returns the best plan so far. */
  readonly timeLimit?: number;
  /** Default: 5,000 for `subgradient`, 2,000 for `bundle`, and no limit for the others. */
  readonly maxIterations?: number;
  /** `subgradient` and `bundle` go on this long even when the gap is proved, to show how they converge. */
  readonly minIterations?: number;
  readonly signal?: AbortSignal;
  /** Called after each iteration. */
  readonly onProgress?: (point: TracePoint) => void;
  /** Called with each better plan, which has passed `verify`: at most five times a second, and less if checks are slow. */
  readonly onPlan?: (plan: Plan) => void;
  readonly subgradient?: SubgradientSettings;
  /** Called before the search for each key that seems a misspelt option. The plan's `warnings` have them too. */
  readonly onWarning?: (message: string) => void;
  /** Called with each of the plan's `warnings` as data: misspelt options before the search, and the rest after it. */
  readonly onNote?: (note: Note) => void;
}

const NAMES = Object.keys({
  backend: 0,
  method: 0,
  start: 0,
  tolerance: 0,
  timeLimit: 0,
  maxIterations: 0,
  minIterations: 0,
  signal: 0,
  onProgress: 0,
  onPlan: 0,
  onWarning: 0,
  onNote: 0,
  subgradient: 0,
  rank: 0,
  region: 0,
  allowedLinks: 0,
} satisfies Record<keyof SolveOptions, 0>);

/** Reports near misses, and gives what adds them to a plan. Programs may pass keys of their own, so none is refused. */
export function warnOfOptions(options: SolveOptions, ...more: string[]): (plan: Plan) => Plan {
  const notes = [
    ...misspeltOptionNotes(options, [...NAMES, ...more]),
    ...misspeltOptionNotes(options.subgradient ?? {}, ["step", "burnIn", "recovery"]),
  ];
  const warnings = notes.map((note) => noteText(note));
  for (const warning of warnings) options.onWarning?.(warning);
  for (const note of notes) options.onNote?.(note);
  return (plan) =>
    warnings.length > 0 ? { ...plan, warnings: [...warnings, ...(plan.warnings ?? [])] } : plan;
}

export function checkOptions(options: SolveOptions): void {
  const { method, tolerance, timeLimit, maxIterations, minIterations } = options;
  const { step, burnIn, recovery } = options.subgradient ?? {};
  const demand = (name: string, value: unknown, holds: boolean, expected: string): void => {
    if (value !== undefined && !holds)
      throw new InputError(option(name), `expected ${expected}, found ${String(value)}`);
  };
  demand("method", method, methods.includes(method as Method), `one of ${methods.join(", ")}`);
  demand(
    "tolerance",
    tolerance,
    typeof tolerance === "number" && tolerance > 0 && tolerance < 1,
    "a number between 0 and 1",
  );
  demand("timeLimit", timeLimit, typeof timeLimit === "number" && timeLimit >= 0, "at least 0 seconds");
  for (const [name, count] of Object.entries({
    maxIterations,
    minIterations,
    "subgradient.burnIn": burnIn,
  })) {
    demand(name, count, Number.isInteger(count) && Number(count) >= 0, "a whole number of at least 0");
  }
  const sound =
    step?.kind === "harmonic"
      ? step.b >= 0 && step.c >= 0 && step.b + step.c > 0
      : step?.kind === "power" && step.alpha >= 0;
  demand(
    "subgradient.step",
    JSON.stringify(step),
    sound && Number(step?.a) > 0,
    "a harmonic or power rule with positive steps",
  );
  demand(
    "subgradient.recovery",
    recovery,
    recovery === "sherali-choi" || recovery === "larsson",
    "sherali-choi or larsson",
  );
}
