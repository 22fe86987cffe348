import type { RankOracle } from "./rank.ts";
import { type BaseSearch, type BaseSearchOptions, type TimeShare, type Violation, Wolfe } from "./wolfe.ts";

/** Each rescaling magnifies some directions up to tenfold, so after this many no digits are left. */
const MOST_RESCALINGS = 30;

/** Each restart takes four times the steps between rescalings, so this allows three. */
const MOST_STEP_FACTOR = 64;

/** Once the distance is proved to within this share, the violated sets found are nearly the most violated. */
const RELATIVE_GAP = 0.01;

/** The options of `separate`. */
export interface SeparateOptions extends BaseSearchOptions {
  /** Called when rescaling has not converged, and the search starts again with more steps between rescalings. */
  readonly onRestart?: () => void;
}

/**
 * Decides whether `target` is a base: gives subsets that it violates, or else a time-sharing that meets
 * it within a few tolerances. Near the boundary this is far quicker than `nearestBase`: it splits the
 * problem at each tight set that it meets, and rescales space when Wolfe's iteration slows down. So the
 * base that it gives for a target outside need not be the nearest.
 */
export function separate(
  oracle: RankOracle,
  target: ArrayLike<number>,
  options: SeparateOptions = {},
): BaseSearch {
  return separateWith(1, oracle, target, options);
}

/** `stepFactor` multiplies the steps between rescalings. */
function separateWith(
  stepFactor: number,
  oracle: RankOracle,
  target: ArrayLike<number>,
  options: SeparateOptions,
): BaseSearch {
  const { tolerance = 1e-9, shouldStop } = options;
  const wolfe = new Wolfe(oracle, target, tolerance);
  let best: BaseSearch | undefined;
  for (let rescalings = 0; ; rescalings++) {
    let budget = stepFactor * (10 + oracle.size);
    let stopped = false;
    wolfe.run(RELATIVE_GAP, () => {
      stopped = shouldStop?.() ?? false;
      return stopped || budget-- <= 0 || wolfe.tightPrefixes().length > 0;
    });
    const found = wolfe.result();
    if (!best || found.distance < best.distance) best = found;
    const decided =
      found.distance <= tolerance || found.violations.some(({ subset }) => subset.length === oracle.size);
    const tight = wolfe.tightPrefixes();
    if (!decided && !stopped && tight.length > 0)
      return separatePieces(wolfe, target, [...tight, oracle.size], options);
    if (decided || stopped || found.violations.length > 0) return { ...best, violations: found.violations };
    if (rescalings === MOST_RESCALINGS) {
      // A metric fitted to a corral that is far from converged can be a bad one. If the last run used all its steps,
      // restart with longer runs.
      if (budget >= 0 || stepFactor === MOST_STEP_FACTOR) return { ...best, violations: [] };
      options.onRestart?.();
      const again = separateWith(4 * stepFactor, oracle, target, options);
      return again.distance < best.distance ? again : { ...best, violations: again.violations };
    }
    wolfe.rescale();
  }
}

/** Between tight sets the minors are independent: the target is a base when each piece of it is. */
function separatePieces(
  wolfe: Wolfe,
  target: ArrayLike<number>,
  ends: readonly number[],
  options: SeparateOptions,
): BaseSearch {
  const { order, offset } = wolfe.last;
  const base = new Float64Array(order.length);
  const violations: Violation[] = [];
  let mix: TimeShare[] = [{ share: 1, order: [] }];
  let from = 0;
  let rankBefore = 0;
  for (const to of ends) {
    const members = order.slice(from, to);
    const meanSlack = members.reduce((sum, i) => sum + offset[i], 0) / members.length;
    const pieceTarget = members.map((i) => target[i] + meanSlack);
    const piece = separate(wolfe.chain.minor(from, to), pieceTarget, options);
    for (const [j, i] of members.entries()) base[i] = piece.base[j];
    mix = concatenate(
      mix,
      piece.mix.map(({ share, order: local }) => ({ share, order: local.map((j) => members[j]) })),
    );
    for (const violation of piece.violations) {
      const subset = order.slice(0, from).concat(violation.subset.map((j) => members[j]));
      const rank = rankBefore + violation.rank;
      const excess = subset.reduce((sum, i) => sum + target[i], -rank);
      if (excess > 0) violations.push({ subset, rank, excess });
    }
    rankBefore = pieceTarget.reduce((sum, value) => sum + value, rankBefore);
    from = to;
  }
  return {
    base,
    mix,
    violations,
    distance: base.reduce((sum, value, i) => sum + Math.abs(value - target[i]), 0),
  };
}

/**
 * Combines the time-sharings of two disjoint sets into one. At each moment it uses the first's order, and then the
 * second's.
 */
function concatenate(first: readonly TimeShare[], second: readonly TimeShare[]): TimeShare[] {
  const joined: TimeShare[] = [];
  let j = 0;
  let secondLeft = second[0].share;
  for (const { share, order } of first) {
    for (let left = share; left > 0; ) {
      const part = j === second.length - 1 ? left : Math.min(left, secondLeft);
      if (part > 0) joined.push({ share: part, order: order.concat(second[j].order) });
      left -= part;
      secondLeft -= part;
      if (secondLeft <= 0 && j < second.length - 1) secondLeft = second[++j].share;
    }
  }
  return joined;
}
