/** GF(2) or GF(256), with a symbol to a byte. Addition is exclusive or in both. */
export class Field {
  readonly size: 2 | 256;
  readonly bits: number;
  /** a · b is at 256a + b. */
  readonly #products = new Uint8Array(1 << 16);

  constructor(size: 2 | 256) {
    this.size = size;
    this.bits = Math.log2(size);
    for (let a = 1; a < size; a++) {
      for (let b = 1; b < size; b++) {
        // Horner's rule on the bits of b, modulo x⁸ + x⁴ + x³ + x + 1.
        const half = this.#products[256 * a + (b >> 1)];
        this.#products[256 * a + b] = (half << 1) ^ (half & 0x80 ? 0x1b : 0) ^ (b & 1 ? a : 0);
      }
    }
  }

  inverse(a: number): number {
    return this.#products.indexOf(1, 256 * a) - 256 * a;
  }

  addScaled(sum: Uint8Array, factor: number, vector: Uint8Array): void {
    if (factor === 0) return;
    const products = this.#products;
    const row = 256 * factor;
    for (let i = 0; i < vector.length; i++) sum[i] ^= products[row + vector[i]];
  }

  combine(factors: Uint8Array, vectors: readonly Uint8Array[], width: number): Uint8Array {
    const sum = new Uint8Array(width);
    for (let j = 0; j < factors.length; j++) this.addScaled(sum, factors[j], vectors[j]);
    return sum;
  }
}

/** The span of some vectors, by Gaussian elimination on their first `width` entries. */
export class Span {
  readonly #field: Field;
  readonly #width: number;
  readonly #basis: { pivot: number; vector: Uint8Array }[] = [];

  constructor(field: Field, width: number = Infinity) {
    this.#field = field;
    this.#width = width;
  }

  get rank(): number {
    return this.#basis.length;
  }

  /** The remainder of a vector after elimination by the basis. It must be as long as those that were added. */
  reduce(given: Uint8Array): Uint8Array {
    const rest = given.slice();
    for (const { pivot, vector } of this.#basis) this.#field.addScaled(rest, rest[pivot], vector);
    return rest;
  }

  /** Returns whether the span grew. */
  add(given: Uint8Array): boolean {
    const rest = this.reduce(given);
    const pivot = rest.findIndex(Boolean);
    if (pivot < 0 || pivot >= this.#width) return false;
    const vector = new Uint8Array(rest.length);
    this.#field.addScaled(vector, this.#field.inverse(rest[pivot]), rest);
    this.#basis.push({ pivot, vector });
    return true;
  }

  /** Takes back the vectors added since the span had this rank. */
  shrinkTo(rank: number): void {
    this.#basis.length = rank;
  }
}

/** Random coefficients, redrawn until they are linearly independent of `earlier`, unless that has full rank. */
export function drawCoefficients(
  field: Field,
  count: number,
  earlier: Span,
  random: () => number,
): Uint8Array {
  for (;;) {
    const coefficients = new Uint8Array(count).map(() => Math.floor(field.size * random()));
    if (earlier.rank >= count || earlier.add(coefficients)) return coefficients;
  }
}

export function transpose(rows: readonly Uint8Array[], width: number): Uint8Array[] {
  const columns = Array.from({ length: width }, () => new Uint8Array(rows.length));
  rows.forEach((row, i) => {
    for (let j = 0; j < width; j++) columns[j][i] = row[j];
  });
  return columns;
}

export function unitVector(width: number, at: number): Uint8Array {
  const vector = new Uint8Array(width);
  vector[at] = 1;
  return vector;
}
