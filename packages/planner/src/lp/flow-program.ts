import type { LpBackend } from "@rateflow/lp";
import type { Clock } from "../control/clock.ts";
import { type Instance, perRegion, terminalsOf } from "../instance/instance.ts";
import { chargeOn, hasBroadcasts } from "../instance/senders.ts";
import { largest, sum } from "../numbers/vectors.ts";
import type { Estimate } from "../search/estimate.ts";
import {
  fitPrices,
  noTolls,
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
import { type ColumnEntries, type Line, Program, powerOfTwoNear } from "./program.ts";
import { ResourceRows } from "./resource-rows.ts";
import { StreamPricing } from "./stream-pricing.ts";
import { Streams } from "./streams.ts";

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
  /** The weights that `prices` fit, tolls included. */
  readonly weights: Weights;
  /** Streams and rows that were found missing. With none, the flows are optimal. */
  readonly edits: number;
  /** The edits that are no rows for sets of hearers. */
  readonly streams: number;
}

/**
 * The network's part of every LP: a rate per region and source, and flows that carry the rates.
 * Bits may also skip the network at a penalty, so the program is feasible whatever senders it holds.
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
  readonly #rates: Map<number, Line>[];
  /** By the resource's place in the instance. */
  readonly #resources = new Map<number, ResourceRows>();
  readonly #encoders: Encoders;
  readonly #shortfalls: Line[] = [];
  #weights: Weights;
  #penalty: number;
  #solves = 0;

  /** Minimises the given weights, or else the instance's own goal. */
  constructor(instance: Instance, backend: LpBackend, estimate: Estimate, weights?: Weights) {
    const { sources, terminals, graph, goal, clock } = instance;
    const program = new Program(backend, estimate.totalRate / Math.max(16, sources.length), clock);
    const stretches = !weights && goal.stretched;
    // Such an objective is the largest of the terms whose sum the estimate knows.
    const pricePerBit = estimate.pricePerBit / (stretches ? Math.sqrt(graph.nodeCount) : 1);
    program.costUnit = powerOfTwoNear(pricePerBit / 8);
    this.program = program;
    this.clock = clock;
    this.#instance = instance;
    this.#weights = weights ?? plainWeights(instance, goal.cost);
    this.#penalty = penaltyFor(estimate);
    const expected = goal.stretched ? undefined : estimate.lead?.potentials;
    this.#balance = terminals.map(
      (terminal, k) => new BalanceRows(program, terminal, estimate.distance[k], expected?.[k]),
    );
    for (const [at, resource] of instance.resources.entries()) {
      if (stretches || !resource.growth)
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
  rate(r: number, i: number): Line {
    const column = this.#rates[r].get(i) ?? this.#addRate(r, i);
    this.#rates[r].set(i, column);
    return column;
  }

  rates(r: number): Line[] {
    return this.#instance.sources.map((_, i) => this.rate(r, i));
  }

  /** Makes sure that a source has its cheapest way to the terminals at the last prices. */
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
    for (const rows of this.#resources.values()) rows.holdStretch(limit);
    this.setWeights(estimate.weights);
    this.#setPenalty(1e3 * penaltyFor(estimate));
  }

  /** Takes the limits of a looser instance. */
  relax({ resources }: Instance): void {
    for (const [at, rows] of this.#resources)
      if (resources[at] !== rows.resource) rows.setLimits(resources[at].limit);
  }

  /** Returns false once the penalty is as large as a solver can bear. */
  raisePenalty(): boolean {
    if (this.#penalty > 1e13 * this.program.costUnit) return false;
    this.#setPenalty(30 * this.#penalty);
    return true;
  }

  async solve(): Promise<FlowState> {
    const instance = this.#instance;
    const penalised = await this.program.solve();
    const own = this.#balance.map((rows) => rows.potential());
    const tolls = this.#tolls(own);
    const weights = weightsAt(instance, tolls, this.#weights);
    const rates = this.#rates.map((columns) =>
      instance.sense.map((_, i) => Math.max(0, columns.get(i)?.value ?? 0)),
    );
    const { flows, sent } = this.#streams.read();
    const shortfall = sum(this.#shortfalls.map(({ value }) => value));

    const full = this.#streams.full(sent);
    const dust = 2e-9 * this.program.costUnit;
    const cuts = this.#streams.separate();
    // While sets of hearers are overloaded the duals ask for flows that are of no use, and each costs a slow solve.
    const waits = cuts > 0 && this.#solves++ % PRICING_INTERVAL > 0;
    const { added, potentials } = waits
      ? { added: 0, potentials: own }
      : this.#pricing.extend({ potentials: own, weight: weights.sender, full, dust });
    const streams = added + full.filter((sender) => this.#streams.shareCapacity(sender)).length;

    const source = this.#encoders.prices(weights.sense);
    const sourcePrices = perRegion(
      instance,
      source.map((paid, k) => paid.map((price, i) => price + potentials[k][instance.sources[i]])),
    );
    const link = potentials.map((potential, k) => priceByPotential(instance, k, potential));
    const prices = fitPrices(instance, { link, source, tolls }, weights, 2 * largest(rates.map(sum)));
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

  #tolls(potentials: readonly Float64Array[]): Float64Array[] {
    const instance = this.#instance;
    const tolls = noTolls(instance);
    for (const [at, rows] of this.#resources) tolls[at] = rows.tolls();
    let seen: { weights: Weights; falls: Float64Array[] } | undefined;
    const look = (): NonNullable<typeof seen> => {
      seen ??= {
        weights: weightsAt(instance, tolls, this.#weights),
        falls: potentials.map((potential, k) => priceByPotential(instance, k, potential)),
      };
      return seen;
    };
    for (const [at, rows] of this.#resources) {
      const { bySender, bySource } = rows.resource;
      rows.cover(
        tolls[at],
        bySender,
        (sender) => chargeOn(instance, look().falls, sender) - look().weights.sender[sender],
      );
      rows.cover(tolls[at], bySource, (i) => this.#encoders.paid(i) - look().weights.sense[i]);
    }
    return tolls;
  }

  #setPenalty(penalty: number): void {
    this.revision++;
    this.#penalty = penalty;
    this.program.setCosts(
      this.#shortfalls,
      this.#shortfalls.map(() => penalty),
    );
  }

  #addRate(r: number, i: number): Line {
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

/** Above the price of any source that the estimate uses, by a margin for detours. */
function penaltyFor({ sourcePrices, points, pricePerBit }: Estimate): number {
  const dearest = largest(
    sourcePrices.map((prices, r) => largest(prices.filter((_, i) => points[r].rates[i] > 0))),
  );
  return 8 * Math.max(dearest, pricePerBit);
}
