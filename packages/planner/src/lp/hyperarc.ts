import type { Instance } from "../instance/instance.ts";
import type { BalanceRows } from "./balance-rows.ts";
import type { ColumnEntries, Handle, Program } from "./program.ts";

/**
 * A new forwarder list gets a row for each prefix until only this share of the bits is unheard. Longer prefixes seldom
 * bind, and enter as cuts.
 */
const UNHEARD_SHARE = 0.02;

/** A flow with a smaller delivery is scaled by it, so that its coefficient, 1 ÷ delivery, stays below `LARGE_ENTRY`. */
const SMALL_DELIVERY = 2 ** -10;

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
  #sets: Set<string> | undefined;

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
    let unheard = 1;
    for (const [at, link] of links.entries()) {
      const fresh = !this.#flows.has(link);
      if (fresh) {
        const entries: ColumnEntries = { rows: [], values: [] };
        this.#balance.enter(graph.from[link], 1, entries);
        this.#balance.enter(graph.to[link], -1, entries);
        const unit = delivery[link] < SMALL_DELIVERY ? delivery[link] : 1;
        this.#flows.set(link, this.#program.addColumn(0, 0, Infinity, entries.rows, entries.values, unit));
      }
      if (fresh && at === 0) this.#addRow([link]);
      if (at > 0 && (unheard > UNHEARD_SHARE || at === links.length - 1))
        this.#addRow(links.slice(0, at + 1));
      unheard *= 1 - delivery[link];
    }
  }

  /** Adds the rows that the last solution violates. The worst is among the prefixes by flow ÷ −ln(1 − delivery). */
  separate(): number {
    if (this.#flows.size < 2) return 0;
    const { delivery } = this.#instance;
    const used = [...this.#flows]
      .flatMap(([link, { value }]) =>
        value > 0 ? { link, value, ratio: value / -Math.log1p(-delivery[link]) } : [],
      )
      .sort((a, b) => b.ratio - a.ratio);
    // The slack is twice the solver's primal tolerance, so that a row which the solver counts as met is not a cut.
    const most = this.#sent.value * (1 + 1e-10) + 2e-9 * this.#program.rateUnit * this.#sent.scale;
    let [added, carried, heard] = [0, 0, 0];
    for (const [at, { link, value }] of used.entries()) {
      carried += value;
      heard += delivery[link] * (1 - heard);
      if (carried > heard * most && this.#addRow(used.slice(0, at + 1).map((own) => own.link))) added++;
    }
    return added;
  }

  read(flow: Float64Array): void {
    if (this.#sent.value > 0) for (const [link, { value }] of this.#flows) flow[link] += Math.max(0, value);
  }

  #addRow(links: readonly number[]): boolean {
    const { delivery, senders } = this.#instance;
    if (senders.of[links[0]] >= senders.firstBroadcast) {
      this.#sets ??= new Set();
      if (this.#sets.size === this.#sets.add(String(links.toSorted())).size) return false;
    }
    const heard = links.reduce((share, link) => share + delivery[link] * (1 - share), 0);
    const flows = links.flatMap((link) => this.#flows.get(link) ?? []);
    this.#program.addRow(-Infinity, 0, [this.#sent, ...flows], [-1, ...flows.map(() => 1 / heard)]);
    return true;
  }
}
