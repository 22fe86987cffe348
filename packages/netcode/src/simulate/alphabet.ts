import type { DiscreteModel } from "@rateflow/model";

/** A sample of all sources as one integer, in which each source owns a few bits. */
export class JointAlphabet {
  /** Each source's bits per sample, and where they start. */
  readonly widths: readonly number[];
  readonly offsets: readonly number[];
  readonly bits: number;
  readonly #outcomes: readonly { readonly word: number; readonly probability: number }[];

  constructor({ outcomes }: DiscreteModel) {
    const possible = outcomes.filter(({ probability }) => probability > 0);
    const codes = possible[0].symbols.map(
      (_, i) =>
        new Map(
          [...new Set(possible.map(({ symbols }) => String(symbols[i])))].map((symbol, code) => [
            symbol,
            code,
          ]),
        ),
    );
    this.widths = codes.map(({ size }) => Math.ceil(Math.log2(size)));
    let bits = 0;
    this.offsets = this.widths.map((width) => {
      bits += width;
      return bits - width;
    });
    this.bits = bits;
    this.#outcomes = possible.map(({ symbols, probability }) => ({
      word: symbols.reduce<number>(
        (word, symbol, i) => word + (codes[i].get(String(symbol)) ?? 0) * 2 ** this.offsets[i],
        0,
      ),
      probability,
    }));
  }

  sample(random: () => number): number {
    let left = random();
    for (const { word, probability } of this.#outcomes) {
      left -= probability;
      if (left < 0) return word;
    }
    return this.#outcomes[0].word;
  }

  /** The surprisal −ln p of every word; `Infinity` for one that cannot occur. */
  surprisals(): Float64Array {
    const mass = new Float64Array(2 ** this.bits);
    for (const { word, probability } of this.#outcomes) mass[word] += probability;
    return mass.map((probability) => -Math.log(probability));
  }
}
