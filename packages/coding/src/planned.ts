import { createGraph, type Graph } from "@rateflow/graph";
import type { Plan, Problem } from "@rateflow/model";

/** A plan in arrays, with terminals in the problem's order. */
export interface Planned {
  readonly graph: Graph;
  /** The node of each source, and of each terminal. */
  readonly sources: readonly number[];
  readonly terminals: readonly number[];
  /** Per terminal and source. */
  readonly rates: readonly Float64Array[];
  /** Per terminal and link. */
  readonly flows: readonly Float64Array[];
  /** Per terminal: stages of orders of sources. */
  readonly schedules: readonly (readonly (readonly (readonly number[])[])[])[];
}

/** The plan must have passed `verify`. */
export function toArrays(problem: Problem, plan: Plan): Planned {
  const numbering = (ids: readonly string[]): ((id: string) => number) => {
    const numbers = new Map(ids.map((id, i) => [id, i]));
    return (id) => numbers.get(id) ?? -1;
  };
  const [nodeOf, sourceOf] = [numbering(problem.nodes.map(({ id }) => id)), numbering(problem.sources)];
  const entries = problem.terminals.flatMap((id) => plan.terminals.filter(({ terminal }) => terminal === id));
  const dense = (size: number, pairs: readonly (readonly [number, number])[]): Float64Array => {
    const values = new Float64Array(size);
    for (const [at, value] of pairs) values[at] = value;
    return values;
  };
  return {
    graph: createGraph(
      problem.nodes.length,
      problem.links.map(({ from }) => nodeOf(from)),
      problem.links.map(({ to }) => nodeOf(to)),
    ),
    sources: problem.sources.map(nodeOf),
    terminals: problem.terminals.map(nodeOf),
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
