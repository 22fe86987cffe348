import { type Problem, serverOf } from "@rateflow/model";

type Wiring = Pick<Problem, "nodes" | "links" | "sources" | "terminals">;

/** The ids of a problem's gateways. */
export function gatewaysOf(problem: Wiring): string[] {
  return serverOf(problem)?.gateways.map(({ id }) => id) ?? [];
}

/** Adds a terminal behind a free link from each gateway, so that a bit has arrived once any of them has it. */
export function withServer<Network extends Omit<Wiring, "sources">>(
  network: Network,
  gateways: readonly string[],
  id = "server",
): Network {
  if (gateways.length === 0) return network;
  if (network.nodes.some((node) => node.id === id)) return withServer(network, gateways, `${id}+`);
  return {
    ...network,
    nodes: [...network.nodes, { id, label: "any gateway" }],
    links: [...network.links, ...gateways.map((from) => ({ from, to: id, cost: 0, transmit: 0 }))],
    terminals: [...network.terminals, id],
  };
}
