import type { CeoRegion } from "../instance/regions/ceo.ts";
import type { RatePoint } from "../instance/regions/region.ts";
import { sum } from "../numbers/vectors.ts";
import { addTerms, ColumnPool, gainOf, type Terms } from "./column-pool.ts";
import type { MixRows, Refinement } from "./point-mix.ts";
import type { Line, Program } from "./program.ts";

/** From the natural logarithm of a ratio of precisions to bits. */
const BITS = 0.5 / Math.LN2;

/** The sensors that may newly take over one whole stretch in one round. */
const PER_STRETCH = 4;

interface Sensor {
  readonly source: number;
  readonly quality: number;
  readonly rate: Line;
  /** Its quantizers pass on at least the precision of its stretches, in `unit`s. */
  readonly supply: Line;
  readonly unit: number;
  readonly convexity: Line;
  /** Whether the row of the total counts what it withholds, which is the smaller number, instead. */
  readonly saturated: boolean;
  /** The largest rate that its quantizers have had. */
  finest: number;
}

interface Stretch {
  readonly sensor: Sensor;
  readonly from: number;
  readonly to: number;
}

/**
 * The CEO region from inside, sensor by sensor. The terminal's precision must rise from 1 to 1 + needed. A
 * sensor that supplies the stretch from P to P′ sends ½ log₂(P′ ÷ P) bits for it, and its quantizer's rate
 * besides. So a point is a unit flow along stretches, and a mix of quantizers for each sensor. Each mark
 * between stretches and each quantizer is then refined on its own, in a dozen rounds however many there are.
 *
 * Shares are counted in rate units, and marks are precisions less 1.
 */
export class PrecisionMarket implements Refinement {
  readonly weight: Line;
  readonly #program: Program;
  readonly #rateRow: (source: number) => Line;
  readonly #sensors = new Map<number, Sensor>();
  readonly #marks = new Map<number, Line>();
  readonly #stretches: ColumnPool<Stretch>;
  readonly #quantizers: ColumnPool<{ readonly sensor: Sensor; readonly rate: number }>;
  /** The row of the total precision, with its unit and what the saturated sensors have. */
  readonly #total: { readonly row: Line; readonly unit: number; readonly base: number };
  #region: CeoRegion;
  #exit: Line;

  constructor(program: Program, { convexity, rateRow }: MixRows, region: CeoRegion, seed: RatePoint) {
    this.#program = program;
    this.#rateRow = rateRow;
    this.#region = region;
    this.#stretches = new ColumnPool(program);
    this.#quantizers = new ColumnPool(program);
    this.weight = addTerms(program, [
      [convexity, 1],
      [this.#mark(0), -1],
    ]);
    const { quality } = region;
    const withheld = quantizersOf(seed).map((rate) => Math.exp(-rate / BITS));
    const unit =
      sum(quality.map((own, i) => own * Math.min(withheld[i], 1 - withheld[i]))) * program.rateUnit;
    const base = sum(quality.map((own, i) => (withheld[i] < 0.5 ? own : 0)));
    this.#total = { row: program.addRow(0, 0), unit, base };
    for (const [i, share] of withheld.entries()) if (share < 0.5) this.#sensor(i, true);
    this.#exit = this.#addExit();
    this.#sow(seed);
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
    for (const stretch of this.#stretches.used)
      rates[stretch.sensor.source] += stretch.value * bitsOf(stretch);
    const quantizerRates = shares.map((all, i) => {
      if (all === 0) return 0;
      return -BITS * (withheld[i] < passed[i] ? Math.log(withheld[i] / all) : Math.log1p(-passed[i] / all));
    });
    const point = { rates: rates.map((rate) => rate / this.weight.value), quantizerRates };
    // The solver's tolerance can leave the rates a little short of the quantizers, or those of the distortion.
    const short = ceo.shortfall(point);
    const near = ceo.distortion(quantizerRates) <= this.#region.sources.distortion * (1 + 1e-8);
    if (!near) return this.#region.cheapestPoint(rates.map(() => 1));
    if (short <= 1e-12 * sum(point.rates)) return point;
    return {
      quantizerRates,
      rates: point.rates.map((rate, i) => (quantizerRates[i] > 0 ? rate + short : rate)),
    };
  }

  extend(region: CeoRegion, cheapest: RatePoint, drop: boolean): number {
    const used = this.#stretches.used;
    const dust = 2e-9 * this.#program.costUnit;
    this.#dropIdle(drop);
    const sensors = [...this.#sensors.values()];
    const marks = [...new Set([0, this.#region.needed, ...used.flatMap(({ from, to }) => [from, to])])]
      .filter((mark) => mark <= region.needed)
      .sort((a, b) => a - b);
    const winners = cheapestSuppliers(sensors, this.#program.rateUnit);
    let added = sum(sensors.map((sensor) => this.#priceQuantizer(sensor, dust)));
    for (let at = 1; at < marks.length; at++)
      added += this.#priceStretch(sensors, winners, marks[at - 1], marks[at], dust);

    if (region.needed !== this.#region.needed) {
      this.#region = region;
      this.#program.removeColumns([this.#exit]);
      this.#exit = this.#addExit();
      const end = region.needed;
      for (const { sensor, from, to } of used)
        if (from < end && end < to) this.#addStretch({ sensor, from, to: end });
      added++;
    }
    for (const [i, rate] of quantizersOf(cheapest).entries()) {
      if (rate > 0 && !this.#sensors.has(i)) added += this.#addQuantizer(this.#sensor(i), rate);
    }
    return added;
  }

  /** Adds a point's quantizers, and stretches in the order of its bits per precision. */
  #sow(point: RatePoint): void {
    const { quality, needed } = this.#region;
    const parts = [...quantizersOf(point).entries()].flatMap(([i, rate]) => {
      const gain = -quality[i] * Math.expm1(-rate / BITS);
      return gain > 0 ? { sensor: this.#sensor(i), rate, gain, density: (point.rates[i] - rate) / gain } : [];
    });
    let from = 0;
    for (const [at, { sensor, rate, gain }] of parts.sort((a, b) => b.density - a.density).entries()) {
      const to = at === parts.length - 1 ? needed : Math.min(needed, from + gain);
      this.#addQuantizer(sensor, rate);
      if (to > from) this.#addStretch({ sensor, from, to });
      from = to;
    }
  }

  #priceQuantizer(sensor: Sensor, dust: number): number {
    const { rate, supply, unit, quality, finest } = sensor;
    const worth = supply.value / unit + this.#total.row.value / this.#total.unit;
    const price = Math.max(0, rate.value) / this.#program.rateUnit;
    const withheld = worth > 0 ? Math.min(1, (BITS * price) / (worth * quality)) : 1;
    // A sensor that costs nothing would ask for an infinite rate, and none needs to supply more than all.
    const all = -BITS * Math.log1p(-Math.min(1, this.#region.needed / quality));
    const best = Math.min(-BITS * Math.log(withheld), finest + 4, all);
    return gainOf(this.#quantizerTerms(sensor, best)) > dust ? this.#addQuantizer(sensor, best) : 0;
  }

  /** Between two marks in use: other sensors for the whole stretch, and new marks where the cheapest changes. */
  #priceStretch(
    sensors: readonly Sensor[],
    winners: readonly Stretch[],
    from: number,
    to: number,
    dust: number,
  ): number {
    const worth = this.#mark(from).value - this.#mark(to).value;
    const costOf = (stretch: Stretch): number =>
      (stretch.sensor.rate.value * bitsOf(stretch)) / this.#program.rateUnit +
      (stretch.sensor.supply.value * (stretch.to - stretch.from)) / stretch.sensor.unit;
    const enough = worth - dust - 1e-14 * (Math.abs(this.#mark(from).value) + Math.abs(this.#mark(to).value));
    const whole = sensors
      .map((sensor) => ({ sensor, from, to, cost: costOf({ sensor, from, to }) }))
      .filter(({ cost }) => cost < enough)
      .sort((a, b) => a.cost - b.cost)
      .slice(0, PER_STRETCH);
    const pieces = winners
      .filter((piece) => piece.from < to && piece.to > from)
      .map((piece) => ({
        sensor: piece.sensor,
        from: Math.max(from, piece.from),
        to: Math.min(to, piece.to),
      }));
    // New marks are new rows, so they must gain much more than the old ones can.
    const split = sum(pieces.map(costOf));
    const worthwhile = split < enough && worth - split > 2 * (worth - (whole[0]?.cost ?? worth));
    return sum([...whole, ...(worthwhile ? pieces : [])].map((stretch) => this.#addStretch(stretch)));
  }

  #dropIdle(drop: boolean): void {
    this.#quantizers.age(drop);
    this.#stretches.age(drop);
    const kept = new Set([
      0,
      this.#region.needed,
      ...this.#stretches.items.flatMap(({ from, to }) => [from, to]),
    ]);
    const idle = [...this.#marks].filter(([mark]) => !kept.has(mark));
    for (const [mark] of idle) this.#marks.delete(mark);
    this.#program.removeRows(idle.map(([, row]) => row));
  }

  #sensor(source: number, saturated = false): Sensor {
    const known = this.#sensors.get(source);
    if (known) return known;
    const program = this.#program;
    const quality = this.#region.quality[source];
    const sensor = {
      source,
      quality,
      rate: this.#rateRow(source),
      supply: program.addRow(0, Infinity),
      // A bit buys anything from 1 to all of the sensor's precision, by where its stretch lies.
      unit: Math.sqrt(1 + Math.min(quality, this.#region.needed)) * program.rateUnit,
      convexity: program.addRow(0, 0, [this.weight], [-1]),
      saturated,
      finest: 0,
    };
    this.#sensors.set(source, sensor);
    this.#addQuantizer(sensor, 0);
    return sensor;
  }

  #mark(precision: number): Line {
    const row = this.#marks.get(precision) ?? this.#program.addRow(0, 0);
    this.#marks.set(precision, row);
    return row;
  }

  #addExit(): Line {
    const { needed } = this.#region;
    const { row, unit, base } = this.#total;
    return addTerms(this.#program, [
      [this.#mark(needed), 1],
      [row, (base - needed) / unit],
    ]);
  }

  #addStretch(stretch: Stretch): number {
    const { sensor, from, to } = stretch;
    return this.#stretches.add(`${sensor.source} ${from} ${to}`, { sensor, from, to }, [
      [this.#mark(from), 1],
      [this.#mark(to), -1],
      [sensor.rate, -bitsOf(stretch) / this.#program.rateUnit],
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
    const { quality, saturated } = sensor;
    const gain = -quality * Math.expm1(-rate / BITS);
    return [
      [sensor.convexity, 1],
      [sensor.rate, -rate / this.#program.rateUnit],
      [sensor.supply, gain / sensor.unit],
      [this.#total.row, (saturated ? -quality * Math.exp(-rate / BITS) : gain) / this.#total.unit],
    ];
  }
}

function bitsOf({ from, to }: Stretch): number {
  return BITS * Math.log1p((to - from) / (1 + from));
}

function quantizersOf({ rates, quantizerRates }: RatePoint): Float64Array {
  return quantizerRates ?? rates.map(() => 0);
}

/** At precision P a sensor charges slope ÷ P + level for more. This is the lower envelope, by rising P. */
function cheapestSuppliers(sensors: readonly Sensor[], rateUnit: number): Stretch[] {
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
