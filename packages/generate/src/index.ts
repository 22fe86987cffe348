export { generateProblem } from "./generate.ts";
export { checkGenerateOptions, type Experiment, experiments, type GenerateOptions } from "./options.ts";
