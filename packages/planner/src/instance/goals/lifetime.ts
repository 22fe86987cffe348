import { energyOf, type Network, objectiveOf } from "@rateflow/proof";
import { positive } from "../../numbers/vectors.ts";
import { batteriesOf } from "../resources/batteries.ts";
import type { Goal } from "./goal.ts";
import type { Units } from "./units.ts";

/** Minimises Γ, the largest share of a battery that one sample drains. */
export function longestLife(network: Network, units: Units): Goal {
  const { cost, senders, delivery, transmit, receive } = network;
  return {
    unit: units.energy / units.battery,
    cost: cost.map(() => 0),
    minMax: batteriesOf(network, 1 / units.battery),
    objectiveOf: (load) => objectiveOf(network, load),
    plainLengths: () => delivery.map((share, link) => (transmit[senders.of[link]] + receive[link]) / share),
    fields({ nodes }, load) {
      if (!load) return { lifetime: null };
      const drain = objectiveOf(network, load);
      return {
        lifetime: drain > 0 ? 1 / drain : null,
        energy: positive(energyOf(network, load).total, (index, energy) => {
          const { id, battery } = nodes[index];
          return { node: id, energy, lifetime: battery === undefined ? null : battery / energy };
        }),
      };
    },
  };
}
