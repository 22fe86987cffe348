import { createGraph, type Graph } from "@rateflow/graph";
import { type Goal, type Problem, parseProblem } from "@rateflow/model";
import type { RankOracle } from "@rateflow/polymatroid";
import { regionsOf } from "./regions/from-model.ts";
import type { Region } from "./regions/region.ts";

/** A problem in arrays. Links, nodes, sources and terminals are numbered as the problem lists them. */
export interface Instance {
  readonly goal: Goal;
  readonly graph: Graph;
  readonly capacity: Float64Array;
  readonly cost: Float64Array;
  readonly transmit: Float64Array;
  readonly receive: Float64Array;
  /** Per node; `Infinity` on mains power. */
  readonly battery: Float64Array;
  /** Per source. */
  readonly sense: Float64Array;
  /** The node of each source. */
  readonly sources: readonly number[];
  /** The node of each terminal. */
  readonly terminals: readonly number[];
  readonly regions: readonly Region[];
  /** With network coding a link carries the largest of the terminals' flows; without it, their sum. */
  readonly coding: boolean;
  /** Per terminal, the only links that it may use. Default: all. */
  readonly allowed?: readonly Uint8Array[];
}

/** A problem whose `model` may be left out, because a rank function stands in for it. */
export type ProblemInput = Omit<Problem, "model"> & Partial<Pick<Problem, "model">>;

/** Validates a problem and turns it into arrays. */
export function compile(input: ProblemInput, rank?: RankOracle): { problem: Problem; instance: Instance } {
  const problem = parseProblem(rank ? { ...input, model: constantModel(input) } : input);
  const { nodes, links } = problem;
  const index = new Map(nodes.map(({ id }, node) => [id, node]));
  const nodeOf = (id: string): number => index.get(id) ?? -1;
  const sources = problem.sources.map(nodeOf);
  const instance: Instance = {
    goal: problem.goal ?? "min-cost",
    graph: createGraph(
      nodes.length,
      links.map(({ from }) => nodeOf(from)),
      links.map(({ to }) => nodeOf(to)),
    ),
    capacity: new Float64Array(links.map(({ capacity = Infinity }) => capacity)),
    cost: new Float64Array(links.map(({ cost = 1 }) => cost)),
    transmit: new Float64Array(links.map(({ transmit = 1 }) => transmit)),
    receive: new Float64Array(links.map(({ receive = 0 }) => receive)),
    battery: new Float64Array(nodes.map(({ battery = Infinity }) => battery)),
    sense: new Float64Array(sources.map((node) => nodes[node].sense ?? 0)),
    sources,
    terminals: problem.terminals.map(nodeOf),
    regions: regionsOf(problem, rank),
    coding: true,
  };
  return { problem, instance };
}

/** Lets the rest of a problem be validated without a model of its own. */
function constantModel({ sources }: ProblemInput): Problem["model"] {
  const symbols = Array.isArray(sources) ? sources.map(() => 0) : [];
  return { kind: "discrete", outcomes: [{ symbols, probability: 1 }] };
}
