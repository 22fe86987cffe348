/** Predicts a value as `centre` + Σ `weights[j]` · (the value j + 1 before it − `centre`) ÷ 4096, rounded. */
export interface Predictor {
  readonly centre: number;
  /** Up to 8 whole numbers between −65,535 and 65,535. */
  readonly weights: readonly number[];
}

/**
 * The distribution of the side information's error: 0 is Gaussian, and 1, 2 and 3 are Student's t with 10, 5 and 3
 * degrees of freedom.
 */
export type Tails = 0 | 1 | 2 | 3;

/** The code's parameters, which the encoder and the decoder of a block must share. */
export interface Agreement {
  /** A 32-bit number that enters the checksum, so that no block passes for another. Default 0. */
  readonly key?: number;
  /** Default: every value is predicted as 0. */
  readonly predictor?: Predictor;
  /**
   * The predictor of the standalone code, which needs no side information, where another suits it better. Default:
   * `predictor`.
   */
  readonly ownPredictor?: Predictor;
  /** Default 0. */
  readonly tails?: Tails;
  /**
   * For symbols, instead of `tails`: the entropy of each bit plane given the side information and the planes below,
   * from 0 to 1.
   */
  readonly planeEntropies?: readonly number[];
}

/** Fixed by the format. It bounds a decoder's memory, whatever a stream claims. */
export const MAX_BLOCK_LENGTH = 65_536;

const isWithin = (value: number, most: number): boolean => Number.isInteger(value) && Math.abs(value) <= most;

/** Checks the parameters for a block of `count` values, and fills in their defaults. */
export function checkedParameters(parameters: Agreement, count: number): Required<Agreement> {
  const { key = 0, predictor = { centre: 0, weights: [] }, tails = 0, planeEntropies = [] } = parameters;
  const { ownPredictor = predictor } = parameters;
  if (!isWithin(count, MAX_BLOCK_LENGTH) || count < 1)
    throw new RangeError(`a block has 1 to ${MAX_BLOCK_LENGTH} values, not ${count}`);
  if (!isWithin(key, 2 ** 32 - 1)) throw new RangeError(`key: expected a 32-bit number, found ${key}`);
  if (![0, 1, 2, 3].includes(tails)) throw new RangeError(`tails: expected 0, 1, 2 or 3, found ${tails}`);
  if (!planeEntropies.every((entropy) => entropy >= 0 && entropy <= 1))
    throw new RangeError("planeEntropies: expected numbers from 0 to 1");
  checkPredictor(predictor);
  checkPredictor(ownPredictor);
  return { key, predictor, ownPredictor, tails, planeEntropies };
}

export function checkPredictor({ centre, weights }: Predictor): void {
  if (centre !== (centre | 0)) throw new RangeError(`centre: expected a 32-bit integer, found ${centre}`);
  if (weights.length > 8 || !weights.every((weight) => isWithin(weight, 65_535)))
    throw new RangeError("weights: expected up to 8 whole numbers between -65535 and 65535");
}

export function checkValues(values: ArrayLike<number>): void {
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (value !== (value | 0) && !Number.isNaN(value))
      throw new RangeError(`values[${at}]: expected a 32-bit integer, or NaN for a gap; found ${value}`);
  }
}
