import { shortestPathsTo } from "@rateflow/graph";
import type { Candidates } from "./candidates.ts";

/** How often a source has no path to a terminal, with these sites. */
function cutOffCount(candidates: Candidates, sites: readonly number[]): number {
  const { sources, terminals, capacity, senders } = candidates.network;
  const links = candidates.linksWith(sites).filter((link) => capacity[senders.of[link]] > 0);
  const [graph, lengths] = [candidates.graphOf(links), new Float64Array(links.length)];
  return terminals.reduce((count, terminal) => {
    const { distance } = shortestPathsTo(graph, lengths, terminal);
    return count + sources.filter((node) => distance[node] === Infinity).length;
  }, 0);
}

/** Per terminal and source: the further sites on a path with the fewest of them, if there is a path. Good links break ties. */
function sitesOnPaths(candidates: Candidates, kept: readonly number[]): (number[] | undefined)[][] {
  const { graph, sources, terminals, capacity, senders, delivery } = candidates.network;
  const isNew = (node: number): boolean => candidates.isSite[node] === 1 && !kept.includes(node);
  const lengths = delivery.map((share, link) =>
    capacity[senders.of[link]] > 0
      ? Number(isNew(graph.to[link])) + (2 - share) / (2 * graph.nodeCount)
      : Infinity,
  );
  return terminals.map((terminal) => {
    const { distance, nextLink } = shortestPathsTo(graph, lengths, terminal);
    return sources.map((source) => {
      const path: number[] = [];
      for (let link = nextLink[source]; link >= 0; link = nextLink[graph.to[link]]) path.push(graph.to[link]);
      return distance[source] < Infinity ? path.filter(isNew) : undefined;
    });
  });
}

/** Few sites that give a path to every source that can have one. Each step connects the most sources per site. */
export function connectingSites(candidates: Candidates): number[] {
  const kept: number[] = [];
  for (let cutOff = cutOffCount(candidates, kept); cutOff > 0; cutOff = cutOffCount(candidates, kept)) {
    const paths = sitesOnPaths(candidates, kept)
      .flat()
      .filter((path): path is number[] => Boolean(path?.length));
    if (paths.length === 0) break;
    const singles = paths.some(({ length }) => length === 1) ? candidates.sites.map((site) => [site]) : [];
    const options = [...new Map([...paths, ...singles].map((path) => [String(path), path])).values()];
    const gains = options.map(
      (path) => (cutOff - cutOffCount(candidates, [...new Set([...kept, ...path])])) / path.length,
    );
    kept.push(...options[gains.indexOf(gains.reduce((a, b) => Math.max(a, b)))]);
  }
  // Later paths can make an earlier site needless.
  const least = cutOffCount(candidates, kept);
  return kept.reduce((rest, site) => {
    const without = rest.filter((other) => other !== site);
    return cutOffCount(candidates, without) === least ? without : rest;
  }, kept);
}

/** Whether a source that the terminals cannot do without has more sites than these on each of its paths. */
export function needsMoreSitesThan(candidates: Candidates, count: number): boolean {
  return sitesOnPaths(candidates, []).some(
    (paths) =>
      candidates.checker.leastValue(
        Float64Array.from(paths, (path) => (path && path.length <= count ? 1 : Infinity)),
      ) === Infinity,
  );
}
