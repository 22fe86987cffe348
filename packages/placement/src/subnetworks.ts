import type { Budget, NetworkNode, Plan, Problem } from "@rateflow/model";
import { Checker, energyOf, loadOf, type Network, objectiveOf } from "@rateflow/proof";

/** A problem with some of another's links. */
export interface Part {
  readonly problem: Problem;
  /** For each of its links and broadcasts, the number in the whole problem. */
  readonly links: readonly number[];
  readonly broadcasts: readonly number[];
}

/** Cuts parts out of one problem, in time that grows with the part alone, and reads their plans as its own. */
export class Subnetworks {
  readonly checker: Checker;
  readonly problem: Problem;
  readonly network: Network;
  /** Per sender: the budgets that it draws on. */
  readonly uses: readonly (readonly { readonly budget: number; readonly weight: number }[])[];

  constructor(problem: Problem) {
    this.checker = new Checker(problem);
    this.problem = this.checker.problem;
    this.network = this.checker.network;
    const uses = Array.from(this.network.cost, (): { budget: number; weight: number }[] => []);
    for (const [budget, each] of this.network.budgets.entries())
      for (const { sender, weight } of each.uses) uses[sender].push({ budget, weight });
    this.uses = uses;
  }

  /** A broadcast keeps the hearers among `links`, and a budget its uses there. */
  part(links: readonly number[], nodes: readonly NetworkNode[] = this.problem.nodes): Part {
    const { problem, network } = this;
    const { of, firstBroadcast } = network.senders;
    const hearers = new Map<number, number[]>();
    const spending = new Map<number, Budget["uses"][number][]>();
    for (const [at, link] of links.entries()) {
      const broadcast = of[link] - firstBroadcast;
      if (hearers.get(broadcast)?.push(at)) continue;
      const sender = broadcast < 0 ? { link: at } : { broadcast: hearers.size };
      if (broadcast >= 0) hearers.set(broadcast, [at]);
      for (const { budget, weight } of this.uses[of[link]])
        if (!spending.get(budget)?.push({ ...sender, weight })) spending.set(budget, [{ ...sender, weight }]);
    }
    const { broadcasts, budgets } = problem;
    return {
      problem: {
        ...problem,
        nodes,
        links: links.map((link) => problem.links[link]),
        ...(broadcasts && {
          broadcasts: [...hearers].map(([at, own]) => ({ ...broadcasts[at], links: own })),
        }),
        ...(budgets && { budgets: [...spending].map(([at, uses]) => ({ ...budgets[at], uses })) }),
      },
      links,
      broadcasts: [...hearers.keys()],
    };
  }

  /** A part's plan as a verified plan of the whole problem, with the bound that the certificate of `unrestricted` proves. */
  asWhole(part: Part, plan: Plan, unrestricted: Plan, restriction: string): Plan {
    const { problem, network, checker } = this;
    const renumbered = <Entry extends { link: number }>(entries: readonly Entry[]): Entry[] =>
      entries.map((entry) => ({ ...entry, link: part.links[entry.link] })).sort((a, b) => a.link - b.link);
    const { stoppedBy: _, stopCode: __, trace: ___, iterations: ____, ...rest } = plan;
    const flows: Plan = {
      ...rest,
      links: renumbered(plan.links),
      ...(plan.broadcasts && {
        broadcasts: plan.broadcasts.map(({ broadcast, rate }) => ({
          broadcast: part.broadcasts[broadcast],
          rate,
        })),
      }),
      terminals: plan.terminals.map((entry) => ({ ...entry, flows: renumbered(entry.flows) })),
      certificate: unrestricted.certificate,
    };
    // Nodes outside the part still idle, and hear its broadcasts.
    const load = loadOf(problem, flows, network);
    const objective = objectiveOf(network, load);
    const { total } = energyOf(network, load);
    const energy = problem.nodes.flatMap(({ id, battery }, node) =>
      total[node] > 0
        ? { node: id, energy: total[node], lifetime: battery === undefined ? null : battery / total[node] }
        : [],
    );
    const lowerBound = Math.min(
      objective,
      checker.lowerBound(flows, (unrestricted.lowerBound ?? 0) * (1 - 1e-8)),
    );
    const gap = objective > 0 ? 1 - lowerBound / objective : 0;
    const whole: Plan = {
      ...flows,
      status: gap <= (plan.tolerance ?? 1e-6) ? "optimal" : "feasible",
      objective,
      lowerBound,
      gap,
      restriction,
      ...(network.goal === "max-lifetime" && { lifetime: objective > 0 ? 1 / objective : null, energy }),
    };
    checker.verify(whole);
    return whole;
  }
}
