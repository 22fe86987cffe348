import type { Instance } from "../instance/instance.ts";
import { sum } from "../numbers/vectors.ts";
import type { Estimate } from "../search/estimate.ts";
import { route } from "../search/route.ts";
import type { Search } from "../search/search.ts";
import type { Solution } from "../search/solution.ts";
import type { FlowProgram, FlowState } from "./flow-program.ts";
import { formulate } from "./formulate.ts";
import type { RateSide } from "./rate-side.ts";

/** The least share of the total rate that a solver resolves. */
const FINEST = 1e-10;

/** Half of the share of the total rate by which a valid plan's rates may miss their schedule. */
const CLOSE = 5e-7;

/** Rounds without progress, besides one per source, after which none is expected. */
const PATIENCE = 25;

const MOST_AGAIN = 8;

export interface Round {
  readonly state: FlowState;
  /** The LP's point, repaired into a valid one where the capacities allow. */
  readonly solution: Solution | undefined;
  /** The bits by which the LP's point is short of a valid one. */
  readonly violation: number;
  /** Whether bits skipped the network. */
  readonly short: boolean;
  /** Whether they will go on doing so at this penalty. */
  readonly stuck: boolean;
  /** Whether nothing was found missing, so that another round would change nothing. */
  readonly final: boolean;
}

/** The flow program with a description of each region, improved round by round. */
export class Master {
  readonly flow: FlowProgram;
  readonly #sides: readonly RateSide[];
  readonly #search: Search;
  readonly #estimate: Estimate;
  #lastObjective = Infinity;
  #accuracy: number;
  /** The least that was left to gain for this objective and instance, and the rounds since. */
  #record: { revision: number; instance: Instance; potential: number; rounds: number } | undefined;

  constructor(
    search: Search,
    estimate: Estimate,
    flow: FlowProgram,
    sides: readonly RateSide[] = search.instance.regions.map((region, r) =>
      formulate(region, flow, r, estimate),
    ),
  ) {
    this.flow = flow;
    this.#sides = sides;
    this.#search = search;
    this.#estimate = estimate;
    this.#accuracy = Math.max(FINEST, Math.min(search.tolerance, 1e-6) * 0.02);
  }

  async round(instance: Instance = this.#search.instance): Promise<Round> {
    const state = await this.#solveFlows();
    const objective = state.objective + this.flow.penalty * state.shortfall;
    const moved = Math.abs(objective - this.#lastObjective) > 1e-8 * Math.abs(objective);
    this.#lastObjective = objective;
    const settled = !moved || state.edits === 0;
    const reviews = this.#sides.map((side, k) =>
      side.review({
        accuracy: this.#accuracy,
        region: instance.regions[k],
        rates: state.rates[k],
        prices: state.sourcePrices[k],
        moved,
        settled,
      }),
    );
    const points = reviews.map(({ point }) => point);
    const lacking = sum(
      points.map(({ rates }, k) => sum(rates.map((rate, i) => Math.max(0, rate - state.rates[k][i])))),
    );
    // The estimate's weights break ties among senders that the prices call free.
    const tieBreak = (1e-6 * this.flow.program.costUnit) / this.#estimate.pricePerBit;
    const guidance = state.weights.sender.map(
      (weight, sender) => weight + tieBreak * this.#estimate.weights.sender[sender],
    );
    const complete = state.edits === 0 && reviews.every(({ edits }) => edits === 0);
    const potential = state.edits > 0 ? Infinity : sum(reviews.map((review) => review.potential ?? Infinity));
    const final =
      (complete && (this.#accuracy === FINEST || lacking === 0)) || this.#stalls(instance, potential);
    if (complete) this.#accuracy = Math.max(FINEST, this.#accuracy / 20);
    const short = state.shortfall > 1e-9 * this.#estimate.totalRate;
    const stuck =
      state.shortfall >
        1.5 * instance.regions[0].crumb * this.#estimate.totalRate * instance.terminals.length &&
      (final || potential < 0.1 * this.flow.penalty * state.shortfall);
    let solution = route(instance, points, guidance, state.flows);
    // Rates that break no row, and whose schedule is known to well within a plan's tolerance, will do.
    if (!solution && final && lacking <= CLOSE * this.#estimate.totalRate) {
      const own = points.map((point, k) =>
        instance.regions[k].bases ? { ...point, rates: state.rates[k] } : point,
      );
      solution = route(instance, own, guidance, state.flows);
    }
    return { state, solution, violation: Math.max(0, state.shortfall) + lacking, short, stuck, final };
  }

  /** Columns can go on coming for ever, when all that they gain is rounding. */
  #stalls(instance: Instance, potential: number): boolean {
    if (potential === Infinity) return false;
    const { revision } = this.flow;
    const last = this.#record;
    if (last?.revision === revision && last.instance === instance && potential >= 0.9 * last.potential)
      return ++last.rounds > PATIENCE + instance.sources.length;
    this.#record = { revision, instance, potential, rounds: 0 };
    return false;
  }

  /** Rates from an LP that still lacks many links would only lead to rows and columns of no use. */
  async #solveFlows(): Promise<FlowState> {
    const few = 0.05 * this.#search.instance.graph.nodeCount;
    for (let again = 0; ; again++) {
      const state = await this.flow.solve();
      if (again === MOST_AGAIN || state.streams <= (state.shortfall > 0 ? 0 : few)) return state;
      await this.#search.breathe();
    }
  }
}
