import type { Instance } from "../../instance/instance.ts";
import { sourcePricesOf } from "../../search/prices.ts";
import type { Search } from "../../search/search.ts";
import { Rounds, scaleOf } from "./rounds.ts";

/** Below this gap the steps lose their accuracy, and the simplex method finishes. */
const FINEST_GAP = 1e-7;

/** The method gives up when so many rounds have not halved its error or the gap. */
const PATIENCE = 4;

/** Besides what the first-order method asks for, which gives the start. */
export function suitsInteriorPoint({ regions, goal, resources }: Instance): boolean {
  return (
    !goal.minMax &&
    regions[0].bases?.chain.factor !== undefined &&
    resources.every(({ limit }) => limit.every((most) => most > 0))
  );
}

/** Goes on from the search's warm start, until the gap is proved or stops falling. */
export async function solveInteriorPoint(search: Search): Promise<void> {
  const { instance, warmStart, lowerBound, prices } = search;
  if (!warmStart || lowerBound === 0) return;
  const scale = scaleOf(search, warmStart);
  if (!(scale.weight > 0) || !sourcePricesOf(instance, prices).every((own) => own.every(Number.isFinite)))
    return;
  const tolerance = Math.max(search.tolerance, FINEST_GAP);
  const rounds = new Rounds(search, warmStart, scale, tolerance);
  let best = { error: Infinity, gap: Infinity };
  for (let idle = 0; idle < PATIENCE && search.gap > 0.99 * tolerance; idle++) {
    await search.proceed();
    if (!(await rounds.next())) return;
    const error = Math.max(rounds.error, tolerance);
    if (error < best.error / 2 || search.gap < best.gap / 2) [best, idle] = [{ error, gap: search.gap }, -1];
  }
}
