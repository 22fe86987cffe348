export { type Cell, formatCsv, type PlanTable, planTables, planToCsv } from "./csv.ts";
export { planToDot, planToGraphml } from "./graph-formats.ts";
export { formatComparison, formatSummary, formatTable } from "./summary.ts";
export { verdict } from "./wording.ts";
