import type { Instance } from "../../instance/instance.ts";
import type { Bases } from "../../instance/regions/region.ts";
import { largest } from "../../numbers/vectors.ts";
import { pathsTo } from "../../search/prices.ts";
import type { Level } from "./levels.ts";
import { type Exchange, PricedBase } from "./priced-base.ts";

/** In `#arc`: the node was reached by an exchange. Otherwise 2e is along link e, and 2e + 1 against it. */
const EXCHANGE = -1;

/** A reduced cost of this share of the potentials is rounding. */
const ZERO = 1e-13;

/**
 * Fujishige's primal-dual method for a minimum-cost independent flow. The flow and the rates are always
 * optimal at the node potentials, but nodes may have an excess. It is sent along paths of zero reduced
 * cost in the auxiliary graph, whose arcs are links with room, links with flow, and exchanges of rate
 * between sources. Where no path is left, the potentials of the nodes reached rise.
 */
export class IndependentFlow {
  readonly flow: Float64Array;
  readonly potential: Float64Array;
  readonly excess: Float64Array;
  readonly base: PricedBase;
  /** An excess of this many bits is rounding. */
  readonly excessTolerance: number;
  readonly #instance: Instance;
  readonly #sourceAt: Int32Array;
  /** The last search: its nodes, and how it came to each. */
  #reached: number[] = [];
  readonly #parent: Int32Array;
  readonly #arc: Int32Array;
  /** The nodes that it saw beyond an arc of positive reduced cost, and per node the least such cost. */
  #frontier: number[] = [];
  readonly #slacks: Float64Array;

  /**
   * The instance's costs and capacities must count bits that arrive. `onCorner` is called with the level's size for
   * each corner that is computed, and may throw.
   */
  constructor(instance: Instance, onCorner: (size: number) => void) {
    const { graph, sources, terminals, cost, capacity } = instance;
    const region = instance.regions[0].bases as Bases;
    const { distance } = pathsTo(
      instance,
      0,
      cost.map((value, link) => (capacity[link] > 0 ? value : Infinity)),
    );
    const farthest = largest(distance);
    this.#instance = instance;
    this.potential = distance.map((far) => (far < Infinity ? far : farthest + 1));
    this.flow = new Float64Array(graph.linkCount);
    this.excess = new Float64Array(graph.nodeCount);
    this.excess[terminals[0]] = -region.total;
    this.base = new PricedBase(region, onCorner, (recovery) => instance.recoveries.push(recovery));
    this.excessTolerance = 1e-12 * region.total;
    this.#sourceAt = new Int32Array(graph.nodeCount).fill(-1);
    for (const [i, node] of sources.entries()) this.#sourceAt[node] = i;
    this.#parent = new Int32Array(graph.nodeCount).fill(-1);
    this.#arc = new Int32Array(graph.nodeCount);
    this.#slacks = new Float64Array(graph.nodeCount).fill(Infinity);
  }

  /** Moves the rates to the greedy corner at the present potentials. Returns the bits that changed hands. */
  resetRates(): number {
    const { sources } = this.#instance;
    const before = this.base.rates;
    this.base.reset((i) => this.potential[sources[i]]);
    return sources.reduce((moved, node, i) => {
      this.excess[node] += this.base.rates[i] - before[i];
      return moved + Math.abs(this.base.rates[i] - before[i]);
    }, 0);
  }

  /** The nodes that the last failed step reached. No augmenting path leaves them. */
  get trapped(): readonly number[] {
    return this.#reached;
  }

  /** One augmentation or one rise of potentials for a node's excess. Returns false if it is trapped. */
  step(origin: number, exchanges: boolean): boolean {
    const { end, rise } = this.#search(origin, exchanges);
    if (end >= 0) this.#augment(origin, end);
    return end >= 0 || this.#raise(rise, exchanges);
  }

  /** Breadth first, so that a path has no shortcut and its exchanges can all be made at once. */
  #search(origin: number, exchanges: boolean): { end: number; rise: number } {
    const { graph, cost, capacity, sources } = this.#instance;
    const { from, to, outgoing, incoming } = graph;
    const { flow, potential } = this;
    const parent = this.#parent;
    for (const node of this.#reached) parent[node] = -1;
    const reached = [origin];
    this.#reached = reached;
    parent[origin] = origin;
    const slacks = this.#slacks;
    for (const node of this.#frontier) slacks[node] = Infinity;
    const frontier: number[] = [];
    this.#frontier = frontier;
    const follow = (node: number, next: number, arc: number, slack: number): void => {
      if (slack > ZERO * (potential[node] + potential[next])) {
        if (slacks[next] === Infinity) frontier.push(next);
        if (slack < slacks[next]) slacks[next] = slack;
        return;
      }
      parent[next] = node;
      this.#arc[next] = arc;
      reached.push(next);
    };
    for (const node of reached) {
      if (this.excess[node] < 0) return { end: node, rise: 0 };
      for (let at = outgoing.start[node]; at < outgoing.start[node + 1]; at++) {
        const link = outgoing.links[at];
        if (parent[to[link]] < 0 && flow[link] < capacity[link])
          follow(node, to[link], 2 * link, cost[link] + potential[to[link]] - potential[node]);
      }
      for (let at = incoming.start[node]; at < incoming.start[node + 1]; at++) {
        const link = incoming.links[at];
        if (flow[link] > 0 && parent[from[link]] < 0)
          follow(node, from[link], 2 * link + 1, potential[from[link]] - potential[node] - cost[link]);
      }
      const giver = this.#sourceAt[node];
      if (!exchanges || giver < 0 || this.base.levelOf[giver].members.length === 1) continue;
      for (const taker of this.base.levelOf[giver].takers(giver, (i) => parent[sources[i]] < 0))
        follow(node, sources[taker], EXCHANGE, 0);
    }
    return {
      end: -1,
      rise: frontier.reduce(
        (least, node) => (parent[node] < 0 ? Math.min(least, slacks[node]) : least),
        Infinity,
      ),
    };
  }

  #augment(origin: number, end: number): void {
    const { capacity } = this.#instance;
    const room = (arc: number): number =>
      arc & 1 ? this.flow[arc >> 1] : capacity[arc >> 1] - this.flow[arc >> 1];
    const arcs: number[] = [];
    const exchanges: Exchange[] = [];
    for (let node = end; node !== origin; node = this.#parent[node]) {
      if (this.#arc[node] !== EXCHANGE) arcs.push(this.#arc[node]);
      else exchanges.push({ giver: this.#sourceAt[this.#parent[node]], taker: this.#sourceAt[node] });
    }
    const most = arcs.reduce(
      (least, arc) => Math.min(least, room(arc)),
      Math.min(this.excess[origin], -this.excess[end]),
    );
    const amount = exchanges.length > 0 ? this.base.exchange(exchanges, most) : most;
    for (const arc of arcs) {
      const link = arc >> 1;
      if (arc & 1) this.flow[link] -= amount;
      else this.flow[link] = amount === room(arc) ? capacity[link] : this.flow[link] + amount;
    }
    this.excess[origin] -= amount;
    this.excess[end] += amount;
  }

  /** Raises the reached nodes until a link opens or, with exchanges, a source meets the next price. */
  #raise(linkRise: number, exchanges: boolean): boolean {
    const { sources } = this.#instance;
    const isReached = (source: number): boolean => this.#parent[sources[source]] >= 0;
    const rises = (level: Level): boolean => isReached(level.members[0]);
    const price = (level: Level): number => this.potential[sources[level.members[0]]];
    const levels: Level[] = [];
    let rise = linkRise;
    const stack = (level: Level): void => {
      const below = levels.at(-1);
      if (below && rises(below) && !rises(level))
        rise = Math.min(rise, Math.max(0, price(level) - price(below)));
      levels.push(level);
    };
    for (const level of exchanges ? this.base.levels : []) {
      if (level.members.length === 1 || level.members.every((i) => isReached(i) === rises(level)))
        stack(level);
      else for (const side of [false, true]) stack(level.part((i) => isReached(i) === side));
    }
    if (rise === Infinity) return false;
    for (const node of this.#reached) this.potential[node] += rise;
    if (!exchanges) return true;
    const merged: Level[] = [];
    levels.forEach((level, at) => {
      const below = levels[at - 1];
      const meets =
        below && rises(below) && !rises(level) && price(level) - price(below) <= ZERO * price(level);
      merged.push(meets ? (merged.pop() ?? below).joined(level) : level);
    });
    this.base.setLevels(merged);
    return true;
  }
}
