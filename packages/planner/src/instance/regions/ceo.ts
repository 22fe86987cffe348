import type { Bounds } from "@rateflow/lp";
import type { Plan } from "@rateflow/model";
import { type CeoPoint, type CeoSources, ceoRegion } from "@rateflow/polymatroid";
import { largest, sum } from "../../numbers/vectors.ts";
import type { RatePoint, Region, RegionBaseline } from "./region.ts";

/**
 * At price 0 a source's cheapest rate is infinite. These floors, as shares of the highest price in use, hold it near
 * 17 or 30 bits.
 */
const LEAST_PRICE = { usual: 1e-10, fine: 1e-18 };

/** The quadratic Gaussian CEO region: the rates at which the terminal can estimate one signal within a distortion. */
export class CeoRegion implements Region {
  /** Tighter than for lossless regions: near the least distortion, a tiny shortfall of rate decides feasibility. */
  readonly feasibilityTolerance = 1e-11;
  readonly sources: CeoSources;
  readonly ceo: ReturnType<typeof ceoRegion>;
  /**
   * Each sensor's signal-to-noise ratio, and the precision that they must add together, in units of the signal's prior
   * precision.
   */
  readonly snr: Float64Array;
  readonly needed: number;

  constructor(sources: CeoSources) {
    this.sources = sources;
    this.ceo = ceoRegion(sources);
    this.snr = Float64Array.from(sources.noise, (noise) => sources.variance / noise);
    this.needed = (sources.variance - sources.distortion) / sources.distortion;
  }

  withDistortion(distortion: number): CeoRegion {
    return new CeoRegion({ ...this.sources, distortion });
  }

  /**
   * Whether the sensors of finite price can reach the distortion, by a compensated sum. As in the checker, a target
   * within rounding of their limit is out of reach.
   */
  reaches(prices: Float64Array): boolean {
    let [total, lost] = [0, 0];
    for (const own of this.snr.filter((_, i) => prices[i] < Infinity)) {
      lost += Math.min(total, own) - (total + own - Math.max(total, own));
      total += own;
    }
    return this.needed <= 0 || total + lost > this.needed * (1 + 4 * Number.EPSILON);
  }

  leastValue(prices: Float64Array): number {
    return this.ceo.cheapest(prices)?.value ?? Infinity;
  }

  cheapestPoint(prices: Float64Array, finely = false): RatePoint {
    let point = this.ceo.cheapest(prices);
    if (point?.rates.includes(Infinity)) {
      const { rates } = point;
      const floor =
        LEAST_PRICE[finely ? "fine" : "usual"] *
        (largest(prices.filter((_, i) => rates[i] > 0)) || largest(prices));
      point = this.ceo.cheapest(prices.map((price) => Math.max(price, floor)));
    }
    if (!point) throw new Error("no rates reach the distortion");
    return { rates: point.rates, quantizerRates: point.quantizerRates };
  }

  mix(points: readonly RatePoint[], shares: readonly number[]): RatePoint {
    return this.ceo.mix(points.map(ceoPoint), shares);
  }

  rateBounds(): Bounds {
    return { lower: 0, upper: Infinity };
  }

  /** Every sensor with a path to the terminal quantizes alike; their rates are still chosen jointly. */
  baseline(heard: readonly boolean[]): RegionBaseline {
    const share = this.needed > 0 ? this.needed / sum(this.snr.filter((_, i) => heard[i])) : 0;
    const rates = heard.map((used) => (used ? -Math.log1p(-share) / (2 * Math.LN2) : 0));
    return { title: "Equal quantizer rates", rank: share < 1 ? this.ceo.rankFor(rates) : undefined };
  }

  fields(point: RatePoint): Partial<Plan> {
    return { distortion: this.ceo.distortion(ceoPoint(point).quantizerRates) };
  }

  ratesAlone(point: RatePoint): Float64Array {
    const rank = this.ceo.rankFor(ceoPoint(point).quantizerRates);
    return point.rates.map((_, source) => rank.rank([source]));
  }
}

function ceoPoint({ rates, quantizerRates = new Float64Array(rates.length) }: RatePoint): CeoPoint {
  return { rates, quantizerRates };
}
