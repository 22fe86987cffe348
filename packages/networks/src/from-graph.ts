import { InputError, info, listed, type NoteListener, option, phrase, quote } from "@rateflow/model/notes";
import { headingOf, isGap } from "@rateflow/tables";
import { readAngle } from "./angles.ts";
import type { DraftLink, DraftNode, LinkSource, NodeSource } from "./draft.ts";
import { type Graph, type Item, textOf } from "./formats/graph.ts";
import { hintAtRoles } from "./link-hints.ts";
import type { NetworkOptions } from "./options.ts";
import {
  type Columns,
  findRoles,
  hasPosition,
  isNamed,
  linkNumbers,
  linkRoles,
  nodeNumbers,
  positionRoles,
  type Role,
} from "./roles.ts";
import { splitSpeed } from "./speeds.ts";

/** Which attributes of a graph's nodes or edges play which roles. */
class Attributes {
  readonly names: readonly string[];
  readonly positioned: boolean;
  readonly #byRole = new Map<Role, string[]>();

  constructor(items: readonly Item[], roles: readonly Role[], columns: Columns, file: string) {
    const all = new Set<string>();
    for (const { attributes } of items) for (const name of attributes.keys()) all.add(name);
    this.names = [...all];
    const found = findRoles(this.names, roles, columns, false);
    this.positioned = hasPosition(found);
    for (const role of roles) {
      const names = (found[role] ?? []).map((at) => this.names[at]);
      if (isNamed(columns, role) && names.length === 0)
        throw new InputError(
          file,
          phrase`${option("columns", { [role]: columns[role] })}: there is no attribute ${quote(columns[role] ?? "")}${all.size > 0 ? ` among ${listed(this.names)}` : ""}`,
          "unknown-column",
        );
      // A role's own name wins over a synonym, such as cost over weight.
      const rank = (name: string): number => Number(!isNamed(columns, role) && headingOf(name) !== role);
      this.#byRole.set(
        role,
        names.sort((a, b) => rank(a) - rank(b)),
      );
    }
  }

  of(role: Role): readonly string[] {
    return this.#byRole.get(role) ?? [];
  }

  /** Several attributes that are named together are joined. */
  text({ attributes }: Item, role: Role): string {
    return this.of(role)
      .map((name) => textOf(attributes.get(name)))
      .filter(Boolean)
      .join("-");
  }

  numbers<Some extends Role>(
    { attributes, place }: Item,
    roles: readonly Some[],
  ): Partial<Record<Some, number>> {
    const numbers: Partial<Record<Some, number>> = {};
    for (const role of roles) {
      const name = this.of(role).find((candidate) => !isMissing(attributes.get(candidate)));
      if (name !== undefined) numbers[role] = numberOf(attributes.get(name), role, name, place);
    }
    return numbers;
  }
}

const isMissing = (value: unknown): boolean =>
  value === undefined || value === null || (typeof value === "string" && isGap(value.trim()));

function numberOf(given: unknown, role: Role, name: string, place: string): number {
  const text = textOf(given) || JSON.stringify(given);
  const [digits, scale] = role === "speed" ? splitSpeed(text, name, place) : [text, 1];
  const angle =
    role === "latitude" || role === "longitude" ? readAngle(text, role, place, Number) : undefined;
  const value = angle ?? scale * Number(digits.replace(/^\+?inf(inity)?$/i, "Infinity"));
  const signed = role === "z" || positionRoles.some((other) => other === role);
  const unlimited = value === Infinity && ["capacity", "speed", "battery"].includes(role);
  if (unlimited || (Number.isFinite(value) && (signed || value >= 0))) return value;
  throw new InputError(
    place,
    phrase`${name} must be a number${signed ? "" : " of at least 0"}, found ${quote(text.replaceAll('"', ""))}; ${option("columns", { [role]: "none" })} leaves it out`,
    "invalid-number",
  );
}

/** Each node's id in the problem, by its id in the file. */
export function graphNames(
  graph: Graph,
  file: string,
  columns: Columns,
  note: NoteListener,
): Map<string, string> {
  const { id = graph.namedBy } = columns;
  const nodes = graph.nodes.map((node) => ({
    ...node,
    attributes: new Map([["id", node.id], ...node.attributes]),
  }));
  const attributes = id === undefined ? undefined : new Attributes(nodes, ["id"], { id }, file);
  const wanted = new Map(nodes.map((node) => [node.id, attributes?.text(node, "id").normalize() || node.id]));
  const seen = new Set<string>();
  const shared = new Set([...wanted.values()].filter((name) => seen.size === seen.add(name).size));
  const names = new Map(
    Array.from(wanted, ([own, name]) => [own, shared.has(name) ? `${name}_${own}` : name]),
  );
  if (columns.id === undefined && id !== undefined && id !== "id")
    note(
      info(
        "id-column-assumed",
        phrase`${file}: each node's ${quote(id)} is its id; ${option("columns", { id: "NAME" })} picks another attribute.`,
      ),
    );
  if (shared.size > 0) {
    const renamed = [...names].filter(([own, name]) => name !== wanted.get(own)).map(([, name]) => name);
    note(
      info(
        "nodes-renamed",
        `${file}: nodes that share a name are told apart by their ids in the file: ${listed(renamed)}.`,
      ),
    );
  }
  return names;
}

export function graphNodes(
  graph: Graph,
  names: ReadonlyMap<string, string>,
  file: string,
  columns: Columns,
): NodeSource {
  const attributes = new Attributes(graph.nodes, ["label", ...nodeNumbers], columns, file);
  const chosen = positionRoles.some((role) => isNamed(columns, role));
  const ownPositions =
    !chosen && (graph.positions === "exact" || (graph.positions === "drawn" && !attributes.positioned));
  const nodes = graph.nodes.map((node): DraftNode => {
    const id = names.get(node.id) ?? node.id;
    const label = columns.label
      ? attributes.text(node, "label")
      : (node.attributes.get("label") ?? node.attributes.get("name"));
    const renamedToLabel = label === id && id !== node.id;
    return {
      id,
      ...(typeof label === "string" && label !== "" && !renamedToLabel && { label }),
      ...attributes.numbers(node, ownPositions ? ["z", "battery", "sense"] : nodeNumbers),
      ...(ownPositions && node.position && { x: node.position[0], y: node.position[1] }),
      ...(ownPositions && node.height !== undefined && columns.z === undefined && { z: node.height }),
      place: node.place,
    };
  });
  if (ownPositions) return { nodes, system: graph.system ?? { kind: "drawing" } };
  return { nodes, system: graph.positions === "exact" ? undefined : graph.system };
}

export function graphLinks(
  graph: Graph,
  names: ReadonlyMap<string, string>,
  file: string,
  options: NetworkOptions,
  note: NoteListener,
): LinkSource {
  const { columns = {} } = options;
  const roles = linkRoles.filter(
    (role) => (role !== "from" && role !== "to" && role !== "sent") || isNamed(columns, role),
  );
  const attributes = new Attributes(graph.edges, roles, columns, file);
  const used = roles.flatMap((role) => attributes.of(role));
  hintAtRoles(
    file,
    (role) => attributes.of(role)[0] ?? "",
    attributes.names.filter((name) => !used.includes(name)),
    options,
    note,
  );
  for (const { note: caveat, settledBy } of graph.caveats ?? [])
    if (!settledBy?.some((role) => (role === "twoWay" ? options.twoWay : columns[role]))) note(caveat);
  const links = graph.edges.map((edge): DraftLink => {
    const [from, to] = (["from", "to"] as const).map((role) => {
      const end = attributes.text(edge, role) || edge[role];
      return names.get(end) ?? end;
    });
    const inPercent = /%|per ?cent|pct/i.test(attributes.of("delivery")[0] ?? "");
    return {
      from,
      to,
      twoWay: edge.twoWay,
      ...attributes.numbers(edge, linkNumbers),
      inPercent,
      place: edge.place,
    };
  });
  return { name: file, repeats: "parallel", batches: () => [links] };
}
