import { Field, Span, unitVector } from "../algebra/field.ts";

export type Attempt = "right" | "wrong" | "abandoned";

/**
 * Maximum-likelihood decoding of a block from its syndrome: linear checks on its bits. The blocks with that syndrome
 * form a coset of the null space, which is enumerated in Gray code order.
 */
export class Decoder {
  readonly #span: Span;
  readonly #checks: number;
  readonly #bitsPerSample: number;
  readonly #blockLength: number;
  /** A basis of the checks' null space, as a word per sample. */
  readonly #nullSpace: Int32Array[] = [];

  /** `responses` has, for each bit of a block, the checks that it flips. */
  constructor(responses: readonly Uint8Array[], blockLength: number) {
    this.#checks = responses[0]?.length ?? 0;
    this.#blockLength = blockLength;
    this.#bitsPerSample = responses.length / blockLength;
    // Each vector is augmented by a unit vector, so that elimination records which bits it is the sum of.
    this.#span = new Span(new Field(2), this.#checks);
    responses.forEach((response, bit) => {
      const augmented = unitVector(this.#checks + responses.length, this.#checks + bit);
      augmented.set(response);
      if (!this.#span.add(augmented)) this.#nullSpace.push(this.#wordsOf(this.#span.reduce(augmented)));
    });
  }

  /** The blocks that each decoding must compare. */
  get candidates(): number {
    return 2 ** this.#nullSpace.length;
  }

  decode(checks: Uint8Array, surprisals: Float64Array): Int32Array {
    const block = this.#particularSolution(checks);
    let best = block.slice();
    let least = block.reduce((total, word) => total + surprisals[word], 0);
    for (let step = 1; step < this.candidates; step++) {
      const surprisal = this.#advance(block, step, surprisals);
      if (surprisal < least) [best, least] = [block.slice(), surprisal];
    }
    return best;
  }

  /**
   * Whether `decode` would give `truth`, trying at most `maxCandidates`. Many erasures leave a coset too large to
   * enumerate, but one candidate likelier than the truth proves an error, and a large coset has many.
   */
  attempt(checks: Uint8Array, surprisals: Float64Array, truth: Int32Array, maxCandidates: number): Attempt {
    const surprisalOf = (words: Int32Array): number =>
      words.reduce((total, word) => total + surprisals[word], 0);
    const block = this.#particularSolution(checks);
    const [own, { candidates }] = [surprisalOf(truth), this];
    let passed = false;
    for (let step = 0; step < candidates; step++) {
      if (step >= maxCandidates) return "abandoned";
      const surprisal = step === 0 ? surprisalOf(block) : this.#advance(block, step, surprisals);
      if (surprisal < own) return "wrong";
      // A tie goes to the earlier block.
      if (surprisal === own && !passed) {
        if (block.some((word, t) => word !== truth[t])) return "wrong";
        passed = true;
      }
    }
    return "right";
  }

  #particularSolution(checks: Uint8Array): Int32Array {
    const padded = new Uint8Array(this.#checks + this.#bitsPerSample * this.#blockLength);
    padded.set(checks);
    return this.#wordsOf(this.#span.reduce(padded));
  }

  /** Takes `block` one step along the Gray code, and gives its surprisal. */
  #advance(block: Int32Array, step: number, surprisals: Float64Array): number {
    const flip = this.#nullSpace[31 - Math.clz32(step & -step)];
    let surprisal = 0;
    for (let t = 0; t < block.length; t++) {
      block[t] ^= flip[t];
      surprisal += surprisals[block[t]];
    }
    return surprisal;
  }

  #wordsOf(augmented: Uint8Array): Int32Array {
    const words = new Int32Array(this.#blockLength);
    augmented.subarray(this.#checks).forEach((set, bit) => {
      words[Math.floor(bit / this.#bitsPerSample)] |= set << (bit % this.#bitsPerSample);
    });
    return words;
  }
}
