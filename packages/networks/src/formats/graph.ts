import { checkLimit } from "@rateflow/model";
import { InputError, type Note } from "@rateflow/model/notes";
import type { CoordinateSystem } from "../draft.ts";
import type { Role } from "../roles.ts";

export type Point = readonly [x: number, y: number];

export interface Item {
  readonly attributes: ReadonlyMap<string, unknown>;
  /** Where it stands, for messages. */
  readonly place: string;
}

export interface GraphNode extends Item {
  readonly id: string;
  /** Where the format itself puts it, apart from any attribute. */
  readonly position?: Point;
  readonly height?: number;
}

export interface GraphEdge extends Item {
  readonly from: string;
  readonly to: string;
  readonly twoWay: boolean;
}

/** What the graph formats have in common, before attributes are given roles. */
export interface Graph {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  readonly system?: CoordinateSystem;
  /** Exact positions win over attributes, and those of a drawing only stand in for them. */
  readonly positions?: "exact" | "drawn";
  /** The attribute by which people know the nodes, where the format's ids only number them. */
  readonly namedBy?: string;
  /** What to say if the edges are used, unless an option settles it. */
  readonly caveats?: readonly Caveat[];
}

export interface Caveat {
  readonly note: Note;
  readonly settledBy?: readonly (Role | "twoWay")[];
}

/** Empty for anything but text or a number. */
export function textOf(value: unknown): string {
  return typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
}

export function idOf(value: unknown, what: string, place: string): string {
  if (typeof value === "string" || typeof value === "number") return String(value);
  // NetworkX writes a tuple, such as a grid's node, as a list.
  if (Array.isArray(value)) return JSON.stringify(value);
  throw new InputError(place, `the ${what} is missing`, "malformed-file");
}

export function pointOf(x: unknown, y: unknown, place: string): Point {
  const [a, b] = [x, y].map((value) => Number(textOf(value) || Number.NaN));
  if (Number.isFinite(a) && Number.isFinite(b)) return [a, b];
  throw new InputError(
    place,
    `expected two numbers as the position, found ${JSON.stringify([x, y]).slice(0, 60)}`,
    "invalid-position",
  );
}

/** Adds the x and y of a `pos`, which is a list, or text such as "(1.5, 2)". */
export function withPos(attributes: ReadonlyMap<string, unknown>): ReadonlyMap<string, unknown> {
  const pos = attributes.get("pos");
  const parts =
    typeof pos === "string"
      ? /^[([]?\s*([-+.\de]+)[,\s]+([-+.\de]+)\s*[)\]!]?$/.exec(pos.trim())?.slice(1)
      : pos;
  return Array.isArray(parts) ? new Map([["x", parts[0]], ["y", parts[1]], ...attributes]) : attributes;
}

export function addNode(nodes: GraphNode[], node: GraphNode): void {
  checkLimit("nodes", nodes.push(node), node.place);
}

export function addEdge(edges: GraphEdge[], edge: GraphEdge): void {
  checkLimit("linksTimesTerminals", edges.push(edge), edge.place);
}
