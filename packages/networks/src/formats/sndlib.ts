import { InputError, option, phrase, quote, warning } from "@rateflow/model/notes";
import type { CoordinateSystem } from "../draft.ts";
import { addEdge, addNode, type Graph, type GraphEdge, type GraphNode, idOf, pointOf } from "./graph.ts";
import { descendant, readXml } from "./xml.ts";

const NODE = /^([^\s()]+)\s*(?:\(\s*([^\s()]+)\s+([^\s()]+)\s*\))?$/;
const LINK =
  /^[^\s()]+\s*\(\s*([^\s()]+)\s+([^\s()]+)\s*\)\s*(\S+)\s+\S+\s+(\S+)\s+([^\s(]+)\s*\(\s*([^\s()]*)[^()]*\)$/;

type Figures = Record<
  "preInstalledCapacity" | "routingCost" | "setupCost" | "moduleCapacity",
  string | undefined
>;

/** SNDlib's links carry traffic both ways. */
function edgeOf(from: string, to: string, figures: Figures, place: string): GraphEdge {
  return { from, to, twoWay: true, attributes: new Map(Object.entries(figures)), place };
}

/** Its figures belong to a design problem and state no unit, so none gets a role unasked. */
function graphOf(file: string, nodes: GraphNode[], edges: GraphEdge[], system: CoordinateSystem): Graph {
  const has = (name: keyof Figures): boolean =>
    edges.some(({ attributes }) => Number(attributes.get(name)) > 0);
  const unused = [
    ["preInstalledCapacity", "capacity"],
    ["moduleCapacity", "capacity"],
    ["routingCost", "cost"],
  ] as const;
  const caveats = unused
    .filter(([name]) => has(name))
    .map(([name, role]) => ({
      note: warning(
        "column-unused",
        phrase`${file}: the links' ${name} is not used; ${option("columns", { [role]: name })} makes it the ${role}.`,
      ),
      settledBy: [role],
    }));
  return { nodes, edges, system, positions: "exact", caveats };
}

export function readSndlibText(file: string, text: string): Graph {
  const nodes: GraphNode[] = [];
  const edges: GraphEdge[] = [];
  let section: { name: string; place: string } | undefined;
  for (const [at, whole] of text.split("\n").entries()) {
    const [line, place] = [whole.replace(/#.*/, "").trim(), `${file}, line ${at + 1}`];
    const refuse = (expected: string): InputError =>
      new InputError(place, `expected ${expected}, found ${quote(line)}`, "malformed-file");
    if (line === "") continue;
    if (!section) {
      const name = /^(NODES|LINKS)\s*\($/.exec(line)?.[1];
      if (name) section = { name, place };
    } else if (line === ")") section = undefined;
    else if (section.name === "NODES") {
      const [, id, x, y] = NODE.exec(line) ?? [];
      if (!id) throw refuse("a node, as ID ( LONGITUDE LATITUDE )");
      addNode(nodes, { id, attributes: new Map(), position: x ? pointOf(x, y, place) : undefined, place });
    } else {
      const [, from, to, preInstalledCapacity, routingCost, setupCost, moduleCapacity] =
        LINK.exec(line) ?? [];
      if (!from) throw refuse("a link, as ID ( SOURCE TARGET ), four numbers and ( MODULES )");
      addEdge(
        edges,
        edgeOf(from, to, { preInstalledCapacity, routingCost, setupCost, moduleCapacity }, place),
      );
    }
  }
  if (section)
    throw new InputError(section.place, `${section.name} opens here and never closes`, "malformed-file");
  return graphOf(file, nodes, edges, { kind: "degrees?" });
}

export function readSndlibXml(file: string, text: string): Graph {
  const nodes: GraphNode[] = [];
  const edges: GraphEdge[] = [];
  let drawn = false;
  readXml(file, text, ["node", "link"], (element, ancestors) => {
    const { place } = element;
    const field = (name: string, within = element): string | undefined =>
      descendant(within, name)?.text.trim();
    if (element.name === "node") {
      drawn ||= ancestors[ancestors.length - 1].attributes.coordinatesType === "pixel";
      const position = descendant(element, "coordinates") && pointOf(field("x"), field("y"), place);
      addNode(nodes, {
        id: idOf(element.attributes.id, "id", place),
        attributes: new Map(),
        position,
        place,
      });
      return;
    }
    const [from, to] = ["source", "target"].map((end) => idOf(field(end), end, place));
    const [preInstalledCapacity = "0", moduleCapacity] = ["preInstalledModule", "addModule"].map((name) => {
      const module = descendant(element, name);
      return module && field("capacity", module);
    });
    const [routingCost = "0", setupCost = "0"] = [field("routingCost"), field("setupCost")];
    addEdge(edges, edgeOf(from, to, { preInstalledCapacity, routingCost, setupCost, moduleCapacity }, place));
  });
  return graphOf(file, nodes, edges, { kind: drawn ? "drawing" : "degrees?" });
}
