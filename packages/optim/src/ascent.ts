/** What an oracle knows at one point. */
export interface Evaluation {
  readonly value: number;
  readonly subgradient: ArrayLike<number>;
  /** For a Lagrangian dual: the minimiser behind `value`. The methods average these into a primal solution. */
  readonly primal?: ArrayLike<number>;
}

/** A concave function. It may keep the point, which is never changed afterwards. */
export type Oracle = (point: Float64Array) => Evaluation | Promise<Evaluation>;

/** A method's state after an iteration, which is one call of the oracle. */
export interface Iteration {
  /** Counted from 1. */
  readonly iteration: number;
  readonly value: number;
  readonly bestValue: number;
  readonly bestPoint: Float64Array;
  /** The recovered primal point; empty if the oracle gives none. */
  readonly primal: Float64Array;
}

/** The options that both methods take. */
export interface AscentOptions<Report extends Iteration> {
  readonly start: ArrayLike<number>;
  /** The box, for all coordinates or for each. Default: unbounded. */
  readonly lower?: number | ArrayLike<number>;
  readonly upper?: number | ArrayLike<number>;
  /** Default 1000. */
  readonly maxIterations?: number;
  /** An abort ends the run after the present iteration. */
  readonly signal?: AbortSignal;
  /** Called after each iteration, and awaited. Returning `true` stops the run. */
  readonly onIteration?: (report: Report) => unknown;
}

export interface AscentResult extends Iteration {
  readonly status: "converged" | "iteration-limit" | "stopped" | "aborted";
}

export interface Sample {
  readonly value: number;
  readonly subgradient: Float64Array;
  readonly primal: Float64Array;
}

/** Milliseconds between yields to the event loop, without which no abort signal could arrive. A yield can take 4 ms. */
const YIELD_INTERVAL = 50;

/** What both methods need: the box, checked calls of the oracle, the best point, and when to end. */
export class Ascent<Report extends Iteration> {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly start: Float64Array;
  iteration = 0;
  bestValue: number = -Infinity;
  #bestPoint: Float64Array;
  #value = -Infinity;
  #lastYield = performance.now();
  readonly #oracle: Oracle;
  readonly #options: AscentOptions<Report>;

  constructor(oracle: Oracle, options: AscentOptions<Report>) {
    const start = new Float64Array(options.start);
    const side = (bound: number | ArrayLike<number>): Float64Array =>
      start.map((_, i) => (typeof bound === "number" ? bound : bound[i]));
    this.lower = side(options.lower ?? -Infinity);
    this.upper = side(options.upper ?? Infinity);
    const bad = start.findIndex((value, i) => !(Number.isFinite(value) && this.lower[i] <= this.upper[i]));
    if (bad >= 0) throw new RangeError(`coordinate ${bad} needs a finite start and lower ≤ upper`);
    this.start = this.project(start);
    this.#bestPoint = this.start;
    this.#oracle = oracle;
    this.#options = options;
  }

  project(point: Float64Array): Float64Array {
    return point.map((value, i) => Math.min(this.upper[i], Math.max(this.lower[i], value)));
  }

  async evaluate(point: Float64Array): Promise<Sample> {
    const { value, subgradient: given, primal = [] } = await this.#oracle(point);
    const subgradient = new Float64Array(given);
    this.iteration++;
    if (
      !Number.isFinite(value) ||
      subgradient.length !== point.length ||
      !subgradient.every(Number.isFinite)
    ) {
      throw new RangeError(
        `at iteration ${this.iteration} the oracle did not give a finite value and ${point.length} finite slopes`,
      );
    }
    this.#value = value;
    if (value > this.bestValue) [this.bestValue, this.#bestPoint] = [value, point];
    return { value, subgradient, primal: new Float64Array(primal) };
  }

  /** Reports the iteration, and returns the result if it was the last. */
  async report(
    primal: Float64Array,
    details: Omit<Report, keyof Iteration>,
    converged: boolean,
  ): Promise<AscentResult | undefined> {
    const { onIteration, signal, maxIterations = 1000 } = this.#options;
    const state = {
      iteration: this.iteration,
      value: this.#value,
      bestValue: this.bestValue,
      bestPoint: this.#bestPoint,
      primal,
    };
    const stop = await onIteration?.({ ...state, ...details } as Report);
    if (signal && performance.now() - this.#lastYield > YIELD_INTERVAL) {
      await new Promise((resolve) => setTimeout(resolve));
      this.#lastYield = performance.now();
    }
    if (converged) return { ...state, status: "converged" };
    if (stop === true) return { ...state, status: "stopped" };
    if (signal?.aborted) return { ...state, status: "aborted" };
    return this.iteration >= maxIterations ? { ...state, status: "iteration-limit" } : undefined;
  }
}
