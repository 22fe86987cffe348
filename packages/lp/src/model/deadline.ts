import type { LpSolveOptions } from "./backend.ts";

/** The time limit and the signal of one solve, shared by all its tries. */
export class Deadline {
  readonly #end: number;
  readonly #signal: LpSolveOptions["signal"];

  constructor({ timeLimit = Infinity, signal }: LpSolveOptions = {}) {
    this.#end = performance.now() + 1000 * timeLimit;
    this.#signal = signal;
  }

  get passed(): boolean {
    return performance.now() >= this.#end || Boolean(this.#signal?.aborted);
  }

  /** What is left, for the next try. */
  remaining(): LpSolveOptions & { readonly timeLimit: number } {
    const timeLimit = Math.max(1e-6, (this.#end - performance.now()) / 1000);
    return this.#signal ? { timeLimit, signal: this.#signal } : { timeLimit };
  }
}
