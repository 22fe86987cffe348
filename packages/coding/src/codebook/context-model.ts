import type { Codebook } from "@rateflow/model";

export type Outcomes = NonNullable<Codebook["outcomes"]>;

/**
 * The weight, in samples, of a context's Dirichlet prior, which is the next shorter context's distribution. It is
 * small, so that a few samples outweigh it. Stored codebooks were fitted for this value.
 */
export const PRIOR_WEIGHT = 2;

/** A source's symbol given its neighbours', from the past's counts. Rare contexts back off to fewer neighbours. */
export class ContextModel {
  readonly #root: Context;
  readonly #source: number;
  readonly #neighbours: readonly number[];

  constructor(outcomes: Outcomes, source: number, size: number, neighbours: readonly number[]) {
    this.#source = source;
    this.#neighbours = neighbours;
    const seen = outcomes.filter(({ symbols }) => symbols[source] >= 0);
    this.#root = this.#contextOf(seen, new Float64Array(size).fill(1 / size));
  }

  /** `symbolOf` gives a neighbour's symbol, or NaN or −1 if it is unknown. */
  given(symbolOf: (neighbour: number) => number): Float64Array {
    let context = this.#root;
    for (const neighbour of this.#neighbours) {
      const symbol = symbolOf(neighbour);
      if (!(symbol >= 0)) continue;
      const { outcomes, probabilities, longer } = context;
      const key = `${neighbour} ${symbol}`;
      context =
        longer.get(key) ??
        this.#contextOf(
          outcomes.filter(({ symbols }) => symbols[neighbour] === symbol),
          probabilities,
        );
      longer.set(key, context);
    }
    return context.probabilities;
  }

  #contextOf(outcomes: Outcomes, before: Float64Array): Context {
    const counts = before.map((probability) => PRIOR_WEIGHT * probability);
    for (const { symbols, count } of outcomes) counts[symbols[this.#source]] += count;
    const total = counts.reduce((a, b) => a + b);
    return { outcomes, probabilities: counts.map((count) => count / total), longer: new Map() };
  }
}

interface Context {
  readonly outcomes: Outcomes;
  readonly probabilities: Float64Array;
  readonly longer: Map<string, Context>;
}
