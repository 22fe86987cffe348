import { type Geography, type NetworkNode, type Problem, serverOf } from "@rateflow/model";
import { type Degrees, degreesAt, type PlanePoint, pointAt } from "@rateflow/model/geography";
import { InputError, option, phrase } from "@rateflow/model/notes";
import { gatewaysOf, withServer } from "@rateflow/topology";
import { removeLinks } from "./remove-links.ts";
import { setSource } from "./sources.ts";

type Position = Pick<NetworkNode, "x" | "y" | "latitude" | "longitude">;

/** A node's x, y and degrees, from either pair. Where positions were given in degrees, x and y follow from those. */
export function positionAt(geography: Geography | undefined, at: PlanePoint | Degrees): Position {
  if ("x" in at) {
    const degrees = degreesAt(geography, at);
    if (degrees && geography?.greatCircles) return positionAt(geography, degrees);
    return { x: at.x, y: at.y, latitude: degrees?.latitude, longitude: degrees?.longitude };
  }
  const point = pointAt(geography, at);
  if (!point)
    throw new InputError(
      "",
      phrase`the network's x and y have no place on Earth; give x and y, or ${option("origin")}`,
    );
  return { ...point, latitude: at.latitude, longitude: at.longitude };
}

/** Without the node, its links and its part of the model. */
export function withoutNode(problem: Problem, id: string): Problem {
  const rest = setSource(setGateway(problem, id, false), id, false);
  return {
    ...removeLinks(rest, ({ from, to }) => from === id || to === id),
    nodes: rest.nodes.filter((node) => node.id !== id),
    terminals: rest.terminals.filter((terminal) => terminal !== id),
  };
}

/** Makes a node a terminal, or no longer one. */
export function setTerminal(problem: Problem, id: string, on: boolean): Problem {
  if (on === problem.terminals.includes(id)) return problem;
  const others = problem.terminals.filter((terminal) => terminal !== id);
  return { ...problem, terminals: on ? [...others, id] : others };
}

/** The server comes with the first gateway, and goes with the last. */
export function setGateway(problem: Problem, id: string, on: boolean): Problem {
  const [server, gateways] = [serverOf(problem), gatewaysOf(problem)];
  if (on === gateways.includes(id)) return problem;
  if (!server) return withServer(problem, [id]);
  if (on) return { ...problem, links: [...problem.links, { from: id, to: server.id, cost: 0, transmit: 0 }] };
  const rest = removeLinks(problem, ({ from, to }) => from === id && to === server.id);
  return gateways.length > 1 ? rest : withoutNode(rest, server.id);
}

/** All nodes but the terminals and gateways that are on mains power. */
export function poweredNodes(problem: Problem): NetworkNode[] {
  const sinks = new Set([...problem.terminals, ...gatewaysOf(problem)]);
  return problem.nodes.filter(({ id, battery }) => battery !== undefined || !sinks.has(id));
}

/** Idle drain is energy per sample, so it grows with the period. */
export function withPeriod(problem: Problem, period: number | undefined): Problem {
  const scale = period && problem.period ? period / problem.period : 1;
  const nodes = problem.nodes.map((node) =>
    node.idle ? { ...node, idle: Number((scale * node.idle).toPrecision(12)) } : node,
  );
  return { ...problem, period, nodes };
}

/** Sets fields of each of the `poweredNodes`. */
export function withSupply(problem: Problem, fields: Partial<NetworkNode>): Problem {
  const chosen = new Set(poweredNodes(problem));
  return {
    ...problem,
    nodes: problem.nodes.map((node) => (chosen.has(node) ? { ...node, ...fields } : node)),
  };
}

/** A radius that joins all nodes, with some to spare: the longest edge of their least spanning tree, and a quarter. */
export function joiningRadius(points: readonly PlanePoint[]): number {
  const distances = points.map(() => Infinity);
  const waiting = new Set(points.keys());
  let longest = 0;
  // The search is quadratic, so a very large network gets a guess from the first nodes that it reaches.
  for (let node = 0, steps = 0; waiting.delete(node) && waiting.size > 0 && steps < 3000; steps++) {
    let next = -1;
    for (const other of waiting) {
      distances[other] = Math.min(
        distances[other],
        Math.hypot(points[other].x - points[node].x, points[other].y - points[node].y),
      );
      if (next < 0 || distances[other] < distances[next]) next = other;
    }
    [longest, node] = [Math.max(longest, distances[next]), next];
  }
  return Number((1.25 * longest).toPrecision(2)) || 60;
}
