import { checkLimit } from "@rateflow/model";
import { InputError, info, quote } from "@rateflow/model/notes";
import { systemCalled } from "../coordinates.ts";
import { type Graph, type Item, idOf, textOf, withPos } from "./graph.ts";
import { fieldsOf } from "./json.ts";

/** Reads the node-link JSON of NetworkX and D3. */
export function readNodeLink(file: string, json: ReadonlyMap<string, unknown>): Graph {
  const items = (field: string): Item[] => {
    const list = json.get(field);
    if (!Array.isArray(list))
      throw new InputError(
        file,
        `expected GeoJSON, or node-link JSON with a list of ${quote(field)}`,
        "unsupported-format",
      );
    checkLimit(field === "nodes" ? "nodes" : "linksTimesTerminals", list.length, file);
    return list.map((item, i) => ({ attributes: fieldsOf(item), place: `${file}, ${field}[${i}]` }));
  };
  const nodes = items("nodes").map(({ attributes, place }) => ({
    id: idOf(attributes.get("id") ?? attributes.get("name"), "id", place),
    attributes: withPos(attributes),
    place,
  }));
  const links = items(json.has("edges") ? "edges" : "links");
  // D3 and early NetworkX give an end as its place in the list of nodes.
  const ids = new Set(nodes.map(({ id }) => id));
  const ends = links.flatMap(({ attributes }) => [attributes.get("source"), attributes.get("target")]);
  const byIndex =
    ends.every((end) => typeof end === "number" && end in nodes) &&
    !ends.every((end) => ids.has(String(end)));
  const edges = links.map(({ attributes, place }) => {
    const [from, to] = ["source", "target"].map((end) =>
      byIndex ? nodes[Number(attributes.get(end))].id : idOf(attributes.get(end), end, place),
    );
    return { from, to, twoWay: json.get("directed") !== true, attributes, place };
  });
  const crs = textOf(fieldsOf(json.get("graph")).get("crs"));
  return {
    nodes,
    edges,
    system: crs ? systemCalled(crs) : undefined,
    caveats: byIndex
      ? [
          {
            note: info(
              "ends-by-index",
              `${file}: the links' ends are not all ids, so they were read as places in the list of nodes, from 0.`,
            ),
          },
        ]
      : [],
  };
}
