import type { Instance } from "../../instance/instance.ts";
import { excessUse } from "../../instance/resources/resource.ts";
import type { RoundSetting } from "./iterate.ts";
import { type Blend, QUAD } from "./kernel.ts";

/**
 * The shadow prices' step sizes relative to the sent rates'. Larger ones need a larger proximal term, which slows the
 * flows.
 */
const STEP_RATIO = 0.3;

/** The links in the kernel, where each lies in its memory, and every link's step. */
interface Loaded {
  readonly links: Int32Array;
  readonly slots: Int32Array;
  readonly stepOf: Float64Array;
}

/**
 * Budgets and batteries as further dual rows. Between the kernel's steps, this moves their shadow prices and updates
 * the links' weights.
 */
export class ResourceSteps {
  readonly #data: Float32Array;
  readonly #slots: Int32Array;
  readonly #shadowPrices: readonly Float64Array[];
  readonly #price: number;
  /** Per loaded link. Its entries run from `start`, and are what a unit of the kernel's flow takes of a row. */
  readonly #cost: Float64Array;
  readonly #start: Int32Array;
  readonly #row: Int32Array;
  readonly #amount: Float64Array;
  /** Per row, which is an item of any resource. */
  readonly #shadowPrice: Float64Array;
  readonly #anchor: Float64Array;
  readonly #step: Float64Array;
  readonly #limit: Float64Array;
  readonly #growth: Float64Array;
  readonly #next: Float64Array;
  /** The last min-max objective, which is the multiplier of Σ shadow price · growth = 1. */
  #objective = 0;

  constructor(
    { resources, delivery, goal }: Instance,
    data: Float32Array,
    { links, slots, stepOf }: Loaded,
    shadowPrices: readonly Float64Array[],
    { scale, encoded, margin }: RoundSetting,
  ) {
    const joined = (parts: readonly Float64Array[]): Float64Array =>
      Float64Array.from(parts.flatMap((part) => [...part]));
    const sent = new Float64Array(0);
    this.#data = data;
    this.#slots = slots;
    this.#shadowPrices = shadowPrices;
    this.#price = scale.price;
    this.#shadowPrice = joined(shadowPrices).map((shadowPrice) => shadowPrice / scale.price);
    this.#anchor = this.#shadowPrice.slice();
    this.#next = this.#shadowPrice.slice();
    this.#limit = joined(
      resources.map((resource) =>
        excessUse(resource, { sent, encoded }).map(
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
    this.#updateWeights();
  }

  step([ofNew, ofOld, ofAnchor]: Blend): void {
    const [data, slots, start, row, amount] = [this.#data, this.#slots, this.#start, this.#row, this.#amount];
    const [shadowPrice, next, step, growth] = [this.#shadowPrice, this.#next, this.#step, this.#growth];
    next.fill(0);
    for (let index = 0; index < slots.length; index++) {
      const sent = data[slots[index] + QUAD.reflected];
      if (sent !== 0)
        for (let at = start[index]; at < start[index + 1]; at++) next[row[at]] += amount[at] * sent;
    }
    for (let j = 0; j < next.length; j++) next[j] = shadowPrice[j] + step[j] * (next[j] - this.#limit[j]);
    const objective = this.#findObjective();
    for (let j = 0; j < next.length; j++) {
      const moved = Math.max(0, next[j] - step[j] * growth[j] * objective);
      shadowPrice[j] = ofNew * moved + ofOld * shadowPrice[j] + ofAnchor * this.#anchor[j];
    }
    this.#updateWeights();
  }

  /** The squared distance that the shadow prices moved, in the norm of their step sizes. */
  get squaredDistance(): number {
    return this.#step.reduce(
      (sum, step, j) => sum + (step > 0 ? (this.#shadowPrice[j] - this.#anchor[j]) ** 2 / step : 0),
      0,
    );
  }

  store(): void {
    let row = 0;
    for (const shadowPrices of this.#shadowPrices)
      for (let item = 0; item < shadowPrices.length; item++)
        shadowPrices[item] = this.#shadowPrice[row++] * this.#price;
  }

  /** Pock and Chambolle's diagonal rule, with each row weighted by the shadow price that it has or may soon have. */
  #chooseSteps(flowStep: Float64Array): Float64Array {
    const [start, row, amount] = [this.#start, this.#row, this.#amount];
    const [total, weighted] = [this.#shadowPrice.map(() => 0), this.#shadowPrice.map(() => 0)];
    flowStep.forEach((step, index) => {
      for (let at = start[index]; at < start[index + 1]; at++) {
        total[row[at]] += step;
        weighted[row[at]] += step * amount[at];
      }
    });
    const size = this.#shadowPrice.map((shadowPrice, j) => {
      const unit = weighted[j] > 0 ? total[j] / weighted[j] : 0;
      return STEP_RATIO * (shadowPrice + unit);
    });
    flowStep.forEach((_, index) => {
      let proximal = 0;
      for (let at = start[index]; at < start[index + 1]; at++) proximal += size[row[at]] * amount[at];
      const slot = this.#slots[index] + QUAD.proximal;
      this.#data[slot] = Math.max(this.#data[slot], proximal);
    });
    // A row that no active link uses may take any step. This one lets a budget's price fall to 0 in 500 steps, about a
    // round.
    const free = (j: number): number =>
      this.#growth[j] > 0
        ? 1 / this.#growth[j]
        : this.#limit[j] > 0
          ? this.#shadowPrice[j] / (500 * this.#limit[j])
          : 0;
    return size.map((own, j) => (weighted[j] > 0 ? own / weighted[j] : free(j)));
  }

  /** The objective at which Σ shadow price · growth is 1, by Newton's method. After its first step it only rises. */
  #findObjective(): number {
    const [next, step, growth] = [this.#next, this.#step, this.#growth];
    for (let floor = -Infinity; ; ) {
      let sum = -1;
      let slope = 0;
      for (let j = 0; j < next.length; j++) {
        if (growth[j] === 0 || !(next[j] > step[j] * growth[j] * this.#objective)) continue;
        sum += growth[j] * next[j];
        slope += step[j] * growth[j] * growth[j];
      }
      if (slope === 0 && (this.#objective === -Infinity || floor > -Infinity))
        return floor > -Infinity ? floor : 0;
      if (slope > 0) floor = Math.max(floor, sum / slope);
      if (floor === this.#objective || Number.isNaN(floor)) return floor;
      this.#objective = floor;
    }
  }

  #updateWeights(): void {
    const [data, slots, start, row, amount, shadowPrice] = [
      this.#data,
      this.#slots,
      this.#start,
      this.#row,
      this.#amount,
      this.#shadowPrice,
    ];
    for (let index = 0; index < slots.length; index++) {
      let weight = this.#cost[index];
      for (let at = start[index]; at < start[index + 1]; at++) weight += shadowPrice[row[at]] * amount[at];
      data[slots[index] + QUAD.weight] = weight;
    }
  }
}
