import { Cholesky } from "./cholesky.ts";
import { factorExtended } from "./extended-cholesky.ts";
import { ILL_CONDITIONED, logDeterminantChain } from "./log-determinant.ts";
import { type Factorable, OrderedFactor } from "./ordered-factor.ts";
import { type BaseBounds, checkSubset, identity, type RankOracle } from "./rank.ts";

/** Jointly Gaussian sources, each rounded to one step. */
export interface GaussianSources {
  /** The rows of a symmetric, positive semidefinite matrix. Only the lower triangle is read. */
  readonly covariance: readonly ArrayLike<number>[];
  readonly step: number;
  /**
   * `"dithered"` (default): ½ log₂ det(2πe (C/Δ² + I/12)), a polymatroid for every covariance.
   * `"high-resolution"`: the same without I/12, which holds only while the step is fine.
   */
  readonly quantizer?: "dithered" | "high-resolution";
  /** Called every few milliseconds of a long factorisation. If it throws, the oracle stays usable. */
  readonly checkpoint?: () => void;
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

/** As a share of the variance. Below it, the 16 digits of the covariance fix fewer than 5 of a conditional variance. */
const MIN_CONDITIONAL_VARIANCE = 1e-11;

/** The joint entropy in bits of quantized Gaussian sources. Throws an `EntropyError` where it has none. */
export function gaussianEntropy(sources: GaussianSources): RankOracle {
  const { covariance, step, quantizer = "dithered", checkpoint } = sources;
  const size = covariance.length;
  if (!(step > 0)) throw new RangeError(`the step must be positive, found ${step}`);
  // Dividing by a power of two near the step rounds nothing.
  const unit = 2 ** Math.floor(Math.log2(step));
  const ridge = quantizer === "dithered" ? (step / unit) ** 2 / 12 : 0;
  const offset = Math.log2(Math.sqrt(2 * Math.PI * Math.E) / (step / unit));
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    const row = covariance[i];
    for (let j = 0; j <= i; j++) {
      matrix[i * size + j] = row[j] / unit / unit;
      matrix[j * size + i] = matrix[i * size + j];
    }
  }
  const variance = new Float64Array(size).map((_, i) => matrix[i * size + i] + ridge);
  /** Per source, a bound on 1 ÷ its variance given all the others. */
  let precision: Float64Array = variance.map(() => 1 / ridge);
  let extended = false;
  const factor: Factorable["factor"] = (into, order) => {
    if (!extended) return into.factor(matrix, order, ridge, checkpoint);
    const entry = (i: number, j: number): number => matrix[order[i] * size + order[j]];
    return factorExtended(into, { size: order.length, entry, ridge: () => ridge }, checkpoint);
  };
  const condition = (): number => variance.reduce((most, own, i) => Math.max(most, own * precision[i]), 0);

  let knownBounds: BaseBounds | undefined;
  const checkedBounds = (): BaseBounds => {
    const cholesky = new Cholesky(size);
    const failed = factor(cholesky, identity(size));
    if (failed >= 0) throw ridge > 0 ? lostInRounding(failed) : negativeEntropy(failed, -Infinity);
    precision = cholesky.inverseDiagonal(checkpoint).slice(0, size);
    const lower = precision.map((value) => offset - 0.5 * Math.log2(value));
    for (let i = 0; i < size; i++) {
      if (lower[i] < 0) throw ridge > 0 ? lostInRounding(i) : negativeEntropy(i, lower[i]);
      if (!(precision[i] * variance[i] * MIN_CONDITIONAL_VARIANCE < 1)) throw lostInRounding(i);
    }
    if (extended || condition() < ILL_CONDITIONED)
      return { lower, upper: variance.map((own) => offset + 0.5 * Math.log2(own)) };
    extended = true;
    return checkedBounds();
  };

  // If the dither alone keeps the matrix well-conditioned, the inverse is not needed to validate it: one factorisation,
  // which the first chain then reuses, shows that no conditional variance is below the dither's (less 1% for rounding).
  const whole = { size, factor, checkpoint };
  let initial = condition() < ILL_CONDITIONED ? new OrderedFactor(whole) : undefined;
  const isAboveDither = (factored: OrderedFactor): boolean =>
    factored.reorder(identity(size)) < 0 && variance.every((_, i) => factored.pivot(i) ** 2 > 0.99 * ridge);
  if (!initial || !isAboveDither(initial)) [initial, knownBounds] = [undefined, checkedBounds()];
  let firstChain: OrderedFactor | undefined;
  return {
    size,
    rank(subset) {
      checkSubset(subset, size);
      const cholesky = new Cholesky(subset.length);
      if (factor(cholesky, subset) >= 0) throw new RangeError("the covariance is numerically singular");
      return subset.reduce((sum, _, i) => sum + (offset + Math.log2(cholesky.pivot(i))), 0);
    },
    bounds() {
      knownBounds ??= checkedBounds();
      return { lower: knownBounds.lower.slice(), upper: knownBounds.upper.slice() };
    },
    chain() {
      const own = (!firstChain && initial) || new OrderedFactor(whole);
      if (firstChain) own.copyFrom(firstChain);
      firstChain ??= own;
      return logDeterminantChain(own, { precision, offset, checkpoint });
    },
  };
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

function negativeEntropy(element: number, bits: number): EntropyError {
  return new EntropyError(
    element,
    `has a negative high-resolution entropy given the other sources (${bits.toPrecision(3)} bits); use the "dithered" quantizer or a finer step`,
  );
}

function lostInRounding(element: number): EntropyError {
  return new EntropyError(
    element,
    "has an entropy that rounding errors would swamp; the covariance is indefinite or the step too fine for it",
  );
}
