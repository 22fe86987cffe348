import { createChain, type RankOracle } from "@rateflow/polymatroid";
import { Span, transpose, unitVector } from "../algebra/field.ts";
import { sum } from "../plan/arrays.ts";
import type { NetworkCode } from "./network-code.ts";

export interface SetRank {
  readonly sources: readonly number[];
  readonly rank: number;
  /** Their entropy given all other sources, in symbols per block. */
  readonly needed: number;
}

/** Whether every rank reaches its entropy, within the relative tolerance of a verified plan's rates. */
export function suffices(sets: readonly SetRank[]): boolean {
  return sets.every(({ rank, needed }) => rank >= needed * (1 - 1e-6) - 1e-9);
}

/**
 * For each terminal, the rank of the map from a set's symbols to what the terminal holds. The sets are
 * those that its schedule names: the sources still undecoded at each point of each order.
 */
export function receivedRanks(code: NetworkCode, entropy: RankOracle, blockLength: number): SetRank[][] {
  const { perSource } = code.timetable;
  const width = sum(perSource);
  let next = 0;
  const columnsOf = perSource.map((count) => Array.from({ length: count }, () => next++));
  const held = code.push(
    columnsOf.map((columns) => columns.map((at) => unitVector(width, at))),
    width,
  );
  const chain = createChain(entropy);

  return code.planned.schedules.map((stages, k) => {
    const columns = transpose(held[k], width);
    const span = new Span(code.field);
    const whole = stages.flatMap(([order]) => order);
    chain.corner(whole);
    const found: SetRank[] = [];
    const seen = new Set<string>();
    let [end, later] = [whole.length, 0];
    for (const orders of stages.toReversed()) {
      const [members] = orders;
      const minor = createChain(chain.minor(end - members.length, end));
      const [baseRank, baseEntropy] = [span.rank, later];
      for (const order of orders) {
        const corner = minor.corner(order.map((source) => members.indexOf(source)));
        span.shrinkTo(baseRank);
        later = baseEntropy;
        for (let at = order.length - 1; at >= 0; at--) {
          for (const column of columnsOf[order[at]]) span.add(columns[column]);
          later += corner[members.indexOf(order[at])];
          const key = orders.length > 1 ? String(order.slice(at).sort()) : `${end} ${at}`;
          if (!seen.has(key))
            found.push({
              sources: [...order.slice(at), ...whole.slice(end)],
              rank: span.rank,
              needed: (blockLength * later) / code.field.bits,
            });
          seen.add(key);
        }
      }
      end -= members.length;
    }
    return found;
  });
}
