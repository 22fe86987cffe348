import type { Instance } from "../instance/instance.ts";
import type { BalanceRows } from "./balance-rows.ts";
import type { ColumnEntries, Handle, Program } from "./program.ts";

/**
 * A new forwarder list gets a row for each prefix until only this share of the bits is unheard. Longer prefixes seldom
 * bind, and enter as cuts.
 */
const UNHEARD_SHARE = 0.02;

/** A flow with a smaller delivery is scaled by it, so that its coefficient, 1 ÷ delivery, stays below `LARGE_ENTRY`. */
export const SMALL_DELIVERY: number = 2 ** -10;

/** A longer sum of flows gets a column of its own, so that n nested sets take O(n) coefficients and not n² ÷ 2. */
const MOST_TERMS = 32;

/** The first links of a list. */
interface Prefix {
  /** Columns that sum to their flows. */
  terms: Handle[];
  /** The share of the sent bits that at least one of them hears. */
  heard: number;
  /** 52 bits that do not depend on the order. A collision could leave a gap open, but not make a plan wrong. */
  hash: number;
}

/**
 * The hyperarc constraints of one sender for one terminal: a flow per link, and for each set of links a row that
 * bounds their flows by the sent bits that at least one of them hears. There are exponentially many, so each enters
 * when it is violated.
 */
export class Hyperarc {
  readonly #instance: Instance;
  readonly #program: Program;
  readonly #balance: BalanceRows;
  readonly #sent: Handle;
  readonly #flows = new Map<number, Handle>();
  /** The hashes of the sets that have a row. */
  readonly #sets = new Set<number>();

  constructor(instance: Instance, program: Program, balance: BalanceRows, sent: Handle) {
    this.#instance = instance;
    this.#program = program;
    this.#balance = balance;
    this.#sent = sent;
  }

  has(links: readonly number[]): boolean {
    return links.every((link) => this.#flows.has(link));
  }

  /** Adds the flows of these links, and the rows that would bind if they were preferred in this order. */
  add(links: readonly number[]): void {
    const { graph, delivery } = this.#instance;
    const prefix = emptyPrefix();
    for (const [at, link] of links.entries()) {
      let flow = this.#flows.get(link);
      const fresh = !flow;
      if (!flow) {
        const entries: ColumnEntries = { rows: [], values: [] };
        this.#balance.enter(graph.from[link], 1, entries);
        this.#balance.enter(graph.to[link], -1, entries);
        flow = this.#program.addColumn(
          0,
          0,
          Infinity,
          entries.rows,
          entries.values,
          this.#unitFor(delivery[link]),
        );
        this.#flows.set(link, flow);
      }
      const likely = 1 - prefix.heard > UNHEARD_SHARE || at === links.length - 1;
      extend(prefix, link, flow, delivery[link]);
      if (at === 0 ? fresh : likely) this.#addRow(prefix);
    }
  }

  /** Adds the rows that the last solution violates. The worst is among the prefixes by flow ÷ −ln(1 − delivery). */
  separate(): number {
    if (this.#flows.size < 2) return 0;
    const { delivery } = this.#instance;
    const used = [...this.#flows]
      .flatMap(([link, flow]) =>
        flow.value > 0 ? { link, flow, ratio: flow.value / -Math.log1p(-delivery[link]) } : [],
      )
      .sort((a, b) => b.ratio - a.ratio);
    // The slack is twice the solver's primal tolerance, so that a row which the solver counts as met is not a cut.
    const { value: sent, scale } = this.#sent;
    const most = (heard: number): number =>
      heard * sent * (1 + 1e-10) + 2e-9 * this.#program.rateUnit * Math.min(1, heard * scale);
    const prefix = emptyPrefix();
    let [added, carried] = [0, 0];
    for (const { link, flow } of used) {
      carried += flow.value;
      extend(prefix, link, flow, delivery[link]);
      if (carried > most(prefix.heard) && this.#addRow(prefix)) added++;
    }
    return added;
  }

  read(flow: Float64Array): void {
    if (this.#sent.value > 0) for (const [link, { value }] of this.#flows) flow[link] += Math.max(0, value);
  }

  #addRow(prefix: Prefix): boolean {
    const { heard, hash } = prefix;
    if (this.#sets.size === this.#sets.add(hash).size) return false;
    const divisor = Math.min(1, heard * Math.max(1, this.#sent.scale));
    const bound = (total: Handle, share: number): void => {
      const { terms } = prefix;
      this.#program.addRow(
        -Infinity,
        0,
        [total, ...terms],
        [-share / divisor, ...terms.map(() => 1 / divisor)],
      );
    };
    if (prefix.terms.length > MOST_TERMS) {
      const subtotal = this.#program.addColumn(0, 0, Infinity, [], [], this.#unitFor(heard));
      bound(subtotal, 1);
      prefix.terms = [subtotal];
    }
    bound(this.#sent, heard);
    return true;
  }

  /** The unit of a flow that is at most this share of the sent bits. */
  #unitFor(share: number): number {
    const arriving = share * Math.max(1, this.#sent.scale);
    return arriving < SMALL_DELIVERY ? arriving : 1;
  }
}

function emptyPrefix(): Prefix {
  return { terms: [], heard: 0, hash: 0 };
}

function extend(prefix: Prefix, link: number, flow: Handle, delivery: number): void {
  prefix.terms.push(flow);
  prefix.heard += delivery * (1 - prefix.heard);
  prefix.hash = (prefix.hash + scramble(2 * link + 1) * 2 ** 20 + (scramble(2 * link + 2) >>> 12)) % 2 ** 52;
}

/** MurmurHash3's finaliser. */
function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}
