import type { Instance } from "../../instance/instance.ts";
import { lengthsOf } from "../../instance/senders.ts";
import { pathsTo, weightsAt } from "../../search/prices.ts";
import type { NetworkPoint } from "./network-lp.ts";

/** Per terminal: a 1 for each link that some source's bits can take on their way to it. */
export function usableLinks(instance: Instance): Uint8Array[] {
  const { graph, sources, terminals, capacity, senders } = instance;
  const { start, links } = graph.outgoing;
  const length = instance.delivery.map((_, link) => (capacity[senders.of[link]] > 0 ? 0 : Infinity));
  return terminals.map((terminal, k) => {
    const { distance } = pathsTo(instance, k, length);
    const usable = new Uint8Array(graph.linkCount);
    const reached = new Set(sources);
    for (const node of reached) {
      for (let at = start[node]; at < start[node + 1] && node !== terminal; at++) {
        const link = links[at];
        if (length[link] + distance[graph.to[link]] === Infinity) continue;
        usable[link] = 1;
        reached.add(graph.to[link]);
      }
    }
    return usable;
  });
}

/**
 * Those of the usable links that are worth a column: with a reduced cost under `margin`, or a flow over `leastFlow`.
 * Every node also keeps a way in and a way to the terminal, without which its potential would have no bound.
 */
export function screenLinks(
  instance: Instance,
  usable: readonly Uint8Array[],
  { flows, potentials, shadowPrices }: NetworkPoint,
  { margin, leastFlow }: { margin: number; leastFlow: number },
): Uint8Array[] {
  const { from, to, nodeCount } = instance.graph;
  const unpaid = lengthsOf(instance, weightsAt(instance, shadowPrices).sender);
  const drops = potentials.map((potential, k) =>
    unpaid.map((_, link) => (usable[k][link] ? potential[from[link]] - potential[to[link]] : -Infinity)),
  );
  for (const drop of drops)
    for (let link = 0; link < unpaid.length; link++) unpaid[link] -= Math.max(0, drop[link]);
  return drops.map((drop, k) => {
    const reduced = unpaid.map((own, link) => Math.max(0, own) + Math.max(0, -drop[link]));
    const { nextLink } = pathsTo(instance, k, reduced);
    const bestIn = new Int32Array(nodeCount).fill(-1);
    for (let link = 0; link < reduced.length; link++)
      if (bestIn[to[link]] < 0 || reduced[link] < reduced[bestIn[to[link]]]) bestIn[to[link]] = link;
    const wanted = (link: number): boolean =>
      reduced[link] < margin ||
      flows[k][link] > leastFlow ||
      nextLink[from[link]] === link ||
      bestIn[to[link]] === link;
    return usable[k].map((own, link) => own && Number(wanted(link)));
  });
}
