import { InputError, info, type NoteListener } from "@rateflow/model/notes";
import { IdMatcher, type InputFile, openTable, type Table } from "@rateflow/tables";
import type { Equipment } from "@rateflow/topology";
import type { DraftNode, LinkSource, NodeSource } from "./draft.ts";
import { openNetworkFile } from "./formats/open.ts";
import { graphLinks, graphNames, graphNodes } from "./from-graph.ts";
import { endsOf } from "./link-list.ts";
import { linkHeader, readLinkTable } from "./link-table.ts";
import { positionHeader, readNodeTable } from "./node-table.ts";
import type { NetworkOptions } from "./options.ts";
import { findRoles, hasAll, isNamed } from "./roles.ts";

const knowsNone = (): boolean => false;

function tableOf(
  file: InputFile,
  trace: boolean,
  { encoding, delimiter, decimal }: NetworkOptions,
  onNote: NoteListener,
): Promise<Table> {
  return openTable(file, { encoding: trace ? "utf-8" : encoding, delimiter, decimal, onNote });
}

/** The nodes of the main file, and a way to read its links if it has any. */
export async function readNodeFile(
  options: NetworkOptions,
  equipment: Equipment,
  note: NoteListener,
): Promise<NodeSource & { readonly links?: () => LinkSource }> {
  const { nodes: file, columns = {} } = options;
  const { graph, text, trace } = await openNetworkFile(file, options.encoding, undefined, note);
  if (graph) {
    const names = graphNames(graph, file.name, columns, note);
    const linked = graph.edges.length > 0 || graph.positions !== "exact";
    return {
      ...graphNodes(graph, names, file.name, columns),
      links: linked ? () => graphLinks(graph, names, file.name, options, note) : undefined,
    };
  }
  const table = await tableOf(text, trace, options, note);
  if (!trace && !listsLinks(table, options)) return readNodeTable(table, options, equipment, note);
  const links = readLinkTable(table, trace, knowsNone, options, note);
  note(info("nodes-from-links", `${file.name} lists links, so the nodes are their ends, with no positions.`));
  return { nodes: await endsOf(links), links: () => links };
}

function listsLinks(table: Table, options: NetworkOptions): boolean {
  const { columns = {} } = options;
  if (options.links || options.radius !== undefined || options.radio !== undefined) return false;
  return (
    isNamed(columns, "from") ||
    (!positionHeader(table, options) && linkHeader(table, knowsNone, columns) !== undefined)
  );
}

/** Links in a file of their own, between these nodes. */
export async function readLinkFile(
  file: InputFile,
  nodes: readonly DraftNode[],
  options: NetworkOptions,
  note: NoteListener,
): Promise<LinkSource> {
  const ids = new IdMatcher(
    nodes.map(({ id }) => id),
    note,
  );
  const knows = (id: string): boolean => ids.knows(id);
  const { graph, text, trace } = await openNetworkFile(file, options.encoding, nodes, note);
  if (!graph) return readLinkTable(await tableOf(text, trace, options, note), trace, knows, options, note);
  if (graph.edges.length === 0 && graph.positions === "exact")
    throw new InputError(file.name, "the file holds no lines to read as links", "empty-file");
  // The node list may go by the graph's ids, its labels, or the attribute that `columns` names in both.
  const attributes = [...(graph.nodes[0]?.attributes.keys() ?? [])];
  const namings = [{}, { id: "id" }, { id: options.columns?.id }, { id: "label" }]
    .filter(
      (columns) =>
        !isNamed(columns, "id") || hasAll(findRoles([...attributes, "id"], ["id"], columns, false), "id"),
    )
    .map((columns) => graphNames(graph, file.name, columns, () => undefined));
  const fitting = namings.find((names) => [...names.values()].every(knows));
  return graphLinks(graph, fitting ?? namings[0], file.name, options, note);
}
