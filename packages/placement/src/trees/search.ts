import { seededRandom } from "@rateflow/graph";
import type { Plan } from "@rateflow/model";
import { linksOf } from "@rateflow/proof";
import type { Deadline } from "../deadline.ts";
import { pricesOf } from "../prices.ts";
import { probe } from "../probe.ts";
import type { Part, Subnetworks } from "../subnetworks.ts";
import { TreeLoads } from "./loads.ts";
import { canHang, flowsOf, linkLengths, roundedTree, type Tree } from "./parents.ts";

interface Solved {
  readonly part: Part;
  readonly allowedLinks?: readonly number[];
  readonly plan: Plan;
}

/** Simulated annealing: moves per link and at most, and the first and last temperatures, as shares of the score. */
const ANNEALING = { movesPerLink: 60, mostMoves: 400_000, hot: 5e-3, cold: 2e-5 };

/** The moves that are solved in a row with no gain, before the prices count as used up. */
const PATIENCE = 12;

/** Searches among trees. Each that it tries is solved for its best rates, and the best is kept. */
export class TreeSearch {
  best: (Solved & { readonly tree: Tree; readonly objective: number }) | undefined;
  solves = 0;
  readonly #whole: Subnetworks;
  readonly #tolerance: number;
  readonly #onBetter: (part: Part, plan: Plan) => void;
  readonly #usable: readonly number[];
  readonly #tried = new Set<string>();
  readonly #random = seededRandom(1);

  constructor(whole: Subnetworks, tolerance: number, onBetter: (part: Part, plan: Plan) => void) {
    const { graph, senders, capacity, terminals } = whole.network;
    this.#whole = whole;
    this.#tolerance = tolerance;
    this.#onBetter = onBetter;
    this.#usable = [...graph.from.keys()].filter(
      (link) =>
        capacity[senders.of[link]] > 0 &&
        graph.from[link] !== terminals[0] &&
        graph.from[link] !== graph.to[link],
    );
  }

  get #enough(): number {
    return (this.best?.objective ?? Infinity) * (1 - this.#tolerance);
  }

  /** A node may use all its links to its parent, such as a radio's modes. Returns whether the tree is the best so far. */
  async offer(tree: Tree, deadline: Deadline): Promise<boolean> {
    const { from, to } = this.#whole.network.graph;
    const parents = tree.map((link) => (link < 0 ? -1 : to[link]));
    if (this.#tried.has(String(parents))) return false;
    const solved = await this.#solveOn(
      this.#usable.filter((link) => parents[from[link]] === to[link]),
      deadline,
    );
    if (!deadline.stop) this.#tried.add(String(parents));
    const objective = solved.plan.objective ?? Infinity;
    if (objective >= this.#enough) return false;
    this.best = { ...solved, tree: tree.slice(), objective };
    this.#onBetter(solved.part, solved.plan);
    return true;
  }

  /** Balances a tree under a plan's rates by simulated annealing, and offers it. `heat` scales the first temperature. */
  async anneal(start: Tree, plan: Plan, heat: number, deadline: Deadline): Promise<boolean> {
    const [{ network }, usable, random] = [this.#whole, this.#usable, this.#random];
    const loads = this.#loadsOf(start, plan);
    const moves = Math.min(ANNEALING.mostMoves, ANNEALING.movesPerLink * usable.length);
    let [score, least, tree] = [loads.score, loads.score, start];
    for (let step = 0; step < moves; step++) {
      if (step % 4096 === 0 && !(await deadline.allowsMore())) return false;
      const link = usable[Math.floor(random() * usable.length)];
      const node = network.graph.from[link];
      if (loads.tree[node] < 0 || !canHang(network, loads.tree, node, network.graph.to[link])) continue;
      const temperature = heat * ANNEALING.hot * (ANNEALING.cold / (heat * ANNEALING.hot)) ** (step / moves);
      const most = score * (1 - temperature * Math.log(1 - random()));
      const moved = loads.tryMove(node, link, most);
      if (moved < most) score = moved;
      if (score < least) [least, tree] = [score, loads.tree.slice()];
    }
    return this.offer(tree, deadline);
  }

  /**
   * At the best tree's prices, only a parent with a cheaper path can gain. Such moves are solved, in the order of their
   * scores under fixed rates, so that the rates can follow.
   */
  async followPrices(mostSolves: number, deadline: Deadline): Promise<void> {
    const { network } = this.#whole;
    const { from, to } = network.graph;
    for (let [gained, last] = [true, this.solves + mostSolves]; gained && this.best; ) {
      const { tree, part, plan } = this.best;
      const lengths = linkLengths(this.#whole, pricesOf(this.#whole, part, plan));
      const distance = Float64Array.from(tree, (first) => {
        let total = 0;
        for (let link = first; link >= 0; link = tree[to[link]]) total += lengths[link];
        return total;
      });
      const loads = this.#loadsOf(tree, plan);
      const moves = this.#usable
        .filter(
          (link) =>
            tree[from[link]] >= 0 &&
            lengths[link] + distance[to[link]] < 0.999 * distance[from[link]] &&
            canHang(network, tree, from[link], to[link]),
        )
        .map((link) => ({ link, score: loads.tryMove(from[link], link, -Infinity) }))
        .sort((a, b) => a.score - b.score);
      gained = false;
      const patience = Math.min(last, this.solves + PATIENCE);
      for (const { link } of moves) {
        if (gained || this.solves >= patience || !(await deadline.allowsMore())) break;
        gained = await this.offer(tree.with(from[link], link), deadline);
      }
    }
  }

  /** Depth-first branch and bound: a node that splits its flow keeps its busiest parent, or loses it. Returns whether it ended. */
  async branch(mostSolves: number, lengths: Float64Array, deadline: Deadline): Promise<boolean> {
    const { network } = this.#whole;
    const { from, to } = network.graph;
    const [open, last] = [[this.#usable], this.solves + mostSolves];
    for (let links = open.pop(); links; links = open.pop()) {
      if (this.solves >= last || !(await deadline.allowsMore())) return false;
      const { part, plan } = await this.#solveOn(links, deadline);
      if (plan.status === "infeasible" || Number(plan.lowerBound) >= this.#enough) continue;
      if (plan.objective === null) return false;
      const flows = flowsOf(network, plan, part);
      const tree = roundedTree(network, flows, lengths);
      const strays = links.filter((link) => flows[link] > 0 && to[link] !== to[tree[from[link]]]);
      if (strays.length === 0) await this.offer(tree, deadline);
      else {
        const stray = strays.reduce((a, b) => (flows[b] > flows[a] ? b : a));
        const isOwn = (link: number): boolean => from[link] === from[stray];
        const parent = to[links.filter(isOwn).reduce((a, b) => (flows[b] > flows[a] ? b : a))];
        const [without, only] = [false, true].map((keeps) =>
          links.filter((link) => !isOwn(link) || (to[link] === parent) === keeps),
        );
        open.push(...[without, only].filter(({ length }) => length < links.length));
      }
    }
    return true;
  }

  #loadsOf(tree: Tree, { terminals, objective }: Plan): TreeLoads {
    const rates = terminals[0].rates.map(({ rate }) => rate);
    return new TreeLoads(this.#whole, tree, rates, this.best?.objective || objective || 1);
  }

  /** A broadcast keeps all its hearers, since they pay for it whether or not they are parents. */
  async #solveOn(links: readonly number[], deadline: Deadline): Promise<Solved> {
    const { network } = this.#whole;
    const heard = [...new Set(links.flatMap((link) => [...linksOf(network, network.senders.of[link])]))];
    const [part, allowed] = [this.#whole.part(heard), new Set(links)];
    const allowedLinks =
      heard.length > links.length ? [...heard.keys()].filter((at) => allowed.has(heard[at])) : undefined;
    this.solves++;
    return {
      part,
      allowedLinks,
      plan: await probe(part.problem, { ...deadline.solveOptions, allowedLinks }, this.#enough),
    };
  }
}
