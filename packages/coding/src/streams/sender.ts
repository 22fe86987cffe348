import { encodeBlock, type Piece } from "@rateflow/compress";
import type { Codebook, Guide as ConditionalModel } from "@rateflow/model";
import { blockOf, codeParametersOf } from "../codebook/codebook.ts";
import { isPresent, type Series, windowOf } from "../codebook/series.ts";
import type { SampleRange } from "../codebook/side-information.ts";

/** One source's readings within one block. */
export interface Block extends SampleRange {
  readonly values: Float64Array;
}

/** In bytes: the checksum, the kind of block, and a byte of syndrome. */
const MIN_PREFIX = 6;

/** The blocks in which a column of the series has readings. Its first and last are cut to them. */
export function blocksOf(book: Codebook, series: Series, column: number): Block[] {
  const values = series.values[column];
  const [from, to] = [values.findIndex(isPresent), values.findLastIndex(isPresent) + 1];
  const blocks: Block[] = [];
  for (let first = series.first + from; from >= 0 && first < series.first + to; ) {
    const count = Math.min(series.first + to, (blockOf(book, first) + 1) * book.blockLength) - first;
    const window = windowOf(series, column, first, count);
    if (window.some(isPresent)) blocks.push({ first, count, values: window });
    first += count;
  }
  return blocks;
}

/** What a sensor can send of a block: a prefix of its binned stream, or all of its standalone code. */
export class Sender {
  readonly #block: Block;
  readonly #encode: (saving: number) => ReturnType<typeof encodeBlock>;
  readonly #coded: ReturnType<typeof encodeBlock>;

  constructor(book: Codebook, model: ConditionalModel, block: Block, saving: number = model.saving) {
    const parameters = codeParametersOf(book, model, block.first);
    this.#block = block;
    this.#encode = (each) => encodeBlock(block.values, { ...parameters, saving: each });
    this.#coded = this.#encode(saving);
  }

  get binned(): boolean {
    return this.#coded.binned;
  }

  /** The bytes that the terminal should need, and those of the standalone code. */
  get lengths(): { readonly expected: number; readonly alone: number } {
    return this.#coded;
  }

  get stream(): Uint8Array {
    return this.#coded.stream;
  }

  standalone(): Piece {
    return this.#piece(0, this.binned ? this.#encode(0).stream : this.stream);
  }

  /** The first `length` bytes, unless the standalone code is no longer: that decodes for certain. */
  opening(length: number): Piece {
    const bytes = Math.max(MIN_PREFIX, Math.ceil(length));
    return this.binned && bytes < this.#coded.alone
      ? this.#piece(0, this.stream.subarray(0, bytes))
      : this.standalone();
  }

  /** The bytes from `have` to `want`, unless the standalone code is no longer than those. */
  topUp(have: number, want: number): Piece {
    const end = Math.min(Math.max(want, have + 1), this.stream.length);
    return end > have && end - have < this.#coded.alone
      ? this.#piece(have, this.stream.subarray(have, end))
      : this.standalone();
  }

  #piece(offset: number, bytes: Uint8Array): Piece {
    return { first: this.#block.first, count: this.#block.count, offset, bytes };
  }
}
