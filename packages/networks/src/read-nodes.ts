import type { Geography, NetworkNode } from "@rateflow/model";
import { equipmentOf } from "@rateflow/topology";
import { settleCoordinates } from "./coordinates.ts";
import { nameOfNodes, readNodeFile } from "./files.ts";
import { checkNetworkOptions, type NetworkOptions } from "./options.ts";
import { placeNodes } from "./projection.ts";

/** The nodes that an import would start from, for an app that asks for the rest. `linked` says if their file has links too. */
export async function readNodes(options: Omit<NetworkOptions, "terminals">): Promise<{
  readonly nodes: readonly NetworkNode[];
  readonly linked: boolean;
  readonly geography?: Geography;
}> {
  const all = { ...options, links: undefined, terminals: [] };
  checkNetworkOptions(all);
  const quiet = (): void => {};
  const equipment = equipmentOf(all);
  const source = await readNodeFile(all, equipment, quiet);
  const { nodes: drafts, plane } = await settleCoordinates(source, all, nameOfNodes(all), quiet);
  const { nodes, geography } = placeNodes(drafts, plane, all, quiet);
  return { nodes, linked: source.links !== undefined, ...(geography && { geography }) };
}
