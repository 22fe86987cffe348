import type { Row } from "@rateflow/lp";

export type Options = Readonly<Record<string, boolean | number | string>>;

/**
 * Past this many rows, primal simplex can stall for many times the dual's time. And after an edit, steepest-edge
 * weights take a solve per row to set up, which does not pay in a run of brief solves.
 */
const MANY_ROWS = 5000;

/** New columns are few, and a solve is brief, where there are more rows than this for each column or pivot. */
const ROWS_PER = { column: 12, pivot: 50 };

const SIMPLEX = { chosenByHighs: 0, dual: 1 };
const WEIGHTS = { chosenByHighs: -1, devex: 1 };

/**
 * The pivots after which a solve has stalled or cycles. Simplex usually needs two or three per row, and fewer from a
 * basis.
 */
export function stallPivots(rows: number, columns: number, from: "basis" | "scratch"): number {
  return Math.min(2 ** 31 - 1, (from === "basis" ? 1 : 3) * (1000 + 10 * (columns + rows)));
}

/** Chooses one model's kind of simplex from its edits and its last solves. The user's `options` win. */
export class Strategy {
  readonly options: Options;
  /** True until a row is added as a cut (with two entries or more), or primal simplex stalls. */
  #suitsPrimal = true;
  #newColumns = 0;
  #lastPivots = Infinity;

  constructor(options: Options) {
    this.options = options;
  }

  addColumns(count: number): void {
    this.#newColumns += count;
  }

  addRows(rows: readonly Row[]): void {
    this.#suitsPrimal &&= rows.every(({ indices }) => (indices?.length ?? 0) <= 1);
  }

  /** The settings to try in turn from the model's basis. Asking for the next means that the last one failed. */
  *tries(rows: number, columns: number): Generator<Options> {
    const { options } = this;
    const [large, few] = [rows > MANY_ROWS, this.#newColumns * ROWS_PER.column < rows];
    this.#newColumns = 0;
    // After a few new columns primal simplex is far quicker, unless it stalls. So it gets a short try.
    if (
      large &&
      few &&
      this.#suitsPrimal &&
      !options.simplex_strategy &&
      options.simplex_iteration_limit === undefined
    ) {
      yield { simplex_strategy: SIMPLEX.chosenByHighs, simplex_iteration_limit: Math.ceil(rows / 4) };
      this.#suitsPrimal = false;
    }
    const brief = large && this.#lastPivots * ROWS_PER.pivot < rows;
    yield {
      simplex_iteration_limit: options.simplex_iteration_limit ?? stallPivots(rows, columns, "basis"),
      simplex_dual_edge_weight_strategy:
        options.simplex_dual_edge_weight_strategy ?? (brief ? WEIGHTS.devex : WEIGHTS.chosenByHighs),
      simplex_strategy: options.simplex_strategy || (large ? SIMPLEX.dual : SIMPLEX.chosenByHighs),
    };
  }

  /** Records the pivots of a solve that ended at an optimum. */
  solved(rows: number, pivots: () => number): void {
    if (rows > MANY_ROWS) this.#lastPivots = pivots();
  }
}
