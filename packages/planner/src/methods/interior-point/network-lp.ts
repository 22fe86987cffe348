import { type Instance, regionAt, terminalsOf } from "../../instance/instance.ts";
import { excessUse } from "../../instance/resources/resource.ts";
import { lengthsOf } from "../../instance/senders.ts";
import { largest, sum } from "../../numbers/vectors.ts";
import { makeDualFeasible, type Prices, weightsAt } from "../../search/prices.ts";
import { loadOf } from "../../search/solution.ts";
import { type BoundedLp, LpBuilder } from "./bounded-lp.ts";
import type { Arc } from "./local-model.ts";

/** Flows and their duals, near the optimum. */
export interface NetworkPoint {
  /** Per terminal and link. */
  readonly flows: readonly Float64Array[];
  /** Per terminal and node; `Infinity` where the node is cut off. */
  readonly potentials: readonly Float64Array[];
  readonly shadowPrices: readonly Float64Array[];
}

/** One region's rates, and the arcs that may change them. */
export interface Supply {
  readonly rates: Float64Array;
  readonly arcs: readonly Arc[];
}

export interface NetworkSolution extends NetworkPoint {
  readonly prices: Prices;
  /** Per region: the rates that the flows carry, and the bits on each arc. */
  readonly rates: readonly Float64Array[];
  readonly carried: readonly Float64Array[];
}

/** The flow problem on some of each terminal's links, as an LP. A sender's rate is the parent of its flows. */
export class NetworkLp {
  readonly lp: BoundedLp;
  readonly #instance: Instance;
  readonly #guess: NetworkPoint;
  readonly #supplies: readonly Supply[];
  /** Per terminal and node, per resource and item, and per terminal and link; −1 for what is left out. */
  readonly #balanceRows: Int32Array[];
  readonly #resourceRows: Int32Array[];
  readonly #flowColumns: Int32Array[];
  /** Per region. */
  readonly #firstArcs: number[];

  /** `chosen` has a 1 for each link that a terminal may use. They must lead from every source to it. `slope` is the proximal term's at an arc's end. */
  constructor(
    instance: Instance,
    chosen: readonly Uint8Array[],
    supplies: readonly Supply[],
    guess: NetworkPoint,
    slope: number,
  ) {
    const { graph, resources } = instance;
    const builder = new LpBuilder();
    this.#instance = instance;
    this.#guess = guess;
    this.#supplies = supplies;
    this.#balanceRows = chosen.map((links, k) => {
      const rows = new Int32Array(graph.nodeCount).fill(-1);
      for (let link = 0; link < links.length; link++) {
        const node = graph.from[link];
        if (links[link] && rows[node] < 0) rows[node] = builder.addRow(0, guess.potentials[k][node]);
      }
      return rows;
    });
    this.#resourceRows = resources.map(({ limit }) => new Int32Array(limit.length).fill(-1));
    this.#flowColumns = chosen.map(({ length }) => new Int32Array(length).fill(-1));
    const total = sum(supplies[0].rates);
    const users: number[] = [];
    for (let link = 0; link < graph.linkCount; link++) {
      users.length = 0;
      for (let k = 0; k < chosen.length; k++) if (chosen[k][link]) users.push(k);
      if (users.length > 0) this.#addLink(builder, link, users, 2 * total);
    }
    this.#addSlacks(builder);
    this.#addRates(builder, total);
    this.#firstArcs = supplies.map(({ arcs }, r) => this.#addArcs(builder, r, arcs, slope));
    this.lp = builder.build();
  }

  read(x: Float64Array, y: Float64Array): NetworkSolution {
    const instance = this.#instance;
    const { delivery } = instance;
    const flows = this.#flowColumns.map((columns) =>
      delivery.map((share, link) => (columns[link] < 0 ? 0 : share * x[columns[link]])),
    );
    const potentials = this.#guess.potentials.map((before, k) =>
      before.map((potential, node) =>
        this.#balanceRows[k][node] < 0 ? potential : y[this.#balanceRows[k][node]],
      ),
    );
    const shadowPrices = this.#resourceRows.map((rows) =>
      Float64Array.from(rows, (row) => (row < 0 ? 0 : Math.max(0, -y[row]))),
    );
    const carried = this.#supplies.map(({ arcs }, r) =>
      x.slice(this.#firstArcs[r], this.#firstArcs[r] + arcs.length),
    );
    const rates = this.#supplies.map(({ rates: before, arcs }, r) => {
      const after = before.slice();
      arcs.forEach(({ from, to, moved }, at) => {
        after[from] -= carried[r][at] - moved;
        after[to] += carried[r][at] - moved;
      });
      return after;
    });
    return {
      flows,
      potentials,
      shadowPrices,
      carried,
      rates,
      prices: this.#prices(potentials, shadowPrices),
    };
  }

  /** The terminals in the LP pay their drops in potential. What is left of a link's length goes to the others, and then to all. */
  #prices(potentials: readonly Float64Array[], shadowPrices: readonly Float64Array[]): Prices {
    const instance = this.#instance;
    const { graph, sources, capacity, senders } = instance;
    const weights = weightsAt(instance, shadowPrices);
    const length = lengthsOf(instance, weights.sender);
    const columns = this.#flowColumns;
    const prices = potentials.map(() => new Float64Array(graph.linkCount));
    for (let link = 0; link < graph.linkCount; link++) {
      let [inside, outside] = [0, 0];
      for (let k = 0; k < prices.length; k++) {
        const high = potentials[k][graph.from[link]];
        prices[k][link] = high < Infinity ? Math.max(0, high - potentials[k][graph.to[link]]) : 0;
        if (columns[k][link] < 0) outside += prices[k][link];
        else inside += prices[k][link];
      }
      const left = capacity[senders.of[link]] > 0 ? Math.max(0, length[link] - inside) : outside;
      for (let k = 0; k < prices.length; k++) {
        if (outside <= left) prices[k][link] += (left - outside) / prices.length;
        else if (columns[k][link] < 0) prices[k][link] *= left / outside;
      }
    }
    const source = prices.map(() => new Float64Array(sources.length));
    return makeDualFeasible(
      instance,
      { link: prices, source, shadowPrices },
      weights,
      2 * sum(this.#supplies[0].rates),
    );
  }

  /** Columns count sent bits. A lone flow is its sender's rate. */
  #addLink(builder: LpBuilder, link: number, users: readonly number[], mostFlow: number): void {
    const { graph, senders, delivery, capacity, goal, resources } = this.#instance;
    const [sender, share, { flows, shadowPrices }] = [senders.of[link], delivery[link], this.#guess];
    const upper = Math.min(capacity[sender], mostFlow / share);
    const guess = largest(users.map((k) => flows[k][link])) / share;
    const parent = builder.addColumn({ cost: goal.cost[sender], upper, guess });
    resources.forEach(({ limit, bySender: { start, item, amount } }, r) => {
      const rows = this.#resourceRows[r];
      for (let at = start[sender]; at < start[sender + 1]; at++) {
        if (rows[item[at]] < 0) rows[item[at]] = builder.addRow(limit[item[at]], -shadowPrices[r][item[at]]);
        builder.enter(rows[item[at]], amount[at]);
      }
    });
    for (const k of users) {
      this.#flowColumns[k][link] =
        users.length === 1
          ? parent
          : builder.addColumn({ cost: 0, upper, guess: flows[k][link] / share, parent });
      builder.enter(this.#balanceRows[k][graph.from[link]], share);
      builder.enter(this.#balanceRows[k][graph.to[link]], -share);
    }
  }

  /** A slack counts in the bits of the item's heaviest user, so that it has the scale of the other columns. */
  #addSlacks(builder: LpBuilder): void {
    const instance = this.#instance;
    const load = loadOf(instance, { points: this.#supplies, flows: this.#guess.flows });
    instance.resources.forEach((resource, r) => {
      const { item, amount } = resource.bySender;
      const unit = new Float64Array(resource.limit.length);
      for (let at = 0; at < item.length; at++) unit[item[at]] = Math.max(unit[item[at]], amount[at]);
      const over = excessUse(resource, load);
      this.#resourceRows[r].forEach((row, own) => {
        if (row < 0) return;
        builder.addColumn({
          cost: 0,
          upper: (2 * resource.limit[own]) / unit[own],
          guess: -over[own] / unit[own],
        });
        builder.enter(row, unit[own]);
      });
    });
  }

  /** Each rate has an artificial column at a price above any potential, so that the LP is feasible on any links. */
  #addRates(builder: LpBuilder, total: number): void {
    const instance = this.#instance;
    this.#balanceRows.forEach((rows, k) => {
      const { rates } = this.#supplies[regionAt(instance, k)];
      const cost = 2 * largest(this.#guess.potentials[k]);
      instance.sources.forEach((node, i) => {
        if (rows[node] < 0) return;
        builder.addToRhs(rows[node], rates[i]);
        builder.addColumn({ cost, upper: total, guess: 0 });
        builder.enter(rows[node], 1);
      });
    });
  }

  /** Returns the first arc's column. */
  #addArcs(builder: LpBuilder, r: number, arcs: readonly Arc[], slope: number): number {
    const { sources } = this.#instance;
    const served = terminalsOf(this.#instance, r).map((k) => this.#balanceRows[k]);
    const columns = arcs.map(({ from, to, bits, moved }) => {
      const column = builder.addColumn({ cost: 0, upper: bits, guess: moved, curvature: slope / bits });
      for (const rows of served) {
        builder.enter(rows[sources[from]], 1);
        builder.enter(rows[sources[to]], -1);
        builder.addToRhs(rows[sources[from]], moved);
        builder.addToRhs(rows[sources[to]], -moved);
      }
      return column;
    });
    return columns[0] ?? 0;
  }
}
