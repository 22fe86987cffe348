import { type MessagePort, parentPort } from "node:worker_threads";
import type { Comparison, Plan, Problem } from "@rateflow/model";
import { renderReport } from "@rateflow/report";

export interface ReportOrder {
  readonly problem: Problem;
  readonly plan: Plan;
  readonly comparison?: Comparison<string>;
}

export interface ReportNews {
  readonly page: string;
}

const port = parentPort as MessagePort;

port.postMessage({});
port.once("message", ({ problem, plan, comparison }: ReportOrder) => {
  port.postMessage({ page: renderReport(problem, plan, { comparison }) } satisfies ReportNews);
});
