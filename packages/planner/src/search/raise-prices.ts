import type { Instance } from "../instance/instance.ts";
import { senderPrice } from "../instance/senders.ts";
import { makeDualFeasible, type Prices, priceByPotential, weightsAt } from "./prices.ts";

/**
 * Dual feasible prices that keep an LP's potentials where they can. Within a solver's tolerance, a sender that delivers
 * 1e-9 of its bits may earn many times its weight. Lowering its prices would then open a short cut that ruins the bound,
 * while a battery or budget that it uses can be made dearer at almost no loss. Each sender gets the repair that loses
 * less of the `objective`.
 */
export function raiseShadowPrices(
  instance: Instance,
  { potentials, prices }: { readonly potentials: readonly Float64Array[]; readonly prices: Prices },
  objective: number,
  mostFlow: number,
): Prices {
  const { resources, capacity } = instance;
  const link = potentials.map((potential, k) => priceByPotential(instance, k, potential));
  const shadowPrices = prices.shadowPrices.map((own) => own.slice());
  const { sender: weight } = weightsAt(instance, shadowPrices);
  const raised = shadowPrices.map((own) => own.map(() => 0));
  for (let sender = 0; sender < weight.length; sender++) {
    const charge = senderPrice(instance, link, sender);
    const excess = charge - weight[sender];
    if (excess <= 0) continue;
    let least = Math.min((objective * excess) / charge, excess * capacity[sender]);
    let best: { r: number; item: number; more: number } | undefined;
    for (const [r, { limit, growth, bySender }] of resources.entries()) {
      for (let at = bySender.start[sender]; at < bySender.start[sender + 1]; at++) {
        const [item, more] = [bySender.item[at], excess / bySender.amount[at]];
        const loss = more * (limit[item] + (growth ? growth[item] * objective : 0));
        if (loss < least) [least, best] = [loss, { r, item, more }];
      }
    }
    if (best) raised[best.r][best.item] = Math.max(raised[best.r][best.item], best.more);
  }
  for (const [r, more] of raised.entries())
    for (const [item, by] of more.entries()) shadowPrices[r][item] += by;
  const source = prices.source.map((own) => own.slice());
  return makeDualFeasible(
    instance,
    { link, source, shadowPrices },
    weightsAt(instance, shadowPrices),
    mostFlow,
  );
}
