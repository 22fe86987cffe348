/**
 * A submodular function on subsets of {0, …, size − 1}, with rank 0 for the empty set (only `minimize` takes any
 * value there). Its bases are the vectors x with x(A) ≤ rank(A) for every subset A and equality for the whole set.
 */
export interface RankOracle {
  readonly size: number;
  /** The function's value on a subset of the elements. */
  rank(subset: readonly number[]): number;
  /** Optional: a quicker way to corners than one `rank` per prefix. */
  chain?(): Chain;
  /** Optional: a quicker way to what `baseBounds` returns. */
  bounds?(): BaseBounds;
}

/** Evaluates orders one after another, and may reuse work when an order is close to the last. */
export interface Chain {
  /** The base whose entry `order[i]` is the rank that this element adds to those before it. */
  corner(order: ArrayLike<number>): Float64Array;
  /**
   * The function on positions `from` up to `to` of the last order, given the elements before them.
   * Its element `j` is `order[from + j]`. It stays valid after later calls.
   */
  minor(from: number, to: number): RankOracle;
  /**
   * Gaussian entropy only: the factor that the last corner was read from, so that it can be checked. It is that of the
   * covariance, dither included, in units of 2^⌊log₂ step⌋, and is valid until the next corner.
   */
  factor?(): CholeskyFactor;
}

/** The lower triangular L of A = L·Lᵀ. */
export interface CholeskyFactor {
  /** Entry (k, k). */
  pivot(k: number): number;
  /** Entry (i, k) is at index i, for i ≥ k. The next call overwrites the array. */
  column(k: number): Float64Array;
}

/** The least and the most that each element has in any base. */
export interface BaseBounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** The oracle's own chain, or one built on `rank`. */
export function createChain(oracle: RankOracle): Chain {
  checkEmptySet(oracle);
  if (oracle.chain) return oracle.chain();
  const rank = (subset: readonly number[]): number => {
    const value = subset.length > 0 ? oracle.rank(subset) : 0;
    if (!Number.isFinite(value)) throw new RangeError(`the rank of {${subset}} is ${value}`);
    return value;
  };
  let last = identity(oracle.size);
  return {
    corner(order) {
      checkOrder(order, oracle.size);
      last = Array.from(order);
      const corner = new Float64Array(oracle.size);
      let before = 0;
      last.forEach((element, position) => {
        const now = rank(last.slice(0, position + 1));
        corner[element] = now - before;
        before = now;
      });
      return corner;
    },
    minor(from, to) {
      const [given, members] = [last.slice(0, from), last.slice(from, to)];
      const known = rank(given);
      return {
        size: to - from,
        rank: (subset) => rank([...given, ...subset.map((j) => members[j])]) - known,
      };
    },
  };
}

/** For entropy: H(i | all others) and H(i). */
export function baseBounds(oracle: RankOracle): BaseBounds {
  checkEmptySet(oracle);
  if (oracle.bounds) return oracle.bounds();
  const all = identity(oracle.size);
  return {
    lower: Float64Array.from(all, (i) => conditionalRank(oracle, [i], all.toSpliced(i, 1))),
    upper: Float64Array.from(all, (i) => oracle.rank([i])),
  };
}

/** What `subset` adds to `given`. For entropy: H(subset | given). */
export function conditionalRank(
  oracle: RankOracle,
  subset: readonly number[],
  given: readonly number[],
): number {
  if (given.length === 0) checkEmptySet(oracle);
  return oracle.rank([...new Set([...given, ...subset])]) - (given.length > 0 ? oracle.rank(given) : 0);
}

/** Edmonds' greedy algorithm: the base of least weight, which serves the cheapest elements first. */
export function greedy(
  oracle: RankOracle,
  weights: ArrayLike<number>,
): { order: number[]; corner: Float64Array } {
  const order = ascending(weights, identity(oracle.size));
  return { order, corner: createChain(oracle).corner(order) };
}

/** The empty set must have rank 0, up to the rounding of a few terms. A function that throws or is not finite there counts as 0. */
function checkEmptySet(oracle: RankOracle): void {
  let value = 0;
  try {
    value = oracle.rank([]);
  } catch {
    return;
  }
  if (Number.isFinite(value) && Math.abs(value) > 1e-14)
    throw new RangeError(
      `the rank of the empty set must be 0, found ${value}; subtract that from every value`,
    );
}

export function identity(size: number): number[] {
  return Array.from({ length: size }, (_, i) => i);
}

/** The elements sorted by key. Ties keep their order. */
export function ascending(keys: ArrayLike<number>, elements: readonly number[]): number[] {
  return elements.toSorted((a, b) => keys[a] - keys[b] || 0);
}

export function checkSubset(subset: ArrayLike<number>, size: number): void {
  const seen = new Uint8Array(size);
  for (let i = 0; i < subset.length; i++) {
    if (seen[subset[i]] !== 0) throw new RangeError(`element ${subset[i]} is repeated or not below ${size}`);
    seen[subset[i]] = 1;
  }
}

export function checkOrder(order: ArrayLike<number>, size: number): void {
  if (order.length !== size) throw new RangeError(`an order needs ${size} elements, found ${order.length}`);
  checkSubset(order, size);
}
