import type { TracePoint } from "@rateflow/model";
import type { Method, SolveOptions } from "../control/options.ts";
import { countRecoveries } from "../control/recoveries.ts";
import { Stop } from "../control/stop.ts";
import type { Instance } from "../instance/instance.ts";
import { boundOf, minMaxScale, noPrices, type Prices, scaled, weightsAt } from "./prices.ts";
import type { Refutation } from "./refutation.ts";
import { loadOf, relativeGap, type Solution } from "./solution.ts";

/** What a method has found so far, and the limits on it. */
export class Search {
  readonly instance: Instance;
  readonly tolerance: number;
  readonly trace: TracePoint[] = [];
  method: Method = "exact";
  solution: Solution | undefined;
  objective: number = Infinity;
  prices: Prices;
  lowerBound = 0;
  /** Rates and flows near the optimum, feasible or not, for the next method to start from. */
  warmStart: Solution | undefined;
  /** Whether the warm start and the prices were optimal for a similar problem. */
  warmStartWasOptimal = false;
  refutation: Refutation | undefined;
  readonly options: SolveOptions;
  /** Whether no refutation need be looked for any more. */
  feasible = false;
  /** Under a min-max goal: whether the lexicographic second stage, which minimises the cost, ran to its end. */
  secondStageDone = false;
  backend: string | undefined;
  /** Called between steps, when the solution and the prices are consistent. */
  onPause: (() => void) | undefined;

  /** How many of the instance's recoveries the trace has. */
  #traced = 0;

  constructor(instance: Instance, options: SolveOptions) {
    this.instance = instance;
    this.tolerance = options.tolerance ?? 1e-6;
    this.prices = noPrices(instance);
    this.options = options;
  }

  get gap(): number {
    return this.solution ? relativeGap(this.objective, this.lowerBound) : Infinity;
  }

  /** With a margin for the rounding on the way back to the user's units. */
  get proved(): boolean {
    return this.gap <= 0.99 * this.tolerance;
  }

  objectiveOf(solution: Solution): number {
    return this.instance.goal.objectiveOf(loadOf(this.instance, solution));
  }

  offerSolution(solution: Solution | undefined): void {
    this.feasible ||= solution !== undefined;
    const objective = solution ? this.objectiveOf(solution) : Infinity;
    if (objective < this.objective && !this.belowBound(objective))
      [this.solution, this.objective] = [solution, objective];
  }

  /** The prices must be dual feasible for the goal's weights. Under a min-max goal they are normalised here. */
  offerPrices(offered: Prices): void {
    const scale = minMaxScale(this.instance, offered);
    const prices = scale > 0 ? scaled(offered, 1 / scale) : offered;
    const lowerBound = boundOf(this.instance, prices, weightsAt(this.instance, prices.shadowPrices));
    if (lowerBound > this.lowerBound) [this.prices, this.lowerBound] = [prices, lowerBound];
    if (this.belowBound(this.objective)) [this.solution, this.objective] = [undefined, Infinity];
  }

  /**
   * Whether an objective is below the proved bound. Routing may leave 2e-8 of the rate unsent, and on a very expensive
   * link that can save more than the tolerance. Such a plan is rejected.
   */
  belowBound(objective: number): boolean {
    const below = objective < this.lowerBound * (1 - 1e-6);
    if (below) this.instance.recoveries.push("plan-below-bound");
    return below;
  }

  /** Records an iteration. */
  record(recovered: number, violation: number, dual?: number): void {
    const {
      goal: { unit },
      recoveries,
    } = this.instance;
    const point = {
      iteration: this.trace.length + 1,
      lowerBound: this.lowerBound * unit,
      recovered: recovered * unit,
      violation,
      objective: this.solution ? this.objective * unit : null,
      ...(dual !== undefined && { dual: dual * unit }),
      ...countRecoveries(recoveries.slice(this.#traced)),
    };
    this.#traced = recoveries.length;
    this.trace.push(point);
    this.options.onProgress?.(point);
  }

  /** A copy of the trace, whose last point also has the recoveries that came after it. */
  get fullTrace(): TracePoint[] {
    const last = this.trace.at(-1);
    const later = this.instance.recoveries.slice(this.#traced);
    return last ? this.trace.with(-1, { ...last, ...countRecoveries(later, last.recoveries) }) : [];
  }

  /** Comes before each iteration, and throws `Stop` at a limit. */
  async proceed(): Promise<void> {
    await this.yieldToEventLoop();
    if (this.trace.length >= (this.options.maxIterations ?? Infinity)) throw new Stop("iteration-limit");
  }

  /** Yields to the event loop, and throws `Stop` on an abort or at the time limit. */
  async yieldToEventLoop(): Promise<void> {
    await this.instance.clock.yieldToEventLoop();
    this.onPause?.();
  }
}
