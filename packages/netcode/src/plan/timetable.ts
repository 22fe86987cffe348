import { cancelCycles } from "@rateflow/graph";
import { linksOf, neededRate, originOf } from "@rateflow/proof";
import { type PlanArrays, sum } from "./arrays.ts";

/** Whole symbols per block, and the order in which they are sent. */
export interface Timetable {
  readonly perSource: readonly number[];
  readonly perSender: Int32Array;
  /** The sender of each symbol, in order of time. */
  readonly sends: readonly number[];
  /** The symbols beyond the rounded rates that cycles made necessary. */
  readonly extra: number;
}

/** A fraction of a symbol below this is rounding error: plans conserve flow to about one part in a million. */
const SYMBOL_TOLERANCE = 1e-6;

const wholeSymbols = (amount: number): number => Math.max(0, Math.ceil(amount - SYMBOL_TOLERANCE));

/** The symbols that rates need, before any timetable. `scale` is symbols per block for a rate of 1. */
export function roundRates(
  planned: PlanArrays,
  scale: number,
): { perSource: number[]; perSender: Float64Array } {
  const largest = (vectors: readonly Float64Array[]): Float64Array =>
    vectors[0].map((_, i) => wholeSymbols(scale * Math.max(...vectors.map((vector) => vector[i]))));
  const needs = planned.flows.map((flow) => needsOf(planned, flow));
  return { perSource: [...largest(planned.rates)], perSender: largest(needs) };
}

/** What each sender must send for this flow to arrive. */
function needsOf(planned: PlanArrays, flow: Float64Array): Float64Array {
  return new Float64Array(planned.senders.count).map((_, sender) => neededRate(planned, sender, flow));
}

/**
 * Orders the transmissions of one block. A node can only combine symbols that it has already received. Each terminal's
 * flow is acyclic, but two terminals' flows may wait for each other round a cycle. So the flows are simulated as
 * fluids: one transmission moves at most one symbol of each flow, and a sender waits until it holds that much of all
 * of them. When every sender waits, the one that can move the most goes early. Nothing is acknowledged, so the fluids
 * follow the mean losses, not those of any one block.
 */
export function makeTimetable(planned: PlanArrays, scale: number): Timetable {
  const { graph, sources, senders } = planned;
  const { perSource, perSender: rounded } = roundRates(planned, scale);
  const flows = planned.flows.map((flow) => cancelCycles(graph, flow).flow);
  const needs = flows.map((flow) => needsOf(planned, flow));
  // Per terminal: the symbols left to send, and the fluid that one of them moves over each link and out of its node.
  const toSend = needs.map((need) => need.map((rate) => rate * scale));
  const moves = flows.map((flow, k) => flow.map((rate, link) => rate / (needs[k][senders.of[link]] || 1)));
  const consumed = needs.map((need, k) =>
    need.map((_, sender) => linksOf(planned, sender).reduce((total, link) => total + moves[k][link], 0) || 1),
  );
  const waiting = planned.rates.map((rates) => {
    const atNode = new Float64Array(graph.nodeCount);
    for (const [i, node] of sources.entries()) atNode[node] = rates[i] * scale;
    return atNode;
  });
  const perSender = new Int32Array(senders.count);
  const sends: number[] = [];
  const loads = (sender: number): number[] =>
    toSend.map((left, k) =>
      Math.min(1, left[sender], waiting[k][originOf(planned, sender)] / consumed[k][sender]),
    );
  const open = (sender: number): boolean => toSend.some((left) => left[sender] > SYMBOL_TOLERANCE);
  const ready = (sender: number): boolean =>
    loads(sender).every((load, k) => load >= Math.min(1, toSend[k][sender]) - SYMBOL_TOLERANCE);
  const send = (sender: number): void => {
    loads(sender).forEach((load, k) => {
      toSend[k][sender] -= load;
      waiting[k][originOf(planned, sender)] -= load * consumed[k][sender];
      for (const link of linksOf(planned, sender)) waiting[k][graph.to[link]] += load * moves[k][link];
    });
    perSender[sender]++;
    sends.push(sender);
  };
  // Going early is free for a sender whose remaining symbols still hold what it leaves behind.
  const priority = (sender: number): number => {
    const moved = loads(sender);
    const free = moved.every(
      (load, k) => toSend[k][sender] - load <= rounded[sender] - perSender[sender] - 1 + SYMBOL_TOLERANCE,
    );
    return sum(moved) > SYMBOL_TOLERANCE ? sum(moved) + (free ? moved.length : 0) : 0;
  };

  const { start, links } = graph.outgoing;
  const carrying = Float64Array.from(senders.of, (sender, link) =>
    planned.flows.some((flow) => flow[link] > 0) ? rounded[sender] : 0,
  );
  const upstreamFirst = [...cancelCycles(graph, carrying).order].flatMap((node) => [
    ...links.subarray(start[node], start[node + 1]),
  ]);
  let pending = [...new Set(upstreamFirst.map((link) => senders.of[link]))].filter(open);
  while (pending.length > 0) {
    const before = sends.length;
    for (const sender of pending) while (open(sender) && ready(sender)) send(sender);
    if (sends.length === before) {
      const priorities = pending.map(priority);
      const best = priorities.reduce((a, b) => Math.max(a, b));
      // What is left then is the plan's own tolerance in conserving flow.
      if (best === 0) break;
      send(pending[priorities.indexOf(best)]);
    }
    pending = pending.filter(open);
  }
  return {
    perSource,
    perSender,
    sends,
    extra: sum(perSender.map((count, sender) => Math.max(0, count - rounded[sender]))),
  };
}
