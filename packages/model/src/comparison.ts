import type { Plan, PlanStatus } from "./plan.ts";

type PlannerKind = "compress-alone" | "no-network-coding" | "shortest-path-tree" | "no-broadcast";

/** A common way to run the network, at its own optimum. Other packages add kinds of their own. */
export interface Alternative<Kind extends string = PlannerKind> {
  readonly kind: Kind;
  /** A few words for a person. */
  readonly title: string;
  readonly status: PlanStatus;
  readonly objective: number | null;
  /** The share of this objective that the optimum saves; `null` unless both have a plan. Overhearing can make it negative. */
  readonly saving: number | null;
}

/** What a plan saves over the alternatives, and what is worth upgrading. */
export interface Comparison<Kind extends string = PlannerKind> {
  readonly plan: Plan;
  readonly alternatives: readonly Alternative<Kind>[];
  /** The most that the objective falls per extra bit of capacity, largest first. */
  readonly linkUpgrades: readonly { readonly link: number; readonly value: number }[];
  /** The most that the objective falls per extra unit of battery, largest first. */
  readonly batteryUpgrades: readonly { readonly node: string; readonly value: number }[];
  /** The same per extra bit of a broadcast's capacity, if the problem has broadcasts. */
  readonly broadcastUpgrades?: readonly { readonly broadcast: number; readonly value: number }[];
  /** The same per extra unit of a budget, if the problem has budgets. */
  readonly budgetUpgrades?: readonly { readonly budget: string; readonly value: number }[];
}
