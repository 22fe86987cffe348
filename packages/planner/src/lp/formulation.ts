import type { RatePoint, Region } from "../instance/regions/region.ts";

/** One region's part of an LP solution. */
export interface RateState {
  readonly region: Region;
  readonly rates: Float64Array;
  readonly prices: Float64Array;
  /**
   * Whether the LP's objective has moved since the last update, so that dropping unused rows or columns cannot cycle.
   */
  readonly moved: boolean;
  /** Whether the flows are close enough to optimal for a thorough search to pay. */
  readonly settled: boolean;
  /** The share of the total rate by which the rates may miss the region. */
  readonly accuracy: number;
}

export interface FormulationUpdate {
  /** A point of the region at or near the LP's rates. */
  readonly point: RatePoint;
  /** Rows or columns added. With none, the LP describes the region well enough. */
  readonly edits: number;
  /** The gain bound: the most that the objective can still fall as the formulation improves, if that is known. */
  readonly gainBound?: number;
}

/** A rate region as rows and columns of the LP, generated a few at a time. */
export interface Formulation {
  update(state: RateState): FormulationUpdate;
}
