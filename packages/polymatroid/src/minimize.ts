import { identity, type RankOracle } from "./rank.ts";
import { Wolfe } from "./wolfe.ts";

/** The options of `minimize`. */
export interface MinimizeOptions {
  /** The gap between `value` and `lowerBound` that is enough. Default 0: as small as rounding allows. */
  readonly tolerance?: number;
  /** Asked before each corner; true ends the search with what is known. */
  readonly shouldStop?: () => boolean;
}

/** The least value of a submodular function, and a subset that has it. */
export interface Minimum {
  /** In rising order. */
  readonly subset: readonly number[];
  readonly value: number;
  /** No subset has a lower value, if the function is submodular. For whole numbers, a gap below 1 proves the minimum. */
  readonly lowerBound: number;
}

/** The rounding error of a base, as a share of the values that it came from: that of some hundreds of additions. */
const ROUNDING = 1e-13;

/**
 * Minimises any submodular function, monotone or not, with any value on the empty set, by Fujishige and Wolfe's
 * method. Given a base with some duality gap, an element whose entry is below −gap is in every minimiser, and one
 * above +gap is in none. Those are fixed and the search goes on among the rest, so that large values do not hide small
 * ones in their rounding.
 */
export function minimize(oracle: RankOracle, { tolerance = 0, shouldStop }: MinimizeOptions = {}): Minimum {
  if (!(tolerance >= 0)) throw new RangeError(`the tolerance must be at least 0, found ${tolerance}`);
  const evaluate = (subset: readonly number[]): Omit<Minimum, "lowerBound"> => {
    const sorted = subset.toSorted((a, b) => a - b);
    const value = oracle.rank(sorted);
    if (!Number.isFinite(value)) throw new RangeError(`the value of {${sorted}} is ${value}`);
    return { subset: sorted, value };
  };
  let best = evaluate([]);
  let [inside, open, outside]: number[][] = [[], identity(oracle.size), []];
  let [lowerBound, stopped] = [-Infinity, false];
  for (;;) {
    const given = evaluate(inside).value;
    if (given < best.value) best = evaluate(inside);
    if (open.length === 0) return { ...best, lowerBound: best.value };
    const wolfe = new Wolfe(minorOf(oracle, inside, open, outside, given), new Float64Array(open.length), 0);
    const inspect = (): { base: Float64Array; bound: number; noise: number } => {
      const { order, offset } = wolfe.last;
      let [sum, least, size, scale] = [given, given, 0, Math.abs(given)];
      order.forEach((element, position) => {
        sum += offset[element];
        scale = Math.max(scale, Math.abs(sum));
        if (sum < least) [least, size] = [sum, position + 1];
      });
      const found =
        least < best.value ? evaluate([...inside, ...order.slice(0, size).map((j) => open[j])]) : best;
      if (found.value < best.value) best = found;
      const { base } = wolfe.result();
      return {
        base,
        bound: base.reduce((total, entry) => total + Math.min(0, entry), given),
        noise: ROUNDING * scale,
      };
    };
    let steps = 0;
    wolfe.run(0, () => {
      stopped = shouldStop?.() ?? false;
      const { base, bound, noise } = inspect();
      const gap = best.value - bound;
      // A restart is worth its cost once half of the elements are fixed.
      const halved =
        ++steps > 2 && 2 * base.filter((entry) => Math.abs(entry) > gap + 10 * noise).length >= open.length;
      return stopped || halved || gap <= Math.max(tolerance - noise, noise);
    });

    const { base, bound, noise } = inspect();
    // A lower bound above a value, by far more than rounding, contradicts submodularity.
    if (bound - best.value > 1e6 * noise)
      throw new RangeError(
        `the function is not submodular: {${best.subset}} lies below what its other values allow`,
      );
    lowerBound = Math.min(best.value, Math.max(lowerBound, bound - noise));
    const threshold = Math.max(0, best.value - bound) + 10 * noise;
    const rest = open.filter((_, j) => Math.abs(base[j]) <= threshold);
    if (stopped || best.value - lowerBound <= tolerance || rest.length === open.length)
      return { ...best, lowerBound };
    inside = [...inside, ...open.filter((_, j) => base[j] < -threshold)];
    outside = [...outside, ...open.filter((_, j) => base[j] > threshold)];
    open = rest;
  }
}

/** The function on the `open` elements, given those `inside`, whose value is `given`. */
function minorOf(
  oracle: RankOracle,
  inside: number[],
  open: number[],
  outside: number[],
  given: number,
): RankOracle {
  if (!oracle.chain)
    return {
      size: open.length,
      rank: (subset) => oracle.rank([...inside, ...subset.map((j) => open[j])]) - given,
    };
  const chain = oracle.chain();
  chain.corner([...inside, ...open, ...outside]);
  return chain.minor(inside.length, inside.length + open.length);
}
