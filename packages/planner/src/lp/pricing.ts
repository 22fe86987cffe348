/** What a solve says about the senders. */
export interface Duals {
  /** Per terminal and node. */
  readonly potentials: readonly Float64Array[];
  readonly weight: Float64Array;
  /** The senders that are filled to capacity. */
  readonly full: readonly number[];
  /** A reduced cost smaller than this is within the solver's tolerance. */
  readonly reducedCostTolerance: number;
}

/** The pricing step of column generation: decides which streams the LP needs. */
export interface Pricing {
  /** Makes sure that the LP holds a path from this node to the terminal. */
  connect(node: number): void;
  /** Adds the streams that could lower the objective. Returns their number, and potentials for the proof. */
  extend(duals: Duals): { added: number; potentials: readonly Float64Array[] };
}
