import type { Instance } from "../../instance/instance.ts";
import { overdraft } from "../../instance/resources/resource.ts";
import type { RoundSetting } from "./iterate.ts";
import { type Blend, QUAD } from "./kernel.ts";

/** The tolls' steps against the sent rates'. */
const BALANCE = 0.3;

/** The links in the kernel, where each lies in its memory, and every link's step. */
interface Loaded {
  readonly links: Int32Array;
  readonly slots: Int32Array;
  readonly stepOf: Float64Array;
}

/** Budgets and batteries as further dual rows. Between the kernel's steps, this moves their tolls and reweighs the links. */
export class TollSteps {
  readonly #data: Float32Array;
  readonly #slots: Int32Array;
  readonly #tolls: readonly Float64Array[];
  readonly #price: number;
  /** Per loaded link. Its entries run from `start`, and are what a unit of the kernel's flow takes of a row. */
  readonly #cost: Float64Array;
  readonly #start: Int32Array;
  readonly #row: Int32Array;
  readonly #amount: Float64Array;
  /** Per row, which is an item of any resource. */
  readonly #toll: Float64Array;
  readonly #anchor: Float64Array;
  readonly #step: Float64Array;
  readonly #limit: Float64Array;
  readonly #growth: Float64Array;
  readonly #next: Float64Array;
  /** The last objective at which the tolls had the right scale. */
  #stretch = 0;

  constructor(
    { resources, delivery, goal }: Instance,
    data: Float32Array,
    { links, slots, stepOf }: Loaded,
    tolls: readonly Float64Array[],
    { scale, encoded, margin }: RoundSetting,
  ) {
    const joined = (parts: readonly Float64Array[]): Float64Array =>
      Float64Array.from(parts.flatMap((part) => [...part]));
    const sent = new Float64Array(0);
    this.#data = data;
    this.#slots = slots;
    this.#tolls = tolls;
    this.#price = scale.price;
    this.#toll = joined(tolls).map((toll) => toll / scale.price);
    this.#anchor = this.#toll.slice();
    this.#next = this.#toll.slice();
    this.#limit = joined(
      resources.map((resource) =>
        overdraft(resource, { sent, encoded }).map(
          (over) => (-over * (resource.growth ? 1 : 1 - margin)) / scale.rate,
        ),
      ),
    );
    this.#growth = joined(
      resources.map(({ limit, growth }) =>
        limit.map((_, item) => (growth && growth[item] < Infinity ? growth[item] * scale.price : 0)),
      ),
    );
    this.#cost = Float64Array.from(links, (link) => goal.cost[link] / delivery[link] / scale.price);
    this.#start = new Int32Array(links.length + 1);
    const [rows, amounts]: number[][] = [[], []];
    links.forEach((link, index) => {
      let first = 0;
      for (const { bySender, limit } of resources) {
        for (let at = bySender.start[link]; at < bySender.start[link + 1]; at++) {
          rows.push(first + bySender.item[at]);
          amounts.push(bySender.amount[at] / delivery[link]);
        }
        first += limit.length;
      }
      this.#start[index + 1] = rows.length;
    });
    this.#row = Int32Array.from(rows);
    this.#amount = Float64Array.from(amounts);
    this.#step = this.#chooseSteps(
      Float64Array.from(links, (link) => (stepOf[link] * scale.price) / scale.rate),
    );
    this.#reweigh();
  }

  step([ofNew, ofOld, ofAnchor]: Blend): void {
    const [data, slots, start, row, amount] = [this.#data, this.#slots, this.#start, this.#row, this.#amount];
    const [toll, next, step, growth] = [this.#toll, this.#next, this.#step, this.#growth];
    next.fill(0);
    for (let index = 0; index < slots.length; index++) {
      const sent = data[slots[index] + QUAD.reflected];
      if (sent !== 0)
        for (let at = start[index]; at < start[index + 1]; at++) next[row[at]] += amount[at] * sent;
    }
    for (let j = 0; j < next.length; j++) next[j] = toll[j] + step[j] * (next[j] - this.#limit[j]);
    const stretch = this.#findStretch();
    for (let j = 0; j < next.length; j++) {
      const moved = Math.max(0, next[j] - step[j] * growth[j] * stretch);
      toll[j] = ofNew * moved + ofOld * toll[j] + ofAnchor * this.#anchor[j];
    }
    this.#reweigh();
  }

  /** The square of the way that the tolls went, measured in their steps. */
  get travel(): number {
    return this.#step.reduce(
      (sum, step, j) => sum + (step > 0 ? (this.#toll[j] - this.#anchor[j]) ** 2 / step : 0),
      0,
    );
  }

  store(): void {
    let row = 0;
    for (const tolls of this.#tolls)
      for (let item = 0; item < tolls.length; item++) tolls[item] = this.#toll[row++] * this.#price;
  }

  /** Pock and Chambolle's diagonal rule, with each row weighed by the toll that it has or may soon have. */
  #chooseSteps(flowStep: Float64Array): Float64Array {
    const [start, row, amount] = [this.#start, this.#row, this.#amount];
    const [total, weighted] = [this.#toll.map(() => 0), this.#toll.map(() => 0)];
    flowStep.forEach((step, index) => {
      for (let at = start[index]; at < start[index + 1]; at++) {
        total[row[at]] += step;
        weighted[row[at]] += step * amount[at];
      }
    });
    const size = this.#toll.map((toll, j) => {
      const unit = weighted[j] > 0 ? total[j] / weighted[j] : 0;
      return BALANCE * (toll + unit);
    });
    flowStep.forEach((_, index) => {
      let inertia = 0;
      for (let at = start[index]; at < start[index + 1]; at++) inertia += size[row[at]] * amount[at];
      const slot = this.#slots[index] + QUAD.inertia;
      this.#data[slot] = Math.max(this.#data[slot], inertia);
    });
    // A row that no link here draws on is free to take any step. This one lets a budget's toll fall within a round.
    const free = (j: number): number =>
      this.#growth[j] > 0
        ? 1 / this.#growth[j]
        : this.#limit[j] > 0
          ? this.#toll[j] / (500 * this.#limit[j])
          : 0;
    return size.map((own, j) => (weighted[j] > 0 ? own / weighted[j] : free(j)));
  }

  /** The objective at which Σ toll · growth is 1, by Newton's method. After its first step it only rises. */
  #findStretch(): number {
    const [next, step, growth] = [this.#next, this.#step, this.#growth];
    for (let floor = -Infinity; ; ) {
      let sum = -1;
      let slope = 0;
      for (let j = 0; j < next.length; j++) {
        if (growth[j] === 0 || !(next[j] > step[j] * growth[j] * this.#stretch)) continue;
        sum += growth[j] * next[j];
        slope += step[j] * growth[j] * growth[j];
      }
      if (slope === 0 && (this.#stretch === -Infinity || floor > -Infinity))
        return floor > -Infinity ? floor : 0;
      if (slope > 0) floor = Math.max(floor, sum / slope);
      if (floor === this.#stretch || Number.isNaN(floor)) return floor;
      this.#stretch = floor;
    }
  }

  #reweigh(): void {
    const [data, slots, start, row, amount, toll] = [
      this.#data,
      this.#slots,
      this.#start,
      this.#row,
      this.#amount,
      this.#toll,
    ];
    for (let index = 0; index < slots.length; index++) {
      let weight = this.#cost[index];
      for (let at = start[index]; at < start[index + 1]; at++) weight += toll[row[at]] * amount[at];
      data[slots[index] + QUAD.weight] = weight;
    }
  }
}
