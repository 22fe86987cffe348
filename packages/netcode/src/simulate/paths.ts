import { cancelCycles } from "@rateflow/graph";
import { type PlanArrays, sum } from "../plan/arrays.ts";

/** The first terminal's flow as paths of links, from each source. */
export function splitIntoPaths({
  graph,
  sources,
  terminals,
  rates,
  flows,
}: PlanArrays): { source: number; links: number[]; rate: number }[] {
  const { flow } = cancelCycles(graph, flows[0]);
  const { start, links: outgoing } = graph.outgoing;
  const tolerance = 1e-9 * sum(rates[0]);
  return sources.flatMap((origin, source) => {
    const paths: ReturnType<typeof splitIntoPaths> = [];
    for (let left = rates[0][source]; left > tolerance; ) {
      const links: number[] = [];
      for (let node = origin; node !== terminals[0]; node = graph.to[links[links.length - 1]]) {
        const widest = outgoing
          .subarray(start[node], start[node + 1])
          .reduce((a, b) => (a < 0 || flow[b] > flow[a] ? b : a), -1);
        // A dead end is the plan's own tolerance in conserving flow.
        if (!(flow[widest] > 0)) return paths;
        links.push(widest);
      }
      const rate = links.reduce((least, link) => Math.min(least, flow[link]), left);
      for (const link of links) flow[link] -= rate;
      left -= rate;
      paths.push({ source, links, rate });
    }
    return paths;
  });
}
