import type { Network } from "@rateflow/proof";
import { positive } from "../../numbers/vectors.ts";
import { apart, listed } from "../../numbers/wording.ts";
import { type Resource, usesOf } from "./resource.ts";

/** An item per budget. */
export function budgetsOf({ budgets, senders, sources }: Network, priceUnit: number): Resource {
  return {
    limit: Float64Array.from(budgets, ({ limit }) => limit),
    bySender: usesOf(senders.count, (take) => {
      for (const [j, { uses }] of budgets.entries())
        for (const { sender, weight } of uses) take(sender, j, weight);
    }),
    bySource: usesOf(sources.length),
    priceUnit,
    write: ({ budgets: named = [] }, shadowPrices) => ({
      budgetPrices: positive(shadowPrices, (j, price) => ({ budget: named[j].id, price })),
    }),
    read({ budgets: named = [] }, { budgetPrices = [] }) {
      const byId = new Map(budgetPrices.map(({ budget, price }) => [budget, price]));
      return Float64Array.from(named, ({ id }) => byId.get(id) ?? 0);
    },
    upgrades: ({ budgets: named = [] }, gains) => ({
      budgetUpgrades: gains.map(({ item, value }) => ({ budget: named[item].id, value })),
    }),
    explainShortage({ budgets: named = [] }, items, factor) {
      const ids = items.map((j) => named[j].id);
      const [is, it] = ids.length === 1 ? ["is", "it"] : ["are", "at least one"];
      const known = factor > 1 && factor < Infinity;
      const by = known ? `: ${it} must be ${apart(factor, 1, 4)[0]} times as large, or more` : "";
      return {
        reason: `The ${listed(
          "budget",
          ids.map((id) => JSON.stringify(id)),
        )} ${is} too small${by}.`,
        budgets: { ids, ...(known && { factor }) },
      };
    },
  };
}
