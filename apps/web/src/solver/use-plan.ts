import type { Plan, Problem, TracePoint } from "@rateflow/model";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Fault, faultOf } from "../options/fault.ts";
import type { Project } from "../project/project.ts";
import { Client } from "./client.ts";
import type { Progress, SolverSettings } from "./messages.ts";

/** Milliseconds after an edit before solving, so that a run of edits is solved once. */
const PAUSE = 150;

export interface Solved {
  readonly problem: Problem;
  readonly plan: Plan;
}

interface Outcome {
  readonly busy: boolean;
  readonly trace: readonly TracePoint[];
  /** While busy, the best so far. */
  readonly plan?: Plan;
  readonly fault?: Fault;
}

export interface Solving extends Outcome {
  /** The last that was solved before this problem was edited. */
  readonly before?: Solved;
  cancel(): void;
  restart(): void;
}

export const isComplete = ({ sources, terminals }: Problem): boolean =>
  sources.length > 0 && terminals.length > 0;

/** The plan of a project's problem, which follows every change to it. */
export function usePlan({ problem, lineage }: Project, settings: SolverSettings): Solving {
  const client = useMemo(() => new Client(), []);
  const [attempt, setAttempt] = useState(0);
  const past = useMemo((): { last?: Solved; before?: Solved; start?: Solved } => ({}), [lineage]);
  if (past.last && past.last.problem !== problem) past.before = past.last;
  // An outcome belongs to one request, so that no plan is ever taken for another problem's.
  const request = useMemo(() => ({}), [problem, settings, attempt]);
  const [latest, setLatest] = useState<Outcome & { request: object }>();
  const cancel = useRef(() => {});

  useEffect(() => {
    let outcome: Outcome = { busy: isComplete(problem), trace: [] };
    let current = true;
    const show = (news: Partial<Outcome>): void => {
      outcome = { ...outcome, ...news };
      if (current) setLatest({ request, ...outcome });
    };
    const onProgress = (progress: Progress): void =>
      show(
        "points" in progress
          ? { trace: outcome.trace.concat(progress.points) }
          : "plan" in progress
            ? progress
            : {},
      );
    const run = async (): Promise<void> => {
      cancel.current = () => client.cancel();
      // Whoever picks a method, or solves one problem again, wants to see the whole search.
      const start = !settings.method && past.start?.problem !== problem ? past.start?.plan : undefined;
      try {
        const plan = (await client.run("solve", { problem, settings, start }, onProgress)) ?? outcome.plan;
        if (plan && current) past.last = { problem, plan };
        if (plan && plan.objective !== null) past.start = { problem, plan };
        show({ busy: false, plan, trace: plan?.trace ?? outcome.trace });
      } catch (error) {
        show({ busy: false, plan: undefined, fault: faultOf(error) });
      }
    };
    const timer = outcome.busy ? setTimeout(run, past.last ? PAUSE : 0) : undefined;
    cancel.current = () => {
      clearTimeout(timer);
      show({ busy: false });
    };
    return () => {
      current = false;
      clearTimeout(timer);
      client.stop();
    };
  }, [request]);

  return {
    ...(latest?.request === request ? latest : { busy: isComplete(problem), trace: [] }),
    before: past.before?.problem === problem ? undefined : past.before,
    cancel: () => cancel.current(),
    restart: () => setAttempt(attempt + 1),
  };
}
