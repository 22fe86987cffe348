import type { BitReader, BitWriter } from "./bits.ts";

/** Probabilities are of a 0, in 65,536ths. */
export const EVEN = 32_768;

/** One side of a binary arithmetic code, so that a model is written once for both. */
export interface BinaryCoder {
  /** An encoder writes `bit` and returns it. A decoder ignores it, and returns what it reads. */
  code(bit: number, probabilityOfZero: number): number;
}

/** The interval has 30 bits, so that all sums fit a signed word. */
const HALF = 1 << 29;
const QUARTER = 1 << 28;
const WHOLE = 2 * HALF - 1;

const splitOf = (low: number, high: number, chance: number): number =>
  low + Math.floor(((high - low + 1) * chance) / 65_536);

/** Witten, Neal and Cleary's coder. What follows its last bit does not matter. */
export class ArithmeticEncoder implements BinaryCoder {
  readonly #out: BitWriter;
  #low = 0;
  #high = WHOLE;
  #pending = 0;

  constructor(out: BitWriter) {
    this.#out = out;
  }

  code(bit: number, probabilityOfZero: number): number {
    const split = splitOf(this.#low, this.#high, probabilityOfZero);
    let low = this.#low + (-bit & (split - this.#low));
    let high = split - 1 + (-bit & (this.#high - split + 1));
    // The leading bits on which both ends agree are settled. Counting them spares a branch for each.
    const settled = Math.clz32(low ^ high) - 2;
    for (let at = 29; at > 29 - settled; at--) this.#emit((low >>> at) & 1);
    low = (low << settled) & WHOLE;
    high = ~(~high << settled) & WHOLE;
    // So are those of ends like 011… and 100…, but for which side of the middle they fall on.
    const straddling = Math.clz32(~((low & ~high) << 3));
    this.#pending += straddling;
    this.#low = (low << straddling) & (HALF - 1);
    this.#high = (~(~high << straddling) & WHOLE) | HALF;
    return bit;
  }

  finish(): void {
    this.#pending++;
    this.#emit(this.#low < QUARTER ? 0 : 1);
  }

  #emit(bit: number): void {
    this.#out.bit(bit);
    for (; this.#pending > 0; this.#pending--) this.#out.bit(bit ^ 1);
  }
}

export class ArithmeticDecoder implements BinaryCoder {
  readonly #input: BitReader;
  #low = 0;
  #high = WHOLE;
  #value = 0;

  constructor(input: BitReader) {
    this.#input = input;
    for (let at = 0; at < 30; at++) this.#value = (this.#value << 1) | input.bit();
  }

  code(_: number, probabilityOfZero: number): number {
    const split = splitOf(this.#low, this.#high, probabilityOfZero);
    let value = this.#value;
    const bit = value >= split ? 1 : 0;
    let low = bit ? split : this.#low;
    let high = bit ? this.#high : split - 1;
    for (;;) {
      let shift = 0;
      if (low >= HALF) shift = HALF;
      else if (high >= HALF) {
        if (low < QUARTER || high >= HALF + QUARTER) break;
        shift = QUARTER;
      }
      low = (low - shift) << 1;
      high = ((high - shift) << 1) | 1;
      value = ((value - shift) << 1) | this.#input.bit();
    }
    this.#low = low;
    this.#high = high;
    this.#value = value;
    return bit;
  }
}
