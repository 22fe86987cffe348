import type { Problem } from "@rateflow/model";
import type { Point } from "@rateflow/report";
import { namesOf, type PlanView, sinksOf } from "@rateflow/report/view";
import { positionsOf } from "../project/node-edits.ts";
import type { Solved } from "../solver/use-plan.ts";

/** A plan to draw, which may be that of the problem before an edit. */
export interface Shown extends Solved {
  readonly view: PlanView;
}

export interface SceneNode extends Point {
  readonly name: string;
  /** A source's rate as a share of the largest. */
  readonly size?: number;
  /** Its place among the terminals and gateways. */
  readonly terminal?: number;
  readonly dying: boolean;
  /** The server has no place on a map. */
  readonly hidden: boolean;
}

/** All the links from one node to another. `link` is the one that carries most. */
export interface Edge {
  readonly from: number;
  readonly to: number;
  link: number;
  flow: number;
  state?: PlanView["links"][number]["state"];
  coded?: boolean;
  /** Whether the other direction is drawn as an arrow too. */
  opposed?: boolean;
}

export interface Scene {
  readonly nodes: readonly SceneNode[];
  readonly edges: readonly Edge[];
  /** One edge for each pair of nodes. */
  readonly lines: readonly Edge[];
  /** The edges in use or in a cut, the thinnest first. */
  readonly arrows: readonly Edge[];
  readonly hasGateways: boolean;
  readonly mostFlow: number;
  readonly stale: boolean;
}

export function sceneOf(problem: Problem, shown: Shown | undefined): Scene {
  const [positions, name] = [positionsOf(problem), namesOf(problem)];
  const number = new Map(problem.nodes.map(({ id }, node) => [id, node]));
  const keyOf = (from: number, to: number): number => from * problem.nodes.length + to;
  const { sinks, server } = sinksOf(problem);
  const edges = new Map<number, Edge>();
  problem.links.forEach((each, link) => {
    const [from, to] = [number.get(each.from) ?? 0, number.get(each.to) ?? 0];
    if (each.to !== server && !edges.has(keyOf(from, to)))
      edges.set(keyOf(from, to), { from, to, link, flow: 0 });
  });
  const stale = shown?.problem !== problem;
  for (const { link, flow, state, coded } of shown?.view.links.toSorted((a, b) => a.flow - b.flow) ?? []) {
    const { from = "", to = "" } = shown?.problem.links[link] ?? {};
    const edge = edges.get(keyOf(number.get(from) ?? Number.NaN, number.get(to) ?? Number.NaN));
    if (!edge) continue;
    edge.flow += flow;
    edge.coded ||= coded;
    if (edge.state !== "full") [edge.state, edge.link] = [state, stale ? edge.link : link];
  }
  const all = [...edges.values()];
  const arrows = all.filter(({ state }) => state).sort((a, b) => a.flow - b.flow);
  for (const edge of arrows) edge.opposed = edges.get(keyOf(edge.to, edge.from))?.state !== undefined;

  const { rates = new Map<string, number>(), dying } = shown?.view ?? {};
  const mostRate = [...rates.values()].reduce((a, b) => Math.max(a, b), 0) || 1;
  const [sources, terminals] = [new Set(problem.sources), new Map(sinks.map((id, k) => [id, k]))];
  return {
    nodes: problem.nodes.map(({ id }, node) => ({
      x: positions[node].x,
      y: positions[node].y,
      name: name(id),
      size: sources.has(id) ? (rates.get(id) ?? mostRate / 2) / mostRate : undefined,
      terminal: terminals.get(id),
      dying: dying?.has(id) ?? false,
      hidden: id === server,
    })),
    edges: all,
    lines: all.filter(({ from, to }) => from < to || !edges.has(keyOf(to, from))),
    arrows,
    hasGateways: server !== undefined,
    mostFlow: arrows.at(-1)?.flow || 1,
    stale,
  };
}
