import type { Wanted } from "../wire/request.ts";

/** What a frame takes of a sensor's memory beside its bytes. */
export const RECORD_BYTES = 8;

interface Held {
  /** The samples that it accounts for, with the idle ones before it. A top-up has its frame's start as both. */
  readonly from: number;
  readonly to: number;
  readonly bytes: Uint8Array;
}

/** The frames that a sensor can send again. The oldest give way to new ones. */
export class HeldFrames {
  readonly #memory: number;
  readonly #frames: Held[] = [];
  #used = 0;

  constructor(memory: number) {
    this.#memory = memory;
  }

  /** The first sample that a held frame accounts for. */
  get oldest(): number | undefined {
    return this.#frames.find(({ from, to }) => from < to)?.from;
  }

  /** A top-up is added just before its frame, so that it gives way first. */
  add(from: number, to: number, bytes: Uint8Array): void {
    this.#frames.push({ from, to, bytes });
    this.#used += RECORD_BYTES + bytes.length;
    while (this.#used > this.#memory) this.#used -= RECORD_BYTES + this.#frames.splice(0, 1)[0].bytes.length;
  }

  /** The frames that answer a request, oldest first. A top-up that is gone is answered by its frame. */
  answer(wanted: readonly Wanted[]): Uint8Array[] {
    const isTopUp = ({ from, to }: Held, start: number): boolean => from === start && to === start;
    const answers = (frame: Held, { start, count }: Wanted): boolean => {
      if (count === 0 && this.#frames.some((other) => isTopUp(other, start))) return isTopUp(frame, start);
      return frame.from < frame.to && frame.from < start + Math.max(1, count) && frame.to > start;
    };
    return this.#frames
      .filter((frame) => wanted.some((item) => answers(frame, item)))
      .map(({ bytes }) => bytes);
  }
}
