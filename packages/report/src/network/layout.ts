import { serverOf } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { forceLink, forceManyBody, forceSimulation, forceX, type SimulationNodeDatum } from "d3-force";
import type { Point } from "../svg.ts";

/** The length of a link in the simulation. */
const SPRING = 100;

/** Each node's position in the problem's own plane. Nodes without coordinates are laid out, flow going right. */
export function layOut(problem: ProblemInput): Point[] {
  const { nodes, links, sources } = problem;
  const placed = nodes.map(({ x, y }) => (x === undefined || y === undefined ? undefined : { x, y }));
  // The server is not drawn, and must not widen the map.
  const server = serverOf(problem);
  const numberOf = (id: string): number => nodes.findIndex((node) => node.id === id);
  if (server) placed[numberOf(server.id)] = placed[numberOf(server.gateways[0].id)];
  if (placed.every((point) => point !== undefined)) return placed;
  const index = new Map(nodes.map(({ id }, i) => [id, i]));
  const springs = links
    .map(({ from, to }) => ({ source: index.get(from) ?? 0, target: index.get(to) ?? 0 }))
    .filter(({ source, target }) => source !== target);
  const depth = depths(
    nodes.length,
    springs,
    sources.map((id) => index.get(id) ?? 0),
  );

  const anchors = placed.filter((point) => point !== undefined);
  const [origin = { x: 0, y: 0 }] = anchors;
  const reach = anchors.reduce((most, { x, y }) => Math.max(most, Math.hypot(x - origin.x, y - origin.y)), 0);
  const unit = (reach / Math.sqrt(nodes.length) || SPRING) / SPRING;
  const filled: number[] = [];
  const bodies: SimulationNodeDatum[] = placed.map((point, node) => {
    if (point) return { fx: (point.x - origin.x) / unit, fy: (point.y - origin.y) / unit };
    const place = filled[depth[node]] ?? 0;
    filled[depth[node]] = place + 1;
    // Alternately above and below the axis, and never quite on it, so that a chain can bend.
    return { x: SPRING * depth[node], y: SPRING * (place % 2 ? -1 : 1) * (0.3 + place / 2) };
  });
  forceSimulation(bodies)
    .force("link", forceLink(springs).distance(SPRING))
    .force("charge", forceManyBody().strength(-600))
    .force("flow", forceX((_, node) => SPRING * depth[node]).strength(anchors.length > 0 ? 0 : 0.4))
    .stop()
    .tick(Math.ceil(Math.min(300, 3e5 / nodes.length)));
  return bodies.map(
    ({ x = 0, y = 0 }, node) => placed[node] ?? { x: origin.x + x * unit, y: origin.y + y * unit },
  );
}

/** The longest path to each node where the links before it form no cycle, and hops from a source elsewhere. */
function depths(
  count: number,
  links: readonly { source: number; target: number }[],
  sources: readonly number[],
): Int32Array {
  const next: number[][] = Array.from({ length: count }, () => []);
  const waiting = new Int32Array(count);
  for (const { source, target } of links) {
    next[source].push(target);
    waiting[target]++;
  }
  const depth = new Int32Array(count);
  const ready = [...waiting.keys()].filter((node) => waiting[node] === 0);
  for (const node of ready) {
    for (const target of next[node]) {
      depth[target] = Math.max(depth[target], depth[node] + 1);
      if (--waiting[target] === 0) ready.push(target);
    }
  }
  const seen = new Set(ready.length > 0 ? ready : sources.slice(0, 1));
  for (const node of seen) {
    for (const target of next[node].filter((other) => !seen.has(other))) {
      depth[target] = depth[node] + 1;
      seen.add(target);
    }
  }
  return depth;
}
