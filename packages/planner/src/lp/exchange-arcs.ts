import type { CholeskyFactor } from "@rateflow/polymatroid";
import type { FlowProgram } from "./flow-program.ts";
import type { Handle } from "./program.ts";

/** The new arcs of one source in one round. Each two that it has already count as one, down to a single new arc. */
const ARCS_PER_SOURCE = 4;

/** Rounds for which an arc stays although its sources are unlikely to change places. */
const MOST_IDLE_ROUNDS = 3;

/** A column that moves rate from the source `low` to `high`, or back where it is negative. */
interface Arc {
  readonly low: number;
  readonly high: number;
  readonly column: Handle;
  lower: number;
  upper: number;
  idle: number;
}

/** A possible arc to source `j`: its capacity, and the most that it is expected to save. */
interface Candidate {
  readonly j: number;
  readonly bits: number;
  readonly gain: number;
}

/** An order of the sources in blocks, and how far it may be from the optimal one. */
export interface Arrangement {
  readonly order: readonly number[];
  /** Per source, like the rest. */
  readonly blockOf: Int32Array;
  readonly prices: Float64Array;
  /** By how much a price may still move against the others. */
  readonly drift: Float64Array;
}

/**
 * Columns that let sources of different blocks change places. When j passes i, about I(Xi; Xj | the sources before i)
 * bits move from i to j, so that is the capacity of their arc. This is exact for one swap of neighbours, and right to
 * second order for many swaps at once.
 */
export class ExchangeArcs {
  readonly #flow: FlowProgram;
  readonly #region: number;
  /** Per source, by the other source. */
  readonly #arcs: Map<number, Arc>[];
  #all: Arc[] = [];

  constructor(flow: FlowProgram, r: number, size: number) {
    this.#flow = flow;
    this.#region = r;
    this.#arcs = Array.from({ length: size }, () => new Map());
  }

  /** The bits on all arcs in the last solve. */
  get moved(): number {
    return this.#all.reduce((bits, { column }) => bits + Math.abs(column.value), 0);
  }

  /** The pairs whose first source comes before the second for some of the time, by the last solve. */
  *precedences(noise: number): Generator<[number, number]> {
    for (const { low, high, column, lower, upper } of this.#all) {
      if (upper - lower <= 2 * noise) continue;
      if (column.value < upper - noise) yield [low, high];
      if (column.value > lower + noise) yield [high, low];
    }
  }

  /**
   * Sets the capacities for a new order, whose factor is given. A pair has an arc while its capacity times the possible
   * inversion of its prices is above `leastGain`.
   */
  recentre({ order, blockOf, prices, drift }: Arrangement, factor: CholeskyFactor, leastGain: number): void {
    const size = order.length;
    /** By position: the variance given the sources before the one in hand. */
    const variance = new Float64Array(size);
    const held: (Arc | undefined)[] = new Array(size).fill(undefined);
    const changed: Arc[] = [];
    const unused: Arc[] = [];
    const fresh: Arc[] = [];
    for (let at = size - 1; at >= 0; at--) {
      const [i, column] = [order[at], factor.column(at)];
      const candidates: Candidate[] = [];
      for (const [j, arc] of this.#arcs[i]) held[j] = arc;
      let least = leastGain;
      const room = Math.max(1, ARCS_PER_SOURCE - (this.#arcs[i].size >> 1));
      variance[at] = column[at] ** 2;
      for (let later = at + 1; later < size; later++) {
        const j = order[later];
        const explained = column[later] ** 2 / variance[later];
        variance[later] += column[later] ** 2;
        const inversion = drift[i] + drift[j] - (prices[j] - prices[i]);
        const arc = held[j];
        if (!arc && explained * inversion <= least) continue;
        const bits = blockOf[i] === blockOf[j] ? 0 : Math.log1p(explained) / (2 * Math.LN2);
        const gain = bits * inversion;
        if (!arc) {
          if (gain <= least) continue;
          insertByGain(candidates, { j, bits, gain });
          if (candidates.length > room) least = candidates.pop()?.gain ?? least;
          continue;
        }
        arc.idle =
          (bits === 0 ? inversion >= 0 : gain > leastGain / 4) || arc.column.value !== 0 ? 0 : arc.idle + 1;
        const [lower, upper] = i < j ? [0, bits] : [-bits, 0];
        if (arc.idle > MOST_IDLE_ROUNDS) unused.push(arc);
        else if (lower !== arc.lower || upper !== arc.upper)
          changed.push(Object.assign(arc, { lower, upper }));
      }
      for (const j of this.#arcs[i].keys()) held[j] = undefined;
      for (const { j, bits } of candidates) {
        const [low, high, lower, upper] = i < j ? [i, j, 0, bits] : [j, i, -bits, 0];
        const added = this.#flow.addExchange(this.#region, low, high, { lower, upper });
        fresh.push({ low, high, lower, upper, idle: 0, column: added });
      }
    }
    this.#flow.program.setBounds(
      changed.map(({ column }) => column),
      changed,
    );
    this.#remove(unused);
    for (const arc of fresh) {
      this.#arcs[arc.low].set(arc.high, arc);
      this.#arcs[arc.high].set(arc.low, arc);
      this.#all.push(arc);
    }
  }

  clear(): void {
    this.#remove(this.#all);
  }

  #remove(arcs: readonly Arc[]): void {
    this.#flow.removeExchanges(arcs.map(({ column }) => column));
    for (const { low, high } of arcs) {
      this.#arcs[low].delete(high);
      this.#arcs[high].delete(low);
    }
    this.#all = this.#all.filter(({ low, high }) => this.#arcs[low].has(high));
  }
}

function insertByGain(candidates: Candidate[], candidate: Candidate): void {
  candidates.splice(candidates.findLastIndex(({ gain }) => gain >= candidate.gain) + 1, 0, candidate);
}
