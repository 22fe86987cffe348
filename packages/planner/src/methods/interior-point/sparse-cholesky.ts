import { createKernel, type Kernel } from "@rateflow/polymatroid/kernel";
import {
  addProducts,
  clear,
  eliminate,
  popUpdate,
  pushUpdate,
  storedEntries,
  storeFactor,
  substituteBack,
  substituteForward,
} from "./dense-front.ts";
import { type Front, frontsOf, type Pattern } from "./fronts.ts";

/** A pivot that has fallen to this share of its diagonal entry is rounding. Its row then gets no step. */
const LEAST_PIVOT = 1e-15;

/** The kernel works on tiles of 4 × 4. */
const wholeTiles = (count: number): number => (count + 3) & ~3;

/** A front with its places in the arrays. */
interface Placed {
  /** The pivots, padded to `width` with a row that stays 0, and then the border. */
  readonly rows: Int32Array;
  readonly width: number;
  readonly columns: Int32Array;
  /** Per child, the last first: where each row of its border lies in this front. */
  readonly children: readonly Int32Array[];
  /** Where its part of the factor begins. */
  readonly offset: number;
}

/** Solves A·D·Aᵀ·y = b for one pattern of A and many diagonal D, by the multifrontal method. */
export class SparseCholesky {
  readonly #pattern: Pattern;
  readonly #fronts: Placed[] = [];
  /** Per entry of A: its row's place in the front that takes its column. */
  readonly #place: Int32Array;
  readonly #workspace: Kernel;
  /** The updates that wait for their parents. */
  readonly #stack: Float64Array;
  readonly #factor: Float64Array;

  constructor(pattern: Pattern) {
    const { rowCount, start, row } = pattern;
    const sizes = { workspace: 0, stack: 0, factor: 0 };
    const placeOf = new Int32Array(rowCount + 1);
    const packed = ({ border: { length } }: Front): number => (length * (length + 1)) / 2;
    this.#pattern = pattern;
    this.#place = new Int32Array(row.length);
    let stacked = 0;
    for (const front of frontsOf(pattern)) {
      const { pivots, border, children, columns } = front;
      const width = wholeTiles(pivots.length);
      const rows = new Int32Array(width + border.length).fill(rowCount);
      rows.set(pivots);
      rows.set(border, width);
      for (let at = 0; at < rows.length; at++) placeOf[rows[at]] = at;
      for (const column of columns)
        for (let at = start[column]; at < start[column + 1]; at++) this.#place[at] = placeOf[row[at]];
      this.#fronts.push({
        rows,
        width,
        columns: new Int32Array(columns),
        children: children.map((child) => new Int32Array(child.border.map((own) => placeOf[own]))).reverse(),
        offset: sizes.factor,
      });
      for (const child of children) stacked -= packed(child);
      stacked += packed(front);
      sizes.stack = Math.max(sizes.stack, stacked);
      sizes.workspace = Math.max(sizes.workspace, wholeTiles(rows.length));
      sizes.factor += storedEntries(rows.length, width);
    }
    this.#workspace = workspaceOf(sizes.workspace * (sizes.workspace + 4));
    this.#stack = new Float64Array(sizes.stack);
    this.#factor = new Float64Array(sizes.factor);
  }

  /** `values` are the entries of A, and `weights` the diagonal of D. */
  factor(values: Float64Array, weights: Float64Array): void {
    const { rowCount, start, row } = this.#pattern;
    const [kernel, stack, factor] = [this.#workspace, this.#stack, this.#factor];
    const least = new Float64Array(rowCount + 4);
    const { data } = kernel;
    const diagonal = new Float64Array(rowCount + 1);
    for (let column = 0; column < weights.length; column++)
      for (let at = start[column]; at < start[column + 1]; at++)
        diagonal[row[at]] += weights[column] * values[at] * values[at];

    let top = 0;
    for (const { rows, width, columns, children, offset } of this.#fronts) {
      const size = wholeTiles(rows.length);
      // A stride of an odd number of tiles keeps a column's entries from sharing a cache line's set.
      const stride = size | 4;
      clear(data, stride, size);
      addProducts(data, stride, columns, start, this.#place, values, weights);
      for (const places of children) top = popUpdate(data, stride, places, stack, top);
      for (let at = 0; at < width; at++) least[at] = LEAST_PIVOT * diagonal[rows[at]];
      eliminate(kernel, stride, width, size, least);
      storeFactor(data, stride, width, rows.length, factor, offset);
      top = pushUpdate(data, stride, width, rows.length, stack, top);
    }
  }

  /** Overwrites b with y. */
  solve(b: Float64Array): void {
    const [fronts, factor] = [this.#fronts, this.#factor];
    const padded = new Float64Array(b.length + 1);
    padded.set(b);
    for (const { rows, width, offset } of fronts) substituteForward(factor, offset, rows, width, padded);
    for (let at = fronts.length - 1; at >= 0; at--)
      substituteBack(factor, fronts[at].offset, fronts[at].rows, fronts[at].width, padded);
    b.set(padded.subarray(0, b.length));
  }
}

let shared: WeakRef<Kernel> | undefined;

/** A WebAssembly memory is slow to make and holds nothing between fronts, so factorisations share one while it lives. */
function workspaceOf(length: number): Kernel {
  const held = shared?.deref();
  if (held && held.data.length >= length) return held;
  const kernel = createKernel(2 * length);
  shared = new WeakRef(kernel);
  return kernel;
}
