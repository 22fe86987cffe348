/** Samples are added four at a time, so that the matrix is read and written a quarter as often. */
const BATCH = 4;

/** The count, sums and sums of products of complete samples. Only the lower triangle is kept. */
export class SufficientStatistics {
  count = 0;
  readonly first: Float64Array;
  readonly #second: Float64Array;
  readonly #batch: Float64Array[];
  #pending = 0;

  constructor(size: number) {
    this.first = new Float64Array(size);
    this.#second = new Float64Array(size * size);
    this.#batch = Array.from({ length: BATCH }, () => new Float64Array(size));
  }

  add(sample: Float64Array): void {
    this.count++;
    this.#batch[this.#pending++].set(sample);
    for (let i = 0; i < sample.length; i++) this.first[i] += sample[i];
    if (this.#pending === BATCH) this.#flush();
  }

  /** Adds the products of the samples in the batch, and empties it. */
  #flush(): void {
    const second = this.#second;
    const [a, b, c, d] = this.#batch;
    for (let i = 0, row = 0; i < a.length; i++, row += a.length) {
      const ai = a[i];
      const bi = b[i];
      const ci = c[i];
      const di = d[i];
      for (let j = 0; j <= i; j++) second[row + j] += ai * a[j] + bi * b[j] + ci * c[j] + di * d[j];
    }
    this.#pending = 0;
  }

  /** Adds a covariance among some of the variables to the sums of products. */
  addCovariance(members: readonly number[], covariance: Float64Array): void {
    const size = this.first.length;
    for (let a = 0; a < members.length; a++)
      for (let b = 0; b <= a; b++)
        this.#second[members[a] * size + members[b]] += covariance[a * members.length + b];
  }

  /** The sums of products, with a partial batch included. */
  get #products(): Float64Array {
    if (this.#pending > 0) {
      for (const unused of this.#batch.slice(this.#pending)) unused.fill(0);
      this.#flush();
    }
    return this.#second;
  }

  merge(other: SufficientStatistics): void {
    this.count += other.count;
    for (let i = 0; i < this.first.length; i++) this.first[i] += other.first[i];
    const products = other.#products;
    for (let at = 0; at < products.length; at++) this.#second[at] += products[at];
  }

  /** Σ (x − mean)(x − mean)ᵀ ÷ `divisor`. */
  scatter(mean: Float64Array, divisor: number): Float64Array {
    const { count, first } = this;
    const second = this.#products;
    const size = mean.length;
    const result = new Float64Array(second.length);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        const cross = first[i] * mean[j] + mean[i] * first[j] - count * mean[i] * mean[j];
        result[i * size + j] = (second[i * size + j] - cross) / divisor;
        result[j * size + i] = result[i * size + j];
      }
    }
    return result;
  }
}
