import type { CholeskyFactor } from "@rateflow/polymatroid";

/**
 * When a source j passes an earlier one i in the order, about I(Xi; Xj | the sources before i) bits move from i to j.
 * That is the capacity of their _exchange arc_. It is exact for one swap of neighbours, and right to second order for
 * many swaps at once. `explained` is what i explains of j's variance, divided by what it leaves.
 */
export function exchangedBits(explained: number): number {
  return Math.log1p(explained) / (2 * Math.LN2);
}

/** Visits each position of the factor's order, the last first, with what it explains of each later position. */
export function visitExchanges(
  factor: CholeskyFactor,
  size: number,
  visit: (at: number, explained: Float64Array) => void,
): void {
  const variance = new Float64Array(size);
  const explained = new Float64Array(size);
  for (let at = size - 1; at >= 0; at--) {
    const column = factor.column(at);
    variance[at] = column[at] * column[at];
    for (let later = at + 1; later < size; later++) {
      const square = column[later] * column[later];
      explained[later] = square / variance[later];
      variance[later] += square;
    }
    visit(at, explained);
  }
}

/** The few arcs from one source that promise the most. */
export class BestArcs {
  readonly arcs: { readonly to: number; readonly bits: number; readonly gain: number }[] = [];
  readonly #room: number;
  #leastGain: number;

  constructor(room: number, leastGain: number) {
    this.#room = room;
    this.#leastGain = leastGain;
  }

  /** `saving` is what each bit on the arc is expected to save. */
  offer(to: number, explained: number, saving: number): void {
    // The bits are below `explained`, so most pairs need no logarithm.
    if (!(explained * saving > this.#leastGain)) return;
    const bits = exchangedBits(explained);
    const gain = bits * saving;
    if (gain <= this.#leastGain) return;
    const { arcs } = this;
    arcs.splice(arcs.findLastIndex((other) => other.gain >= gain) + 1, 0, { to, bits, gain });
    if (arcs.length > this.#room) this.#leastGain = arcs.pop()?.gain ?? this.#leastGain;
  }
}
