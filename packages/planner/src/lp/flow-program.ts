import type { Bounds, LpBackend } from "@rateflow/lp";
import type { Clock } from "../control/clock.ts";
import { type Instance, perRegion, terminalsOf } from "../instance/instance.ts";
import { hasBroadcasts, senderPrice } from "../instance/senders.ts";
import { largest, sum } from "../numbers/vectors.ts";
import type { Estimate } from "../search/estimate.ts";
import {
  makeDualFeasible,
  noShadowPrices,
  type Prices,
  plainWeights,
  priceByPotential,
  type Weights,
  weightsAt,
} from "../search/prices.ts";
import { BalanceRows } from "./balance-rows.ts";
import { Encoders } from "./encoders.ts";
import { PathPricing } from "./path-pricing.ts";
import type { Pricing } from "./pricing.ts";
import { type ColumnEntries, type Handle, Program, powerOfTwoNear } from "./program.ts";
import { ResourceRows } from "./resource-rows.ts";
import { StreamPricing } from "./stream-pricing.ts";
import { Streams } from "./streams.ts";

/** While broadcast cuts are still being added, columns are priced only at every fourth solve. */
const PRICING_INTERVAL = 4;

/** One solve of the flow program. */
export interface FlowState {
  /** Without the penalty on shortfall. */
  readonly objective: number;
  /** Per region and source. */
  readonly rates: readonly Float64Array[];
  /** Per terminal and link. */
  readonly flows: readonly Float64Array[];
  /** The bits that no link carried. */
  readonly shortfall: number;
  /** Per terminal and node; `Infinity` where the node is cut off. */
  readonly potentials: readonly Float64Array[];
  /** Per region and source: the marginal price of a bit. */
  readonly sourcePrices: readonly Float64Array[];
  readonly prices: Prices;
  /** The weights for which `prices` are dual feasible, shadow prices included. */
  readonly weights: Weights;
  /** Streams and rows that were found missing. With none, the flows are optimal. */
  readonly edits: number;
  /** The edits other than broadcast cuts. */
  readonly streams: number;
}

/**
 * The network's part of every LP: a rate per region and source, and flows that carry the rates. Each rate has an
 * artificial variable, its shortfall, with a big-M penalty, so the program is feasible whichever columns it holds.
 */
export class FlowProgram {
  readonly program: Program;
  readonly clock: Clock;
  /** Counts the changes of the objective function. */
  revision = 0;
  readonly #instance: Instance;
  readonly #balance: BalanceRows[];
  readonly #streams: Streams;
  readonly #pricing: Pricing;
  readonly #rates: Map<number, Handle>[];
  /** By the resource's place in the instance. */
  readonly #resources = new Map<number, ResourceRows>();
  readonly #encoders: Encoders;
  readonly #shortfalls: Handle[] = [];
  readonly #exchanges = new Map<Handle, { readonly r: number; readonly from: number; readonly to: number }>();
  #weights: Weights;
  #penalty: number;
  #solves = 0;

  /** Minimises the given weights, or else the instance's own goal. */
  constructor(instance: Instance, backend: LpBackend, estimate: Estimate, weights?: Weights) {
    const { sources, terminals, graph, goal, clock } = instance;
    // The units bring a typical source's rate and a typical link's weight (an eighth of a path's) near 1.
    const program = new Program(
      backend,
      estimate.totalRate / Math.max(16, sources.length),
      clock,
      (recovery) => instance.recoveries.push(recovery),
    );
    const isMinMax = !weights && goal.minMax;
    // A min-max objective is the largest of the nodes' terms, and the estimate knows only their sum. √nodes is the
    // geometric middle of the possible ratios.
    const pricePerBit = estimate.pricePerBit / (isMinMax ? Math.sqrt(graph.nodeCount) : 1);
    program.costUnit = powerOfTwoNear(pricePerBit / 8);
    this.program = program;
    this.clock = clock;
    this.#instance = instance;
    this.#weights = weights ?? plainWeights(instance, goal.cost);
    this.#penalty = penaltyFor(estimate);
    const expected = goal.minMax ? undefined : estimate.warmStart?.potentials;
    this.#balance = terminals.map(
      (terminal, k) => new BalanceRows(program, terminal, estimate.distance[k], expected?.[k]),
    );
    for (const [at, resource] of instance.resources.entries()) {
      if (isMinMax || !resource.growth)
        this.#resources.set(at, new ResourceRows(program, resource, powerOfTwoNear(pricePerBit)));
    }
    const resources = [...this.#resources.values()];
    this.#rates = instance.regions.map(() => new Map());
    this.#encoders = new Encoders(instance, program, resources);
    this.#streams = new Streams(instance, program, this.#balance, this.#weights.sender, resources);
    this.#pricing =
      terminals.length === 1 && !hasBroadcasts(instance)
        ? new PathPricing(instance, this.#streams, this.#balance[0], estimate)
        : new StreamPricing(instance, this.#streams, estimate);
  }

  get penalty(): number {
    return this.#penalty;
  }

  /** The column of source `i`'s rate in region `r`, made on first use. The caller ties it to the region. */
  rate(r: number, i: number): Handle {
    const column = this.#rates[r].get(i) ?? this.#addRate(r, i);
    this.#rates[r].set(i, column);
    return column;
  }

  rates(r: number): Handle[] {
    return this.#instance.sources.map((_, i) => this.rate(r, i));
  }

  /** Gives region `r`'s rates the bounds that they began with. */
  resetRates(r: number): void {
    const rates = this.rates(r);
    this.program.setBounds(
      rates,
      rates.map((_, i) => this.#instance.regions[r].rateBounds(i)),
    );
  }

  /** A free column that moves rate between two sources of region `r`. A solve's rates include what it moves. */
  addExchange(r: number, from: number, to: number, { lower, upper }: Bounds): Handle {
    const entries: ColumnEntries = { rows: [], values: [] };
    for (const [i, bits] of [
      [from, -1],
      [to, 1],
    ]) {
      for (const k of terminalsOf(this.#instance, r))
        this.#balance[k].enter(this.#instance.sources[i], -bits, entries);
      this.#encoders.enter(r, i, bits, entries);
    }
    const column = this.program.addColumn(0, lower, upper, entries.rows, entries.values);
    this.#exchanges.set(column, { r, from, to });
    return column;
  }

  removeExchanges(columns: readonly Handle[]): void {
    this.program.removeColumns(columns);
    for (const column of columns) this.#exchanges.delete(column);
  }

  /** Makes sure that the LP holds a source's shortest path to the terminals at the last prices. */
  connect(i: number): void {
    this.#pricing.connect(this.#instance.sources[i]);
  }

  /** Writes out the textbook LP's flow on every link for every terminal, in place of pricing them in. */
  addAllLinks(): void {
    this.#streams.addAll();
  }

  setWeights(weights: Weights): void {
    this.revision++;
    this.#weights = weights;
    this.#streams.setCosts(weights.sender);
    this.#encoders.setCosts(weights.sense);
  }

  /** From now on, minimises the estimate's weights among the plans whose objective is at most `limit`. */
  holdObjective(limit: number, estimate: Estimate): void {
    this.program.costUnit = powerOfTwoNear(estimate.pricePerBit / 8);
    for (const rows of this.#resources.values()) rows.boundObjective(limit);
    this.setWeights(estimate.weights);
    // With the objective bounded, a bit's marginal cost can be far above any shortest path's.
    this.#setPenalty(1e3 * penaltyFor(estimate));
  }

  /** Takes the limits of a looser instance. */
  relax({ resources }: Instance): void {
    for (const [at, rows] of this.#resources)
      if (resources[at] !== rows.resource) rows.setLimits(resources[at].limit);
  }

  /**
   * Multiplies the penalty by 30. Returns false past 1e13 cost units, where ordinary costs would be lost in its
   * rounding.
   */
  raisePenalty(): boolean {
    if (this.#penalty > 1e13 * this.program.costUnit) return false;
    this.#setPenalty(30 * this.#penalty);
    return true;
  }

  async solve(): Promise<FlowState> {
    const instance = this.#instance;
    const penalised = await this.program.solve();
    const own = this.#balance.map((rows) => rows.potential());
    const shadowPrices = this.#shadowPrices(own);
    const weights = weightsAt(instance, shadowPrices, this.#weights);
    const rates = this.#readRates();
    const { flows, sent } = this.#streams.read();
    const shortfall = sum(this.#shortfalls.map(({ value }) => value));

    const full = this.#streams.full(sent);
    // Twice the solver's dual tolerance: it would not bring in a column that gains less.
    const reducedCostTolerance = 2e-9 * this.program.costUnit;
    const cuts = this.#streams.separate();
    // While broadcast cuts are violated, the duals price in columns that turn out useless, and each costs a slow
    // solve.
    const waits = cuts > 0 && this.#solves++ % PRICING_INTERVAL > 0;
    const { added, potentials } = waits
      ? { added: 0, potentials: own }
      : this.#pricing.extend({ potentials: own, weight: weights.sender, full, reducedCostTolerance });
    const streams = added + full.filter((sender) => this.#streams.shareCapacity(sender)).length;

    const source = this.#encoders.prices(weights.sense);
    const sourcePrices = perRegion(
      instance,
      source.map((paid, k) => paid.map((price, i) => price + potentials[k][instance.sources[i]])),
    );
    const link = potentials.map((potential, k) => priceByPotential(instance, k, potential));
    const prices = makeDualFeasible(
      instance,
      { link, source, shadowPrices },
      weights,
      2 * largest(rates.map(sum)),
    );
    const objective = penalised - this.#penalty * shortfall;
    return {
      objective,
      rates,
      flows,
      shortfall,
      potentials,
      sourcePrices,
      prices,
      weights,
      streams,
      edits: streams + cuts,
    };
  }

  #readRates(): Float64Array[] {
    const rates = this.#rates.map((columns) =>
      this.#instance.sense.map((_, i) => columns.get(i)?.value ?? 0),
    );
    for (const [{ value }, { r, from, to }] of this.#exchanges) {
      rates[r][from] -= value;
      rates[r][to] += value;
    }
    return rates.map((own) => own.map((rate) => Math.max(0, rate)));
  }

  #shadowPrices(potentials: readonly Float64Array[]): Float64Array[] {
    const instance = this.#instance;
    const shadowPrices = noShadowPrices(instance);
    for (const [at, rows] of this.#resources) shadowPrices[at] = rows.shadowPrices();
    let cached: { weights: Weights; drops: Float64Array[] } | undefined;
    const pricing = (): NonNullable<typeof cached> => {
      cached ??= {
        weights: weightsAt(instance, shadowPrices, this.#weights),
        drops: potentials.map((potential, k) => priceByPotential(instance, k, potential)),
      };
      return cached;
    };
    for (const [at, rows] of this.#resources) {
      const { bySender, bySource } = rows.resource;
      rows.restoreDualFeasibility(
        shadowPrices[at],
        bySender,
        (sender) => senderPrice(instance, pricing().drops, sender) - pricing().weights.sender[sender],
      );
      rows.restoreDualFeasibility(
        shadowPrices[at],
        bySource,
        (i) => this.#encoders.paid(i) - pricing().weights.sense[i],
      );
    }
    return shadowPrices;
  }

  #setPenalty(penalty: number): void {
    this.revision++;
    this.#penalty = penalty;
    this.program.setCosts(
      this.#shortfalls,
      this.#shortfalls.map(() => penalty),
    );
  }

  #addRate(r: number, i: number): Handle {
    const [instance, program] = [this.#instance, this.program];
    const node = instance.sources[i];
    const balances = terminalsOf(instance, r).map((k) => this.#balance[k]);
    if (!balances.every((balance) => balance.reaches(node))) return program.addColumn(0, 0, 0);
    const entries: ColumnEntries = { rows: [], values: [] };
    for (const balance of balances) balance.enter(node, -1, entries);
    for (const row of entries.rows)
      this.#shortfalls.push(program.addColumn(this.#penalty, 0, Infinity, [row], [1]));
    this.connect(i);
    const { lower, upper } = instance.regions[r].rateBounds(i);
    const column = program.addColumn(0, lower, upper, entries.rows, entries.values);
    this.#encoders.tie(r, i, column, this.#weights.sense[i]);
    return column;
  }
}

/**
 * The first big-M: above the price of any source that the estimate uses, with a factor of 8 for detours round full
 * links.
 */
function penaltyFor({ sourcePrices, points, pricePerBit }: Estimate): number {
  const highest = largest(
    sourcePrices.map((prices, r) => largest(prices.filter((_, i) => points[r].rates[i] > 0))),
  );
  return 8 * Math.max(highest, pricePerBit);
}
