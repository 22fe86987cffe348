import { drawCoefficients, Span, transpose } from "../algebra/field.ts";
import type { JointAlphabet } from "./alphabet.ts";
import { type Attempt, Decoder } from "./decoder.ts";
import type { NetworkCode } from "./network-code.ts";

/**
 * Blocks that go through the network together, as one vector per symbol, so that the loop over the timetable is
 * shared.
 */
const BATCH = 256;

/** Discrete sources, their encoders, the network code, and a decoder per terminal. */
export class EndToEnd {
  readonly decoders: readonly Decoder[];
  readonly #code: NetworkCode;
  readonly #alphabet: JointAlphabet;
  readonly #blockLength: number;
  /** Per source: the random matrix from its own packed block to its symbols. */
  readonly #encoders: Uint8Array[][];

  constructor(code: NetworkCode, alphabet: JointAlphabet, blockLength: number, random: () => number) {
    const { field, timetable } = code;
    this.#code = code;
    this.#alphabet = alphabet;
    this.#blockLength = blockLength;
    this.#encoders = timetable.perSource.map((count, i) => {
      const earlier = new Span(field);
      return Array.from({ length: count }, () =>
        drawCoefficients(field, Math.ceil((blockLength * alphabet.widths[i]) / field.bits), earlier, random),
      );
    });
    // Everything is linear over GF(2), so blocks of a single bit show what each terminal sees.
    const probes = Array.from({ length: blockLength * alphabet.bits }, (_, bit) => {
      const block = new Int32Array(blockLength);
      block[Math.floor(bit / alphabet.bits)] = 1 << (bit % alphabet.bits);
      return block;
    });
    this.decoders = this.#transmit(probes).map((responses) => new Decoder(responses, blockLength));
  }

  /** The blocks that each terminal decodes wrongly. */
  countErrors(trials: number, random: () => number): number[] {
    const surprisals = this.#alphabet.surprisals();
    const errors = this.decoders.map(() => 0);
    for (let done = 0; done < trials; done += BATCH) {
      const blocks = Array.from({ length: Math.min(BATCH, trials - done) }, () =>
        new Int32Array(this.#blockLength).map(() => this.#alphabet.sample(random)),
      );
      this.#transmit(blocks).forEach((received, k) => {
        errors[k] += blocks.filter((block, b) =>
          this.decoders[k].decode(received[b], surprisals).some((word, t) => word !== block[t]),
        ).length;
      });
    }
    return errors;
  }

  /** How each terminal fares with one block. */
  tryBlock(surprisals: Float64Array, maxCandidates: number, random: () => number): Attempt[] {
    const block = new Int32Array(this.#blockLength).map(() => this.#alphabet.sample(random));
    return this.#transmit([block]).map(([received], k) =>
      this.decoders[k].attempt(received, surprisals, block, maxCandidates),
    );
  }

  /** Per terminal and block: all the bits that the terminal has. */
  #transmit(blocks: readonly Int32Array[]): Uint8Array[][] {
    const { field, planned } = this.#code;
    const packed = this.#encoders.map((_, source) => this.#pack(blocks, source));
    const symbols = this.#encoders.map((rows, source) =>
      rows.map((row) => field.combine(row, packed[source], blocks.length)),
    );
    return this.#code.push(symbols, blocks.length).map((held, k) => {
      const own = packed[planned.sources.indexOf(planned.terminals[k])] ?? [];
      const bits = [...own, ...held].flatMap((symbol) =>
        Array.from({ length: field.bits }, (_, bit) => symbol.map((value) => (value >> bit) & 1)),
      );
      return transpose(bits, blocks.length);
    });
  }

  /** One source's own bits of each block, in symbols of the field. */
  #pack(blocks: readonly Int32Array[], source: number): Uint8Array[] {
    const { bits } = this.#code.field;
    const [width, offset] = [this.#alphabet.widths[source], this.#alphabet.offsets[source]];
    const symbols = Array.from(
      { length: Math.ceil((this.#blockLength * width) / bits) },
      () => new Uint8Array(blocks.length),
    );
    blocks.forEach((block, b) => {
      for (let at = 0; at < block.length * width; at++) {
        symbols[Math.floor(at / bits)][b] |=
          ((block[Math.floor(at / width)] >> (offset + (at % width))) & 1) << (at % bits);
      }
    });
    return symbols;
  }
}

/** Wilson's 95% interval for a proportion. */
export function confidenceInterval(errors: number, trials: number): [number, number] {
  const z = 1.959964;
  const centre = errors + (z * z) / 2;
  const half = z * Math.sqrt((errors * (trials - errors)) / trials + (z * z) / 4);
  return [
    errors === 0 ? 0 : (centre - half) / (trials + z * z),
    Math.min(1, (centre + half) / (trials + z * z)),
  ];
}
