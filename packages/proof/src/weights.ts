import type { Certificate } from "@rateflow/model";
import { need } from "./fault.ts";
import { down, MAX_SUM, Sum, sum, up } from "./rounding.ts";
import { originOf } from "./senders.ts";
import type { Subject } from "./subject.ts";

/** The Lagrangian once the batteries and budgets are priced into the goal. All are in units of the objective ÷ `scale`. */
export interface Weights {
  /** At most what a sent bit costs at each sender, and an encoded bit at each source. */
  readonly sender: Float64Array;
  readonly sense: Float64Array;
  /** At least Σ price · limit over the budgets, less Σ price · idle over the batteries. */
  readonly constant: number;
  readonly scale: number;
}

/** With `free`, the goal charges nothing, as in a proof of infeasibility, and only budgets cost anything. */
export function weightsOf({ network, reader }: Subject, certificate: Certificate, free: boolean): Weights {
  const { goal, graph, senders, cost, transmit, receive, sense, sources, battery, idle, budgets } = network;
  const stated = reader.dense(certificate.batteryPrices, "node", "price", "certificate.batteryPrices");
  const price = free || goal === "min-cost" ? stated.map(() => 0) : stated;
  need(
    price.every((value, node) => value === 0 || battery[node] < Infinity),
    () => "certificate.batteryPrices: a node on mains power has a price",
  );
  const normalisation = sum(price.map((value, node) => value && value * battery[node]));
  // The excess that the format tolerates is divided out again by `scale`.
  need(
    normalisation <= 1 + 1e-7,
    () => `certificate.batteryPrices: Σ price · battery is ${normalisation}, which is above 1`,
  );

  const weight = free || goal !== "min-cost" ? cost.map(() => 0) : cost.slice();
  const terms = new Int32Array(senders.count);
  const add = (sender: number, term: number): void => {
    weight[sender] += term;
    if (term > 0) terms[sender]++;
  };
  for (let link = 0; link < graph.linkCount; link++)
    add(senders.of[link], price[graph.to[link]] * receive[link]);
  for (let sender = 0; sender < senders.count && normalisation > 0; sender++)
    add(sender, price[originOf(network, sender)] * transmit[sender]);
  const negatedConstant = price.reduce((total, value, node) => total.add(value * idle[node]), new Sum());
  reader
    .dense(certificate.budgetPrices, "budget", "price", "certificate.budgetPrices")
    .forEach((budgetPrice, j) => {
      negatedConstant.add(-budgetPrice * budgets[j].limit);
      for (const use of budgets[j].uses) add(use.sender, budgetPrice * use.weight);
    });
  need(sum(weight) < MAX_SUM, () => "certificate: its prices are too large to add up");
  return {
    sender: weight.map((value, sender) => down(value, terms[sender] + 1)),
    sense: sense.map((energy, i) => down(price[sources[i]] * energy, 1)),
    constant: -negatedConstant.lowerBound(1),
    scale: Math.max(1, up(normalisation, 2)),
  };
}
