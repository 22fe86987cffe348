import { Cholesky } from "./cholesky.ts";
import { type CholeskyFactor, identity } from "./rank.ts";

/** A swap costs about 2n multiplications and a factorisation n³/6 quicker ones: they break even here. */
const SWAPS_PER_SQUARED_SIZE = 1 / 40;

/** At the limit of 5,000 sources, this many swaps take about 10 ms. */
const SWAPS_PER_CHECKPOINT = 2048;

/** A positive definite matrix, given by its factor, by a function that factors it, or by both. */
export interface Factorable {
  readonly size: number;
  /** Its factor in the order 0, 1, …, as a square of rows. */
  readonly lower?: Float64Array;
  /** Factors it in any order, and returns the position of the first pivot that is not positive, or -1. */
  readonly factor?: (into: Cholesky, order: ArrayLike<number>) => number;
  readonly checkpoint?: () => void;
}

/**
 * The Cholesky factor of a positive definite matrix under an order that changes. A small change is
 * made by swapping neighbours, one Givens rotation each; a large one by factoring again.
 */
export class OrderedFactor {
  readonly #source: Factorable;
  readonly #size: number;
  readonly #cholesky: Cholesky;
  #order: number[] | undefined;
  /** Column k of L is stored as row k, with each element in the slot that it had when last factored. */
  readonly #slot: Int32Array;
  /** Row k is zero before this slot. */
  readonly #firstSlot: Int32Array;

  constructor(source: Factorable) {
    const { size, lower } = source;
    this.#source = source;
    this.#size = size;
    this.#cholesky = new Cholesky(size);
    this.#slot = new Int32Array(size);
    this.#firstSlot = new Int32Array(size);
    if (!lower) return;
    this.#cholesky.load(size, (i, j) => lower[i * size + j]);
    this.#adopt(identity(size));
  }

  /** Copies the order and entries of another factor of the same matrix, which may save a factorisation. */
  copyFrom(other: OrderedFactor): this {
    if (!other.#order) return this;
    this.#order = other.#order.slice();
    this.#cholesky.data.set(other.#cholesky.data);
    this.#slot.set(other.#slot);
    this.#firstSlot.set(other.#firstSlot);
    return this;
  }

  /** Returns the position of the first pivot that is not positive, or -1. */
  reorder(target: ArrayLike<number>): number {
    const { factor, checkpoint } = this.#source;
    const most = factor ? this.#size ** 2 * SWAPS_PER_SQUARED_SIZE : Infinity;
    const swaps = this.#order && swapsBetween(this.#order, target, most);
    if (swaps) {
      for (let at = 0; at < swaps.length; at++) {
        if (at % SWAPS_PER_CHECKPOINT === SWAPS_PER_CHECKPOINT - 1) checkpoint?.();
        this.#swap(swaps[at]);
      }
      return -1;
    }
    this.#order = undefined;
    const failed = factor?.(this.#cholesky, target) ?? 0;
    if (failed < 0) this.#adopt(target);
    return failed;
  }

  /** The standard deviation of the element at `position`, given those before it. */
  pivot(position: number): number {
    const order = this.#current();
    const { data, stride } = this.#cholesky;
    return data[position * stride + this.#slot[order[position]]];
  }

  /** The factor in the current order, until that changes. */
  view(): CholeskyFactor {
    const slots = Int32Array.from(this.#current(), (element) => this.#slot[element]);
    const { data, stride } = this.#cholesky;
    const column = new Float64Array(this.#size);
    return {
      pivot: (k) => data[k * stride + slots[k]],
      column(k) {
        for (let i = k; i < column.length; i++) column[i] = data[k * stride + slots[i]];
        return column;
      },
    };
  }

  /** Positions `from` up to `to` given those before them: their elements, and the factor of their Schur complement. */
  block(from: number, to: number): { elements: number[]; lower: Float64Array } {
    const elements = this.#current().slice(from, to);
    const { data, stride } = this.#cholesky;
    const size = to - from;
    const lower = new Float64Array(size * size);
    for (let k = 0; k < size; k++) {
      const column = (from + k) * stride;
      for (let i = k; i < size; i++) lower[i * size + k] = data[column + this.#slot[elements[i]]];
    }
    return { elements, lower };
  }

  #current(): number[] {
    if (!this.#order) this.reorder(identity(this.#size));
    if (!this.#order) throw new RangeError("the covariance is numerically singular");
    return this.#order;
  }

  /** Takes over the rows of L for an order. */
  #adopt(order: ArrayLike<number>): void {
    const { data, stride } = this.#cholesky;
    for (let i = 0; i < this.#size; i++) {
      this.#slot[order[i]] = i;
      this.#firstSlot[i] = i;
      for (let k = 0; k < i; k++) {
        data[k * stride + i] = data[i * stride + k];
        data[i * stride + k] = 0;
      }
    }
    this.#order = Array.from(order);
  }

  /** Exchanges the elements at `position` and the next, and rotates their columns back to triangular. */
  #swap(position: number): void {
    const { data, stride } = this.#cholesky;
    const order = this.#current();
    const rising = order[position + 1];
    order[position + 1] = order[position];
    order[position] = rising;
    const upper = position * stride;
    const lower = upper + stride;
    const slot = this.#slot[rising];
    const length = Math.sqrt(data[upper + slot] ** 2 + data[lower + slot] ** 2);
    const cos = data[upper + slot] / length;
    const sin = data[lower + slot] / length;
    const first = Math.min(this.#firstSlot[position], this.#firstSlot[position + 1]);
    this.#firstSlot[position] = first;
    this.#firstSlot[position + 1] = first;
    for (let at = first; at < this.#size; at++) {
      const a = data[upper + at];
      const b = data[lower + at];
      data[upper + at] = cos * a + sin * b;
      data[lower + at] = sin * a - cos * b;
    }
    data[lower + slot] = 0;
  }
}

/** The neighbour swaps of an insertion sort from one order to another, unless there are over `most`. */
function swapsBetween(
  order: readonly number[],
  target: ArrayLike<number>,
  most: number,
): number[] | undefined {
  const targetPosition = new Int32Array(order.length);
  for (let position = 0; position < order.length; position++) targetPosition[target[position]] = position;
  const keys = order.map((element) => targetPosition[element]);
  const swaps: number[] = [];
  for (let next = 1; next < keys.length; next++) {
    const moving = keys[next];
    let position = next;
    for (; position > 0 && keys[position - 1] > moving; position--) {
      keys[position] = keys[position - 1];
      swaps.push(position - 1);
    }
    keys[position] = moving;
    if (swaps.length > most) return undefined;
  }
  return swaps;
}
