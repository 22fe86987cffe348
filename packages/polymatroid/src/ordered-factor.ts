import { Cholesky } from "./cholesky.ts";
import { identity } from "./rank.ts";

/** A swap costs about 2n multiplications and a factorisation n³/6 quicker ones: they break even here. */
const SWAPS_PER_SQUARED_SIZE = 1 / 40;

/**
 * The Cholesky factor of a positive definite matrix under an order that changes. A small change is
 * made by swapping neighbours, one Givens rotation each; a large one by factoring again.
 */
export class OrderedFactor {
  readonly #matrix: Float64Array;
  readonly #size: number;
  readonly #cholesky: Cholesky;
  #order: number[] | undefined;
  /** Column k of L is stored as row k, with each element in the slot that it had when last factored. */
  readonly #slot: Int32Array;
  /** Row k is zero before this slot. */
  readonly #firstSlot: Int32Array;

  constructor(matrix: Float64Array, size: number) {
    this.#matrix = matrix;
    this.#size = size;
    this.#cholesky = new Cholesky(size);
    this.#slot = new Int32Array(size);
    this.#firstSlot = new Int32Array(size);
  }

  reorder(target: ArrayLike<number>): void {
    const swaps = this.#order && swapsBetween(this.#order, target, this.#size ** 2 * SWAPS_PER_SQUARED_SIZE);
    if (swaps) for (const position of swaps) this.#swap(position);
    else this.#factor(target);
  }

  /** The standard deviation of the element at `position`, given those before it. */
  pivot(position: number): number {
    const { data, stride } = this.#cholesky;
    return data[position * stride + this.#slot[this.#current()[position]]];
  }

  /** The Schur complement on positions `from` up to `to`, given those before them. */
  schurComplement(from: number, to: number): Float64Array {
    const { data, stride } = this.#cholesky;
    const size = to - from;
    const slots = this.#current()
      .slice(from, to)
      .map((element) => this.#slot[element]);
    const block = new Float64Array(size * size);
    const complement = new Float64Array(size * size);
    for (let i = 0; i < size; i++) {
      for (let k = 0; k <= i; k++) block[i * size + k] = data[(from + k) * stride + slots[i]];
      for (let j = 0; j <= i; j++) {
        let sum = 0;
        for (let k = 0; k <= j; k++) sum += block[i * size + k] * block[j * size + k];
        complement[i * size + j] = sum;
        complement[j * size + i] = sum;
      }
    }
    return complement;
  }

  #current(): number[] {
    return this.#order ?? this.#factor(identity(this.#size));
  }

  #factor(target: ArrayLike<number>): number[] {
    const { data, stride } = this.#cholesky;
    this.#order = undefined;
    if (this.#cholesky.factor(this.#matrix, target) >= 0)
      throw new RangeError("the covariance is numerically singular");
    for (let i = 0; i < this.#size; i++) {
      this.#slot[target[i]] = i;
      this.#firstSlot[i] = i;
      for (let k = 0; k < i; k++) {
        data[k * stride + i] = data[i * stride + k];
        data[i * stride + k] = 0;
      }
    }
    this.#order = Array.from(target);
    return this.#order;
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
  const goal = new Int32Array(order.length);
  for (let position = 0; position < order.length; position++) goal[target[position]] = position;
  const goals = order.map((element) => goal[element]);
  const swaps: number[] = [];
  for (let next = 1; next < goals.length; next++) {
    const moving = goals[next];
    let position = next;
    for (; position > 0 && goals[position - 1] > moving; position--) {
      goals[position] = goals[position - 1];
      swaps.push(position - 1);
    }
    goals[position] = moving;
    if (swaps.length > most) return undefined;
  }
  return swaps;
}
