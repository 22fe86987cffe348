import type { LpBackend } from "@rateflow/lp";
import type { Evaluation } from "@rateflow/optim";
import type { RatePoint } from "../../instance/regions/region.ts";
import { excessUse } from "../../instance/resources/resource.ts";
import { FlowProgram, type FlowState } from "../../lp/flow-program.ts";
import { boundRates } from "../../lp/formulate.ts";
import type { Handle } from "../../lp/program.ts";
import { entrywiseMax, indices, sum } from "../../numbers/vectors.ts";
import type { Estimate } from "../../search/estimate.ts";
import { noShadowPrices, weightsAt } from "../../search/prices.ts";
import type { Search } from "../../search/search.ts";
import { loadOf } from "../../search/solution.ts";

/**
 * The paper's dual function. A multiplier per region and source prices "the network takes in at least the rate", which
 * leaves a flow LP and a rate oracle. Under a min-max goal Γ, the objective is Γ² ÷ 2Γ₀, and a multiplier per item
 * prices "drain ≤ Γ", which gives Γ in closed form.
 *
 * A primal vector holds the sent rates, the encoded bits, and each region's rates less its intake.
 */
export class Lagrangian {
  readonly start: Float64Array;
  readonly flow: FlowProgram;
  readonly #search: Search;
  readonly #estimate: Estimate;
  readonly #intake: readonly Handle[];
  /** The items of the min-max resource that have multipliers. */
  readonly #items: readonly number[];
  /** Γ₀, a guess at Γ. */
  readonly #drain: number;
  /** Turns drains into bits, so that all multipliers are prices per bit. */
  readonly #bitsPerDrain: number;

  constructor(search: Search, backend: LpBackend, estimate: Estimate, drainGuess: number) {
    const { instance } = search;
    const { regions, sources, goal } = instance;
    this.#search = search;
    this.#estimate = estimate;
    const growth = goal.minMax?.growth ?? [];
    this.#items = indices(growth.length).filter((item) => growth[item] < Infinity);
    this.#drain = drainGuess;
    this.#bitsPerDrain = estimate.totalRate / drainGuess || 1;
    // The estimate prices every item at 1, but the optimal prices sum to about 1.
    const pricePerBit = estimate.pricePerBit / Math.max(1, this.#items.length);
    this.start = Float64Array.from([
      ...regions.flatMap(() => sources.map(() => pricePerBit)),
      ...this.#items.map(() => 1 / this.#items.length / this.#bitsPerDrain),
    ]);
    this.flow = new FlowProgram(instance, backend, { ...estimate, pricePerBit }, estimate.weights);
    this.#intake = regions.flatMap((region, r) => {
      boundRates(region, this.flow, r, estimate);
      return this.flow.rates(r);
    });
  }

  /** The dual's maximum, if the problem's optimum were this. */
  valueAt(objective: number): number {
    return this.#items.length > 0 ? objective ** 2 / (2 * this.#drain) : objective;
  }

  /** The lower bound on the objective that a value of the dual gives. */
  boundAt(value: number): number {
    return this.#items.length > 0 ? Math.sqrt(2 * this.#drain * Math.max(0, value)) : value;
  }

  /** Also offers the search the certificate that the flow LP's duals give. */
  async evaluate(multipliers: Float64Array): Promise<Evaluation & { points: RatePoint[] }> {
    const { instance } = this.#search;
    const count = instance.sources.length;
    const shares = multipliers.slice(this.#intake.length).map((price) => price * this.#bitsPerDrain);
    const { minMax } = instance.goal;
    const growth = minMax?.growth ?? [];
    const place = minMax ? instance.resources.indexOf(minMax) : -1;
    const shadowPrices = noShadowPrices(instance);
    for (const [j, item] of this.#items.entries()) shadowPrices[place][item] = shares[j] / growth[item];
    if (shares.length > 0) this.flow.setWeights(weightsAt(instance, shadowPrices));
    this.flow.program.setCosts(
      this.#intake,
      this.#intake.map((_, j) => -multipliers[j]),
    );
    const state = await this.#solveFlows();
    this.#search.offerPrices({
      ...state.prices,
      shadowPrices: state.prices.shadowPrices.map((own, at) => (at === place ? shadowPrices[at] : own)),
    });

    const points = instance.regions.map((region, k) =>
      region.cheapestPoint(
        this.#estimate.sourcePrices[k].map((far, i) => (far < Infinity ? multipliers[k * count + i] : far)),
      ),
    );
    const lacking = points.flatMap(({ rates }, k) =>
      Array.from(rates, (rate, i) => rate - state.rates[k][i]),
    );
    const load = loadOf(instance, { points: state.rates.map((rates) => ({ rates })), flows: state.flows });
    const drawn = minMax ? excessUse(minMax, load) : [];
    const drain = this.#drain * sum(shares);
    const overdrawn = this.#items.map((item) => (drawn[item] / growth[item] - drain) * this.#bitsPerDrain);
    const subgradient = [...lacking, ...overdrawn];
    const objective = this.valueAt(shares.length > 0 ? drain : instance.goal.objectiveOf(load));
    const primal = new Float64Array(load.sent.length + count + lacking.length);
    primal.set(load.sent);
    primal.set(entrywiseMax(points.map(({ rates }) => rates)), load.sent.length);
    primal.set(lacking, load.sent.length + count);
    return {
      value: subgradient.reduce((value, slope, j) => value + multipliers[j] * slope, objective),
      subgradient,
      primal,
      points,
    };
  }

  /** The objective of a recovered primal vector, and the bits by which its intake falls short of its rates. */
  assess(primal: Float64Array): { objective: number; violation: number } {
    const { instance } = this.#search;
    const [sentEnd, encodedEnd] = [instance.senders.count, primal.length - this.#intake.length];
    return {
      objective: instance.goal.objectiveOf({
        sent: primal.subarray(0, sentEnd),
        encoded: primal.subarray(sentEnd, encodedEnd),
      }),
      violation: sum(primal.subarray(encodedEnd).map((bits) => Math.max(0, bits))),
    };
  }

  async #solveFlows(): Promise<FlowState> {
    for (;;) {
      const state = await this.flow.solve();
      if (
        state.edits === 0 &&
        (state.shortfall <= 1e-9 * this.#estimate.totalRate || !this.flow.raisePenalty())
      )
        return state;
    }
  }
}
