import { type Load, type ProblemInput, spendingOf } from "@rateflow/proof";
import type { PlanArrays } from "../plan/arrays.ts";
import type { CodedSimulation } from "./simulation.ts";

/** The share by which a valid plan may itself exceed a budget. */
const BUDGET_TOLERANCE = 1e-6;

/** What whole symbols put on each sender and budget. `load` is the same in bits per sample. */
export function trafficOf(
  problem: ProblemInput,
  planned: PlanArrays,
  perSender: Int32Array,
  load: Load,
): Pick<CodedSimulation, "links" | "broadcasts" | "budgets"> {
  const { senders, capacity } = planned;
  const used = [...perSender.keys()].filter((sender) => perSender[sender] > 0);
  const figures = (sender: number): { symbols: number; rate: number; overCapacity: boolean } => ({
    symbols: perSender[sender],
    rate: load.sent[sender],
    overCapacity: load.sent[sender] > capacity[sender] + 1e-9,
  });
  const spent = spendingOf(planned, load);
  return {
    links: used
      .filter((sender) => sender < senders.firstBroadcast)
      .map((sender) => ({ link: senders.links[sender], ...figures(sender) })),
    ...(problem.broadcasts && {
      broadcasts: used
        .filter((sender) => sender >= senders.firstBroadcast)
        .map((sender) => ({ broadcast: sender - senders.firstBroadcast, ...figures(sender) })),
    }),
    ...(problem.budgets && {
      budgets: problem.budgets.map(({ id, limit }, j) => ({
        budget: id,
        spent: spent[j],
        overLimit: spent[j] > limit * (1 + BUDGET_TOLERANCE),
      })),
    }),
  };
}
