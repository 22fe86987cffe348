import { linksOf, originOf } from "@rateflow/proof";
import { drawCoefficients, type Field, Span } from "../algebra/field.ts";
import type { PlanArrays } from "../plan/arrays.ts";
import type { Timetable } from "../plan/timetable.ts";

/** A random linear network code and its erasures: each symbol is a fixed combination of those that its node holds. */
export class NetworkCode {
  readonly field: Field;
  readonly planned: PlanArrays;
  readonly timetable: Timetable;
  /** The symbols sent, once for each link that might hear them. */
  readonly offered: number;
  /** Per symbol of the timetable, like the coefficients: the nodes that heard it. */
  readonly receivers: readonly (readonly number[])[];
  readonly #coefficients: Uint8Array[];

  constructor(planned: PlanArrays, timetable: Timetable, field: Field, random: () => number) {
    this.field = field;
    this.planned = planned;
    this.timetable = timetable;
    const { graph, sources, delivery } = planned;
    const held = new Int32Array(graph.nodeCount);
    for (const [i, node] of sources.entries()) held[node] = timetable.perSource[i];
    const sentOn = new Map<number, Span>();
    this.offered = timetable.sends.reduce((total, sender) => total + linksOf(planned, sender).length, 0);
    this.receivers = timetable.sends.map((sender) =>
      [...linksOf(planned, sender)]
        .filter((link) => delivery[link] === 1 || random() < delivery[link])
        .map((link) => graph.to[link]),
    );
    this.#coefficients = timetable.sends.map((sender, at) => {
      const earlier = sentOn.get(sender) ?? new Span(field);
      sentOn.set(sender, earlier);
      const coefficients = drawCoefficients(field, held[originOf(planned, sender)], earlier, random);
      for (const node of this.receivers[at]) held[node]++;
      return coefficients;
    });
  }

  /**
   * Sends the sources' symbols through the network, and gives what each terminal holds at the end: its
   * own symbols if it is a source, then those that arrived. A symbol is a vector of `width` blocks.
   */
  push(symbols: readonly (readonly Uint8Array[])[], width: number): Uint8Array[][] {
    const { planned } = this;
    const { graph, sources, terminals } = planned;
    const held: Uint8Array[][] = Array.from({ length: graph.nodeCount }, () => []);
    for (const [i, node] of sources.entries()) held[node] = [...symbols[i]];
    for (const [at, sender] of this.timetable.sends.entries()) {
      if (this.receivers[at].length === 0) continue;
      const symbol = this.field.combine(this.#coefficients[at], held[originOf(planned, sender)], width);
      for (const node of this.receivers[at]) held[node].push(symbol);
    }
    return terminals.map((node) => held[node]);
  }
}
