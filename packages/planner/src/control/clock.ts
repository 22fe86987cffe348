/** Ends a method early. The search keeps what was found. */
export class Stop extends Error {}

/** Seconds after a stop that may go into a first plan, and into that and its check together. */
const GRACE = { searching: 0.7, finishing: 1.4 };

/** Milliseconds between turns of the event loop, without which no abort signal could arrive. */
const BREATH = 50;

/** The time limit and the abort signal of one solve. */
export class Clock {
  phase: keyof typeof GRACE = "searching";
  readonly signal: AbortSignal | undefined;
  #deadline: number;
  #cause = "the time limit";
  #lastBreath = performance.now();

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
    if (now < this.#deadline && this.signal?.aborted) [this.#deadline, this.#cause] = [now, "an abort"];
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

  /** Lets the event loop turn, and then checks. */
  async breathe(): Promise<void> {
    if (this.signal && performance.now() - this.#lastBreath > BREATH) {
      await new Promise((resolve) => setTimeout(resolve));
      this.#lastBreath = performance.now();
    }
    this.check();
  }

  /** A clock for a last try after a stop. */
  overtime(): Clock {
    return new Clock({ timeLimit: Math.min(0, this.secondsLeft) + GRACE.searching });
  }
}
