import { originOf } from "@rateflow/proof";
import { type Field, Span } from "../algebra/field.ts";
import { type PlanArrays, sum } from "../plan/arrays.ts";
import { countOperations } from "../plan/operation-count.ts";
import type { Routing } from "../plan/routing.ts";
import { makeTimetable } from "../plan/timetable.ts";
import type { ErasureChannel } from "./channel.ts";

/** Symbols per source and generation. With fewer, rounding up to whole symbols would dominate the links' loads. */
const MIN_SYMBOLS = 8;

function inSymbols(routing: Routing, lengths: ArrayLike<number>, size: number): PlanArrays {
  const counts = Float64Array.from(lengths, (length) => Math.ceil(length / size));
  const flows = routing.flowsOf(counts);
  const { senders } = routing.arrays;
  // A link with one receiver retransmits until it is heard.
  const delivery = routing.arrays.delivery.map((share, link) =>
    senders.of[link] < senders.firstBroadcast ? 1 : share,
  );
  return { ...routing.arrays, delivery, rates: flows.map(() => counts), flows };
}

/** The fewest bytes a symbol can have for the algebra to fit the budget, or `Infinity` if that is too many. */
export function symbolSize(routing: Routing, lengths: Float64Array, budget: number): number {
  const most = Math.max(1, sum(lengths) / (MIN_SYMBOLS * lengths.filter(Boolean).length || 1));
  for (let size = 1; size <= most; size = Math.ceil(1.2 * size)) {
    const planned = inSymbols(routing, lengths, size);
    const { perBlock } = countOperations(planned, 1);
    const count = sum(planned.rates[0]);
    if ((perBlock + planned.terminals.length * count ** 2) * (count + size) <= budget) return size;
  }
  return Infinity;
}

/**
 * Sends one generation, a slice of every source, as a random linear code over GF(256), and gives what each terminal
 * decodes. A terminal that is short of rank asks for the symbols that it lacks, and they come uncoded by the cheapest
 * path.
 */
export function codeGeneration(
  routing: Routing,
  channel: ErasureChannel,
  field: Field,
  slices: readonly Uint8Array[],
  size: number,
): Uint8Array[][] {
  const planned = inSymbols(
    routing,
    slices.map(({ length }) => length),
    size,
  );
  const { graph, sources, terminals } = planned;
  const count = sum(planned.rates[0]);
  // A packet is its coefficients and then its payload.
  const unitPacket = (symbol: number): Uint8Array => new Uint8Array(count + size).fill(1, symbol, symbol + 1);
  const held: Uint8Array[][] = Array.from({ length: graph.nodeCount }, () => []);
  const originals: { source: number; at: number; packet: Uint8Array }[] = [];
  slices.forEach((slice, source) => {
    for (let at = 0; at < slice.length; at += size) {
      const packet = unitPacket(originals.length);
      packet.set(slice.subarray(at, at + size), count);
      originals.push({ source, at, packet });
      held[sources[source]].push(packet);
    }
  });

  for (const sender of makeTimetable(planned, 1).sends) {
    const own = held[originOf(planned, sender)];
    const factors = new Uint8Array(own.length).map(() => 1 + Math.floor(255 * channel.random()));
    const packet = field.combine(factors, own, count + size);
    for (const link of channel.send(sender, size)) held[graph.to[link]].push(packet);
  }

  return terminals.map((terminal, k) => {
    const span = new Span(field, count);
    for (const packet of held[terminal]) if (span.rank < count) span.add(packet);
    const decoded = slices.map(({ length }) => new Uint8Array(length));
    const { nextLink } = routing.paths[k];
    originals.forEach(({ source, at, packet }, symbol) => {
      let solved = span.reduce(unitPacket(symbol));
      if (solved.subarray(0, count).some(Boolean)) {
        for (let node = sources[source]; node !== terminal; node = graph.to[nextLink[node]])
          channel.deliver(nextLink[node], size);
        channel.repairs++;
        span.add(packet);
        solved = packet;
      }
      decoded[source].set(solved.subarray(count, count + decoded[source].length - at), at);
    });
    return decoded;
  });
}
