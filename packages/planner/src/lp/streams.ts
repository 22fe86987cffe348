import { linksOf } from "@rateflow/proof";
import type { Instance } from "../instance/instance.ts";
import { indices } from "../numbers/vectors.ts";
import type { BalanceRows } from "./balance-rows.ts";
import { Hearers } from "./hearers.ts";
import type { ColumnEntries, Line, Program } from "./program.ts";
import { ResourceRows } from "./resource-rows.ts";

/** With more terminals, sets of them are so many that the textbook form is faster. */
const MOST_FOR_SETS = 5;

/** How a sender serves terminal `k`: each bit goes on from the first of these links that hears it. */
export interface Way {
  readonly k: number;
  readonly links: readonly number[];
}

/** Bits of a link on its own that serve several terminals at once. */
interface Stream {
  readonly terminals: readonly number[];
  readonly column: Line;
}

/** One sender's columns. */
interface Outlet {
  /** Their sum is the sent rate. */
  readonly streams: Stream[];
  /** In the textbook form streams serve no terminal themselves, and each terminal's flows hang on one. */
  hearers?: Map<number, Hearers>;
}

/**
 * The flow variables. The textbook LP has a flow per link and terminal, and a row for each that ties it
 * to the sent rate. Here a column is a stream for a set of terminals instead, so those rows vanish
 * and the basis has about one row per node and terminal. Streams and capacity rows enter on demand.
 * A broadcast has too many ways for that, and keeps the textbook form.
 */
export class Streams {
  readonly #instance: Instance;
  readonly #program: Program;
  readonly #balance: readonly BalanceRows[];
  readonly #capacities: ResourceRows;
  readonly #resources: readonly ResourceRows[];
  readonly #outlets = new Map<number, Outlet>();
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

  has(sender: number, ways: readonly Way[]): boolean {
    const outlet = this.#outlets.get(sender);
    if (!outlet) return false;
    const { streams, hearers } = outlet;
    if (hearers) return ways.every(({ k, links }) => hearers.get(k)?.has(links));
    return streams.some(
      ({ terminals }) => terminals.length === ways.length && ways.every(({ k }, at) => k === terminals[at]),
    );
  }

  /** Lets a sender serve these terminals at once. Returns false if it can already. */
  add(sender: number, ways: readonly Way[], textbook = false): boolean {
    if (!textbook && this.has(sender, ways)) return false;
    const { coding, terminals, senders } = this.#instance;
    const outlet = this.#outlet(sender);
    const tied = textbook || sender >= senders.firstBroadcast || (coding && terminals.length > MOST_FOR_SETS);
    if (tied) outlet.hearers ??= new Map();
    if (!outlet.hearers) {
      this.#addStream(
        sender,
        ways.map(({ k }) => k),
      );
      return true;
    }
    for (const { k, links } of ways) {
      let hearers = outlet.hearers.get(k);
      if (!hearers) {
        // Flows that hung on a stream that serves terminals itself would use its bits twice.
        const bare = coding ? outlet.streams.find((stream) => stream.terminals.length === 0) : undefined;
        const sent = bare?.column ?? this.#addStream(sender, []);
        hearers = new Hearers(this.#instance, this.#program, this.#balance[k], sent);
        outlet.hearers.set(k, hearers);
      }
      if (!hearers.has(links)) hearers.add(links);
    }
    return true;
  }

  /** The textbook LP's flow on every link. */
  addAll(): void {
    const { senders, terminals, capacity } = this.#instance;
    for (let sender = 0; sender < senders.count; sender++) {
      const ways = indices(terminals.length)
        .map((k) => ({
          k,
          links: [...linksOf(this.#instance, sender)].filter((link) => this.serves(link, k)),
        }))
        .filter(({ links }) => links.length > 0);
      if (ways.length === 0) continue;
      this.add(sender, ways, ways.length > 1);
      if (capacity[sender] < Infinity) this.shareCapacity(sender);
    }
  }

  /** Adds the rows of the sets of hearers that the last solve overloads. Returns their number. */
  separate(): number {
    const { firstBroadcast, count } = this.#instance.senders;
    let added = 0;
    for (let sender = firstBroadcast; sender < count; sender++)
      for (const hearers of this.#outlets.get(sender)?.hearers?.values() ?? []) added += hearers.separate();
    return added;
  }

  /** The senders that these rates fill. */
  full(sent: Float64Array): number[] {
    const slack = 1e-8 * this.#program.rateUnit;
    return [...this.#outlets.keys()].filter(
      (sender) => sent[sender] >= this.#instance.capacity[sender] - slack,
    );
  }

  /** Gives a sender a row for its capacity, unless it has one or a single stream's bound will do. */
  shareCapacity(sender: number): boolean {
    const { streams } = this.#outlet(sender);
    if (streams.length < 2 || this.#capacities.has(sender)) return false;
    this.#capacities.open(
      sender,
      streams.map(({ column }) => column),
    );
    return true;
  }

  /** The price of a sender's capacity row. */
  toll(sender: number): number {
    return this.#capacities.toll(sender);
  }

  setCosts(cost: Float64Array): void {
    if (cost === this.#cost) return;
    this.#cost = cost;
    const outlets = [...this.#outlets];
    this.#program.setCosts(
      outlets.flatMap(([, { streams }]) => streams.map(({ column }) => column)),
      outlets.flatMap(([sender, { streams }]) => streams.map(() => cost[sender])),
    );
  }

  /** Each terminal's flow, and each sender's rate. */
  read(): { flows: Float64Array[]; sent: Float64Array } {
    const { graph, senders, terminals, delivery } = this.#instance;
    const sent = new Float64Array(senders.count);
    const flows = terminals.map(() => new Float64Array(graph.linkCount));
    this.#outlets.forEach(({ streams, hearers }, sender) => {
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

  #outlet(sender: number): Outlet {
    const outlet = this.#outlets.get(sender) ?? { streams: [] };
    this.#outlets.set(sender, outlet);
    return outlet;
  }

  #addStream(sender: number, terminals: readonly number[]): Line {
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
    );
    this.#outlet(sender).streams.push({ terminals, column });
    return column;
  }
}
