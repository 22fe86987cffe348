import type { Comparison, Plan, Problem, TracePoint } from "@rateflow/model";
import { type Paths, readBytes, type Source } from "../files.ts";
import { openIfProject, readSource } from "../problems.ts";
import { checkSolverFlags, type SolverFlags } from "../solver-flags.ts";
import { clearStatus, showStatus } from "../terminal.ts";
import { solverThread } from "./early-start.ts";
import type { SolverOrder } from "./solver-thread.ts";
import { Stop } from "./stop.ts";

/** Seconds that the planner has after a stop. It cannot see one inside GLPK or the JSON parser. */
const GRACE = 1.8;

const NO_PLAN: Plan = {
  format: "rateflow-plan/1",
  status: "unknown",
  objective: null,
  lowerBound: 0,
  gap: null,
  links: [],
  terminals: [],
  certificate: { terminals: [] },
};

export interface Outcome {
  /** Missing if the stop came before it was read. */
  readonly problem?: Problem;
  readonly plan: Plan;
}

/** Runs the planner in a thread, so that this one always hears Ctrl-C and can always keep the time limit. */
export class Solver {
  readonly stop: Stop;
  readonly #flags: SolverFlags;
  readonly #thread = solverThread();

  constructor(flags: SolverFlags) {
    checkSolverFlags(flags);
    this.#flags = flags;
    this.stop = new Stop(flags.timeLimit);
    this.#thread.listen(({ progress, task, bestSoFar }) => {
      const label = this.#thread.news.task;
      if (task) showStatus(() => task);
      else if (progress) showStatus(() => `${label ? `${label}, ` : ""}${progressText(progress)}`);
      else if (bestSoFar && label) showStatus(() => `${label}: best ${bestSoFar.objective?.toPrecision(7)}`);
    });
  }

  async solve(
    given: string | undefined,
    outputs: Paths,
    comparison?: SolverOrder["comparison"],
  ): Promise<Outcome> {
    const { stop } = this;
    const answer = this.#thread.answer("plan", stop, GRACE);
    const flags = this.#flags;
    const ordered = Promise.all([
      problemAt(given, flags, outputs),
      flags.start === undefined ? undefined : readBytes(flags.start),
    ]).then(([{ path, bytes }, startBytes]) =>
      this.#thread.order({ path, bytes, startBytes, flags, stop: stop.shared, comparison }),
    );
    // Reading can fail, and it can outlast the stop.
    const plan = await Promise.race([answer, ordered.then(() => answer)]);
    clearStatus();
    const { problem, bestSoFar } = this.#thread.news;
    if (plan) return { problem, plan };
    const last = bestSoFar ?? {
      ...NO_PLAN,
      ...(problem?.format === "rateflow/2" && { format: "rateflow-plan/2" as const }),
      ...(problem?.goal === "max-lifetime" && { lifetime: null }),
    };
    return { problem, plan: last.status === "optimal" ? last : { ...last, ...stop.cause } };
  }

  /** The comparison that `solve` ordered, unless it is not ready `grace` seconds after the stop. */
  async comparison(grace: number = GRACE): Promise<Comparison<string> | undefined> {
    const { plan } = this.#thread.news;
    if (!plan) return undefined;
    const findings = await this.#thread.answer("findings", this.stop, grace);
    clearStatus();
    return findings && { ...findings, plan };
  }
}

/** A problem file is parsed in the thread. A project is built here, where its notes can be shown. */
async function problemAt(path: string | undefined, { fields }: SolverFlags, outputs: Paths): Promise<Source> {
  const source = await readSource(path);
  const opened = await openIfProject(source, fields, outputs);
  return opened
    ? { path: source.path, bytes: new TextEncoder().encode(JSON.stringify(opened.problem)) }
    : source;
}

function progressText({ iteration, lowerBound, objective }: TracePoint): string {
  const plan = objective
    ? `best ${objective.toPrecision(7)}, gap ${Math.max(0, 1 - lowerBound / objective).toExponential(1)}`
    : "no plan yet";
  return `iteration ${iteration}: bound ${lowerBound.toPrecision(7)}, ${plan}`;
}
