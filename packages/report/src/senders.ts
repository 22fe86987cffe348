import { type Budget, type Plan, type Sender, serverOf } from "@rateflow/model";
import { loadOf, networkOf, type ProblemInput, spendingOf } from "@rateflow/proof";

/** Within this share, a sender or a budget counts as full and a battery as the first to empty. */
export const CLOSE = 1e-5;

/** A broadcast, or a link outside any. */
export interface SenderFact {
  /** Its position in `broadcasts`, if it is one. */
  readonly broadcast: number | undefined;
  readonly links: readonly number[];
  readonly spec: Sender;
  /** The bits that it sends. */
  readonly rate: number;
  /** The bits that it gets across, for the terminal that takes the most. */
  readonly carried: number;
  readonly saturated: boolean;
}

export interface BudgetFact extends Budget {
  readonly spent: number;
  readonly full: boolean;
}

/** Per terminal of the plan, and link. */
export function flowsOf({ links }: ProblemInput, { terminals }: Plan): Float64Array[] {
  return terminals.map(({ flows }) => {
    const dense = new Float64Array(links.length);
    for (const { link, rate } of flows) dense[link] = rate;
    return dense;
  });
}

/** The broadcast of each link that is in one. */
export function broadcastsByLink({ broadcasts = [] }: ProblemInput): Map<number, number> {
  return new Map(broadcasts.flatMap(({ links }, broadcast) => links.map((link) => [link, broadcast])));
}

/** Finds a link's capacity, cost and mode, which in a broadcast are the broadcast's. */
export function specFinder(problem: ProblemInput): (link: number) => Sender {
  const owner = broadcastsByLink(problem);
  return (link) => problem.broadcasts?.[owner.get(link) ?? -1] ?? problem.links[link];
}

export function isSaturated({ capacity }: Sender, rate: number): boolean {
  return capacity !== undefined && rate >= capacity * (1 - CLOSE);
}

/** The used senders, each once, busiest first. */
export function senderFacts(problem: ProblemInput, plan: Plan): SenderFact[] {
  const owner = broadcastsByLink(problem);
  const flows = flowsOf(problem, plan);
  const fact = (spec: Sender, links: readonly number[], rate: number, broadcast?: number): SenderFact => ({
    broadcast,
    links,
    spec,
    rate,
    carried: Math.max(0, ...flows.map((flow) => links.reduce((sum, link) => sum + flow[link], 0))),
    saturated: isSaturated(spec, rate),
  });
  const { broadcasts = [] } = problem;
  return [
    ...plan.links.flatMap(({ link, rate }) =>
      owner.has(link) ? [] : fact(problem.links[link], [link], rate),
    ),
    ...(plan.broadcasts ?? []).map(({ broadcast, rate }) =>
      fact(broadcasts[broadcast], broadcasts[broadcast].links, rate, broadcast),
    ),
  ]
    .filter(({ rate }) => rate > 0)
    .sort((a, b) => b.rate - a.rate);
}

/** The same, without the gateways' links to their server. */
export function sendersInField(problem: ProblemInput, plan: Plan): SenderFact[] {
  const server = serverOf(problem);
  return senderFacts(problem, plan).filter(({ links }) => problem.links[links[0]].to !== server?.id);
}

/** In the problem's order. */
export function budgetFacts(problem: ProblemInput, plan: Plan): BudgetFact[] {
  if (!problem.budgets) return [];
  const network = networkOf(problem);
  const spent = spendingOf(network, loadOf(problem, plan, network));
  return problem.budgets.map((budget, j) => ({
    ...budget,
    spent: spent[j],
    full: plan.objective !== null && spent[j] >= budget.limit * (1 - CLOSE),
  }));
}

/** The budgets that an infeasible plan names. */
export function blamedBudgets({ budgets = [] }: ProblemInput, { infeasibility }: Plan): Budget[] {
  const ids = new Set(infeasibility?.budgets?.ids);
  return budgets.filter(({ id }) => ids.has(id));
}

/** The links that the certificate prices, among those that draw on a budget that is too small. */
export function starvedLinks(problem: ProblemInput, plan: Plan): number[] {
  const drawing = new Set(
    blamedBudgets(problem, plan).flatMap(({ uses }) =>
      uses.flatMap(({ link, broadcast = 0, weight }) =>
        weight === 0 ? [] : (link ?? problem.broadcasts?.[broadcast].links ?? []),
      ),
    ),
  );
  return pricedLinks(plan).filter((link) => drawing.has(link));
}

export function pricedLinks({ certificate }: Plan): number[] {
  return [...new Set(certificate.terminals.flatMap(({ linkPrices }) => linkPrices.map(({ link }) => link)))];
}
