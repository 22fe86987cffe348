import type { Alternative, Comparison, Plan, Problem } from "@rateflow/model";
import { InputError } from "@rateflow/model/notes";
import { solve } from "@rateflow/planner";
import { Deadline, type SearchOptions } from "../deadline.ts";
import { plainPrices, pricesOf } from "../prices.ts";
import { Subnetworks } from "../subnetworks.ts";
import { flowsOf, linkLengths, roundedTree, shortestTree } from "./parents.ts";
import { TreeSearch } from "./search.ts";

export interface TreeOptions extends SearchOptions {
  /** The problem's plan with no restriction, if it is solved already. */
  readonly plan?: Plan;
  /** Called with the verified plan of each better tree. */
  readonly onPlan?: (plan: Plan) => void;
}

/** How hot each round of annealing starts. Each takes the rates of the best tree so far. */
const HEATS = [1, 0.3, 1, 0.1];

/** Solves times nodes for the moves by prices, and solves times links for branch and bound. */
const EFFORT = { prices: 15_000, branching: 50_000 };

/** On more links, branch and bound ends too seldom to be worth its solves. */
const MOST_BRANCHED_LINKS = 300;

const RESTRICTION = "one parent a node";

/**
 * A plan in which each node sends to one parent, with the best rates for that tree. Its certificate is that of the
 * unrestricted optimum, so its gap is the most that the tree costs. The status is `unknown` if no tree is found.
 */
export async function solveTree(problem: Problem, options: TreeOptions = {}): Promise<Plan> {
  const { tolerance = 1e-6, onPlan } = options;
  const deadline = new Deadline(options);
  const whole = new Subnetworks(problem);
  const { network } = whole;
  if (network.terminals.length > 1)
    throw new InputError(
      "terminals",
      `a tree has one root, but there are ${network.terminals.length} terminals; make them gateways if any one will do`,
    );
  const plan =
    options.plan ?? (await solve(whole.problem, deadline.within(deadline.secondsLeft / 2).solveOptions));
  if (options.plan && plan.status !== "unknown") whole.checker.verify(plan);
  if (plan.status === "infeasible") return plan;

  const search = new TreeSearch(whole, tolerance, (part, found) =>
    onPlan?.(whole.asWhole(part, found, plan, RESTRICTION)),
  );
  const isOpen = (): boolean =>
    !deadline.stop && !(search.best && search.best.objective * (1 - tolerance) <= Number(plan.lowerBound));
  const plain = linkLengths(whole, plainPrices(whole));
  const everything = { problem, links: [...problem.links.keys()], broadcasts: [] };
  const lengths = plan.objective === null ? plain : linkLengths(whole, pricesOf(whole, everything, plan));
  const rounded = plan.objective === null ? undefined : roundedTree(network, flowsOf(network, plan), lengths);
  if (rounded) await search.offer(rounded, deadline.grace);
  if (isOpen() || !search.best) await search.offer(shortestTree(network, plain), deadline.grace);
  if (rounded && isOpen()) await search.anneal(rounded, plan, 1, deadline);
  for (const heat of HEATS) {
    if (rounded && isOpen())
      await search.anneal(search.best?.tree ?? rounded, search.best?.plan ?? plan, heat, deadline);
    if (isOpen()) await search.followPrices(EFFORT.prices / network.graph.nodeCount / HEATS.length, deadline);
  }
  const { linkCount } = network.graph;
  const ended =
    isOpen() &&
    linkCount <= MOST_BRANCHED_LINKS &&
    (await search.branch(EFFORT.branching / Math.max(50, linkCount), lengths, deadline));

  const { best } = search;
  if (best) {
    const finished = await solve(best.part.problem, {
      ...deadline.grace.solveOptions,
      allowedLinks: best.allowedLinks,
    });
    const tree = whole.asWhole(
      best.part,
      finished.status === "optimal" ? finished : best.plan,
      plan,
      RESTRICTION,
    );
    return tree.status === "optimal" ? tree : { ...tree, ...deadline.stop };
  }
  const { format, lowerBound, certificate } = plan;
  return {
    format,
    status: "unknown",
    objective: null,
    lowerBound,
    gap: null,
    tolerance,
    restriction: RESTRICTION,
    ...(deadline.stop ?? {
      stoppedBy: ended
        ? "a search in which no tree keeps the limits"
        : "a search that found no tree within the limits",
      stopCode: "no-progress",
    }),
    links: [],
    terminals: [],
    certificate,
  };
}

/** A comparison with one more alternative, if the problem has one terminal: the tree of `solveTree`. */
export async function withTreeRival(
  problem: Problem,
  comparison: Comparison,
  options: SearchOptions = {},
): Promise<Comparison<Alternative["kind"] | "tuned-tree">> {
  const { plan, alternatives } = comparison;
  if (problem.terminals.length > 1 || plan.objective === null) return comparison;
  const { status, objective } = await solveTree(problem, { ...options, plan });
  const saving = objective === null ? null : objective > 0 ? 1 - plan.objective / objective : 0;
  const rival = {
    kind: "tuned-tree",
    title: "A tree with well-chosen parents",
    status,
    objective,
    saving,
  } as const;
  const after = alternatives.findIndex(({ kind }) => kind === "shortest-path-tree") + 1;
  return {
    ...comparison,
    alternatives: [...alternatives.slice(0, after), rival, ...alternatives.slice(after)],
  };
}
