import { LEAST_DELIVERY, type Mode } from "./modes.ts";
import type { Distance, Neighbour } from "./neighbours.ts";

/** Each hearer adds a link and its receive energy, and a broadcast has a constraint for every subset of them. */
const MOST_HEARERS = 8;

/**
 * The sets of neighbours to which a node might broadcast in one mode. Every hearer pays to receive, so
 * a set is small and picked for its use: the terminals that hear, the best next hop to each terminal,
 * and the best two. With no terminals to aim at, it is the nearest neighbours.
 */
export function audiencesOf(
  node: number,
  neighbours: readonly Neighbour[],
  mode: Mode,
  distance: Distance,
  terminals: ReadonlySet<number>,
): Neighbour[][] {
  if (!neighbours.some(({ useful }) => useful.includes(mode))) return [];
  const hearers = neighbours
    .map((neighbour) => ({ ...neighbour, delivery: mode.delivery(neighbour.metres) }))
    .filter(({ delivery }) => delivery >= LEAST_DELIVERY)
    .sort((a, b) => a.metres - b.metres);
  const nextHops = [...terminals].map((terminal) => {
    const remaining = (from: number): number => distance(from, terminal);
    return hearers
      .map((hearer) => ({ hearer, progress: hearer.delivery * (remaining(node) - remaining(hearer.node)) }))
      .filter(({ progress }) => progress > 0)
      .sort((a, b) => b.progress - a.progress)
      .map(({ hearer }) => hearer);
  });
  const [first, second] = [0, 1].map((rank) => nextHops.flatMap((hops) => hops.slice(rank, rank + 1)));
  const candidates =
    terminals.size > 0
      ? [hearers.filter((hearer) => terminals.has(hearer.node)), first, [...first, ...second]]
      : [hearers];
  const audiences = new Map<string, Neighbour[]>();
  for (const candidate of candidates) {
    const audience = [...new Set(candidate)].slice(0, MOST_HEARERS).sort((a, b) => a.node - b.node);
    // A mode that suits none of the hearers alone is too weak or too wasteful for them together.
    if (audience.length > 1 && audience.some(({ useful }) => useful.includes(mode)))
      audiences.set(audience.map((hearer) => hearer.node).join(), audience);
  }
  return [...audiences.values()];
}
