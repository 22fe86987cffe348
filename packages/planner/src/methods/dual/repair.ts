import type { LpBackend } from "@rateflow/lp";
import type { RatePoint } from "../../instance/regions/region.ts";
import { FlowProgram } from "../../lp/flow-program.ts";
import { InnerApproximation } from "../../lp/inner-approximation.ts";
import { Master } from "../../lp/master.ts";
import type { Estimate } from "../../search/estimate.ts";
import type { Search } from "../../search/search.ts";

/**
 * Averaged iterates only approach feasibility. This makes a valid plan of them with an LP that chooses
 * the flows and the averaging weights anew. It asks the region for no point of its own, and its duals
 * are not used.
 */
export class Repair {
  readonly master: Master;
  readonly #search: Search;
  readonly #mixes: readonly InnerApproximation[];
  /** Per region, the points since the last repair, without repeats. */
  readonly #waiting: Map<string, RatePoint>[];

  constructor(search: Search, backend: LpBackend, estimate: Estimate, points: readonly RatePoint[]) {
    const flow = new FlowProgram(search.instance, backend, estimate);
    flow.raisePenalty();
    this.#search = search;
    this.#mixes = points.map((point, k) => new InnerApproximation(flow, k, point, { generates: false }));
    this.#waiting = points.map(() => new Map());
    this.master = new Master(search, estimate, flow, this.#mixes);
  }

  collect(points: readonly RatePoint[]): void {
    for (const [k, point] of points.entries())
      this.#waiting[k].set(String(point.schedule?.[0][0].order ?? point.rates), point);
  }

  async run(): Promise<void> {
    for (const [k, waiting] of this.#waiting.entries()) {
      for (const point of waiting.values()) this.#mixes[k].add(point);
      waiting.clear();
    }
    for (let raises = 0; ; ) {
      const { solution, short, final } = await this.master.round();
      this.#search.offerSolution(solution);
      // A shortfall on rates that can be routed shows that the penalty is too low. Three raises multiply it by 27,000.
      if (final && !(short && solution && raises++ < 3 && this.master.flow.raisePenalty())) return;
    }
  }
}
