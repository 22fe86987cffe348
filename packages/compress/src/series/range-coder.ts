/** Probabilities are in 32,768ths. */
const PROBABILITY_BITS = 15;
export const ONE: number = 1 << PROBABILITY_BITS;

/** A byte is shifted out whenever the range falls below this. */
const LEAST_RANGE = 2 ** 24;
const WORD = 2 ** 32;

/**
 * One side of a range coder. An encoder writes what it is given and returns it; a decoder ignores that and returns
 * what it reads. So one function can describe a format for both.
 */
export interface RangeCoder {
  /** `chance` is that of `true`, from 1 to 32,767. */
  flag(chance: number, value: boolean): boolean;
  /** `starts` holds the cumulative frequencies of the symbols, from 0 to 32,768. */
  symbol(starts: Uint16Array, value: number): number;
  /** A number of up to 31 bits, all equally likely. */
  bits(count: number, value: number): number;
}

/** The fewest bytes, and their value, after which any further bytes stay within the range. */
function ending(low: number, range: number): [bytes: number, value: number] {
  const short = Math.ceil(low / 2 ** 24) * 2 ** 24;
  return short + 2 ** 24 <= low + range ? [1, short] : [2, Math.ceil(low / 2 ** 16) * 2 ** 16];
}

export class RangeEncoder implements RangeCoder {
  readonly #out: Uint8Array;
  #length: number;
  #low = 0;
  #range = WORD - 1;

  /** Writes into `out` from `start`. Bytes beyond its end are counted, but dropped. */
  constructor(out: Uint8Array, start = 0) {
    this.#out = out;
    this.#length = start;
  }

  /** Whether the output would end within `most` bytes if it were finished now. */
  endsWithin(most: number): boolean {
    return this.#length + 2 <= most || this.#length + ending(this.#low, this.#range)[0] <= most;
  }

  flag(chance: number, value: boolean): boolean {
    this.#narrow(value ? 0 : chance, value ? chance : ONE - chance, PROBABILITY_BITS);
    return value;
  }

  symbol(starts: Uint16Array, value: number): number {
    this.#narrow(starts[value], starts[value + 1] - starts[value], PROBABILITY_BITS);
    return value;
  }

  bits(count: number, value: number): number {
    for (let done = 0; done < count; done += 8) {
      const width = Math.min(8, count - done);
      this.#narrow((value >>> done) & ((1 << width) - 1), 1, width);
    }
    return value;
  }

  /** Returns where the output ends. */
  finish(): number {
    const [bytes, value] = ending(this.#low, this.#range);
    this.#raiseLow(value);
    for (let byte = 0; byte < bytes; byte++) this.#shift();
    return this.#length;
  }

  #narrow(start: number, size: number, bits: number): void {
    const unit = this.#range >>> bits;
    this.#raiseLow(this.#low + unit * start);
    this.#range = unit * size;
    for (; this.#range < LEAST_RANGE; this.#range *= 256) this.#shift();
  }

  #raiseLow(low: number): void {
    this.#low = low >>> 0;
    if (low < WORD) return;
    let at = this.#length - 1;
    for (; this.#out[at] === 255; at--) this.#out[at] = 0;
    this.#out[at]++;
  }

  #shift(): void {
    this.#out[this.#length++] = this.#low >>> 24;
    this.#low = (this.#low << 8) >>> 0;
  }
}

export class RangeDecoder implements RangeCoder {
  readonly #bytes: Uint8Array;
  #next: number;
  /** The four bytes before `#next`, less the encoder's low end. */
  #offset = 0;
  #range = WORD - 1;
  #valid = true;

  /** Reads `bytes` from `start`, and zeros beyond their end. */
  constructor(bytes: Uint8Array, start = 0) {
    this.#bytes = bytes;
    this.#next = start + 4;
    this.#offset = this.#window();
  }

  flag(chance: number): boolean {
    const value = this.#target(PROBABILITY_BITS) < chance;
    this.#narrow(value ? 0 : chance, value ? chance : ONE - chance, PROBABILITY_BITS);
    return value;
  }

  symbol(starts: Uint16Array): number {
    const target = this.#target(PROBABILITY_BITS);
    let [low, high] = [0, starts.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= target) low = middle;
      else high = middle;
    }
    this.#narrow(starts[low], starts[low + 1] - starts[low], PROBABILITY_BITS);
    return low;
  }

  bits(count: number): number {
    let value = 0;
    for (let done = 0; done < count; done += 8) {
      const width = Math.min(8, count - done);
      const part = this.#target(width);
      this.#narrow(part, 1, width);
      value |= part << done;
    }
    return value;
  }

  /** Where the encoder's output ended, or `undefined` if no encoder ends so: most bytes that are not its own fail here. */
  finish(): number | undefined {
    const window = this.#window();
    const [bytes, value] = ending((window - this.#offset) >>> 0, this.#range);
    const end = this.#next - 4 + bytes;
    const agrees = (value ^ window) >>> (32 - 8 * bytes) === 0;
    return this.#valid && agrees && end <= this.#bytes.length ? end : undefined;
  }

  #window(): number {
    let word = 0;
    for (let at = this.#next - 4; at < this.#next; at++) word = (word << 8) | this.#byte(at);
    return word >>> 0;
  }

  #byte(at: number): number {
    return at < this.#bytes.length ? this.#bytes[at] : 0;
  }

  #target(bits: number): number {
    const target = Math.floor(this.#offset / (this.#range >>> bits));
    if (target < 1 << bits) return target;
    // The rounding of the unit leaves a sliver of the range that no encoder uses.
    this.#valid = false;
    this.#offset = 0;
    return 0;
  }

  #narrow(start: number, size: number, bits: number): void {
    const unit = this.#range >>> bits;
    this.#offset -= unit * start;
    this.#range = unit * size;
    for (; this.#range < LEAST_RANGE; this.#range *= 256)
      this.#offset = this.#offset * 256 + this.#byte(this.#next++);
  }
}

/** A number from 0 to 2^30 in the Exp-Golomb code of this order. */
export function codeNumber(coder: RangeCoder, order: number, value: number): number {
  let [base, width] = [0, order];
  for (; width < 30 && coder.bits(1, Number(value - base >= 1 << width)) === 1; width++) base += 1 << width;
  return base + coder.bits(width, value - base);
}
