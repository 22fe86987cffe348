/** Sparse coefficients: `values[i]` belongs to `indices[i]`, and no index is repeated. */
export interface Entries {
  readonly indices: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** Either side may be infinite. */
export interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

/** A variable, with its coefficients in rows that already exist. */
export interface Column extends Bounds, Partial<Entries> {
  readonly cost: number;
}

/** A constraint lower ≤ Σ value · variable ≤ upper, over columns that already exist. */
export interface Row extends Bounds, Partial<Entries> {}

/** An optimum, with its primal and dual values. */
export interface LpSolution {
  readonly status: "optimal";
  readonly objective: number;
  /** One per column. */
  readonly values: Float64Array;
  /** One per row: the objective's rise per unit rise of its bound. ≥ 0 at a lower bound, ≤ 0 at an upper. */
  readonly duals: Float64Array;
}

/** A solve that gave no solution, and so no numbers to misread. */
export interface LpFailure {
  readonly status: "infeasible" | "unbounded" | "time-limit" | "too-large" | "numerical-failure";
  readonly message?: string;
}

/** An optimum, or the reason why there is none. */
export type LpResult = LpSolution | LpFailure;

/**
 * What a backend did after a failure: solved again with other settings, solved again in another scaling, or
 * loaded its solver again after a crash. Later releases may add kinds.
 */
export type LpRecovery = "retried" | "rescaled" | "reloaded";

/** The limits of one solve. */
export interface LpSolveOptions {
  /** Seconds for this solve. */
  readonly timeLimit?: number;
  /**
   * For a caller that has chosen the units and checks the answer: an optimum that meets absolute
   * tolerances will do, however small or large some numbers are.
   */
  readonly approximate?: boolean;
  /** Polled during the solve, without the event loop. Once it is aborted the status is `time-limit`. */
  readonly signal?: { readonly aborted: boolean };
  /** Called as each recovery starts. A backend need not report any. */
  readonly onRecovery?: (kind: LpRecovery) => void;
}

/**
 * A linear program to minimise, which can be edited between solves. Rows and columns are numbered
 * from 0 as they are added, and a removal closes the gaps. A malformed edit throws a `RangeError` and
 * changes nothing. After `dispose`, every other method fails.
 */
export interface LpModel {
  readonly columnCount: number;
  readonly rowCount: number;
  /** Appends variables, with their entries in the rows that exist. */
  addColumns(columns: readonly Column[]): void;
  /** Appends constraints, with their entries in the columns that exist. */
  addRows(rows: readonly Row[]): void;
  /** Removes variables. The later ones move up to close the gaps. */
  removeColumns(columns: readonly number[]): void;
  /** Removes constraints. The later ones move up to close the gaps. */
  removeRows(rows: readonly number[]): void;
  /** Changes these columns' costs. */
  setCosts(columns: readonly number[], costs: ArrayLike<number>): void;
  /** Changes these columns' bounds. */
  setColumnBounds(columns: readonly number[], bounds: readonly Bounds[]): void;
  /** Changes these rows' bounds. */
  setRowBounds(rows: readonly number[], bounds: readonly Bounds[]): void;
  /** Minimises the model as it stands. */
  solve(options?: LpSolveOptions): Promise<LpResult>;
  /** Frees the model. Safe to call twice. */
  dispose(): void;
}

/** A linear programming solver. */
export interface LpBackend {
  readonly name: string;
  /** Makes an empty model. */
  createModel(): LpModel;
}
