import { distancesAmong, lengthText } from "./plane.ts";
import type { Problem } from "./problem.ts";
import { quote } from "./quote.ts";

type Network = Pick<Problem, "nodes" | "links" | "sources" | "geography" | "radioModel">;

/** The search is quadratic, so it looks at no more pairs than these. */
const MOST_PAIRS = 2e7;

/** The nodes from which links lead to one of the `targets`, these included. */
function reaching(targets: readonly string[], ends: readonly (readonly [string, string])[]): Set<string> {
  const senders = new Map<string, string[]>();
  for (const [from, to] of ends) if (!senders.get(to)?.push(from)) senders.set(to, [from]);
  const found = new Set(targets);
  for (const id of found) for (const from of senders.get(id) ?? []) found.add(from);
  return found;
}

function connectedTo(terminal: string, links: Network["links"]): Set<string> {
  return reaching(
    [terminal],
    links.map(({ from, to }) => [from, to]),
  );
}

/** The sources that have no path to a terminal. */
export function cutOffSources({ links, sources }: Network, terminal: string): string[] {
  const connected = connectedTo(terminal, links);
  return sources.filter((id) => !connected.has(id));
}

/**
 * If sources have no path to a terminal, a sentence on the shortest gap between their side and the terminal's, and on
 * how far links reach. There is none without positions.
 */
export function describeGap(problem: Network, terminal: string): string | undefined {
  const { nodes, links, geography, radioModel } = problem;
  const connected = connectedTo(terminal, links);
  const stranded = reaching(
    problem.sources.filter((id) => !connected.has(id)),
    links.map(({ from, to }) => [to, from]),
  );
  const number = new Map(nodes.map(({ id }, node) => [id, node]));
  const [near, far] = [connected, stranded].map((ids) => [...ids].map((id) => number.get(id) ?? 0));
  if (near.length * far.length > MOST_PAIRS) return undefined;
  const distance = distancesAmong(nodes, geography);
  let gap = { from: 0, to: 0, length: Infinity };
  for (const from of far) {
    for (const to of near) {
      const length = distance(from, to);
      if (length < gap.length) gap = { from, to, length };
    }
  }
  if (gap.length === Infinity) return undefined;
  const longest = links.reduce(
    (most, { from, to }) => Math.max(most, distance(number.get(from) ?? 0, number.get(to) ?? 0) || 0),
    0,
  );
  const reach = radioModel
    ? `, and the radio reaches ${lengthText({ metresPerUnit: 1 }, radioModel.range)}`
    : longest > 0
      ? `, and the longest link is ${lengthText(geography, longest)}`
      : "";
  return `${quote(nodes[gap.from].id)} is ${lengthText(geography, gap.length)} from ${quote(nodes[gap.to].id)}, the nearest node with a path${reach}.`;
}
