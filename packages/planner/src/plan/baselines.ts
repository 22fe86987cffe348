import type { Alternative, Budget } from "@rateflow/model";
import type { CheckerOptions, ProblemInput } from "@rateflow/proof";
import type { Instance } from "../instance/instance.ts";
import { hasBroadcasts } from "../instance/senders.ts";
import { sum } from "../numbers/vectors.ts";
import { pathsTo } from "../search/prices.ts";

/** Another rank function, no coding, or fewer links. */
export type Restriction = Omit<CheckerOptions, "checkpoint">;

/**
 * A usual way to run the network, to compare with. With neither a restriction nor a problem of its own, it equals the
 * plan.
 */
export interface Baseline extends Pick<Alternative, "kind" | "title"> {
  readonly restriction?: Restriction | "impossible";
  readonly problem?: ProblemInput;
}

export function baselinesOf(problem: ProblemInput, instance: Instance): Baseline[] {
  const alone = instance.regions[0].baseline?.(connectedSources(instance));
  const baselines: Baseline[] = [
    {
      kind: "no-network-coding",
      title: "A separate stream to each terminal",
      restriction: instance.terminals.length > 1 ? { coding: false } : undefined,
    },
    {
      kind: "shortest-path-tree",
      title: "A shortest-path tree",
      restriction: { allowed: treesOf(instance) },
    },
  ];
  if (alone)
    baselines.unshift({
      kind: "compress-alone",
      title: alone.title,
      restriction: alone.rank ? { rank: alone.rank } : "impossible",
    });
  if (hasBroadcasts(instance))
    baselines.push({
      kind: "no-broadcast",
      title: "No broadcast: one hearer a packet",
      problem: withoutBroadcasts(problem),
    });
  return baselines;
}

/** Whether each source has a path of positive capacity to the first terminal. */
function connectedSources(instance: Instance): boolean[] {
  const { senders, capacity, sources, delivery } = instance;
  const length = delivery.map((_, link) => (capacity[senders.of[link]] > 0 ? 0 : Infinity));
  const { distance } = pathsTo(instance, 0, length);
  return sources.map((node) => distance[node] < Infinity);
}

/** Each terminal keeps one shortest-path tree. A hop adds 1e-9 of the mean length, so that fewer hops break ties. */
function treesOf(instance: Instance): Uint8Array[] {
  const { goal, capacity, senders, graph } = instance;
  const plain = goal.plainLengths();
  const hop = (1e-9 * sum(plain)) / plain.length || 1;
  const length = plain.map((value, link) => (capacity[senders.of[link]] > 0 ? value + hop : Infinity));
  return instance.terminals.map((_, k) => {
    const inTree = new Uint8Array(graph.linkCount);
    for (const link of pathsTo(instance, k, length).nextLink) if (link >= 0) inTree[link] = 1;
    return inTree;
  });
}

/** Each link of a broadcast is sent to on its own, with no other node listening. They still share its limits. */
function withoutBroadcasts({ broadcasts = [], budgets = [], ...problem }: ProblemInput): ProblemInput {
  const links = [...problem.links];
  for (const { links: heard, cost, transmit } of broadcasts)
    for (const link of heard) links[link] = { ...links[link], cost, transmit };
  const capacities = broadcasts.flatMap(({ capacity = Infinity }, broadcast): Budget[] =>
    capacity <= 1e60 ? [{ id: "", limit: capacity < 1e-60 ? 0 : capacity, uses: [{ broadcast }] }] : [],
  );
  return {
    ...problem,
    links,
    budgets: [...budgets, ...capacities].map(({ limit, uses }, j) => ({
      id: String(j),
      limit,
      uses: uses.flatMap(({ link, broadcast = 0, weight }) =>
        (link === undefined ? broadcasts[broadcast].links : [link]).map((each) => ({ link: each, weight })),
      ),
    })),
  };
}
