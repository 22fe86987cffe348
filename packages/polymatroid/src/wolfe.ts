import { Corral, dot } from "./corral.ts";
import { Metric } from "./metric.ts";
import { ascending, type Chain, createChain, identity, type RankOracle } from "./rank.ts";

/** A corner, named by its order, and its part in a convex mix. */
export interface TimeShare {
  readonly share: number;
  readonly order: readonly number[];
}

/** A subset on which the target exceeds the rank. */
export interface Violation {
  readonly subset: readonly number[];
  readonly rank: number;
  readonly excess: number;
}

/** When a search for a base ends. */
export interface BaseSearchOptions {
  /** A base this close to the target, summed over the elements, counts as the target. Default 1e-9. */
  readonly tolerance?: number;
  /** Asked before each corner; true ends the search with the base found so far. */
  readonly shouldStop?: () => boolean;
}

/** A base that a search reached, as a mix of corners. */
export interface BaseSearch {
  readonly base: Float64Array;
  /** The corners that mix to `base`. */
  readonly mix: readonly TimeShare[];
  /** Σ |base − target|. The target is a base when this is within the tolerance. */
  readonly distance: number;
  /** Nested subsets, smallest first. */
  readonly violations: readonly Violation[];
}

interface Corner {
  readonly order: readonly number[];
  /** The corner less the target. */
  readonly offset: Float64Array;
}

/** Wolfe's minimum-norm-point iteration on the bases of a rank function, moved so that the target is the origin. */
export class Wolfe {
  readonly chain: Chain;
  /** The corner of the order that the chain saw last. */
  last: Corner;
  readonly #target: Float64Array;
  readonly #tolerance: number;
  #metric: Metric | undefined;
  #corral: Corral<Corner>;

  constructor(oracle: RankOracle, target: ArrayLike<number>, tolerance: number) {
    this.#target = new Float64Array(target);
    if (this.#target.length !== oracle.size || !this.#target.every(Number.isFinite)) {
      throw new RangeError(`the target needs ${oracle.size} finite entries`);
    }
    this.chain = createChain(oracle);
    this.#tolerance = tolerance;
    this.last = this.#corner(identity(oracle.size));
    this.#corral = this.#corralOf([this.last]);
  }

  /** Iterates until the target is reached, the nearest point is proved within `relativeGap`, or `enough` says so. */
  run(relativeGap: number, enough: () => boolean): void {
    // Near the end, rounding hides real progress in the norm, so ten steps that show none are allowed.
    for (let idle = 0, least = Infinity; idle < 10; ) {
      const nearest = this.#corral.nearest();
      if (length(this.#metric?.restore(nearest) ?? nearest) <= this.#tolerance) return;
      this.last = this.#corner(ascending(this.#metric?.weights(nearest) ?? nearest, this.last.order));
      const point = this.#measure(this.last);
      const squared = dot(nearest, nearest);
      if (
        squared - dot(nearest, point) <= relativeGap * squared ||
        enough() ||
        !this.#corral.add(this.last, point)
      )
        return;
      idle = squared < least ? 0 : idle + 1;
      least = Math.min(least, squared);
    }
  }

  /** Changes the metric so that the corral's second moment is about the identity. */
  rescale(): void {
    this.#metric ??= new Metric(this.#target.length);
    this.#metric.whiten(this.#corral.members);
    this.#corral = this.#corralOf(this.#corral.members.map(({ label }) => label));
  }

  /** The lengths of the last order's proper prefixes on which the target meets the rank. */
  tightPrefixes(): number[] {
    const { order, offset } = this.last;
    const lengths: number[] = [];
    for (let size = 1, slack = 0; size < order.length; size++) {
      slack += offset[order[size - 1]];
      if (Math.abs(slack) <= this.#tolerance / 4) lengths.push(size);
    }
    return lengths;
  }

  result(): BaseSearch {
    const offset = new Float64Array(this.#target.length);
    for (const { label, share } of this.#corral.members) {
      for (let i = 0; i < offset.length; i++) offset[i] += share * label.offset[i];
    }
    const distance = length(offset);
    return {
      base: offset.map((value, i) => value + this.#target[i]),
      mix: this.#corral.members.map(({ share, label }) => ({ share, order: label.order })),
      distance,
      violations: distance > this.#tolerance ? this.#violatedPrefixes() : [],
    };
  }

  #corner(order: readonly number[]): Corner {
    const offset = this.chain.corner(order);
    for (let i = 0; i < offset.length; i++) offset[i] -= this.#target[i];
    return { order, offset };
  }

  #measure({ offset }: Corner): Float64Array {
    return this.#metric?.transform(offset) ?? offset;
  }

  #corralOf(corners: readonly Corner[]): Corral<Corner> {
    const points = corners.map((corner) => this.#measure(corner));
    const corral = new Corral<Corner>(Math.sqrt(dot(points[0], points[0])) || 1);
    corral.addAll(corners, points);
    return corral;
  }

  #violatedPrefixes(): Violation[] {
    const { order, offset } = this.last;
    const violations: Violation[] = [];
    let excess = 0;
    let rank = 0;
    order.forEach((element, position) => {
      excess -= offset[element];
      rank += offset[element] + this.#target[element];
      if (excess > this.#tolerance / 4)
        violations.push({ subset: order.slice(0, position + 1), rank, excess });
    });
    return violations;
  }
}

function length(vector: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i++) sum += Math.abs(vector[i]);
  return sum;
}
