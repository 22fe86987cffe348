import { checkLimit } from "@rateflow/model";
import { LEAST_DELIVERY, type Mode, rangeOf } from "./modes.ts";

export interface Position {
  readonly x: number;
  readonly y: number;
}

/** A node within range of another. */
export interface Neighbour {
  readonly node: number;
  readonly metres: number;
  /** The modes in which a link to it is worth having. */
  readonly useful: readonly Mode[];
}

/** A mode that takes more energy is kept only if it is quicker by this factor. Less is not worth another link. */
const MIN_SPEEDUP = 1.02;

/** The metres between two nodes, by their numbers. */
export type Distance = (a: number, b: number) => number;

export function planarDistance(positions: readonly Position[]): Distance {
  return (a, b) => Math.hypot(positions[a].x - positions[b].x, positions[a].y - positions[b].y);
}

/** Each node's neighbours, in the nodes' order. */
export function neighboursOf(
  positions: readonly Position[],
  distance: Distance,
  modes: readonly Mode[],
  terminalCount: number,
): Neighbour[][] {
  const range = rangeOf(modes);
  const span = (axis: keyof Position): number =>
    positions.reduce((most, at) => Math.max(most, Math.abs(at[axis] - positions[0][axis])), 0);
  // Sweeping along the longer side leaves the fewest pairs to compare.
  const axis = span("x") >= span("y") ? "x" : "y";
  const sweep = [...positions.keys()].sort((a, b) => positions[a][axis] - positions[b][axis]);
  const neighbours = positions.map((): Neighbour[] => []);
  let links = 0;
  sweep.forEach((a, at) => {
    for (let next = at + 1; next < sweep.length; next++) {
      const b = sweep[next];
      if (positions[b][axis] - positions[a][axis] > range) break;
      const metres = distance(a, b);
      const useful = metres <= range ? usefulModes(modes, metres) : [];
      if (useful.length === 0) continue;
      neighbours[a].push({ node: b, metres, useful });
      neighbours[b].push({ node: a, metres, useful });
      links += 2 * useful.length;
    }
    checkLimit("linksTimesTerminals", links * Math.max(1, terminalCount), "the nodes within range");
  });
  return neighbours.map((list) => list.sort((a, b) => a.node - b.node));
}

/** The Pareto-optimal modes, per delivered bit, in the sender's energy, the hearer's energy and airtime. */
function usefulModes(modes: readonly Mode[], metres: number): Mode[] {
  const candidates = modes
    .map((mode) => ({ mode, delivery: mode.delivery(metres) }))
    .filter(({ delivery }) => delivery >= LEAST_DELIVERY)
    // The hearer draws one power in every mode, so its energy follows the airtime.
    .map(({ mode, delivery }) => ({ mode, energy: mode.transmit / delivery, time: mode.airtime / delivery }))
    .sort((a, b) => a.energy - b.energy || a.time - b.time);
  let quickest = Infinity;
  const useful: Mode[] = [];
  for (const { mode, time } of candidates) {
    if (time * MIN_SPEEDUP >= quickest) continue;
    quickest = time;
    useful.push(mode);
  }
  return useful;
}
