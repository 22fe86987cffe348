import { checkLimit } from "@rateflow/model";
import { InputError, info, option, phrase, quote } from "@rateflow/model/notes";
import { type Caveat, type Graph, type Item, idOf, textOf, withPos } from "./graph.ts";
import { fieldsOf } from "./json.ts";

/** The attribute by which links name the nodes. Where nodes have no id or name, it is one that tells them apart and that an end holds. */
function keyOf(nodes: readonly Item[], links: readonly Item[]): string {
  if (nodes.some(({ attributes }) => attributes.has("id"))) return "id";
  const end = links[0]?.attributes.get("source");
  const fitting = [...(nodes[0]?.attributes.keys() ?? [])].filter((name) => {
    const values = new Set(nodes.map(({ attributes }) => textOf(attributes.get(name))));
    const named = textOf(typeof end === "object" ? fieldsOf(end).get(name) : end);
    return !values.has("") && values.size === nodes.length && (end === undefined || values.has(named));
  });
  // A number may be a place in the list, and fit some attribute by chance.
  const byName =
    nodes.some(({ attributes }) => attributes.has("name")) &&
    (typeof end !== "string" || fitting.includes("name"));
  return byName ? "name" : (fitting[0] ?? "id");
}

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
  const [entries, links] = [items("nodes"), items(json.has("edges") ? "edges" : "links")];
  const key = keyOf(entries, links);
  // D3 after a simulation, and Zigbee2MQTT, give an end as the node itself.
  const endOf = ({ attributes }: Item, end: string): unknown => {
    const value = attributes.get(end);
    return typeof value === "object" && !Array.isArray(value) ? fieldsOf(value).get(key) : value;
  };
  const nodes = entries.map(({ attributes, place }) => ({
    id: idOf(attributes.get(key) ?? attributes.get("name"), "id", place),
    attributes: withPos(attributes),
    place,
  }));
  // D3 and early NetworkX give an end as its place in the list of nodes.
  const ids = new Set(nodes.map(({ id }) => id));
  const ends = links.flatMap((link) => [endOf(link, "source"), endOf(link, "target")]);
  const byIndex =
    ends.every((end) => typeof end === "number" && end in nodes) &&
    !ends.every((end) => ids.has(String(end)));
  // A Zigbee neighbour table says how well one node hears another, which holds for that direction alone.
  const measured =
    !json.has("directed") &&
    links.some(({ attributes }) => attributes.has("lqi") || attributes.has("linkquality"));
  const edges = links.map((link) => {
    const { attributes, place } = link;
    const [from, to] = ["source", "target"].map((end) =>
      byIndex ? nodes[Number(endOf(link, end))].id : idOf(endOf(link, end), end, place),
    );
    return { from, to, twoWay: json.get("directed") !== true && !measured, attributes, place };
  });
  const indexed = `${file}: the links' ends are not all ids, so they were read as places in the list of nodes, from 0.`;
  const oneWay: Caveat = {
    note: info(
      "one-way-links",
      phrase`${file}: each link has its own quality, so it counts in one direction; ${option("twoWay")} adds the other.`,
    ),
    settledBy: ["twoWay"],
  };
  const crs = textOf(fieldsOf(json.get("graph")).get("crs"));
  return {
    nodes,
    edges,
    system: crs ? { kind: "degrees?", name: crs } : undefined,
    caveats: [...(byIndex ? [{ note: info("ends-by-index", indexed) }] : []), ...(measured ? [oneWay] : [])],
  };
}
