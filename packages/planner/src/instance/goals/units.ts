import type { Network } from "@rateflow/proof";
import { smallestPositive } from "../../numbers/vectors.ts";

/** The user's figures per unit of an instance's. */
export type Units = Readonly<Record<"cost" | "energy" | "battery", number>>;

export const USERS_UNITS: Units = { cost: 1, energy: 1, battery: 1 };

/**
 * Divides costs, energies and batteries by their smallest, and drops the last bits of each quotient.
 * A problem then gives the same numbers in any units, and so the same choice among equal plans.
 */
export function withoutUnits(network: Network): { network: Network; units: Units } {
  const { cost, transmit, receive, sense, idle, battery, capacity } = network;
  const units = {
    cost: smallestPositive(cost),
    battery: smallestPositive(battery),
    energy: smallestPositive(
      [transmit, receive, sense].filter((energy) => energy.some(Boolean)).map(smallestPositive),
    ),
  };
  return {
    units,
    network: {
      ...network,
      capacity: capacity.slice(),
      cost: inUnits(cost, units.cost),
      transmit: inUnits(transmit, units.energy),
      receive: inUnits(receive, units.energy),
      sense: inUnits(sense, units.energy),
      idle: inUnits(idle, units.energy),
      battery: inUnits(battery, units.battery),
    },
  };
}

function inUnits(values: Float64Array, unit: number): Float64Array {
  return values.map((value) => {
    // Veltkamp's splitting keeps the leading 40 bits. That hides the rounding of the division, and changes a number by
    // 1e-12 at most.
    const quotient = value / unit;
    const split = quotient * (2 ** 13 + 1);
    return split < Infinity ? split - (split - quotient) : quotient;
  });
}
