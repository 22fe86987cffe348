import type { Plan, Problem } from "@rateflow/model";
import type { Load } from "@rateflow/proof";
import type { Resource } from "../resources/resource.ts";

/** What is minimised: a cost per sent bit, or the largest utilisation of a resource's items (a min-max goal). */
export interface Goal {
  /** The user's objective per unit of this one. */
  readonly unit: number;
  /** Per sender. */
  readonly cost: Float64Array;
  /**
   * The resource of a min-max goal. Only its worst item counts, so many plans tie, and a second stage picks the
   * cheapest.
   */
  readonly minMax?: Resource;
  objectiveOf(load: Load): number;
  /** Per link: the cost or energy of one bit that arrives, with no shadow prices. */
  plainLengths(): Float64Array;
  /** What a plan says for this goal alone. Without a load, there is no plan. */
  fields(problem: Problem, load?: Load): Partial<Plan>;
}
