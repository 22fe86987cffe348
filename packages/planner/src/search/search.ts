import type { TracePoint } from "@rateflow/model";
import { Stop } from "../control/clock.ts";
import type { Method, SolveOptions } from "../control/options.ts";
import type { Instance } from "../instance/instance.ts";
import { boundOf, noPrices, type Prices, scaled, stretchValue, weightsAt } from "./prices.ts";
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
  /** Rates and flows near the optimum, valid or not, for the next method to start from. */
  lead: Solution | undefined;
  /** Whether the lead and the prices were the very optimum of a problem like this one. */
  leadIsExact = false;
  refutation: Refutation | undefined;
  readonly options: SolveOptions;
  /** Whether no refutation need be looked for any more. */
  feasible = false;
  /** Where the goal leaves ties: whether the search for the cheapest of them ran to its end. */
  cheapened = false;
  backend: string | undefined;
  /** Called between steps, when what has been found is whole. */
  onPause: (() => void) | undefined;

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
    if (objective < this.objective && !this.tooGood(objective))
      [this.solution, this.objective] = [solution, objective];
  }

  /** The prices must fit the goal's weights. Where the goal stretches a resource their scale is free, and set here. */
  offerPrices(offered: Prices): void {
    const stretch = stretchValue(this.instance, offered);
    const prices = stretch > 0 ? scaled(offered, 1 / stretch) : offered;
    const lowerBound = boundOf(this.instance, prices, weightsAt(this.instance, prices.tolls));
    if (lowerBound > this.lowerBound) [this.prices, this.lowerBound] = [prices, lowerBound];
    if (this.tooGood(this.objective)) [this.solution, this.objective] = [undefined, Infinity];
  }

  /** Where a bit is dear enough, the crumbs that routing leaves behind buy a plan more than the tolerance. */
  tooGood(objective: number): boolean {
    return objective < this.lowerBound * (1 - 1e-6);
  }

  /** Records an iteration. */
  record(recovered: number, violation: number, dual?: number): void {
    const { unit } = this.instance.goal;
    const point = {
      iteration: this.trace.length + 1,
      lowerBound: this.lowerBound * unit,
      recovered: recovered * unit,
      violation,
      objective: this.solution ? this.objective * unit : null,
      ...(dual !== undefined && { dual: dual * unit }),
    };
    this.trace.push(point);
    this.options.onProgress?.(point);
  }

  /** Comes before each iteration, and throws `Stop` at a limit. */
  async proceed(): Promise<void> {
    await this.breathe();
    if (this.trace.length >= (this.options.maxIterations ?? Infinity)) throw new Stop("the iteration limit");
  }

  /** Lets the event loop turn, and throws `Stop` on an abort or at the time limit. */
  async breathe(): Promise<void> {
    await this.instance.clock.breathe();
    this.onPause?.();
  }
}
