import { createKernel, type Kernel } from "./kernel.ts";

/** Rows that are worked on together, so that they stay in cache while earlier rows stream past: 256 kB at 1,000 columns. */
export const PANEL = 32;

/** A blocked Cholesky factorisation A = L·Lᵀ in 4 × 4 tiles, with memory that is reused. */
export class Cholesky {
  /** L, row by row. Entries above the diagonal are scratch. */
  readonly data: Float64Array;
  readonly stride: number;
  readonly #kernel: Kernel;
  /** The size in whole tiles; the identity fills the rest. */
  readonly #padded: number;

  constructor(size: number, makeKernel: (length: number) => Kernel = createKernel) {
    this.#padded = 4 * Math.ceil(size / 4);
    // An odd number of tiles keeps rows from competing for the same cache sets.
    this.stride = this.#padded | 4;
    this.#kernel = makeKernel((this.#padded + Math.min(PANEL, this.#padded)) * this.stride);
    this.data = this.#kernel.data;
  }

  /**
   * Factors the rows and columns `order` of a square, symmetric matrix with `ridge` added to its diagonal.
   * Returns the position of the first pivot that is not positive, or -1.
   */
  factor(matrix: Float64Array, order: ArrayLike<number>, ridge = 0, checkpoint?: () => void): number {
    const { data, stride } = this;
    const width = Math.sqrt(matrix.length);
    for (let i = 0; i < order.length; i++) {
      const row = order[i] * width;
      for (let j = 0; j <= i; j++) data[i * stride + j] = matrix[row + order[j]];
      data[i * stride + i] += ridge;
    }
    data.fill(0, order.length * stride, this.#padded * stride);
    for (let i = order.length; i < this.#padded; i++) data[i * stride + i] = 1;
    return this.decompose(checkpoint);
  }

  /** Replaces the lower triangle of a matrix from `load` by its factor. Returns what `factor` does. */
  decompose(checkpoint?: () => void): number {
    for (let top = 0; top < this.#padded; top += PANEL) {
      if (top > 0) checkpoint?.();
      const bottom = Math.min(top + PANEL, this.#padded);
      for (let column = 0; column < bottom; column += 4) {
        if (column >= top) {
          const failed = this.#factorDiagonalTile(column);
          if (failed >= 0) return failed;
        }
        for (let row = Math.max(top, column + 4); row < bottom; row += 4) this.#solveTile(row, column, 0);
      }
    }
    return -1;
  }

  /** Sets the entries on and below the diagonal. */
  load(size: number, entry: (row: number, column: number) => number): void {
    const { data, stride } = this;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) data[i * stride + j] = entry(i, j);
      data.fill(0, i * stride + i + 1, i * stride + (i | 3) + 1);
    }
    data.fill(0, size * stride, this.#padded * stride);
    for (let i = size; i < this.#padded; i++) data[i * stride + i] = 1;
  }

  pivot(position: number): number {
    return this.data[position * this.stride + position];
  }

  /** The diagonal of A⁻¹: the squared lengths of the rows of L⁻ᵀ, solved a panel at a time. */
  inverseDiagonal(checkpoint?: () => void): Float64Array {
    const { data, stride } = this;
    const padded = this.#padded;
    const diagonal = new Float64Array(padded);
    for (let top = 0; top < padded; top += PANEL) {
      if (top > 0) checkpoint?.();
      const height = Math.min(PANEL, padded - top);
      data.fill(0, padded * stride);
      for (let i = 0; i < height; i++) data[(padded + i) * stride + top + i] = 1;
      for (let column = top; column < padded; column += 4) {
        for (let i = 0; i < height; i += 4) this.#solveTile(padded + i, column, top);
      }
      for (let i = 0; i < height; i++) {
        for (let j = top; j < padded; j++) diagonal[top + i] += data[(padded + i) * stride + j] ** 2;
      }
    }
    return diagonal;
  }

  /** The whole of L·Lᵀ, for an L of `size` rows from `load`. */
  product(size: number, checkpoint?: () => void): Float64Array {
    const { data, stride } = this;
    const scratch = this.#padded * stride;
    const matrix = new Float64Array(size * size);
    for (let top = 0; top < size; top += PANEL) {
      if (top > 0) checkpoint?.();
      const bottom = Math.min(top + PANEL, size);
      data.fill(0, scratch);
      for (let column = 0; column < bottom; column += 4) {
        for (let row = Math.max(top, column); row < bottom; row += 4) {
          const tile = scratch + (row - top) * stride + column;
          this.#kernel.subtractProducts(tile, row * stride, column * stride, stride, column + 4);
        }
      }
      for (let i = top; i < bottom; i++) {
        for (let j = 0; j <= i; j++) {
          matrix[i * size + j] = -data[scratch + (i - top) * stride + j];
          matrix[j * size + i] = matrix[i * size + j];
        }
      }
    }
    return matrix;
  }

  #factorDiagonalTile(first: number): number {
    const { data, stride } = this;
    if (first > 0)
      this.#kernel.subtractProducts(first * stride + first, first * stride, first * stride, stride, first);
    for (let i = first; i < first + 4; i++) {
      for (let j = first; j <= i; j++) {
        let rest = data[i * stride + j];
        for (let k = first; k < j; k++) rest -= data[i * stride + k] * data[j * stride + k];
        if (j === i && !(rest > 0)) return i;
        data[i * stride + j] = j === i ? Math.sqrt(rest) : rest / data[j * stride + j];
      }
    }
    return -1;
  }

  /** Forward substitution for one tile, in rows that are zero before column `start`. */
  #solveTile(row: number, column: number, start: number): void {
    const { data, stride } = this;
    const tile = row * stride + column;
    if (column > start) {
      this.#kernel.subtractProducts(
        tile,
        row * stride + start,
        column * stride + start,
        stride,
        column - start,
      );
    }
    const l0 = column * stride + column;
    const l1 = l0 + stride;
    const l2 = l1 + stride;
    const l3 = l2 + stride;
    for (let at = tile; at < tile + 4 * stride; at += stride) {
      const x0 = data[at] / data[l0];
      const x1 = (data[at + 1] - x0 * data[l1]) / data[l1 + 1];
      const x2 = (data[at + 2] - x0 * data[l2] - x1 * data[l2 + 1]) / data[l2 + 2];
      data[at + 3] = (data[at + 3] - x0 * data[l3] - x1 * data[l3 + 1] - x2 * data[l3 + 2]) / data[l3 + 3];
      data[at] = x0;
      data[at + 1] = x1;
      data[at + 2] = x2;
    }
  }
}
