import type { LpSolveOptions } from "./backend.ts";

/** The time limit, the signal and the listener of one solve, shared by all its tries. */
export class Deadline {
  readonly onRecovery: LpSolveOptions["onRecovery"];
  readonly #end: number;
  readonly #signal: LpSolveOptions["signal"];

  constructor({ timeLimit = Infinity, signal, onRecovery }: LpSolveOptions = {}) {
    this.onRecovery = onRecovery;
    this.#end = performance.now() + 1000 * timeLimit;
    this.#signal = signal;
  }

  get passed(): boolean {
    return performance.now() >= this.#end || Boolean(this.#signal?.aborted);
  }

  /** What is left, for the next try. */
  remaining(): LpSolveOptions & { readonly timeLimit: number } {
    const timeLimit = Math.max(1e-6, (this.#end - performance.now()) / 1000);
    const [signal, { onRecovery }] = [this.#signal, this];
    return { timeLimit, ...(signal && { signal }), ...(onRecovery && { onRecovery }) };
  }
}
