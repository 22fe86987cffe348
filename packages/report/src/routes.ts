import type { Plan } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { sinksOf } from "./gateways.ts";
import { linkMetres } from "./records.ts";
import { broadcastsByLink, specFinder } from "./senders.ts";

/** For each terminal, where each node sends which share of its bits, and how its radio is set. The first row is the header. */
export function routeRows(problem: ProblemInput, plan: Plan): (string | number | undefined)[][] {
  const { nodes, links } = problem;
  const { server } = sinksOf(problem);
  const number = new Map(nodes.map(({ id }, node) => [id, node]));
  const nodeOf = (id: string): number => number.get(id) ?? 0;
  const [owner, specOf, metresOf] = [broadcastsByLink(problem), specFinder(problem), linkMetres(problem)];
  const sent = new Map(plan.links.map(({ link, rate }) => [link, rate]));
  const rows = plan.terminals.flatMap(({ terminal, flows }) => {
    const totals = new Float64Array(nodes.length);
    for (const { link, rate } of flows) totals[nodeOf(links[link].from)] += rate;
    return flows
      .filter(({ link, rate }) => rate > 0 && links[link].to !== server)
      .sort((a, b) => nodeOf(links[a.link].from) - nodeOf(links[b.link].from) || b.rate - a.rate)
      .map(({ link, rate }) => {
        const { from, to, delivery = 1 } = links[link];
        const { mode, payload } = specOf(link);
        const share = rate / totals[nodeOf(from)];
        return [
          terminal,
          from,
          to,
          share,
          rate,
          sent.get(link),
          mode,
          payload && payload / 8,
          delivery,
          metresOf(link),
          link,
          owner.get(link),
        ];
      });
  });
  const header = [
    "terminal",
    "node",
    "next_hop",
    "share",
    "flow",
    "sent",
    "mode",
    "payload_bytes",
    "delivery",
    "metres",
    "link",
    "broadcast",
  ];
  return [header, ...rows];
}
