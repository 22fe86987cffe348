import type { Plan } from "@rateflow/model";
import type { Deadline } from "../deadline.ts";
import { type Prices, plainPrices, pricesOf } from "../prices.ts";
import { probe } from "../probe.ts";
import type { Part } from "../subnetworks.ts";
import { type Choices, PriceBound } from "./bound.ts";
import type { Candidates } from "./candidates.ts";

/** One choice of sites, solved. Both figures are `Infinity` if it is infeasible. */
export interface Trial {
  readonly sites: readonly number[];
  readonly objective: number;
  readonly lowerBound: number;
  readonly part: Part;
  readonly plan: Plan;
}

interface Branch extends Choices {
  bound: number;
  /** The number of solves whose prices the bound has seen. */
  seen: number;
}

/** A bound tries the prices of no more than so many of the latest solves. */
const MOST_PRICES = 6;

/** Solves choices of sites, keeps their prices, and prunes other choices by them. */
export class SiteSearch {
  readonly candidates: Candidates;
  solves = 0;
  readonly #tolerance: number;
  readonly #onTrial: (trial: Trial) => void;
  readonly #solved = new Map<string, Omit<Trial, "part" | "plan">>();
  readonly #prices: Prices[];
  #pricesSeen = 1;
  #last: Plan | undefined;

  constructor(candidates: Candidates, tolerance: number, onTrial: (trial: Trial) => void) {
    this.candidates = candidates;
    this.#tolerance = tolerance;
    this.#onTrial = onTrial;
    this.#prices = [plainPrices(candidates)];
  }

  /** Solves a choice, from the last plan, until it is proved or cannot get below `cutoff`. */
  async trial(sites: readonly number[], deadline: Deadline, cutoff: number = Infinity): Promise<Trial> {
    const part = this.candidates.partWith(sites);
    const plan = await probe(part.problem, { ...deadline.solveOptions, start: this.#last }, cutoff);
    const lowerBound = plan.status === "infeasible" ? Infinity : (plan.lowerBound ?? 0);
    const figures = { sites, objective: plan.objective ?? Infinity, lowerBound };
    this.solves++;
    this.#solved.set(keyOf(sites), figures);
    if (plan.objective !== null) this.#last = plan;
    if (plan.status !== "infeasible" && lowerBound > 0) this.#learn(pricesOf(this.candidates, part, plan));
    const trial = { ...figures, part, plan };
    this.#onTrial(trial);
    return trial;
  }

  /** The same, but a choice is solved only once. */
  async figuresOf(
    sites: readonly number[],
    deadline: Deadline,
    cutoff: number = Infinity,
  ): Promise<Omit<Trial, "part" | "plan">> {
    const known = this.#solved.get(keyOf(sites));
    const isEnough = known && known.lowerBound >= Math.min(cutoff, known.objective * (1 - this.#tolerance));
    return isEnough ? known : this.trial(sites, deadline, cutoff);
  }

  #learn(prices: Prices): void {
    if (this.#prices.unshift(prices) > MOST_PRICES) this.#prices.pop();
    this.#pricesSeen++;
  }

  /**
   * Best-first branch and bound for a choice below `cutoff`. It gives the best that it solved, a bound on all the
   * choices, and the sites of the single choices that it left open, the most promising first.
   */
  async best(
    choices: Choices,
    {
      cutoff,
      deadline,
      mostSolves = Infinity,
      guide,
    }: { cutoff: number; deadline: Deadline; mostSolves?: number; guide?: Prices },
  ): Promise<{ sites?: readonly number[]; objective: number; lowerBound: number; open: number[] }> {
    let best: { sites?: readonly number[]; objective: number } = { objective: cutoff };
    let closed = Infinity;
    const lastSolve = this.solves + mostSolves;
    // The least bound stands last.
    const queue: Branch[] = [{ ...choices, bound: 0, seen: 0 }];
    if (choices.more <= 1) queue.splice(0, 1, ...childrenOf(queue[0]));
    while (queue.length > 0 && this.solves < lastSolve && (await deadline.allowsMore())) {
      const branch = queue.pop() as Branch;
      const enough = best.objective * (1 - this.#tolerance);
      if (branch.bound >= enough) closed = Math.min(closed, branch.bound);
      else if (branch.seen < this.#pricesSeen) insert(queue, this.#tightened(branch, enough, guide));
      else if (branch.more > 0) for (const child of childrenOf(branch)) insert(queue, child);
      else {
        const { objective, lowerBound } = await this.figuresOf(branch.kept, deadline, enough);
        closed = Math.min(closed, Math.max(lowerBound, branch.bound));
        if (objective < best.objective * (1 - this.#tolerance)) best = { sites: branch.kept, objective };
      }
    }
    const open = queue.flatMap(({ kept, more }) => (more === 0 ? kept.slice(-1) : [])).reverse();
    return { ...best, lowerBound: Math.min(closed, queue.at(-1)?.bound ?? Infinity), open };
  }

  #tightened(branch: Branch, enough: number, guide: Prices | undefined): Branch {
    const bound = new PriceBound(this.candidates, branch);
    const unseen =
      branch.seen === 0 ? [guide ?? this.#prices[0]] : this.#prices.slice(0, this.#pricesSeen - branch.seen);
    for (const prices of unseen)
      if (branch.bound < enough) branch.bound = Math.max(branch.bound, bound.at(prices, enough));
    branch.seen = this.#pricesSeen;
    return branch;
  }
}

const keyOf = (sites: readonly number[]): string => String(sites.toSorted((a, b) => a - b));

/** With and without the first optional site, or with each of them if only one more is wanted. */
function childrenOf({ kept, optional, more, bound }: Branch): Branch[] {
  const single = (sites: readonly number[]): Branch => ({
    kept: [...kept, ...sites],
    optional: [],
    more: 0,
    bound,
    seen: 0,
  });
  if (more === 0 || more === optional.length) return [single(optional.slice(0, more))];
  if (more === 1) return optional.map((site) => single([site])).reverse();
  const rest = { optional: optional.slice(1), bound, seen: 0 };
  return [
    { ...rest, kept, more },
    { ...rest, kept: [...kept, optional[0]], more: more - 1 },
  ];
}

function insert(queue: Branch[], branch: Branch): void {
  let [low, high] = [0, queue.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (queue[middle].bound >= branch.bound) low = middle + 1;
    else high = middle;
  }
  queue.splice(low, 0, branch);
}
