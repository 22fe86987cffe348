import { cancelCycles } from "@rateflow/graph";
import { type Planned, sum } from "./planned.ts";

/** Whole symbols per block, and the order in which they are sent. */
export interface Timetable {
  readonly perSource: readonly number[];
  readonly perLink: Int32Array;
  /** The link of each symbol, in order of time. */
  readonly sends: readonly number[];
  /** The symbols beyond the rounded rates that cycles made necessary. */
  readonly extra: number;
}

/** A share of a symbol that is rounding. */
const DUST = 1e-6;

const wholeSymbols = (amount: number): number => Math.max(0, Math.ceil(amount - DUST));

/** The symbols that rates need, before any timetable. `scale` is symbols per block for a rate of 1. */
export function roundRates(
  { rates, flows }: Planned,
  scale: number,
): { perSource: number[]; perLink: Float64Array } {
  const largest = (vectors: readonly Float64Array[]): Float64Array =>
    vectors[0].map((_, i) => wholeSymbols(scale * Math.max(...vectors.map((vector) => vector[i]))));
  return { perSource: [...largest(rates)], perLink: largest(flows) };
}

/**
 * A symbol can only mix what its node has already received. Each terminal's flow is acyclic, but two
 * terminals' flows may wait for each other round a cycle. So the flows move like a fluid, at most a
 * symbol's worth of each per symbol, and a link waits until it can serve them all. When every link
 * waits, the one that can move the most goes early. Every flow then has a path forward in time.
 */
export function makeTimetable(planned: Planned, scale: number): Timetable {
  const { graph, sources } = planned;
  const { perSource, perLink: rounded } = roundRates(planned, scale);
  const toCarry = planned.flows.map((flow) => cancelCycles(graph, flow).flow.map((rate) => rate * scale));
  const waiting = planned.rates.map((rates) => {
    const atNode = new Float64Array(graph.nodeCount);
    for (const [i, node] of sources.entries()) atNode[node] = rates[i] * scale;
    return atNode;
  });
  const perLink = new Int32Array(graph.linkCount);
  const sends: number[] = [];
  const loads = (link: number): number[] =>
    toCarry.map((left, k) => Math.min(1, left[link], waiting[k][graph.from[link]]));
  const open = (link: number): boolean => toCarry.some((left) => left[link] > DUST);
  const ready = (link: number): boolean =>
    loads(link).every((load, k) => load >= Math.min(1, toCarry[k][link]) - DUST);
  const send = (link: number): void => {
    loads(link).forEach((load, k) => {
      toCarry[k][link] -= load;
      waiting[k][graph.from[link]] -= load;
      waiting[k][graph.to[link]] += load;
    });
    perLink[link]++;
    sends.push(link);
  };
  // Going early is free for a link whose remaining symbols still hold what it leaves behind.
  const merit = (link: number): number => {
    const moved = loads(link);
    const free = moved.every(
      (load, k) => toCarry[k][link] - load <= rounded[link] - perLink[link] - 1 + DUST,
    );
    return sum(moved) > DUST ? sum(moved) + (free ? moved.length : 0) : 0;
  };

  const { start, links } = graph.outgoing;
  let pending = [...cancelCycles(graph, rounded).order]
    .flatMap((node) => [...links.subarray(start[node], start[node + 1])])
    .filter(open);
  while (pending.length > 0) {
    const before = sends.length;
    for (const link of pending) while (open(link) && ready(link)) send(link);
    if (sends.length === before) {
      const merits = pending.map(merit);
      const best = merits.reduce((a, b) => Math.max(a, b));
      // What is left then is the plan's own tolerance in conserving flow.
      if (best === 0) break;
      send(pending[merits.indexOf(best)]);
    }
    pending = pending.filter(open);
  }
  return {
    perSource,
    perLink,
    sends,
    extra: sum(perLink.map((count, link) => Math.max(0, count - rounded[link]))),
  };
}
