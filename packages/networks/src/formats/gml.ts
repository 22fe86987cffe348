import { checkLimit } from "@rateflow/model";
import { InputError, quote } from "@rateflow/model/notes";
import {
  addEdge,
  addNode,
  type Graph,
  type GraphEdge,
  type GraphNode,
  idOf,
  pointOf,
  textOf,
  withPos,
} from "./graph.ts";
import { checkGraphLimit } from "./limits.ts";

interface Entry {
  readonly key: string;
  readonly value: string | Entry[];
  readonly line: number;
}

const ENTITIES: Record<string, string> = { amp: "&", quot: '"', lt: "<", gt: ">", apos: "'" };

function unescaped(text: string): string {
  return text.replace(/&(?:#(\d{1,6})|#x([\da-f]{1,5})|(amp|quot|lt|gt|apos));/g, (_, decimal, hex, name) =>
    name ? ENTITIES[name] : String.fromCodePoint(decimal ? Number(decimal) : Number.parseInt(hex, 16)),
  );
}

/** GML is keys, each followed by a number, a quoted text or a list in brackets. A graph's nodes and edges go to `visit` as they close, and are not kept. */
function parse(file: string, text: string, visit: (entry: Entry) => void): Entry[] {
  const top: Entry[] = [];
  const open = [{ list: top, line: 1 }];
  let key: string | undefined;
  let [line, held] = [1, 0];
  const refuse = (reason: string, at = line): InputError =>
    new InputError(`${file}, line ${at}`, `broken GML: ${reason}`, "malformed-file");
  for (const [token] of text.matchAll(/\n|#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g)) {
    const { list } = open[open.length - 1];
    if (token === "\n") line++;
    else if (token.startsWith("#")) continue;
    else if (key === undefined) {
      if (token === "]" && open.length > 1) {
        open.pop();
        const { list: siblings } = open[open.length - 1];
        if (
          open.length === 2 &&
          top.at(-1)?.key === "graph" &&
          /^(node|edge)$/.test(siblings[siblings.length - 1].key)
        ) {
          visit(siblings.splice(-1)[0]);
          held = siblings.length;
        }
      } else if (/^[\p{L}_]/u.test(token)) key = token;
      else throw refuse(`expected a key, found ${quote(token)}`);
    } else {
      if (token === "]") throw refuse(`${quote(key)} has no value`);
      const quoted = token.startsWith('"');
      if (quoted && (token.length === 1 || !token.endsWith('"')))
        throw refuse("a quote opens here and never closes");
      const value = token === "[" ? [] : quoted ? unescaped(token.slice(1, -1)) : token;
      list.push({ key, value, line });
      checkGraphLimit("items in one node or edge", ++held, file);
      if (Array.isArray(value)) checkLimit("jsonDepth", open.push({ list: value, line }), file);
      if (quoted) line += token.split("\n").length - 1;
      key = undefined;
    }
  }
  if (open.length > 1) throw refuse("a bracket opens here and never closes", open[open.length - 1].line);
  return top;
}

/** A key that repeats makes a list, as NetworkX writes a `pos`. */
function attributesOf(value: unknown): Map<string, unknown> {
  const attributes = new Map<string, unknown>();
  for (const { key, value: own } of Array.isArray(value) ? (value as Entry[]) : [])
    attributes.set(key, key === "pos" && attributes.has(key) ? [attributes.get(key), own].flat() : own);
  return attributes;
}

export function readGml(file: string, text: string): Graph {
  const nodes: GraphNode[] = [];
  const edges: GraphEdge[] = [];
  const visit = ({ key, value, line }: Entry): void => {
    const [attributes, place] = [attributesOf(value), `${file}, line ${line}`];
    if (key === "node" && attributes.get("isGroup") !== "1") {
      const drawn = attributesOf(attributes.get("graphics"));
      const position = drawn.has("x") ? pointOf(drawn.get("x"), drawn.get("y"), place) : undefined;
      addNode(nodes, {
        id: idOf(attributes.get("id"), "id", place),
        attributes: withPos(attributes),
        position,
        place,
      });
    } else if (key === "edge") {
      const [from, to] = ["source", "target"].map((end) => idOf(attributes.get(end), end, place));
      addEdge(edges, { from, to, twoWay: true, attributes, place });
    }
  };
  const [graph, second] = parse(file, text, visit).filter(({ key }) => key === "graph");
  if (second)
    throw new InputError(
      `${file}, line ${second.line}`,
      "the file holds a second graph; keep one",
      "several-graphs",
    );
  if (!Array.isArray(graph?.value))
    throw new InputError(file, "broken GML: expected graph [ … ]", "malformed-file");
  const about = attributesOf(graph.value);
  const crs = textOf(about.get("crs"));
  return {
    nodes,
    edges: about.get("directed") === "1" ? edges.map((edge) => ({ ...edge, twoWay: false })) : edges,
    system: crs ? { kind: "degrees?", name: crs } : undefined,
    positions: nodes.some(({ position }) => position) ? "drawn" : undefined,
    namedBy: ["label", "name"].find((name) => nodes.some(({ attributes }) => textOf(attributes.get(name)))),
  };
}
