import { Cholesky } from "./cholesky.ts";
import { OrderedFactor } from "./ordered-factor.ts";
import { type BaseBounds, type Chain, checkOrder, checkSubset, identity, type RankOracle } from "./rank.ts";

export interface GaussianSources {
  /** The rows of a symmetric, positive semidefinite matrix. Only the lower triangle is read. */
  readonly covariance: readonly ArrayLike<number>[];
  readonly step: number;
  /**
   * `"dithered"` (default): ½ log₂ det(2πe (C/Δ² + I/12)), a polymatroid for every covariance.
   * `"high-resolution"`: the same without I/12, which holds only while the step is fine.
   */
  readonly quantizer?: "dithered" | "high-resolution";
}

/** The entropy formula gives no valid rate region for these sources. */
export class EntropyError extends RangeError {
  override readonly name: string = "EntropyError";
  /** The source at fault. */
  readonly element: number;
  /** What is wrong with it, as the rest of a sentence that starts with its name. */
  readonly reason: string;

  constructor(element: number, reason: string) {
    super(`source ${element} ${reason}`);
    this.element = element;
    this.reason = reason;
  }
}

/** A conditional variance below this share of the variance has lost too many digits to rounding. */
const LEAST_RESIDUAL = 1e-11;

/** The joint entropy in bits of quantized Gaussian sources. Throws an `EntropyError` where it has none. */
export function gaussianEntropy({ covariance, step, quantizer = "dithered" }: GaussianSources): RankOracle {
  const size = covariance.length;
  if (!(step > 0)) throw new RangeError(`the step must be positive, found ${step}`);
  const scale = 2 * Math.PI * Math.E;
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    const row = covariance[i];
    for (let j = 0; j <= i; j++) {
      matrix[i * size + j] = scale * (row[j] / step / step);
      matrix[j * size + i] = matrix[i * size + j];
    }
    if (quantizer === "dithered") matrix[i * size + i] += scale / 12;
  }
  const { lower, upper } = checkedBounds(matrix, size, quantizer === "dithered");
  return { ...logDeterminant(matrix, size), bounds: () => ({ lower: lower.slice(), upper: upper.slice() }) };
}

/** The covariance `variance · exp(−decay · distance^exponent)` of points in the plane. */
export function fieldCovariance(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  {
    variance,
    decay,
    exponent = 1,
  }: { readonly variance: number; readonly decay: number; readonly exponent?: number },
): Float64Array[] {
  const rows = Array.from(x, () => new Float64Array(x.length));
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j <= i; j++) {
      const distance = Math.sqrt((x[i] - x[j]) ** 2 + (y[i] - y[j]) ** 2);
      rows[i][j] = variance * Math.exp(-decay * (exponent === 1 ? distance : distance ** exponent));
      rows[j][i] = rows[i][j];
    }
  }
  return rows;
}

function checkedBounds(matrix: Float64Array, size: number, dithered: boolean): BaseBounds {
  const negative = (element: number, bits: number): EntropyError =>
    new EntropyError(
      element,
      `has a negative high-resolution entropy given the other sources (${bits.toPrecision(3)} bits); use the "dithered" quantizer or a finer step`,
    );
  const unresolved = (element: number): EntropyError =>
    new EntropyError(
      element,
      "has an entropy that rounding errors would swamp; the covariance is indefinite or the step too fine for it",
    );
  const cholesky = new Cholesky(size);
  const failed = cholesky.factor(matrix, identity(size));
  if (failed >= 0) throw dithered ? unresolved(failed) : negative(failed, -Infinity);
  const precision = cholesky.inverseDiagonal().subarray(0, size);
  const lower = precision.map((value) => -0.5 * Math.log2(value));
  const upper = lower.map((_, i) => 0.5 * Math.log2(matrix[i * size + i]));
  for (let i = 0; i < size; i++) {
    if (lower[i] < 0) throw dithered ? unresolved(i) : negative(i, lower[i]);
    if (!(precision[i] * matrix[i * size + i] * LEAST_RESIDUAL < 1)) throw unresolved(i);
  }
  return { lower, upper };
}

/** ½ log₂ of the principal minors of a positive definite matrix. */
function logDeterminant(matrix: Float64Array, size: number): RankOracle {
  return {
    size,
    rank(subset) {
      checkSubset(subset, size);
      const cholesky = new Cholesky(subset.length);
      if (cholesky.factor(matrix, subset) >= 0)
        throw new RangeError("the covariance is numerically singular");
      return subset.reduce((sum, _, i) => sum + Math.log2(cholesky.data[i * cholesky.stride + i]), 0);
    },
    chain(): Chain {
      const factor = new OrderedFactor(matrix, size);
      return {
        corner(order) {
          checkOrder(order, size);
          factor.reorder(order);
          const corner = new Float64Array(size);
          for (let position = 0; position < size; position++)
            corner[order[position]] = Math.log2(factor.pivot(position));
          return corner;
        },
        minor: (from, to) => logDeterminant(factor.schurComplement(from, to), to - from),
      };
    },
  };
}
