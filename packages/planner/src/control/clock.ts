import { Stop } from "./stop.ts";

/**
 * Seconds after a stop that may go into finding a first plan, and into that and its verification together. Both end
 * before the 1.8 s after which the command gives up on the planner's thread.
 */
const GRACE = { searching: 0.7, finishing: 1.4 };

/** Milliseconds between yields to the event loop, without which no abort signal could arrive. A yield can take 4 ms. */
const YIELD_INTERVAL = 50;

/** The time limit and the abort signal of one solve. */
export class Clock {
  phase: keyof typeof GRACE = "searching";
  readonly signal: AbortSignal | undefined;
  #deadline: number;
  #cause: "time-limit" | "aborted" = "time-limit";
  #lastYield = performance.now();

  constructor({
    timeLimit = Infinity,
    signal,
  }: { readonly timeLimit?: number; readonly signal?: AbortSignal }) {
    this.signal = signal;
    this.#deadline = performance.now() + 1000 * timeLimit;
  }

  /** Negative after a stop. */
  get secondsLeft(): number {
    const now = performance.now();
    if (now < this.#deadline && this.signal?.aborted) [this.#deadline, this.#cause] = [now, "aborted"];
    return (this.#deadline - now) / 1000;
  }

  get aborted(): boolean {
    return this.secondsLeft <= 0;
  }

  /** Throws `Stop` after an abort or at the time limit. */
  check(): void {
    if (this.aborted) throw new Stop(this.#cause);
  }

  /** For the inside of long computations: throws `Stop` once the grace after a stop is over too. */
  readonly checkpoint = (): void => {
    if (this.secondsLeft <= -GRACE[this.phase]) throw new Stop(this.#cause);
  };

  /** Yields to the event loop if that is due, and then calls `check`. */
  async yieldToEventLoop(): Promise<void> {
    if (this.signal && performance.now() - this.#lastYield > YIELD_INTERVAL) {
      await new Promise((resolve) => setTimeout(resolve));
      this.#lastYield = performance.now();
    }
    this.check();
  }

  /** A clock that runs until the grace period after a stop is over. */
  gracePeriod(): Clock {
    return new Clock({ timeLimit: Math.min(0, this.secondsLeft) + GRACE.searching });
  }
}
