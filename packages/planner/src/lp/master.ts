import type { Instance } from "../instance/instance.ts";
import { sum } from "../numbers/vectors.ts";
import type { Estimate } from "../search/estimate.ts";
import { route } from "../search/route.ts";
import type { Search } from "../search/search.ts";
import type { Solution } from "../search/solution.ts";
import type { FlowProgram, FlowState } from "./flow-program.ts";
import { formulate } from "./formulate.ts";
import type { Formulation } from "./formulation.ts";

/** The finest accuracy of the rates, as a share of their total. A solver resolves no less. */
const FINEST_ACCURACY = 1e-10;

/**
 * Rounds without a 10% fall in the gain bound, besides one per source, after which column generation counts as
 * stalled.
 */
const STALL_ROUNDS = 25;

/** Extra flow solves in one round. The limit keeps the bound and the trace moving while many columns are missing. */
const MOST_RESOLVES = 8;

export interface Round {
  readonly state: FlowState;
  /** The LP's point, repaired into a valid one where the capacities allow. */
  readonly solution: Solution | undefined;
  /** The bits by which the LP's point is short of a valid one. */
  readonly violation: number;
  /** Whether the artificial variables carry bits. */
  readonly short: boolean;
  /** Whether they will go on doing so at this penalty. */
  readonly stuck: boolean;
  /** Whether nothing was found missing, so that another round would change nothing. */
  readonly final: boolean;
}

/** The restricted master problem: the flow program with a formulation of each region, refined round by round. */
export class Master {
  readonly flow: FlowProgram;
  readonly #formulations: readonly Formulation[];
  readonly #search: Search;
  readonly #estimate: Estimate;
  #lastObjective = Infinity;
  #accuracy: number;
  /** The smallest gain bound for this objective function and instance, and the rounds since it was seen. */
  #progress: { revision: number; instance: Instance; gainBound: number; rounds: number } | undefined;

  constructor(
    search: Search,
    estimate: Estimate,
    flow: FlowProgram,
    formulations: readonly Formulation[] = search.instance.regions.map((region, r) =>
      formulate(region, flow, r, estimate),
    ),
  ) {
    this.flow = flow;
    this.#formulations = formulations;
    this.#search = search;
    this.#estimate = estimate;
    // A fiftieth of the tolerance leaves nearly all of the gap to the objective. It tightens whenever a round adds
    // nothing.
    this.#accuracy = Math.max(FINEST_ACCURACY, Math.min(search.tolerance, 1e-6) * 0.02);
  }

  async round(instance: Instance = this.#search.instance): Promise<Round> {
    const state = await this.#solveFlows();
    const objective = state.objective + this.flow.penalty * state.shortfall;
    // Ten times the solver's tolerance: a smaller change may be rounding.
    const moved = Math.abs(objective - this.#lastObjective) > 1e-8 * Math.abs(objective);
    this.#lastObjective = objective;
    const settled = !moved || state.edits === 0;
    const updates = this.#formulations.map((formulation, k) =>
      formulation.update({
        accuracy: this.#accuracy,
        region: instance.regions[k],
        rates: state.rates[k],
        prices: state.sourcePrices[k],
        moved,
        settled,
      }),
    );
    const points = updates.map(({ point }) => point);
    const lacking = sum(
      points.map(({ rates }, k) => sum(rates.map((rate, i) => Math.max(0, rate - state.rates[k][i])))),
    );
    // The estimate's weights break ties among senders that the prices call free.
    const tieBreak = (1e-6 * this.flow.program.costUnit) / this.#estimate.pricePerBit;
    const guidance = state.weights.sender.map(
      (weight, sender) => weight + tieBreak * this.#estimate.weights.sender[sender],
    );
    const complete = state.edits === 0 && updates.every(({ edits }) => edits === 0);
    const gainBound = state.edits > 0 ? Infinity : sum(updates.map((update) => update.gainBound ?? Infinity));
    const final =
      (complete && (this.#accuracy === FINEST_ACCURACY || lacking === 0)) ||
      this.#stalls(instance, gainBound);
    if (complete) this.#accuracy = Math.max(FINEST_ACCURACY, this.#accuracy / 20);
    const short = state.shortfall > 1e-9 * this.#estimate.totalRate;
    // A shortfall is stuck if it is beyond rounding, and new columns could remove at most a tenth of its penalty.
    const stuck =
      state.shortfall >
        1.5 *
          instance.regions[0].feasibilityTolerance *
          this.#estimate.totalRate *
          instance.terminals.length &&
      (final || gainBound < 0.1 * this.flow.penalty * state.shortfall);
    const solution = route(instance, points, guidance, state.flows);
    return { state, solution, violation: Math.max(0, state.shortfall) + lacking, short, stuck, final };
  }

  /** Column generation can go on for ever when all that it gains is rounding. */
  #stalls(instance: Instance, gainBound: number): boolean {
    if (gainBound === Infinity) return false;
    const { revision } = this.flow;
    const last = this.#progress;
    if (last?.revision === revision && last.instance === instance && gainBound >= 0.9 * last.gainBound)
      return ++last.rounds > STALL_ROUNDS + instance.sources.length;
    this.#progress = { revision, instance, gainBound, rounds: 0 };
    return false;
  }

  /**
   * Solves until pricing adds few columns (one per 20 nodes). Rates from an LP that lacks many would only lead to
   * useless cuts.
   */
  async #solveFlows(): Promise<FlowState> {
    const few = 0.05 * this.#search.instance.graph.nodeCount;
    for (let resolves = 0; ; resolves++) {
      const state = await this.flow.solve();
      if (resolves === MOST_RESOLVES || state.streams <= (state.shortfall > 0 ? 0 : few)) return state;
      await this.#search.yieldToEventLoop();
    }
  }
}
