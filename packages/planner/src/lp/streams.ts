import { linksOf } from "@rateflow/proof";
import type { Instance } from "../instance/instance.ts";
import { indices } from "../numbers/vectors.ts";
import type { BalanceRows } from "./balance-rows.ts";
import { Hyperarc, SMALL_DELIVERY } from "./hyperarc.ts";
import type { ColumnEntries, Handle, Program } from "./program.ts";
import { ResourceRows } from "./resource-rows.ts";

/** With more terminals, their 2^k subsets are so many that the textbook form is faster. */
const MOST_FOR_SETS = 5;

/** A forwarder list for terminal `k`: each sent bit goes on from the first of these links that hears it. */
export interface Forwarders {
  readonly k: number;
  readonly links: readonly number[];
}

/** Bits of a link on its own that serve several terminals at once. */
interface Stream {
  readonly terminals: readonly number[];
  readonly column: Handle;
}

/** One sender's columns. */
interface SenderColumns {
  /** Their sum is the sent rate. */
  readonly streams: Stream[];
  /** In the textbook form a stream serves no terminal itself. It is the sent rate that bounds each terminal's flows. */
  hearers?: Map<number, Hyperarc>;
}

/**
 * The flow variables. The textbook LP has a flow per link and terminal, and a row for each that ties it to the sent
 * rate. Here a column is a stream instead: bits on one link that serve a set of terminals at once. Those rows vanish,
 * and the basis has about one row per node and terminal. Streams and capacity rows enter on demand. A broadcast has
 * too many forwarder lists for that, and keeps the textbook form.
 */
export class Streams {
  readonly #instance: Instance;
  readonly #program: Program;
  readonly #balance: readonly BalanceRows[];
  readonly #capacities: ResourceRows;
  readonly #resources: readonly ResourceRows[];
  readonly #senders = new Map<number, SenderColumns>();
  #cost: Float64Array;

  constructor(
    instance: Instance,
    program: Program,
    balance: readonly BalanceRows[],
    cost: Float64Array,
    resources: readonly ResourceRows[],
  ) {
    this.#instance = instance;
    this.#program = program;
    this.#balance = balance;
    this.#capacities = new ResourceRows(program, instance.capacities, 1);
    this.#resources = [this.#capacities, ...resources];
    this.#cost = cost;
  }

  /** Whether a link can be of use to terminal `k`. */
  serves(link: number, k: number): boolean {
    const { graph, terminals, allowed } = this.#instance;
    const from = graph.from[link];
    if (from === graph.to[link] || from === terminals[k] || allowed?.[k][link] === 0) return false;
    return this.#balance[k].reaches(graph.to[link]);
  }

  has(sender: number, lists: readonly Forwarders[]): boolean {
    const held = this.#senders.get(sender);
    if (!held) return false;
    const { streams, hearers } = held;
    if (hearers) return lists.every(({ k, links }) => hearers.get(k)?.has(links));
    return streams.some(
      ({ terminals }) => terminals.length === lists.length && lists.every(({ k }, at) => k === terminals[at]),
    );
  }

  /** Lets a sender serve these terminals at once. Returns false if it can already. */
  add(sender: number, lists: readonly Forwarders[], textbook = false): boolean {
    if (!textbook && this.has(sender, lists)) return false;
    const { coding, terminals, senders } = this.#instance;
    const held = this.#columnsOf(sender);
    const tied = textbook || sender >= senders.firstBroadcast || (coding && terminals.length > MOST_FOR_SETS);
    if (tied) held.hearers ??= new Map();
    if (!held.hearers) {
      this.#addStream(
        sender,
        lists.map(({ k }) => k),
      );
      return true;
    }
    for (const { k, links } of lists) {
      let hearers = held.hearers.get(k);
      if (!hearers) {
        // Flows bounded by a stream that serves terminals itself would use its bits twice.
        const bare = coding ? held.streams.find((stream) => stream.terminals.length === 0) : undefined;
        const sent = bare?.column ?? this.#addStream(sender, []);
        hearers = new Hyperarc(this.#instance, this.#program, this.#balance[k], sent);
        held.hearers.set(k, hearers);
      }
      if (!hearers.has(links)) hearers.add(links);
    }
    return true;
  }

  /** The textbook LP's flow on every link. */
  addAll(): void {
    const { senders, terminals, capacity } = this.#instance;
    for (let sender = 0; sender < senders.count; sender++) {
      const lists = indices(terminals.length)
        .map((k) => ({
          k,
          links: [...linksOf(this.#instance, sender)].filter((link) => this.serves(link, k)),
        }))
        .filter(({ links }) => links.length > 0);
      if (lists.length === 0) continue;
      this.add(sender, lists, lists.length > 1);
      if (capacity[sender] < Infinity) this.shareCapacity(sender);
    }
  }

  /** Adds the rows of the sets of hearers that the last solve overloads. Returns their number. */
  separate(): number {
    const { firstBroadcast, count } = this.#instance.senders;
    let added = 0;
    for (let sender = firstBroadcast; sender < count; sender++)
      for (const hearers of this.#senders.get(sender)?.hearers?.values() ?? []) added += hearers.separate();
    return added;
  }

  /** The senders that these rates fill, to within ten times the solver's tolerance. */
  full(sent: Float64Array): number[] {
    const slack = 1e-8 * this.#program.rateUnit;
    return [...this.#senders.keys()].filter(
      (sender) => sent[sender] >= this.#instance.capacity[sender] - slack,
    );
  }

  /** Gives a sender a row for its capacity, unless it has one or a single stream's bound will do. */
  shareCapacity(sender: number): boolean {
    const { streams } = this.#columnsOf(sender);
    if (streams.length < 2 || this.#capacities.has(sender)) return false;
    this.#capacities.open(
      sender,
      streams.map(({ column }) => column),
    );
    return true;
  }

  /** The price of a sender's capacity row. */
  shadowPrice(sender: number): number {
    return this.#capacities.shadowPrice(sender);
  }

  setCosts(cost: Float64Array): void {
    if (cost === this.#cost) return;
    this.#cost = cost;
    const bySender = [...this.#senders];
    this.#program.setCosts(
      bySender.flatMap(([, { streams }]) => streams.map(({ column }) => column)),
      bySender.flatMap(([sender, { streams }]) => streams.map(() => cost[sender])),
    );
  }

  /** Each terminal's flow, and each sender's rate. */
  read(): { flows: Float64Array[]; sent: Float64Array } {
    const { graph, senders, terminals, delivery } = this.#instance;
    const sent = new Float64Array(senders.count);
    const flows = terminals.map(() => new Float64Array(graph.linkCount));
    this.#senders.forEach(({ streams, hearers }, sender) => {
      const link = senders.links[senders.start[sender]];
      for (const stream of streams) {
        if (stream.column.value <= 0) continue;
        sent[sender] += stream.column.value;
        for (const k of stream.terminals) flows[k][link] += stream.column.value * delivery[link];
      }
      if (hearers) for (const [k, own] of hearers) own.read(flows[k]);
    });
    return { flows, sent };
  }

  /** The least delivery of a sender's links if that is small, and otherwise 1. */
  smallDelivery(sender: number): number {
    const { senders, delivery } = this.#instance;
    let least = 1;
    for (let at = senders.start[sender]; at < senders.start[sender + 1]; at++)
      least = Math.min(least, delivery[senders.links[at]]);
    return least < SMALL_DELIVERY ? least : 1;
  }

  /**
   * A sender that delivers 1e-10 of its bits may have to send 1e10 of them, while its gain per bit is below the solver's
   * tolerance. So its column counts in as large a unit as its cost, capacity and resources leave room for.
   */
  #unitOf(sender: number, { values }: ColumnEntries): number {
    const delivery = this.smallDelivery(sender);
    if (delivery === 1) return 1;
    const { costUnit, rateUnit } = this.#program;
    const perBit = [
      delivery,
      this.#cost[sender] / costUnit,
      rateUnit / this.#instance.capacity[sender],
      ...values,
    ];
    return Math.max(1, 1 / perBit.reduce((most, value) => Math.max(most, Math.abs(value))));
  }

  #columnsOf(sender: number): SenderColumns {
    const held = this.#senders.get(sender) ?? { streams: [] };
    this.#senders.set(sender, held);
    return held;
  }

  #addStream(sender: number, terminals: readonly number[]): Handle {
    const { graph, senders, delivery, capacity } = this.#instance;
    const link = senders.links[senders.start[sender]];
    const entries: ColumnEntries = { rows: [], values: [] };
    for (const k of terminals) {
      this.#balance[k].enter(graph.from[link], delivery[link], entries);
      this.#balance[k].enter(graph.to[link], -delivery[link], entries);
    }
    for (const rows of this.#resources) rows.enter(rows.resource.bySender, sender, entries);
    const column = this.#program.addColumn(
      this.#cost[sender],
      0,
      capacity[sender],
      entries.rows,
      entries.values,
      this.#unitOf(sender, entries),
    );
    this.#columnsOf(sender).streams.push({ terminals, column });
    return column;
  }
}
