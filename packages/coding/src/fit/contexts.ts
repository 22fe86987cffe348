import type { Guide as ConditionalModel } from "@rateflow/model";
import { ContextModel, type Outcomes, PRIOR_WEIGHT } from "../codebook/context-model.ts";
import type { Series } from "../codebook/series.ts";
import { toDigits } from "./digits.ts";

/** Even binary neighbours make 256 contexts, and more would leave few samples in each. */
const MAX_NEIGHBOURS = 8;

/** A neighbour must save this many bits per reading, and a byte in all, or it may be chosen by chance. */
const MIN_SAVING = 0.002;

export function countOutcomes({ values, length }: Series): Outcomes {
  const counts = new Map<string, { symbols: number[]; count: number }>();
  for (let at = 0; at < length; at++) {
    const symbols = values.map((column) => (column[at] >= 0 ? column[at] : -1));
    if (symbols.every((symbol) => symbol < 0)) continue;
    const outcome = counts.get(symbols.join()) ?? { symbols, count: 0 };
    counts.set(symbols.join(), outcome);
    outcome.count++;
  }
  return [...counts.values()];
}

/** Chooses a discrete source's neighbours among those `before` it. It has `size` symbols. */
export function fitContexts(
  outcomes: Outcomes,
  source: number,
  size: number,
  before: readonly number[],
): Pick<ConditionalModel, "neighbours" | "planeEntropies"> & { readonly optimism: number } {
  const seen = outcomes.filter(({ symbols }) => symbols[source] >= 0);
  const total = Math.max(
    1,
    seen.reduce((sum, { count }) => sum + count, 0),
  );
  const neighbours: number[] = [];
  let score = leaveOneOut(seen, source, {
    contexts: seen.map(() => 0),
    probabilities: seen.map(() => 1 / size),
  });
  while (neighbours.length < MAX_NEIGHBOURS) {
    const shorter = score;
    const tried = before
      .filter((other) => !neighbours.includes(other))
      .map((other) => ({ other, ...leaveOneOut(seen, source, shorter, other) }));
    const best = tried.toSorted((a, b) => a.bits - b.bits).at(0);
    if (!best || best.bits > score.bits - MIN_SAVING * total - 8) break;
    neighbours.push(best.other);
    score = best;
  }

  const table = new ContextModel(outcomes, source, size, neighbours);
  const planes = new Float64Array(32 - Math.clz32(size - 1));
  for (const { symbols, count } of seen) {
    const probabilities = table.given((other) => symbols[other]);
    const alike = (bits: number): number =>
      probabilities.reduce(
        (sum, probability, symbol) =>
          (symbol ^ symbols[source]) & ((1 << bits) - 1) ? sum : sum + probability,
        0,
      );
    for (let plane = 0; plane < planes.length; plane++)
      planes[plane] += (count / total) * Math.log2(alike(plane) / alike(plane + 1));
  }
  const optimism = Math.max(0, score.bits / total - planes.reduce((a, b) => a + b, 0));
  return {
    neighbours,
    optimism,
    planeEntropies: Array.from(planes, (bits) => toDigits(Math.min(1, bits), 3)),
  };
}

/** Per outcome: the number of its context, and the probability of its symbol there. */
interface Contexts {
  readonly contexts: readonly number[];
  readonly probabilities: readonly number[];
}

/**
 * The past's code length with one more neighbour, by leave-one-out cross-validation: each sample is coded by the
 * counts of all the others.
 */
function leaveOneOut(
  seen: Outcomes,
  source: number,
  shorter: Contexts,
  other?: number,
): Contexts & { bits: number } {
  const numbers = new Map<number, number>();
  const [totals, counts] = [new Map<number, number>(), new Map<number, number>()];
  const pair = (context: number, symbol: number): number => context * 2 ** 24 + symbol + 1;
  const contexts = seen.map(({ symbols, count }, at) => {
    const key = pair(shorter.contexts[at], other === undefined ? 0 : symbols[other]);
    const context = numbers.get(key) ?? numbers.size;
    numbers.set(key, context);
    totals.set(context, (totals.get(context) ?? 0) + count);
    counts.set(pair(context, symbols[source]), (counts.get(pair(context, symbols[source])) ?? 0) + count);
    return context;
  });
  const probabilities = seen.map(
    ({ symbols }, at) =>
      ((counts.get(pair(contexts[at], symbols[source])) ?? 1) -
        1 +
        PRIOR_WEIGHT * shorter.probabilities[at]) /
      ((totals.get(contexts[at]) ?? 1) - 1 + PRIOR_WEIGHT),
  );
  return {
    contexts,
    probabilities,
    bits: seen.reduce((sum, { count }, at) => sum - count * Math.log2(probabilities[at]), 0),
  };
}
