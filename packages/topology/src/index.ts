export { assembleProblem } from "./assemble.ts";
export { cutOffNotes } from "./cut-off.ts";
export {
  type Equipment,
  type EquipmentOptions,
  equipmentOf,
  equipmentRules,
  joulesOf,
  readQuantities,
} from "./equipment.ts";
export { findLinkRule } from "./find-rule.ts";
export { gatewaysOf, withServer } from "./gateways.ts";
export { linkByRule } from "./link-by-rule.ts";
export { linksWithin } from "./links-within.ts";
export { costOf, type LinkRule, type RadioRule, type RadiusRule } from "./rule.ts";
export { positionOf, type Ruler, rulerOf } from "./ruler.ts";
