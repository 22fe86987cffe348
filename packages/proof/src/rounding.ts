/** Twice the most that one operation on doubles rounds by, as a share of its result. */
export const ULP: number = Number.EPSILON;

/** Sums are refused from here on, which leaves room to multiply them by 1e8 before a double overflows. */
export const MAX_SUM = 1e300;

/** At most the true value of a number that is at least 0 and has been through so many roundings. */
export const down = (value: number, roundings: number): number => value * (1 - (roundings + 1) * ULP);

/** At least that true value. */
export const up = (value: number, roundings: number): number => value * (1 + (roundings + 1) * ULP);

/** Neumaier's summation, whose error does not grow with the number of terms. */
export class Sum {
  #total = 0;
  #compensation = 0;
  #absoluteSum = 0;

  add(term: number): this {
    const total = this.#total + term;
    this.#compensation +=
      Math.abs(this.#total) >= Math.abs(term) ? this.#total - total + term : term - total + this.#total;
    this.#total = total;
    this.#absoluteSum += Math.abs(term);
    return this;
  }

  get value(): number {
    return Number.isFinite(this.#total) ? this.#total + this.#compensation : this.#total;
  }

  /** At most the true sum, if each term has been through so many roundings. An overflow proves nothing. */
  lowerBound(roundings: number): number {
    return this.#absoluteSum < Infinity
      ? this.value - (roundings / 2 + 2) * ULP * this.#absoluteSum
      : -Infinity;
  }
}

export function sum(terms: ArrayLike<number>): number {
  const total = new Sum();
  for (let at = 0; at < terms.length; at++) if (terms[at] !== 0) total.add(terms[at]);
  return total.value;
}
