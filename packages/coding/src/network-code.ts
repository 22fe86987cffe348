import { drawCoefficients, type Field, Span } from "./field.ts";
import type { Planned } from "./planned.ts";
import type { Timetable } from "./timetable.ts";

/** A random linear network code: each symbol is a fixed mix of all that its node holds by then. */
export class NetworkCode {
  readonly field: Field;
  readonly planned: Planned;
  readonly timetable: Timetable;
  /** One list per symbol of the timetable. */
  readonly #coefficients: Uint8Array[];

  constructor(planned: Planned, timetable: Timetable, field: Field, random: () => number) {
    this.field = field;
    this.planned = planned;
    this.timetable = timetable;
    const { graph, sources } = planned;
    const held = new Int32Array(graph.nodeCount);
    for (const [i, node] of sources.entries()) held[node] = timetable.perSource[i];
    const sentOn = new Map<number, Span>();
    this.#coefficients = timetable.sends.map((link) => {
      const earlier = sentOn.get(link) ?? new Span(field);
      sentOn.set(link, earlier);
      const coefficients = drawCoefficients(field, held[graph.from[link]], earlier, random);
      held[graph.to[link]]++;
      return coefficients;
    });
  }

  /**
   * Sends the sources' symbols through the network, and gives what each terminal holds at the end: its
   * own symbols if it is a source, then those that arrived. A symbol is a vector of `width` blocks.
   */
  push(symbols: readonly (readonly Uint8Array[])[], width: number): Uint8Array[][] {
    const { graph, sources, terminals } = this.planned;
    const held: Uint8Array[][] = Array.from({ length: graph.nodeCount }, () => []);
    for (const [i, node] of sources.entries()) held[node] = [...symbols[i]];
    for (const [at, link] of this.timetable.sends.entries()) {
      held[graph.to[link]].push(this.field.combine(this.#coefficients[at], held[graph.from[link]], width));
    }
    return terminals.map((node) => held[node]);
  }
}
