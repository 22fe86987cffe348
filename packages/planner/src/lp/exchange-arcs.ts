import type { CholeskyFactor } from "@rateflow/polymatroid";
import { BestArcs, exchangedBits, visitExchanges } from "../search/exchanges.ts";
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

/** An order of the sources in blocks, and how far it may be from the optimal one. */
export interface Arrangement {
  readonly order: readonly number[];
  /** Per source, like the rest. */
  readonly blockOf: Int32Array;
  readonly prices: Float64Array;
  /** By how much a price may still move against the others. */
  readonly drift: Float64Array;
}

/** The exchange arcs that let sources of different blocks change places, as columns that outlive a change of the order. */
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
    const held: (Arc | undefined)[] = new Array(size).fill(undefined);
    const changed: Arc[] = [];
    const unused: Arc[] = [];
    const fresh: Arc[] = [];
    visitExchanges(factor, size, (at, explained) => {
      const i = order[at];
      const best = new BestArcs(Math.max(1, ARCS_PER_SOURCE - (this.#arcs[i].size >> 1)), leastGain);
      for (const [j, arc] of this.#arcs[i]) held[j] = arc;
      for (let later = at + 1; later < size; later++) {
        const j = order[later];
        const inversion = drift[i] + drift[j] - (prices[j] - prices[i]);
        const arc = held[j];
        if (!arc) {
          if (blockOf[i] !== blockOf[j]) best.offer(j, explained[later], inversion);
          continue;
        }
        const bits = blockOf[i] === blockOf[j] ? 0 : exchangedBits(explained[later]);
        const promising = bits === 0 ? inversion >= 0 : bits * inversion > leastGain / 4;
        arc.idle = promising || arc.column.value !== 0 ? 0 : arc.idle + 1;
        const [lower, upper] = i < j ? [0, bits] : [-bits, 0];
        if (arc.idle > MOST_IDLE_ROUNDS) unused.push(arc);
        else if (lower !== arc.lower || upper !== arc.upper)
          changed.push(Object.assign(arc, { lower, upper }));
      }
      for (const j of this.#arcs[i].keys()) held[j] = undefined;
      for (const { to: j, bits } of best.arcs) {
        const [low, high, lower, upper] = i < j ? [i, j, 0, bits] : [j, i, -bits, 0];
        const added = this.#flow.addExchange(this.#region, low, high, { lower, upper });
        fresh.push({ low, high, lower, upper, idle: 0, column: added });
      }
    });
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
