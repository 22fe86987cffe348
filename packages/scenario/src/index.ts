export {
  checkGenerateOptions,
  type Experiment,
  experiments,
  type GenerateOptions,
  generateProblem,
} from "@rateflow/generate";
export { type ReadingsOptions, type ReadLogOptions, readLog } from "@rateflow/logs";
export type { InputFile, TextOptions } from "@rateflow/tables";
export {
  type EquipmentOptions,
  findLinkRule,
  type LinkRule,
  linkByRule,
  type RadioRule,
  type RadiusRule,
  readQuantities,
} from "@rateflow/topology";
export { type Imported, importProblem } from "./import.ts";
export type { ImportOptions } from "./import-options.ts";
export { readNodes } from "./read-nodes.ts";
