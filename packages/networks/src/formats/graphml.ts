import { InputError, option, phrase, quote, warning } from "@rateflow/model/notes";
import {
  addEdge,
  addNode,
  type Graph,
  type GraphEdge,
  type GraphNode,
  idOf,
  type Point,
  pointOf,
  withPos,
} from "./graph.ts";
import { descendant, readXml, type XmlElement } from "./xml.ts";

/** Reads GraphML, with the shapes and groups of yEd and the `crs` of OSMnx. */
export function readGraphml(file: string, text: string): Graph {
  const nodes: GraphNode[] = [];
  const edges: GraphEdge[] = [];
  const groups = new Set<string>();
  const names = new Map<string, string>();
  const defaults: { scope: string; name: string; value: string }[] = [];
  let crs: string | undefined;
  let top: XmlElement | undefined;
  let undecided = 0;

  const nameOf = ({ attributes: { key = "" } }: XmlElement): string => names.get(key) ?? key;
  const dataOf = ({ name, children }: XmlElement): Map<string, unknown> =>
    new Map([
      ...defaults
        .filter(({ scope }) => scope === name || scope === "all")
        .map((key) => [key.name, key.value] as const),
      ...children
        .filter((child) => child.name === "data")
        .map((data) => [nameOf(data), data.text.trim() || null] as const),
    ]);

  readXml(file, text, ["key", "data", "node", "edge", "hyperedge"], (element, ancestors) => {
    const { name, attributes, children, place } = element;
    const parent = ancestors[ancestors.length - 1];
    if (name === "hyperedge")
      throw new InputError(place, "hyperedges are not supported", "unsupported-format");
    if (name === "key") {
      names.set(attributes.id, attributes["attr.name"] ?? attributes.id);
      const value = descendant(element, "default")?.text;
      if (value !== undefined)
        defaults.push({ scope: attributes.for ?? "all", name: names.get(attributes.id) ?? "", value });
    } else if (name === "data") {
      if (parent.name === "graph" && nameOf(element).toLowerCase() === "crs") crs = element.text.trim();
    } else {
      top ??= ancestors[1];
      if (top !== ancestors[1])
        throw new InputError(place, "the file holds a second graph; keep one", "several-graphs");
      const data = dataOf(element);
      if (name === "node") {
        const id = idOf(attributes.id, "id", place);
        const shape = { ...element, children: children.filter((child) => child.name === "data") };
        const caption = descendant(shape, "NodeLabel")?.text.trim();
        if (caption && !data.get("label") && !data.get("name")) data.set("label", caption);
        if (children.some((child) => child.name === "graph")) groups.add(id);
        addNode(nodes, {
          id,
          attributes: withPos(data),
          position: centreOf(descendant(shape, "Geometry")),
          place,
        });
      } else {
        const twoWay = isTwoWay(element, parent);
        const arrows = descendant(element, "Arrows")?.attributes;
        const unstated = attributes.directed === undefined && parent.attributes.edgedefault === undefined;
        if (!twoWay && (unstated || (arrows && (arrows.source !== "none" || arrows.target === "none"))))
          undecided++;
        const [from, to] = ["source", "target"].map((end) => idOf(attributes[end], end, place));
        addEdge(edges, { from, to, twoWay, attributes: data, place });
      }
    }
  });
  // A group is only a frame around nodes, unless an edge ends at it.
  for (const { from, to } of edges) for (const end of [from, to]) groups.delete(end);
  const unclear = phrase`${file}: ${undecided} of the edges show no single direction, and were read from source to target only; ${option("twoWay")} adds the reverse.`;
  return {
    nodes: nodes.filter(({ id }) => !groups.has(id)),
    edges,
    system: crs ? { kind: "degrees?", name: crs } : undefined,
    positions: nodes.some(({ position }) => position) ? "drawn" : undefined,
    caveats: undecided > 0 ? [{ note: warning("unclear-direction", unclear), settledBy: ["twoWay"] }] : [],
  };
}

function isTwoWay({ attributes: { directed }, place }: XmlElement, graph: XmlElement): boolean {
  if (!directed) return graph.attributes.edgedefault?.toLowerCase() === "undirected";
  if (!/^(true|false|[01])$/i.test(directed.trim()))
    throw new InputError(place, `directed must be true or false, found ${quote(directed)}`, "malformed-file");
  return /false|0/i.test(directed);
}

/** yEd gives a shape's corner. */
function centreOf(geometry: XmlElement | undefined): Point | undefined {
  if (!geometry) return undefined;
  const { x = 0, y = 0, width = 0, height = 0 } = geometry.attributes;
  const [corner, size] = [pointOf(x, y, geometry.place), pointOf(width, height, geometry.place)];
  return [corner[0] + size[0] / 2, corner[1] + size[1] / 2];
}
