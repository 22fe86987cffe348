import { Cholesky } from "./cholesky.ts";
import { identity } from "./rank.ts";

/** Added to the second moment's diagonal, so that one rescaling magnifies no direction more than tenfold. */
const RIDGE = 0.01;

/** A change of coordinates x → L⁻¹x, with L lower triangular. */
export class Metric {
  readonly #size: number;
  readonly #lower: Float64Array;

  constructor(size: number) {
    this.#size = size;
    this.#lower = new Float64Array(size * size);
    for (let i = 0; i < size; i++) this.#lower[i * size + i] = 1;
  }

  transform(vector: Float64Array): Float64Array {
    const [size, lower, result] = [this.#size, this.#lower, vector.slice()];
    for (let i = 0; i < size; i++) {
      let rest = result[i];
      for (let j = 0; j < i; j++) rest -= lower[i * size + j] * result[j];
      result[i] = rest / lower[i * size + i];
    }
    return result;
  }

  restore(vector: Float64Array): Float64Array {
    const [size, lower, result] = [this.#size, this.#lower, vector.slice()];
    for (let i = 0; i < size; i++) {
      let sum = 0;
      for (let j = 0; j <= i; j++) sum += lower[i * size + j] * vector[j];
      result[i] = sum;
    }
    return result;
  }

  /** The weights on the old coordinates that a direction in the new ones stands for: L⁻ᵀ times it. */
  weights(direction: Float64Array): Float64Array {
    const [size, lower, result] = [this.#size, this.#lower, direction.slice()];
    for (let i = size - 1; i >= 0; i--) {
      result[i] /= lower[i * size + i];
      for (let j = 0; j < i; j++) result[j] -= lower[i * size + j] * result[i];
    }
    return result;
  }

  /** Changes coordinates again, so that the second moment of these transformed points is about the identity. */
  whiten(members: readonly { readonly point: Float64Array; readonly share: number }[]): void {
    const [size, lower] = [this.#size, this.#lower];
    const moment = new Float64Array(size * size);
    for (const { point, share } of members) {
      for (let i = 0; i < size; i++) {
        for (let j = 0; j <= i; j++) moment[i * size + j] += share * point[i] * point[j];
      }
    }
    const all = identity(size);
    const mean = all.reduce((sum, i) => sum + moment[i * size + i], 0) / size;
    for (let at = 0; at < moment.length; at++) moment[at] /= mean;
    // All bases have one sum, so scaling up the normal of their plane would only magnify rounding. The ridge limits
    // the scaling of other directions in which the points do not vary.
    const across = this.#acrossBases();
    for (const i of all) {
      for (let j = 0; j <= i; j++) moment[i * size + j] += across[i] * across[j];
      moment[i * size + i] += RIDGE;
    }
    const cholesky = new Cholesky(size);
    cholesky.factor(moment, all);
    const { data, stride } = cholesky;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        let sum = 0;
        for (let k = j; k <= i; k++) sum += lower[i * size + k] * data[k * stride + j];
        lower[i * size + j] = sum;
      }
    }
  }

  /** The unit normal, in the new coordinates, of a plane of constant sum in the old. */
  #acrossBases(): Float64Array {
    const size = this.#size;
    const normal = new Float64Array(size);
    for (let i = 0; i < size; i++) for (let j = 0; j <= i; j++) normal[j] += this.#lower[i * size + j];
    const length = Math.hypot(...normal);
    return normal.map((value) => value / length);
  }
}
