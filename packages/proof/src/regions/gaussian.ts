import {
  type Chain,
  type CholeskyFactor,
  choleskyFactor,
  createChain,
  type GaussianSources,
  gaussianEntropy,
} from "@rateflow/polymatroid";
import { down, ULP } from "../rounding.ts";
import type { Covariance } from "./compensated-product.ts";
import { blockProbe, covarianceProbe, type Probe, passesProbe } from "./factor-check.ts";
import type { Entropy } from "./region.ts";

/** What is added to the variance of each source. */
type Ridge = (source: number) => number;

/** Up to this many sources a factorisation takes under a millisecond, so it is always in extended precision. */
const ALWAYS_EXTENDED = 64;

/**
 * The entropy of quantized Gaussian sources: given those before it, a source has log₂(√(2πe) · pivot ÷ step) bits,
 * with the pivot from the covariance's Cholesky factor. The factors come from `@rateflow/polymatroid`, and each is
 * checked against the covariance before a pivot is read. One that fails is computed afresh in extended precision.
 */
export function gaussian(sources: GaussianSources): Entropy {
  const { covariance: rows, step, quantizer = "dithered", checkpoint } = sources;
  const oracle = gaussianEntropy(sources);
  const size = rows.length;
  // The unit of the oracle's factors. Scaling by a power of two rounds nothing.
  const scale = 2 ** -Math.floor(Math.log2(step));
  const dither = quantizer === "dithered" ? (step * scale) ** 2 / 12 : 0;
  const covariance: Covariance = { rows, scale, ridge: dither };
  const perDeviation = Math.sqrt(2 * Math.PI * Math.E) / (step * scale);
  const entropies = (factor: CholeskyFactor, from: number, to: number): Float64Array =>
    new Float64Array(to - from).map((_, at) => Math.log2(factor.pivot(from + at) * perDeviation));

  let known: Probe | undefined;
  /** Whether this is a factor of the covariance with `ridge` in place of the dither. */
  const passes = (factor: CholeskyFactor, order: readonly number[], ridge: Ridge): boolean => {
    const fits = ({ x, y }: Probe): boolean =>
      passesProbe(factor, order, { x, y: y.map((value, i) => value + (ridge(i) - dither) * x[i]) });
    if (known && fits(known)) return true;
    checkpoint?.();
    const fresh = covarianceProbe(covariance, factor, order);
    if (!fits(fresh)) return false;
    known = fresh;
    return true;
  };

  /** `undefined` if the matrix is not positive definite. */
  const factorise = (order: readonly number[], ridge: Ridge, fine: boolean): CholeskyFactor | undefined => {
    const entry = (i: number, j: number): number =>
      rows[Math.max(order[i], order[j])][Math.min(order[i], order[j])] * scale * scale;
    return choleskyFactor({ size, entry, ridge: (i) => ridge(order[i]) }, { fine, checkpoint });
  };

  const refactorise = (order: readonly number[]): CholeskyFactor => {
    const factor = factorise(order, () => dither, true);
    if (!factor || !passes(factor, order, () => dither)) throw wrongFactor();
    return factor;
  };

  let chain: Chain | undefined;
  return {
    oracle,
    marginal: (i) => Math.log2(Math.sqrt(rows[i][i] * scale * scale + dither) * perDeviation),
    corner(order) {
      chain ??= createChain(oracle);
      const whole = chain;
      whole.corner(order);
      const offered = whole.factor?.();
      const factor = offered && passes(offered, order, () => dither) ? offered : refactorise(order);
      return {
        rates: entropies(factor, 0, size),
        stage(from, to) {
          // Given the sources before it, a stage has the covariance B·Bᵀ, where B is its block of the checked factor.
          const probe = blockProbe(factor, from, to);
          const minor = createChain(whole.minor(from, to));
          return (local) => {
            minor.corner(local);
            const offered = minor.factor?.();
            if (offered && passesProbe(offered, local, probe)) return entropies(offered, 0, to - from);
            const staged = order.map((source, at) =>
              at >= from && at < to ? order[from + local[at - from]] : source,
            );
            return entropies(refactorise(staged), from, to);
          };
        },
      };
    },

    // Computed pivots are the exact ones of a matrix that is off by at most η · √(aᵢᵢ aⱼⱼ) in each entry, and so by
    // at most size · η times the diagonal in the order of positive semidefinite matrices. The diagonal is lowered
    // by 1% more than that beforehand. The pivots then belong to a smaller covariance than the true one, and a
    // smaller covariance has smaller conditional variances.
    cornerLowerBound(order, extended) {
      for (const fine of extended || size <= ALWAYS_EXTENDED ? [true] : [false, true]) {
        const eta = fine ? (size + 3) ** 1.5 * 2 ** -75 : (size + 3) * 2 ** -53;
        const least = down(dither, 3);
        const lowered: Ridge = (i) => least - 1.01 * size * eta * (rows[i][i] * scale * scale + least);
        const factor = factorise(order, lowered, fine);
        if (!factor) return new Float64Array(size);
        // The logarithm turns the relative roundings of its argument, fewer than 8, into absolute ones.
        if (passes(factor, order, lowered))
          return entropies(factor, 0, size).map((bits) => Math.max(0, down(bits, 2) - 8 * ULP));
      }
      throw wrongFactor();
    },
  };
}

/** Not a `VerificationError`, since the plan is not at fault. */
function wrongFactor(): Error {
  return new Error("a Cholesky factor from @rateflow/polymatroid does not multiply out to the covariance");
}
