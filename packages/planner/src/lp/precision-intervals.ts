import type { CeoRegion } from "../instance/regions/ceo.ts";
import type { RatePoint } from "../instance/regions/region.ts";
import { sum } from "../numbers/vectors.ts";
import { addTerms, ColumnPool, gainOf, type Terms } from "./column-pool.ts";
import type { CombinationRows, ExtendedFormulation } from "./inner-approximation.ts";
import type { Handle, Program } from "./program.ts";

/** From the natural logarithm of a ratio of precisions to bits. */
const BITS = 0.5 / Math.LN2;

/** New columns for one whole interval in one round. The others would mostly lose to these few. */
const COLUMNS_PER_INTERVAL = 4;

interface Sensor {
  readonly source: number;
  readonly snr: number;
  readonly rate: Handle;
  /** The row that says that its quantizers supply at least the precision of its intervals, in `unit`s. */
  readonly supply: Handle;
  readonly unit: number;
  readonly convexity: Handle;
  /**
   * Whether it passes on over half of its precision. The row of the total then counts what it withholds, which avoids
   * cancellation.
   */
  readonly saturated: boolean;
  /** The largest rate that its quantizers have had. */
  finest: number;
}

interface Interval {
  readonly sensor: Sensor;
  readonly from: number;
  readonly to: number;
}

/**
 * An extended formulation of the CEO region, sensor by sensor. The terminal's precision must rise from 1 to 1 +
 * needed. A sensor that supplies the interval from P to P′ sends ½ log₂(P′ ÷ P) bits for it, and its quantizer's rate
 * besides. So a point is a unit flow along intervals, and a convex combination of quantizers for each sensor. Each
 * breakpoint between intervals and each quantizer is then refined on its own, in about a dozen rounds however many
 * there are.
 *
 * Shares are counted in rate units, and breakpoints are precisions less 1.
 */
export class PrecisionIntervals implements ExtendedFormulation {
  readonly weight: Handle;
  readonly #program: Program;
  readonly #rateRow: (source: number) => Handle;
  readonly #sensors = new Map<number, Sensor>();
  readonly #breakpoints = new Map<number, Handle>();
  readonly #intervals: ColumnPool<Interval>;
  readonly #quantizers: ColumnPool<{ readonly sensor: Sensor; readonly rate: number }>;
  /** The row of the total precision, with its unit and what the saturated sensors have. */
  readonly #total: { readonly row: Handle; readonly unit: number; readonly base: number };
  #region: CeoRegion;
  #exit: Handle;

  constructor(program: Program, { convexity, rateRow }: CombinationRows, region: CeoRegion, seed: RatePoint) {
    this.#program = program;
    this.#rateRow = rateRow;
    this.#region = region;
    this.#intervals = new ColumnPool(program);
    this.#quantizers = new ColumnPool(program);
    this.weight = addTerms(program, [
      [convexity, 1],
      [this.#breakpoint(0), -1],
    ]);
    const { snr } = region;
    const withheld = quantizersOf(seed).map((rate) => Math.exp(-rate / BITS));
    const unit = sum(snr.map((own, i) => own * Math.min(withheld[i], 1 - withheld[i]))) * program.rateUnit;
    const base = sum(snr.map((own, i) => (withheld[i] < 0.5 ? own : 0)));
    this.#total = { row: program.addRow(0, 0), unit, base };
    for (const [i, share] of withheld.entries()) if (share < 0.5) this.#sensor(i, true);
    this.#exit = this.#addExit();
    this.#addPoint(seed);
  }

  point(): RatePoint {
    const { ceo } = this.#region;
    const [rates, passed, withheld, shares] = [0, 1, 2, 3].map(() => new Float64Array(ceo.size));
    for (const { sensor, rate, value } of this.#quantizers.used) {
      shares[sensor.source] += value;
      rates[sensor.source] += value * rate;
      passed[sensor.source] -= value * Math.expm1(-rate / BITS);
      withheld[sensor.source] += value * Math.exp(-rate / BITS);
    }
    for (const interval of this.#intervals.used)
      rates[interval.sensor.source] += interval.value * bitsOf(interval);
    const quantizerRates = shares.map((all, i) => {
      if (all === 0) return 0;
      return -BITS * (withheld[i] < passed[i] ? Math.log(withheld[i] / all) : Math.log1p(-passed[i] / all));
    });
    const point = { rates: rates.map((rate) => rate / this.weight.value), quantizerRates };
    // The point is divided by its weight in the combination, which magnifies the solver's errors when that is tiny.
    // Every point must lie in the region: one that misses the distortion is replaced, and short rates are raised.
    const short = ceo.shortfall(point);
    const near = ceo.distortion(quantizerRates) <= this.#region.sources.distortion * (1 + 1e-8);
    if (near && short <= 1e-12 * sum(point.rates)) return point;
    this.#program.onRecovery("ceo-point-repaired");
    if (!near) return this.#region.cheapestPoint(rates.map(() => 1));
    return {
      quantizerRates,
      rates: point.rates.map((rate, i) => (quantizerRates[i] > 0 ? rate + short : rate)),
    };
  }

  extend(region: CeoRegion, cheapest: RatePoint, drop: boolean): number {
    const used = this.#intervals.used;
    // Twice the solver's dual tolerance: it would not bring in a column that gains less.
    const reducedCostTolerance = 2e-9 * this.#program.costUnit;
    this.#dropIdle(drop);
    const sensors = [...this.#sensors.values()];
    const breakpoints = [...new Set([0, this.#region.needed, ...used.flatMap(({ from, to }) => [from, to])])]
      .filter((breakpoint) => breakpoint <= region.needed)
      .sort((a, b) => a - b);
    const envelope = lowerEnvelope(sensors, this.#program.rateUnit);
    let added = sum(sensors.map((sensor) => this.#priceQuantizer(sensor, reducedCostTolerance)));
    for (let at = 1; at < breakpoints.length; at++)
      added += this.#priceInterval(
        sensors,
        envelope,
        breakpoints[at - 1],
        breakpoints[at],
        reducedCostTolerance,
      );

    if (region.needed !== this.#region.needed) {
      this.#region = region;
      this.#program.removeColumns([this.#exit]);
      this.#exit = this.#addExit();
      const end = region.needed;
      for (const { sensor, from, to } of used)
        if (from < end && end < to) this.#addInterval({ sensor, from, to: end });
      added++;
    }
    for (const [i, rate] of quantizersOf(cheapest).entries()) {
      if (rate > 0 && !this.#sensors.has(i)) added += this.#addQuantizer(this.#sensor(i), rate);
    }
    return added;
  }

  /** Adds a point's quantizers, and its intervals in falling order of bits per unit of precision. */
  #addPoint(point: RatePoint): void {
    const { snr, needed } = this.#region;
    const parts = [...quantizersOf(point).entries()].flatMap(([i, rate]) => {
      const gain = -snr[i] * Math.expm1(-rate / BITS);
      return gain > 0 ? { sensor: this.#sensor(i), rate, gain, density: (point.rates[i] - rate) / gain } : [];
    });
    let from = 0;
    for (const [at, { sensor, rate, gain }] of parts.sort((a, b) => b.density - a.density).entries()) {
      const to = at === parts.length - 1 ? needed : Math.min(needed, from + gain);
      this.#addQuantizer(sensor, rate);
      if (to > from) this.#addInterval({ sensor, from, to });
      from = to;
    }
  }

  #priceQuantizer(sensor: Sensor, reducedCostTolerance: number): number {
    const { rate, supply, unit, snr, finest } = sensor;
    const worth = supply.value / unit + this.#total.row.value / this.#total.unit;
    const price = Math.max(0, rate.value) / this.#program.rateUnit;
    const withheld = worth > 0 ? Math.min(1, (BITS * price) / (worth * snr)) : 1;
    // A sensor of price 0 would ask for an infinite rate. So a rate grows by at most 4 bits a round, and never past
    // what supplies all the precision.
    const all = -BITS * Math.log1p(-Math.min(1, this.#region.needed / snr));
    const best = Math.min(-BITS * Math.log(withheld), finest + 4, all);
    return gainOf(this.#quantizerTerms(sensor, best)) > reducedCostTolerance
      ? this.#addQuantizer(sensor, best)
      : 0;
  }

  /**
   * Prices one interval in use: other sensors for the whole of it, and new breakpoints where the cheapest sensor
   * changes.
   */
  #priceInterval(
    sensors: readonly Sensor[],
    envelope: readonly Interval[],
    from: number,
    to: number,
    reducedCostTolerance: number,
  ): number {
    const worth = this.#breakpoint(from).value - this.#breakpoint(to).value;
    const costOf = (interval: Interval): number =>
      (interval.sensor.rate.value * bitsOf(interval)) / this.#program.rateUnit +
      (interval.sensor.supply.value * (interval.to - interval.from)) / interval.sensor.unit;
    const enough =
      worth -
      reducedCostTolerance -
      1e-14 * (Math.abs(this.#breakpoint(from).value) + Math.abs(this.#breakpoint(to).value));
    const whole = sensors
      .map((sensor) => ({ sensor, from, to, cost: costOf({ sensor, from, to }) }))
      .filter(({ cost }) => cost < enough)
      .sort((a, b) => a.cost - b.cost)
      .slice(0, COLUMNS_PER_INTERVAL);
    const pieces = envelope
      .filter((piece) => piece.from < to && piece.to > from)
      .map((piece) => ({
        sensor: piece.sensor,
        from: Math.max(from, piece.from),
        to: Math.min(to, piece.to),
      }));
    // New breakpoints are new rows, so they must gain twice what a column on the old ones can.
    const split = sum(pieces.map(costOf));
    const worthwhile = split < enough && worth - split > 2 * (worth - (whole[0]?.cost ?? worth));
    return sum([...whole, ...(worthwhile ? pieces : [])].map((interval) => this.#addInterval(interval)));
  }

  #dropIdle(drop: boolean): void {
    this.#quantizers.age(drop);
    this.#intervals.age(drop);
    const kept = new Set([
      0,
      this.#region.needed,
      ...this.#intervals.items.flatMap(({ from, to }) => [from, to]),
    ]);
    const idle = [...this.#breakpoints].filter(([breakpoint]) => !kept.has(breakpoint));
    for (const [breakpoint] of idle) this.#breakpoints.delete(breakpoint);
    this.#program.removeRows(idle.map(([, row]) => row));
  }

  #sensor(source: number, saturated = false): Sensor {
    const known = this.#sensors.get(source);
    if (known) return known;
    const program = this.#program;
    const snr = this.#region.snr[source];
    const sensor = {
      source,
      snr,
      rate: this.#rateRow(source),
      supply: program.addRow(0, Infinity),
      // A bit buys between 1 and all of the sensor's precision, depending on its interval. The unit is the geometric
      // mean.
      unit: Math.sqrt(1 + Math.min(snr, this.#region.needed)) * program.rateUnit,
      convexity: program.addRow(0, 0, [this.weight], [-1]),
      saturated,
      finest: 0,
    };
    this.#sensors.set(source, sensor);
    this.#addQuantizer(sensor, 0);
    return sensor;
  }

  #breakpoint(precision: number): Handle {
    const row = this.#breakpoints.get(precision) ?? this.#program.addRow(0, 0);
    this.#breakpoints.set(precision, row);
    return row;
  }

  #addExit(): Handle {
    const { needed } = this.#region;
    const { row, unit, base } = this.#total;
    return addTerms(this.#program, [
      [this.#breakpoint(needed), 1],
      [row, (base - needed) / unit],
    ]);
  }

  #addInterval(interval: Interval): number {
    const { sensor, from, to } = interval;
    return this.#intervals.add(`${sensor.source} ${from} ${to}`, { sensor, from, to }, [
      [this.#breakpoint(from), 1],
      [this.#breakpoint(to), -1],
      [sensor.rate, -bitsOf(interval) / this.#program.rateUnit],
      [sensor.supply, -(to - from) / sensor.unit],
    ]);
  }

  #addQuantizer(sensor: Sensor, rate: number): number {
    sensor.finest = Math.max(sensor.finest, rate);
    return this.#quantizers.add(
      `${sensor.source} ${rate}`,
      { sensor, rate },
      this.#quantizerTerms(sensor, rate),
    );
  }

  #quantizerTerms(sensor: Sensor, rate: number): Terms {
    const { snr, saturated } = sensor;
    const gain = -snr * Math.expm1(-rate / BITS);
    return [
      [sensor.convexity, 1],
      [sensor.rate, -rate / this.#program.rateUnit],
      [sensor.supply, gain / sensor.unit],
      [this.#total.row, (saturated ? -snr * Math.exp(-rate / BITS) : gain) / this.#total.unit],
    ];
  }
}

function bitsOf({ from, to }: Interval): number {
  return BITS * Math.log1p((to - from) / (1 + from));
}

function quantizersOf({ rates, quantizerRates }: RatePoint): Float64Array {
  return quantizerRates ?? rates.map(() => 0);
}

/** At precision P a sensor's marginal price is slope ÷ P + level. This is the lower envelope of those, by rising P. */
function lowerEnvelope(sensors: readonly Sensor[], rateUnit: number): Interval[] {
  const lines = sensors
    .map((sensor) => ({
      sensor,
      slope: (BITS * sensor.rate.value) / rateUnit,
      level: sensor.supply.value / sensor.unit,
      from: 0,
    }))
    .sort((a, b) => a.slope - b.slope || a.level - b.level);
  const envelope: typeof lines = [];
  for (const line of lines) {
    if (line.level >= (envelope.at(-1)?.level ?? Infinity)) continue;
    for (let last = envelope.at(-1); last; last = envelope.at(-1)) {
      line.from = Math.max(0, (line.slope - last.slope) / (last.level - line.level) - 1);
      if (line.from > last.from) break;
      envelope.pop();
    }
    envelope.push(line);
  }
  return envelope.map(({ sensor, from }, at) => ({ sensor, from, to: envelope[at + 1]?.from ?? Infinity }));
}
