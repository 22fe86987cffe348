import type { LpRecovery } from "@rateflow/lp";
import type { Recoveries } from "@rateflow/model";

/** A step that runs only when the usual one has failed. docs/methods.md says what each does. */
export type Recovery =
  | `backend-${LpRecovery}`
  | `bundle-${"restarted" | "pairwise-step"}`
  | "lp-rescaled"
  | "lp-rebuilt"
  | "second-stage-relaxed"
  | "separation-restarted"
  | "exchange-arcs-abandoned"
  | "interior-point-abandoned"
  | "ceo-point-repaired"
  | "plan-below-bound"
  | "cut-relaxed"
  | "budgets-relaxed"
  | "shadow-prices-raised"
  | "fujishige-abandoned"
  | "terminals-planned-apart";

export type OnRecovery = (recovery: Recovery) => void;

/** The `recoveries` field of a plan or a trace point: these, added to the `earlier` counts. With none it is left out. */
export function countRecoveries(
  fired: readonly Recovery[],
  earlier?: Recoveries,
): { recoveries?: Recoveries } {
  if (fired.length === 0) return {};
  const recoveries = { ...earlier };
  for (const code of fired) recoveries[code] = (recoveries[code] ?? 0) + 1;
  return { recoveries };
}
