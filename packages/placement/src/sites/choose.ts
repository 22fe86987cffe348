import type { Plan, PlanStatus, Problem } from "@rateflow/model";
import { InputError, option } from "@rateflow/model/notes";
import { solve } from "@rateflow/planner";
import { Deadline, type SearchOptions } from "../deadline.ts";
import { pricesOf } from "../prices.ts";
import { PriceBound } from "./bound.ts";
import { Candidates } from "./candidates.ts";
import { connectingSites, needsMoreSitesThan } from "./connect.ts";
import { relax } from "./relaxation.ts";
import { SiteSearch, type Trial } from "./search.ts";

export interface ChooseOptions extends SearchOptions {
  /** The ids of the relays or gateways to choose from. The problem holds them all, with their links. */
  readonly among: readonly string[];
  /** How many to keep. */
  readonly choose: number;
  /** Called after each solve, with the best choice so far. */
  readonly onProgress?: (progress: {
    solves: number;
    chosen: readonly string[];
    objective: number | null;
  }) => void;
}

/** The sites that were chosen. Objectives are a plan's: the cost, or 1 ÷ the lifetime. `null` means no plan. */
export interface Placement {
  /** `optimal` and `infeasible` are proved of all choices. */
  readonly status: PlanStatus;
  /** Each next one is that which adds the most to those before it. */
  readonly chosen: readonly string[];
  readonly objective: number | null;
  /** No choice of this many sites does better. */
  readonly lowerBound: number | null;
  readonly gap: number | null;
  /** The objective with none of the chosen sites, with the first, with the first two, and so on. */
  readonly objectives: readonly (number | null)[];
  /** Where too few sites are allowed to connect every source: a larger set that does. */
  readonly connecting?: readonly string[];
  readonly solves: number;
  readonly stoppedBy?: string;
  /** The problem with only the chosen sites, and its verified plan. */
  readonly problem: Problem;
  readonly plan: Plan;
  /** The same plan for the problem with all sites. Its bound is that problem's, which takes one more solve. */
  planOfWhole(): Promise<Plan>;
}

/** The solves that the search for one more site may take. Its bounds usually close it with fewer. */
const MOST_SOLVES = 25;

/** Seconds each for the swaps, the relaxation and the proof. With a time limit, they share what is left of that. */
const QUICK = 4;

/** Above so many choices, a proof without a time limit is not tried. */
const MOST_CHOICES = 1e6;

/** Up to so many sites, the chosen ones are put in order of their gains, which takes a solve for each pair. */
const MOST_ORDERED = 8;

const finite = (value: number): number | null => (value < Infinity ? value : null);

/** Keeps the best `choose` of some nodes: greedily, then by swaps, and then by branch and bound. */
export async function chooseSites(problem: Problem, options: ChooseOptions): Promise<Placement> {
  const { choose: count, tolerance = 1e-6 } = options;
  const deadline = new Deadline(options);
  const candidates = new Candidates(problem, options.among);
  const { sites } = candidates;
  if (!(Number.isInteger(count) && count >= 1 && count <= sites.length))
    throw new InputError(
      option("choose"),
      `expected a whole number from 1 to the ${sites.length} sites, found ${count}`,
    );
  const idsOf = (nodes: readonly number[]): string[] =>
    nodes.map((node) => candidates.problem.nodes[node].id);
  const others = (kept: readonly number[]): number[] => sites.filter((site) => !kept.includes(site));

  let best: Trial | undefined;
  const search = new SiteSearch(candidates, tolerance, (trial) => {
    const isBetter = !best || trial.sites.length > best.sites.length || trial.objective < best.objective;
    if (isBetter && trial.sites.length >= (best?.sites.length ?? 0)) best = trial;
    options.onProgress?.({
      solves: search.solves,
      chosen: idsOf(best?.sites ?? []),
      objective: finite(best?.objective ?? Infinity),
    });
  });
  const bare = await search.trial([], deadline);
  const incumbent = (): Trial => best ?? bare;
  const connecting = bare.objective < Infinity ? [] : connectingSites(candidates);
  let lowerBound = bare.lowerBound === Infinity && needsMoreSitesThan(candidates, count) ? Infinity : 0;
  const isProved = (): boolean => lowerBound >= incumbent().objective * (1 - tolerance);

  const isLimited = deadline.secondsLeft < Infinity;
  const phase = (share: number): Deadline =>
    deadline.within(isLimited ? share * deadline.secondsLeft : QUICK);

  const addOne = async (
    kept: readonly number[],
    cutoff: number,
    until: Deadline,
  ): ReturnType<SiteSearch["best"]> => {
    const from = kept.length === incumbent().sites.length ? incumbent() : await search.trial(kept, until);
    const guide = from.objective < Infinity ? pricesOf(candidates, from.part, from.plan) : undefined;
    const found = await search.best(
      { kept, optional: others(kept), more: 1 },
      { cutoff, deadline: until, guide, mostSolves: count > 1 ? MOST_SOLVES : Infinity },
    );
    if (count === 1) lowerBound = Math.max(lowerBound, found.lowerBound);
    return found;
  };
  const improveBySwaps = async (): Promise<void> => {
    let { sites: current, objective } = incumbent();
    const until = phase(0.5);
    // The last site was chosen with all the others in place. The first goes to the end at each turn.
    for (let settled = 1; settled < count && !until.stop && !isProved(); settled++) {
      const found = await addOne(current.slice(1), objective, until);
      if (found.sites) [objective, settled] = [found.objective, 0];
      current = found.sites ?? [...current.slice(1), current[0]];
    }
  };

  let chosen: readonly number[] = connecting.slice(0, count === 1 ? 0 : count);
  let promising: readonly number[] = [];
  while (chosen.length < count) {
    const found =
      deadline.stop || lowerBound === Infinity ? undefined : await addOne(chosen, Infinity, deadline);
    promising = found?.open ?? promising;
    chosen =
      found?.sites ??
      [...new Set([...chosen, ...connecting, ...promising, ...sites])].slice(0, chosen.length + 1);
  }
  if (incumbent().sites.length < count) await search.trial(chosen, deadline.grace);
  await improveBySwaps();

  if (!isProved() && !deadline.stop) {
    const all = { kept: [], optional: sites, more: count };
    const { objective, part, plan } = incumbent();
    if (objective < Infinity)
      lowerBound = Math.max(
        lowerBound,
        new PriceBound(candidates, all).at(pricesOf(candidates, part, plan), objective),
      );
    const relaxed = await relax(candidates, count, objective, phase(0.5));
    lowerBound = Math.max(lowerBound, relaxed.lowerBound);
    // Sites that help only together are missed by single swaps, but the relaxation uses them.
    const rounded = await search.figuresOf(relaxed.busiest.slice(0, count), deadline, objective);
    if (rounded.objective < objective) await improveBySwaps();
    if (!isProved() && (isLimited || choiceCount(sites.length, count) <= MOST_CHOICES)) {
      const optional = [...new Set([...incumbent().sites, ...relaxed.busiest])];
      const proof = await search.best(
        { ...all, optional },
        { cutoff: incumbent().objective, deadline: phase(1) },
      );
      lowerBound = Math.max(lowerBound, proof.lowerBound);
    }
  }

  const { stoppedBy } = (!isProved() && deadline.stop) || {};
  const { part, plan: probed, sites: kept } = incumbent();
  const finished = await solve(part.problem, deadline.grace.solveOptions);
  const plan = finished.status === "optimal" ? finished : probed;
  const objective = plan.objective ?? Infinity;
  const { order, objectives } = await byGain(search, kept, deadline.grace);
  const bound = Math.min(lowerBound, objective);
  return {
    status:
      objective < Infinity
        ? isProved()
          ? "optimal"
          : "feasible"
        : bound < Infinity
          ? "unknown"
          : "infeasible",
    chosen: idsOf(order),
    objective: finite(objective),
    lowerBound: finite(bound),
    gap: objective < Infinity ? (objective > 0 ? 1 - bound / objective : 0) : null,
    objectives: [bare.objective, ...objectives, objective].map(finite),
    ...(objective === Infinity && connecting.length > count && { connecting: idsOf(connecting) }),
    solves: search.solves,
    ...(stoppedBy && { stoppedBy }),
    problem: part.problem,
    plan,
    async planOfWhole() {
      if (plan.objective === null) throw new InputError("", "no choice of sites has a plan");
      const whole = await solve(candidates.problem, {
        backend: options.backend,
        tolerance,
        timeLimit: QUICK,
      });
      return candidates.asWhole(part, plan, whole, `${count} of the ${sites.length} sites`);
    },
  };
}

function choiceCount(sites: number, count: number): number {
  let choices = 1;
  for (let at = 0; at < count; at++) choices *= (sites - at) / (at + 1);
  return choices;
}

/** The sites in order of what each adds, and the objective after each but the last. */
async function byGain(
  search: SiteSearch,
  sites: readonly number[],
  deadline: Deadline,
): Promise<{ order: number[]; objectives: number[] }> {
  const [order, objectives]: number[][] = [[], []];
  let rest = [...sites];
  while (rest.length > 1) {
    let next = { site: rest[0], objective: Infinity };
    for (const site of sites.length <= MOST_ORDERED ? rest : [rest[0]]) {
      const { objective } = await search.figuresOf([...order, site], deadline);
      if (objective < next.objective) next = { site, objective };
    }
    order.push(next.site);
    objectives.push(next.objective);
    rest = rest.filter((site) => site !== next.site);
  }
  return { order: [...order, ...rest], objectives };
}
