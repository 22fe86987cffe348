export { type ComparisonView, describeChange, viewComparison } from "./comparison.ts";
export { spreadApart } from "./network/spread.ts";
export { type PlanView, viewPlan } from "./plan-view.ts";
export { type ReplayView, viewReplay } from "./replay.ts";
export { caveats } from "./verdict.ts";
export { namesOf } from "./wording.ts";
