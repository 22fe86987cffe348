import { type NetworkNode, type Problem, serverOf } from "@rateflow/model";
import type { Degrees } from "@rateflow/model/geography";
import {
  positionAt,
  poweredNodes,
  setGateway,
  setSource,
  setTerminal,
  withoutNode,
} from "@rateflow/project/edits";
import { frameNetwork, type Point } from "@rateflow/report";
import { forgetNode, relink } from "./geometry.ts";
import type { Project } from "./project.ts";

const layouts = new WeakMap<Problem["nodes"], readonly Point[]>();

/** In the problem's plane. Nodes without a position are laid out, and the server stands on a gateway. */
export function positionsOf(problem: Problem): readonly Point[] {
  const { nodes } = problem;
  if (nodes.every(({ x, y }) => x !== undefined && y !== undefined)) return nodes as readonly Point[];
  if (!layouts.has(nodes)) {
    const { points, toProblem } = frameNetwork(problem);
    layouts.set(
      nodes,
      nodes.map(({ x, y }, node) =>
        x === undefined || y === undefined ? toProblem(points[node]) : { x, y },
      ),
    );
  }
  return layouts.get(nodes) ?? [];
}

/** Nodes that were only laid out keep their places from now on. */
export function pinned(problem: Problem): Problem {
  const positions = positionsOf(problem);
  const server = serverOf(problem);
  const tidy = (value: number): number => Number(value.toPrecision(6));
  const pin = (node: NetworkNode, at: number): NetworkNode =>
    node.id === server?.id || (node.x !== undefined && node.y !== undefined)
      ? node
      : { ...node, x: tidy(positions[at].x), y: tidy(positions[at].y) };
  return { ...problem, nodes: problem.nodes.map(pin) };
}

export function changeNode(project: Project, node: number, fields: Partial<NetworkNode>): Project {
  const { problem } = project;
  const nodes = problem.nodes.with(node, { ...problem.nodes[node], ...fields });
  const layout = layouts.get(problem.nodes);
  if (layout && !("x" in fields)) layouts.set(nodes, layout);
  return { ...project, problem: { ...problem, nodes } };
}

export function moveNode(project: Project, node: number, to: Partial<Point> | Degrees): Project {
  const problem = pinned(project.problem);
  const { x = 0, y = 0 } = problem.nodes[node];
  const moved = changeNode(
    { ...project, problem },
    node,
    positionAt(problem.geography, "latitude" in to ? to : { x, y, ...to }),
  );
  return relink(moved, [project.problem.nodes[node].id]);
}

/** The first node is a terminal. Later ones are sources where the model knows what they would see, and else relays. */
export function addNode(project: Project, at: Point): Project {
  const problem = pinned(project.problem);
  const taken = new Set(problem.nodes.map(({ id }) => id));
  let number = problem.nodes.length + 1;
  while (taken.has(`n${number}`)) number++;
  const id = `n${number}`;
  const { battery, sense, idle } =
    poweredNodes(problem).find((node) => !problem.terminals.includes(node.id)) ?? {};
  let added: Problem = {
    ...problem,
    nodes: [...problem.nodes, { id, ...positionAt(problem.geography, at), battery, sense, idle }],
  };
  if (problem.nodes.length === 0) added = { ...added, terminals: [id] };
  else if (problem.model.kind === "gaussian-field") added = setSource(added, id, true);
  return relink({ ...project, problem: added }, [id]);
}

export function removeNode(project: Project, node: number): Project {
  const { problem, geometry } = project;
  const { id } = problem.nodes[node];
  const rest = withoutNode(problem, id);
  const layout = layouts.get(problem.nodes);
  if (layout && !serverOf(problem)) layouts.set(rest.nodes, layout.toSpliced(node, 1));
  return relink({ ...project, problem: rest, geometry: geometry && forgetNode(geometry, id) }, [id]);
}

/** The id of the node to select when this one is gone: the nearest. */
export function heirOf(problem: Problem, node: number): string | undefined {
  const [positions, server] = [positionsOf(problem), serverOf(problem)];
  const apart = (other: number): number =>
    Math.hypot(positions[other].x - positions[node].x, positions[other].y - positions[node].y);
  const others = [...positions.keys()].filter(
    (other) => other !== node && problem.nodes[other].id !== server?.id,
  );
  return problem.nodes[others.reduce((best, other) => (apart(other) < apart(best) ? other : best), others[0])]
    ?.id;
}

/** A radio aims its broadcasts at the terminals and the gateways, so its links are made again. */
export function setRole(project: Project, id: string, role: "terminal" | "gateway", on: boolean): Project {
  return relink(
    { ...project, problem: (role === "terminal" ? setTerminal : setGateway)(project.problem, id, on) },
    [],
  );
}
