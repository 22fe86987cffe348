import type { Network } from "@rateflow/proof";
import { pricedSum } from "../../numbers/vectors.ts";
import type { Goal } from "./goal.ts";
import type { Units } from "./units.ts";

export function leastCost({ cost, senders, delivery }: Omit<Network, "goal">, units: Units): Goal {
  return {
    unit: units.cost,
    cost,
    objectiveOf: ({ sent }) => pricedSum(cost, sent),
    plainLengths: () => delivery.map((share, link) => cost[senders.of[link]] / share),
    fields: () => ({}),
  };
}
