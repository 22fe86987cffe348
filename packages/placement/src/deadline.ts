import type { Plan } from "@rateflow/model";
import { InputError, option } from "@rateflow/model/notes";
import type { SolveOptions } from "@rateflow/planner";

/** What every search here takes. The time limit and the signal end it with the best so far. */
export type SearchOptions = Pick<SolveOptions, "backend" | "tolerance" | "timeLimit" | "signal">;

/** Milliseconds between turns of the event loop, in which a signal can arrive. */
const TURN = 50;

/** One time limit for a search of many solves. */
export class Deadline {
  readonly #options: SearchOptions;
  readonly #end: number;
  #lastTurn = performance.now();

  constructor(options: SearchOptions) {
    const { timeLimit = Infinity } = options;
    if (!(timeLimit >= 0))
      throw new InputError(option("timeLimit"), `expected at least 0 seconds, found ${timeLimit}`);
    this.#options = options;
    this.#end = performance.now() + 1000 * timeLimit;
  }

  get secondsLeft(): number {
    return Math.max(0, this.#end - performance.now()) / 1000;
  }

  /** Why the search must end, if it must. */
  get stop(): Required<Pick<Plan, "stoppedBy" | "stopCode">> | undefined {
    if (this.#options.signal?.aborted) return { stoppedBy: "an abort", stopCode: "aborted" };
    return this.secondsLeft > 0 ? undefined : { stoppedBy: "the time limit", stopCode: "time-limit" };
  }

  /** For one solve, within the time that is left. */
  get solveOptions(): SearchOptions {
    const { backend, tolerance, signal } = this.#options;
    return { backend, tolerance, signal, timeLimit: this.secondsLeft };
  }

  /** A deadline that comes in so many seconds, if this one does not come first. */
  within(seconds: number): Deadline {
    return new Deadline({ ...this.#options, timeLimit: Math.min(seconds, this.secondsLeft) });
  }

  /** For the one solve that must follow a stop. */
  get grace(): Deadline {
    return this.stop ? new Deadline({ ...this.#options, signal: undefined, timeLimit: 1 }) : this;
  }

  /** Whether the search may go on. */
  async allowsMore(): Promise<boolean> {
    if (performance.now() - this.#lastTurn > TURN) {
      await new Promise((resolve) => setTimeout(resolve));
      this.#lastTurn = performance.now();
    }
    return !this.stop;
  }
}
