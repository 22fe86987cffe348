import type { Geography, NetworkNode } from "@rateflow/model";
import { readNodes as readNetworkNodes } from "@rateflow/networks";
import type { AnyImportOptions } from "./import-options.ts";

/** The nodes that an import with these options would start from. `linked` says if their file has links too. */
export const readNodes: (options: Omit<AnyImportOptions, "terminals">) => Promise<{
  readonly nodes: readonly NetworkNode[];
  readonly linked: boolean;
  readonly geography?: Geography;
}> = readNetworkNodes;
