/** The matrix `scale`² · `rows` + `ridge` · I. Only the lower triangle is read, and `scale` is a power of two. */
export interface Covariance {
  readonly rows: readonly ArrayLike<number>[];
  readonly scale: number;
  readonly ridge: number;
}

/**
 * The product with x, with 26 more bits in every step (Dekker's product and Knuth's sum). For an ill-conditioned
 * matrix the terms cancel so far that a product in doubles would fail a correct factor.
 */
export function compensatedProduct({ rows, scale, ridge }: Covariance, x: Float64Array): Float64Array {
  const [totals, errors] = [new Float64Array(x.length), new Float64Array(x.length)];
  const leading = x.map(leadingBits);
  const add = (i: number, entry: number, j: number): void => {
    const high = leadingBits(entry);
    const exact = high * leading[j];
    const before = totals[i];
    const total = before + exact;
    const part = total - before;
    totals[i] = total;
    errors[i] +=
      before - (total - part) + (exact - part) + (high * (x[j] - leading[j]) + (entry - high) * x[j]);
  };
  for (let i = 0; i < x.length; i++) {
    const row = rows[i];
    for (let j = 0; j < i; j++) {
      const entry = row[j] * scale * scale;
      add(i, entry, j);
      add(j, entry, i);
    }
    add(i, row[i] * scale * scale, i);
    add(i, ridge, i);
  }
  return totals.map((total, i) => total + errors[i]);
}

/** Veltkamp's split: the leading 26 bits, so that a product of two such parts is exact. */
function leadingBits(value: number): number {
  const shifted = value * (2 ** 27 + 1);
  return shifted - (shifted - value);
}
