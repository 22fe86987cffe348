import type { FrameCodebook } from "@rateflow/frames";

/** The smallest frame's share of a sensor's memory, and the bytes that a value can take. */
const [HELD_FRAME_BYTES, VALUE_BYTES] = [11, 4];

/** A token bucket on the radio's times, so that a backlog from a broker passes however fast it comes. */
export class FloodLimit {
  readonly #burst: number;
  readonly #perSecond: number;
  #tokens: number;
  #at: number | undefined;

  /** Lets through four times a block of the longest values and all that a sensor holds, in each block or hour. */
  constructor({ wait, payload, memory, clock }: FrameCodebook) {
    const blockSeconds = (wait * clock.period) / (clock.kind === "number" ? 1 : 1000);
    this.#burst = 4 * Math.ceil((VALUE_BYTES * wait) / (payload / 2) + memory / HELD_FRAME_BYTES + 8);
    this.#perSecond = this.#burst / Math.min(3600, blockSeconds);
    this.#tokens = this.#burst;
  }

  admits(at: number): boolean {
    this.#tokens = Math.min(this.#burst, this.#tokens + this.#perSecond * Math.max(0, at - (this.#at ?? at)));
    this.#at = at;
    if (this.#tokens < 1) return false;
    this.#tokens--;
    return true;
  }
}
