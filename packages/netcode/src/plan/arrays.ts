import { InputError, type Plan } from "@rateflow/model";
import type { RankOracle } from "@rateflow/polymatroid";
import { type Network, networkOf, type ProblemInput, verify } from "@rateflow/proof";

/** A problem's network and its plan in arrays. Sources, terminals and links are numbered as the problem lists them. */
export interface PlanArrays extends Network {
  /** Bits per sample, per terminal and source. */
  readonly rates: readonly Float64Array[];
  /** Bits per sample that arrive, per terminal and link. */
  readonly flows: readonly Float64Array[];
  /** Per terminal: its stages, each with the decoding orders that share its time. */
  readonly schedules: readonly (readonly (readonly (readonly number[])[])[])[];
}

/** Refuses a plan that `verify` does not accept, or that has nothing to run. */
export function verifiedArrays(
  problem: ProblemInput,
  plan: Plan,
  rank?: RankOracle,
): { planned: PlanArrays; objective: number } {
  if (!problem.model && !rank) {
    const reason = plan.terminals?.some(({ schedule }) => !schedule)
      ? "a plan for a region of your own has no schedule, so nothing says how to code its rates"
      : "simulate takes the plan's rank function in its place, but compressing readings needs a model";
    throw new InputError("model", `is missing; ${reason}`, "model-missing");
  }
  const found = verify(problem, plan, { rank });
  if (found.status === "infeasible")
    throw new InputError("plan", "the problem is infeasible, so there is nothing to run", "plan-infeasible");
  return { planned: toArrays(problem, plan), objective: found.objective };
}

/** The plan must have passed `verify`. */
function toArrays(problem: ProblemInput, plan: Plan): PlanArrays {
  const numbers = new Map(problem.sources.map((id, i) => [id, i]));
  const sourceOf = (id: string): number => numbers.get(id) ?? -1;
  const entries = problem.terminals.flatMap((id) => plan.terminals.filter(({ terminal }) => terminal === id));
  const dense = (size: number, pairs: readonly (readonly [number, number])[]): Float64Array => {
    const values = new Float64Array(size);
    for (const [at, value] of pairs) values[at] = value;
    return values;
  };
  return {
    ...networkOf(problem),
    rates: entries.map(({ rates }) =>
      dense(
        problem.sources.length,
        rates.map(({ source, rate }) => [sourceOf(source), rate]),
      ),
    ),
    flows: entries.map(({ flows }) =>
      dense(
        problem.links.length,
        flows.map(({ link, rate }) => [link, rate]),
      ),
    ),
    schedules: entries.map(({ schedule = [] }) =>
      schedule.map((stage) => stage.map(({ order }) => order.map(sourceOf))),
    ),
  };
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}
