import type { Network } from "@rateflow/proof";
import { originOf } from "@rateflow/proof";
import { positive } from "../../numbers/vectors.ts";
import { type Resource, usesOf } from "./resource.ts";

/** An item per node: its energy per sample is at most battery · Γ. Nodes on mains power are unconstrained. */
export function batteriesOf(network: Network, priceUnit: number): Resource {
  const { graph, senders, sources, battery, idle, transmit, receive, sense } = network;
  const drawn = (node: number, energy: number): number => (battery[node] < Infinity ? energy : 0);
  return {
    limit: idle.map((energy, node) => -drawn(node, energy)),
    growth: battery,
    bySender: usesOf(senders.count, (take) => {
      for (let sender = 0; sender < senders.count; sender++) {
        const node = originOf(network, sender);
        take(sender, node, drawn(node, transmit[sender]));
      }
      for (let link = 0; link < graph.linkCount; link++)
        take(senders.of[link], graph.to[link], drawn(graph.to[link], receive[link]));
    }),
    bySource: usesOf(sources.length, (take) => {
      for (const [i, node] of sources.entries()) take(i, node, drawn(node, sense[i]));
    }),
    priceUnit,
    write: ({ nodes }, shadowPrices) => ({
      batteryPrices: positive(shadowPrices, (node, price) => ({ node: nodes[node].id, price })),
    }),
    read({ nodes }, { batteryPrices = [] }) {
      const byId = new Map(batteryPrices.map(({ node, price }) => [node, price]));
      return Float64Array.from(nodes, ({ id }) => byId.get(id) ?? 0);
    },
    upgrades: ({ nodes }, gains) => ({
      batteryUpgrades: gains.map(({ item, value }) => ({ node: nodes[item].id, value })),
    }),
  };
}
