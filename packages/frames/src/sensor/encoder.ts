import { MAX_VALUE } from "@rateflow/compress/series";
import { InputError, listed, quote } from "@rateflow/model/notes";
import { sampleAt } from "../codebook/clock.ts";
import type { FrameCodebook } from "../codebook/codebook.ts";
import { NO_BINNING } from "../wire/binned.ts";
import { blockEndOf, RESTART } from "../wire/header.ts";
import { REQUEST_REACH, readRequest, STATUS_PER_BLOCK, STATUS_PER_FLUSH } from "../wire/request.ts";
import { type SourceCode, sourceCode } from "../wire/source-code.ts";
import { writeBinned, writeOwn, writeStatus } from "../wire/write.ts";
import { HeldFrames } from "./held-frames.ts";

const NONE: readonly Uint8Array[] = [];

/** Sample numbers stay within 31 bits, with room for a block. */
const MOST_SAMPLE = 2 ** 30;

/**
 * One sensor's encoder. Each method returns the frames to send now, in order. Times are in seconds. It holds one block
 * of readings and the codebook's `memory` bytes of frames. A new one is a sensor that has restarted.
 */
export class Encoder {
  readonly #code: SourceCode;
  readonly #held: HeldFrames;
  readonly #block: Float64Array;
  /** The samples in the block, which is empty if they are equal. */
  #from = 0;
  #to = 0;
  #blockEnd = 0;
  /** The sample after the last that was sent. */
  #sent: number | undefined;
  /** The earliest sample that a reading may have. */
  #next = -MOST_SAMPLE;
  #margin: number;
  #statusLevel = 0;

  constructor(book: FrameCodebook, id: string) {
    const ids = book.sources.map((source) => source.id);
    if (!ids.includes(id))
      throw new InputError(
        "source",
        `the codebook has no ${quote(id)}, but ${listed(ids)}`,
        "unknown-source",
      );
    this.#code = sourceCode(book, ids.indexOf(id));
    this.#held = new HeldFrames(book.memory);
    this.#block = new Float64Array(book.wait);
    this.#margin = this.#code.source.binning?.margin ?? NO_BINNING;
  }

  /** Takes a reading, which moves to the nearest sample. One that is refused with an `InputError` changes nothing. */
  push(time: number, reading: number): readonly Uint8Array[] {
    const { book, source } = this.#code;
    const sample = sampleAt(book.clock, time);
    const value = Math.round(reading / source.step) - source.zero;
    if (!(sample >= this.#next && sample < MOST_SAMPLE && Math.abs(value) <= MAX_VALUE))
      throw this.#refusal(time, reading, sample);
    const earlier = sample >= this.#blockEnd ? this.#close(STATUS_PER_BLOCK) : NONE;
    if (this.#from === this.#to) {
      this.#blockEnd = blockEndOf(book, sample);
      this.#from = this.#to = Math.max(this.#blockEnd - book.wait, this.#sent ?? sample);
    }
    while (this.#to < sample) this.#block[this.#to++ - this.#from] = Number.NaN;
    this.#block[this.#to++ - this.#from] = value;
    this.#next = this.#to;
    return this.#to === this.#blockEnd ? [...earlier, ...this.#close(STATUS_PER_BLOCK)] : earlier;
  }

  /** Says that the sample at this time has no reading, so that a block whose last ones are missing is sent in time. */
  tick(time: number): readonly Uint8Array[] {
    if (this.#from === this.#to || !(sampleAt(this.#code.book.clock, time) >= this.#blockEnd - 1))
      return NONE;
    this.#next = this.#blockEnd;
    return this.#close(STATUS_PER_BLOCK);
  }

  /** Sends what is waiting, as before the sensor is turned off. It may go on afterwards. */
  flush(): readonly Uint8Array[] {
    return this.#from === this.#to
      ? this.#statuses(STATUS_PER_FLUSH[this.#statusLevel])
      : this.#close(STATUS_PER_FLUSH);
  }

  /** Takes a request from the gateway. Any other bytes are ignored. */
  hear(bytes: Uint8Array): readonly Uint8Array[] {
    const request = this.#sent === undefined ? undefined : readRequest(this.#code, bytes, this.#sent);
    if (!request) return NONE;
    this.#margin = request.margin;
    this.#statusLevel = request.statusLevel;
    const oldest = this.#held.oldest ?? Infinity;
    const someGone = request.wanted.some(({ start }) => start < oldest);
    // On a lossy link, a status frame lets the gateway ask again at once if an answer is lost.
    const mayBeLost = request.wanted.length > 0 && STATUS_PER_BLOCK[request.statusLevel] > 0;
    return [...this.#held.answer(request.wanted), ...this.#statuses(Number(someGone || mayBeLost))];
  }

  #close(statusesByLevel: readonly number[]): readonly Uint8Array[] {
    if (this.#from === this.#to) return NONE;
    const frames: Uint8Array[] = [];
    for (let start = this.#from; start < this.#to; ) {
      const idle =
        this.#sent === undefined || start - this.#sent > REQUEST_REACH ? RESTART : start - this.#sent;
      const waiting = this.#block.subarray(start - this.#from, this.#to - this.#from);
      const { span, bytes } = writeOwn(this.#code, start, idle, waiting);
      const binned = writeBinned(
        this.#code,
        span,
        waiting.subarray(0, span.count),
        bytes.length,
        this.#margin,
      );
      if (binned) this.#held.add(start, start, binned.topUp);
      this.#held.add(start - Math.abs(idle), start + span.count, bytes);
      frames.push(binned?.bytes ?? bytes);
      start += span.count;
      this.#sent = start;
    }
    this.#from = this.#to;
    return [...frames, ...this.#statuses(statusesByLevel[this.#statusLevel])];
  }

  #statuses(count: number): readonly Uint8Array[] {
    const end = this.#sent;
    if (end === undefined || count === 0) return NONE;
    const held = Math.min(REQUEST_REACH, end - (this.#held.oldest ?? end));
    return new Array<Uint8Array>(count).fill(writeStatus(this.#code, end, held));
  }

  #refusal(time: number, reading: number, sample: number): InputError {
    const { id, step, zero } = this.#code.source;
    const place = `${quote(id)} at ${time} s`;
    if (!(Math.abs(sample) < MOST_SAMPLE))
      return new InputError(place, "the time is too far from the codebook's", "time-out-of-range");
    if (sample < this.#next)
      return new InputError(
        place,
        "its sample has passed: it has a reading already, or was sent",
        "time-out-of-order",
      );
    return new InputError(
      place,
      `${reading} is not within ${MAX_VALUE} steps of ${step} from ${zero * step}`,
      "reading-not-codable",
    );
  }
}
