import { type Load, neededRate } from "@rateflow/proof";
import type { Instance } from "../instance/instance.ts";
import type { RatePoint } from "../instance/regions/region.ts";
import { entrywiseMax } from "../numbers/vectors.ts";

/** Rates per region, and per terminal the flows that carry them. */
export interface Solution {
  readonly points: readonly RatePoint[];
  readonly flows: readonly Float64Array[];
}

export function loadOf(instance: Instance, { points, flows }: Solution): Load {
  const { firstBroadcast, links } = instance.senders;
  const sent = new Float64Array(instance.senders.count);
  for (const flow of flows) {
    for (let sender = 0; sender < sent.length; sender++) {
      if (sender < firstBroadcast && flow[links[sender]] === 0) continue;
      const needed = neededRate(instance, sender, flow);
      sent[sender] = instance.coding ? Math.max(sent[sender], needed) : sent[sender] + needed;
    }
  }
  return { sent, encoded: entrywiseMax(points.map(({ rates }) => rates)) };
}

export function relativeGap(objective: number, lowerBound: number): number {
  return objective > 0 ? Math.max(0, (objective - lowerBound) / objective) : 0;
}
