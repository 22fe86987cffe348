// The entry `@rateflow/project/edits`: changes a problem by hand, with none of the readers of files.
export { applyEdits, type EditOptions } from "./edits/apply.ts";
export { addLink, changeLink, changeSender, senderOf, sendersOf, setCapacities } from "./edits/links.ts";
export {
  joiningRadius,
  positionAt,
  poweredNodes,
  setGateway,
  setTerminal,
  withoutNode,
  withPeriod,
  withSupply,
} from "./edits/nodes.ts";
export { nameOfLink, relinked } from "./edits/relink.ts";
export { removeLinks } from "./edits/remove-links.ts";
export { newIds, type SiteKind, siteEdits, sitesAt, withSites } from "./edits/sites.ts";
export { changeModel, setSource } from "./edits/sources.ts";
export type { Edits, LinkEdit, NodeEdit } from "./edits/types.ts";
export { guessRoles, type Roles } from "./roles.ts";
