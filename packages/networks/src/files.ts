import { InputError, info, type NoteListener, option } from "@rateflow/model/notes";
import {
  IdMatcher,
  type InputFile,
  openTable,
  sectionsOf,
  type Table,
  type TableOptions,
} from "@rateflow/tables";
import type { Equipment } from "@rateflow/topology";
import type { DraftNode, LinkSource, NodeSource } from "./draft.ts";
import { type NetworkFile, openNetworkFile } from "./formats/open.ts";
import { graphLinks, graphNames, graphNodes } from "./from-graph.ts";
import { endsByPlace, endsOf } from "./link-list.ts";
import { linkHeader, readLinkTable } from "./link-table.ts";
import { NodeList } from "./node-list.ts";
import { positionHeader, readNodeTable } from "./node-table.ts";
import type { NetworkOptions } from "./options.ts";
import { findRoles, hasAll, isNamed } from "./roles.ts";

const knowsNone = (): boolean => false;

type Header = "nodesHeader" | "linksHeader";

function tableOptions(options: NetworkOptions, header: Header, onNote: NoteListener): TableOptions {
  const { encoding, delimiter, decimal } = options;
  return { encoding, delimiter, decimal, header: options[header], onNote };
}

async function tableOf(
  { text, trace }: NetworkFile,
  options: NetworkOptions,
  header: Header,
  note: NoteListener,
): Promise<Table> {
  try {
    return await openTable(text, {
      ...tableOptions(options, header, note),
      ...(trace && { encoding: "utf-8" }),
    });
  } catch (error) {
    throw error instanceof InputError && error.note.option === "header"
      ? error.renamed("header", header)
      : error;
  }
}

/** For messages. */
export function nameOfNodes({ nodes }: NetworkOptions): string {
  const [first, ...rest] = [nodes].flat();
  if (!first) throw new InputError(option("nodes"), "name one file at least");
  return rest.length > 0 ? `${first.name} and ${rest.length} more` : first.name;
}

type NodeFile = NodeSource & { readonly links?: () => LinkSource };

/** The nodes of the main file, and a way to read its links if it has any. */
export async function readNodeFile(
  options: NetworkOptions,
  equipment: Equipment,
  note: NoteListener,
): Promise<NodeFile> {
  const files = [options.nodes].flat();
  if (files.length !== 1) return readSeveral(files, options, equipment, note);
  const [[file], { columns = {} }] = [files, options];
  const opened = await openNetworkFile(file, options.encoding, undefined, note);
  const { graph, trace } = opened;
  if (graph) {
    const names = graphNames(graph, file.name, columns, note);
    const linked = graph.edges.length > 0 || graph.positions !== "exact";
    return {
      ...graphNodes(graph, names, file.name, columns),
      links: linked ? () => graphLinks(graph, names, file.name, options, note) : undefined,
    };
  }
  const sectioned = trace ? undefined : await readSections(file, options, equipment, note);
  if (sectioned) return sectioned;
  const table = await tableOf(opened, options, "nodesHeader", note);
  if (!trace && !listsLinks(table, options)) return readNodeTable(table, options, equipment, note);
  const links = readLinkTable(table, trace, knowsNone, options, note);
  note(info("nodes-from-links", `${file.name} lists links, so the nodes are their ends, with no positions.`));
  return { nodes: await endsOf(links), links: () => links };
}

/** Tables that each give some of the nodes, as logs with positions do. One with no ids is about the node that it is named after. */
async function readSeveral(
  files: readonly InputFile[],
  options: NetworkOptions,
  equipment: Equipment,
  note: NoteListener,
): Promise<NodeSource> {
  const list = new NodeList(nameOfNodes(options), true);
  // Each file would say the same of its columns, under its own name.
  const said = new Set<string>();
  const once: NoteListener = (given) => void (said.size < said.add(given.code).size && note(given));
  let system: NodeSource["system"];
  for (const [at, file] of files.entries()) {
    const table = await tableOf({ text: file }, options, "nodesHeader", once);
    const stem = file.name.replace(/^.*[\\/]|(\.[a-z]\w{1,6})+$/gi, "");
    const source = await readNodeTable(table, options, equipment, once, stem);
    if (at > 0 && (source.system?.unit !== system?.unit || source.system?.kind !== system?.kind))
      throw new InputError(
        file.name,
        `its positions have another unit than those of ${files[0].name}`,
        "mixed-units",
      );
    system = source.system;
    for (const node of source.nodes) list.add(node);
  }
  return { nodes: list.finish(once), system };
}

/** A workbook, an archive or a text that has a table of nodes and a table of links, each under such a name. */
async function readSections(
  file: InputFile,
  options: NetworkOptions,
  equipment: Equipment,
  note: NoteListener,
): Promise<NodeFile | undefined> {
  const tableCalled = async (pattern: RegExp, header: Header): Promise<Table | undefined> =>
    (await sectionsOf(file, tableOptions(options, header, note)))
      .find(({ name }) => pattern.test(name))
      ?.open();
  const linkTable = await tableCalled(/(^|\/)(edges|links)(\.\w+)?$/i, "linksHeader");
  const nodeTable =
    linkTable && (await tableCalled(/(^|\/)(nodes|vertices|stations)(\.\w+)?$/i, "nodesHeader"));
  if (!linkTable || !nodeTable) return undefined;
  const source = await readNodeTable(nodeTable, options, equipment, note);
  const ids = source.nodes.map(({ id }) => id);
  const matcher = new IdMatcher(ids, note);
  const links = (): LinkSource => {
    const table = readLinkTable(linkTable, undefined, (id) => matcher.knows(id), options, note);
    return ids.some((id) => /^\d+$/.test(id)) ? table : endsByPlace(table, ids, note);
  };
  return { ...source, links };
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
  const opened = await openNetworkFile(file, options.encoding, nodes, note);
  const { graph, trace } = opened;
  if (!graph)
    return readLinkTable(await tableOf(opened, options, "linksHeader", note), trace, knows, options, note);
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
