import { need } from "../fault.ts";
import { Sum, sum } from "../rounding.ts";
import { byPrice, type Corner, type Entropy, type Region } from "./region.ts";

/** A source that adds no more bits than this, which rounding alone can give, counts as determined by the others. */
const NO_RATE = 1e-12;

/** Shares that were written with nine digits still sum to 1 within this. */
const SHARE_TOLERANCE = 1e-8;

/** The Slepian-Wolf region. A schedule shows that rates lie in it, and its cheapest point is the greedy corner. */
export function lossless(entropy: Entropy): Region {
  return {
    entropy,
    leastValue(prices, extended) {
      if (prices.every((price) => price === 0)) return 0;
      const order = byPrice(prices);
      const value = new Sum();
      for (const [position, rate] of entropy.cornerLowerBound(order, extended).entries()) {
        if (rate > NO_RATE && prices[order[position]] === Infinity) return Infinity;
        if (rate > NO_RATE) value.add(prices[order[position]] * rate);
      }
      return Math.max(0, value.lowerBound(1));
    },
    check({ entry: { schedule, rates: stated }, rates, path, where, reader }) {
      need(
        stated.every(({ quantizerRate }) => quantizerRate === undefined),
        () => `${where}: a lossless plan has no quantizerRate`,
      );
      need(schedule !== undefined, () => `${where}: the schedule is missing`);
      const stages = schedule.map((stage) =>
        stage.map(({ share, order }) => ({
          share,
          order: order.map((id) => reader.numberOf("source", id, `${path}.schedule`)),
        })),
      );
      const whole = stages.flatMap((stage) => stage[0]?.order ?? []);
      need(
        whole.length === rates.length && new Set(whole).size === whole.length,
        () => `${where}: the stages of the schedule do not hold each source exactly once`,
      );
      const corner = entropy.corner(whole);
      const place = new Map(whole.map((source, position) => [source, position]));
      const needed = new Float64Array(rates.length);
      let from = 0;
      for (const [index, stage] of stages.entries()) {
        const shares = stage.map(({ share }) => share);
        need(
          shares.every((share) => share >= 0) && Math.abs(sum(shares) - 1) <= SHARE_TOLERANCE,
          () => `${where}: the shares of stage ${index} must not be negative and must sum to 1`,
        );
        const members = stage[0].order;
        for (const [j, source] of members.entries()) needed[source] = shares[0] * corner.rates[from + j];
        let ratesIn: ReturnType<Corner["stage"]> | undefined;
        for (const { share, order } of stage.slice(1)) {
          const local = order.map((source) => (place.get(source) ?? -1) - from);
          need(
            local.length === members.length &&
              new Set(local).size === members.length &&
              local.every((j) => j in members),
            () => `${where}: the orders of stage ${index} differ in their sources`,
          );
          ratesIn ??= corner.stage(from, from + members.length);
          for (const [at, rate] of ratesIn(local).entries()) needed[order[at]] += share * rate;
        }
        from += members.length;
      }
      const shortfall = sum(needed.map((rate, i) => Math.max(0, rate - rates[i])));
      return {
        total: sum(corner.rates),
        shortfall,
        witness: "the schedule needs",
        rateAlone: entropy.marginal,
      };
    },
  };
}
