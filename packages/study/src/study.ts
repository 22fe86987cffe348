import { checkGenerateOptions, type GenerateOptions } from "@rateflow/generate";
import { InputError, type Problem, parseJson, parseProblem } from "@rateflow/model";
import { type Method, methods } from "@rateflow/planner";
import { parseRadio, radios } from "@rateflow/radio";
import * as z from "zod";
import { varyProblem } from "./vary.ts";

/** One value for each parameter of a study's grid. */
export type PointParameters = Readonly<Record<string, number | string | boolean>>;

/** A study file, with its problem read in. It has either a `problem` or a `generator`. */
export interface Study {
  readonly format: "rateflow-study/1";
  readonly name?: string;
  readonly problem?: Problem;
  readonly generator?: GenerateOptions;
  /** A project that was given as the `problem`. The grid varies its fields, and the program builds each point's problem. */
  readonly project?: Readonly<Record<string, unknown>>;
  /** Each parameter's values. Every combination is run, and the first parameter is the chart's axis. */
  readonly grid: Readonly<Record<string, readonly PointParameters[string][]>>;
  /** For the generator. */
  readonly seeds: readonly number[];
  readonly methods: readonly (Method | "default")[];
  /** A name for the program that runs the study to resolve. */
  readonly backend?: string;
  readonly tolerance?: number;
  /** Seconds per point. */
  readonly timeLimit?: number;
  readonly maxIterations?: number;
}

const MOST_POINTS = 1_000_000;

const distinct = <T>(item: z.ZodType<T>): z.ZodType<T[]> =>
  z
    .array(item)
    .min(1, "must not be empty")
    .refine((items) => new Set(items).size === items.length, "repeats a value");

export const value: z.ZodType<PointParameters[string]> = z.union(
  [z.number(), z.string(), z.boolean()],
  "expected a number, text, true or false",
);

const schema = z.strictObject({
  format: z.literal("rateflow-study/1", 'expected "rateflow-study/1"; a newer format needs a newer Rateflow'),
  name: z.string().optional(),
  description: z.string().optional(),
  problem: z.unknown().optional(),
  generator: z.object({ radio: z.unknown().optional() }).catchall(value).optional(),
  grid: z.record(z.string(), distinct(value)).default({}),
  seeds: z
    .union(
      [z.int().min(1).max(MOST_POINTS), distinct(z.int())],
      "expected a count, or a list of different whole numbers",
    )
    .default(1),
  methods: distinct(z.enum(["default", ...methods])).default(["default"]),
  backend: z.string().optional(),
  tolerance: z.number().gt(0).lt(1).optional(),
  timeLimit: z.number().positive().optional(),
  maxIterations: z.int().nonnegative().optional(),
});

export function checkAgainst<T>(shape: z.ZodType<T>, input: unknown): T {
  const result = shape.safeParse(input);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(z.core.toDotPath(path), message);
}

function within<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof InputError ? new InputError(path, error.message) : error;
  }
}

/**
 * Reads a study from JSON text, its bytes or a parsed value. If its `problem` or its generator's `radio` is a
 * file name, `readProblem` must give that file's contents, or a parsed project.
 */
export function parseStudy(input: unknown, readProblem?: (name: string) => unknown): Study {
  const {
    problem: given,
    seeds,
    generator,
    ...rest
  } = checkAgainst(
    schema,
    typeof input === "string" || input instanceof Uint8Array ? parseJson(input) : input,
  );
  if ((given === undefined) === (generator === undefined))
    throw new InputError("", "a study needs a problem or a generator, and not both");
  if (typeof given === "string" && !readProblem)
    throw new InputError("problem", "expected the problem itself, not a file name");
  const content = typeof given === "string" ? within("problem", () => readProblem?.(given)) : given;
  const project = Object(content).format === "rateflow-project/1" ? (content as Study["project"]) : undefined;
  const problem = given === undefined || project ? undefined : within("problem", () => parseProblem(content));
  const study: Study = {
    ...rest,
    ...(generator && { generator: withRadio(generator, readProblem) }),
    problem,
    ...(project && { project }),
    seeds: typeof seeds === "number" ? Array.from({ length: seeds }, (_, i) => i + 1) : seeds,
  };

  if (!generator && study.seeds.length > 1)
    throw new InputError("seeds", "a fixed problem is the same for every seed; use a generator");
  if ("seed" in study.grid || "seed" in (study.generator ?? {}))
    throw new InputError("seed", 'list the seeds under "seeds"');
  const points = Object.values(study.grid).reduce(
    (count, values) => count * values.length,
    study.seeds.length * study.methods.length,
  );
  if (points > MOST_POINTS)
    throw new InputError("grid", `${points} points are more than the limit of ${MOST_POINTS}`);
  // A misspelt name or an impossible value would fail at every point, so it is refused now.
  for (const [name, setting] of Object.entries(study.generator ?? {}))
    within("generator", () => checkSetting(study, name, setting));
  for (const [name, values] of Object.entries(project ? {} : study.grid)) {
    for (const setting of values)
      within("grid", () =>
        problem ? varyProblem(problem, { [name]: setting }) : checkSetting(study, name, setting),
      );
  }
  return study;
}

/** A radio's file is read in, so that workers have it and the fingerprint follows its figures. */
function withRadio(generator: { radio?: unknown }, readFile?: (name: string) => unknown): GenerateOptions {
  const { radio } = generator;
  if (
    radio === undefined ||
    (typeof radio === "string" && (!readFile || Object.hasOwn(radios, radio.toLowerCase())))
  )
    return generator as GenerateOptions;
  return {
    ...generator,
    radio: within("generator.radio", () => parseRadio(typeof radio === "string" ? readFile?.(radio) : radio)),
  };
}

/** Beside the smallest sizes and the settings that others need, so that little else can be at fault. */
function checkSetting({ generator, grid }: Study, name: string, setting: unknown): void {
  const given = (other: keyof GenerateOptions): unknown => grid[other]?.[0] ?? generator?.[other];
  const needed = given("radio") === undefined ? [] : (["radio", "period", "voltage", "headroom"] as const);
  checkGenerateOptions({
    sources: 1,
    terminals: 1,
    ...Object.fromEntries(needed.map((other) => [other, given(other)])),
    [name]: setting,
  });
}
