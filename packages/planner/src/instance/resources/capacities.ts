import type { Network } from "@rateflow/proof";
import { type Resource, usesOf } from "./resource.ts";

/** An item per sender. */
export function capacitiesOf({ capacity, senders, sources }: Network, priceUnit: number): Resource {
  const { firstBroadcast, links, count } = senders;
  return {
    limit: capacity,
    bySender: usesOf(count, (take) => {
      for (let sender = 0; sender < count; sender++) if (capacity[sender] < Infinity) take(sender, sender, 1);
    }),
    bySource: usesOf(sources.length),
    exclusive: true,
    priceUnit,
    write: () => ({}),
    read: () => new Float64Array(count),
    upgrades: (_, gains) => ({
      linkUpgrades: gains.flatMap(({ item, value }) =>
        item < firstBroadcast ? { link: links[item], value } : [],
      ),
      ...(firstBroadcast < count && {
        broadcastUpgrades: gains.flatMap(({ item, value }) =>
          item < firstBroadcast ? [] : { broadcast: item - firstBroadcast, value },
        ),
      }),
    }),
  };
}
