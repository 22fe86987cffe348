import { separate, type TimeShare } from "@rateflow/polymatroid";
import type { Instance } from "../instance/instance.ts";
import type { Bases } from "../instance/regions/region.ts";
import { strongComponents } from "../numbers/components.ts";
import { largest, pricedSum, sum } from "../numbers/vectors.ts";
import type { Estimate } from "../search/estimate.ts";
import { Block, BlockRows } from "./block-rows.ts";
import { ChainCuts } from "./chain-cuts.ts";
import { ExchangeArcs } from "./exchange-arcs.ts";
import type { FlowProgram } from "./flow-program.ts";
import type { Formulation, FormulationUpdate, RateState } from "./formulation.ts";

/** With fewer sources, chain cuts need few rounds too. */
const FEWEST_SOURCES = 20;

/**
 * Chain cuts take over after this many rounds on one objective function, since the blocks could cycle, or when a block
 * outgrows this size, since each of its bounds takes a factorisation.
 */
const HAND_OVER = { rounds: 40, blockSize: 128 };

/** The share of a source's drift that is left after a round. */
const DRIFT_DECAY = 0.5;

/** A source may always pass this many of its neighbours in the order. */
const NEIGHBOURS = 2;

/** A block's violated sets are nested and much alike, so only this many of them become rows. */
const CUTS_PER_BLOCK = 6;

/**
 * Shares of the rates' value that a better order could save. Under `none` it is rounding, and under `small` the blocks
 * are worth a thorough search.
 */
const GAIN = { none: 1e-11, small: 1e-6 };

/**
 * The model's rounds are few, but each changes many bounds. With several terminals the simplex method then takes
 * longer than on chain cuts. An earlier plan's schedule also gives the cuts a better start.
 */
export function suitsExchangeModel({ terminals, sources, regions }: Instance, estimate: Estimate): boolean {
  return (
    terminals.length === 1 &&
    sources.length >= FEWEST_SOURCES &&
    regions[0].bases?.chain.factor !== undefined &&
    estimate.sourcePrices[0].every(Number.isFinite) &&
    !estimate.warmStart?.schedules?.[0].length
  );
}

/**
 * A local model of a Gaussian Slepian-Wolf region. The sources stand in an order of blocks, most of them of one source.
 * Each block's rates are a base of its minor, and exchange arcs let sources of different blocks change places. After
 * each solve the order follows the prices. With no bits on the arcs, the rates lie in the region.
 */
export class ExchangeModel implements Formulation {
  readonly #flow: FlowProgram;
  readonly #r: number;
  readonly #region: Bases;
  readonly #rows: BlockRows;
  readonly #arcs: ExchangeArcs;
  /** Bits by which a constraint may be violated without becoming a cut. */
  readonly #cutTolerance: number;
  /** Per source: by how much its price may still move against the others. */
  readonly #drift: Float64Array;
  /** The share of a mean source's value that a new arc must be able to save. */
  #leastGain: number;
  #blocks: Block[] = [];
  #progress = { revision: -1, rounds: 0 };
  #successor: ChainCuts | undefined;

  /** Starts at the corner of these prices, with no arcs. `tolerance` is the gap to reach. */
  constructor(flow: FlowProgram, r: number, region: Bases, prices: Float64Array, tolerance: number) {
    this.#flow = flow;
    this.#r = r;
    this.#region = region;
    this.#rows = new BlockRows(flow.program, flow.rates(r));
    this.#arcs = new ExchangeArcs(flow, r, prices.length);
    this.#cutTolerance = 1e-10 * region.total;
    this.#drift = new Float64Array(prices.length);
    this.#leastGain = tolerance;
    this.#arrange(
      region.order.toSorted((a, b) => prices[a] - prices[b]).map((source) => [source]),
      prices,
    );
  }

  update(state: RateState): FormulationUpdate {
    if (this.#successor) return this.#successor.update(state);
    const { rates, prices } = state;
    const { revision } = this.#flow;
    if (revision !== this.#progress.revision) this.#progress = { revision, rounds: 0 };
    if (++this.#progress.rounds > HAND_OVER.rounds) return this.#handOver(state);

    const before = this.#blocks.flatMap(({ members }) => members);
    const byPrice = before.toSorted((a, b) => prices[a] - prices[b]);
    const value = pricedSum(prices, this.#region.corner(byPrice));
    const gain = pricedSum(prices, rates) - value;
    // With idle arcs the present blocks describe the rates, and give a plan whether or not their order is the best.
    const found =
      this.#arcs.moved <= this.#cutTolerance
        ? this.#searchBlocks(state, gain > GAIN.small * value)
        : undefined;
    if (found && gain <= GAIN.none * value) return found;
    if (found) this.#leastGain /= 4;

    const groups = this.#regroup(before, byPrice, prices);
    if (groups.some(({ length }) => length > HAND_OVER.blockSize)) return this.#handOver(state);
    this.#measureDrift(before, groups.flat(), prices);
    this.#arrange(groups, prices);
    const { point, edits } = found ?? this.#searchBlocks(state, true);
    return { point, edits: edits + 1 };
  }

  /** The blocks that the last solve suggests: sources of one price that each come before the other at times. */
  #regroup(before: readonly number[], byPrice: readonly number[], prices: Float64Array): number[][] {
    // Prices within ten times the solver's dual tolerance are one level.
    const noise = 1e-12 * largest(prices);
    const level = new Int32Array(before.length);
    for (let at = 1; at < byPrice.length; at++) {
      const [last, source] = [byPrice[at - 1], byPrice[at]];
      level[source] = level[last] + Number(prices[source] > prices[last] * (1 + 1e-8) + noise);
    }
    const earlier = before.map((): number[] => []);
    const link = (first: number, second: number): void => {
      if (level[first] === level[second]) earlier[second].push(first);
    };
    for (const [first, second] of this.#arcs.precedences(this.#cutTolerance / 100)) link(first, second);
    for (const { members } of this.#blocks) {
      const ranked = members.toSorted((a, b) => level[a] - level[b]);
      for (let at = 1; at < ranked.length; at++) {
        link(ranked[at - 1], ranked[at]);
        link(ranked[at], ranked[at - 1]);
      }
    }
    const position = new Int32Array(before.length);
    for (const [at, source] of before.entries()) position[source] = at;
    const asBefore = (a: number, b: number): number => position[a] - position[b];
    for (const list of earlier) list.sort(asBefore);
    const byLevel = before.toSorted((a, b) => level[a] - level[b]);
    return strongComponents(byLevel, earlier).map((group) => group.sort(asBefore));
  }

  /** A source has drifted by as much as its price differs from that of the source that took its place. */
  #measureDrift(before: readonly number[], after: readonly number[], prices: Float64Array): void {
    const priceAt = (at: number): number => prices[after[Math.max(0, Math.min(after.length - 1, at))]];
    for (const [at, source] of before.entries()) {
      this.#drift[source] = Math.max(
        DRIFT_DECAY * this.#drift[source],
        Math.abs(prices[source] - priceAt(at)),
        (priceAt(at + NEIGHBOURS) - priceAt(at - NEIGHBOURS)) / 2,
      );
    }
  }

  /** Makes these groups the blocks, and bounds the rates and the arcs for them. */
  #arrange(groups: readonly number[][], prices: Float64Array): void {
    const region = this.#region;
    const order = groups.flat();
    const corner = region.corner(order);
    const blockOf = new Int32Array(order.length);
    let end = 0;
    this.#blocks = groups.map((members, at) => {
      for (const source of members) blockOf[source] = at;
      const from = end;
      end += members.length;
      const minor = members.length > 1 ? region.chain.minor(from, end) : undefined;
      return new Block(members, sum(members.map((source) => corner[source])), minor);
    });
    const factor = region.chain.factor?.();
    const leastGain = (this.#leastGain * pricedSum(prices, corner)) / order.length;
    if (factor) this.#arcs.recentre({ order, blockOf, prices, drift: this.#drift }, factor, leastGain);
    this.#rows.setBlocks(this.#blocks);
  }

  /** Finds each block's time-sharing near the LP's rates, and adds the constraints that they violate. */
  #searchBlocks({ rates, accuracy }: RateState, rough: boolean): FormulationUpdate {
    const { program, clock } = this.#flow;
    const base = new Float64Array(rates.length);
    let edits = 0;
    const schedule = this.#blocks.map(({ members, minor, total }): TimeShare[] => {
      if (!minor) {
        base[members[0]] = total;
        return [{ share: 1, order: members }];
      }
      const surplus = (sum(members.map((source) => rates[source])) - total) / members.length;
      const target = members.map((source) => rates[source] - surplus);
      const share = members.length / rates.length;
      let budget = rough ? 3 * (10 + members.length) : Infinity;
      const found = separate(minor, target, {
        tolerance: Math.max(8 * this.#cutTolerance, accuracy * this.#region.total * share),
        shouldStop: () => budget-- <= 0 || clock.aborted,
        onRestart: () => program.onRecovery("separation-restarted"),
      });
      const violated = found.violations
        .filter(({ subset, excess }) => excess > this.#cutTolerance && subset.length < members.length)
        .sort((a, b) => b.excess - a.excess);
      for (let at = 0; at < violated.length; at += Math.ceil(violated.length / CUTS_PER_BLOCK))
        if (this.#rows.cut(violated[at].subset.map((j) => members[j]))) edits++;
      for (const [j, source] of members.entries()) base[source] = Math.max(0, found.base[j]);
      return found.mix.map(({ share, order }) => ({ share, order: order.map((j) => members[j]) }));
    });
    // Rates that are a base to within rounding keep the LP's flows exact.
    const exact = sum(base.map((rate, i) => Math.abs(rate - rates[i]))) <= 10 * this.#cutTolerance;
    return { point: { rates: exact ? rates : base, schedule }, edits };
  }

  /** Replaces the model by chain cuts, in the same LP. */
  #handOver({ prices, region }: RateState): FormulationUpdate {
    const flow = this.#flow;
    const { program, clock } = flow;
    program.onRecovery("exchange-arcs-abandoned");
    this.#arcs.clear();
    this.#rows.clear();
    flow.resetRates(this.#r);
    this.#successor = new ChainCuts(program, flow.rates(this.#r), this.#region, prices, () => clock.aborted);
    return { point: region.cheapestPoint(prices), edits: 1 };
  }
}
