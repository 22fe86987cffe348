import { once } from "node:events";
import { type MessagePort, parentPort } from "node:worker_threads";
import {
  type Comparison,
  InputError,
  type Plan,
  type Problem,
  parsePlan,
  parseProblem,
  type TracePoint,
} from "@rateflow/model";
import { compare, type SolveOptions, solve } from "@rateflow/planner";
import { loadBackend } from "../backends.ts";
import { parseDocument } from "../input-names.ts";
import type { SolverFlags } from "../solver-flags.ts";
import type { SharedStop } from "./stop.ts";

export interface SolverOrder {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly startBytes?: Uint8Array;
  readonly flags: SolverFlags;
  readonly stop: SharedStop;
  /** Whether the alternatives are wanted: as the result, or as an extra in a report. */
  readonly comparison?: "result" | "extra";
}

export interface SolverNews {
  readonly problem: Problem;
  readonly progress: TracePoint;
  readonly bestSoFar: Plan;
  readonly plan: Plan;
  readonly findings: Omit<Comparison<string>, "plan">;
  /** What the progress is of, once it is no longer the plan itself. */
  readonly task: string;
}

const port = parentPort as MessagePort;
const tell = (news: Partial<SolverNews>): void => port.postMessage(news);

/** A signal that needs no event to abort, since a busy thread gets none. */
function polled(aborted: () => boolean): AbortSignal {
  return Object.defineProperty(new AbortController().signal, "aborted", { get: aborted });
}

async function solveOptions(flags: SolverFlags): Promise<SolveOptions> {
  const { method, tolerance, maxIterations, minIterations, stepRule: step, burnIn, recovery } = flags;
  return {
    method,
    // A backend that is named must be there, even if this problem turns out not to need it.
    backend: flags.backend && method !== "fujishige" ? await loadBackend(flags.backend) : loadBackend,
    tolerance,
    maxIterations,
    minIterations,
    subgradient: { step, burnIn, recovery },
    onProgress: (progress) => tell({ progress }),
  };
}

async function run({ path, bytes, startBytes, flags, stop, comparison }: SolverOrder): Promise<void> {
  const interrupted = (): boolean => Atomics.load(stop.interrupted, 0) === 1;
  const secondsLeft = (): number =>
    Math.max(0, stop.deadline - performance.timeOrigin - performance.now()) / 1000;
  const problem = parseDocument(path, bytes, parseProblem);
  tell({ problem });
  if (flags.tree && problem.terminals.length > 1)
    throw new InputError(
      "--tree",
      `a tree has one root, but there are ${problem.terminals.length} terminals; if any one will do, make them gateways`,
    );
  const options = await solveOptions(flags);
  const started = performance.now();
  const onPlan = (bestSoFar: Plan): void => tell({ bestSoFar });
  const plan = await solve(problem, {
    ...options,
    start: startBytes && parseDocument(flags.start ?? "", startBytes, parsePlan),
    // A tree is made from this plan, in the rest of the time.
    timeLimit: secondsLeft() / (flags.tree ? 2 : 1),
    signal: polled(interrupted),
    onPlan: flags.tree ? undefined : onPlan,
  });
  const { backend, tolerance } = options;
  if (flags.tree) {
    tell({ task: "Choosing parents" });
    const { solveTree } = await import("@rateflow/placement");
    return tell({
      plan: await solveTree(problem, {
        backend,
        tolerance,
        plan,
        onPlan,
        timeLimit: secondsLeft(),
        signal: polled(interrupted),
      }),
    });
  }
  tell({ plan });
  if (!comparison || (comparison === "extra" && plan.objective === null)) return;

  // An extra must not take much longer than the plan did, and nor must the search for a rival tree.
  const brief =
    flags.timeLimit === undefined ? 10 + (2 * (performance.now() - started)) / 1000 : secondsLeft();
  // The time limit holds for each alternative, so the signal keeps the deadline of them all.
  const signal = polled(() => interrupted() || secondsLeft() === 0);
  const onAlternative = (title: string): void => tell({ task: `To compare: ${title}` });
  const timeLimit = comparison === "extra" ? brief : secondsLeft();
  const found = await compare(problem, { ...options, plan, timeLimit, signal, onAlternative });
  const { withTreeRival } = await import("@rateflow/placement");
  if (problem.terminals.length === 1) onAlternative("A tree with well-chosen parents");
  const { plan: _, ...findings } = await withTreeRival(problem, found, {
    backend,
    tolerance,
    timeLimit: brief,
    signal,
  });
  tell({ findings });
}

tell({});
const [order] = await once(port, "message");
await run(order);
