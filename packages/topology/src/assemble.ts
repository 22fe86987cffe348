import { oldestFormat, type Problem, parseProblem } from "@rateflow/model";
import { omitUndefined } from "@rateflow/model/values";
import type { Equipment, EquipmentOptions } from "./equipment.ts";
import { gatewaysOf } from "./gateways.ts";
import { radioModelOf } from "./radio-model.ts";

/** Adds what the equipment says of the whole problem, and checks it in the oldest format that can hold it. */
export function assembleProblem(
  draft: Omit<Problem, "format">,
  equipment: Equipment,
  { commonRates }: EquipmentOptions,
): Problem {
  const { period, idle, inJoules, radio } = equipment;
  const terminals = new Set([...draft.terminals, ...gatewaysOf(draft)]);
  const problem = omitUndefined({
    ...draft,
    nodes: draft.nodes.map((node) =>
      idle && (node.battery !== undefined || !terminals.has(node.id)) ? { ...node, idle } : node,
    ),
    ...(radio && {
      geography: { ...draft.geography, metresPerUnit: 1 },
      radioModel: radioModelOf(radio, equipment),
    }),
    period,
    units: draft.units ?? (inJoules ? { energy: "J" } : undefined),
    commonRates: commonRates || undefined,
  });
  return parseProblem({ format: oldestFormat(problem), ...problem });
}
