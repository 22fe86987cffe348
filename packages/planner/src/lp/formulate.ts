import { CeoRegion } from "../instance/regions/ceo.ts";
import type { Region } from "../instance/regions/region.ts";
import type { Estimate } from "../search/estimate.ts";
import { ChainCuts } from "./chain-cuts.ts";
import type { FlowProgram } from "./flow-program.ts";
import type { Formulation } from "./formulation.ts";
import { InnerApproximation } from "./inner-approximation.ts";
import { PrecisionIntervals } from "./precision-intervals.ts";

/**
 * Constrains an LP's rates to region `r`: a polymatroid by cutting planes, and any other region by column
 * generation, which for the CEO region is joined by an extended formulation.
 */
export function formulate(region: Region, flow: FlowProgram, r: number, estimate: Estimate): Formulation {
  if (region.bases) {
    const [prices, schedule] = [estimate.sourcePrices[r], estimate.warmStart?.schedules?.[r]];
    return new ChainCuts(
      flow.program,
      flow.rates(r),
      region.bases,
      prices,
      () => flow.clock.aborted,
      schedule,
    );
  }
  return new InnerApproximation(flow, r, estimate.points[r], {
    generates: true,
    extension: (rows, current, seed) =>
      current instanceof CeoRegion ? new PrecisionIntervals(flow.program, rows, current, seed) : undefined,
  });
}

/** Keeps region `r`'s rates bounded in the Lagrangian subproblem, which rewards them and leaves the region out. */
export function boundRates({ bases }: Region, flow: FlowProgram, r: number, estimate: Estimate): void {
  const rates = flow.rates(r);
  if (bases) {
    flow.program.addRow(
      bases.total,
      bases.total,
      rates,
      rates.map(() => 1),
    );
    return;
  }
  // Any bound that an optimum does not reach will do. The first total rate ignores capacities, hence the factor.
  const uppers = Array.from(estimate.sourcePrices[r], (price) =>
    price < Infinity ? 3 * estimate.totalRate : 0,
  );
  flow.program.setUpperBounds(rates, uppers);
}
