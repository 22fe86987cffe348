export type { SearchOptions } from "./deadline.ts";
export { type ChooseOptions, chooseSites, type Placement } from "./sites/choose.ts";
export { gridOver } from "./sites/grid.ts";
export { type Survey, type SurveyOptions, surveySites } from "./sites/survey.ts";
export { solveTree, type TreeOptions, withTreeRival } from "./trees/solve.ts";
