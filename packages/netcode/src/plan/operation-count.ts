import { originOf } from "@rateflow/proof";
import { type PlanArrays, sum } from "./arrays.ts";
import { roundRates } from "./timetable.ts";

/**
 * The overhead of drawing a new code, per terminal and per symbol sent or held. Allocation dominates small codes, so
 * it is counted as the field operations that take as long.
 */
const PER_DRAW = 20_000;
const PER_SYMBOL = 500;

/** The size of a code before it is drawn, at the mean losses. */
export interface OperationCount {
  /** The field operations of checking its ranks once, and with losses of drawing it too. */
  readonly perRankCheck: number;
  /** The field operations of sending one block. */
  readonly perBlock: number;
  /** The symbols that the terminals end up with. */
  readonly atTerminals: number;
  /** Whether any symbol can be lost. */
  readonly lossy: boolean;
}

export function countOperations(planned: PlanArrays, scale: number): OperationCount {
  const { graph, senders, delivery, sources, terminals } = planned;
  const { perSource, perSender } = roundRates(planned, scale);
  const held = new Float64Array(graph.nodeCount);
  for (const [i, node] of sources.entries()) held[node] = perSource[i];
  for (const [link, sender] of senders.of.entries())
    held[graph.to[link]] += perSender[sender] * delivery[link];
  const mixed = perSender.map((_, sender) => held[originOf(planned, sender)]);
  const perBlock = sum(perSender.map((count, sender) => count * mixed[sender]));
  const ranking = perBlock * sum(perSource) + (terminals.length * sum(perSource) ** 3) / 2;
  // A sender eliminates over its earlier coefficient vectors, to keep its symbols linearly independent.
  const eliminating = sum(
    perSender.map((count, sender) => Math.min(count, mixed[sender]) ** 2 * mixed[sender]),
  );
  const drawing = PER_DRAW * terminals.length + PER_SYMBOL * (sum(perSender) + sum(held)) + eliminating / 2;
  const lossy = senders.of.some((sender, link) => perSender[sender] > 0 && delivery[link] < 1);
  return {
    perRankCheck: ranking + (lossy ? drawing : 0),
    perBlock,
    atTerminals: sum(terminals.map((node) => held[node])),
    lossy,
  };
}
