import type { Instance } from "../../instance/instance.ts";

/** Where the method stands, in the instance's units. Without broadcasts, sender and link are one. */
export interface Iterate {
  /** Per terminal and link: the bits that arrive. They need not balance. */
  readonly flows: readonly Float64Array[];
  /** Per link: the largest of those, which is what network coding must deliver. */
  readonly level: Float64Array;
  /** Per terminal and node. */
  readonly potentials: readonly Float64Array[];
  /** Per resource and item. */
  readonly shadowPrices: readonly Float64Array[];
}

/** A typical source's rate, and the typical weight of a link in use. */
export interface Scale {
  readonly rate: number;
  readonly price: number;
}

export interface RoundSetting {
  readonly steps: number;
  readonly scale: Scale;
  /** Per link and bit that arrives, shadow prices included. */
  readonly length: Float64Array;
  /** Per source: the bits that it encodes. */
  readonly encoded: Float64Array;
  /** The share of each limit that is left unused, as room for the repair. */
  readonly margin: number;
}

/** What the terminals would pay for a bit over a link, at the drops in potential. */
export function demandFor({ graph }: Instance, { potentials }: Iterate, link: number): number {
  const from = graph.from[link];
  const to = graph.to[link];
  let demand = 0;
  for (let k = 0; k < potentials.length; k++) demand += Math.max(0, potentials[k][from] - potentials[k][to]);
  return demand;
}
