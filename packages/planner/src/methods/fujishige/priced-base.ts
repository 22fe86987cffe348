import { type BaseSearch, type RankOracle, separate } from "@rateflow/polymatroid";
import type { OnRecovery } from "../../control/recoveries.ts";
import type { Bases, RatePoint } from "../../instance/regions/region.ts";
import { indices, sum } from "../../numbers/vectors.ts";
import { Level } from "./levels.ts";

/** One source passes rate to another of the same price. */
export interface Exchange {
  readonly giver: number;
  readonly taker: number;
}

/** Rates that are always the cheapest base at the sources' prices, which sort them into levels. */
export class PricedBase {
  rates: Float64Array;
  /** By rising price. */
  levels: Level[] = [];
  readonly levelOf: Level[] = [];
  readonly #region: Bases;
  readonly #tolerance: number;
  readonly #onCorner: (size: number) => void;
  readonly #onRecovery: OnRecovery;
  #order: number[];

  constructor(region: Bases, onCorner: (size: number) => void, onRecovery: OnRecovery) {
    this.#onRecovery = onRecovery;
    this.#onCorner = onCorner;
    this.rates = new Float64Array(region.entropy.size);
    this.#region = region;
    this.#tolerance = 1e-10 * region.total;
    this.#order = indices(region.entropy.size);
  }

  /** Jumps to the greedy corner. */
  reset(price: (source: number) => number): void {
    const order = this.#order.sort((a, b) => price(a) - price(b));
    this.rates = this.#region.corner(order.slice());
    const levels: Level[] = [];
    for (let from = 0, to = 1; to <= order.length; to++) {
      if (to < order.length && price(order[to]) === price(order[from])) continue;
      levels.push(new Level(order.slice(from, to)));
      from = to;
    }
    this.setLevels(levels);
  }

  setLevels(levels: Level[]): void {
    this.levels = levels;
    for (const level of levels) for (const source of level.members) this.levelOf[source] = level;
  }

  /** Makes all the exchanges by the largest amount up to `most` that stays in the region, and returns it. */
  exchange(exchanges: readonly Exchange[], most: number): number {
    const change = new Float64Array(this.rates.length);
    for (const { giver, taker } of exchanges) {
      change[giver]--;
      change[taker]++;
    }
    const touched = [...new Set(exchanges.map(({ giver }) => this.levelOf[giver]))];
    const minorOf = this.#minors();
    let amount = most;
    const blocks = touched.map((level) => {
      const found = most > this.#tolerance ? this.#blockingSets(level, minorOf(level), change, amount) : [];
      for (const { room } of found) amount = Math.min(amount, room);
      return found;
    });
    for (const { giver, taker } of exchanges) {
      this.rates[giver] -= amount;
      this.rates[taker] += amount;
    }
    const unchanged = (set: ReadonlySet<number>): boolean =>
      amount <= this.#tolerance || sum([...set].map((i) => change[i])) >= 0;
    for (const [at, level] of touched.entries()) {
      level.update(
        unchanged,
        blocks[at].filter(({ room }) => room <= amount + this.#tolerance).map(({ set }) => set),
      );
    }
    return amount;
  }

  /** The rates with their schedule: a stage per level. */
  point(): RatePoint {
    const rates = this.rates.slice();
    const minorOf = this.#minors();
    const schedule = this.levels.map((level) => {
      const { members } = level;
      if (members.length === 1 || level.atCorner) return [{ share: 1, order: members }];
      const { base, mix } = this.#separate(
        minorOf(level),
        members.map((i) => rates[i]),
      );
      for (const [j, source] of members.entries()) rates[source] = base[j];
      return mix.map(({ share, order }) => ({ share, order: order.map((j) => members[j]) }));
    });
    return { rates: rates.map((rate) => (rate > 1e-12 ? rate : 0)), schedule };
  }

  /** Newton's method for the exchange capacity: each violated set shortens the step to its own room. */
  #blockingSets(
    { members }: Level,
    minor: RankOracle,
    change: Float64Array,
    most: number,
  ): { set: Set<number>; room: number }[] {
    const found: { set: Set<number>; room: number }[] = [];
    for (let amount = most; amount > 0; ) {
      const { violations } = this.#separate(
        minor,
        members.map((i) => this.rates[i] + amount * change[i]),
      );
      if (violations.length === 0) break;
      const tried = amount;
      for (const { subset, excess } of violations) {
        const set = subset.map((j) => members[j]);
        const growth = sum(set.map((i) => change[i]));
        if (growth <= 0) continue;
        const room = Math.max(0, tried - excess / growth);
        found.push({ set: new Set(set), room });
        amount = Math.min(amount, room);
      }
      // No violated set grows with the exchange, so they are rounding left by earlier ones.
      if (amount === tried) break;
    }
    return found;
  }

  /** Takes out what rounding has added to a level's total before it looks at the subsets. */
  #separate(minor: RankOracle, target: readonly number[]): BaseSearch {
    const drift = (sum(target) - minor.rank(indices(target.length))) / target.length;
    const shouldStop = (): boolean => {
      this.#onCorner(target.length);
      return false;
    };
    return separate(
      minor,
      target.map((rate) => rate - drift),
      { tolerance: this.#tolerance, shouldStop, onRestart: () => this.#onRecovery("separation-restarted") },
    );
  }

  #minors(): (level: Level) => RankOracle {
    const starts = new Map<Level, number>();
    this.#order = [];
    for (const level of this.levels) {
      if (level.members.length > 1) starts.set(level, this.#order.length);
      for (const source of level.members) this.#order.push(source);
    }
    this.#region.corner(this.#order.slice());
    return (level) => {
      const from = starts.get(level) ?? 0;
      return this.#region.chain.minor(from, from + level.members.length);
    };
  }
}
