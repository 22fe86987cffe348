import { Stop } from "../../control/stop.ts";
import type { Instance } from "../../instance/instance.ts";
import { hasBroadcasts } from "../../instance/senders.ts";
import type { Search } from "../../search/search.ts";
import { Rounds } from "./rounds.ts";

/** The method ends after `rounds` at the least, once the gap is over `share` of what it was halfway through the run. */
export interface Patience {
  readonly rounds: number;
  readonly share: number;
}

export function suitsFirstOrder(instance: Instance): boolean {
  const { regions, coding, allowed } = instance;
  return regions[0].bases !== undefined && coding && !allowed && !hasBroadcasts(instance);
}

export async function solveFirstOrder(search: Search, patience: Patience): Promise<void> {
  const rounds = new Rounds(search);
  const gaps: number[] = [];
  try {
    while (!search.proved && !search.refutation) {
      await search.proceed();
      if (!rounds.next()) return;
      gaps.push(search.gap);
      if (gaps.length >= patience.rounds && !(search.gap < patience.share * gaps[gaps.length >> 1])) break;
    }
  } catch (error) {
    if (error instanceof Stop) rounds.offerBound();
    throw error;
  }
  if (!search.proved) rounds.offerBound();
}
