import type { Plan, Problem } from "@rateflow/model";
import { createChain, type TimeShare } from "@rateflow/polymatroid";
import { type Instance, terminalsOf } from "../instance/instance.ts";
import type { Bases, RatePoint } from "../instance/regions/region.ts";
import { senderPrice } from "../instance/senders.ts";
import { sum } from "../numbers/vectors.ts";
import {
  makeDualFeasible,
  noPrices,
  type Prices,
  plainWeights,
  scaled,
  weightsAt,
} from "../search/prices.ts";
import { route } from "../search/route.ts";
import type { Search } from "../search/search.ts";

/**
 * A link that the earlier flows fill to this share may well be saturated again, so it keeps its capacity's shadow
 * price.
 */
const FULL = 0.5;

/**
 * Warm-starts the search from an earlier plan. Nothing in it is trusted: the rates are recomputed from its schedules
 * under this problem's entropy, its flows only guide the routing, and its prices are made dual feasible for this
 * problem.
 */
export function readStart(problem: Problem, search: Search, plan: Plan): void {
  const { instance } = search;
  const entries = problem.terminals.map((id) => plan.terminals.find(({ terminal }) => terminal === id));
  const sourceOf = new Map(problem.sources.map((id, i) => [id, i]));
  const points = instance.regions.map(({ bases }, r) => {
    const schedule = entries[terminalsOf(instance, r)[0]]?.schedule;
    return bases && schedule && pointOf(bases, schedule, sourceOf);
  });
  if (!points.every((point) => point !== undefined)) return;
  const linkOf = matchLinks(problem, plan);
  const flows = entries.map((entry) => {
    const flow = new Float64Array(problem.links.length);
    for (const { link, rate } of entry?.flows ?? []) {
      const now = linkOf.get(link);
      if (now !== undefined && rate > 0) flow[now] = rate;
    }
    return flow;
  });
  search.warmStart = { points, flows };
  search.offerSolution(route(instance, points, plainWeights(instance, instance.cost).sender, flows));
  // Only the links in use are named in a plan, so the others' prices are lost once links are renumbered.
  if (plan.links.some(({ link }) => linkOf.get(link) !== link)) return;
  search.offerPrices(pricesOf(problem, instance, plan, sourceOf, flows));
  search.warmStartWasOptimal = plan.status === "optimal" && (plan.gap ?? 1) <= 1e-5;
}

/** Maps each link that the plan uses to its index in this problem. */
function matchLinks({ links }: Problem, plan: Plan): Map<number, number> {
  let byEnds: Map<string, number> | undefined;
  const matched = new Map<number, number>();
  for (const { link, from, to } of plan.links) {
    if (links[link]?.from === from && links[link].to === to) matched.set(link, link);
    else {
      byEnds ??= new Map(links.map((own, at) => [JSON.stringify([own.from, own.to]), at]));
      const found = byEnds.get(JSON.stringify([from, to]));
      if (found !== undefined) matched.set(link, found);
    }
  }
  return matched;
}

/** Sources that are gone drop out, and new ones are decoded last. */
function pointOf(
  bases: Bases,
  written: NonNullable<Plan["terminals"][number]["schedule"]>,
  sourceOf: ReadonlyMap<string, number>,
): RatePoint | undefined {
  const schedule = written
    .map((stage): TimeShare[] => {
      const total = sum(stage.map(({ share }) => share));
      return stage.map(({ share, order }) => ({
        share: share / total,
        order: order.flatMap((id) => sourceOf.get(id) ?? []),
      }));
    })
    .filter((stage) => stage[0]?.order.length > 0);
  const known = new Set(schedule.flatMap((stage) => stage[0].order));
  const added = [...sourceOf.values()].filter((source) => !known.has(source));
  if (added.length > 0) schedule.push([{ share: 1, order: added }]);
  const whole = schedule.flatMap((stage) => stage[0].order);
  if (whole.length !== sourceOf.size) return undefined;
  const rates = bases.corner(whole);
  let from = 0;
  for (const stage of schedule) {
    const members = stage[0].order;
    const place = new Map(members.map((source, j) => [source, j]));
    const sound = ({ share, order }: TimeShare): boolean =>
      share >= 0 &&
      order.length === members.length &&
      new Set(order).size === order.length &&
      order.every((i) => place.has(i));
    if (!stage.every(sound)) return undefined;
    if (stage.length > 1) {
      const minor = createChain(bases.chain.minor(from, from + members.length));
      for (const source of members) rates[source] = 0;
      for (const { share, order } of stage) {
        for (const [j, rate] of minor.corner(order.map((i) => place.get(i) ?? 0)).entries())
          if (rate > 1e-12) rates[members[j]] += share * rate;
      }
    }
    from += members.length;
  }
  return { rates, schedule };
}

function pricesOf(
  problem: Problem,
  instance: Instance,
  { certificate }: Plan,
  sourceOf: ReadonlyMap<string, number>,
  flows: readonly Float64Array[],
): Prices {
  const { goal, resources, senders, delivery, capacity } = instance;
  const read = noPrices(instance);
  for (const [k, id] of problem.terminals.entries()) {
    const entry = certificate.terminals.find(({ terminal }) => terminal === id);
    for (const { link, price } of entry?.linkPrices ?? []) if (price > 0) read.link[k][link] = price;
    for (const { source, price } of entry?.sourcePrices ?? [])
      if (price > 0) read.source[k][sourceOf.get(source) ?? -1] = price;
  }
  const shadowPrices = resources.map((resource) =>
    resource.read(problem, certificate).map((shadowPrice, item) => {
      const limited = (resource.growth ?? resource.limit)[item] < Infinity;
      return limited && shadowPrice > 0 ? shadowPrice / resource.priceUnit : 0;
    }),
  );
  const prices = { ...scaled(read, 1 / goal.unit), shadowPrices };
  const weights = weightsAt(instance, shadowPrices);
  for (let sender = 0; sender < senders.firstBroadcast; sender++) {
    const link = senders.links[sender];
    const [charge, weight] = [senderPrice(instance, prices.link, sender), weights.sender[sender]];
    // An underpriced link would shorten the paths, and an overpriced one with slack would subtract its whole capacity.
    // Both weaken the bound.
    if (charge < weight && instance.coding)
      for (const price of prices.link) price[link] += (weight - charge) / delivery[link] / flows.length;
    else if (charge > weight && flows.every((flow) => flow[link] < capacity[sender] * delivery[link] * FULL))
      for (const price of prices.link) price[link] *= weight / charge;
  }
  return makeDualFeasible(instance, prices, weights, 2 * (instance.regions[0].bases as Bases).total);
}
