import { linksOf, originOf } from "@rateflow/proof";
import type { Subnetworks } from "../subnetworks.ts";
import type { Tree } from "./parents.ts";

/** A limit that is exceeded by its whole size adds this much to the score, on which the goal is about 1. */
const PENALTY = 4;

const square = (value: number): number => value * value;
const sixteenthPower = (value: number): number => square(square(square(square(value))));

/**
 * A tree under fixed rates, which scores a change of parent in time that grows with its depth. The score is the cost, or
 * the 16-norm of the batteries' loads, and a penalty on limits that are exceeded.
 */
export class TreeLoads {
  readonly tree: Tree;
  /** Per node: its own bits, and all that it relays. */
  readonly #sent: Float64Array;
  /** Per node: the last move on whose old path it lay. */
  readonly #marks: Int32Array;
  #moves = 0;
  readonly #to: Int32Array;
  readonly #batteries: number;
  /** Per link: what a delivered bit adds to the cost, and to the load of each battery, budget and capacity. */
  readonly #cost: Float64Array;
  readonly #effects: readonly (readonly { readonly row: number; readonly load: number }[])[];
  readonly #loads: Float64Array;
  #totals = { cost: 0, powers: 0, excess: 0 };

  /** A battery's load is 1 where it lasts as long as the objective `aim` asks. The cost counts in units of `aim`. */
  constructor({ network, uses }: Subnetworks, tree: Tree, rates: readonly number[], aim: number) {
    const { graph, senders, delivery, budgets, sources } = network;
    const lifetime = network.goal === "max-lifetime";
    const allowance = network.battery.map((battery, node) => aim * battery - network.idle[node]);
    for (const [i, node] of sources.entries()) allowance[node] -= network.sense[i] * rates[i];
    const ofBattery = (node: number, energy: number): [number, number] => [
      node,
      lifetime ? energy / Math.max(allowance[node], 1e-6 * aim * network.battery[node]) : 0,
    ];
    this.#batteries = graph.nodeCount;
    this.#to = graph.to;
    this.#cost = delivery.map((share, link) => (lifetime ? 0 : network.cost[senders.of[link]] / share / aim));
    this.#effects = Array.from(delivery, (share, link) => {
      const sender = senders.of[link];
      const perSentBit = [
        ofBattery(originOf(network, sender), network.transmit[sender]),
        ...Array.from(linksOf(network, sender), (heard) =>
          ofBattery(graph.to[heard], network.receive[heard]),
        ),
        ...uses[sender].map(({ budget, weight }) => [
          graph.nodeCount + budget,
          weight / budgets[budget].limit,
        ]),
        [graph.nodeCount + budgets.length + sender, 1 / network.capacity[sender]],
      ];
      return perSentBit
        .filter(([, load]) => load > 0)
        .map(([row, load]) => ({ row, load: Math.min(load / share, 1e9) }));
    });
    this.#loads = new Float64Array(graph.nodeCount + budgets.length + senders.count);
    this.tree = tree.slice();
    this.#marks = new Int32Array(graph.nodeCount);
    this.#sent = new Float64Array(graph.nodeCount);
    for (const [i, node] of sources.entries()) this.#carry(node, rates[i]);
    this.#recount();
  }

  get score(): number {
    const { cost, powers, excess } = this.#totals;
    return cost + Math.max(0, powers) ** (1 / 16) + PENALTY * excess;
  }

  /** Hangs a node on another of its links. Beyond the node where its old and new paths meet, nothing changes. */
  #move(node: number, link: number): void {
    const [tree, to, bits, mark] = [this.tree, this.#to, this.#sent[node], ++this.#moves];
    for (let at = tree[node]; at >= 0; at = tree[to[at]]) this.#marks[to[at]] = mark;
    let meeting = to[link];
    while (this.#marks[meeting] !== mark) meeting = to[tree[meeting]];
    this.#carry(node, -bits, meeting);
    tree[node] = link;
    this.#carry(node, bits, meeting);
  }

  /** Adds the totals up afresh, since taking back a large power leaves its rounding behind. */
  #recount(): void {
    let [powers, excess] = [0, 0];
    this.#loads.forEach((load, row) => {
      if (row < this.#batteries) powers += sixteenthPower(load);
      else if (load > 1) excess += load - 1;
    });
    this.#totals = { ...this.#totals, powers, excess };
  }

  /** Moves a node and gives the score, or leaves it where it was if that is not below `most`. */
  tryMove(node: number, link: number, most: number): number {
    const [old, totals] = [this.tree[node], { ...this.#totals }];
    this.#move(node, link);
    const { score } = this;
    if (score < most) {
      if (this.#totals.powers < totals.powers / 100) this.#recount();
      return score;
    }
    this.#move(node, old);
    this.#totals = totals;
    return score;
  }

  #carry(start: number, bits: number, end = -1): void {
    const [loads, totals] = [this.#loads, this.#totals];
    for (let node = start; node !== end && this.tree[node] >= 0; node = this.#to[this.tree[node]]) {
      this.#sent[node] += bits;
      totals.cost += bits * this.#cost[this.tree[node]];
      for (const { row, load } of this.#effects[this.tree[node]]) {
        const before = loads[row];
        loads[row] += bits * load;
        if (row < this.#batteries) totals.powers += sixteenthPower(loads[row]) - sixteenthPower(before);
        else totals.excess += Math.max(1, loads[row]) - Math.max(1, before);
      }
    }
  }
}
