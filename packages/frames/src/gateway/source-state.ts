import type { FrameCodebook } from "../codebook/codebook.ts";
import { RESTART, type Span } from "../wire/header.ts";
import type { BinnedFrame } from "../wire/read.ts";
import { REQUEST_REACH, type Wanted } from "../wire/request.ts";
import { cover, type Range, sizeOf, uncovered } from "./coverage.ts";

/** Beyond these, the oldest hole or undecoded frame is given up, so that the memory stays bounded. */
const MOST_HOLES = 1024;
const MOST_PENDING = 64;

/** A source's readings are kept as side information for so many blocks, in at most so many frames. */
const HISTORY = { blocks: 64, frames: 512 };

/** A binned frame that has not decoded yet. */
export interface Pending {
  readonly frame: BinnedFrame;
  topUp?: Uint8Array;
  /** Whether a top-up would be too little, so that the frame is asked for in the sensor's own code. */
  hopeless: boolean;
  /** The bits of the longest syndrome that did not decode. */
  failedBits: number;
  /** The neighbours' readings that it had when it came, which is what its margin must allow for. */
  readonly firstSeen: ReadonlyMap<number, Float64Array>;
}

/** What the gateway knows of one source: which samples it has, which it lacks, and which of those can still be had. */
export class SourceState {
  /** The samples that are accounted for: decoded, or known to have no reading. */
  covered: Range[] = [];
  pending: Pending[] = [];
  history: { readonly start: number; readonly values: Float64Array }[] = [];
  /** The sample after the last that the sensor is known to have sent. */
  newest: number = -Infinity;
  /** The sensor holds nothing from before this sample. */
  oldestHeld: number = -Infinity;
  /** The samples in holes that were given up to keep `covered` short. */
  givenUp = 0;

  /** Notes a frame's header. Returns the samples just before it that turn out to be missing. */
  see({ start, count, idle }: Span): number {
    const skipped = idle !== RESTART && this.newest > -Infinity ? Math.max(0, start - idle - this.newest) : 0;
    if (idle === RESTART) this.oldestHeld = Math.max(this.oldestHeld, start);
    else cover(this.covered, start - idle, start);
    this.newest = Math.max(this.newest, start + count);
    return skipped;
  }

  /** Takes decoded values, and returns the ranges of them that are new. */
  add(start: number, values: Float64Array): Range[] {
    const fresh = uncovered(this.covered, start, start + values.length);
    cover(this.covered, start, start + values.length);
    this.pending = this.pending.filter(
      ({ frame }) => uncovered(this.covered, frame.start, frame.start + frame.count).length > 0,
    );
    if (this.covered.length > MOST_HOLES) {
      const [[, from], [to]] = this.covered;
      this.givenUp += to - from;
      cover(this.covered, from, to);
    }
    return fresh;
  }

  addPending(pending: Pending): void {
    if (this.pending.push(pending) > MOST_PENDING) this.pending.shift();
  }

  remember(start: number, values: Float64Array, { wait }: FrameCodebook): void {
    this.history.push({ start, values });
    let samples = this.history.reduce((sum, run) => sum + run.values.length, 0);
    while (samples > HISTORY.blocks * wait || this.history.length > HISTORY.frames)
      samples -= this.history.splice(0, 1)[0].values.length;
  }

  /** Its remembered values over some samples, with `NaN` for the others. */
  window(start: number, count: number): Float64Array {
    const window = new Float64Array(count).fill(Number.NaN);
    for (const run of this.history) {
      const [from, to] = [Math.max(start, run.start), Math.min(start + count, run.start + run.values.length)];
      if (from < to) window.set(run.values.subarray(from - run.start, to - run.start), from - start);
    }
    return window;
  }

  /** What the sensor may still hold of what is missing, oldest first. */
  wanted(): Wanted[] {
    if (this.newest === -Infinity) return [];
    const holes = uncovered(this.covered, this.#reach, this.newest);
    if (holes.length === 0) return [];
    const toppable = this.pending.filter(
      ({ frame, topUp, hopeless }) => !topUp && !hopeless && frame.start >= this.#reach,
    );
    const spared: Range[] = [];
    for (const { frame } of toppable) cover(spared, frame.start, frame.start + frame.count);
    return [
      ...holes
        .flatMap(([from, to]) => uncovered(spared, from, to))
        .map(([from, to]) => ({ start: from, count: to - from })),
      ...toppable.map(({ frame }) => ({ start: frame.start, count: 0 })),
    ].sort((a, b) => a.start - b.start);
  }

  /** The samples since the first that is known which are still missing: those that can be asked for, and those that cannot. */
  missing(): { readonly pending: number; readonly lost: number } {
    const first = Math.min(this.covered[0]?.[0] ?? Infinity, ...this.pending.map(({ frame }) => frame.start));
    const reach = Math.max(first, this.#reach);
    return {
      pending: sizeOf(uncovered(this.covered, reach, this.newest)),
      lost: this.givenUp + sizeOf(uncovered(this.covered, first, Math.min(reach, this.newest))),
    };
  }

  /** Half of a request's reach, since the sensor may have sent more than was heard. */
  get #reach(): number {
    return Math.max(this.oldestHeld, this.newest - (REQUEST_REACH >> 1));
  }
}
