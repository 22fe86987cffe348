import type { Certificate, Comparison, Infeasibility, Problem } from "@rateflow/model";
import type { Load } from "@rateflow/proof";

/**
 * A sparse matrix by columns. One bit of sender or source `u` uses `amount[at]` of `item[at]`, for `at` from
 * `start[u]` up to `start[u + 1]`.
 */
export interface Uses {
  readonly start: Int32Array;
  readonly item: Int32Array;
  readonly amount: Float64Array;
}

/**
 * Items that bits use up, each with a constraint Σ amount · rate ≤ limit + growth · objective, whose dual is its
 * shadow price.
 */
export interface Resource {
  readonly limit: Float64Array;
  readonly growth?: Float64Array;
  /** Per sent bit, and per bit that a source encodes. */
  readonly bySender: Uses;
  readonly bySource: Uses;
  /** Whether each item is one sender's own, and counted in its bits. */
  readonly exclusive?: boolean;
  /** Converts a shadow price to the user's units. */
  readonly priceUnit: number;
  /** Writes the shadow prices into a certificate, and reads them back. */
  write(problem: Problem, shadowPrices: Float64Array): Partial<Certificate>;
  read(problem: Problem, certificate: Certificate): Float64Array;
  /** Names the items that are most worth enlarging, given what one more unit of each would gain. */
  upgrades(
    problem: Problem,
    gains: readonly { readonly item: number; readonly value: number }[],
  ): Partial<Comparison>;
  /** Names the items that a refutation rests on. They would have to be `factor` times as large. */
  explainShortage?(
    problem: Problem,
    items: readonly number[],
    factor: number,
  ): Pick<Infeasibility, "reason" | "budgets">;
}

type Take = (user: number, item: number, amount: number) => void;

/** `list` names every use, and is called twice. */
export function usesOf(users: number, list: (take: Take) => void = () => {}): Uses {
  const start = new Int32Array(users + 1);
  list((user, _, amount) => {
    if (amount > 0) start[user + 1]++;
  });
  for (let user = 0; user < users; user++) start[user + 1] += start[user];
  const uses = { start, item: new Int32Array(start[users]), amount: new Float64Array(start[users]) };
  const next = start.slice();
  list((user, item, amount) => {
    if (amount <= 0) return;
    uses.item[next[user]] = item;
    uses.amount[next[user]++] = amount;
  });
  return uses;
}

/** Adds to each sender's or source's weight what one bit uses, valued at the shadow prices. */
export function addResourceCosts(
  weight: Float64Array,
  { start, item, amount }: Uses,
  shadowPrices: Float64Array,
): void {
  for (let user = 0; user < weight.length; user++) {
    let paid = 0;
    for (let at = start[user]; at < start[user + 1]; at++) paid += shadowPrices[item[at]] * amount[at];
    weight[user] += paid;
  }
}

/** By how much a load exceeds each item's limit. */
export function excessUse({ limit, bySender, bySource }: Resource, { sent, encoded }: Load): Float64Array {
  const over = limit.map((most) => -most);
  for (const [{ start, item, amount }, rates] of [
    [bySender, sent],
    [bySource, encoded],
  ] as const) {
    for (let user = 0; user < rates.length; user++)
      for (let at = start[user]; at < start[user + 1]; at++) over[item[at]] += amount[at] * rates[user];
  }
  return over;
}
