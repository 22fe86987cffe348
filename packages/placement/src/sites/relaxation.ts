import type { Budget, Problem } from "@rateflow/model";
import { linksOf, originOf } from "@rateflow/proof";
import type { Deadline } from "../deadline.ts";
import { probe } from "../probe.ts";
import type { Candidates } from "./candidates.ts";

/** A bound needs no more digits than these. */
const TOLERANCE = 1e-3;

/**
 * Solves the problem with every site in it. For the longest life, their batteries together may give no more than `count`
 * of them would at the objective `known`, which holds for any better choice. Gives a bound on all choices of that many,
 * and the sites by the bits that they carry.
 */
export async function relax(
  candidates: Candidates,
  count: number,
  known: number,
  deadline: Deadline,
): Promise<{ lowerBound: number; busiest: number[] }> {
  const { problem, network, isSite, sites } = candidates;
  const { graph, senders } = network;
  // A site that is left out neither idles nor overhears.
  const overhears = (link: number): boolean =>
    senders.of[link] >= senders.firstBroadcast && isSite[graph.to[link]] === 1;
  const links = problem.links.map((link, at) => (overhears(at) ? { ...link, receive: 0 } : link));
  const nodes = problem.nodes.map((node, at) => (isSite[at] ? { ...node, idle: undefined } : node));
  const share = (node: number, energy: number): number =>
    isSite[node] ? energy / (known * network.battery[node]) : 0;
  const uses = Array.from(network.transmit, (transmit, sender): Budget["uses"][number] => {
    const [link] = linksOf(network, sender);
    const weight =
      share(originOf(network, sender), transmit) + share(graph.to[link], links[link].receive ?? 0);
    return sender < senders.firstBroadcast
      ? { link, weight }
      : { broadcast: sender - senders.firstBroadcast, weight };
  }).filter(({ weight = 0 }) => weight >= 1e-60 && weight <= 1e60);
  const budgets = (problem.budgets ?? []).map((budget, at) => ({ ...budget, id: String(at) }));
  if (network.goal === "max-lifetime" && uses.length > 0) budgets.push({ id: "sites", limit: count, uses });
  const relaxed: Problem = { ...problem, format: "rateflow/2", nodes, links, budgets };

  const plan = await probe(relaxed, { ...deadline.solveOptions, tolerance: TOLERANCE }, known);
  const carried = new Float64Array(graph.nodeCount);
  for (const { link, rate } of plan.terminals.flatMap(({ flows }) => flows)) carried[graph.to[link]] += rate;
  return {
    lowerBound: Math.min(known, plan.status === "infeasible" ? Infinity : (plan.lowerBound ?? 0)),
    busiest: sites.toSorted((a, b) => carried[b] - carried[a]),
  };
}
