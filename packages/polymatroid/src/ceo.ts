import { ascending, checkOrder, checkSubset, identity, type RankOracle } from "./rank.ts";
import { fillWater } from "./water-filling.ts";

/** Sensors that each see one Gaussian signal through their own noise. */
export interface CeoSources {
  readonly variance: number;
  /** Each sensor's noise variance. */
  readonly noise: readonly number[];
  /** The mean squared error allowed in the estimate of the signal. */
  readonly distortion: number;
}

/** Rates in the CEO region, and the quantizers that reach them. */
export interface CeoPoint {
  readonly rates: Float64Array;
  readonly quantizerRates: Float64Array;
}

/** The rate region of the quadratic Gaussian CEO problem. All rates are in bits. */
export interface CeoRegion {
  readonly size: number;
  /**
   * The point of least weighted rate, or `undefined` if the sensors of finite weight cannot reach the
   * distortion. A sensor of weight zero has an infinite rate when sensors that cost something are needed too.
   */
  cheapest(weights: ArrayLike<number>): (CeoPoint & { readonly value: number }) | undefined;
  /** One set of quantizers that serves a convex mix of points, and meets their distortion. */
  mix(points: readonly CeoPoint[], shares: ArrayLike<number>): CeoPoint;
  /** The mean squared error that these quantizers reach. */
  distortion(quantizerRates: ArrayLike<number>): number;
  /** The most bits that any subset of sensors lacks to carry its quantizers' output; 0 inside the region. */
  shortfall(point: CeoPoint): number;
  /** The function whose bases are the least rates for these quantizers. */
  rankFor(quantizerRates: ArrayLike<number>): RankOracle;
}

/** From the natural logarithm of a variance ratio to bits. */
const BITS_PER_LOG_RATIO = 0.5 / Math.LN2;

/** The rates at which noisy views of one Gaussian signal give it within a distortion (the CEO problem). */
export function ceoRegion(sources: CeoSources): CeoRegion {
  if (
    ![sources.variance, sources.distortion, ...sources.noise].every((value) => value > 0 && value < Infinity)
  ) {
    throw new RangeError("the variance, the noise and the distortion must be positive and finite");
  }
  // Precisions are counted in units of the signal's own, which makes the prior 1 and a sensor's its
  // signal-to-noise ratio. A quantizer passes on a share of that, the sensor's `gain`, and withholds the rest.
  const snr = Float64Array.from(sources.noise, (noise) => sources.variance / noise);
  const needed = (sources.variance - sources.distortion) / sources.distortion;
  const size = snr.length;
  const gains = (quantizerRates: ArrayLike<number>): Float64Array =>
    snr.map((most, i) => -most * Math.expm1(-quantizerRates[i] / BITS_PER_LOG_RATIO));
  const sum = (values: Float64Array): number => values.reduce((a, b) => a + b, 0);

  return {
    size,
    cheapest(weights) {
      if (weights.length !== size || !Array.from(weights).every((weight) => weight >= 0)) {
        throw new RangeError(`expected ${size} weights of at least 0`);
      }
      return cheapestPoint(snr, needed, weights);
    },
    mix(points, shares) {
      const rates = new Float64Array(size);
      const withheld = new Float64Array(size);
      const passed = new Float64Array(size);
      points.forEach((point, j) => {
        for (let i = 0; i < size; i++) {
          const exponent = -point.quantizerRates[i] / BITS_PER_LOG_RATIO;
          rates[i] += shares[j] * point.rates[i];
          withheld[i] += shares[j] * Math.exp(exponent);
          passed[i] -= shares[j] * Math.expm1(exponent);
        }
      });
      // The region is convex in the precisions, and mixing those keeps their sum on target.
      return { rates, quantizerRates: passed.map((share, i) => quantizerRate(share, withheld[i])) };
    },
    distortion: (quantizerRates) => sources.variance / (1 + sum(gains(quantizerRates))),
    shortfall({ rates, quantizerRates }) {
      const gain = gains(quantizerRates);
      const slack = rates.map((rate, i) => rate - quantizerRates[i]);
      // The worst subset is a prefix of the sensors sorted by slack ÷ precision. The 1e-200 keeps 0 ÷ 0 out of the sort.
      const order = ascending(
        slack.map((bits, i) => bits / Math.max(gain[i], 1e-200)),
        identity(size),
      );
      const outside = new Float64Array(size + 1).fill(1);
      for (let at = size - 1; at >= 0; at--) outside[at] = outside[at + 1] + gain[order[at]];
      let carried = 0;
      return order.reduce((worst, i, at) => {
        carried += slack[i];
        return Math.max(worst, BITS_PER_LOG_RATIO * Math.log(outside[0] / outside[at + 1]) - carried);
      }, 0);
    },
    rankFor(quantizerRates) {
      const own = Float64Array.from(quantizerRates);
      return quantizerRank(own, gains(own), 1);
    },
  };
}

/** The two shares of a sensor's precision sum to 1. The rate is taken from the smaller, which has the smaller rounding error. */
function quantizerRate(passed: number, withheld: number): number {
  return -BITS_PER_LOG_RATIO * (withheld < 0.5 ? Math.log(withheld) : Math.log1p(-passed));
}

/** A subset's rate, given a `known` precision from other sensors: Σ `own` quantizer rates + ½ log₂(1 + Σ gain ÷ known). */
function quantizerRank(own: Float64Array, gain: Float64Array, known: number): RankOracle {
  const size = own.length;
  const total = (values: Float64Array, subset: readonly number[]): number =>
    subset.reduce((sum, i) => sum + values[i], 0);
  const added = (i: number, precision: number): number =>
    own[i] + BITS_PER_LOG_RATIO * Math.log1p(gain[i] / precision);
  return {
    size,
    rank(subset) {
      checkSubset(subset, size);
      return total(own, subset) + BITS_PER_LOG_RATIO * Math.log1p(total(gain, subset) / known);
    },
    bounds() {
      // Subtracting a sensor's own gain from the total would lose the others' where it dwarfs them.
      const others = new Float64Array(size).fill(known);
      for (let i = 0, before = 0, after = 0; i < size; i++) {
        others[i] += before;
        others[size - 1 - i] += after;
        before += gain[i];
        after += gain[size - 1 - i];
      }
      return {
        lower: own.map((_, i) => added(i, others[i])),
        upper: own.map((_, i) => added(i, known)),
      };
    },
    chain() {
      let last = identity(size);
      return {
        corner(order) {
          checkOrder(order, size);
          last = Array.from(order);
          const corner = new Float64Array(size);
          let precision = known;
          for (const i of last) {
            corner[i] = added(i, precision);
            precision += gain[i];
          }
          return corner;
        },
        minor(from, to) {
          const pick = (values: Float64Array): Float64Array =>
            Float64Array.from(last.slice(from, to), (i) => values[i]);
          return quantizerRank(pick(own), pick(gain), known + total(gain, last.slice(0, from)));
        },
      };
    },
  };
}

function cheapestPoint(
  snr: Float64Array,
  needed: number,
  weights: ArrayLike<number>,
): ReturnType<CeoRegion["cheapest"]> {
  const rates = new Float64Array(snr.length);
  const quantizerRates = new Float64Array(snr.length);
  if (needed <= 0) return { rates, quantizerRates, value: 0 };
  const suffice = (sensors: readonly number[]): boolean =>
    sensors.reduce((sum, i) => sum + snr[i], 0) > needed;
  const usable = ascending(
    weights,
    identity(snr.length).filter((i) => weights[i] < Infinity),
  );
  if (!suffice(usable)) return undefined;
  // When the free sensors suffice, any rates cost nothing; take the smallest total.
  const free = usable.filter((i) => weights[i] === 0);
  const order = suffice(free) ? free : usable;
  const heaviest = weights[order[order.length - 1]];
  const weight = Float64Array.from(order, (i) => (heaviest > 0 ? weights[i] / heaviest : 1));

  const { gain, withheld } = fillWater(
    Float64Array.from(order, (i) => snr[i]),
    weight,
    needed,
  );
  let gained = 0;
  for (const [at, i] of order.entries()) {
    if (gain[at] === 0) continue;
    quantizerRates[i] = quantizerRate(gain[at] / snr[i], withheld[at]);
    rates[i] = quantizerRates[i] + BITS_PER_LOG_RATIO * Math.log1p(gain[at] / (1 + gained));
    gained += gain[at];
  }
  const value = order.reduce((sum, i) => (weights[i] > 0 ? sum + weights[i] * rates[i] : sum), 0);
  return { rates, quantizerRates, value };
}
