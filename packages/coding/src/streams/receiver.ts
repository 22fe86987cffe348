import { decodeBlock, type Guess } from "@rateflow/compress";
import type { Codebook, Guide as ConditionalModel } from "@rateflow/model";
import { codeParametersOf } from "../codebook/codebook.ts";
import { type DecodedSeries, decodedSeriesOf } from "../codebook/decoded-series.ts";
import { isPresent } from "../codebook/series.ts";
import type { SampleRange, SideInformation } from "../codebook/side-information.ts";

/** A terminal at work on one block: each source that it decodes helps with those after it. */
export class Receiver {
  readonly first: number;
  readonly #book: Codebook;
  readonly #sideInformation: SideInformation;
  readonly #decoded: (DecodedSeries | undefined)[] = [];

  constructor(book: Codebook, sideInformation: SideInformation, block: number) {
    this.first = block * book.blockLength;
    this.#book = book;
    this.#sideInformation = sideInformation;
  }

  /** The whole block of a source, as far as it is decoded. */
  valuesOf(source: number): Float64Array | undefined {
    return this.#decoded[source]?.values;
  }

  /** A source that is sent in its standalone code needs none. */
  sideInformation(model: ConditionalModel, range: SampleRange): Guess | undefined {
    return model.saving > 0 ? this.#sideInformation.of(model, this.#decoded, range) : undefined;
  }

  decode(
    model: ConditionalModel,
    range: SampleRange,
    guess: Guess | undefined,
    bytes: Uint8Array,
  ): ReturnType<typeof decodeBlock> {
    return decodeBlock(bytes, range.count, { ...codeParametersOf(this.#book, model, range.first), guess });
  }

  /**
   * Takes decoded values from sample `first` on, if they agree with those that it has. With `splitBin`, the first may
   * differ from the last that it has, which then stays.
   */
  accept(
    source: number,
    first: number,
    block: Float64Array,
    splitBin = false,
  ): "agrees" | "split" | "differs" {
    const values = this.valuesOf(source) ?? new Float64Array(this.#book.blockLength).fill(Number.NaN);
    const start = first - this.first;
    const differs = (value: number, at: number): boolean => Math.abs(values[start + at] - value) > 0;
    const split = splitBin && differs(block[0], 0) && values.findLastIndex(isPresent) === start;
    if (!split && block.some(differs)) return "differs";
    for (let at = Number(split); at < block.length; at++)
      if (isPresent(block[at])) values[start + at] = block[at];
    this.#decoded[source] = decodedSeriesOf(this.#book.sources[source], source, this.first, values);
    return split ? "split" : "agrees";
  }
}
